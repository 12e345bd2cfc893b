package convert

import (
	"cmp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/cell"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
)

// body returns the text of a page from an offset on or, if they are kept, that text with the results of its cells.
func (w *walker) body(f *diag.File, start int) include.Text {
	if w.Profile.Features.Has(dialect.Cells) {
		if frozen := cell.Frozen(f, w.Options, w.Log); frozen != nil {
			f, start = frozen, frontmatter.Read(frozen, w.Profile).BodyStart
		}
	}
	return w.Includes.ExpandPage(f, start)
}

// attributesOf returns those of a div, with its name as the first class.
func attributesOf(n *syntax.Container) attr.List {
	return slices.Concat(attr.List{{Name: "class", Value: n.Name, Offset: n.Pos()}}, n.Attrs)
}

// isForPaper reports whether Quarto would show in a PDF what has some attributes, and says so if not.
func (w *walker) isForPaper(attrs attr.List, offset int) bool {
	visible, hidden := attrs.HasClass("content-visible"), attrs.HasClass("content-hidden")
	if !visible && !hidden || !w.Profile.Features.Has(dialect.Cells) {
		return true
	}
	holds, named := true, ""
	for _, a := range attrs {
		if when, subject, _ := strings.Cut(a.Name, "-"); when == "when" || when == "unless" {
			holds = holds && w.holds(subject, a.Value) == (when == "when")
			named = cmp.Or(named, a.Value)
		}
	}
	if holds != visible && named != "" && !dialect.Words("pdf latex").Has(named) {
		w.LeaveOut(named, offset)
	}
	return holds == visible
}

func (w *walker) holds(subject, value string) bool {
	switch subject {
	case "format":
		return value == "pdf" || value == "latex"
	case "profile":
		return w.Options.Cascade.Get("profile", "default").String() == value
	case "meta":
		keys := strings.Split(value, ".")
		on, _ := cmp.Or(w.FrontMatter.Get(keys...), w.Options.Cascade.Get(keys...)).Bool()
		return on
	}
	return false
}

// theorems pairs the start of an ID with its environment.
const theorems dialect.Words = "thm=theorem lem=lemma cor=corollary prp=proposition cnj=numbered-conjecture def=definition " +
	"exm=example exr=numbered-exercise sol=numbered-solution rem=remark alg=numbered-algorithm"

func theoremOf(id string) string {
	for pair := range theorems.All() {
		if prefix, name, _ := strings.Cut(pair, "="); strings.HasPrefix(id, prefix+"-") {
			return name
		}
	}
	return ""
}

// quartoDiv adds a div to which Quarto gives a meaning of its own, and reports whether it is one.
func (w *walker) quartoDiv(n *syntax.Container) bool {
	attrs := attributesOf(n)
	name := cmp.Or(theoremOf(attrs.Get("id")), w.containerName(n))
	for _, class := range attrs.Classes() {
		if kind, ok := strings.CutPrefix(class, "callout-"); ok && w.Shape.IsCallout(kind) {
			name = kind
		}
	}
	switch {
	case !w.isForPaper(attrs, n.Pos()), attrs.HasClass("dark-content"):
	case attrs.HasClass("hidden"):
		w.definitionsIn(n)
	case attrs.HasClass("panel-tabset"):
		w.tabset(n)
	case attrs.HasClass("cell-output-stdout", "cell-output-stderr", "cell-output-error", "cell-output-display"):
		w.cellOutput(n)
	case w.Shape.IsCallout(name), name == "callout":
		w.titledDiv(n, w.Shape.Callout(strings.TrimPrefix(name, "callout"), nil, w.In.At(n.Pos())))
	case w.Profile.Features.Has(dialect.ChunkLabels) && w.labelledTheorem(n, name):
	case name == "solution":
		w.titledDiv(n, &doc.Env{Name: "numbered-solution"})
	case name == "proof", name == "remark", theoremOf(attrs.Get("id")) != "":
		w.titledDiv(n, &doc.Env{Name: name})
	default:
		return false
	}
	return true
}

