package convert

import (
	"fmt"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

// dump writes a page as an outline, one block to a line. A "+" marks a block that is Joined.
func dump(page *markup.Page) string {
	var d dumper
	if page.FrontMatter != nil {
		fmt.Fprintf(&d, "matter %s\n", dumpData(page.FrontMatter))
	}
	if page.Lead != nil {
		d.WriteString("lead\n")
		d.blocks(page.Lead, 1)
	}
	d.blocks(page.Blocks, 0)
	for i := 0; i != len(d.notes); i++ { // a note may cite further ones
		fmt.Fprintf(&d, "note %d\n", i+1)
		d.blocks(d.notes[i].Body, 1)
	}
	for _, m := range page.Messages {
		fmt.Fprintf(&d, "%s %s\n", [...]string{"note", "warning", "error"}[m.Severity-diag.Note], m.Error())
	}
	return d.String()
}

func dumpData(n *data.Node) string {
	var parts []string
	for _, f := range n.Fields {
		parts = append(parts, f.Key+"="+dumpData(f.Value))
	}
	for _, item := range n.Items {
		parts = append(parts, dumpData(item))
	}
	if n.Kind == data.Scalar {
		return fmt.Sprintf("%q", n.Text)
	}
	return "(" + strings.Join(parts, " ") + ")"
}

type dumper struct {
	strings.Builder
	notes   []*doc.Note
	numbers map[*doc.Note]int
}

// when returns " text" if the condition holds.
func when(condition bool, format string, args ...any) string {
	if !condition {
		return ""
	}
	return " " + fmt.Sprintf(format, args...)
}

func (d *dumper) blocks(blocks []doc.Block, depth int) {
	for _, block := range blocks {
		node := block.Common()
		attrs := when(node.ID != "", "#%s", node.ID) + when(node.Lang != "", "lang=%s", node.Lang)
		for _, key := range node.Keys {
			attrs += " " + key.Name + "=" + key.Value
		}
		attrs += dumpLook(node.Look)
		d.WriteString(strings.Repeat("  ", depth))
		if node.Joined {
			d.WriteString("+")
		}
		line := func(name, rest string) { d.WriteString(name + attrs + rest + "\n") }
		switch b := block.(type) {
		case *doc.Paragraph:
			line("p", d.named("", b.Inlines))
		case *doc.Heading:
			line(fmt.Sprint("h", b.Level), when(b.Unnumbered, "unnumbered")+when(b.Unlisted, "unlisted")+d.named("", b.Inlines))
		case *doc.Env:
			line(b.Name, when(b.Ordered, "ordered")+when(b.Tight, "tight")+when(b.NoTitle, "untitled")+d.named("title ", b.Title))
			d.blocks(b.Body, depth+1)
		case *doc.Item:
			line("item", when(b.Task == doc.Open, "open")+when(b.Task == doc.Done, "done")+d.named("label ", b.Label))
			d.blocks(b.Body, depth+1)
		case *doc.Code:
			line("code", when(b.Env != "", "env=%s", b.Env)+when(b.Lang != "", "%s", b.Lang)+when(b.Title != "", "title=%q", b.Title)+
				when(b.Numbered, "from=%d", b.FirstLine)+when(b.Marked != nil, "marked=%v", b.Marked)+
				d.named("caption ", b.Caption)+when(true, "%q", b.Text))
		case *doc.Figure:
			line("figure", when(b.Unnumbered, "unnumbered")+when(b.Float != doc.Stay, "float=%d", b.Float)+
				dumpSide(b.Side)+dumpLength("width", b.Width)+
				d.named("short ", b.ShortCaption)+when(b.Wide, "wide")+when(b.Columns > 0, "columns=%d", b.Columns)+d.named("caption ", b.Caption))
			d.blocks(b.Body, depth+1)
		case *doc.Table:
			line("table", when(true, "head=%d", b.HeadRows)+dumpLength("width", b.Width)+
				when(b.Widths != nil, "widths=%.2v", b.Widths)+
				d.named("short ", b.ShortCaption)+when(b.Wide, "wide")+d.named("caption ", b.Caption))
			d.rows(b.Rows, depth+1)
		case *doc.Division:
			line("division", when(true, "%s", [...]string{"main", "front", "appendices", "back"}[b.Matter]))
		case *doc.Generated:
			line("generated", when(true, "%s", strings.Fields("index figures tables listings glossary abbreviations")[b.List]))
		case *doc.Definition:
			line("definition", when(true, "%s", b.Key)+when(b.Abbreviation, "short")+d.named("", b.Name)+d.named("means ", b.Meaning))
		case *doc.Space:
			line("space", dumpLength("height", b.Height)+when(b.Kept, "kept")+when(b.Fills, "fills")+when(b.Clears, "clears"))
		case *doc.Equation:
			line("equation", when(true, "%q", b.TeX))
		default:
			line(strings.ToLower(strings.TrimPrefix(fmt.Sprintf("%T", b), "*doc.")), "")
		}
	}
}

func (d *dumper) rows(rows []doc.Row, depth int) {
	for r, row := range rows {
		for _, c := range row.Cells {
			fmt.Fprintf(d, "%srow %d%s\n", strings.Repeat("  ", depth), r+1, when(c.Header, "header")+
				when(c.Align != doc.AlignDefault, "%s", [...]string{"", "left", "center", "right"}[c.Align])+
				dumpLength("width", c.Width)+dumpLook(c.Look)+
				when(c.RowSpan > 1, "rows=%d", c.RowSpan)+when(c.ColSpan > 1, "columns=%d", c.ColSpan))
			d.blocks(c.Body, depth+1)
		}
	}
}

func (d *dumper) named(name string, inlines []doc.Inline) string {
	return when(len(inlines) > 0, "%s%s", name, d.inlines(inlines))
}

func (d *dumper) inlines(inlines []doc.Inline) string {
	var parts []string
	for _, in := range inlines {
		parts = append(parts, d.inline(in))
	}
	return strings.Join(parts, " ")
}

func (d *dumper) inline(in doc.Inline) string {
	switch in := in.(type) {
	case *doc.Text:
		return fmt.Sprintf("%q", in.Text)
	case *doc.Span:
		name := strings.Fields("em strong code del ins mark sub sup kbd caps small abbr lang styled entry ruby rb rt rp")[in.Kind]
		return "(" + name + when(in.Value != "", "%s", in.Value) + dumpLook(in.Look) + d.named("", in.Inlines) + ")"
	case *doc.Link:
		return "(link <" + in.Dest + ">" + when(in.Title != "", "title=%q", in.Title) + d.named("", in.Inlines) + ")"
	case *doc.Image:
		return fmt.Sprintf("(image <%.60s>", in.Source) + when(in.Alt != "", "%q", in.Alt) + when(in.Title != "", "title=%q", in.Title) +
			when(in.Size.Width != unit.Length{}, "width=%v", in.Size.Width) + when(in.Size.Height != unit.Length{}, "height=%v", in.Size.Height) +
			dumpLength("most", in.Size.MaxWidth) + when(in.Size.Zoom > 0, "zoom=%v", in.Size.Zoom) + dumpSide(in.Side) +
			when(in.Page > 0, "page=%d", in.Page) + when(in.Decorative, "decorative") + ")"
	case *doc.Math:
		return "(math" + when(in.Display, "display") + when(true, "%q", in.TeX) + ")"
	case *doc.IndexMark:
		text := "(index" + when(in.Main, "main")
		for _, term := range in.Path {
			text += when(term.SortAs != "", "%s@", term.SortAs) + d.named("", term.Inlines)
		}
		return text + d.named("see ", in.See) + d.named("also ", in.SeeAlso) + when(in.Range > 0, "range=%d", in.Range) + ")"
	case *doc.Term:
		return "(term " + in.Key + when(in.Form > 0, "form=%d", in.Form) + when(in.Plural, "plural") + when(in.Capital, "capital") + ")"
	case *doc.NoteMark:
		if d.numbers[in.Note] == 0 {
			if d.numbers == nil {
				d.numbers = map[*doc.Note]int{}
			}
			d.notes = append(d.notes, in.Note)
			d.numbers[in.Note] = len(d.notes)
		}
		return fmt.Sprintf("(note %d)", d.numbers[in.Note])
	case *doc.Citation:
		cites := ""
		for _, c := range in.Cites {
			mode := [...]string{"", "in-text", "no-author", "author"}[c.Mode]
			cites += " @" + c.Key + when(mode != "", "%s", mode) + d.named("prefix=", c.Prefix) + d.named("suffix=", c.Suffix)
		}
		return "(cite" + cites + ")"
	case *doc.Ref:
		return "(ref " + in.ID + when(in.Bare, "bare") + when(in.Page, "page") + ")"
	case *doc.Fill:
		return "(fill" + when(in.Leader == doc.RuleLeader, "ruled") + when(in.Leader == doc.DotLeader, "dotted") + ")"
	case *doc.Anchor:
		return "(anchor " + in.ID + ")"
	}
	return "(break)"
}

func dumpLength(name string, l unit.Length) string { return when(!l.IsZero(), "%s=%v", name, l) }

func dumpSide(side doc.Side) string {
	return when(side != doc.NoSide, "at-%s", [...]string{"", "left", "right"}[side])
}

func dumpLook(l *doc.Look) string {
	if l == nil {
		return ""
	}
	paint := func(name string, p doc.Paint) string {
		return when(p.Set, "%s=#%02x%02x%02x", name, p.Color.R, p.Color.G, p.Color.B)
	}
	turned := func(name string, s doc.Switch) string {
		return when(s == doc.On, "+%s", name) + when(s == doc.Off, "-%s", name)
	}
	return paint("color", l.Color) + paint("on", l.Background) + dumpLength("size", l.Size) + turned("bold", l.Bold) +
		turned("italic", l.Italic) + turned("underline", l.Underline) + turned("strike", l.Strike) + when(l.AtRight, "at-right")
}
