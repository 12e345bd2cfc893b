package sequence

import (
	"slices"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
)

// Measures in ems.
const (
	longestLine = 32   // of any text
	textMargin  = 0.75 // between a message's text and a lifeline
	loopWidth   = 1.5  // of a message to oneself
	notePadding = 0.55
	noteGap     = 0.6  // between a note and a lifeline beside it
	noteReach   = 1.6  // of a note beyond the lifelines that it is over
	frameMargin = 0.6  // between a block's frame and what is in it
	barWidth    = 0.66 // of an activation
)

// columns is where the lifelines are.
type columns struct {
	x     []float64
	width float64
	heads []head
	// limit is where the text of a message between neighbours had to wrap.
	limit float64
	// cramped says that the text of a message to oneself may run over other lifelines, and that such
	// messages turn inwards at the right of the diagram.
	cramped bool
}

// demand keeps two columns apart. The margins are the columns -1 and len(participants).
type demand struct {
	left, right int
	distance    float64
}

// placeColumns wraps the text as little as lets the diagram fit its width, but no more than the fit allows.
func (d *diagram) placeColumns(c *canvas.Canvas, fit kind.Fit) columns {
	room := fit.Width - 2*frameMargin*float64(d.depth)*c.Em - 2*float64(c.Weight)
	best := d.tryColumns(c, fit, 0.75*longestLine*c.Em, false)
	if best.width <= room {
		return best
	}
	low, high := min(0.62*fit.Wrap+1.5*c.Em, 11*c.Em), best.limit
	if best = d.tryColumns(c, fit, low, true); best.width > room {
		return best
	}
	for high-low > c.Em/2 {
		if tried := d.tryColumns(c, fit, (low+high)/2, true); tried.width <= room {
			best, low = tried, tried.limit
		} else {
			high = tried.limit
		}
	}
	return best
}

func (d *diagram) tryColumns(c *canvas.Canvas, fit kind.Fit, limit float64, cramped bool) columns {
	cols := columns{limit: limit, cramped: cramped && len(d.participants) > 1}
	var demands []demand
	previous := 0.0 // half the width of the head before
	for i, p := range d.participants {
		h := setHead(c, p, min(0.85*limit, 14*c.Em), fit.Pick(0.85, 0.5)*c.Em)
		gap := fit.Pick(1.2, 0.5) * c.Em
		if i == 0 {
			gap = 0
		}
		if p.box != nil && p.box.first == p {
			gap += frameMargin * c.Em
		}
		cols.heads, demands = append(cols.heads, h), append(demands, demand{i - 1, i, previous + gap + h.W/2})
		if previous = h.W / 2; p.box != nil && p.box.last == p {
			previous += frameMargin * c.Em
		}
	}
	demands = append(demands, demand{len(d.participants) - 1, len(d.participants), previous})
	for _, b := range d.boxes {
		// A title that cannot wrap to the width of its box pushes the neighbours away.
		half := c.Set(b.title, canvas.Font{Bold: true}, limit).W/2 + 2*frameMargin*c.Em
		if at := b.first.column; b.first == b.last {
			cols.heads[at].least = 2 * (half - 2*frameMargin*c.Em)
			demands[at].distance += max(half-frameMargin*c.Em-cols.heads[at].W/2, 0)
			demands[at+1].distance += max(half-frameMargin*c.Em-cols.heads[at].W/2, 0)
		}
	}
	for _, e := range d.events {
		if e.action == message || e.isNote() {
			demands = cols.demandsOf(c, e, demands)
		}
	}
	cols.solve(demands)
	return cols
}

// turnsInwards reports whether a message to oneself is drawn to the left.
func (cols *columns) turnsInwards(e *event) bool {
	return cols.cramped && e.from.column == len(cols.heads)-1
}

func (cols *columns) demandsOf(c *canvas.Canvas, e *event, demands []demand) []demand {
	left, right := e.columns()
	limit := min(cols.limit*float64(max(right-left, 1)), longestLine*c.Em)
	if e.action == noteOver && left == right {
		limit *= 1.3
	} else if e.action == message && left == right && cols.cramped {
		limit *= 1.5
	}
	width := c.Set(e.text, canvas.Font{}, limit).W
	if e.isNote() {
		width += 2 * notePadding * c.Em
	}
	switch {
	case left != right && e.number != "":
		width += 0.6 * c.Em
	case left == right && !cols.cramped: // The frames around it should not fall on the next lifeline.
		width += float64(e.depth) * frameMargin * c.Em
	}
	switch {
	case e.action == noteLeft:
		return append(demands, demand{left - 1, left, width + 2*noteGap*c.Em})
	case e.action == noteRight:
		return append(demands, demand{right, right + 1, width + 2*noteGap*c.Em})
	case e.action == noteOver && left == right:
		half := width/2 + noteGap*c.Em
		return append(demands, demand{left - 1, left, half}, demand{right, right + 1, half})
	case e.action == noteOver:
		return append(demands, demand{left, right, width - 2*noteReach*c.Em})
	case left == right && cols.turnsInwards(e):
		return append(demands, demand{-1, left, width + (loopWidth+2*textMargin)*c.Em})
	case left == right && cols.cramped:
		return append(demands, demand{right, len(cols.heads), width + (loopWidth+2*textMargin)*c.Em})
	case left == right:
		return append(demands, demand{right, right + 1, width + (loopWidth+2*textMargin)*c.Em})
	}
	width = max(width+2*textMargin*c.Em, 3*c.Em)
	if e.to.created == e {
		width += cols.heads[e.to.column].W / 2
	}
	return append(demands, demand{left, right, width})
}

// solve finds the narrowest places that meet the demands, with any slack shared out evenly.
func (cols *columns) solve(demands []demand) {
	count := len(cols.heads) + 2
	fromLeft, fromRight := make([]float64, count), make([]float64, count)
	slices.SortStableFunc(demands, func(a, b demand) int { return a.right - b.right })
	for _, d := range demands {
		fromLeft[d.right+1] = max(fromLeft[d.right+1], fromLeft[d.left+1]+d.distance)
	}
	slices.SortStableFunc(demands, func(a, b demand) int { return b.left - a.left })
	for _, d := range demands {
		fromRight[d.left+1] = max(fromRight[d.left+1], fromRight[d.right+1]+d.distance)
	}
	cols.width = fromLeft[count-1]
	for i := 1; i < count-1; i++ {
		cols.x = append(cols.x, (fromLeft[i]+cols.width-fromRight[i])/2)
	}
}

// at returns the place of a lifeline, or of a margin.
func (cols *columns) at(column int) float64 {
	switch {
	case column < 0:
		return 0
	case column >= len(cols.x):
		return cols.width
	}
	return cols.x[column]
}
