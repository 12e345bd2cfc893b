package otf

import (
	"encoding/binary"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/font"
	ot "github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"

	"github.com/mdtype/mdtype/internal/font/builtin"
)

// eachFont visits the built-in faces, and those under $MDTYPE_TEST_FONTS if that is set.
func eachFont(t *testing.T, visit func(f *Font)) {
	t.Helper()
	var files [][]byte
	for _, f := range builtin.Families() {
		files = append(files, f.Regular, f.Italic, f.Bold, f.BoldItalic)
	}
	_ = filepath.WalkDir(os.Getenv("MDTYPE_TEST_FONTS"), func(path string, _ fs.DirEntry, _ error) error {
		if data, err := os.ReadFile(path); err == nil {
			if faces, err := Faces(data); err == nil {
				if _, err := faces[0].Describe(); err == nil {
					files = append(files, data)
				}
			}
		}
		return nil
	})
	for _, data := range files {
		if data != nil {
			visit(open(t, data))
		}
	}
}

func open(t *testing.T, data []byte) *Font {
	t.Helper()
	faces, err := Faces(data)
	if err != nil {
		t.Fatal(err)
	}
	f, err := faces[0].Open(Variation{Weight: RegularWeight})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func randomWord(random *rand.Rand) string {
	alphabets := []string{"ffffiiltjbhk", "AVTWYLPFaeoyr.,-’“”", "abcdefghijklmnopqrstuvwxyz", "0123456789/:()[]<>=!?*'\"`- ", "éüßçñłøıİ·lLĳ—–…«»"}
	letters := []rune(alphabets[random.IntN(len(alphabets))] + alphabets[random.IntN(len(alphabets))])
	word := make([]rune, 1+random.IntN(8))
	for i := range word {
		if word[i] = letters[random.IntN(len(letters))]; random.IntN(12) == 0 {
			word[i] = ' ' + random.Int32N('ɏ')
		} else if random.IntN(24) == 0 {
			word[i] = 0x2100 + random.Int32N(0xB00)
		}
	}
	return string(word)
}

func randomOf(random *rand.Rand, ends [2]rune) string {
	word := make([]rune, 1+random.IntN(4))
	for i := range word {
		word[i] = ends[0] + random.Int32N(ends[1]-ends[0]+1)
	}
	return string(word)
}

func TestPlainShaperAgreesWithHarfBuzz(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	compared := 0
	eachFont(t, func(f *Font) {
		full := f.NewShaper()
		if err := full.Load(); err != nil {
			t.Errorf("%s: %v", f.PostScriptName(), err)
			return
		}
		compare := func(script language.Script, lang string, features []harfbuzz.Feature, word func() string) {
			props := harfbuzz.SegmentProperties{Language: language.Language(lang), Script: script, Direction: harfbuzz.LeftToRight}
			p, _ := planOf(props, features)
			plain := newPlainShaper(f, p)
			for i := 0; plain != nil && i < 250; i++ {
				word := word()
				got, ok := plain.shape(nil, word)
				if !ok {
					continue
				}
				compared++
				if want, _ := full.shapeWithHarfBuzz(word, props, features); !slices.Equal(got, want) {
					t.Errorf("%s, %q in %q:\n got %v\nwant %v", f.PostScriptName(), word, lang, got, want)
					return
				}
			}
		}
		latin := func() string { return randomWord(random) }
		for _, lang := range []string{"", "en", "en-gb", "de", "fr", "es-419", "it", "pt-br", "nl", "sv", "da", "fi", "pl", "cs", "tr"} {
			compare(language.Latin, lang, nil, latin)
		}
		var asCode []harfbuzz.Feature
		for _, tag := range []string{"liga", "clig", "calt", "kern"} {
			asCode = append(asCode, harfbuzz.Feature{Tag: ot.MustNewTag(tag), End: harfbuzz.FeatureGlobalEnd})
		}
		compare(language.Latin, "en", asCode, latin)
		for _, lang := range []string{"en", "ru", "uk", "bg", "el", "ja", "ko", "zh", "zh-cn", "zh-hans"} {
			for _, ends := range plainRanges {
				script := language.LookupScript(ends[0])
				if !script.Strong() {
					script = language.Latin
				}
				word := func() string { return randomOf(random, ends) }
				if f.Glyph(ends[0]) != 0 {
					compare(script, lang, nil, word)
					compare(script, lang, asCode, word)
				}
			}
		}
	})
	if t.Logf("compared %d words", compared); compared < 50_000 {
		t.Error("too few words took the short way")
	}
}

func TestEnglishNeedsNoHarfBuzzInTheTextFonts(t *testing.T) {
	props := harfbuzz.SegmentProperties{Language: "en", Script: language.Latin, Direction: harfbuzz.LeftToRight}
	eachFont(t, func(f *Font) {
		name := f.PostScriptName()
		if !strings.HasPrefix(name, "Source") && !strings.HasPrefix(name, "LMRoman") && !strings.HasPrefix(name, "LMSans") {
			return
		}
		s := f.NewShaper()
		for word := range strings.FieldsSeq("“The quick, difficult fox’s waffle—just (12.5%) off Avenue: jig?” café") {
			if _, err := s.Shape(word, props, nil); err != nil || s.harfBuzz != nil {
				t.Errorf("%s loaded HarfBuzz for %q (error %v)", name, word, err)
				return
			}
		}
	})
}

// corners returns the points of an outline that do not depend on where its contours start.
func corners(segments []ot.Segment) map[[2]int]bool {
	points := map[[2]int]bool{}
	for i := range segments {
		if segments[i].Op == ot.SegmentOpQuadTo || segments[i].Op == ot.SegmentOpCubeTo {
			for _, p := range segments[i].ArgsSlice() {
				points[[2]int{int(p.X), int(p.Y)}] = true
			}
		}
	}
	return points
}

func TestOutlinesAndAdvancesAgreeWithAFullParse(t *testing.T) {
	eachFont(t, func(f *Font) {
		parsed, err := f.parse("CFF ", "cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp")
		if err != nil {
			t.Fatal(err)
		}
		face, differing := font.NewFace(parsed), 0
		for g := 1; g < f.NumGlyphs && f.instance == nil; g += 3 {
			got, err := f.Outline(uint16(g), new(Scratch))
			if err != nil || f.Advance(uint16(g)) != int(face.HorizontalAdvance(font.GID(g))) {
				t.Errorf("%s, glyph %d: advance %d, error %v", f.PostScriptName(), g, f.Advance(uint16(g)), err)
				return
			}
			if want, _ := face.GlyphData(font.GID(g)).(font.GlyphOutline); !maps.Equal(corners(got), corners(want.Segments)) {
				differing++
			}
		}
		if differing > 0 {
			t.Errorf("%s: %d outlines differ", f.PostScriptName(), differing)
		}
	})
}

func TestRunawayGlyphsAreErrors(t *testing.T) {
	// Each subroutine calls the next one 100 times, nine deep.
	const bias, callGlobal, ret = 107, 29, 11
	offsets, bodies := []byte{0, 10, 2, 0, 1}, []byte(nil)
	for i := range 10 {
		if i < 9 {
			bodies = append(bodies, slices.Repeat([]byte{byte(139 + i + 1 - bias), callGlobal}, 100)...)
		}
		bodies = append(bodies, ret)
		offsets = binary.BigEndian.AppendUint16(offsets, uint16(1+len(bodies)))
	}
	table := cffTable{
		charStrings: index{[]byte{0, 1, 1, 1, 3, 139 - bias, callGlobal}, shortCount},
		global:      index{append(offsets, bodies...), shortCount},
		private:     []func() privateDict{func() privateDict { return privateDict{} }},
	}
	if _, err := table.outline(nil, 0); err == nil {
		t.Error("a tree of subroutines gave an outline")
	}

	itself := append([]byte{0xFF, 0xFF, 9: 0}, 0, 2, 0, 0, 0, 0)
	r := glyfReader{bearing: func(int) int { return 0 }, glyf: itself, loca: binary.BigEndian.AppendUint16([]byte{0, 0}, uint16(len(itself)/2))}
	if r.read(0) || r.components <= maxComponents {
		t.Errorf("a glyph made of itself was followed %d times", r.components)
	}
}
