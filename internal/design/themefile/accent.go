package themefile

import (
	"fmt"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/text/data"
)

// Accent returns the theme's colour of that name.
func (t *Theme) Accent() draw.Color { return t.Catalog.Sheet.Colors["accent"] }

// AccentLayer returns a layer that gives a theme another accent.
func AccentLayer(c draw.Color) *data.Node {
	value := &data.Node{Kind: data.Scalar, Text: fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)}
	return &data.Node{Kind: data.Map, Fields: []data.Field{{Key: "accent", Value: value}}}
}

// readAccent gives a layer's setting accent to the colours. A wrong value is reported with the settings.
func (b *builder) readAccent(layer *data.Node) {
	v := layer.Get("accent")
	if v == nil {
		return
	}
	if ink, err := settings.ReadAccent(v); err == nil {
		b.sheet.Colors["accent"] = ink.Color
	}
}
