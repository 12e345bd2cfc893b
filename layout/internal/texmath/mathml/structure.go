package mathml

import (
	"strings"

	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
)

func (w *writer) fraction(f *mlist.Fraction) {
	attributes := ""
	if f.Thickness != nil {
		attributes = ` linethickness="` + length(*f.Thickness) + `"`
	}
	if f.Left == 0 && f.Right == 0 {
		w.of("mfrac", attributes, f.Above, f.Below)
		return
	}
	w.fenced(f.Left, f.Right, func() { w.of("mfrac", attributes, f.Above, f.Below) })
}

func (w *writer) accent(a *mlist.Accent) {
	name, attributes, stretchy := "mover", ` accent="true"`, ` stretchy="false"`
	if a.Under {
		name, attributes = "munder", ` accentunder="true"`
	}
	if a.Wide {
		stretchy = ` stretchy="true"`
	}
	// MathML prefers the marks that stand alone to the combining ones.
	mark := a.Mark
	const marks = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030c\u20d6\u20d7\u20e1\u0330\u20ee\u20ef\u034d"
	for i, combining := range []rune(marks) {
		if combining == a.Mark {
			mark = []rune("`´^~¯˘˙¨˚ˇ←→↔~←→↔")[i]
		}
	}
	w.element(name, attributes, func() {
		w.row(a.Body)
		w.leaf("mo", stretchy, string(mark))
	})
}

func (w *writer) delimiter(d mlist.Delimiter) {
	switch size := [...]string{"", "1.2em", "1.8em", "2.4em", "3em"}[d.Size]; {
	case d.Rune == 0:
		w.of("mrow", "")
	case d.Size == 0:
		w.fence(d.Rune)
	default:
		w.leaf("mo", ` stretchy="true" minsize="`+size+`" maxsize="`+size+`"`, string(d.Rune))
	}
}

func enclosureAttributes(e *mlist.Enclosure) string {
	var notations []string
	for i, drawn := range [...]bool{e.Frame, e.Rising, e.Falling, e.Level} {
		if drawn {
			notations = append(notations, [...]string{"box", "updiagonalstrike", "downdiagonalstrike", "horizontalstrike"}[i])
		}
	}
	return ` notation="` + strings.Join(notations, " ") + `"` + colorAttribute("mathbackground", e.Fill)
}

func (w *writer) adjusted(a *mlist.Adjusted) {
	attributes := ""
	for i, none := range [...]bool{a.NoWidth, a.NoHeight, a.NoDepth} {
		if none {
			attributes += [...]string{` width="0"`, ` height="0"`, ` depth="0"`}[i]
		}
	}
	if a.Raise != (mlist.Length{}) {
		attributes += ` voffset="` + length(a.Raise) + `"`
	}
	if a.Hidden {
		w.element("mpadded", attributes, func() { w.of("mphantom", "", a.Body) })
	} else {
		w.of("mpadded", attributes, a.Body)
	}
}

func (w *writer) table(t *mlist.Table) {
	aligns := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		aligns[i] = [...]string{mlist.Center: "center", mlist.Left: "left", mlist.Right: "right"}[c.Align]
	}
	attributes := ` columnalign="` + strings.Join(aligns, " ") + `"`
	if t.Style == mlist.DisplayStyle {
		attributes += ` displaystyle="true"`
	}
	row := func(cells ...mlist.List) {
		w.element("mtr", "", func() {
			for _, cell := range cells {
				w.element("mtd", "", func() { w.nodes(cell) })
			}
		})
	}
	w.element("mtable", attributes, func() {
		for _, r := range t.Rows {
			if r.Text != nil {
				row(r.Text)
			}
			row(r.Cells...)
		}
	})
}
