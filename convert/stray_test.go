package convert

import (
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func strayMessages(text string, o markup.Options) []diag.Message {
	isOther := func(m diag.Message) bool { return m.Code != diag.RawMarkup }
	return slices.DeleteFunc(File(file("in.md", text), o).Messages, isOther)
}

func TestStrayMarkupIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"a {{< b c >}}":             "a shortcode",
		"{{#include a.rs}}":         "a helper",
		"a {{ site.b | c }}":        "a template's value",
		"<p>{{ a }}</p>":            "a template's value",
		"{%- hint style=\"a\" %}":   "a template's tag",
		"{%\n  include \"a\"\n%}":   "a template's tag",
		"{!a.py!}":                  "an include in {! !}",
		"{* a.py hl[1] *}":          "an include in {* *}",
		"a\n--8<-- \"b.md\"":        "a snippet",
		"import A from './a';":      "an import",
		"export const a = 1":        "an export",
		"> :::tip A":                "a block in :::",
		"!!! tip":                   "a callout",
		"# A {#b}":                  "an attribute list is",
		"a\n{: .note }":             "an attribute list in {: }",
		"see {ref}`a`":              "a role",
		"(a-b)=":                    "a label",
		"![[A note#Part|its name]]": "a wiki link",
		"[[2024-01-05 Log]]":        "a wiki link",
		"as [-@ames1999, p. 4] has": "a citation",
		`a word\index{word}`:        "a TeX command",
		`\printindex`:               "a TeX command",
	} {
		got := strayMessages(text, markup.Options{Dialect: dialect.CommonMark})
		if len(got) != 1 || got[0].Severity != diag.Note || !strings.HasPrefix(got[0].Text, want) {
			t.Errorf("%q: got %v, want one note about %s", text, got, want)
		}
	}
}

func TestProseAndCodeAreNotMarkup(t *testing.T) {
	for _, text := range []string{
		"`{{ a }}` <code>[[Page]]</code> <kbd>{% a %}</kbd>", "```\n{{ a }}\n```", "    {% a %}", "<pre>{{ a }}</pre>",
		"<!-- {{ a }} -->", "<script>{{ a }}</script>", `\{{ a }} \[[Page]] \\index{a}`,
		"${{ secrets.KEY }} ${#list} {{1, 2}, {3}} {{a, b}} *.{.js,.ts} {name} {5%} {a}`", "{:ok, pid} {:error}",
		"[[1, 2], [3]] a[[index]] [[ -f a ]] [[:alpha:]] [[1]] [[a=b]]", "[[paper]](u) [[code](u)] [[paper]]\n\n[paper]: u",
		"thanks [@octocat], [@user42] and [@scope/pkg2020]", `C:\users\name{1} a\b \n \temp files`,
		"import the file from 'there' first", "export const values", "::: hello :::", "!!! what a day", "(a)= b",
		"a[i][j] [a-z][a-z] [yes][no]", "x[0]",
	} {
		if got := strayMessages(text, markup.Options{Dialect: dialect.CommonMark, Plugins: []string{"a"}}); len(got) > 0 {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func TestStrayMarkupIsAWarningWhereTheSiteWouldHaveReadIt(t *testing.T) {
	plugins := markup.Options{Dialect: dialect.MdBook, Plugins: []string{"rules"}}
	for _, c := range []struct {
		options  markup.Options
		text     string
		severity diag.Severity
		hint     string
	}{
		{markup.Options{}, "{{< a >}}", diag.Note, "hugo"},
		{markup.Options{Dialect: dialect.GFM}, "!!! tip", diag.Note, "--dialect mdtype, "},
		{markup.Options{}, "{!a.py!}", diag.Note, "markdown_include"},
		{plugins, "{{ a }}", diag.Warning, "rules"},
		{plugins, "r[a.b]\nc", diag.Warning, "rules"},
		{plugins, "[the plan][a.plan]", diag.Warning, "rules"},
		{plugins, "import A from 'a'", diag.Note, "docusaurus"},
		{markup.Options{Includes: dialect.Jinja}, "{% macro a() %}", diag.Warning, "not run"},
		{markup.Options{Dialect: &dialect.Profile{Interpolates: true}}, "{{ a }}", diag.Warning, "not run"},
	} {
		page := File(file("in.md", c.text), c.options)
		got := page.Messages
		if len(got) != 1 || got[0].Severity != c.severity || !strings.Contains(got[0].Hint, c.hint) {
			t.Errorf("%q: got %+v", c.text, got)
		}
		if (page.Unrun != nil) != (c.severity == diag.Warning) {
			t.Errorf("%q: Unrun is %v", c.text, page.Unrun)
		}
	}
}
