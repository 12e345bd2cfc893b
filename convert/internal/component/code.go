package component

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// code adds a component's content or its Text as code, and reports whether it had either.
func (r *Reader) code(c *call) bool {
	tag := c.tag
	if c.Source != "" {
		if tag.Body = r.textOf(c.find(c.Source, tag.Attrs)); tag.Body == "" {
			return false
		}
	}
	needsCode := func(a attr.Attr) bool { return attr.IsExpression(a.Value) && isNamed(c.Component, a.Name) }
	if tag.Kind == dialect.JSX && c.Text != "" && slices.ContainsFunc(tag.Attrs, needsCode) { // a command would lack a word
		return false
	}
	if tag.Body == "" && c.Text == "" {
		// In braces, content that the parser did not take as it stands has been read as Markdown.
		if tag.InBraces() {
			return false
		}
		r.Shape.OpenPreformatted(tag.Key(), tag.Start, c.literal, true)
		return true
	}
	code := &doc.Code{
		Lang: c.arg(c.Lang).Value,
		Text: fence.Dedent(cmp.Or(tag.Body, c.fill(c.Text).Value)),
	}
	options := c.literal
	if c.Options != "" {
		options = attr.Fields([]byte(c.arg(c.Options).Value), tag.Start)
	}
	if options.Get("hl_inline") == "true" {
		r.Line.Styled(doc.InlineCode, code.Text, tag.Start)
		return true
	}
	code.Title = doc.PlainText(c.phrase(c.Title))
	if c.Source != "" {
		options = append(options, c.lineLists()...)
		code.BlockNode = r.Tree.BlockAt(tag.Start)
		fence.Configure(code, options)
		r.Shape.PutCode(code, options)
		return true
	}
	r.putCode(c, code, options)
	return true
}

func (r *Reader) putCode(c *call, code *doc.Code, options attr.List) {
	code.BlockNode = r.Tree.BlockAt(c.tag.Start)
	fence.Configure(code, options)
	r.Tree.Put(code)
}

// maths adds a component's content as a formula, and reports whether it had any.
func (r *Reader) maths(c *call) bool {
	tag := c.tag
	if tag.Body == "" {
		return false
	}
	tex := strings.TrimPrefix(fence.Dedent(tag.Body), `\[`)
	tex = strings.Trim(strings.TrimSuffix(tex, `\]`), "$ \n")
	if r.In.InLeaf() && !strings.Contains(tag.Body, "\n") {
		r.Line.Add(&doc.Math{Node: r.In.At(tag.Start), TeX: tex})
	} else {
		r.Shape.Equation(syntax.Formula{TeX: tex, Offset: tag.Start})
	}
	return true
}

// lineLists returns the arguments such as ins={[2, 3]}, as the options of a fence would give them.
func (c *call) lineLists() attr.List {
	var lists attr.List
	for _, a := range c.tag.Attrs {
		if a.Value = strings.Trim(a.Value, "{[]}"); a.Name == "ins" || a.Name == "del" || a.Name == "mark" {
			lists = append(lists, a)
		}
	}
	return lists
}
