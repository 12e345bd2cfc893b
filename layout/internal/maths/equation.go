package maths

import (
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
		element := addElement(c.OpenUnit(), f, source.TeX, true)
		equation := &flow.Equation{Leaf: c.Tags.Leaf(element), Style: c.Style, Pos: source.Pos}
		c.Tags.Origins.Add(paged.Origin{Leaf: equation.Leaf, Kind: paged.FromObject, Text: source.TeX, Pos: source.Pos})
		equation.Formula = inline.Formula{Formula: f, Options: m.options(f, c.Style, source.Pos, source.TeX)}
		equation.Numbers = m.numbers(source, f.Rows(), element)
		c.AddTagged(equation, element)
	})
	return true
}

// numbers numbers the rows that ask for it. The block's ID is that of the first of them.
func (m *Maths) numbers(source *doc.Equation, rows []texmath.Row, element *tag.Element) []*flow.Text {
	c := m.c
	numbers := make([]*flow.Text, len(rows))
	id := source.ID
	for i, row := range rows {
		asks := row.Numbered || row.Tag != "" || row.Label != ""
		lastChance := id != "" && i == len(rows)-1
		if !asks && !lastChance {
			continue
		}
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
			c.Refs.Describe(name, refs.Name{Number: number, Label: c.Word("equation") + "\u00a0" + shown})
		}
		id = ""
		numbers[i] = m.numberLine(shown, source.Pos)
	}
	return numbers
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
