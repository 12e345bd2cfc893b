package texmath_test

import (
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/layout/internal/texmath"
)

// pairs reads a file of two-line cases with blank lines between them.
func pairs(t testing.TB, name string) [][2]string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	var all [][2]string
	for block := range strings.SplitSeq(strings.TrimSpace(strings.ReplaceAll(string(data), "\r", "")), "\n\n") {
		first, second, _ := strings.Cut(block, "\n")
		all = append(all, [2]string{first, second})
	}
	return all
}

func TestSpellingsOfOneFormulaAreSetAlike(t *testing.T) {
	o := options(t, stix)
	for _, c := range pairs(t, "same.txt") {
		if a, b := mustParse(t, c[0]).Display(o), mustParse(t, c[1]).Display(o); !reflect.DeepEqual(a, b) {
			t.Errorf("%s is not set as %s is", c[0], c[1])
		}
	}
}

func TestSpeech(t *testing.T) {
	for _, c := range pairs(t, "speech.txt") {
		if got := mustParse(t, c[0]).Speech(nil); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestMathML(t *testing.T) {
	for _, c := range pairs(t, "mathml.txt") {
		want := `<math xmlns="http://www.w3.org/1998/Math/MathML" display="block">` + c[1] + "</math>"
		if got := mustParse(t, c[0]).MathML(true, nil); got != want {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, want)
		}
	}
}

func TestErrorsSayWhatAndWhere(t *testing.T) {
	// The error is expected at the ▸.
	for source, want := range map[string]string{
		`a + ▸\nosuch b`:                    `unknown command \nosuch`,
		`\frac{a}▸{b`:                       "{ is never closed",
		`a▸} b`:                             "} closes nothing",
		`x^2▸^3`:                            "a second superscript",
		`x▸_`:                               "_ lacks an argument",
		`▸\frac a`:                          `\frac lacks an argument`,
		`a ▸\left( b`:                       `\left has no \right`,
		`a ▸\right)`:                        `\right has no \left`,
		`▸\left x \right)`:                  "needs a delimiter",
		`▸\begin{tikzcd}\end{tikzcd}`:       "unknown environment tikzcd",
		`▸\begin{matrix} a`:                 `has no \end`,
		`\begin{matrix} a ▸\end{cases}`:     "does not match",
		`\begin{array}{c▸x} a \end{array}`:  "x is not a column",
		`\frac{a ▸& b}{c}`:                  "& is out of place",
		`▸\color{nosuch} a`:                 "unknown colour",
		`▸\hspace{3} a`:                     "needs a length",
		`a \tag1 ▸\tag2`:                    `a second \tag`,
		`\text{a ▸$b}`:                      "$ is never closed",
		`▸\sideset{x}{}\sum`:                "only scripts",
		`\def\a{\nosuch} b ▸\a`:             "unknown command",
		`\def\a{\a} ▸\a`:                    "expands too far",
		`\def\a#1{\a{#1#1}} ▸\a x`:          "expands too far",
		strings.Repeat("{", 99) + "▸{":      "nested more than",
		"▸" + strings.Repeat("x", 100_001):  "longer than",
		"▸" + strings.Repeat("a & ", 1_000): "at most 100 columns",
	} {
		before, after, _ := strings.Cut(source, "▸")
		if _, err := texmath.Parse(before+after, new(texmath.Macros)); err == nil || err.Offset != len(before) || !strings.Contains(err.Text, want) {
			t.Errorf("%.60s: got %#v, want %q at %d", source, err, want, len(before))
		}
	}
}

func TestEveryKindOfNestingIsBounded(t *testing.T) {
	for _, opener := range []string{`{`, `\sqrt`, `\sqrt[{`, `x^{`, `\left(`, `\not`, `\mathbf`, `\text{`, `\text{$`, `\begin{matrix}`, `\textcolor{red}`, "\u0302"} {
		source := strings.Repeat(opener, 500)
		if opener == `\sqrt[{` {
			source += strings.Repeat("}]x", 500)
		}
		if _, err := texmath.Parse(source, new(texmath.Macros)); err == nil || !strings.Contains(err.Text, "nested more than") {
			t.Errorf("%s: %v", opener, err)
		}
	}
}

func TestExpansionIsBoundedAcrossADocument(t *testing.T) {
	var m texmath.Macros
	if err := m.Define("big", strings.Repeat(`\relax`, 50_000)); err != nil {
		t.Fatal(err)
	}
	for range 100 {
		if _, err := texmath.Parse(`\big`, &m); err != nil {
			return
		}
	}
	t.Error("400 bytes of source expanded to five million tokens")
}

func TestMacrosLastForTheDocument(t *testing.T) {
	var m texmath.Macros
	if err := m.Define(`\half`, `\frac{#1}{2}`); err != nil {
		t.Fatal(err)
	}
	for name, body := range map[string]string{"a1": "x", "": "x", "open": "{", "closed": "}{"} {
		if m.Define(name, body) == nil {
			t.Errorf("Define(%q, %q) succeeded", name, body)
		}
	}
	if f, err := texmath.Parse(`\newcommand\y{\half y}`, &m); err != nil || !f.Empty() {
		t.Fatalf("a definition gives %v, %v", f, err)
	}
	if f, err := texmath.Parse(`\y`, &m); err != nil || f.Speech(nil) != "y over 2" {
		t.Errorf("got %v, %v", f, err)
	}
}

func TestRows(t *testing.T) {
	type rows = []texmath.Row
	for source, want := range map[string]rows{
		`a`:                       {{}},
		`a \label{x} \tag*{$A'$}`: {{Label: "x", Tag: "A′", BareTag: true}},
		`\begin{equation} \begin{split} a \\ b \end{split} \label{eq:a_1} \end{equation}`: {{Label: "eq:a_1", Numbered: true}},
		`\begin{equation*} a \end{equation*}`:                                             {{}},
		`\begin{align} a \label{x} \\ b \notag \\ c \tag{3} \\ \end{align}.`:              {{Label: "x", Numbered: true}, {}, {Tag: "3", Numbered: true}},
		`\begin{gather*} a \\ b \tag{i} \end{gather*}`:                                    {{}, {Tag: "i"}},
		`\begin{multline} a \\ b \end{multline}`:                                          {{Numbered: true}},
		`x = \begin{align*} a \\ b \end{align*}`:                                          {{}},
	} {
		if got := mustParse(t, source).Rows(); !slices.Equal(got, want) {
			t.Errorf("%s: got %+v, want %+v", source, got, want)
		}
	}
}

func TestReferences(t *testing.T) {
	if ref, ok := mustParse(t, ` \eqref{a}`).OnlyRef(); !ok || ref != (texmath.Ref{Label: "a", Offset: 1, Parens: true}) {
		t.Errorf("got %+v, %t", ref, ok)
	}
	f, o := mustParse(t, `x \text{by \eqref{a}} \ref{b}`), options(t, stix)
	if _, only := f.OnlyRef(); only || len(f.Refs()) != 2 {
		t.Errorf("got %+v, %t", f.Refs(), only)
	}
	o.Refs = map[string]string{"a": "7"}
	if got := copied(join(f.Inline(o)).Items); got != "xby (7)??" {
		t.Errorf("got %q", got)
	}
}
