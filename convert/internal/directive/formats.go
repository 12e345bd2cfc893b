package directive

import (
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/values"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// paperTags are the names that hold in a condition on the format, when that is a PDF.
const paperTags dialect.Words = "latex latexpdf pdf builder_latex format_latex"

// only prints what is meant for paper. A condition that cannot be read holds.
func (r *Reader) only(u *use) {
	var scope values.Scope
	isGap := func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_' }
	for name := range strings.FieldsFuncSeq(u.Argument.Value, isGap) {
		scope.Set(name, values.Scalar("false"))
	}
	for name := range paperTags.All() {
		scope.Set(name, values.Scalar("true"))
	}
	if holds := scope.Evaluate(u.Argument.Value); holds != nil && !scope.IsTrue(holds) {
		r.LeaveOut(u.Argument.Value, u.offset)
		return
	}
	r.Tree.Within(r.Tree.OpenPlain("", u.offset), u.children)
}

func (r *Reader) raw(u *use) {
	format := strings.ToLower(u.args.Get(dialect.Argument, "format", "raw_mimetype"))
	if u.Kind != "" {
		format = lastName(u.Name)
	}
	switch content := strings.TrimSpace(r.content(u)); {
	case strings.Contains(format, "html") && u.Options.Has("file"):
		const text = "the HTML in %q is not read, so it is not in the PDF"
		r.Log.Unrun(diag.BadInclude.Warningf(r.In.Pos(u.offset), text, u.Options.Get("file")))
	case content == "":
	case strings.Contains(format, "html"):
		r.components.HTML.Lines(u.Lines)
	case syntax.IsPageBreak(content):
		r.Shape.PageBreak(u.offset)
	case format == "":
		r.code(u, content, "")
	default:
		r.LeaveOut(format, u.offset)
	}
}
