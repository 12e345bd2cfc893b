package otf

import (
	"bytes"
	"testing"

	"github.com/go-text/typesetting/font"

	"github.com/mdtype/mdtype/internal/font/builtin"
)

func TestCmapAgreesWithGoText(t *testing.T) {
	for _, family := range builtin.Families() {
		faces, _ := Faces(family.Regular)
		ours, err := faces[0].ReadCmap()
		if err != nil {
			t.Fatal(err)
		}
		theirs, _ := font.ParseTTF(bytes.NewReader(family.Regular))
		for r := range rune(0x20000) {
			if want, _ := theirs.NominalGlyph(r); uint16(want) != ours.Glyph(r) {
				t.Fatalf("%s: U+%04X is glyph %d, want %d", family.Name, r, ours.Glyph(r), want)
			}
		}
	}
}
