package slug

import (
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestRules(t *testing.T) {
	const text = " 2. Café — open_all v1.2? "
	for want, rule := range map[string]dialect.Slug{
		"2-café--open_all-v12":  {},
		"2-cafe-open_all-v12":   dialect.MkDocs.Slug,
		"café--open_all-v1.2":   {Keep: ".", FromLetter: true},
		"_2-cafe-open-all-v1-2": {StripAccents: true, Hyphens: "_.?", Collapse: true, Trim: true, DigitPrefix: "_"},
	} {
		if got := Make(text, rule); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNamesAreUnique(t *testing.T) {
	for _, c := range []struct {
		rule dialect.Slug
		want []string
	}{
		{dialect.Slug{}, []string{"a", "a-1", "a-1-1", "section"}},
		{dialect.MkDocs.Slug, []string{"a", "a_1", "a-1", "_1"}},
	} {
		var set Set
		for _, text := range []string{"A", "a", "a 1", "?"} {
			set.Name(text, c.rule)
		}
		if !slices.Equal(set.All, c.want) {
			t.Errorf("got %q, want %q", set.All, c.want)
		}
	}
}
