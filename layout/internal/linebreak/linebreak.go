// Package linebreak breaks a paragraph into lines by the total-fit method of Knuth and Plass.
package linebreak

import "github.com/mdtype/mdtype/internal/model/unit"

// Kind is the kind of an Item.
type Kind uint8

// The kinds. A line may break at a Penalty, at a Discretionary, and at Glue that follows a Box.
const (
	Box Kind = iota
	Glue
	Penalty
	Discretionary // a penalty whose break leaves a hyphen
)

// The penalties that forbid and force a break.
const (
	Never  = 10000
	Always = -10000
)

// Item is an element of a horizontal list. A box stretches and shrinks by font expansion, which a
// line uses up before its glue gives.
// The Width of a penalty or a discretionary counts only if the line ends there.
type Item struct {
	Width, Stretch, Shrink unit.Pt
	// HangLeft and HangRight are how far a box may protrude when it starts or ends a line.
	HangLeft, HangRight float32
	Cost                int32
	Kind                Kind
	Fil                 bool // glue that stretches without limit
	Dash                bool // a penalty after a hyphen of the text's own
}

// SplitsWord reports whether a line that ends at the item ends in a hyphen.
func (it *Item) SplitsWord() bool { return it.Kind == Discretionary || it.Dash }

// Params are the parameters of one pass.
type Params struct {
	// Widths holds the width of each line. The last holds for the rest.
	Widths []unit.Pt
	// Stretch and Shrink are added to each line: that of the margins, and any emergency stretch.
	Stretch, Shrink unit.Pt
	// Tolerance is the worst badness that a line may have.
	Tolerance float64
	// Final makes the pass succeed in any case, with an overfull line where nothing else helps.
	Final     bool
	Looseness int
	// WholeLine is the number, from 1, of a line that must not end in a hyphen.
	WholeLine int

	LinePenalty float64
	// GlueDemerits and ExpansionDemerits are for a line that uses all the stretch of its glue or of its
	// boxes, and go by the square of the share. Badness alone would ignore all but the worst lines.
	GlueDemerits, ExpansionDemerits float64
	// Expansion is the share by which glue expands with the boxes.
	Expansion unit.Pt
	// ShrinkWeight is the share of its stretch at which glue looks as bad as with all its shrink used.
	ShrinkWeight float64

	AdjacentDemerits     float64 // for a line much looser or tighter than the one before it
	DoubleHyphenDemerits float64
	FinalHyphenDemerits  float64
	// TailWidth is the width below which a last line looks like the mere tail of a split word, and
	// the final hyphen demerits count twice.
	TailWidth unit.Pt
	// RuntDemerits is for a last line narrower than RuntWidth.
	RuntDemerits float64
	RuntWidth    unit.Pt
}

// Break is the end of a line.
type Break struct {
	Item     int
	Demerits float64 // of all lines so far
}

const (
	// maxActive bounds the work per item, so that time is linear for any input. Text needs
	// about one candidate per word of a line; only looseness keeps more.
	maxActive = 128
	// unstretchable stands in for no stretch at all, so that even hopeless lines can be ranked.
	unstretchable unit.Pt = 1
	// slop forgives the rounding in a line that fits exactly.
	slop unit.Pt = 1e-4
)

type fitness int8

const (
	tight fitness = iota
	decent
	loose
	veryLoose
)

type sums struct {
	width           unit.Pt
	stretch, shrink unit.Pt // of the glue
	give            unit.Pt // of the boxes, either way
	fils            int
}

func (s *sums) add(it *Item, expansion unit.Pt) {
	s.width += it.Width
	if it.Kind == Box {
		s.give += it.Stretch
		return
	}
	s.give += it.Width * expansion
	s.stretch += it.Stretch
	s.shrink += it.Shrink
	if it.Fil {
		s.fils++
	}
}

// node is a feasible break, with the best way to reach it.
type node struct {
	start      sums // up to the first box of the next line
	demerits   float64
	item, line int32
	previous   int32
	fitness    fitness
	hyphen     bool
}

// Breaker holds working memory. The zero value is ready; it is not safe for concurrent use.
type Breaker struct {
	items  []Item
	params Params
	nodes  []node
	active []int32
	fresh  []node // the best ways to the break that is being tried
	breaks []Break

	// The start of the line after the latest break, which holds for all breaks before its first box.
	nextBox   int
	nextStart sums
}

