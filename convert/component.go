package convert

import (
	"cmp"
	"path"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// bind records a page's imports and constants. They outlive a fence that was unwrapped.
func (b *builder) bind(bindings []syntax.Binding) {
	s := b.source
	for s.outer != nil && s.outer.Pos(0).File == s.Pos(0).File {
		s = s.outer
	}
	if s.bindings == nil {
		s.bindings = map[string]syntax.Binding{}
	}
	for _, binding := range bindings {
		s.bindings[binding.Name] = binding
	}
}

func (b *builder) binding(name string) (syntax.Binding, bool) {
	for s := b.source; s != nil; s = s.outer {
		if binding, ok := s.bindings[name]; ok {
			return binding, true
		}
	}
	return syntax.Binding{}, false
}

// address returns the path in an attribute, which in JSX may be an import or a call of require.
func (b *builder) address(value string) string {
	if !b.features.Has(syntax.MDX) || !isExpression(value) {
		return strings.TrimSpace(value)
	}
	if binding, ok := b.binding(strings.Trim(value, "{ }")); ok {
		return binding.Value
	}
	source := syntax.FirstString(value)
	return source[strings.LastIndexByte(source, '!')+1:] // after webpack's loaders
}

// component acts on the opening tag of one of Docusaurus's components, or of a page's import.
func (b *builder) component(tag syntax.Tag) {
	attrs, offset := tag.Attrs, tag.Start
	if binding, ok := b.binding(tag.Name); ok && binding.Imported {
		switch strings.ToLower(path.Ext(binding.Value)) {
		case ".md", ".mdx":
			b.partial(tag, binding.Value)
			return
		case ".svg":
			b.tagImage(binding.Value, append(attrs, attr.Attr{Name: "aria-label", Value: attrs.Get("title")}), offset)
			return
		}
	}
	if b.tooDeep(offset) {
		return
	}
	switch tag.Name {
	case "Fragment", "TOCInline", "DocCardList": // the last two repeat the book's own contents
	case "Head":
		b.hide(tag)
	case "Tabs":
		b.open(tag.Name, offset, b.unwrap).attrs = attrs
	case "TabItem":
		label := literalAttrs(attrs).First("label", "value")
		if !attrs.Has("label") && b.top().tag == "Tabs" {
			label.Value = cmp.Or(tabLabel(b.top().attrs.Get("values"), label.Value), label.Value)
		}
		b.openTab(tag, label)
	case "Admonition":
		b.openEnv(tag.Name, offset, callout(attrs.Get("type"), b.attributePhrase(literalAttrs(attrs).First("title")), b.at(offset)))
	case "Details":
		b.openDetails(tag, b.attributePhrase(literalAttrs(attrs).First("summary")))
	case "CodeBlock":
		b.openPreformatted(tag, literalAttrs(attrs))
	case "Mermaid":
		b.put(&doc.Code{BlockNode: b.blockAt(offset), Lang: "mermaid", Text: strings.TrimSpace(attrs.Get("value", "chart"))})
	case "Link":
		b.linkElement(tag, attrs.Get("to", "href"))
	case "Image", "IdealImage":
		b.tagImage(attrs.Get("img", "src"), attrs, offset)
	case "ThemedImage":
		_, light, _ := strings.Cut(attrs.Get("sources"), "light:")
		light, _, _ = strings.Cut(light, ",")
		b.tagImage("{"+strings.TrimSpace(light)+"}", attrs, offset)
	default:
		b.unknownTag(tag)
	}
}

func (b *builder) openTab(tag syntax.Tag, label attr.Attr) {
	b.flush()
	b.parted = true
	b.openEnv(tagKey(tag), tag.Start, &doc.Env{Name: "tab", Title: b.attributePhrase(label)})
}

// tabLabel looks a tab up in values={[{label: 'A', value: 'a'}]}.
func tabLabel(values, value string) string {
	const longestList = 4096 // every tab searches it anew
	for entry := range strings.SplitSeq(values[:min(len(values), longestList)], "}") {
		_, label, _ := strings.Cut(entry, "label:")
		if _, own, _ := strings.Cut(entry, "value:"); syntax.FirstString(own) == value {
			return syntax.FirstString(label)
		}
	}
	return ""
}

// imported calls use with the file that an import names.
func (b *builder) imported(name string, offset int, use func(*diag.File)) {
	at := b.pos(offset)
	file := include.Beside(at.File, name)
	if rest, ok := strings.CutPrefix(name, "@site/"); ok {
		file = path.Join(b.options.ProjectDir, rest)
	}
	b.includes.Include(at, name, []string{file}, "", use)
}

func (b *builder) partial(tag syntax.Tag, name string) {
	if b.tooDeep(tag.Start) {
		return
	}
	b.imported(name, tag.Start, func(f *diag.File) {
		b.flush()
		b.document(b.includes.Expand(f, b.bodyStart(f)), tag.Attrs)
	})
}

// expression prints the value of {…} where that needs no JavaScript engine.
func (b *builder) expression(tag syntax.Tag) {
	code, offset := tag.Body, tag.Start
	value, known := syntax.Literal(code)
	binding, bound := b.binding(code)
	if bound && !binding.Imported {
		value, known = binding.Value, true
	} else if name, ok := strings.CutPrefix(code, "props."); ok {
		value, known = b.props.Get(name), b.props.Has(name)
	} else if name, ok := strings.CutPrefix(code, "frontMatter."); ok {
		value = b.page.FrontMatter.Get(strings.Split(name, ".")...).String()
		known = value != ""
	}
	switch {
	case known:
		if b.includes.Afford(b.pos(offset), len(value)) {
			b.write(value, offset)
		}
	case code == "" || strings.HasPrefix(code, "/*") && strings.HasSuffix(code, "*/"):
	case bound && strings.Contains(binding.Value, "raw-loader!"):
		b.imported(binding.Value[strings.LastIndexByte(binding.Value, '!')+1:], offset, func(f *diag.File) {
			b.writeAt(string(f.Text), diag.Pos{File: f})
		})
	default:
		b.reportOnce(diag.ScriptNotRun.Warningf(b.pos(offset), "a JavaScript expression is not evaluated, so its source is printed"))
		b.write("{"+strings.Join(strings.Fields(code), " ")+"}", offset)
	}
}
