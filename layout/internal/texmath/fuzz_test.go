package texmath_test

import (
	"encoding/xml"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/layout/internal/texmath"
)

func FuzzFormula(f *testing.F) {
	for _, r := range references(f) {
		f.Add(r.tex)
	}
	for _, c := range pairs(f, "same.txt") {
		f.Add(c[0])
	}
	f.Add(strings.Join(fragments, " "))
	o := options(f, stix)
	f.Fuzz(func(t *testing.T, source string) { checkAnySource(t, source, o) })
}

// fragments are joined at random. Each @ takes another random formula.
var fragments = strings.Fields(`x 1 + = , ( ) | ' . & \\ \, \! \kern-3em \sum \int \lim \limits \dots \over \middle| \big( \big. \nobreak
	\displaystyle \scriptstyle \Huge \color{red} \notag \label{a} \tag{@} \hline é ² 字 ^{@} _{@} {@} {} \frac{@}{@} \sqrt[@]{@} \hat{@}
	\widehat{@} \underbrace{@} \overline{@} \left(@\right. \text{a~$@$} \text{} \mathbf{@} \mathop{@} \mathrel{@} \operatorname*{@} \not{@}
	\overset{@}{@} \xrightarrow[@]{@} \boxed{@} \cancel{@} \smash{@} \mathllap{@} \phantom{@} \mathchoice{@}{@}{@}{@} \textcolor{blue}{@}
	\Set{@} \intertext{$@$} \substack{@} \rule{-1em}{-1em} \begin{align}@\end{align} \begin{multline}@\end{multline}
	\begin{equation}@\end{equation} \begin{array}{|c}@\end{array} \begin{cases}@\end{cases} \begin{aligned}[t]@\end{aligned}
	\begin{eqnarray}@\end{eqnarray} \begin{CD}@\end{CD}`)

func randomFormula(r *rand.Rand, depth int) string {
	var b strings.Builder
	for range r.IntN(depth + 2) {
		for i, part := range strings.Split(fragments[r.IntN(len(fragments))], "@") {
			if i > 0 && depth > 0 {
				b.WriteString(randomFormula(r, depth-1))
			}
			b.WriteString(part + " ")
		}
	}
	return b.String()
}

func TestRandomFormulas(t *testing.T) {
	r, o := rand.New(rand.NewPCG(1, 2)), options(t, latinModern)
	for range 2000 {
		checkAnySource(t, randomFormula(r, 3), o)
	}
}

func checkAnySource(t *testing.T, source string, o texmath.Options) {
	defer func() {
		if t.Failed() {
			t.Fatalf("in %q", source)
		}
	}()
	f, err := texmath.Parse(source, new(texmath.Macros))
	if err != nil {
		if err.Offset < 0 || err.Offset > len(source) || err.Text == "" {
			t.Errorf("bad error %#v", err)
		}
		return
	}
	o.MaxWidth = 60
	checkBounds(t, f, o)
	if f.Speech(nil) == "" {
		t.Error("no speech")
	}
	var root element
	if err := xml.Unmarshal([]byte(f.MathML(false, nil)), &root); err != nil {
		t.Error(err)
	}
	root.checkArity(t)
}

type element struct {
	XMLName  xml.Name
	Children []element `xml:",any"`
}

func (e element) checkArity(t *testing.T) {
	want := len(e.Children)
	switch e.XMLName.Local {
	case "mfrac", "mroot", "msub", "msup", "munder", "mover":
		want = 2
	case "msubsup", "munderover":
		want = 3
	}
	if len(e.Children) != want {
		t.Errorf("%s has %d children", e.XMLName.Local, len(e.Children))
	}
	for _, child := range e.Children {
		child.checkArity(t)
	}
}

// checkBounds checks what Inline and Display promise.
func checkBounds(t *testing.T, f *texmath.Formula, o texmath.Options) {
	t.Helper()
	check := func(b draw.Box) {
		sum := b.Width + b.Height + b.Depth
		for _, item := range b.Items {
			sum += item.X + item.Y
		}
		if b.Width > o.MaxWidth || math.IsNaN(float64(sum)) || math.IsInf(float64(sum), 0) {
			t.Errorf("a box of %v x (%v + %v) for a measure of %v", b.Width, b.Height, b.Depth, o.MaxWidth)
		}
	}
	for _, p := range f.Inline(o) {
		check(p.Box)
	}
	lines, next := f.Display(o), 0
	for _, l := range lines {
		if check(l.Box); l.Box.Width != lines[0].Box.Width {
			t.Error("the lines differ in width")
		}
		if l.Row == next {
			next++
		} else if l.Row != -1 {
			t.Errorf("row %d is out of order", l.Row)
		}
	}
	if next != len(f.Rows()) {
		t.Errorf("%d of %d rows have a line for their number", next, len(f.Rows()))
	}
}
