// Package mathml writes a formula as Presentation MathML.
package mathml

import (
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// Write returns a math element for a list. refs gives the number of each label that it refers to.
func Write(list mlist.List, display bool, refs map[string]string) string {
	w := writer{refs: refs}
	attributes := ` xmlns="http://www.w3.org/1998/Math/MathML"`
	if display {
		attributes += ` display="block"`
	}
	w.element("math", attributes, func() { w.nodes(list) })
	return w.String()
}

type writer struct {
	strings.Builder
	refs  map[string]string
	color *draw.Color // that of the enclosing element
}

// element writes an element. Its attributes, each after a space, never hold the author's text.
func (w *writer) element(name, attributes string, content func()) {
	w.WriteString("<" + name + attributes + ">")
	content()
	w.WriteString("</" + name + ">")
}

func (w *writer) leaf(name, attributes, text string) {
	w.element(name, attributes, func() { _ = xml.EscapeText(w, []byte(text)) }) // a Builder never fails
}

// of writes an element with one child for each list.
func (w *writer) of(name, attributes string, children ...mlist.List) {
	w.element(name, attributes, func() {
		for _, child := range children {
			w.row(child)
		}
	})
}

// row writes a list as exactly one element.
func (w *writer) row(list mlist.List) {
	if _, n := list.Token(); n > 0 && n == len(list) || list.Sole() != nil && list.Sole().Class != symbol.Op {
		w.nodes(list)
	} else {
		w.element("mrow", "", func() { w.nodes(list) })
	}
}

func (w *writer) nodes(list mlist.List) {
	styled := false
	for i := 0; i < len(list); i++ {
		switch n := list[i].(type) {
		case mlist.Style:
			if styled {
				w.WriteString("</mstyle>")
			}
			styled = true
			w.WriteString("<mstyle" + styleAttributes(n) + ">")
		case mlist.Space:
			w.leaf("mspace", ` width="`+length(mlist.Length(n))+`"`, "")
		case *mlist.Atom:
			if text, count := list[i:].Token(); count > 1 {
				i += count - 1
				w.scripted(list[i].(*mlist.Atom), func() { w.token(text, n.Nucleus.(mlist.Char).Alphabet) })
				continue
			}
			w.scripted(n, func() { w.nucleus(n) })
			if _, named := n.Nucleus.(*mlist.Name); named && i < len(list)-1 {
				w.leaf("mo", "", "\u2061") // function application
			}
		}
	}
	if styled {
		w.WriteString("</mstyle>")
	}
}

func styleAttributes(s mlist.Style) string {
	return fmt.Sprintf(` displaystyle="%t" scriptlevel="%d"`, s == mlist.DisplayStyle, max(int(s)-1, 0))
}

func length(l mlist.Length) string {
	const pointsPerEm = 10 // MathML takes one unit, and only lengths in points alone stay exact
	if l.Em == 0 && l.Mu == 0 {
		return strconv.FormatFloat(float64(l.Pt), 'f', 2, 64) + "pt"
	}
	return strconv.FormatFloat(l.Em+l.Mu/18+float64(l.Pt)/pointsPerEm, 'f', 3, 64) + "em"
}

func colorAttribute(name string, c *draw.Color) string {
	if c == nil {
		return ""
	}
	return fmt.Sprintf(` %s="#%02x%02x%02x"`, name, c.R, c.G, c.B)
}

// scripted writes an atom's colour and scripts around the one element that base writes.
func (w *writer) scripted(a *mlist.Atom, base func()) {
	if plain, outer := base, w.color; a.Color != nil && a.Color != outer {
		base = func() {
			w.color = a.Color
			w.element("mstyle", colorAttribute("mathcolor", a.Color), plain)
			w.color = outer
		}
	}
	names := [...]string{"msub", "msup", "msubsup"}
	if a.Limits != mlist.Beside {
		names = [...]string{"munder", "mover", "munderover"}
	}
	wrap := func(name string, scripts ...mlist.List) {
		w.element(name, "", func() {
			base()
			for _, script := range scripts {
				w.row(script)
			}
		})
	}
	switch {
	case a.Sub != nil && a.Sup != nil:
		wrap(names[2], a.Sub, a.Sup)
	case a.Sub != nil:
		wrap(names[0], a.Sub)
	case a.Sup != nil:
		wrap(names[1], a.Sup)
	default:
		base()
	}
}

// token writes a number, a letter or a word.
func (w *writer) token(text string, alphabet symbol.Alphabet) {
	runes := []rune(text)
	name, attributes := "mi", ""
	if unicode.IsDigit(runes[0]) {
		name = "mn"
	} else if len(runes) == 1 && unicode.IsLetter(runes[0]) && alphabet.Apply(runes[0]) == runes[0] {
		attributes = ` mathvariant="normal"`
	}
	if alphabet > symbol.Italic {
		text = strings.Map(alphabet.Apply, text)
	}
	w.leaf(name, attributes, text)
}

func (w *writer) char(c mlist.Char, class symbol.Class) {
	switch {
	case class == symbol.Open, class == symbol.Close && c.Rune != '!', c.Rune == '|', c.Rune == '‖':
		w.leaf("mo", ` stretchy="false"`, string(c.Rune))
	case class != symbol.Ord, strings.ContainsRune("/.′″‴∀∃∄¬", c.Rune):
		w.leaf("mo", "", string(c.Rune))
	default:
		w.token(string(c.Rune), c.Alphabet)
	}
}

func (w *writer) fence(r rune) {
	if r != 0 {
		w.leaf("mo", ` fence="true" stretchy="true"`, string(r))
	}
}

func (w *writer) fenced(left, right rune, content func()) {
	w.element("mrow", "", func() {
		w.fence(left)
		content()
		w.fence(right)
	})
}

// nucleus writes exactly one element.
func (w *writer) nucleus(a *mlist.Atom) {
	switch n := a.Nucleus.(type) {
	case mlist.Char:
		w.char(n, a.Class)
	case mlist.List:
		w.row(n)
	case *mlist.Text:
		w.leaf("mtext", "", strings.ReplaceAll(n.Text, " ", "\u00a0"))
	case *mlist.Name:
		if text, count := n.Body.Token(); count > 0 && count == len(n.Body) && a.Limits == mlist.StackedInDisplay {
			w.leaf("mo", ` movablelimits="true" form="prefix"`, text)
		} else {
			w.row(n.Body)
		}
	case *mlist.Ref:
		w.leaf("mtext", "", n.Text(w.refs))
	case *mlist.Fraction:
		w.fraction(n)
	case *mlist.Radical:
		if len(n.Degree) > 0 {
			w.of("mroot", "", n.Body, n.Degree)
		} else {
			w.of("msqrt", "", n.Body)
		}
	case *mlist.Accent:
		w.accent(n)
	case *mlist.Fenced:
		w.fenced(n.Left, n.Right, func() { w.nodes(n.Body) })
	case mlist.Delimiter:
		w.delimiter(n)
	case *mlist.Arrow:
		w.element("munderover", "", func() {
			w.leaf("mo", ` stretchy="true"`, string(n.Rune))
			w.row(n.Below)
			w.row(n.Above)
		})
	case *mlist.Enclosure:
		w.of("menclose", enclosureAttributes(n), n.Body)
	case *mlist.Negation:
		w.of("menclose", ` notation="updiagonalstrike"`, n.Body)
	case *mlist.Adjusted:
		w.adjusted(n)
	case *mlist.Rule:
		w.leaf("mspace", ` width="`+length(n.Width)+`" height="`+length(n.Height)+`" mathbackground="black"`, "")
	case *mlist.Choice:
		w.row(n[mlist.TextStyle])
	case *mlist.Table:
		w.table(n)
	}
}
