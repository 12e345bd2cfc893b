package sequence

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
)

// drawer is one run of Draw. It works downwards from y = 0, where the lifelines start.
type drawer struct {
	*canvas.Canvas
	*diagram
	columns
	fit    kind.Fit
	rows   []row // by event
	lives  []life
	frames []*frame // all so far, the outer before the inner
	open   []*frame
	y      float64 // the bottom of what has been drawn
	// arrowY is the height of the last message, where an activation that follows it starts or ends.
	arrowY float64
	// held is the top of what must stay on one page with the next message or note.
	held float64
}

// row is an event's text, and how far the event reaches to each side.
type row struct {
	text        canvas.Block
	left, right float64
}

// life is the state of a lifeline.
type life struct {
	start, end float64
	isOver     bool
	active     []float64   // the tops of its open activations
	bars       []geom.Rect // its closed ones
	gaps       []geom.Rect // the texts that cross it
}

// Draw implements kind.Diagram.
func (d *diagram) Draw(c *canvas.Canvas, fit kind.Fit) {
	w := &drawer{Canvas: c, diagram: d, fit: fit, columns: d.placeColumns(c, fit)}
	w.lives = make([]life, len(d.participants))
	headHeight := levelHeads(w.heads)
	w.setRows()
	w.paintHeads(c, false)
	w.held = -headHeight
	for i, e := range d.events {
		w.event(i, e)
	}
	w.y += 0.9 * c.Em
	w.Keep(geom.Rect{Top: w.y - 2*c.Em, Bottom: w.y + headHeight})
	bottom := w.y
	// In a short diagram the names are never far away.
	if d.mirrored && w.y > 22*c.Em {
		for i := range d.participants {
			if !w.lives[i].isOver {
				w.heads[i].paint(c, w.x[i], w.y, canvas.On(w.ground(i)))
				bottom = max(bottom, w.y+w.heads[i].H)
			}
		}
	}
	w.paintBoxes(c, -headHeight, bottom+frameMargin*c.Em)
	for _, f := range w.frames {
		w.paintFrame(f)
	}
	for i := range w.lives {
		w.paintLife(i)
	}
	stub := 0.5 * c.Em
	repeated := c.Repeat(stub)
	w.paintBoxes(repeated, -headHeight, 2*stub)
	w.paintHeads(repeated, true)
	for _, x := range w.x {
		repeated.Stroke(canvas.Guides, geom.Lines(geom.Pt(x, 0), geom.Pt(x, stub)), w.lifeColor(), 1)
	}
}

// setRows wraps each message and note to the room that the columns give it.
func (w *drawer) setRows() {
	w.rows = make([]row, len(w.events))
	for i, e := range w.events {
		if e.from != nil {
			w.rows[i] = w.setRow(e)
		}
	}
}

func (w *drawer) setRow(e *event) (r row) {
	first, last := e.columns()
	left, right := w.x[first], w.x[last]
	before, after := left-w.at(first-1), w.at(last+1)-right
	set := func(room float64) float64 {
		r.text = w.Set(e.text, canvas.Font{}, min(room, 1.5*longestLine*w.Em)+0.01)
		return r.text.W
	}
	note := func(room float64) float64 { return set(room-2*notePadding*w.Em) + 2*notePadding*w.Em }
	gap, loop := noteGap*w.Em, (loopWidth+textMargin)*w.Em
	// The text of a message to oneself stays short of the next lifeline, unless that would chop it up.
	beside := func(toLifeline, toMargin float64) float64 {
		toLifeline, toMargin = toLifeline-loop-textMargin*w.Em, toMargin-loop-textMargin*w.Em
		if set(toLifeline) > toLifeline+0.01 || r.text.Lines() > len(e.text)+1 {
			set(min(toMargin, max(toLifeline, 22*w.Em)))
		}
		return r.text.W
	}
	switch {
	case e.action == noteLeft:
		r.left, r.right = left-gap-note(before-2*gap), left-gap
	case e.action == noteRight:
		r.left, r.right = right+gap, right+gap+note(after-2*gap)
	case e.action == noteOver && first == last:
		half := note(2*(min(before, after)-gap)) / 2
		r.left, r.right = left-half, right+half
	case e.action == noteOver:
		r.left, r.right = left-noteReach*w.Em, right+noteReach*w.Em
		note(r.right - r.left)
	case e.action != message:
		r.left, r.right = left, right
	case first == last && w.turnsInwards(e):
		r.left, r.right = left-loop-beside(before, left), right
	case first == last:
		r.left, r.right = left, right+loop+beside(after, w.width-right)
	default:
		r.left, r.right = left, right
		room := right - left - 2*textMargin*w.Em
		if half := w.heads[e.to.column].W / 2; e.to.created == e {
			room -= half
			r.left, r.right = min(left, w.x[e.to.column]-half), max(right, w.x[e.to.column]+half)
		}
		set(room)
	}
	return r
}

