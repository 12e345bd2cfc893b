package linebreak

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/model/unit"
)

const expansion = 1.0 / 32

func paragraph(rng *rand.Rand, words int) []Item {
	var items []Item
	for i := range words {
		if i > 0 {
			items = append(items, Item{Kind: Glue, Width: 6, Stretch: 6, Shrink: 2})
		}
		word := Item{Width: unit.Pt(8 + rng.IntN(25)), HangLeft: float32(rng.IntN(2)), HangRight: float32(rng.IntN(2))}
		word.Stretch = expansion * word.Width
		items = append(items, word)
		if rng.IntN(3) == 0 {
			items = append(items, Item{Kind: Discretionary, Cost: 25, Width: 4}, Item{Width: unit.Pt(8 + rng.IntN(15))})
		}
	}
	return append(items, Item{Kind: Penalty, Cost: Never}, Item{Kind: Glue, Fil: true}, Item{Kind: Penalty, Cost: Always})
}

func params(widths ...unit.Pt) *Params {
	return &Params{
		Widths: widths, Tolerance: 2000, LinePenalty: 10, AdjacentDemerits: 2000,
		DoubleHyphenDemerits: 10000, FinalHyphenDemerits: 5000, RuntDemerits: 1500, RuntWidth: 25,
		GlueDemerits: 3000, ExpansionDemerits: 100, Expansion: expansion, ShrinkWeight: 0.7, TailWidth: 40,
	}
}

// demerits rates a set of breaks from first principles. It is infinite if a line is out of bounds.
func demerits(items []Item, p *Params, breaks []int) float64 {
	total, from, fit, hyphen := 0.0, 0, decent, false
	for n, to := range breaks {
		for items[from].Kind != Box {
			from++
		}
		var line sums
		var lastBox *Item
		for i := from; i < to; i++ {
			if items[i].Kind == Box {
				lastBox = &items[i]
			}
			if items[i].Kind <= Glue {
				line.add(&items[i], p.Expansion)
			}
		}
		end := &items[to]
		line.width -= unit.Pt(items[from].HangLeft)
		if end.Kind == Discretionary {
			line.width += end.Width
		} else {
			line.width -= unit.Pt(lastBox.HangRight)
		}
		slack, glue, weight := p.Widths[min(n, len(p.Widths)-1)]-line.width, line.stretch, 1.0
		if slack < 0 {
			glue, weight = line.shrink, p.ShrinkWeight
		} else if line.fils > 0 {
			slack = 0
		}
		size := max(slack, -slack)
		expanded := min(size, line.give)
		strain := weight * float64((size-expanded)/max(glue, unstretchable))
		badness := 100 * strain * strain * strain
		if slack < -glue-line.give || badness > p.Tolerance || end.SplitsWord() && n+1 == p.WholeLine {
			return math.Inf(1)
		}
		if line.give > 0 {
			total += p.ExpansionDemerits * math.Pow(float64(expanded/line.give), 2)
		}
		ratio := float64(slack / max(glue+line.give, unstretchable))
		total += p.GlueDemerits * strain * strain
		total += (p.LinePenalty + badness) * (p.LinePenalty + badness)
		if end.Kind == Discretionary {
			total += float64(end.Cost * end.Cost)
		}
		last := to == len(items)-1
		if hyphen && last && line.width < p.TailWidth {
			total += p.FinalHyphenDemerits
		}
		for cost, due := range map[float64]bool{
			p.DoubleHyphenDemerits: hyphen && end.Kind == Discretionary,
			p.FinalHyphenDemerits:  hyphen && last,
			p.RuntDemerits:         last && n > 0 && line.width < p.RuntWidth,
			p.AdjacentDemerits:     classify(ratio) > fit+1 || classify(ratio) < fit-1,
		} {
			if due {
				total += cost
			}
		}
		from, fit, hyphen = to, classify(ratio), end.Kind == Discretionary
	}
	return total
}

func bruteForce(items []Item, p *Params, breaks []int, from int) float64 {
	best := demerits(items, p, append(slices.Clone(breaks), len(items)-1))
	for i := from; i < len(items)-3; i++ {
		if next := append(slices.Clone(breaks), i); items[i].Kind != Box && !math.IsInf(demerits(items, p, next), 1) {
			best = min(best, bruteForce(items, p, next, i+1))
		}
	}
	return best
}

func positions(breaks []Break) (at []int) {
	for _, b := range breaks {
		at = append(at, b.Item)
	}
	return at
}

func TestMatchesBruteForce(t *testing.T) {
	rng, solved := rand.New(rand.NewPCG(1, 2)), 0
	var b Breaker
	for round := range 500 {
		items, p := paragraph(rng, 2+rng.IntN(16)), params(unit.Pt(70+rng.IntN(80)))
		if round%3 == 0 {
			p.Widths = append(p.Widths, 90, unit.Pt(70+rng.IntN(80)))
		}
		p.WholeLine = round % 4
		want, got := bruteForce(items, p, nil, 0), math.Inf(1)
		if breaks, ok := b.Lines(items, p); ok {
			got = demerits(items, p, positions(breaks))
			solved++
		}
		if got != want && !(math.Abs(got-want) < 1e-6*want) || math.IsInf(got, 1) != math.IsInf(want, 1) {
			t.Fatalf("round %d: %v demerits, but the best is %v", round, got, want)
		}
	}
	if solved < 300 {
		t.Errorf("only %d paragraphs could be broken, which is too few to compare", solved)
	}
}

func TestFinalPassAlwaysEnds(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	var b Breaker
	for range 200 {
		items, p := paragraph(rng, 1+rng.IntN(30)), params(unit.Pt(1+rng.IntN(40)))
		p.Final = true
		breaks, ok := b.Lines(items, p)
		if at := positions(breaks); !ok || !slices.IsSorted(at) || at[len(at)-1] != len(items)-1 {
			t.Fatalf("breaks %v of %d items", at, len(items))
		}
	}
}

func TestLooseness(t *testing.T) {
	items, p := paragraph(rand.New(rand.NewPCG(5, 6)), 120), params(200)
	var b Breaker
	natural, _ := b.Lines(items, p)
	want := len(natural) + 1
	p.Looseness = 1
	if looser, _ := b.Lines(items, p); len(looser) != want {
		t.Errorf("%d lines, want %d", len(looser), want)
	}
}

func BenchmarkLines(b *testing.B) {
	items, p := paragraph(rand.New(rand.NewPCG(7, 8)), 100), params(420)
	p.Tolerance = 200
	var breaker Breaker
	for b.Loop() {
		breaker.Lines(items, p)
	}
}
