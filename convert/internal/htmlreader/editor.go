package htmlreader

import (
	"bytes"
	"html"
	"slices"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// editorElement acts on the inline HTML in which an editor saves what Markdown cannot say, and
// reports whether it has done all that the tag needs. It may change the tag.
func (r *Reader) editorElement(tag *syntax.Tag) bool {
	set := func(name, value string) {
		tag.Attrs = append(slices.Clip(tag.Attrs), attr.Attr{Name: name, Value: value, Offset: tag.Start})
	}
	var content []byte
	if r.In.IsPaired(*tag) {
		content = r.In.Bytes[tag.End:r.In.Closer(*tag)]
	}
	switch attrs := tag.Attrs; {
	case tag.Name == "a" && attrs.Has("data-mention"):
		set("title", doc.Mention)
	case tag.Name == "a" && attrs.HasClass("button") && r.Line.Before() != 0:
		r.Line.Write(" ", tag.Start) // buttons stand apart with no space between them
	case tag.Name == "img" && attrs.Get("data-size") == "line":
		set("height", "1.1em")
	case tag.Name == "i" && bytes.HasPrefix(content, []byte(":")) && bytes.HasSuffix(content, []byte(":")):
		// The name of an icon stands in for it where there is no font.
		r.Line.WriteInstead(syntax.Icon(string(bytes.Trim(content, ":"))), "", tag.Start)
		return r.In.Hide(*tag)
	case tag.Name == "mark" && attrs.Style("color") != "" && attrs.Style("backgroundcolor") == "":
		s := line.Span{Plain: true}
		shape.Dress(&s, shape.LookOf(attrs))
		r.OpenSpan(*tag, s)
		return true
	case tag.Name == "code" && attrs.HasClass("expression"):
		if value, known := r.Includes.Value(html.UnescapeString(string(content))); known {
			r.Line.Write(value, tag.Start)
			return r.In.Hide(*tag)
		}
		const text = "an expression's value is not known, so its source is printed"
		r.Log.Unrun(diag.UnknownValue.Warningf(r.In.Pos(tag.Start), text))
	}
	return false
}

// putEditorTable drops the columns that an editor's table hides, and puts a table that is shown as
// cards as one card for each row. It reports whether it has put the table.
func (r *Reader) putEditorTable(t *table) bool {
	areCards := t.attrs.Get("data-view") == "cards"
	targets := make([]*doc.Link, len(t.rows))
	for i := range t.rows {
		var shown []doc.Cell
		for c, cell := range t.rows[i].Cells {
			var column attr.List
			if c < len(t.columns) {
				column = t.columns[c]
			}
			link := firstLink(tree.Flatten(cell.Body))
			if link != nil && column.Get("data-type") == "content-ref" {
				link.Title = doc.Mention
			}
			if areCards && column.Has("data-card-target") {
				targets[i] = link
			} else if !column.Has("data-hidden") {
				shown = append(shown, cell)
			}
		}
		t.rows[i].Cells = shown
	}
	if !areCards {
		return false
	}
	for i := t.headRows; i < len(t.rows); i++ {
		r.putCard(t.rows[i], targets[i])
	}
	return true
}

func firstLink(inlines []doc.Inline) *doc.Link {
	for _, in := range inlines {
		if link, ok := in.(*doc.Link); ok {
			return link
		}
		if link := firstLink(line.Content(in)); link != nil {
			return link
		}
	}
	return nil
}

// putCard takes the first words of a row for its title. Target may be nil.
func (r *Reader) putCard(row doc.Row, target *doc.Link) {
	card := &doc.Env{Name: "card"}
	for _, cell := range row.Cells {
		for _, block := range cell.Body {
			words := tree.Flatten([]doc.Block{block})
			_, isHeading := block.(*doc.Heading)
			_, isParagraph := block.(*doc.Paragraph)
			switch {
			case !isHeading && !isParagraph:
				card.Body = append(card.Body, block)
			case !line.AnyVisible(words):
			case card.Title == nil && card.Body == nil:
				card.Node, card.Title = cell.Node, words
			case isHeading && len([]rune(doc.PlainText(card.Title))) <= 2 && card.Body == nil: // an icon came first
				card.Title = slices.Concat(card.Title, line.Words(" ", cell.Node), words)
			default:
				card.Body = append(card.Body, tree.ParagraphOf(words))
			}
		}
	}
	if target != nil && card.Title == nil {
		target.Title = doc.Mention
		card.Node, card.Title = target.Node, []doc.Inline{target}
	} else if target != nil && firstLink(card.Title) == nil {
		card.Title = []doc.Inline{&doc.Link{Node: target.Node, Dest: target.Dest, Inlines: card.Title}}
	}
	if card.Title == nil && card.Body != nil {
		card.Node = card.Body[0].Common().Node
	}
	if card.Title != nil || card.Body != nil {
		r.Tree.Put(card)
	}
}