// Lines returns the breaks with the fewest demerits, or false if no way is within the tolerance.
// The items must end with a forced break. The result is valid until the next call.
func (b *Breaker) Lines(items []Item, p *Params) ([]Break, bool) {
	b.items, b.params, b.nextBox = items, *p, -1
	var first sums
	if items[0].Kind == Box {
		first.width = unit.Pt(items[0].HangLeft)
	}
	b.nodes = append(b.nodes[:0], node{start: first, item: -1, previous: -1, fitness: decent})
	b.active = append(b.active[:0], 0)

	var total sums
	var hang unit.Pt
	for i := range items {
		switch it := &items[i]; {
		case it.Kind == Box:
			total.add(it, p.Expansion)
			hang = unit.Pt(it.HangRight)
			continue
		case it.Kind == Glue:
			if i > 0 && items[i-1].Kind == Box {
				b.try(i, &total, -hang)
			}
			total.add(it, p.Expansion)
		case it.Cost >= Never:
		case it.Width != 0:
			b.try(i, &total, it.Width)
		default:
			b.try(i, &total, -hang)
		}
		if len(b.active) == 0 {
			return nil, false
		}
	}
	return b.trace(b.choose()), true
}

// try weighs a line from each active break to item i. extra is what ending there adds to it.
func (b *Breaker) try(i int, total *sums, extra unit.Pt) {
	p, it := &b.params, &b.items[i]
	forced := it.Kind != Glue && it.Cost <= Always
	splits := it.SplitsWord()
	b.fresh = b.fresh[:0]
	kept, rescue := b.active[:0], int32(-1)
	for _, a := range b.active {
		from := &b.nodes[a]
		natural := total.width - from.start.width + extra
		slack := p.Widths[min(int(from.line), len(p.Widths)-1)] - natural
		give := total.give - from.start.give
		shrink := total.shrink - from.start.shrink + p.Shrink + give
		if slack < -shrink-slop {
			// The hyphen alone may be too much, and then the whole word can still fit.
			if extra > 0 && slack+extra >= -shrink {
				kept = append(kept, a)
			} else if rescue < 0 || b.nodes[rescue].item < from.item || from.demerits < b.nodes[rescue].demerits {
				rescue = a
			}
			continue
		}
		if !forced {
			kept = append(kept, a)
		}
		glue := shrink - give
		if slack >= -slop {
			glue = total.stretch - from.start.stretch + p.Stretch
			if total.fils > from.start.fils {
				slack = 0
			}
		}
		if splits && int(from.line)+1 == p.WholeLine {
			continue
		}
		if demerits, ok := p.rate(slack, give, glue); ok {
			b.offer(a, i, demerits, classify(float64(slack/max(give+glue, unstretchable))), natural)
		}
	}
	b.active = kept
	if p.Final && len(kept) == 0 && len(b.fresh) == 0 && rescue >= 0 {
		b.offer(rescue, i, Never*Never, tight, p.RuntWidth)
	}
	if len(b.fresh) > 0 {
		b.activate(i, *total)
	}
}

// rate returns the demerits of a line whose boxes and glue can give so much towards its slack, and
// whether it is within the tolerance.
func (p *Params) rate(slack, give, glue unit.Pt) (demerits float64, ok bool) {
	left := max(slack, -slack) - give
	if left <= slop {
		if give > 0 {
			demerits = p.ExpansionDemerits * float64(slack*slack/(give*give))
		}
		return demerits + p.LinePenalty*p.LinePenalty, true
	}
	ratio := float64(left / max(glue, unstretchable))
	if slack < 0 {
		ratio *= p.ShrinkWeight
	}
	badness := 100 * ratio * ratio * ratio
	if badness > p.Tolerance && !p.Final {
		return 0, false
	}
	if give > 0 {
		demerits = p.ExpansionDemerits
	}
	return demerits + (p.LinePenalty+badness)*(p.LinePenalty+badness) + p.GlueDemerits*ratio*ratio, true
}

func classify(ratio float64) fitness {
	switch {
	case ratio < -0.5:
		return tight
	case ratio <= 0.5:
		return decent
	case ratio <= 1:
		return loose
	}
	return veryLoose
}