// definitionsIn keeps of a hidden div the formulas that define macros, which is what most are for.
func (w *walker) definitionsIn(n ast.Node) {
	for child := range n.Children() {
		if d, ok := child.(*syntax.Display); ok && (strings.HasPrefix(d.TeX, `\def`) || strings.Contains(d.TeX, `newcommand`)) {
			w.Shape.Equation(d.Formula)
		}
	}
}

// titledDiv adds a callout or a theorem, whose title may be the heading that it starts with.
func (w *walker) titledDiv(n *syntax.Container, env *doc.Env) {
	title, id := w.containerTitle(n), n.Attrs.Get("id")
	if h, ok := n.FirstChild().(*ast.Heading); ok && title == nil {
		var attrs attr.List
		title, attrs = w.Tree.Phrase(func() { w.leaf(h) })
		id = cmp.Or(id, attrs.Get("id"))
		n.RemoveChild(h)
	}
	if title != nil {
		env.Title = title
	}
	f := w.Shape.OpenEnv("", n.Pos(), env)
	f.Node.ID = id
	w.Shape.SetLang(f, n.Attrs)
	w.Tree.Within(f, func() { w.children(n) })
}

// tabset makes a tab of each heading of the first one's level, and of the blocks after it.
func (w *walker) tabset(n *syntax.Container) {
	level := 0
	var tab *syntax.Container
	for _, child := range slices.Collect(n.Children()) {
		if h, ok := child.(*ast.Heading); ok && (level == 0 || h.Level <= level) {
			level, tab = h.Level, syntax.NewTab(h)
			n.InsertBefore(h, tab)
			n.RemoveChild(h)
		} else if tab != nil {
			n.RemoveChild(child)
			tab.AppendChild(child)
		}
	}
	f := w.Tree.OpenPlain("", n.Pos())
	f.Node.ID = n.Attrs.Get("id")
	w.Tree.Within(f, func() { w.children(n) })
}

// cellOutput sets what a cell printed when it was run apart from its code.
func (w *walker) cellOutput(n *syntax.Container) {
	f := w.Tree.Open("", n.Pos(), func(f *tree.Frame, body []doc.Block) {
		for _, block := range body {
			if code, ok := block.(*doc.Code); ok && code.Lang == "" {
				code.Env = "verbatim-output"
				code.Text = strings.Trim(code.Text, "\n")
			}
		}
		w.Tree.Unwrap(f, body)
	})
	f.Node.ID = n.Attrs.Get("id")
	w.Tree.Within(f, func() { w.children(n) })
}

// cellOrRaw adds a fence that is a cell or is meant for another format, and reports whether it is one.
func (w *walker) cellOrRaw(code *doc.Code, info string, attrs attr.List, offset int) bool {
	if format, isRaw := strings.CutPrefix(info, "{="); isRaw && w.Profile.Features.Has(dialect.PandocText) {
		w.LeaveOut(strings.TrimSuffix(format, "}"), offset)
		return true
	}
	if !w.Profile.Features.Has(dialect.Cells) {
		return false
	}
	if language, header, ok := cell.Header(info); ok && language != "mermaid" {
		w.cells.Add(language, header, code.Text, offset)
		return true
	}
	// Doubled braces show a cell, and keep it from being run.
	if shown, ok := strings.CutPrefix(info, "{{"); ok {
		code.Lang, code.Text = "markdown", "```{"+strings.TrimSuffix(shown, "}")+"\n"+code.Text+"\n```"
	}
	for row := range strings.Lines(code.Text) {
		if fence, rest, ok := strings.Cut(row, "```{{"); ok && strings.Trim(fence, "` ") == "" {
			code.Text = strings.Replace(code.Text, row, fence+"```{"+strings.Replace(rest, "}}", "}", 1), 1)
		}
	}
	return shape.IsHidden(attrs)
}
