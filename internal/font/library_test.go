package font

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/font/builtin"
	"github.com/mdtype/mdtype/internal/testkit/fonttest"
)

// tinyFont makes a font that draws one triangle for each of the characters.
func tinyFont(family string, bold bool, characters string) []byte {
	return fonttest.Font{Family: family, Bold: bold, Characters: characters}.Bytes()
}

func withTable(family, characters, tag string, content []byte) []byte {
	return fonttest.Font{Family: family, Characters: characters, Tables: map[string][]byte{tag: content}}.Bytes()
}

func collection(fonts ...[]byte) []byte {
	file := slices.Concat([]byte("ttcf"), fonttest.Words(1, 0, 0, len(fonts)), make([]byte, 4*len(fonts)))
	for i, f := range fonts {
		start := len(file)
		binary.BigEndian.PutUint32(file[12+4*i:], uint32(start))
		file = append(file, f...)
		for j := range int(binary.BigEndian.Uint16(f[4:])) {
			offset := file[start+12+16*j+8:]
			binary.BigEndian.PutUint32(offset, binary.BigEndian.Uint32(offset)+uint32(start))
		}
	}
	return file
}

func cjk(kind string, bold bool) []byte {
	var fonts [][]byte
	for _, code := range []string{"JP", "KR", "SC", "TC", "HK"} {
		fonts = append(fonts, tinyFont("Noto "+kind+" CJK "+code, bold, "渡の한。"))
	}
	return collection(fonts...)
}

