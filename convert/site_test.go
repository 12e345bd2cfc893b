package convert

import (
	"slices"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// siteOptions returns what an archive's site.yaml sets.
func siteOptions(t testing.TB, archive *txtar.Archive) markup.Options {
	options := markup.Options{HideLines: map[string]string{"python": "~"}}
	i := slices.IndexFunc(archive.Files, func(f txtar.File) bool { return f.Name == "site.yaml" })
	if i < 0 {
		return options
	}
	text := archive.Files[i].Data
	site, err := data.YAML(file("site.yaml", string(text)), 0, len(text))
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range site.Get("includes").Each() {
		options.Includes |= map[string]dialect.Includes{
			"jinja": dialect.Jinja, "liquid": dialect.Liquid, "variables": dialect.Variables,
			"markdown": dialect.MarkdownIncludes, "bang": dialect.BangIncludes, "star": dialect.StarIncludes,
			"code": dialect.CodeIncludes, "rules": dialect.RuleLabels,
		}[name.Text]
	}
	for _, name := range site.Get("plugins").Each() {
		options.Plugins = append(options.Plugins, name.Text)
	}
	for _, name := range site.Get("appended").Each() {
		options.Appended = append(options.Appended, name.Text)
	}
	for _, dir := range site.Get("shortcodes").Each() {
		options.ShortcodeDirs = append(options.ShortcodeDirs, dir.Text)
	}
	options.Values, options.Cascade, options.Params = site.Get("values"), site.Get("cascade"), site.Get("params")
	options.ProjectDir, options.ContentDir = site.Get("project").String(), site.Get("content").String()
	if options.IndexRules = site.Get("indexing"); options.IndexRules != nil {
		options.Enable |= dialect.IndexHelpers
	}
	options.Callouts = site.Get("callouts")
	var names []string
	for _, f := range archive.Files {
		names = append(names, f.Name)
	}
	options.Catalogue = markup.NewCatalogue(".", names)
	options.LinkRoles = site.Get("link-roles")
	options.DetectFormat, _ = site.Get("detect-format").Bool()
	return options
}

func withEveryPlugin() markup.Options {
	return markup.Options{Dialect: dialect.MkDocs, Includes: ^dialect.Liquid, Plugins: []string{"a"}}
}

func TestASiteMayChooseItsDelimiters(t *testing.T) {
	options := markup.Options{
		Includes:   dialect.Jinja,
		Delimiters: markup.Delimiters{Value: markup.Marks{Open: "«", Close: "»"}, Statement: markup.Marks{Open: "<%", Close: "%>"}},
	}
	const text = "<% set a = 2 %><% if a %>« a »<% endif %> `{{ a }}` <% raw %>« a »<% endraw %>"
	if got, want := dump(File(file("in.md", text), options)), `p "2 " (code "{{ a }}") " « a »"`+"\n"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// includeForms are the markup of templates, plugins and themes.
var includeForms = []string{
	"{% if a %}", "{%- if 1 -%}", "{% else %}", "{%- else -%}", "{% endif %}", "{%- endif -%}", "{% raw %}", "{% endraw %}",
	"{% for a in [1, 2] %}", "{% endfor %}", "{% capture a %}", "{% endcapture %}", "{{- a -}}", "{{- 1 -}}",
	"{{", "}}", "{%", "%}", "{# ", "#}", `{% include "a" %}`, `{% include-markdown "a" heading-offset=1 start="w" %}`,
	"{!a!}", `\{!`, "\n{* a *}\n", "\n<!--codeinclude-->\n", "<!--/codeinclude-->", "[a](b) block:start",
	"{{#template a b=c}}", "{{#playground a}}", "\nr[a]\n", "\x1b", "\x1b]", "<form>", "</form>", "<button>", "</button>",
	"<TOCInline/>", `\{#a\}`, "{{< toc >}}", "{{< card title=a >}}", "{{< /card >}}", "{{< badge a >}}",
	"{{< filetree/file name=a >}}", "{{< readfile file=a code=true >}}",
}

func TestAnyMixOfDirectivesGivesASoundTree(t *testing.T) {
	sites := []markup.Options{
		withEveryPlugin(),
		{Dialect: dialect.Docusaurus},
		{Dialect: dialect.MdBook},
		{Dialect: dialect.Hugo, Plugins: []string{"a"}},
		{Includes: dialect.Liquid, Enable: dialect.TemplateTags},
	}
	fragments := slices.Concat(keeping, hiding, includeForms, includeForms)
	for seed := range uint64(propertyRuns) {
		text, _ := soup(seed, fragments)
		included, _ := soup(seed, keeping)
		options := sites[seed%uint64(len(sites))]
		options.Read = func(path string) (*diag.File, error) { return file(path, included+"[[#b c]]"), nil }
		if checkInvariants(t, File(file("in.md", text), options)); t.Failed() {
			t.Fatalf("seed %d: %q", seed, text)
		}
	}
}
