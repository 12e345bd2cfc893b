package htmlreader

import (
	"bytes"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// meansMarkdown reports whether the text between two tags is read as Markdown. It tells of text that
// looks so and is not.
func (r *Reader) meansMarkdown(text []byte, offset int) bool {
	switch {
	case r.In.Muted || r.Tree.Preformatted() || r.Line.InCode() || util.IsBlank(text):
		return false
	case r.Tree.In(tree.HoldsMarkdown):
		return true
	case !hasMarkdown(text):
		return false
	case r.Tree.In(tree.HTMLTitle) && r.Profile.Features.Has(dialect.GitHub), r.Profile.Features.Has(dialect.MarkdownByTags):
		return true
	}
	hint := "leave a blank line between it and the tags around it"
	if r.Profile.Features.Has(dialect.MarkdownInHTML) {
		hint = `give the element around it the attribute markdown="1"`
	}
	at := r.In.Pos(offset + util.TrimLeftSpaceLength(text))
	r.Log.Once(diag.RawMarkup.Notef(at, "Markdown within HTML is printed as it stands").WithHint("%s", hint))
	return false
}

// hasMarkdown reports whether text holds a code span, strong emphasis or a link.
func hasMarkdown(text []byte) bool {
	if bytes.Count(text, []byte("`")) >= 2 {
		return true
	}
	_, rest, _ := bytes.Cut(text, []byte("**"))
	strong, _, closed := bytes.Cut(rest, []byte("**"))
	if closed && len(strong) > 0 && len(bytes.TrimSpace(strong)) == len(strong) {
		return true
	}
	_, rest, _ = bytes.Cut(text, []byte("["))
	_, rest, _ = bytes.Cut(rest, []byte("]("))
	return bytes.Contains(rest, []byte(")"))
}
