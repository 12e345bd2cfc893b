package component

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func (r *Reader) environment(c *call, name string, title []doc.Inline) {
	if name == "tab" { // tabs are never one logical paragraph
		r.Tree.Flush()
		r.Tree.Part()
	}
	f := r.Shape.OpenEnv(c.tag.Key(), c.tag.Start, &doc.Env{Name: name, Title: title})
	if name == "details" {
		f.Role = tree.Titled
	}
}

func (r *Reader) admonition(c *call) {
	kind := c.arg(c.Kind).Value
	if c.NoKinds.Has(kind) {
		kind = ""
	}
	env := r.Shape.Callout(kind, c.phrase(c.Title), r.In.At(c.tag.Start))
	r.Shape.OpenEnv(c.tag.Key(), c.tag.Start, env)
}

func (r *Reader) tab(c *call) {
	label := c.arg(c.Title)
	if label.Value == "" {
		label = c.arg(c.Key)
		label.Value = cmp.Or(tabLabel(r.Tree.Top().Attrs.Get("values"), label.Value), label.Value)
	}
	r.environment(c, "tab", r.Shape.Phrase(label))
	if c.tag.Body != "" {
		r.putCode(c, &doc.Code{Lang: c.arg(c.Lang).Value, Text: fence.Dedent(c.tag.Body)}, nil)
	}
}

// tabLabel looks a tab up in values={[{label: 'A', value: 'a'}]}.
func tabLabel(list, key string) string {
	const longestList = 4096 // every tab searches it anew
	for entry := range strings.SplitSeq(list[:min(len(list), longestList)], "}") {
		_, label, _ := strings.Cut(entry, "label:")
		if _, own, _ := strings.Cut(entry, "value:"); syntax.FirstString(own) == key {
			return syntax.FirstString(label)
		}
	}
	return ""
}

// card reports whether the tag had anything to put in one.
func (r *Reader) card(c *call) bool {
	offset, at := c.tag.Start, r.In.At(c.tag.Start)
	title, dest := c.phrase(c.Title), c.address()
	words, caption := r.Shape.Phrase(c.fill(c.Text)), c.phrase(c.Caption)
	if title == nil && dest != "" {
		title = line.Words(dest, at)
	}
	if title == nil && words == nil && c.tag.Kind != dialect.Directive && !r.In.IsPaired(c.tag) {
		return false
	}
	env := &doc.Env{Name: cmp.Or(c.Env, "card")}
	env.Title, _ = r.Tree.Phrase(func() {
		r.Line.Within(line.LinkTo(dest, at), func() { r.Line.AddAll(title) })
	})
	r.Tree.Flush()
	r.Tree.Part()
	picture := r.cardPicture(c)
	f := r.Shape.OpenEnv(c.tag.Key(), offset, env)
	r.putParagraphs(append([][]doc.Inline{words}, c.otherProse()...))
	finish := f.Finish
	f.Finish = func(f *tree.Frame, body []doc.Block) {
		body = append(body, picture...)
		if caption != nil {
			body = append(body, tree.ParagraphOf(caption))
		}
		finish(f, body)
	}
	return true
}

// cardPicture is kept small, since a card that is as wide as the page has a narrow column on the web. With
// no description it only adorns the title.
func (r *Reader) cardPicture(c *call) []doc.Block {
	source := c.source()
	if source == "" {
		return nil
	}
	attrs := attr.List{{Name: "alt", Value: c.arg(c.Key).Value}, {Name: "style", Value: "max-height: 8em"}}
	blocks, _ := r.Tree.Capture(tree.NoFigures, func() { r.Shape.TagImage(source, attrs, c.tag.Start) })
	return blocks
}

func (r *Reader) putParagraphs(all [][]doc.Inline) {
	for _, inlines := range all {
		if inlines != nil {
			r.Tree.Put(tree.ParagraphOf(inlines))
		}
	}
}

// item starts a list too, unless it stands in one. That ends with whatever holds it.
func (r *Reader) item(c *call) {
	if r.Tree.Top().Role != tree.List {
		r.Shape.OpenList("ul", c.tag.Start, &doc.Env{Name: "itemize", Tight: true})
	}
	r.Shape.OpenItem(c.tag.Key(), c.tag.Start, &doc.Item{})
	r.Line.Write(c.arg(c.Title).Value, c.tag.Start)
}

func (r *Reader) figure(c *call) {
	offset := c.tag.Start
	caption, _ := r.Tree.Phrase(func() {
		for name := range c.Caption.All() {
			r.addSentence(c.arg(dialect.Args(name)))
		}
	})
	described := append(attr.List{{Name: "aria-label", Value: doc.PlainText(caption)}}, c.tag.Attrs...)
	f := r.Shape.OpenFigure("", offset, c.tag.Attrs, false)
	f.Title = caption
	r.Tree.Within(f, func() {
		r.Line.Within(line.LinkTo(c.address(), r.In.At(offset)), func() { r.Shape.TagImage(c.source(), described, offset) })
	})
}

// addSentence ends the sentence under way, and adds an argument as the next.
func (r *Reader) addSentence(a attr.Attr) {
	if a.Value == "" {
		return
	}
	if last := r.Line.Before(); last != 0 && !strings.ContainsRune(".:!?", last) {
		r.Line.Write(".", a.Offset)
	}
	r.Line.Write(" ", a.Offset)
	r.Shape.Markdown(a.Value, a.Offset)
}
