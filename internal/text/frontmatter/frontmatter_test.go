package frontmatter

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestRead(t *testing.T) {
	const all = dialect.TitledJSON | dialect.TitleBlock
	for _, c := range []struct {
		name  string
		forms dialect.FrontMatter
		head  string // what is cut off
		body  string
		keys  string
		fault diag.Code
	}{
		{name: "YAML", head: "---\ntitle: A\ndraft: true\n---\n", body: "b", keys: "title draft"},
		{name: "YAML closed by dots", head: "\n---  \n# why\na: 1\n...\n", body: "b", keys: "a"},
		{name: "TOML", head: "+++\na = 1\n+++\n", body: "b", keys: "a"},
		{name: "empty", head: "---\n---\n", body: "b"},
		{name: "a rule", body: "---\nSome words\n---\n"},
		{name: "a rule and a heading", body: "---\n# Title\n---\n"},
		{name: "an address", body: "---\nhttps://example.org\n---\n"},
		{name: "a line of odd spaces", body: "---\n\u00a0\n---\n"},
		{name: "unsound", head: "---\na: [\n---\n", body: "b", fault: diag.BadData},
		{name: "unsound, so text", forms: dialect.OnlyIfSound, body: "---\na: [\n---\nb"},
		{name: "never closed", body: "---\na: 1\n", fault: diag.UnclosedMarkup},
		{name: "JSON on one line", forms: dialect.AnyJSON, head: `{"draft": true}`, body: "\nb", keys: "draft"},
		{name: "unsound JSON", forms: dialect.AnyJSON, body: `{"draft": }`, fault: diag.BadData},
		{name: "a shortcode", forms: dialect.AnyJSON, body: "{{< a >}}"},
		{name: "JSON with a title", forms: all, head: `{"title": "A"}`, body: "\nb", keys: "title"},
		{name: "JSON to be read", forms: all, body: `{"a": 1}`},
		{name: "a title block", forms: all, head: "% A\n  long one\n%\n% today\n", body: "b", keys: "title date"},
		{name: "no such form", body: "% A\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			matter := Read(&diag.File{Text: []byte(c.head + c.body)}, &dialect.Profile{FrontMatter: c.forms})
			var keys []string
			for _, field := range matter.Values.Entries() {
				keys = append(keys, field.Key)
			}
			var fault diag.Code
			for _, m := range matter.Messages {
				fault += m.Code
			}
			if matter.BodyStart != len(c.head) || strings.Join(keys, " ") != c.keys || fault != c.fault {
				t.Errorf("got the body at %d, the keys %q and the fault %q", matter.BodyStart, keys, fault)
			}
		})
	}
}
