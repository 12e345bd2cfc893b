package themefile

import (
	"fmt"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/text/data"
)

// Accent returns the theme's colour of that name.
func (t *Theme) Accent() draw.Color { return t.Catalog.Sheet.Colors[accentInk] }

// AccentLayer returns a layer that gives a theme another accent.
func AccentLayer(c draw.Color) *data.Node {
	value := &data.Node{Kind: data.Scalar, Text: fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)}
	return &data.Node{Kind: data.Map, Fields: []data.Field{{Key: "accent", Value: value}}}
}
