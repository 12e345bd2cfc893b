package include

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/values"
)

// linkTag replaces {% link page.md %} and {% post_url 2024-03-01-name %} by the source's path from
// the top of the site, which the linker follows.
func (e *Expander) linkTag(p part) int {
	s, ok := scanStatement(p, e.options.Delimiters.Statement)
	if !ok || e.templates.literal || s.name != "link" && s.name != "post_url" {
		return 0
	}
	name := strings.Trim(s.arguments, `"'`)
	if inside, isValue := strings.CutPrefix(name, "{{"); isValue {
		inside, after, _ := strings.Cut(inside, "}}")
		name = e.scope().Evaluate(inside).String() + after
	}
	if s.name == "post_url" {
		name = path.Join("_posts", name)
	}
	e.before(s.braces)
	e.insert(strings.ReplaceAll(path.Join("/", name), " ", "%20"), s.pos())
	return s.rest(p).start - p.start
}

// ownOrigin drops the {{ site.url }} that starts an address, which then names a file of the site
// and not one on the web.
func (e *Expander) ownOrigin(p part) int {
	b, ok := scanBraces(p, e.options.Delimiters.Value)
	if !ok || e.templates.literal || b.code != "site.url" && b.code != "site.github.url" {
		return 0
	}
	startsAddress := func(opener string) bool { return bytes.HasSuffix(e.out.Bytes, []byte(opener)) }
	rest := b.rest(p)
	goesOn := bytes.HasPrefix(rest.text(), []byte("/")) || bytes.HasPrefix(rest.text(), []byte("{"))
	if !goesOn || !slices.ContainsFunc([]string{"](", "]: ", `src="`, `href="`, "src='", "href='"}, startsAddress) {
		return 0
	}
	return rest.start - p.start
}

// Value returns the text of an expression over the site's and the page's values, if that is known.
func (e *Expander) Value(expression string) (text string, known bool) {
	return values.Text(e.scope().Evaluate(expression))
}
