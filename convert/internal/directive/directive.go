// Package directive reads directives such as ```{figure} and roles such as {ref}`label`. What each
// name means is data in the dialect's profile. The actions that tags have too are left to package
// component, and the rest are here.
package directive

import (
	"cmp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/component"
	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/convert/internal/values"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Reader adds directives and roles to a draft.
type Reader struct {
	*draft.Draft
	components *component.Reader
	document   func(include.Text)

	scope        *values.Scope // of substitutions; nil until it is needed
	substituting []string
	labels       map[string]bool // those of blocks so far
}

// New returns a reader. Document adds the blocks of a text that is not a part of the page's own.
func New(d *draft.Draft, components *component.Reader, document func(include.Text)) *Reader {
	return &Reader{Draft: d, components: components, document: document, labels: map[string]bool{}}
}

// use is one directive, with its row.
type use struct {
	*dialect.Component
	*syntax.Directive
	Options  attr.List // the directive's, and not its row's
	offset   int
	args     attr.List // its options and its argument
	children func()
	inserted []diag.Range // where its code comes from, if that is a file
}

// label returns what references call the directive by.
func (u *use) label() string { return u.Options.Get("name", "label", "id") }

// fill puts an argument in its place in a pattern.
func fill(p dialect.Pattern, argument string) string {
	return strings.ReplaceAll(string(p), "{"+dialect.Argument+"}", argument)
}

// lastName returns the part of a name after its prefix: "axiom" for "prf:axiom".
func lastName(name string) string { return strings.ToLower(name[strings.LastIndexAny(name, ":-")+1:]) }

// Directive adds a directive. Children adds its content, if that is Markdown.
func (r *Reader) Directive(n *syntax.Directive, children func()) {
	u := &use{Directive: n, Options: slices.Clip(n.Options), offset: n.Pos(), children: children}
	u.args = append(slices.Clip(n.Options), n.Argument)
	rows := r.Profile.Named(dialect.Directive, n.Name)
	i := slices.IndexFunc(rows, func(row *dialect.Component) bool { return row.If.Holds(u.args.Value) })
	switch {
	case r.Tree.TooDeep(u.offset):
		r.printSource(u)
	case i < 0:
		const text = "the directive {%s} is not known, so only its text is printed"
		r.Log.Unrun(diag.UnknownTag.Warningf(r.In.Pos(u.offset), text, n.Name))
		r.printSource(u)
	default:
		u.Component = rows[i]
		r.act(u)
	}
}

func (r *Reader) act(u *use) {
	switch u.Does {
	case dialect.Drop, dialect.Navigation:
		r.anchor(u.label(), u.offset)
	case dialect.Admonition:
		r.admonition(u)
	case dialect.Theorem, dialect.Solution:
		r.Tree.Within(r.openStatement(u, ""), u.children)
	case dialect.Start:
		r.start(u)
	case dialect.End:
		r.end(u)
	case dialect.Rubric:
		r.rubric(u)
	case dialect.Entry:
		r.entry(u)
	case dialect.Glossary:
		r.glossary(u)
	case dialect.Link:
		r.button(u)
	case dialect.Only:
		r.only(u)
	case dialect.Raw:
		r.raw(u)
	case dialect.Lines:
		r.lines(u)
	case dialect.Code:
		r.code(u, r.content(u), r.language(u))
	case dialect.Demonstration:
		r.code(u, r.content(u), "markdown")
		r.Tree.Part()
		r.aside(u.offset, func() { r.document(include.Plain([]byte(r.content(u)), r.In.Pos(r.contentOffset(u)))) })
	case dialect.Embed:
		r.Embed(u.Argument.Value, u.offset)
		r.Tree.EndParagraph()
	case dialect.Cell:
		r.cell(u)
	case dialect.Insert:
		r.insert(u)
	case dialect.InsertCode:
		r.insertCode(u, u.Argument.Value, u.args.Get("language", "lang", "code"))
	case dialect.Maths:
		r.maths(u)
	case dialect.Image, dialect.Figure:
		r.figure(u)
	case dialect.Captioned, dialect.ListTable, dialect.CSVTable:
		r.table(u)
	case dialect.IndexEntry:
		r.indexEntries(u)
	case dialect.Index:
		r.Tree.Put(&doc.Generated{BlockNode: r.Tree.BlockAt(u.offset), List: doc.Index})
	case dialect.Bibliography:
		r.Tree.Put(&doc.Bibliography{BlockNode: r.Tree.BlockAt(u.offset)})
	case dialect.Computed:
		r.reportComputed(u.Name, u.offset)
		r.printSource(u)
	case dialect.PageContents:
		r.rubric(u)
		r.asComponent(u)
	default:
		r.asComponent(u)
	}
}

// asComponent does to a directive what its row would do to a tag.
func (r *Reader) asComponent(u *use) {
	tag := syntax.Tag{Kind: dialect.Directive, Name: strings.ToLower(u.Name), Start: u.offset}
	for _, a := range u.args {
		tag.Attrs = append(tag.Attrs, quoted(a))
	}
	r.Labelled([]string{u.label()}, u.offset, func() {
		r.components.Around(u.Component, tag, u.children)
		if env, ok := r.Tree.Last().(*doc.Env); ok && u.Does != dialect.Group {
			finishBox(env, u)
		}
	})
}

// quoted returns an option, whose offset is that of its value, as if it were a tag's name="value".
func quoted(a attr.Attr) attr.Attr {
	a.Offset -= len(a.Name) + len(`="`)
	return a
}

// phrase reads an option or an argument as Markdown.
func (r *Reader) phrase(a attr.Attr) []doc.Inline { return r.Shape.Phrase(quoted(a)) }

// content returns the text of a directive that holds no Markdown.
func (r *Reader) content(u *use) string {
	return strings.Trim(text.NewLinesFromSegments(u.Lines).Str(r.In.Bytes), "\n")
}

// contentOffset returns where the first words of that text stand.
func (r *Reader) contentOffset(u *use) int {
	for _, line := range u.Lines {
		if line.Stop-line.Start > len("\n") {
			return line.Start
		}
	}
	return u.offset
}

func (r *Reader) anchor(label string, offset int) {
	r.Tree.Anchor(attr.List{{Name: "id", Value: label, Offset: offset}})
}

// Labelled gives labels to the first block that fill adds. With no such block they mark the place.
func (r *Reader) Labelled(labels []string, offset int, fill func()) {
	labels = slices.DeleteFunc(labels, func(label string) bool { return label == "" })
	if len(labels) == 0 {
		fill()
		return
	}
	f := r.Tree.Open("", offset, func(f *tree.Frame, body []doc.Block) {
		for _, label := range labels {
			r.labels[label] = true
		}
		if len(body) > 0 && body[0].Common().ID == "" {
			body[0].Common().ID, labels = labels[len(labels)-1], labels[:len(labels)-1]
		}
		var anchors []doc.Inline
		for _, label := range labels {
			if len(body) == 0 || body[0].Common().ID != label {
				anchors = append(anchors, &doc.Anchor{Node: f.Node.Node, ID: label})
			}
		}
		if len(body) == 0 {
			r.Line.AddAll(anchors)
			return
		}
		if h, ok := body[0].(*doc.Heading); ok {
			h.Inlines = append(slices.Clip(h.Inlines), anchors...)
		} else if anchors != nil {
			r.Tree.Put(tree.ParagraphOf(anchors))
		}
		r.Tree.Unwrap(f, body)
	})
	r.Tree.Within(f, fill)
}

func (r *Reader) reportComputed(name string, offset int) {
	const text = "{%s} needs code that is not run, so its source is printed in place of its result"
	r.Log.Unrun(diag.ScriptNotRun.Warningf(r.In.Pos(offset), text, name))
}

// printSource keeps the words of a directive that cannot be carried out.
func (r *Reader) printSource(u *use) {
	r.anchor(u.label(), u.offset)
	if u.Verbatim {
		head := strings.TrimSuffix(u.Name+": "+u.Argument.Value, ": ")
		code := &doc.Code{BlockNode: r.Tree.BlockAt(u.offset), Text: cmp.Or(r.content(u), head)}
		if code.Text != head {
			code.Title = head
		}
		r.Tree.Put(code)
	} else if title := r.phrase(u.Argument); title != nil {
		r.paragraph([]doc.Inline{&doc.Span{Node: r.In.At(u.offset), Kind: doc.Strong, Inlines: title}})
	}
	r.paragraph(r.phrase(u.Options.First("caption", "title")))
	r.aside(u.offset, u.children)
}

func (r *Reader) paragraph(inlines []doc.Inline) {
	r.Line.AddAll(inlines)
	r.Tree.EndParagraph()
}
