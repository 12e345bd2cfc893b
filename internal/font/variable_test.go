package font

import (
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/fonttest"
)

// cff2Index returns an INDEX of CFF2 with offsets of one byte.
func cff2Index(items ...[]byte) []byte {
	index := append(fonttest.Words(0, len(items)), 1, 1)
	for i := range items {
		index = append(index, byte(1+len(slices.Concat(items[:i+1]...))))
	}
	return slices.Concat(index, slices.Concat(items...))
}

// cff2 returns a table whose glyph 1 is a box 100 high. It is 20 wide at the default of its first
// axis, and 100 at the end. Two subroutines draw its first sides, and the glyph itself the rest.
func cff2() []byte {
	const zero, first = 139, 139 - 107 // the number 0, and the number of the first subroutine
	const hstem, hlineto, vlineto, callLocal, blend, hintmask, hmoveto, callGlobal = 18, 6, 7, 10, 16, 19, 22, 29
	global := cff2Index([]byte{zero + 20, zero + 80, zero + 1, blend, hlineto})
	local := cff2Index([]byte{zero + 100, vlineto, hintmask, 0x80})
	glyph := []byte{
		zero, zero + 10, hstem, zero, hmoveto, first, callGlobal, first, callLocal,
		zero - 20, zero - 80, zero + 1, blend, hlineto,
	}
	store := fonttest.Words(30, 1, 0, 12, 1, 0, 22, 1, 1, 0, fonttest.One, fonttest.One, 0, 0, 1, 0)
	glyphs := cff2Index(nil, glyph, nil)
	number := func(n int) []byte { return append([]byte{28}, fonttest.Words(n)...) }

	const headerSize, topSize, fontsSize = 5, 13, 14
	storeAt := headerSize + topSize + len(global)
	glyphsAt := storeAt + len(store)
	fontsAt := glyphsAt + len(glyphs)
	top := slices.Concat(number(storeAt), []byte{24}, number(glyphsAt), []byte{17}, number(fontsAt), []byte{12, 36})
	private := append(number(4), 19)
	fonts := cff2Index(slices.Concat(number(len(private)), number(fontsAt+fontsSize), []byte{18}))
	return slices.Concat([]byte{2, 0, headerSize, 0, topSize}, top, global, store, glyphs, fonts, private, local)
}

func variableBox(family string, axes ...fonttest.Axis) []byte {
	return fonttest.Font{Family: family, Characters: "a", Tables: map[string][]byte{
		"glyf": nil, "loca": nil, "CFF2": cff2(), "fvar": fonttest.Axes(axes...),
	}}.Bytes()
}

func TestAxesGiveStyles(t *testing.T) {
	for _, c := range []struct {
		axis  fonttest.Axis
		style Style
		name  string
		width Em
	}{
		{fonttest.Axis{Tag: "wght", Least: 200, Default: 200, Most: 1000}, Style{}, "Box_400wght", 0.04},
		{fonttest.Axis{Tag: "wght", Least: 200, Default: 200, Most: 1000}, Style{Bold: true}, "Box_700wght", 0.07},
		{fonttest.Axis{Tag: "wght", Least: 100, Default: 100, Most: 650}, Style{Bold: true}, "Box_650wght", 0.1},
		{fonttest.Axis{Tag: "ital", Most: 1}, Style{}, "Box_400wght", 0.02},
		{fonttest.Axis{Tag: "ital", Most: 1}, Style{Italic: true}, "Box_400wght_Italic", 0.1},
	} {
		l := withFiles(t, variableBox("Box", c.axis))
		w := l.Stack("Box", Serif, c.style, "en").Shape(nil, "a", Options{})[0]
		box, sides := w.Face.Bounds(1), len(w.Face.Outline(1))-1
		if w.Face.Name() != c.name || !near(box.XMax, c.width) || !near(box.YMax, 0.1) || sides != 4 || w.Flaw != nil {
			t.Errorf("%+v: got %s with %d sides in %v, and the flaw %v", c, w.Face.Name(), sides, box, w.Flaw)
		}
	}
}

func TestSlantAxisYieldsToAnItalic(t *testing.T) {
	upright := variableBox("Box", fonttest.Axis{Tag: "slnt", Least: -10})
	if face := withFiles(t, upright).Stack("0.ttf", Serif, Style{Italic: true}, "en").Primary(); face.Metrics().ItalicAngle != -10 {
		t.Errorf("%s leans by %v", face.Name(), face.Metrics().ItalicAngle)
	}
	l := withFiles(t, upright, fonttest.Font{Family: "Box", Italic: true, Characters: "a"}.Bytes())
	if name := l.Stack("0.ttf", Serif, Style{Italic: true}, "en").Primary().Name(); name != "Box-Italic" {
		t.Errorf("the italic is %s", name)
	}
}

func TestAreKin(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"Lora-VariableFont_wght.ttf", "Lora-Italic-VariableFont_wght.ttf"}:           true,
		{"Inter-VariableFont_opsz,wght.ttf", "Inter-Italic-VariableFont_wght.ttf"}:    true,
		{"Roboto[wdth,wght].ttf", "Roboto-Italic[wdth,wght].ttf"}:                     true,
		{"SourceSerif4Variable-Roman.otf", "SourceSerif4Variable-Italic.otf"}:         true,
		{"SourceSans3VF-Upright.otf", "SourceSans3VF-Italic.otf"}:                     true,
		{"Inter-roman.var.ttf", "Inter-italic.var.ttf"}:                               true,
		{"Lora_400Regular.ttf", "Lora_700Bold_Italic.ttf"}:                            true,
		{"Outfit-Regular.ttf", "Outfit-BoldIt.ttf"}:                                   true,
		{"lmroman10-regular.otf", "lmroman10-boldoblique.otf"}:                        true,
		{"arial.ttf", "ARIALBD.TTF"}:                                                  true,
		{"Lato-Light.ttf", "Lato-LightItalic.ttf"}:                                    true,
		{"Lato-Light.ttf", "Lato-Bold.ttf"}:                                           true,
		{"Lato-Light.ttf", "Lato-Italic.ttf"}:                                         false,
		{"Lato-Regular.ttf", "Lato-Black.ttf"}:                                        false,
		{"Lato-Regular.ttf", "Lato-Bold.otf"}:                                         false,
		{"NotoSans-VariableFont_wght.ttf", "NotoSansJP-Italic-VariableFont_wght.ttf"}: false,
	} {
		if AreKin(pair[0], pair[1]) != want {
			t.Errorf("%q: want %v", pair, want)
		}
	}
}
