package component

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// module is the JavaScript of a page or a partial, as far as it can be read without running it.
type module struct {
	bindings  map[string]syntax.Binding
	functions map[string]syntax.Function // by the names of the tags that were looked up
	props     attr.List
	importer  *module
}

// Bind records a page's imports and constants.
func (r *Reader) Bind(bindings []syntax.Binding) {
	if r.module.bindings == nil {
		r.module.bindings = map[string]syntax.Binding{}
	}
	clear(r.module.functions)
	for _, binding := range bindings {
		r.module.bindings[binding.Name] = binding
	}
}

func (r *Reader) binding(name string) (syntax.Binding, bool) {
	for m := r.module; m != nil; m = m.importer {
		if binding, ok := m.bindings[name]; ok {
			return binding, true
		}
	}
	return syntax.Binding{}, false
}

// Address returns the path in an attribute, which in JSX may be an import or a call of require.
func (r *Reader) Address(value string) string {
	if !r.Profile.Features.Has(dialect.MDX) || !attr.IsExpression(value) {
		return strings.TrimSpace(value)
	}
	name := strings.Trim(value, "{ }")
	for _, member := range [...]string{".src", ".default"} { // where a bundler makes an object of a picture
		name = strings.TrimSuffix(name, member)
	}
	if binding, ok := r.binding(name); ok && binding.Export == "" {
		return binding.Value
	}
	return afterLoaders(syntax.FirstString(value))
}

// afterLoaders returns the path in a request such as "!!raw-loader!./a.go".
func afterLoaders(request string) string { return request[strings.LastIndexByte(request, '!')+1:] }

// openImport acts on a tag that names an imported page or drawing, and reports whether it does.
func (r *Reader) openImport(tag syntax.Tag) bool {
	binding, ok := r.binding(tag.Name)
	if !ok || !binding.Imported || binding.Export != "" {
		return false
	}
	switch strings.ToLower(path.Ext(binding.Value)) {
	case ".md", ".mdx":
		r.partial(tag, binding.Value)
	case ".svg":
		label := attr.Attr{Name: "aria-label", Value: tag.Attrs.Get("title")}
		r.Shape.TagImage(binding.Value, append(tag.Attrs, label), tag.Start)
	default:
		return false
	}
	return true
}

func (r *Reader) partial(tag syntax.Tag, name string) {
	if r.Tree.TooDeep(tag.Start) {
		return
	}
	r.imported(name, tag.Start, func(f *diag.File) {
		r.Tree.Flush()
		r.module = &module{props: tag.Attrs, importer: r.module}
		r.document(r.Includes.Expand(f, r.Includes.BodyStart(f)))
		r.module = r.module.importer
	})
}

// imported calls use with the file that an import names.
func (r *Reader) imported(name string, offset int, use func(*diag.File)) {
	at := r.In.Pos(offset)
	r.Includes.Include(at, name, []string{r.importedPath(name, at)}, "", use)
}

// importedPath returns the path from the root that an import names.
func (r *Reader) importedPath(name string, at diag.Pos) string {
	file := include.Beside(at.File, name)
	if fromSite := strings.TrimPrefix(name, "@site"); strings.HasPrefix(fromSite, "/") {
		file = path.Join(r.Options.ProjectDir, "."+fromSite)
	}
	for _, alias := range slices.Backward(r.Options.Aliases) {
		if rest, ok := strings.CutPrefix(name, alias.Prefix); ok {
			file = path.Join(alias.Dir, rest)
		}
	}
	return file
}

// expression prints the value of {…} where that needs no JavaScript engine.
func (r *Reader) expression(tag syntax.Tag) {
	code, offset := tag.Body, tag.Start
	value, known := r.evaluate(code)
	raw := r.rawImport(code)
	switch {
	case known:
		if r.Includes.Afford(r.In.Pos(offset), len(value)) {
			r.Line.Write(value, offset)
		}
	case code == "" || strings.HasPrefix(code, "/*") && strings.HasSuffix(code, "*/"):
	case raw != "":
		r.imported(raw, offset, func(f *diag.File) {
			r.Line.WriteAt(string(f.Text), diag.Pos{File: f})
		})
	default:
		const unevaluated = "a JavaScript expression is not evaluated, so its source is printed"
		r.Log.Unrun(diag.ScriptNotRun.Warningf(r.In.Pos(offset), unevaluated))
		r.Line.Write("{"+strings.Join(strings.Fields(code), " ")+"}", offset)
	}
}

// rawImport returns the file whose text a name stands for, or "".
func (r *Reader) rawImport(name string) string {
	binding, _ := r.binding(name)
	if file, isRaw := strings.CutSuffix(binding.Value, "?raw"); isRaw || strings.Contains(file, "raw-loader!") {
		return afterLoaders(file)
	}
	return ""
}

// textOf returns an argument's value, which may be a constant or the text of an imported file.
func (r *Reader) textOf(a attr.Attr) string {
	code := strings.Trim(a.Value, "{ }")
	if !attr.IsExpression(a.Value) || strings.ContainsAny(code, ":\n") && !strings.Contains(code, "`") {
		return a.Value
	}
	text, _ := r.evaluate(code)
	if file := r.rawImport(code); file != "" {
		r.imported(file, a.Offset, func(f *diag.File) { text = string(f.Text) })
	} else if !r.Includes.Afford(r.In.Pos(a.Offset), len(text)) {
		return ""
	}
	return text
}

// evaluate knows literals, constants, props and front matter.
func (r *Reader) evaluate(code string) (value string, known bool) {
	if binding, ok := r.binding(code); ok && !binding.Imported && binding.Definition == nil {
		return binding.Value, true
	}
	if name, ok := strings.CutPrefix(code, "props."); ok {
		return r.module.props.Value(name)
	}
	if object, name, _ := strings.Cut(code, "."); strings.EqualFold(object, "frontMatter") {
		value = r.FrontMatter.Get(strings.Split(name, ".")...).String()
		return value, value != ""
	}
	return syntax.Literal(code)
}
