package convert

import (
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestAnyMixOfFencedDirectivesGivesASoundTree(t *testing.T) {
	fragments := slices.Concat(keeping, hiding, []string{
		"\n```\n", "\n:::\n", "\n::::\n", "\n---\n", "\n:name: a\n", "\n:header-rows: 9\n", "\n:a: b\n", "\n(a)=\n", "\n{#a}\n",
		"\n% ", "\n+++\n", "\n* - ", "{{ a }}", "$$ a $$ (a)", "[](a)", "[%s](#a)", "![](#a)", "<project:#a>",
	})
	for _, table := range dialect.MyST.Components {
		for _, row := range table.Components {
			name := slices.Collect(row.Names.All())[0]
			if table.Kind == dialect.Role {
				fragments = append(fragments, "{"+name+"}`a {b}<c>`")
			} else {
				fragments = append(fragments, "\n:::{"+name+"} ", "\n```{"+name+"} a\n")
			}
		}
	}
	for seed := range uint64(propertyRuns) {
		text, _ := soup(seed, fragments)
		options := markup.Options{Dialect: dialect.MyST}
		options.Read = func(path string) (*diag.File, error) { return file(path, text), nil }
		if checkInvariants(t, File(file("in.md", "---\nsubstitutions: {a: '*{{ a }}*'}\n---\n"+text), options)); t.Failed() {
			t.Fatalf("seed %d: %q", seed, text)
		}
	}
}
