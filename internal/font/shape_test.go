package font

import (
	"math"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/mdtype/mdtype/internal/font/builtin"
)

// bare returns a library on a machine with no fonts.
func bare() *Library { return newLibrary(func() []string { return nil }, os.ReadFile) }

// summary gives each word as "face:text", or "missing:text".
func summary(words []*Word) string {
	var parts []string
	for _, w := range words {
		name := w.Face.Name()
		if w.Missing {
			name = "missing"
		}
		parts = append(parts, name+":"+w.Text)
	}
	return strings.Join(parts, " ")
}

func near(a, b Em) bool { return math.Abs(float64(a-b)) < 1e-4 }

// checkWords asserts what Shape promises of any text.
func checkWords(t *testing.T, text string, words []*Word) {
	t.Helper()
	var joined strings.Builder
	for _, w := range words {
		joined.WriteString(w.Text)
		var width float64
		first := uint16(len(w.Text))
		for _, g := range w.Glyphs {
			if g.ID == 0 || int(g.Cluster) >= len(w.Text) {
				t.Fatalf("%+q has the glyph %+v", w.Text, g)
			}
			width, first = width+float64(g.Advance), min(first, g.Cluster)
		}
		if len(w.Glyphs) == 0 || first != 0 || math.Abs(width-float64(w.Width)) > 0.01*max(1, width) || len(w.Text) > maxRun {
			t.Fatalf("%+q is %v wide and has the glyphs %+v", w.Text, w.Width, w.Glyphs)
		}
	}
	if joined.String() != text {
		t.Fatalf("the words of %+q spell %+q", text, joined.String())
	}
}

func TestFallback(t *testing.T) {
	l := bare()
	for _, c := range []struct {
		family     string
		class      Class
		style      Style
		text, want string
	}{
		{"", Serif, Style{}, "naïve", "SourceSerif4-Regular:naïve"},
		{"no such font", Sans, Style{Bold: true}, "a", "SourceSans3-SemiBold:a"},
		{"sourcecode PRO", Serif, Style{Italic: true}, "a", "SourceCodePro-Italic:a"},
		{"", Serif, Style{Italic: true}, "λόγοςслово", "SourceSerif4-Italic:λόγος SourceSerif4-Italic:слово"},
		{builtin.LatinModernRoman, Serif, Style{}, "(Δέλτα)", "LMRoman10-Regular:( SourceSerif4-Regular:Δέλτα LMRoman10-Regular:)"},
		{builtin.LatinModernRoman, Serif, Style{Bold: true, Italic: true}, "слово", "SourceSerif4-SemiBoldItalic:слово"},
		{"", Serif, Style{}, "ἀρχῇ,", "DejaVuSerif:ἀρχῇ SourceSerif4-Regular:,"},
		{"", Serif, Style{}, "a✅b", "SourceSerif4-Regular:a TwemojiMozilla:✅ SourceSerif4-Regular:b"},
		{"", Sans, Style{}, "1©", "SourceSans3-Regular:1©"},
		{"", Sans, Style{}, "⚠\ufe0f⚠\ufe0e", "TwemojiMozilla:⚠\ufe0f DejaVuSans:⚠\ufe0e"},
		{"", Serif, Style{}, "😀", "TwemojiMozilla:😀"},
		{"", Serif, Style{}, "שלום", "DejaVuSans:שלום"},
		{"", Serif, Style{}, "a渡轮", "SourceSerif4-Regular:a missing:渡 missing:轮"},
		{"", Serif, Style{}, "a\u0f71", "SourceSerif4-Regular:a missing:\u0f71"},
		{"", Serif, Style{}, "कि\x01", "missing:कि missing:\x01"},
		{"", Serif, Style{}, "a\u200bb\u2009c\u2011", "SourceSerif4-Regular:a\u200bb\u2009c\u2011"},
	} {
		words := l.Stack(c.family, c.class, c.style, "en").Shape(nil, c.text, Options{})
		checkWords(t, c.text, words)
		if got := summary(words); got != c.want {
			t.Errorf("%q in %q: got %s, want %s", c.text, c.family, got, c.want)
		}
	}
}

