package tex

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// structure reads the commands that make blocks.
func (r *Reader) structure(u use) bool {
	switch u.command {
	case "begin":
		r.environment(u)
	case "end":
		r.Tree.CloseTag(frameTag(u.key()))
	case "newpage", "clearpage", "cleardoublepage", "pagebreak":
		u.option()
		r.Shape.PageBreak(u.start)
	case "chapter", "section":
		r.heading(u, 1)
	case "subsection":
		r.heading(u, 2)
	case "subsubsection":
		r.heading(u, 3)
	case "paragraph":
		r.heading(u, 4)
	case "includegraphics":
		r.picture(u)
	case "caption", "subcaption", "captionof":
		r.caption(u)
	case "subfloat", "subfigure":
		caption := u.option()
		r.floating(u.start, func(f *float) {
			f.caption = r.phrase(caption)
			r.run(u.argument())
		})
	case "input", "include", "includepdf", "lstinputlisting", "verbatiminput", "bibliography", "addbibresource":
		u.option()
		const text = `the file %q that \%s names is not read`
		r.Log.Unrun(diag.BadInclude.Warningf(r.In.Pos(u.start), text, u.key(), u.command).WithHint("%s", fileHint(u.command)))
	default:
		return false
	}
	return true
}

func fileHint(command string) string {
	switch command {
	case "bibliography", "addbibresource":
		return "name it in the setting bibliography"
	case "includepdf":
		return "a page of a PDF can be an image: ![](file.pdf){page=1}"
	}
	return "put its content in the page"
}

func (r *Reader) heading(u use, level int) {
	u.option()
	var attrs attr.List
	if u.starred {
		attrs = attr.List{{Name: "class", Value: "unnumbered unlisted"}}
	}
	title := u.argument()
	r.Tree.Within(r.Shape.OpenHeading("", u.start, level, attrs), func() { r.run(title) })
}

func (r *Reader) picture(u use) {
	options := u.option()
	var attrs attr.List
	for _, key := range [...]string{"width", "height", "page", "alt"} {
		if value := options.value(key); value.text != "" {
			attrs = append(attrs, attr.Attr{Name: key, Value: shape.Length(value.word()), Offset: value.offset})
		}
	}
	r.Shape.AddPicture(shape.Picture{Image: &doc.Image{Node: r.In.At(u.start), Source: u.key()}, Attrs: attrs})
}

// float is a figure or a table that is being read.
type float struct {
	id      string
	caption []doc.Inline
	short   []doc.Inline
	wide    bool
	place   doc.Float
	side    doc.Side
	width   unit.Length
}

// readSide reads the arguments of wrapfigure. A picture that is measured by the page gives the width itself.
func (f *float) readSide(arguments *input) {
	f.side = doc.RightSide
	if strings.ContainsAny(arguments.key(), "lLiI") {
		f.side = doc.LeftSide
	}
	arguments.option()
	if width, _ := shape.ParseLength(arguments.key()); !strings.Contains(arguments.text, `\textwidth`) {
		f.width = width
	}
}

func (r *Reader) caption(u use) {
	if u.command == "captionof" {
		u.argument()
	}
	short := u.option()
	if r.float == nil {
		r.paragraph()
		r.run(u.argument())
		r.paragraph()
		return
	}
	r.float.short = r.phrase(short)
	r.float.caption = append(r.float.caption, r.phrase(u.argument())...)
}

// floating makes a figure of what fill adds. If that is one table, the caption is the table's.
func (r *Reader) floating(offset int, fill func(*float)) {
	outer, own := r.float, &float{}
	frame := r.Tree.Open("", offset, func(f *tree.Frame, body []doc.Block) {
		if len(body) == 1 {
			if centred, ok := body[0].(*doc.Env); ok && centred.Name == "center" {
				body = centred.Body
			}
		}
		f.Node.ID = own.id
		i := slices.IndexFunc(body, func(b doc.Block) bool { _, ok := b.(*doc.Table); return ok })
		switch {
		case i >= 0 && body[i].(*doc.Table).Caption == nil:
			table := body[i].(*doc.Table)
			table.ID, table.Caption, table.Wide = cmp.Or(own.id, table.ID), own.caption, own.wide
			table.ShortCaption = own.short
			r.Tree.Put(body...)
		case len(body) > 0 || own.caption != nil:
			figure := &doc.Figure{BlockNode: f.Node, Body: body, Caption: own.caption, ShortCaption: own.short, Wide: own.wide}
			figure.Side, figure.Width, figure.Float = own.side, own.width, own.place
			r.Tree.Put(figure)
		}
	})
	frame.Mode |= tree.NoFigures
	r.float = own
	r.Tree.Within(frame, func() { fill(own) })
	r.float = outer
}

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
	if r.Tree.TooDeep(u.start) || r.openEnvironment(u, written, name) {
		return
	}
	body, closed := u.body(written)
	if !closed {
		const text = `\begin{%s} has no \end{%[1]s} in the same piece of TeX`
		r.Log.Once(diag.UnclosedMarkup.Warningf(r.In.Pos(u.start), text, written))
	}
	switch {
	case mathsEnvironments.Has(name):
		r.Shape.Formula(syntax.Formula{TeX: `\begin{` + written + "}" + body.text + `\end{` + written + "}", Offset: u.start}, true)
	case floatEnvironments.Has(name), name == "subfigure", name == "subtable", name == "wrapfigure":
		where := body.option()
		r.floating(u.start, func(f *float) {
			f.wide = starred
			if strings.Contains(where.text, "H") {
				f.place = doc.Fixed
			}
			if name == "wrapfigure" {
				f.readSide(&body)
			} else if !floatEnvironments.Has(name) {
				body.argument()
			}
			r.run(body)
		})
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
		r.Log.Unrun(diag.RawMarkup.Warningf(code.Pos, text, name).WithHint("save it as a PDF or an SVG, and use that as an image"))
		code.Lang = "latex"
	}
	code.Text = strings.TrimRight(strings.TrimLeft(body.text, "\n"), " \n")
	r.Tree.Put(code)
}

func (r *Reader) list(name string, body input) {
	options := body.option()
	items := body.split(`\item`)
	r.run(items[0])
	frame := r.Shape.OpenList("", body.offset, &doc.Env{Name: name, Tight: true})
	if start := options.value("start"); name == "enumerate" {
		if _, err := strconv.Atoi(start.word()); err == nil {
			frame.Node.Keys = []doc.Key{{Name: "start", Value: start.word(), Pos: frame.Node.Pos}}
		}
	}
	r.Tree.Within(frame, func() {
		for _, in := range items[1:] {
			item := &doc.Item{Label: r.phrase(in.option())}
			r.Tree.Within(r.Shape.OpenItem("", in.offset, item), func() { r.run(in) })
		}
	})
}
