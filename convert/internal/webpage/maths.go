package webpage

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func (r *reader) formula(n *node) {
	tex, display := n.source(), n.means(dialect.DisplayFormula) || n.attr("display") == "true"
	source := n.find(meaning(dialect.TeXSource))
	isDrawn := func(n *node) bool { return n.name == "math" || n.name == "svg" || n.name == "img" }
	switch drawn := n.find(isDrawn); {
	case source != nil:
		tex = source.source()
	case r.lent.formulas[n] != "":
		tex = r.lent.formulas[n]
	case drawn != nil && drawn.attr("alt")+drawn.attr("alttext") != "":
		tex = drawn.attr("alt") + drawn.attr("alttext")
	case drawn != nil || n.means(dialect.DrawnFormula):
		r.withoutTeX(n)
		return
	default:
		if script := n.find(named("script")); script != nil {
			tex = script.source()
		}
	}
	tex, asksDisplay := undelimited(tex)
	numbersItself := strings.Contains(tex, `\tag`) ||
		strings.HasPrefix(tex, `\begin{`) && !strings.HasPrefix(tex, `\begin{split}`)
	formula := syntax.Formula{TeX: tex, Offset: n.start}
	if number := n.find(meaning(dialect.FormulaNumber)); number != nil && !numbersItself {
		formula.TeX += `\tag{` + strings.Trim(number.words(), "()") + "}"
		formula.Attrs = attr.List{{Name: "id", Value: r.claim(n), Offset: n.start}}
	}
	if r.anchor(n); tex != "" {
		r.Shape.Formula(formula, display || asksDisplay)
	}
}

// undelimited returns a formula without the marks around it, and whether those ask for a display.
func undelimited(tex string) (string, bool) {
	tex = strings.TrimSpace(tex)
	for i, marks := range [...][2]string{{`\[`, `\]`}, {"$$", "$$"}, {`\(`, `\)`}, {"$", "$"}} {
		rest, opens := strings.CutPrefix(tex, marks[0])
		if inside, closes := strings.CutSuffix(rest, marks[1]); opens && closes {
			return strings.TrimSpace(inside), i < 2
		}
	}
	return tex, false
}

// withoutTeX adds a formula as the site has drawn it, or else its characters.
func (r *reader) withoutTeX(n *node) {
	characters := n.words()
	if mathML := n.find(named("math")); mathML != nil {
		characters = mathML.words()
	}
	if svg := n.find(named("svg")); svg != nil {
		image := r.picture(svg)
		image.Alt, image.Decorative = characters, characters == ""
		r.Line.Add(image)
		return
	}
	const text = "a formula has no TeX source in the HTML, so only its characters are printed"
	r.Log.Once(diag.BadFormula.Warningf(r.In.Pos(n.start), text).WithHint("have the site keep the TeX, as KaTeX does"))
	r.Line.Write(characters, n.start)
}
