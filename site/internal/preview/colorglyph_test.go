package preview

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
)

func TestAnEmojiIsDefinedOnceInItsColors(t *testing.T) {
	c := &canvas{glyphs: map[glyphKey]string{}}
	w := line("🟢").Words[0]
	id := c.inkedGlyph(w.Face, w.Glyphs[0].ID, draw.Color{})
	again := c.inkedGlyph(w.Face, w.Glyphs[0].ID, draw.Color{})
	if id == "" || again != id || len(c.body) > 0 || strings.Count(string(c.defs), `fill="#78b159"`) != 1 {
		t.Errorf("the IDs are %q and %q, in %s", id, again, c.defs)
	}
}
