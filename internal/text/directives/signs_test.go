package directives

import (
	"math/rand/v2"
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestTheQuickLookMissesNoSign(t *testing.T) {
	pieces := []string{
		"\n", "\n", "\n", " ", "```", "~~~~", ":::", "{", "}", "`", "{figure}", "{ toctree }", "{ref}", "{py:func}",
		"`a`", "{x}", "(name)=", "# Title", "words",
	}
	var used, spared int
	for seed := range uint64(20000) {
		rng := rand.New(rand.NewPCG(seed, 1))
		var text []byte
		for range 1 + rng.IntN(8) {
			text = append(text, pieces[rng.IntN(len(pieces))]...)
		}
		for p := range dialect.All() {
			switch {
			case !p.Features.Has(dialect.Roles):
			case uses(text, p) && !mayUse(text, p):
				t.Fatalf("%q is taken to have no sign of %s", text, p.Name)
			case uses(text, p):
				used++
			case !mayUse(text, p):
				spared++
			}
		}
	}
	if used == 0 || spared == 0 {
		t.Errorf("%d texts have a sign, and %d are spared the scan", used, spared)
	}
}
