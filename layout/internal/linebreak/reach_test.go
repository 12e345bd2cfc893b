package linebreak

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/model/unit"
)

func TestNoLineEndsOutOfReach(t *testing.T) {
	const overhang = 4 // the hyphen of these paragraphs
	var boxes, spared int
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 7))
		items := paragraph(rng, 5+rng.IntN(80))
		if seed%4 == 0 { // with a forced break
			items = slices.Concat(items, paragraph(rng, 40))
		}
		p := params(unit.Pt(200+rng.IntN(300)), 400)
		if seed%2 == 0 {
			p.Widths = p.Widths[:1]
		}
		p.Tolerance, p.Stretch, p.Looseness = float64(10+rng.IntN(300)), unit.Pt(rng.IntN(2)*20), rng.IntN(3)-1

		reach, reached := NewReach(items, p, overhang), make([]bool, len(items))
		for i := range items {
			if reached[i] = reach.Pass(&items[i]); items[i].Kind == Box {
				if boxes++; !reached[i] {
					spared++
				}
			}
		}
		var b Breaker
		b.Lines(items, p)
		for _, n := range b.nodes[1:] {
			if items[n.item].Kind == Discretionary && !reached[n.item-1] {
				t.Fatalf("seed %d: line %d can end at item %d, which is said to be out of reach", seed, n.line, n.item)
			}
		}
	}
	if spared < boxes/5 {
		t.Errorf("only %d of %d boxes are out of reach", spared, boxes)
	}
}
