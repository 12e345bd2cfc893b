package texmath_test

import (
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/layout/internal/texmath"
)

var measure = flag.Bool("lualatex", false, "measure the formulas with lualatex again, and rewrite "+referenceFile)

// referenceFile has a line for each formula: LuaLaTeX's width, height and depth in text style,
// the same in display style, and the source, with tabs between the three.
const referenceFile = "testdata/lualatex.tsv"

type reference struct {
	tex   string
	sizes [2]draw.Box
}

func references(t testing.TB) []reference {
	t.Helper()
	data, err := os.ReadFile(referenceFile)
	if err != nil {
		t.Fatal(err)
	}
	var all []reference
	for line := range strings.Lines(string(data)) {
		fields := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		r := reference{tex: fields[2]}
		for i := range r.sizes {
			if _, err := fmt.Sscan(fields[i], &r.sizes[i].Width, &r.sizes[i].Height, &r.sizes[i].Depth); err != nil {
				t.Fatalf("%s: %v", line, err)
			}
		}
		all = append(all, r)
	}
	return all
}

func TestSizesAgreeWithLuaLaTeX(t *testing.T) {
	const (
		widthTolerance  = 0.02
		heightTolerance = 1.5 // points
	)
	if *measure {
		measureAgain(t)
	}
	var worst, sum float64
	var worstCase string
	all := references(t)
	for _, r := range all {
		for i, style := range [...]string{"text", "display"} {
			o := options(t, latinModern)
			o.DisplayStyle = style == "display"
			got, want := join(mustParse(t, r.tex).Inline(o)), r.sizes[i]
			off := math.Abs(float64(got.Width/want.Width - 1))
			if sum += off; off > worst {
				worst, worstCase = off, r.tex+" in "+style+" style"
			}
			if off > widthTolerance || max(got.Height-want.Height, want.Height-got.Height, got.Depth-want.Depth, want.Depth-got.Depth) > heightTolerance {
				t.Errorf("%s in %s style: %.2f x (%.2f + %.2f), want %.2f x (%.2f + %.2f)", r.tex, style, got.Width, got.Height, got.Depth, want.Width, want.Height, want.Depth)
			}
		}
	}
	t.Logf("%d formulas; the widths differ by %.2f%% on average, and at worst by %.2f%%: %s", len(all), 50*sum/float64(len(all)), 100*worst, worstCase)
}

// join sets the pieces of an inline formula side by side.
func join(pieces []texmath.Piece) (b draw.Box) {
	for _, p := range pieces {
		for _, item := range p.Box.Items {
			item.X += b.Width
			b.Items = append(b.Items, item)
		}
		b.Width += p.Box.Width + p.After.Width
		b.Height, b.Depth = max(b.Height, p.Box.Height), max(b.Depth, p.Box.Depth)
	}
	return b
}

func measureAgain(t *testing.T) {
	source := `\documentclass[10pt]{article}\usepackage{amsmath,unicode-math}\setmathfont{latinmodern-math.otf}
\newwrite\sizes \immediate\openout\sizes=sizes.txt
\def\measure#1{\setbox0\hbox{$#1$}\immediate\write\sizes{\the\wd0 \space\the\ht0 \space\the\dp0}}
\begin{document}\makeatletter
`
	all := references(t)
	for _, r := range all {
		source += fmt.Sprintf("\\measure{%s}\\measure{\\@displaytrue\\displaystyle %[1]s}\n", r.tex)
	}
	cmd := exec.CommandContext(t.Context(), "lualatex", "-halt-on-error", "formulas.tex")
	cmd.Dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(cmd.Dir, "formulas.tex"), []byte(source+`\end{document}`), 0o644); err != nil {
		t.Fatal(err)
	}
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	data, err := os.ReadFile(filepath.Join(cmd.Dir, "sizes.txt"))
	if err != nil {
		t.Fatal(err)
	}
	sizes := strings.Split(strings.ReplaceAll(string(data), "pt", ""), "\n")
	var table []byte
	for i, r := range all {
		table = fmt.Appendf(table, "%s\t%s\t%s\n", sizes[2*i], sizes[2*i+1], r.tex)
	}
	if err := os.WriteFile(referenceFile, table, 0o644); err != nil {
		t.Fatal(err)
	}
}
