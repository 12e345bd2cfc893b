package pdf

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
)

func TestCopiedTextEqualsTheSource(t *testing.T) {
	var many strings.Builder // more than one subset holds
	for r := rune(0xC0); r < 0x240; r++ {
		if many.WriteRune(r); r%50 == 0 {
			many.WriteString(" ")
		}
	}
	lines := append(strings.Fields(many.String()),
		"Affluent officials (fi, ffl) \\ AVATAR “quoted” – x", "no\u00a0break", "q\u0323\u0307 and x\u0301",
		"Ελληνικά и русский", "👍 ❤\ufe0f 👩\u200d💻", "no font has \U000E0A00\U00013000", "a\ufeffb")
	for _, standard := range standards {
		s := newSheet()
		for _, line := range lines {
			s.draw(s.paragraph(), plain(line))
		}
		equal(t, "text", read(t, s, standard).Text(), strings.Join(lines, "\n")+"\n")
	}
}

func TestTheLastOfManyPagesKeepsItsText(t *testing.T) {
	s := newSheet()
	const blankPages = 1000
	for range blankPages {
		s.newPage()
	}
	s.draw(s.paragraph(), plain("last"))
	f := read(t, s, a2a)
	equal(t, "pages", f.Pages, blankPages+1)
	equal(t, "text", strings.TrimSpace(f.PageText(blankPages)), "last")
}

func TestAddedHyphenIsSoft(t *testing.T) {
	s := newSheet()
	first := plain("well-known hy")
	first.Words = append(first.Words, serif().Hyphen())
	s.draw(s.draw(s.paragraph(), first), plain("phen"))
	f := read(t, s, ua1)
	equal(t, "copied", f.Text(), "well-known hyphen\n")
	equal(t, "shown", f.PageText(0), "well-known hy-\nphen\n")
}

func TestGlyphsWithoutMeaning(t *testing.T) {
	face := serif().Primary()
	x, _ := face.Glyph('x')
	for standard, want := range map[Standard]string{ua1: "x\ue000\n", a2a: "x\ue000\n", ua2: "x\ufffd\n", a4f: "x\ufffd\n"} {
		s := newSheet()
		s.draw(s.paragraph(), &draw.Text{Size: 10, Words: []*font.Word{face.GlyphWord(x, "x"), face.GlyphWord(x, ""), face.GlyphWord(x, "\ue000")}})
		f := read(t, s, standard)
		equal(t, "text", f.Text(), want)
		equal(t, "glyphs", len(f.Glyphs(0)), 3)
	}
}

func TestSilentTextCannotBeCopied(t *testing.T) {
	s := newSheet()
	number := plain("12")
	number.Silent = true
	s.place(paged.Body, draw.Item{Shape: number, Slot: draw.Artifact})
	s.draw(s.paragraph(), plain("code"))
	equal(t, "page", read(t, s, a2a).PageText(0), "code\n")
}

// The faces have 1000 and 2048 units to the em, so the second's widths are rounded.
func TestEveryGlyphIsInItsPlace(t *testing.T) {
	const tolerance = 0.15
	s := newSheet()
	var want []draw.Point
	for i := range 40 {
		var items []draw.Item
		x, y := unit.Pt(i%3)*0.337, unit.Pt(i)*0.123
		for _, family := range []string{"Source Serif 4", "DejaVu Sans", "Source Code Pro"} {
			text := &draw.Text{
				Words: shape(stack(family), "To AVOW, Ty\u00a0\u00a0we illi ", font.Options{}),
				Size:  9.7, WordSpace: unit.Pt(i-10) * 0.0771, Expansion: float64(i-20) * 0.000913,
			}
			items = append(items, draw.Item{X: x, Y: y, Shape: text})
			em := text.Size * unit.Pt(1+text.Expansion)
			for _, w := range text.Words {
				for _, g := range w.Glyphs {
					want = append(want, draw.Point{X: margin + x + unit.Pt(g.DX)*em, Y: s.y + leading + y - unit.Pt(g.DY)*text.Size})
					x += unit.Pt(g.Advance) * em
				}
				if w.IsSpace() {
					x += text.WordSpace
				}
			}
		}
		s.place(paged.Body, items...)
		s.paragraph().AddContent(tag.Content(s.Leaves))
		s.Leaves++
	}
	got := read(t, s, a2a).Glyphs(0)
	if len(got) != len(want) {
		t.Fatalf("%d glyphs, want %d", len(got), len(want))
	}
	for i, g := range got {
		if math.Abs(g.X-float64(want[i].X)) > tolerance || math.Abs(g.Y-float64(want[i].Y)) > 0.02 {
			t.Fatalf("glyph %d, %q, is at (%.3f, %.3f), want %.3f", i, g.Text, g.X, g.Y, want[i])
		}
	}
}

func TestAGlyphCentredInACellLeavesNoGapToCopy(t *testing.T) {
	s := newSheet()
	words := shape(serif(), "i", font.Options{})
	g := words[0].Glyphs[0]
	padded := &font.Word{Face: words[0].Face, Text: "i", Width: 1, Glyphs: []font.Glyph{{ID: g.ID, DX: (1 - g.Advance) / 2, Advance: 1}}}
	words = append(words, padded, padded, words[0])
	s.draw(s.paragraph(), &draw.Text{Words: words, Size: 10})
	glyphs := read(t, s, ua1).Glyphs(0)
	for i, g := range glyphs[1:] {
		if gap := g.X - glyphs[i].X - glyphs[i].Width; math.Abs(gap) > 0.1 {
			t.Errorf("a gap of %.2f pt before %q", gap, g.Text)
		}
	}
}

// rightToLeft returns a text with its words from left to right, as layout gives them.
func rightToLeft(text string) *draw.Text {
	words := shape(stack("DejaVu Sans"), text, font.Options{RTL: true})
	for i, w := range words {
		if w.IsSpace() { // layout may use one space for both directions
			words[i] = stack("DejaVu Sans").Shape(nil, " ", font.Options{})[0]
		}
	}
	slices.Reverse(words)
	return &draw.Text{Words: words, Size: 10}
}

func width(t *draw.Text) (sum unit.Pt) {
	for _, w := range t.Words {
		sum += unit.Pt(w.Width) * t.Size
	}
	return sum
}

func TestRightToLeftTextIsCopiedInLogicalOrder(t *testing.T) {
	s := newSheet()
	var want string
	for _, runs := range [][]string{{"שלום עולם גדול"}, {"مرحبا بالعالم لا سلام"}, {"שָׁלוֹם עוֹלָם"}, {"مَرْحَبًا بكم"}, {"نلتقي عند ", "Pier 7", " غدا صباحا."}} {
		var items []draw.Item
		x := unit.Pt(400)
		for i, run := range runs {
			text := rightToLeft(run)
			if i == 1 {
				text = &draw.Text{Words: shape(stack("DejaVu Sans"), run, font.Options{}), Size: 10}
			}
			x -= width(text)
			items = append(items, draw.Item{X: x, Shape: text})
		}
		s.place(paged.Body, items...)
		s.paragraph().AddContent(tag.Content(s.Leaves))
		s.Leaves++
		s.y += leading
		want += strings.Join(runs, "") + "\n"
	}
	equal(t, "text", read(t, s, ua1).Text(), want)
}
