package themefile

import (
	"fmt"
	"maps"
	"slices"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/text/data"
)

// The setting accent gives two colours: an ink for text and fine lines, and the colour itself for areas.
const (
	accentInk  = "accent"
	accentFill = "accent-fill"
)

// Accent returns the theme's colour of that name.
func (t *Theme) Accent() draw.Color { return t.Catalog.Sheet.Colors[accentInk] }

// AccentLayer returns a layer that gives a theme another accent.
func AccentLayer(c draw.Color) *data.Node {
	value := &data.Node{Kind: data.Scalar, Text: fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)}
	return &data.Node{Kind: data.Map, Fields: []data.Field{{Key: "accent", Value: value}}}
}

// palette reads the colours of a theme's layers into its sheet.
type palette struct {
	sheet *style.Sheet
	// derived holds the formulas, which follow what later layers make of the colours that they use.
	derived       map[string]string
	fillOfSetting bool
}

// readAccent takes a layer's setting accent. A wrong value is reported with the settings.
func (p *palette) readAccent(layer *data.Node) {
	v := layer.Get("accent")
	if v == nil {
		return
	}
	if given, err := settings.ReadAccent(v); err == nil {
		p.sheet.Colors[accentInk], p.sheet.Colors[accentFill] = given.Color.Readable(), given.Color
		delete(p.derived, accentInk)
		delete(p.derived, accentFill)
		p.fillOfSetting = true
	}
}

func (p *palette) define(name string, v template.Value) error {
	ink, err := p.sheet.Ink(v.Text)
	switch {
	case err != nil && style.IsFormula(v.Text):
		return diag.BadTheme.Errorf(v.Pos, "%s: %v", name, err)
	case !ink.Set:
		return diag.BadTheme.Errorf(v.Pos, "%s: %q is not a colour", name, v.Text).
			WithHint("put quotes around a colour that starts with #")
	}
	p.sheet.Colors[name] = ink.Color

	follows := style.IsFormula(v.Text) || p.derived[v.Text] != ""
	delete(p.derived, name)
	if follows && !slices.Contains(style.Operands(v.Text), name) {
		p.derived[name] = v.Text
	}

	// Whoever replaces the accent of an earlier layer's setting replaces all of it.
	if name == accentInk && p.fillOfSetting {
		p.derived[accentFill] = accentInk
	}
	if name == accentInk || name == accentFill {
		p.fillOfSetting = false
	}
	return nil
}

// settle works out each formula again, from the colours as the last layer left them.
func (p *palette) settle() {
	for _, name := range slices.Sorted(maps.Keys(p.derived)) {
		p.derive(name)
	}
}

func (p *palette) derive(name string) {
	formula, pending := p.derived[name]
	if !pending {
		return
	}
	delete(p.derived, name) // which also ends a cycle
	for _, operand := range style.Operands(formula) {
		p.derive(operand)
	}
	if ink, err := p.sheet.Ink(formula); err == nil {
		p.sheet.Colors[name] = ink.Color
	}
}
