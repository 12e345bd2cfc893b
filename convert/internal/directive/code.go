package directive

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func (r *Reader) language(u *use) string {
	if fixed, ok := strings.CutPrefix(string(u.Lang), "="); ok {
		return fixed
	}
	name, _, _ := strings.Cut(u.args.Get(dialect.Argument, "language"), " ")
	if u.Does == dialect.Cell {
		name = cmp.Or(name, r.FrontMatter.Get("kernelspec", "language").String(), "python")
	}
	if strings.HasPrefix(name, "ipython") {
		return "python"
	}
	return name
}

// code adds a listing. One with a label and a caption is numbered, since the text may refer to it.
func (r *Reader) code(u *use, text, language string) {
	if text == "" && language == "mermaid" && u.Argument.Value != "" {
		r.insertCode(u, u.Argument.Value, language)
		return
	}
	if u.Options.Has("dedent") && u.Does != dialect.InsertCode {
		text = fence.Dedent(text)
	}
	code := &doc.Code{BlockNode: r.Tree.BlockAt(u.offset), Lang: language, Text: text, From: u.inserted}
	var options attr.List
	for _, a := range u.Options {
		switch a.Name {
		case "lineno-start":
			options = append(options, attr.Attr{Name: "linenos", Value: a.Value})
		case "linenos", "number-lines", "emphasize-lines", "filename":
			options = append(options, a)
		case "alt":
			code.Alt = a.Value
		}
	}
	fence.Configure(code, options)
	if caption := r.phrase(u.Options.First("caption")); u.label() != "" || language == "mermaid" {
		code.Caption = caption
	} else if caption != nil {
		code.Title = doc.PlainText(caption)
	}
	r.Shape.PutCode(code, attr.List{{Name: "id", Value: u.label()}})
}

// cell adds the code of a text notebook, which stores no outputs.
func (r *Reader) cell(u *use) {
	content := r.content(u)
	for strings.HasPrefix(content, "#|") {
		var option string
		option, content, _ = strings.Cut(content[len("#|"):], "\n")
		name, value, _ := strings.Cut(option, ":")
		u.Options = append(u.Options, attr.Attr{Name: strings.TrimSpace(name), Value: strings.TrimSpace(value), Offset: u.offset})
	}
	tags := strings.ReplaceAll(u.Options.Get("tags"), "_", "-")
	if strings.Contains(tags, "remove-cell") {
		r.anchor(u.label(), u.offset)
		return
	}
	if !strings.Contains(tags, "remove-output") {
		r.Log.Unrun(diag.ScriptNotRun.Warningf(r.In.Pos(u.offset), "code cells are not run, so their outputs are not in the PDF").
			WithHint("the outputs that a .ipynb file has stored are printed"))
	}
	switch file := u.Options.Get("load"); {
	case strings.Contains(tags, "remove-input"):
		r.anchor(u.label(), u.offset)
		r.paragraph(r.phrase(u.Options.First("caption")))
	case file != "":
		r.insertCode(u, file, r.language(u))
	case content != "":
		r.code(u, content, r.language(u))
	}
}

func (r *Reader) insertCode(u *use, name, language string) {
	r.Includes.Select(r.In.Pos(u.offset), name, u.Options, true, func(s include.Selection) {
		if u.Options.Has("lineno-match") {
			u.Options = append(u.Options, attr.Attr{Name: "lineno-start", Value: strconv.Itoa(s.FirstLine())})
		}
		if caption, ok := u.Options.Lookup("caption"); ok && caption.Value == "" {
			u.Options = append(u.Options, attr.Attr{Name: "filename", Value: name})
		}
		text := strings.Trim(u.Options.Get("prepend")+"\n"+s.Code()+"\n"+u.Options.Get("append"), "\n")
		if text != "" {
			u.inserted = s.Ranges()
			r.code(u, text, cmp.Or(language, strings.TrimPrefix(path.Ext(name), ".")))
		}
	})
}

func (r *Reader) insert(u *use) {
	name := u.Argument.Value
	if suffix := path.Ext(name); dialect.Words(".rst .tex .ipynb").Has(suffix) {
		const text = "included %s files are not read, so their source is printed"
		r.Log.Unrun(diag.BadInclude.Warningf(r.In.Pos(u.offset), text, suffix))
		r.insertCode(u, name, "")
		return
	}
	levels, _ := strconv.Atoi(u.Options.Get("heading-offset"))
	f := r.Tree.Open("", u.offset, func(f *tree.Frame, body []doc.Block) {
		const deepest = 6
		for _, block := range body {
			if h, ok := block.(*doc.Heading); ok {
				h.Level = min(max(h.Level+levels, 1), deepest)
			}
		}
		r.Tree.Unwrap(f, body)
	})
	r.Tree.Within(f, func() {
		r.Includes.Select(r.In.Pos(u.offset), name, u.Options, false, func(s include.Selection) { r.document(s.Markdown()) })
	})
}

// maths displays a formula. Blank lines part several, and a line break aligns at the ampersands.
func (r *Reader) maths(u *use) {
	formulas := strings.Split(strings.TrimSpace(u.Argument.Value+"\n"+r.content(u)), "\n\n")
	if tex := strings.Join(formulas, "\n"); strings.Contains(tex, `\begin{`) || strings.Contains(tex, `\\`) {
		formulas = []string{tex}
	}
	formulas = slices.DeleteFunc(formulas, func(tex string) bool { return strings.TrimSpace(tex) == "" })
	label := u.label()
	if r.labels[label] { // equations have names of their own
		label = doc.EquationPrefix + label
	}
	for i, tex := range formulas {
		formula := syntax.Formula{TeX: strings.TrimSpace(tex), Offset: r.contentOffset(u)}
		if i == len(formulas)-1 {
			formula.Attrs = attr.List{{Name: "id", Value: label}}
		}
		r.Shape.Equation(formula)
	}
}

// Macros defines those of TeX that the front matter has under "math".
func (r *Reader) Macros() {
	if !r.Profile.Features.Has(dialect.Roles) {
		return
	}
	for _, macro := range r.FrontMatter.Get("math").Entries() {
		body := cmp.Or(macro.Value.Get("macro"), macro.Value).Text
		parameters := ""
		for n := '1'; n <= '9' && strings.Contains(body, "#"+string(n)); n++ {
			parameters += "#" + string(n)
		}
		if strings.HasPrefix(macro.Key, `\`) {
			node := doc.BlockNode{Node: doc.Node{Pos: macro.Pos}}
			r.Tree.Put(&doc.Equation{BlockNode: node, TeX: `\def` + macro.Key + parameters + "{" + body + "}"})
		}
	}
}