func TestEveryBuiltInStackHasTheCommonCharacters(t *testing.T) {
	const text = "Łódź Tiếng ἀρχὴ Ωμέγα Ёжик їґ ≤≠∞∑∈⊕→⇒↦⟶ ☐☑☒✓✗★• ⌘⌥⇧⏎ ┌─┬╗║╰▀░▶ €₹№½ 🚢"
	l := bare()
	for _, f := range builtin.Families() {
		for _, class := range []Class{Serif, Sans, Mono} {
			for _, style := range []Style{{}, {Bold: true}, {Italic: true}, {Bold: true, Italic: true}} {
				for _, w := range l.Stack(f.Name, class, style, "en").Shape(nil, text, Options{}) {
					if w.Missing {
						t.Errorf("%s %v lacks %q", f.Name, style, w.Text)
					}
				}
			}
		}
	}
}

func TestOptions(t *testing.T) {
	s := bare().Stack("", Serif, Style{}, "en")
	shape := func(text string, o Options) *Word { return s.Shape(nil, text, o)[0] }
	if w := shape("office", Options{}); len(w.Glyphs) != 4 || w.Glyphs[2].Cluster != 4 {
		t.Errorf("ffi is no ligature: %v", w.Glyphs)
	}
	if w := shape("officé", Options{NoLigatures: true}); len(w.Glyphs) != 6 {
		t.Errorf("a ligature in code: %v", w.Glyphs)
	}
	if shape("AV", Options{}).Width >= shape("AV", Options{NoLigatures: true}).Width {
		t.Error("AV is not kerned")
	}
	if shape("a", Options{SmallCaps: true}).Glyphs[0].ID == shape("a", Options{}).Glyphs[0].ID {
		t.Error("no small capital")
	}
	if !near(shape("1", Options{TabularFigures: true}).Width, shape("0", Options{TabularFigures: true}).Width) {
		t.Error("tabular figures differ in width")
	}
	if shape("(", Options{RTL: true}).Glyphs[0].ID != shape(")", Options{}).Glyphs[0].ID {
		t.Error("a bracket is not mirrored")
	}
	if w := shape("שלום", Options{RTL: true}); !w.RTL || w.Glyphs[0].Cluster != 6 {
		t.Errorf("the last letter is not leftmost: %v", w.Glyphs)
	}
	if h := s.Hyphen(); h.Text != "\u00ad" || h.Glyphs[0] != shape("-", Options{}).Glyphs[0] {
		t.Errorf("hyphen: %+v", h)
	}
	if space, hard := shape(" ", Options{}), shape("\u00a0", Options{}); !hard.IsSpace() || space.Width == 0 || space.Glyphs[0] != hard.Glyphs[0] {
		t.Errorf("spaces: %+v, %+v", space, hard)
	}
	if w := shape("\u200b", Options{}); w.Width != 0 || w.Missing {
		t.Errorf("a zero-width space: %+v", w)
	}
}

func TestCodeKeepsItsColumns(t *testing.T) {
	l := bare()
	for _, family := range []string{builtin.SourceCode, builtin.LatinModernMono, builtin.DejaVuMono} {
		for _, style := range []Style{{}, {Bold: true}, {Italic: true}} {
			s := l.Stack(family, Mono, style, "en")
			cell := s.Shape(nil, "M", Options{NoLigatures: true})[0].Width
			for text, cells := range map[string]Em{"├── a": 5, "λж≤⇒": 4, "✅": 2, "\ue123": 1} {
				var width Em
				for _, w := range s.Shape(nil, text, Options{NoLigatures: true}) {
					width += w.Width
				}
				if !near(width, cells*cell) {
					t.Errorf("%s %v: %q takes %v cells, want %v", family, style, text, width/cell, cells)
				}
			}
			w := s.Shape(nil, "─", Options{NoLigatures: true})[0]
			if b, g := w.Face.Bounds(w.Glyphs[0].ID), w.Glyphs[0]; b.XMin+g.DX > 0 || b.XMax+g.DX < cell {
				t.Errorf("%s %v: a line spans only %+v", family, style, b)
			}
		}
	}
}

func randomText(random *rand.Rand) string {
	pieces := []string{"a", "f", "i", "V", " ", "\t", "\r\n", "é", "\u0301", "λ", "ж", "ש", "ل", "ا", "渡", "क्", "─", "→", "1", "\u20e3",
		"\ufe0f", "\u200d", "\u00ad", "\u2060", "\u00a0", "\u3164", "👩", "💻", "🇩", "🏽", "\xff", "\x00", "\ue000"}
	var text strings.Builder
	for range 1 + random.IntN(8) {
		text.WriteString(pieces[random.IntN(len(pieces))])
	}
	return text.String()
}

func TestAnyTextShapesAlikeInAnyOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	texts := make([]string, 3000)
	for i := range texts {
		texts[i] = randomText(random)
	}
	for _, class := range []Class{Serif, Mono} {
		options := func(i int) Options { return Options{RTL: i%3 == 0, NoLigatures: class == Mono} }
		shared := bare().Stack("", class, Style{}, "en")
		var wg sync.WaitGroup
		for range 3 {
			order := random.Perm(len(texts))
			wg.Go(func() {
				for _, i := range order {
					shared.Shape(nil, texts[i], options(i))
				}
			})
		}
		wg.Wait()
		alone := bare().Stack("", class, Style{}, "en")
		for i, text := range texts {
			got, want := shared.Shape(nil, text, options(i)), alone.Shape(nil, text, options(i))
			checkWords(t, text, got)
			if summary(got) != summary(want) || !slices.EqualFunc(got, want, func(a, b *Word) bool { return reflect.DeepEqual(a.Glyphs, b.Glyphs) }) {
				t.Fatalf("%+q: %s, but alone %s", text, summary(got), summary(want))
			}
		}
	}
}

func TestLongTextBecomesShortWords(t *testing.T) {
	s := bare().Stack("", Serif, Style{}, "en")
	for _, unit := range []string{"fi", "é", "ж", "\u0301", "\u200d", "🇩"} {
		text := "a" + strings.Repeat(unit, 5000)
		checkWords(t, text, s.Shape(nil, text, Options{}))
	}
}

func TestKnownWordCostsNoAllocation(t *testing.T) {
	s := bare().Stack("", Serif, Style{}, "en")
	first, dst := s.Shape(nil, "word", Options{})[0], make([]*Word, 0, 1)
	if n := testing.AllocsPerRun(10, func() { dst = s.Shape(dst[:0], "word", Options{}) }); n != 0 || dst[0] != first {
		t.Errorf("%v allocations; same word: %v", n, dst[0] == first)
	}
}

func TestSweepKeepsOnlyWordsInUse(t *testing.T) {
	l := bare()
	s := l.Stack("", Serif, Style{}, "en")
	kept := s.Shape(nil, "kept", Options{})[0]
	for edit := range 1000 {
		s.Shape(nil, "typed"+strconv.Itoa(edit), Options{})
		if s.Shape(nil, "kept", Options{})[0] != kept {
			t.Fatal("a word in use was dropped")
		}
		l.Sweep()
	}
	if s.words.count > 2*keptSweeps+1 {
		t.Errorf("%d words are left", s.words.count)
	}
}

func TestFace(t *testing.T) {
	l := bare()
	for _, f := range builtin.Families() {
		for _, style := range []Style{{}, {Bold: true, Italic: true}} {
			face := l.Stack(f.Name, Serif, style, "").Primary()
			m, styled := face.Metrics(), style.Bold && f.BoldItalic != nil
			mono := strings.Contains(f.Name, "Mono") || f.Name == builtin.SourceCode
			if m.Ascent <= 0 || m.Descent <= 0 || m.XHeight > m.CapHeight || m.UnderlineOffset <= 0 ||
				m.Bold != styled || styled && m.ItalicAngle >= 0 || m.Monospace != mono {
				t.Errorf("%s: %+v", face.Name(), m)
			}
			if g, ok := face.Glyph('H'); ok && math.Abs(float64(face.Bounds(g).YMax-m.CapHeight)) > 0.05 {
				t.Errorf("%s: H spans %+v, but capitals are %v high", face.Name(), face.Bounds(g), m.CapHeight)
			}
		}
	}
	face := l.Stack(builtin.LatinModernMath, Serif, Style{}, "").Primary()
	x, _ := face.Glyph('𝑥')
	script, smaller := face.Alternate(x, "ssty", 0), face.Alternate(x, "ssty", 1)
	if script == x || smaller == script || face.Alternate(x, "ssty", 9) != smaller || face.Alternate(x, "none", 0) != x {
		t.Errorf("the alternates of %d are %d and %d", x, script, smaller)
	}
	if w := face.GlyphWord(x, "x"); face.Table("MATH") == nil || w != face.GlyphWord(x, "x") || !near(w.Width, 0.572) {
		t.Errorf("x as a word: %+v", w)
	}
}
