package tex

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func frameTag(environment string) string { return `\` + environment }

// The environments that are read in one way each.
const (
	mathsEnvironments dialect.Words = "equation align alignat flalign gather multline eqnarray displaymath"
	themeEnvironments dialect.Words = "center flushleft flushright quote quotation landscape abstract theorem lemma " +
		"corollary proposition definition example remark proof"
	plainEnvironments dialect.Words = "document titlepage samepage sloppypar singlespace onehalfspace doublespace tiny " +
		"scriptsize footnotesize small normalsize large Large LARGE huge Huge threeparttable ThreePartTable verse acronym"
	sizedEnvironments dialect.Words = "minipage multicols spacing adjustbox otherlanguage"
	floatEnvironments dialect.Words = "figure table sidewaysfigure sidewaystable marginfigure margintable"
)

func (r *Reader) environment(u use) {
	written := u.key()
	name, starred := strings.CutSuffix(written, "*")
	if r.Tree.TooDeep(u.start) || r.captionedBox(u, written) || r.openEnvironment(u, written, name) {
		return
	}
	body, closed := u.body(written)
	if !closed {
		const text = `\begin{%s} has no \end{%[1]s} in the same piece of TeX`
		r.Log.Once(diag.UnclosedMarkup.Warningf(r.In.Pos(u.start), text, written))
	}
	switch {
	case mathsEnvironments.Has(name):
		whole := `\begin{` + written + "}" + body.text + `\end{` + written + "}"
		r.Shape.Formula(syntax.Formula{TeX: whole, Offset: u.start}, true)
	case floatEnvironments.Has(name), name == "subfigure", name == "subtable", name == "wrapfigure":
		r.floatEnvironment(u, name, starred, body)
	case name == "longtable":
		r.floating(u.start, func(*float) { r.table(written, body) })
	case name == "itemize", name == "enumerate", name == "description":
		r.list(name, body)
	case name == "tablenotes":
		r.list("description", body)
	case isTable(name):
		r.table(written, body)
	case name != "comment":
		r.verbatim(name, body)
	}
}

// openEnvironment starts one that needs nothing but its content, which may be Markdown between two pieces
// of TeX. It reports whether it is such an environment.
func (r *Reader) openEnvironment(u use, written, name string) bool {
	switch {
	case themeEnvironments.Has(name):
		env := &doc.Env{Name: name}
		if strings.HasPrefix(u.text, "[") {
			env.Title = r.phrase(u.option())
		}
		r.Shape.OpenEnv(frameTag(written), u.start, env)
		return true
	case name == "appendices":
		r.Tree.Put(&doc.Division{BlockNode: r.Tree.BlockAt(u.start), Matter: doc.Appendices})
	case sizedEnvironments.Has(name):
		u.option()
		u.option()
		u.skipArguments(1)
	case plainEnvironments.Has(name):
		u.option()
	case isCaptured(name):
		return false
	default:
		const text = "the TeX environment %q is not known, so only the words in it are printed"
		r.Log.Once(diag.RawMarkup.Warningf(r.In.Pos(u.start), text, written).WithHint("write it as a div: ::: %s", name))
	}
	r.paragraph()
	return true
}

// isCaptured reports whether an environment's content must be at hand as a whole.
func isCaptured(name string) bool {
	const others dialect.Words = "subfigure subtable wrapfigure longtable itemize enumerate description tablenotes comment"
	return mathsEnvironments.Has(name) || floatEnvironments.Has(name) || others.Has(name) || isTable(name) ||
		codeEnvironments.Has(name) || programEnvironments.Has(name)
}

const (
	codeEnvironments dialect.Words = "verbatim Verbatim lstlisting minted alltt"
	// programEnvironments hold instructions, whose words alone would say nothing.
	programEnvironments dialect.Words = "tikzpicture tikzcd circuitikz picture pspicture forest algorithmic algorithm"
)

func (r *Reader) verbatim(name string, body input) {
	code := &doc.Code{BlockNode: r.Tree.BlockAt(body.offset)}
	if strings.HasPrefix(body.text, "[") && codeEnvironments.Has(name) {
		options := body.option()
		language, label := options.value("language"), options.value("label")
		code.Lang, code.ID, code.Caption = strings.ToLower(language.word()), label.word(), r.phrase(options.value("caption"))
	}
	if name == "minted" {
		code.Lang = body.key()
	}
	if programEnvironments.Has(name) {
		const text = "the TeX environment %q needs LaTeX, so its source is printed"
		r.Log.Unrun(diag.RawMarkup.Warningf(code.Pos, text, name).
			WithHint("save it as a PDF or an SVG, and use that as an image"))
		code.Lang = "latex"
	}
	code.Text = strings.TrimRight(strings.TrimLeft(body.text, "\n"), " \n")
	r.Tree.Put(code)
}

func (r *Reader) list(name string, body input) {
	options := body.option()
	body = body.withoutComments()
	items := body.split(`\item`)
	r.run(items[0])
	frame := r.Shape.OpenList("", body.offset, &doc.Env{Name: name, Tight: true})
	if name == "enumerate" {
		frame.Node.Keys = numberingKeys(options, frame.Node.Pos)
	}
	r.Tree.Within(frame, func() {
		for _, in := range items[1:] {
			item := &doc.Item{Label: r.phrase(in.option())}
			r.Tree.Within(r.Shape.OpenItem("", in.offset, item), func() { r.run(in) })
		}
	})
}

// numberingKeys reads the options of enumitem, as in [label=(\alph*), start=3], or the package enumerate's [(a)].
func numberingKeys(options input, at diag.Pos) (keys []doc.Key) {
	start, label := options.value("start"), options.value("label")
	if _, err := strconv.Atoi(start.word()); err == nil {
		keys = append(keys, doc.Key{Name: "start", Value: start.word(), Pos: at})
	}
	numerals := strings.NewReplacer(`\arabic*`, "1", `\alph*`, "a", `\Alph*`, "A", `\roman*`, "i", `\Roman*`, "I")
	pattern := numerals.Replace(cmp.Or(label.word(), options.word()))
	if dialect.Words("1 a A i I").Has(strings.Trim(pattern, "().:")) {
		keys = append(keys, doc.Key{Name: "item-label", Value: pattern, Pos: at})
	}
	return keys
}
