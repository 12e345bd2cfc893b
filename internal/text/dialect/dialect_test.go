package dialect

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/text/data"
)

func TestEveryDialectIsFoundByItsName(t *testing.T) {
	for p := range All() {
		if found, err := Parse(strings.ToUpper(p.Name)); found != p || err != nil {
			t.Errorf("%s: got %s, %v", p, found, err)
		}
	}
	if _, err := Parse("runes"); err == nil || !strings.Contains(err.Error(), "mkdocs") {
		t.Errorf("want an error that lists the names, got %v", err)
	}
}

func TestAFileCanChooseItsDialect(t *testing.T) {
	plain, site := &Profile{Name: "plain", Yields: true}, &Profile{Name: "site"}
	first := &Profile{Name: "first", Suffixes: ".x", OwnKeys: "a b"}
	second := &Profile{Name: "second", Suffixes: ".x .y"}
	among := []*Profile{plain, site, first, second}
	values := &data.Node{Kind: data.Map, Fields: []data.Field{{Key: "title"}, {Key: "b"}}}
	for i, c := range []struct{ got, want *Profile }{
		{site.forFile("a/b.X", among), first},
		{second.forFile("b.x", among), second},
		{site.forFile("b.md", among), site},
		{plain.forFrontMatter(values, among), first},
		{plain.forFrontMatter(nil, among), plain},
		{site.forFrontMatter(values, among), site},
	} {
		if c.got != c.want {
			t.Errorf("case %d: got %s, want %s", i, c.got, c.want)
		}
	}
}

func TestRMarkdownYieldsOnlyToTheToolsThatReadItToo(t *testing.T) {
	for project, want := range map[*Profile]*Profile{MDType: RMarkdown, Pandoc: RMarkdown, Quarto: Quarto, MyST: MyST} {
		if got := project.ForFile("a.Rmd"); got != want {
			t.Errorf("in %s: got %s, want %s", project, got, want)
		}
	}
}

func TestConditions(t *testing.T) {
	argument := func(name string) (string, bool) {
		value, present := map[string]string{"bare": "", "code": "true"}[name]
		return value, present
	}
	for c, want := range map[Condition]bool{
		"": true, "bare code=true": true, "!other !code=false": true,
		"other": false, "code=false": false, "bare !code": false,
	} {
		if c.Holds(argument) != want {
			t.Errorf("%q: want %v", c, want)
		}
	}
}

// A slip in a table would otherwise show only on a page that uses the entry.
func TestComponentsHaveWhatTheirActionsNeed(t *testing.T) {
	for p := range All() {
		for _, table := range p.Components {
			for _, c := range table.Components {
				lacks := c.Does == Environment && c.Env == "" ||
					c.Does == Link && c.Address == "" ||
					(c.Does == Image || c.Does == Figure) && c.Source == ""
				patterns := string(c.Text + c.Address)
				unbalanced := strings.Count(patterns, "{") != strings.Count(patterns, "}")
				unreachable := table.Kind == Element && strings.ToLower(string(c.Names)) != string(c.Names)
				if c.Names == "" || lacks || unbalanced || unreachable {
					t.Errorf("%s: the entry %q is unsound", p, c.Names)
				}
			}
		}
	}
}

func TestCalloutTypesAreTheCommonOnes(t *testing.T) {
	for _, c := range commonCallouts {
		for name := range c.Types.All() {
			if !Words(calloutTypes).Has(name) || CommonMark.NearestCallout(name) != c.Nearest {
				t.Errorf("%s is not listed, or is not a %s", name, c.Nearest)
			}
		}
	}
}
