package include

import (
	"bytes"
	"cmp"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/convert/internal/values"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/source"
)

const whiteSpace = " \t\n"

// templates is the state of Jinja or Liquid on one page.
type templates struct {
	loops   int           // that are under way
	jump    string        // "break" or "continue", until its loop has seen it
	scope   *values.Scope // nil until it is needed
	literal bool          // within {% raw %}
	depth   int           // of the statements that have a body
}

// withUsualMarks fills in the delimiters that a site has not chosen.
func withUsualMarks(d markup.Delimiters) markup.Delimiters {
	or := func(own markup.Marks, opener, closer string) markup.Marks {
		return markup.Marks{Open: cmp.Or(own.Open, opener), Close: cmp.Or(own.Close, closer)}
	}
	return markup.Delimiters{
		Value:     or(d.Value, "{{", "}}"),
		Statement: or(d.Statement, "{%", "%}"),
		Comment:   or(d.Comment, "{#", "#}"),
		Include:   or(d.Include, "{%", "%}"),
	}
}

// braces is one {{ … }} or {% … %}.
type braces struct {
	part
	code string
	// A hyphen just inside either end takes away the white space on that side.
	trimsBefore, trimsAfter bool
}

// scanBraces reads the braces that p starts with.
func scanBraces(p part, marks markup.Marks) (b braces, ok bool) {
	inside := p.text()[len(marks.Open):]
	inside, _, ok = bytes.Cut(inside[:min(len(inside), longestDirective)], []byte(marks.Close))
	if !ok {
		return b, false
	}
	b.part = p.sub(0, len(marks.Open)+len(inside)+len(marks.Close))
	inside, b.trimsBefore = bytes.CutPrefix(inside, []byte("-"))
	inside, b.trimsAfter = bytes.CutSuffix(inside, []byte("-"))
	b.code = string(bytes.TrimSpace(inside))
	return b, true
}

// before acts on the start of braces that are replaced.
func (e *Expander) before(b braces) {
	if b.trimsBefore {
		e.out.trimEnd()
	}
}

// rest returns what follows braces in a part.
func (b braces) rest(p part) part {
	p.start = b.end
	if b.trimsAfter {
		p.start = p.end - len(bytes.TrimLeft(p.text(), whiteSpace))
	}
	return p
}

func (e *Expander) isLiquid() bool { return e.options.Dialect.Includes.Has(dialect.Liquid) }

// scope returns the site's values and the page's. Liquid has the front matter under "page", and
// the others have its keys by themselves and under "page.meta".
func (e *Expander) scope() *values.Scope {
	if e.templates.scope != nil {
		return e.templates.scope
	}
	scope := &values.Scope{}
	scope.SetAll(e.options.Values)
	own := data.Merge(e.options.Cascade, e.frontMatter)
	page := data.Merge(e.options.Values.Get("page"), own)
	if e.isLiquid() {
		scope.Complete, scope.ZeroIsTrue = "page include", true
		scope.Partial, scope.Rendered = "site", "content excerpt output"
		scope.Arguments = "include"
	} else {
		scope.SetAll(own)
		page = data.Merge(page, values.Pair("meta", own))
	}
	if scope.Evaluate("page").String() == "" { // a value of that name comes first
		scope.Set("page", page)
	}
	for _, f := range e.options.Variables.Declared.Entries() {
		if old := scope.Set(f.Key, f.Value); len(old.Entries()) > 0 && f.Value.Kind == data.Map {
			scope.Set(f.Key, data.Merge(old, f.Value))
		}
	}
	e.templates.scope = scope
	return scope
}

// variable replaces {{ name }} if the name has a value.
func (e *Expander) variable(p part) int {
	b, ok := scanBraces(p, e.options.Delimiters.Value)
	if !ok || e.templates.literal || e.refused {
		return 0
	}
	text, known := values.Text(e.scope().Evaluate(b.code))
	if !known {
		return 0
	}
	e.before(b)
	e.insert(text, b.pos())
	return b.rest(p).start - p.start
}

// output is variable where the site's own engine would have replaced any braces.
func (e *Expander) output(p part) int {
	if e.templates.literal {
		return e.show(p.sub(0, len(e.options.Delimiters.Value.Open)))
	}
	if taken := e.variable(p); taken > 0 {
		return taken
	}
	b, ok := scanBraces(p, e.options.Delimiters.Value)
	name := leadingName(b.code)
	if !ok || name == "" || bytes.HasSuffix(e.out.Bytes, []byte("$")) { // ${{ … }} is another language's
		return 0
	}
	const unknown = "the template value %q is not known, so its source is printed"
	e.log.Unrun(diag.UnknownValue.Warningf(b.pos(), unknown, name).
		WithHint(`no code of the site's is run; give it a value under "variables", or put {%% raw %%} around it`))
	return e.show(b.part)
}

// leadingName returns the dotted name that an expression starts with, or else the whole of it if
// it starts with a string.
func leadingName(code string) string {
	if strings.IndexAny(code, `"'`) == 0 {
		return code
	}
	isNamePart := func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || source.IsAccent(r) || strings.ContainsRune("_-.", r)
	}
	return code[:len(code)-len(strings.TrimLeftFunc(code, isNamePart))]
}

// remark drops Jinja's {# comment #}. Without the space it is more likely an ID.
func (e *Expander) remark(p part) int {
	marks := e.options.Delimiters.Comment
	inside := p.text()[len(marks.Open):]
	if e.templates.literal || len(inside) == 0 || strings.IndexByte(whiteSpace+"-", inside[0]) < 0 {
		return 0
	}
	length := bytes.Index(inside, []byte(marks.Close))
	if length < 0 {
		e.Afford(p.pos(), len(inside)) // the search was in vain, and may be repeated
		return 0
	}
	return len(marks.Open) + length + len(marks.Close)
}
