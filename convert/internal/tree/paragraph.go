package tree

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// Finisher knows what a paragraph may turn into.
type Finisher interface {
	// SetApart puts a paragraph as something else, such as a figure, and reports whether it did.
	SetApart(*doc.Paragraph) bool
	// DecorateLast applies attributes to the block before them.
	DecorateLast(attr.List)
}

// pending waits for the end of a paragraph.
type pending struct {
	attrs   attr.List
	anchors []doc.Inline // of paragraphs that had nothing else
}

// ParagraphOf returns a paragraph that starts where its first inline does.
func ParagraphOf(inlines []doc.Inline) *doc.Paragraph {
	return &doc.Paragraph{BlockNode: doc.BlockNode{Node: doc.Node{Pos: inlines[0].Position()}}, Inlines: inlines}
}

// Flush ends the paragraph under way, if there is one. Spans stay open.
func (s *Stack) Flush() {
	if s.Line.IsEmpty() && s.attrs == nil {
		return
	}
	inlines, attrs := s.Line.Take(), s.attrs
	s.attrs = nil
	if !line.AnyVisible(inlines) {
		s.anchors = line.AppendAnchors(s.anchors, inlines)
		id := attrs.First("id")
		claimed := (id.Value != "" || s.In(OneLine)) && s.ClaimAttrs(attrs)
		if id.Value != "" && !claimed {
			s.anchors = append(s.anchors, &doc.Anchor{Node: s.in.At(id.Offset), ID: id.Value})
		}
		return
	}
	// What was written stays, even if the reading has since come to hidden content.
	muted := s.in.Muted
	s.in.Muted = false
	s.putParagraph(inlines)
	if attrs != nil && !s.ClaimAttrs(attrs) {
		s.Finisher.DecorateLast(attrs)
	}
	s.in.Muted = muted
}

func (s *Stack) putParagraph(inlines []doc.Inline) {
	p := s.paragraphs.New(doc.Paragraph{BlockNode: s.nextNode(inlines[0].Position())})
	if len(s.anchors) > 0 {
		p.Inlines = slices.Concat(s.anchors, inlines)
		s.anchors = nil
	} else {
		p.Inlines = s.inlines.Copy(inlines)
	}
	if !s.Finisher.SetApart(p) {
		s.Put(p)
	}
}

// EndParagraph is Flush where the source's paragraph ends, and its unclosed tags with it.
func (s *Stack) EndParagraph() {
	s.Line.ClosePassingTags()
	s.Flush()
}

// SetAttrs gives attributes to the paragraph under way, and reports whether it had none.
func (s *Stack) SetAttrs(attrs attr.List) bool {
	if s.attrs != nil {
		return false
	}
	s.attrs = attrs
	return true
}

// ClaimAttrs gives attributes to the frame around a paragraph if they are meant for it.
func (s *Stack) ClaimAttrs(attrs attr.List) bool {
	f := s.Top()
	forItem := f.Role == Item && (isItemID(attrs.Get("id")) || attrs.Has("label"))
	if !forItem && !s.In(OneLine) {
		return false
	}
	f.Attrs = append(f.Attrs, attrs...)
	return true
}

func isItemID(id string) bool { return strings.HasPrefix(id, "item:") }

// Anchor marks this place with the ID among some attributes, if there is one.
func (s *Stack) Anchor(attrs attr.List) {
	id := attrs.First("id")
	if id.Value == "" || isItemID(id.Value) && s.ClaimAttrs(attr.List{id}) {
		return
	}
	s.Line.Add(&doc.Anchor{Node: s.in.At(id.Offset), ID: id.Value})
}

// TakeAnchor returns the ID of an anchor that waits for the next paragraph, for a block that has
// no inlines to hold it. It returns "" if there is none.
func (s *Stack) TakeAnchor() string {
	last := len(s.anchors) - 1
	if last < 0 {
		return ""
	}
	anchor, ok := s.anchors[last].(*doc.Anchor)
	if !ok {
		return ""
	}
	s.anchors = s.anchors[:last]
	return anchor.ID
}
