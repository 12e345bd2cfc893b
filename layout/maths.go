package layout

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/texmath"
)

const usualMathFont = "STIX Two Math"

// maths is the state that formulas share. It is set up at the first one.
type maths struct {
	font   *texmath.Font
	macros texmath.Macros
	parsed map[*doc.Math]*texmath.Formula // so that a heading's formula is parsed once
}

func (b *builder) startMaths() {
	m, s := &b.maths, b.Settings
	m.parsed = map[*doc.Math]*texmath.Formula{}
	for _, macro := range s.Macros {
		if err := m.macros.Define(macro.Name, macro.Body); err != nil {
			b.Messages.Add(diag.BadFormula.Warningf(macro.Pos, "macro \\%s: %v", macro.Name, err))
		}
	}
	for _, family := range []string{cmp.Or(s.MathFont, usualMathFont), usualMathFont} {
		var err error
		if m.font, err = texmath.NewFont(b.Fonts.Stack(family, font.Serif, font.Style{}, s.Lang).Primary()); err == nil {
			return
		}
		b.Messages.Add(diag.MissingFont.Warningf(s.Origin["mathfont"], "mathfont: %q was not found, or has no MATH table; %s is used", family, usualMathFont))
	}
}

// parseMath returns nil, after a warning, for a formula that cannot be set.
func (b *builder) parseMath(tex string, pos diag.Pos) *texmath.Formula {
	if b.maths.parsed == nil {
		b.startMaths()
	}
	f, err := texmath.Parse(tex, &b.maths.macros)
	if err != nil {
		b.Messages.Add(diag.BadFormula.Warningf(texPos(pos, tex, err.Offset), "formula: %s", err.Text))
		return nil
	}
	return f
}

// texPos finds an offset of a formula in the source, where its later lines may have a prefix.
func texPos(pos diag.Pos, tex string, offset int) diag.Pos {
	for line := range strings.Lines(tex) {
		text := strings.TrimSpace(line)
		pos = pos.Find(text)
		if offset < len(line) {
			pos.Offset += max(offset-strings.Index(line, text), 0)
			break
		}
		offset -= len(line)
		pos.Offset += len(text)
	}
	return pos
}

func (b *builder) mathOptions(f *texmath.Formula, st *inline.Style, pos diag.Pos, tex string) texmath.Options {
	s, fonts := b.Settings, b.Fonts
	st = b.styles.with(st, &b.Theme.Equations.Font)
	o := texmath.Options{Font: b.maths.font, Size: st.Size, Color: st.Color, Bold: st.Bold}
	o.Text = func(style font.Style, mono bool) *font.Stack {
		if mono {
			return fonts.Stack(s.MonoFont, font.Mono, style, st.Lang)
		}
		return fonts.Stack(s.MainFont, font.Serif, style, st.Lang)
	}
	if refs, source := f.Refs(), b.source; len(refs) > 0 {
		o.Refs = map[string]string{}
		b.later = append(b.later, func() {
			for _, r := range refs {
				if a := b.referent(source, r.Label, texPos(pos, tex, r.Offset)); a != nil {
					o.Refs[r.Label] = a.number
				}
			}
		})
	}
	return o
}

func formulaElement(parent *tag.Element, f *texmath.Formula, tex string, display bool) *tag.Element {
	e := parent.Add(tag.Standard("Formula"))
	e.Extra = &tag.Extra{Alt: cmp.Or(f.Speech(), strings.TrimSpace(tex)), MathML: f.MathML(display)}
	return e
}

func (b *builder) inlineMath(p pen, m *doc.Math) {
	f, seen := b.maths.parsed[m]
	if !seen {
		f = b.parseMath(m.TeX, m.Pos)
		b.maths.parsed[m] = f
	}
	if f == nil {
		b.span(p, &doc.Span{Kind: doc.InlineCode}).write(m.TeX, m.Pos)
		return
	}
	if ref, ok := f.OnlyRef(); ok {
		b.reference(p, ref.Label, m.Pos, func(a *anchor) string {
			if ref.Parens {
				return blockenv.Fill(b.Theme.Equations.NumberFormat, a.number)
			}
			return a.number
		})
		return
	}
	if f.Empty() {
		return
	}
	if p.parent != nil {
		p.parent = formulaElement(p.parent, f, m.TeX, m.Display)
	}
	options := b.mathOptions(f, p.style, m.Pos, m.TeX)
	options.DisplayStyle = m.Display
	p.content(&inline.Formula{Formula: f, Options: options}, m.Pos)
}

func (b *builder) equation(e *doc.Equation) {
	f := b.parseMath(e.TeX, e.Pos)
	if f == nil {
		b.code(&doc.Code{BlockNode: e.BlockNode, Text: strings.Trim(e.TeX, "\n")})
		return
	}
	if f.Empty() {
		return
	}
	b.endParagraph()
	b.flushHeadingLabels()
	if b.v.unit != nil {
		b.keep()
		b.v.noParSkip = true
	}
	sep := b.skip(b.Theme.Equations.Sep)
	b.display(sep, func() {
		element := formulaElement(b.openUnit(), f, e.TeX, true)
		equation := &flow.Equation{Leaf: b.leaf(element), Style: b.style, Pos: e.Pos}
		equation.Formula = inline.Formula{Formula: f, Options: b.mathOptions(f, b.style, e.Pos, e.TeX)}
		equation.Numbers = b.equationNumbers(e, f.Rows(), element)
		b.adoptAnchors(b.add(equation), element)
	})
	b.v.afterDisplay = true
}

// equationNumbers numbers the rows that ask for it. The block's ID is that of the first of them.
func (b *builder) equationNumbers(e *doc.Equation, rows []texmath.Row, element *tag.Element) []*flow.Text {
	numbers, id := make([]*flow.Text, len(rows)), e.ID
	upright := b.style.Look
	upright.Italic = false
	for i, row := range rows {
		lastChance := id != "" && i == len(rows)-1
		if !row.Numbered && row.Tag == "" && row.Label == "" && !lastChance {
			continue
		}
		number := row.Tag
		if number == "" {
			number = b.step("equation", b.Theme.Figures.NumberWithin)
		}
		shown := number
		if !row.BareTag {
			shown = blockenv.Fill(b.Theme.Equations.NumberFormat, number)
		}
		for _, name := range []string{id, row.Label} {
			b.place(name, element)
			b.describe(name, number, b.word("equation")+"\u00a0"+shown)
		}
		id = ""
		// Beside the formula, since its description would hide a child from screen readers.
		p := b.newPen(b.styles.get(upright), b.openUnit().Add(tag.Text), b.paraInstance("raggedleft").Para)
		p.text.RTL = false
		p.in(tag.Standard("Lbl")).write(shown, e.Pos)
		numbers[i] = p.text
	}
	return numbers
}