func (w *drawer) event(i int, e *event) {
	switch e.action {
	case message:
		w.message(e, &w.rows[i])
	case noteOver, noteLeft, noteRight:
		w.note(e, &w.rows[i])
	case activate:
		w.activate(e.from.column)
	case deactivate:
		w.deactivate(e.from.column)
	case openBlock:
		w.openFrame(i)
	case nextBranch:
		w.branch(e)
	case closeBlock:
		w.closeFrame()
	}
}

// advance returns the top of the next row.
func (w *drawer) advance() float64 { return w.y + w.fit.Pick(0.62, 0.45)*w.Em }

// finishRow keeps a row on one page, with what was waiting for it.
func (w *drawer) finishRow(top, bottom float64) {
	w.Keep(geom.Rect{Top: min(top, w.held), Bottom: bottom})
	w.y, w.held = bottom, canvas.NoWrap
}

func (w *drawer) note(e *event, r *row) {
	box := geom.Rect{Left: r.left, Top: w.advance() + 0.1*w.Em, Right: r.right}
	if e.action == noteRight { // Activations stack up on that side.
		box = box.Moved(geom.Pt(max(w.edge(e.to.column, 1)+0.15*w.Em-box.Left, 0), 0))
	}
	box.Bottom = box.Top + max(r.text.H, w.Em) + 0.7*w.Em
	w.Paint(canvas.Boxes, geom.Box(box, 0), w.Note.Look())
	w.WriteCentred(r.text, box.Centre(), canvas.On(w.Note.Fill))
	w.finishRow(box.Top, box.Bottom)
	w.arrowY = box.Bottom + 0.25*w.Em
}

// write draws text among the lifelines, which give way to it.
func (w *drawer) write(text canvas.Block, corner geom.Point, align canvas.Align) {
	area := geom.At(corner, text.Size).Grown(0.3*w.Em, 0)
	for i, x := range w.x {
		if text.Lines() > 0 && area.Left < x && x < area.Right {
			w.lives[i].gaps = append(w.lives[i].gaps, area)
		}
	}
	w.Write(text, corner, align, canvas.On(w.backdrop()))
}

// backdrop returns the colour behind the row that is being drawn.
func (w *drawer) backdrop() draw.Color {
	color := css.White()
	for _, f := range w.open {
		color = f.fill.Over(color)
	}
	return color
}

func (w *drawer) paintHeads(c *canvas.Canvas, all bool) {
	for i, p := range w.participants {
		if p.created == nil || all {
			w.heads[i].paint(c, w.x[i], -w.heads[i].H, canvas.On(w.ground(i)))
		}
	}
}

// ground returns the colour behind a column. Messages run across boxes, so a box that is too dark for
// their text has its full colour only behind its title.
func (w *drawer) ground(column int) draw.Color {
	const enough = 7
	b := w.participants[column].box
	if b == nil {
		return css.White()
	}
	color := b.fill.Or(css.Solid(w.Group.Fill)).Over(css.White())
	if css.Contrast(color, w.Text) < enough {
		return css.Mix(css.White(), color, 0.2)
	}
	return color
}

func (w *drawer) paintBoxes(c *canvas.Canvas, headTop, bottom float64) {
	areas, titles, tallest := make([]geom.Rect, len(w.boxes)), make([]canvas.Block, len(w.boxes)), 0.0
	margin := frameMargin * c.Em
	for i, b := range w.boxes {
		first, last := &w.heads[b.first.column], &w.heads[b.last.column]
		areas[i].Left = w.x[b.first.column] - max(first.W, first.least)/2 - margin
		areas[i].Right = w.x[b.last.column] + max(last.W, last.least)/2 + margin
		titles[i] = c.Set(b.title, canvas.Font{Bold: true}, areas[i].Width()-margin)
		tallest = max(tallest, titles[i].H+margin)
	}
	for i, b := range w.boxes {
		area, ground := areas[i], w.ground(b.first.column)
		area.Top, area.Bottom = headTop-margin/2-tallest, bottom
		c.Paint(canvas.Ground, geom.Box(area, 0), css.Look{Fill: css.Solid(ground), Stroke: css.Solid(c.Group.Border)})
		area.Bottom = area.Top + tallest
		if ground = b.fill.Over(ground); ground != w.ground(b.first.column) {
			c.Fill(canvas.Ground, geom.Box(area, 0), ground)
		}
		c.WriteCentred(titles[i], area.Centre(), canvas.On(ground))
	}
}