func TestSystemFonts(t *testing.T) {
	dir := t.TempDir()
	for name, data := range map[string][]byte{
		"serif.ttc": cjk("Serif", false), "serif-bold.TTC": cjk("Serif", true), "sans.ttc": cjk("Sans", false),
		"naskh.ttf": tinyFont("Noto Naskh Arabic", false, "ب،"), "hebrew.ttf": tinyFont("Noto Sans Hebrew", false, "ש"),
		"a.ttf": tinyFont("Aardvark", false, "कก\ue123"), "d1.ttf": tinyFont("Noto Sans Devanagari", false, "क"),
		"d2.ttf":     tinyFont("Noto Serif Devanagari", false, "क"),
		"colour.ttf": withTable("Colour", "ក", "CBDT", []byte{0}),
		"broken.ttf": tinyFont("Broken", false, "ក")[:200],
	} {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	_ = os.Symlink(dir, filepath.Join(dir, "loop")) // not every system allows links
	scans := 0
	l := newLibrary(func() []string { scans++; return []string{filepath.Join(dir, "absent"), dir} }, mapIfLarge)
	l.Stack(builtin.LatinModernRoman, Serif, Style{}, "en").Shape(nil, "Latin λ ж → ☐ ─ ✅", Options{})
	if !l.Has("source serif 4") || scans != 0 {
		t.Error("the system was scanned without need")
	}
	for _, c := range []struct {
		class            Class
		bold             bool
		lang, text, want string
	}{
		{Serif, false, "en", "渡。", "NotoSerifCJKSC:渡。"},
		{Serif, true, "ja-JP", "の", "NotoSerifCJKJP-Bold:の"},
		{Sans, true, "ko", "한", "NotoSansCJKKR:한"},
		{Mono, false, "zh-Hant", "渡", "NotoSansCJKTC:渡"},
		{Serif, false, "zh_HK", "渡", "NotoSerifCJKHK:渡"},
		{Serif, false, "zh-Hans-TW", "渡", "NotoSerifCJKSC:渡"},
		{Serif, false, "ar", "ب،", "NotoNaskhArabic:ب،"},
		{Serif, false, "en", "ש", "NotoSansHebrew:ש"},
		{Serif, false, "hi", "क", "NotoSerifDevanagari:क"},
		{Sans, false, "hi", "क", "NotoSansDevanagari:क"},
		{Sans, false, "th", "ก", "Aardvark:ก"},
		{Sans, false, "en", "ក\ue123", "missing:ក missing:\ue123"},
	} {
		if got := summary(l.Stack("", c.class, Style{Bold: c.bold}, c.lang).Shape(nil, c.text, Options{})); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
	if !l.Has("aardvark") || l.Has("Colour") || l.Has("Broken") || l.Has("") || scans != 1 {
		t.Errorf("the wrong families are known after %d scans", scans)
	}
	if err := l.Check("Colour"); err == nil || !strings.Contains(err.Error(), "bitmaps") {
		t.Errorf("a bitmap font is refused with %v", err)
	}
	list := l.Families()
	if f := list[len(builtin.Families())]; list[0].Path != "" || len(list[0].Styles) != 4 || f.Name != "Aardvark" || filepath.Base(f.Path) != "a.ttf" {
		t.Errorf("the list starts with %+v, and the system's part with %+v", list[0], f)
	}
}

func TestUserFiles(t *testing.T) {
	l := bare()
	add := func(name string, data []byte) {
		t.Helper()
		if err := l.AddFile(name, data); err != nil {
			t.Fatal(err)
		}
	}
	expect := func(family string, style Style, lang, text, want string) {
		t.Helper()
		if got := summary(l.Stack(family, Serif, style, lang).Shape(nil, text, Options{})); got != want {
			t.Errorf("%q in %s %v: got %s, want %s", text, family, style, got, want)
		}
	}
	add("fonts/r.ttf", tinyFont("Mine", false, "a"))
	expect("fonts/r.ttf", Style{Bold: true}, "en", "ab", "Mine:a SourceSerif4-SemiBold:b")
	add("fonts/b.ttf", tinyFont("Mine", true, "a"))
	expect("fonts/r.ttf", Style{Bold: true}, "en", "a", "Mine-Bold:a")
	expect("mine", Style{Italic: true}, "en", "a", "Mine:a")

	before := l.Stack("mine", Serif, Style{}, "en")
	if add("fonts/r.ttf", tinyFont("Mine", false, "a")); l.Stack("mine", Serif, Style{}, "en") != before {
		t.Error("the same bytes again emptied the cache")
	}
	add("fonts/r.ttf", tinyFont("Mine", false, "b"))
	expect("mine", Style{}, "en", "ab", "SourceSerif4-Regular:a Mine:b")

	add("cjk.ttc", cjk("Sans", false))
	expect("", Style{}, "ko", "渡", "missing:渡")
	l.SetFallbacks([]string{"absent", "cjk.ttc"})
	expect("", Style{}, "ko", "a渡", "SourceSerif4-Regular:a NotoSansCJKKR:渡")
}

func TestDamagedFiles(t *testing.T) {
	good := tinyFont("Mine", false, "a")
	spoil := func(tag string) []byte {
		data := slices.Clone(good)
		entry := data[strings.Index(string(data), tag):]
		start, length := binary.BigEndian.Uint32(entry[8:]), binary.BigEndian.Uint32(entry[12:])
		copy(data[start:], slices.Repeat([]byte{0x7F}, int(length)))
		return data
	}
	for want, data := range map[string][]byte{
		"not a TrueType": []byte("<html>"), "WOFF": []byte("wOF2 and more bytes"), "cut short": good[:len(good)-1],
		"cmap": spoil("cmap"), "head": spoil("head"), "glyf": spoil("glyf"), "hmtx": spoil("hhea"), "collection": []byte("ttcf and more bytes"),
		"colour": withTable("Mine", "a", "CBDT", []byte{0}),
		"GSUB":   withTable("Mine", "a", "GSUB", fonttest.Words(1, 0, 0, 0, 10, 1, 999)),
	} {
		l := bare()
		if err := l.AddFile("f.ttf", data); err == nil || !strings.Contains(err.Error(), want) || l.Has("f.ttf") {
			t.Errorf("got %v, want an error about %q", err, want)
		}
	}
}

func TestKerningSurvivesAClassWithoutGlyphs(t *testing.T) {
	words := fonttest.Words
	scripts := slices.Concat(words(1), []byte("DFLT"), words(8, 4, 0, 0, 0xFFFF, 1, 0))
	features := slices.Concat(words(1), []byte("kern"), words(8, 0, 1, 0))
	// Two rows of three classes, and then the coverage and the classes, which end at 1.
	pairs := words(2, 28, 4, 0, 34, 34, 2, 3, 0, 0, 0, 0, -100, 0, 1, 1, 1, 1, 1, 1, 1)
	gpos := slices.Concat(words(1, 0, 10, 30, 44), scripts, features, words(1, 4, 2, 0, 1, 8), pairs)
	s := withFiles(t, withTable("Mine", "aб", "GPOS", gpos)).Stack("Mine", Serif, Style{}, "en")
	for _, text := range []string{"aa", "бб"} {
		if w := s.Shape(nil, text, Options{})[0]; !near(w.Width, 1.9) {
			t.Errorf("%s is %v wide", text, w.Width)
		}
	}
}

func FuzzFontFile(f *testing.F) {
	f.Add(tinyFont("Mine", false, " afiAV"), 0, []byte{})
	f.Add(cjk("Sans", true), 0, []byte{})
	// Real fonts are too large to mutate well, so the fuzzer overwrites a part of one.
	var whole [][]byte
	for _, family := range builtin.Families() {
		if family.Name == builtin.SourceCode || family.Name == builtin.LatinModernRoman {
			f.Add([]byte{byte(len(whole))}, 1000, []byte{0xFF, 0xFF})
			whole = append(whole, family.Regular)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, at int, patch []byte) {
		if len(data) == 1 {
			data = slices.Clone(whole[int(data[0])%len(whole)])
			copy(data[uint(at)*2654435761%uint(len(data)):], patch)
		}
		l := bare()
		if l.AddFile("f", data) != nil {
			return
		}
		s := l.Stack("f", Mono, Style{}, "en")
		for _, text := range []string{"AVaffi", " ", "j\u0301渡\u200d"} {
			for _, o := range []Options{{}, {RTL: true, SmallCaps: true}} {
				checkWords(t, text, s.Shape(nil, text, o))
			}
		}
		face := s.Primary()
		if face.Outline(face.Alternate(1, "aalt", 1)); face.Name() == "" || face.Metrics().Ascent <= 0 {
			t.Errorf("the face %q has %+v", face.Name(), face.Metrics())
		}
	})
}
