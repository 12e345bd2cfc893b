package maths

import (
	"cmp"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/refs"
	"github.com/mdtype/mdtype/layout/internal/texmath"
)

// Equation sets a displayed formula. It reports false, after a warning, if that cannot be done.
func (m *Maths) Equation(source *doc.Equation) bool {
	c := m.c
	f := m.parse(source.TeX, source.Pos)
	if f == nil {
		return false
	}
	if f.Empty() {
		return true
	}
	c.DisplayInText(c.Theme.Equations.Sep, func() {
		equation := &flow.Equation{Style: c.Style, Pos: source.Pos}
		equation.Formula = inline.Formula{Formula: f, Options: m.options(f, c.Style, source.Pos, source.TeX)}
		c.AddTagged(equation, m.addRows(equation, source))
	})
	return true
}

// addRows numbers the rows that ask for it, and returns the first element. The rows up to each number
// are one formula in the tags, so that a number is heard after its row. The block's ID is that of the
// first number.
func (m *Maths) addRows(equation *flow.Equation, source *doc.Equation) (first *tag.Element) {
	c, rows := m.c, equation.Rows()
	equation.Numbers = make([]*flow.Text, len(rows))
	id := source.ID
	for i, row := range rows {
		asks := row.Numbered || row.Tag != "" || row.Label != ""
		if !asks && i < len(rows)-1 {
			continue
		}
		element := m.addElement(c.OpenUnit(), equation.Part(len(equation.Leaves), i+1), equation.Options.Refs, true)
		first = cmp.Or(first, element)
		leaf := c.Tags.Leaf(element)
		c.Tags.Origins.Add(paged.Origin{Leaf: leaf, Kind: paged.FromObject, Text: source.TeX, Pos: source.Pos})
		for len(equation.Leaves) <= i {
			equation.Leaves = append(equation.Leaves, leaf)
		}
		if asks || id != "" {
			equation.Numbers[i] = m.numberLine(m.number(row, id, element), source.Pos)
			id = ""
		}
	}
	return first
}

// number gives a row its number, under its label and an ID, and returns it as it is shown.
func (m *Maths) number(row texmath.Row, id string, element *tag.Element) string {
	c := m.c
	number := row.Tag
	if number == "" {
		number = m.counters.Step("equation", c.Theme.Figures.NumberWithin)
	}
	shown := number
	if !row.BareTag {
		shown = blockenv.Fill(c.Theme.Equations.NumberFormat, number)
	}
	for _, name := range []string{id, row.Label} {
		c.Place(name, element)
		c.Refs.Describe(name, refs.Name{Number: number, Label: c.Form("equation").Of(shown)})
	}
	return shown
}

// numberLine is tagged beside the formula, whose description would hide a child from screen readers.
func (m *Maths) numberLine(number string, pos diag.Pos) *flow.Text {
	c := m.c
	upright := c.Style.Look
	upright.Italic = false
	p := c.NewPen(c.Styles.Get(upright), c.OpenUnit().Add(tag.Text), "raggedleft")
	p.Text.RTL = false
	p.In(tag.Standard("Lbl")).Write(number, pos)
	return p.Text
}
