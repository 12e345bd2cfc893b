package mermaid

import (
	"slices"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
)

// Legible is the least size, in points, that text should shrink to.
const Legible = 7

// squeezes are the ways to draw a diagram, the best-looking first. wrap is in ems. cost is how much
// larger, as a share of full size, one must let the text be for it to be worth taking.
var squeezes = [...]struct {
	wrap, cost float64
	tight      bool
}{
	{wrap: 16},
	{wrap: 11, cost: 0.04},
	{wrap: 14, cost: 0.06, tight: true},
	{wrap: 26, cost: 0.09, tight: true},
	{wrap: 9, cost: 0.11, tight: true},
	{wrap: 6, cost: 0.22, tight: true},
}

// fitter finds the drawing of a diagram that suits its page best.
type fitter struct {
	*Diagram
	*canvas.Typesetter
	rooms []Room
	whole bool
	drawn map[kind.Fit]*canvas.Canvas
}

// option is a drawing in a room.
type option struct {
	canvas  *canvas.Canvas
	room    int
	scale   float64
	cost    float64
	divided bool
}

// least returns the scale at which text is just legible.
func (f *fitter) least() float64 { return min(Legible/f.Em, 1) }

// better prefers what is legible, and then what is large for its cost.
func (f *fitter) better(a, b option) option {
	if a.canvas == nil {
		return b
	}
	if legible := a.scale >= f.least(); legible != (b.scale >= f.least()) {
		if legible {
			return a
		}
		return b
	}
	if b.scale-b.cost > a.scale-a.cost {
		return b
	}
	return a
}

// rescues are the measures against small text, the mildest first. Each is tried in every room.
var rescues = [...]struct {
	turn kind.Turn
	// divide lets a diagram that has no head to repeat go on over several pages.
	divide, uprightOnly bool
	// unless is the size of text, in points, that is better than going to such lengths.
	unless float64
	cost   float64
}{
	{turn: kind.AsWritten, unless: Legible},
	{turn: kind.AsWritten, divide: true, uprightOnly: true, unless: Legible, cost: 0.08},
	{turn: kind.TurnAll, unless: Legible, cost: 0.06},
	{turn: kind.TurnAll, divide: true, uprightOnly: true, unless: 6, cost: 0.12},
	{turn: kind.AsWritten, divide: true, unless: 5.5, cost: 0.12},
	{turn: kind.TurnAll, divide: true, unless: 5.5, cost: 0.14},
}

func (f *fitter) choose() (best option) {
	const roomCost = 0.02
	for _, rescue := range rescues {
		for i, room := range f.rooms {
			isLandscape := room.Height < f.rooms[0].Height && room.Width > room.Height
			if best.scale >= min(rescue.unless/f.Em, 1) || rescue.uprightOnly && isLandscape {
				break
			}
			for _, turn := range f.turns(rescue.turn) {
				if best.scale < f.least() {
					o := f.bestIn(i, turn, rescue.divide)
					o.cost += roomCost*float64(i) + rescue.cost
					best = f.better(best, o)
				}
			}
		}
	}
	return best
}

// turns returns the turns that are worth trying along with one.
func (f *fitter) turns(turn kind.Turn) []kind.Turn {
	turner, canTurn := f.body.(kind.Turner)
	turns := []kind.Turn{turn}
	if turn == kind.AsWritten {
		turns = append(turns, kind.Fold, kind.TurnGroups)
	}
	return slices.DeleteFunc(turns, func(t kind.Turn) bool {
		return t != kind.AsWritten && (!canTurn || !turner.CanTurn(t))
	})
}

func (f *fitter) bestIn(room int, turn kind.Turn, divide bool) (best option) {
	width, height := float64(f.rooms[room].Width), float64(f.rooms[room].Height)
	for _, squeeze := range squeezes {
		if best.scale >= f.least() && best.scale-best.cost >= 1-squeeze.cost {
			break
		}
		c := f.draw(kind.Fit{Width: width, Wrap: squeeze.wrap * f.Em, Tight: squeeze.tight, Turn: turn})
		across := min(width/c.Bounds().Width(), 1)
		o := option{canvas: c, room: room, cost: squeeze.cost, scale: min(across, height/c.Bounds().Height())}
		// A little shrinking is better than a second page.
		const littleShrinking = 0.9
		mayDivide := !f.whole && (divide || c.Repeats())
		if mayDivide && o.scale < across && o.scale < max(f.least(), littleShrinking*across) {
			o.scale, o.divided = max(o.scale, min(across, height/c.TallestStrip())), true
		}
		best = f.better(best, o)
	}
	return best
}

func (f *fitter) draw(fit kind.Fit) *canvas.Canvas {
	if _, isGraph := f.body.(kind.Turner); isGraph {
		fit.Width = 0 // It makes no difference to them, so the rooms can share their drawings.
	}
	if c := f.drawn[fit]; c != nil {
		return c
	}
	c := canvas.New(f.Typesetter)
	f.body.Draw(c, fit)
	bounds := c.Bounds()
	title := c.Set(label.Plain(f.source.Title), canvas.Font{Bold: true, Scale: 1.1}, max(bounds.Width(), 2*fit.Wrap))
	c.WriteCentred(title, geom.Pt(bounds.Centre().X, bounds.Top-0.8*c.Em-title.H/2), canvas.OnPaper())
	c.Keep(geom.Rect{Top: c.Bounds().Top, Bottom: bounds.Top + c.Em})
	f.drawn[fit] = c
	return c
}
