package texmath_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath"
)

// copied returns the text that a reader would copy from a drawing.
func copied(items []draw.Item) string {
	var b strings.Builder
	for _, item := range items {
		switch shape := item.Shape.(type) {
		case *draw.Text:
			for _, w := range shape.Words {
				b.WriteString(w.Text)
			}
		case *draw.Group:
			b.WriteString(copied(shape.Items))
		}
	}
	return b.String()
}

func lineTexts(lines []texmath.Line) (texts []string, rows []int) {
	for _, l := range lines {
		texts, rows = append(texts, copied(l.Box.Items)), append(rows, l.Row)
	}
	return texts, rows
}

func TestGlyphsCopyAsSensibleText(t *testing.T) {
	for source, want := range map[string]string{
		`x_i^2 - h\alpha`:                     "xi2−hα",
		`\mathbb{R} \mathbf{v} \mathrm{d}`:    "ℝ𝐯d",
		`\left( \rule{0pt}{9em} x \right\}`:   "(x}",
		`\sqrt{\frac{a}{b}} \phantom{c} \sum`: "√ab∑",
		`\xrightarrow{abcdefgh}`:              "→abcdefgh",
	} {
		for _, family := range []string{latinModern, stix} {
			if got := copied(mustParse(t, source).Display(options(t, family))[0].Box.Items); got != want {
				t.Errorf("%s in %s: got %q, want %q", source, family, got, want)
			}
		}
	}
}

func TestInlineBreaksAfterRelationsAndOperators(t *testing.T) {
	var texts []string
	var penalties []int
	for _, p := range mustParse(t, `-a + {b + c} := d \nobreak = \nobreak e, \allowbreak f`).Inline(options(t, stix)) {
		texts, penalties = append(texts, copied(p.Box.Items)), append(penalties, p.Penalty)
	}
	if !slices.Equal(texts, []string{"−a+", "b+c:=", "d=e,", "f"}) || !slices.Equal(penalties, []int{700, 500, 0, 0}) {
		t.Errorf("got %q, %v", texts, penalties)
	}
}

func TestDisplayLines(t *testing.T) {
	for _, c := range []struct {
		source string
		width  unit.Pt
		texts  []string
		rows   []int
	}{
		{`a + b + c = d + e + f`, 70, []string{"a+b+c", "=d+e+f"}, []int{-1, 0}},
		{`\left( a, b, c, d, e, f, g, h \right)`, 55, []string{"(a,b,c,d,e,", "f,g,h)"}, []int{-1, 0}},
		{`\begin{aligned} a &= b \\ &= c \end{aligned}`, 300, []string{"a=b=c"}, []int{0}},
		{`\begin{align} a &= b \\ \intertext{so} &= c \end{align}`, 300, []string{"a=b", "so", "=c"}, []int{0, -1, 1}},
		{`\begin{multline} a \\ + b \end{multline}`, 300, []string{"a", "+b"}, []int{-1, 0}},
		{`\begin{CD} A @>f>> B \\ @VgVV @| \\ C @= D \end{CD}`, 300, []string{"A→fBg↓‖C=D"}, []int{0}},
	} {
		o := options(t, latinModern)
		o.MaxWidth = c.width
		if texts, rows := lineTexts(mustParse(t, c.source).Display(o)); !slices.Equal(texts, c.texts) || !slices.Equal(rows, c.rows) {
			t.Errorf("%s: got %q, %v", c.source, texts, rows)
		}
	}
}

func TestNarrowMeasuresLoseNothing(t *testing.T) {
	for _, r := range references(t) {
		f, o := mustParse(t, r.tex), options(t, stix)
		want := copied(join(f.Inline(o)).Items)
		for _, o.MaxWidth = range []unit.Pt{5, 30, 80} {
			checkBounds(t, f, o)
			texts, _ := lineTexts(f.Display(o))
			if inline, display := copied(join(f.Inline(o)).Items), strings.Join(texts, ""); inline != want || display != want {
				t.Errorf("%s at %v: got %q and %q, want %q", r.tex, o.MaxWidth, inline, display, want)
			}
		}
	}
}

func TestMathKernTucksInASubscript(t *testing.T) {
	o := options(t, stix)
	if kerned, boxed := join(mustParse(t, `V_a`).Inline(o)), join(mustParse(t, `{V{}}_a`).Inline(o)); kerned.Width > boxed.Width-1 {
		t.Errorf("the widths are %v with the kern and %v without", kerned.Width, boxed.Width)
	}
}

func TestMissing(t *testing.T) {
	var got []rune
	o := options(t, latinModern)
	o.OnMissing = func(r rune) { got = append(got, r) }
	mustParse(t, "x \\precapprox \U0010FFF0 \\text{\U0010FFF0}").Inline(o)
	if !slices.Equal(got, []rune{0x10FFF0}) {
		t.Errorf("got %U", got)
	}
}

func TestNewFontNeedsAMathTable(t *testing.T) {
	if _, err := texmath.NewFont(library().Stack("Source Serif 4", font.Serif, font.Style{}, "en").Primary()); err == nil {
		t.Error("a text font was taken for a maths font")
	}
}

// BenchmarkFormula measures all the work for one formula, averaged over the reference formulas.
func BenchmarkFormula(b *testing.B) {
	all, o := references(b), options(b, stix)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		f := mustParse(b, all[i%len(all)].tex)
		f.Display(o)
		f.Speech(nil)
		f.MathML(true, nil)
	}
}
