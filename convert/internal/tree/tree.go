// Package tree builds a page's blocks as a browser does, with a stack of what is open. HTML,
// components and Markdown need not nest properly with each other.
package tree

import (
	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/input"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/report"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/slab"
)

// MaxFrames is the depth beyond which tags, footnotes and included pages open nothing more.
const MaxFrames = 2*syntax.MaxLevels + 8

// Stack holds the open frames, and the blocks that are finished within them.
type Stack struct {
	// Citing means that the page may have citations.
	Citing bool

	// Line is the paragraph under way. Inline content starts one, and the next block ends it.
	Line *line.Writer
	// Finisher must be set before the first paragraph ends.
	Finisher Finisher

	in     *input.Cursor
	log    *report.Log
	frames []*Frame
	blocks []doc.Block // of all open frames
	parted bool        // a blank line has passed since the last block
	pending

	paragraphs slab.Of[doc.Paragraph]
	inlines    slab.Of[doc.Inline]
	bodies     slab.Of[doc.Block]
}

// New returns a stack with nothing open. Capture opens the first frame.
func New(in *input.Cursor, log *report.Log) *Stack {
	s := &Stack{in: in, log: log}
	s.Line = line.NewWriter(in, s)
	return s
}

// Frame is a block that is still open.
type Frame struct {
	Node   doc.BlockNode // its Lang goes to the blocks within
	Tag    string        // what closes it; empty for Markdown's own blocks, which no tag can close
	Role   Role
	Mode   Mode
	Finish Finish
	Ended  bool // its closing tag has been seen

	Attrs attr.List    // from within: a heading's {#id}, an item's {#item:a}
	Title []doc.Inline // from within: a summary or a caption

	start int // in Stack.blocks
}

// Finish puts what a frame stands for, once it is closed.
type Finish func(f *Frame, body []doc.Block)

// Mode says what may stand in a frame. Inner frames inherit it.
type Mode uint8

// The modes.
const (
	NoFigures     Mode = 1 << iota // an image alone stays in its paragraph
	OneLine                        // a heading, caption or title: nothing is displayed
	TableCell                      // \| is a bar, even in code
	HTMLTitle                      // a summary or a caption, in which authors write Markdown although it is HTML
	Mentions                       // a link reads as the title of its target
	Preformatted                   // white space counts
	Terminal                       // code may be a terminal's output, saved as HTML
	HoldsMarkdown                  // the text between tags is Markdown
)

// Role is what the things inside a frame may need to know about it.
type Role uint8

// The roles.
const (
	Other Role = iota
	List
	Item
	Titled // it takes a summary or a caption from within
	captured
)

// Depth returns how many frames are open.
func (s *Stack) Depth() int { return len(s.frames) }

// Top returns the innermost frame.
func (s *Stack) Top() *Frame { return s.frames[len(s.frames)-1] }

// In reports whether any of some modes is on.
func (s *Stack) In(m Mode) bool { return s.Top().Mode&m != 0 }

// Preformatted reports whether white space counts.
func (s *Stack) Preformatted() bool { return s.In(Preformatted) }

// Lang returns the language of the innermost frame that has one, or "".
func (s *Stack) Lang() string { return s.Top().Node.Lang }

// TooDeep reports whether nothing more may be opened, and says so.
func (s *Stack) TooDeep(offset int) bool {
	if len(s.frames)+s.in.Nesting() < MaxFrames {
		return false
	}
	const text = "blocks are nested more than %d deep; deeper ones are printed as plain text"
	s.log.Once(diag.LimitReached.Warningf(s.in.Pos(offset), text, 2*syntax.MaxLevels))
	return true
}

// Open starts a frame.
func (s *Stack) Open(tag string, offset int, finish Finish) *Frame {
	node := s.BlockAt(offset)
	f := &Frame{Node: node, Tag: tag, Mode: s.Top().Mode, Finish: finish, start: len(s.blocks)}
	s.frames = append(s.frames, f)
	return f
}

// OpenPlain starts a frame that leaves no block of its own.
func (s *Stack) OpenPlain(tag string, offset int) *Frame { return s.Open(tag, offset, s.Unwrap) }

// CloseTop closes the innermost frame.
func (s *Stack) CloseTop() { s.closeTo(len(s.frames) - 1) }

// CloseInside closes every frame within an open one.
func (s *Stack) CloseInside(f *Frame) {
	for s.Top() != f {
		s.CloseTop()
	}
}

// closeTo closes frames until only depth are left.
func (s *Stack) closeTo(depth int) {
	for len(s.frames) > depth {
		s.Line.CloseTagsFrom(len(s.frames))
		s.Flush()
		f := s.Top()
		body := s.bodies.Copy(s.blocks[f.start:])
		s.blocks = s.blocks[:f.start]
		s.frames = s.frames[:len(s.frames)-1]
		s.parted = f.Tag != ""
		f.Finish(f, body)
	}
}

// Within runs fill in the frame that was just opened, as one of Markdown's own, and closes it.
// That also ends every element opened in it.
func (s *Stack) Within(f *Frame, fill func()) {
	depth := len(s.frames) - 1
	f.Tag = ""
	fill()
	s.closeTo(depth)
	// A closing tag that was indented into this frame takes effect now.
	for i := depth - 1; i >= 0 && s.frames[i].Tag != ""; i-- {
		if s.frames[i].Ended {
			s.closeTo(i)
		}
	}
}

// CloseTag closes the innermost frame that a tag opened, and reports whether there was one.
func (s *Stack) CloseTag(tag string) bool {
	reachable := true
	for i := len(s.frames) - 1; s.frames[i].Role != captured; i-- {
		f := s.frames[i]
		if f.Tag == tag && !f.Ended {
			f.Ended = true
			if reachable {
				s.closeTo(i)
			}
			return true
		}
		reachable = reachable && f.Tag != ""
	}
	return false
}

// Enclosing returns the innermost frame that matches, or nil. It looks only through those of tags.
func (s *Stack) Enclosing(matches func(*Frame) bool) *Frame {
	for i := len(s.frames) - 1; s.frames[i].Tag != ""; i-- {
		if matches(s.frames[i]) {
			return s.frames[i]
		}
	}
	return nil
}

// Capture returns what fill makes, apart from the paragraph and the frames that are open.
func (s *Stack) Capture(m Mode, fill func()) (body []doc.Block, attrs attr.List) {
	outer, parted := s.pending, s.parted
	s.pending = pending{}
	s.Line.Apart(func() {
		f := &Frame{Role: captured, Mode: m, start: len(s.blocks)}
		f.Finish = func(f *Frame, blocks []doc.Block) { body, attrs = blocks, f.Attrs }
		s.frames = append(s.frames, f)
		fill()
		s.CloseInside(f)
		s.Flush()
		if len(s.anchors) > 0 {
			s.Put(&doc.Paragraph{BlockNode: s.nextNode(s.anchors[0].Position()), Inlines: s.anchors})
		}
		s.CloseTop()
	})
	s.pending, s.parted = outer, parted
	return body, attrs
}

// Phrase returns the inlines that fill makes, and the attributes at their end.
func (s *Stack) Phrase(fill func()) ([]doc.Inline, attr.List) {
	body, attrs := s.Capture(OneLine|NoFigures, fill)
	return Flatten(body), attrs
}
