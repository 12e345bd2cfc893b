package include

import (
	"bytes"
	"strings"

	"golang.org/x/net/html"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// contentMark stands for a shortcode's content while its template is worked out.
const contentMark = "\ue000"

// shortcodeInCode follows a site's own shortcode in code, where a browser would show only the text
// of its HTML. It returns how much of p it took, or 0.
func (e *Expander) shortcodeInCode(own ownTemplate, tag syntax.Tag, p part) int {
	values := e.valuesFor(tag)
	values.Content = contentMark
	text, ok := own.Text(values)
	if !ok {
		return 0
	}
	// The other kind of tag is replaced before the code is escaped, so its HTML shows.
	if own.isHTML && p.text()[len("{{")] == '<' {
		text = textOfHTML(text)
	}
	before, after, wraps := strings.Cut(strings.Trim(text, "\n"), contentMark)
	content, end := p.sub(tag.End, tag.End), tag.End
	if wraps && !tag.Empty {
		closing, closed := closingTag(tag, p.text())
		if !closed || strings.Contains(after, contentMark) {
			return 0
		}
		content, end = p.sub(tag.End, closing.Start), closing.End
	}
	// The lines of the content belong to the fence, however far they are indented.
	outer := e.indent
	if e.spot() == inFence && !keepsMargin(content.text(), e.around.margin) {
		e.indent = e.around.margin
	}
	e.insert(before, p.pos())
	e.expand(content)
	e.insert(after, p.pos())
	e.indent = outer
	return end
}

// keepsMargin reports whether a text has further lines, and all those with words start with a margin.
func keepsMargin(text, margin []byte) bool {
	_, rest, hasMore := bytes.Cut(text, []byte("\n"))
	for line := range bytes.Lines(rest) {
		if len(bytes.TrimSpace(line)) > 0 && !bytes.HasPrefix(line, margin) {
			return false
		}
	}
	return hasMore
}

func textOfHTML(source string) string {
	var text strings.Builder
	z := html.NewTokenizer(strings.NewReader(source))
	for kind := z.Next(); kind != html.ErrorToken; kind = z.Next() {
		if kind == html.TextToken {
			text.Write(z.Text())
		}
	}
	return text.String()
}

// reportInCode tells of a shortcode that stays in code, where the site shows its result.
func (e *Expander) reportInCode(tag syntax.Tag, at diag.Pos) {
	const text = "shortcode %q is not run, so the code shows it in place of its result"
	e.log.Unrun(diag.UnknownTag.Warningf(at, text, tag.Name))
}