// offer records a line from node a to item i if it is the best of its class so far.
func (b *Breaker) offer(a int32, i int, demerits float64, fit fitness, natural unit.Pt) {
	p, it, from := &b.params, &b.items[i], &b.nodes[a]
	if cost := float64(it.Cost); it.Kind != Glue && cost > Always {
		demerits += cost * max(cost, -cost)
	}
	last := i == len(b.items)-1
	switch {
	case from.hyphen && it.SplitsWord():
		demerits += p.DoubleHyphenDemerits
	case from.hyphen && last:
		demerits += p.FinalHyphenDemerits
		if natural < p.TailWidth {
			demerits += p.FinalHyphenDemerits
		}
	}
	if last && from.line > 0 && natural < p.RuntWidth {
		demerits += p.RuntDemerits
	}
	if fit > from.fitness+1 || fit < from.fitness-1 {
		demerits += p.AdjacentDemerits
	}
	n := node{
		demerits: from.demerits + demerits,
		item:     int32(i), line: from.line + 1, previous: a, fitness: fit, hyphen: it.SplitsWord(),
	}
	// Once all further lines are equally wide, ways with different numbers of lines can compete.
	easy := int32(max(len(p.Widths)-1, p.WholeLine))
	for j := range b.fresh {
		rival := &b.fresh[j]
		if rival.fitness == fit && (rival.line == n.line || p.Looseness == 0 && min(rival.line, n.line) >= easy) {
			if n.demerits < rival.demerits {
				*rival = n
			}
			return
		}
	}
	b.fresh = append(b.fresh, n)
}

// activate makes the fresh nodes candidates for the start of a line.
func (b *Breaker) activate(i int, total sums) {
	if i > b.nextBox || i == b.nextBox && b.items[i].Kind != Box {
		b.skipDiscardable(i, total)
	}
	least := b.fresh[0].demerits
	for j := range b.fresh {
		least = min(least, b.fresh[j].demerits)
	}
	simple := len(b.params.Widths) == 1 && b.params.Looseness == 0 && b.params.WholeLine == 0
	for _, n := range b.fresh {
		// A better fitness class can save no more than the adjacent demerits.
		if simple && n.demerits > least+b.params.AdjacentDemerits {
			continue
		}
		n.start = b.nextStart
		b.active = append(b.active, int32(len(b.nodes)))
		b.nodes = append(b.nodes, n)
	}
	for len(b.active) > maxActive {
		b.dropWorst()
	}
}

// skipDiscardable passes the glue that vanishes at a break.
func (b *Breaker) skipDiscardable(i int, total sums) {
	for b.nextBox = i; b.nextBox < len(b.items); b.nextBox++ {
		it := &b.items[b.nextBox]
		if it.Kind == Box {
			total.width += unit.Pt(it.HangLeft)
			break
		}
		if it.Kind == Glue {
			total.add(it, b.params.Expansion)
		} else if it.Cost <= Always && b.nextBox > i {
			break
		}
	}
	b.nextStart = total
}

// dropWorst gives up the costliest candidate, but never the latest, which a final pass may need.
func (b *Breaker) dropWorst() {
	worst := 0
	for j, a := range b.active[:len(b.active)-1] {
		if b.nodes[a].demerits > b.nodes[b.active[worst]].demerits {
			worst = j
		}
	}
	b.active = append(b.active[:worst], b.active[worst+1:]...)
}

// choose picks the best end, or the one whose number of lines is nearest to what looseness asks.
func (b *Breaker) choose() *node {
	best := &b.nodes[b.active[0]]
	for _, a := range b.active {
		if n := &b.nodes[a]; n.demerits < best.demerits {
			best = n
		}
	}
	wanted := int(best.line) + b.params.Looseness
	miss := func(n *node) int { return max(int(n.line)-wanted, wanted-int(n.line)) }
	for _, a := range b.active {
		if n := &b.nodes[a]; miss(n) < miss(best) || miss(n) == miss(best) && n.demerits < best.demerits {
			best = n
		}
	}
	return best
}

func (b *Breaker) trace(end *node) []Break {
	b.breaks = append(b.breaks[:0], make([]Break, end.line)...)
	for n := end; n.line > 0; n = &b.nodes[n.previous] {
		b.breaks[n.line-1] = Break{int(n.item), n.demerits}
	}
	return b.breaks
}
