package pdf

import (
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/pdf/content"
	"github.com/mdtype/mdtype/internal/pdf/structure"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// classOf returns the class that a node is written with. Every list has one that numbers it and
// every header cell one that gives its scope, and nothing else has those.
func classOf(n *structure.Node) tag.Class {
	var class tag.Class
	if n.HasAttributes {
		class = n.Element.Class
	}
	switch class {
	case tag.Itemize, tag.Enumerate, tag.Description, tag.List:
		if n.Kind == structure.L {
			return class
		}
		class = ""
	case tag.ColumnHeader, tag.RowHeader:
		if n.Kind == structure.TH {
			return class
		}
		class = ""
	}
	switch {
	case n.Kind == structure.L:
		return tag.List
	case n.Kind == structure.TH:
		return tag.ColumnHeader
	case class == "" || !structure.IsName(string(class)):
		return ""
	}
	return class
}

func (f *file) classAttributes(class tag.Class) string {
	const align, numbering = "/O/Layout/TextAlign", "/O/List/ListNumbering"
	switch class {
	case tag.Justify:
		return align + "/Justify"
	case tag.Center:
		return align + "/Center"
	case tag.RaggedRight:
		return align + "/Start"
	case tag.RaggedLeft:
		return align + "/End"
	case tag.Itemize:
		return numbering + f.Standard.choose("/Disc", "/Unordered")
	case tag.Enumerate:
		return numbering + f.Standard.choose("/Decimal", "/Ordered")
	case tag.Description:
		return numbering + f.Standard.choose("/None", "/Description")
	case tag.List:
		return numbering + f.Standard.choose("/None", "/Unordered")
	case tag.ColumnHeader:
		return "/O/Table/Scope/Column"
	case tag.RowHeader:
		return "/O/Table/Scope/Row"
	}
	return "/O/Layout"
}

func isNumbering(s string) bool {
	switch s {
	case "Disc", "Circle", "Square", "Decimal", "UpperRoman", "LowerRoman", "UpperAlpha", "LowerAlpha":
		return true
	}
	return false
}

// writeAttributes writes what an element says about itself.
func (f *file) writeAttributes(out *syntax.Buffer, n *structure.Node) {
	if class := classOf(n); class != "" {
		out.Raw("/C").Name(string(class))
	}
	if n.Kind == structure.FENote && f.Standard.pdf20 {
		out.Raw("/A<</O/FENote/NoteType/Footnote>>")
	} else if n.Kind == structure.FENote {
		out.Raw("/A<</O/Layout/Placement/Block>>") // a Note is inline unless it says so
	}
	if n.Kind == structure.L && f.Standard.pdf20 && isBibliography(n) {
		out.Raw("/A<</O/ARIA-1.1/role(doc-bibliography)>>")
	}
	if n.Kind == structure.Figure {
		f.writeBox(out, n)
	}
	x := n.Extra()
	if x == nil {
		return
	}
	switch rows, columns := structure.Spans(n.Element); {
	case n.Kind == structure.L && isNumbering(x.Numbering):
		out.Raw("/A<</O/List/ListNumbering").Name(x.Numbering).Raw(">>")
	case (n.Kind == structure.TH || n.Kind == structure.TD) && rows*columns > 1:
		out.Raw("/A<</O/Table")
		if rows > 1 {
			out.Raw("/RowSpan").Int(rows)
		}
		if columns > 1 {
			out.Raw("/ColSpan").Int(columns)
		}
		out.Raw(">>")
	case n.Kind == structure.Span && (x.Decoration != "" || x.Rise != 0):
		f.writeTextLayout(out, x)
	}
	for _, entry := range [...]struct{ key, text string }{{"/Alt", x.Alt}, {"/ActualText", x.ActualText}, {"/E", x.Expansion}} {
		if entry.text != "" {
			f.text(out.Raw(entry.key), entry.text)
		}
	}
	if language, ok := languageTag(x.Lang); ok {
		out.Raw("/Lang").String(language)
	}
	if i, ok := f.tags.formula[x.MathML]; ok {
		out.Raw("/AF[").Ref(f.numbers.attachments + i).Raw("]")
	}
}

// writeTextLayout says that text is struck, underlined, raised or lowered.
func (f *file) writeTextLayout(out *syntax.Buffer, x *tag.Extra) {
	out.Raw("/A<</O/Layout")
	if x.Decoration != "" {
		out.Raw("/TextDecorationType").Name(string(x.Decoration))
	}
	if x.Rise != 0 {
		out.Raw("/BaselineShift").Real(float64(x.Rise), 2)
	}
	if f.Standard.pdf20 && x.Rise > 0 {
		out.Raw("/TextPosition/Sup")
	} else if f.Standard.pdf20 && x.Rise < 0 {
		out.Raw("/TextPosition/Sub")
	}
	out.Raw(">>")
}

// isBibliography reports whether a list is one of cited works, which PDF/UA-2 asks to be told.
func isBibliography(n *structure.Node) bool {
	return n.Element != nil && n.Element.Type.Name == "bibliography" && (n.Extra() == nil || n.Extra().Numbering == "")
}

// writeBox writes the area of a figure whose own drawings are on one page.
func (f *file) writeBox(out *syntax.Buffer, n *structure.Node) {
	var box content.Rect
	page := int32(-1)
	for _, kid := range f.tags.Kids(n) {
		leaf, isLeaf := kid.Leaf()
		if !isLeaf {
			continue
		}
		for _, m := range f.tags.marksOf(leaf) {
			switch area, drawn := f.work.pages[m.page].Drawings[int(m.id)]; {
			case !drawn:
			case page < 0:
				box, page = area, m.page
			case page == m.page:
				box = box.Union(area)
			default:
				return
			}
		}
	}
	if page >= 0 {
		writeRect(out.Raw("/A<</O/Layout/BBox"), box).Raw(">>")
	}
}

func writeRect(out *syntax.Buffer, r content.Rect) *syntax.Buffer {
	return out.Raw("[").Real(r.Left, 1).Real(r.Bottom, 1).Real(r.Right, 1).Real(r.Top, 1).Raw("]")
}
