package preview

import (
	"unicode"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
)

// inkedGlyph is like glyph, but gives the picture of one that has colours.
func (c *canvas) inkedGlyph(face *font.Face, glyph font.GlyphID, ink draw.Color) string {
	if face.Layers(glyph) == nil {
		return c.glyph(face, glyph)
	}
	key := glyphKey{face, glyph, ink}
	if id, ok := c.glyphs[key]; ok {
		return id
	}
	// The picture is drawn aside, since it adds definitions of its own.
	page := c.body
	c.body = nil
	for _, item := range draw.ColorGlyph(face, glyph, ink) {
		c.item(0, 0, item.Shape, draw.Artifact)
	}
	c.glyphs[key] = c.define("g")
	c.defs.raw(">", string(c.body), "</g>")
	c.body = page
	return c.glyphs[key]
}

// compositing writes how a group mixes with what lies under it. The viewer's policy forbids style
// attributes, so its style sheet has a class for each way.
func (m *markup) compositing(g *draw.Group) {
	switch {
	case g.Blend != "":
		class := "blend"
		for _, r := range g.Blend {
			if unicode.IsUpper(r) {
				class += "-"
			}
			class += string(unicode.ToLower(r))
		}
		m.attribute("class", class)
	case g.Isolated:
		m.attribute("class", "isolated")
	}
}
