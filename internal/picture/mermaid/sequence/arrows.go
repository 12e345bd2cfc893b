package sequence

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

func (w *drawer) message(e *event, r *row) {
	top := w.advance()
	var points []geom.Point
	var bottom float64
	if e.from == e.to {
		points, bottom = w.loop(e, r, top)
	} else {
		points, bottom = w.straight(e, r, top)
	}
	w.paintArrow(e, points)
	if e.ends {
		w.deactivate(e.from.column)
	}
	for _, p := range [2]*participant{e.from, e.to} {
		if l := &w.lives[p.column]; p.destroyed == e && !l.isOver {
			arm := 0.42 * w.Em
			l.end, l.isOver = w.arrowY+2.2*arm, true
			cross := geom.Around(geom.Pt(w.x[p.column], l.end), geom.Size{W: 2 * arm, H: 2 * arm})
			w.Stroke(canvas.Boxes, geom.Cross(cross), w.LineOn(w.backdrop(), css.Ink{}), 1.8)
			bottom = max(bottom, cross.Bottom)
		}
	}
	w.finishRow(top, bottom)
}

// straight writes the text of a message between two participants, and returns the arrow's course.
func (w *drawer) straight(e *event, r *row, top float64) (points []geom.Point, bottom float64) {
	from, to := e.from.column, e.to.column
	way := math.Copysign(1, w.x[to]-w.x[from])
	w.arrowY = top + max(r.text.H, 0.5*w.Em) + 0.18*w.Em
	if e.to.created == e {
		w.arrowY = max(w.arrowY, top+w.heads[to].H/2)
	}
	if e.starts {
		w.activate(to)
	}
	start, end := w.edge(from, way), w.edge(to, -way)
	middle, bottom := (w.x[from]+w.x[to])/2, w.arrowY+0.3*w.Em
	if h := &w.heads[to]; e.to.created == e {
		h.paint(w.Canvas, w.x[to], w.arrowY-h.H/2, canvas.On(w.backdrop()))
		end, middle, bottom = w.x[to]-way*h.W/2, middle-way*h.W/4, w.arrowY+h.H/2
		w.lives[to].start = bottom
	} else if w.activatesNext(e) {
		end -= way * barWidth * w.Em / 2
	}
	if e.number != "" {
		bottom = max(bottom, w.arrowY+0.5*w.Em)
	}
	w.write(r.text, geom.Pt(middle-r.text.W/2, w.arrowY-0.18*w.Em-r.text.H), canvas.Centre)
	return []geom.Point{{X: start, Y: w.arrowY}, {X: end, Y: w.arrowY}}, bottom
}

// activatesNext reports whether the statement after a message activates its receiver.
func (w *drawer) activatesNext(e *event) bool {
	next := slices.Index(w.events, e) + 1
	return next < len(w.events) && w.events[next].action == activate && w.events[next].from == e.to
}

// loop is like straight, for a message to oneself.
func (w *drawer) loop(e *event, r *row, top float64) (points []geom.Point, bottom float64) {
	column, way, align, corner := e.from.column, 1.0, canvas.Left, r.right-r.text.W
	if w.turnsInwards(e) {
		way, align, corner = -1, canvas.Right, r.left
	}
	depth := 1.05 * w.Em
	if e.number != "" { // The badge must leave the head clear.
		depth, top = 1.3*w.Em, top+0.2*w.Em
	}
	height := max(r.text.H, depth+0.5*w.Em)
	w.write(r.text, geom.Pt(corner, top+(height-r.text.H)/2), align)
	start, far := geom.Pt(w.edge(column, way), top+(height-depth)/2), w.x[column]+way*(loopWidth+0.3)*w.Em
	if w.arrowY = start.Y + depth; e.starts {
		w.activate(column)
	}
	end := geom.Pt(w.edge(column, way), w.arrowY)
	return []geom.Point{start, {X: far, Y: start.Y}, {X: far, Y: end.Y}, end}, top + height
}

func (w *drawer) paintArrow(e *event, points []geom.Point) {
	ground := w.backdrop()
	look := css.Look{Stroke: css.Solid(w.LineOn(ground, css.Ink{}))}
	if e.dashed {
		look.Dashes = canvas.Dashed()
	}
	last := len(points) - 1
	leftwards := points[last].X < points[last-1].X
	for end, at := range [2][2]int{{0, 1}, {last, last - 1}} {
		tip, next := points[at[0]], points[at[1]]
		switch {
		case end == 0 && e.number != "":
			tip = tip.Towards(next, w.paintNumber(e.number, tip, look.Stroke.Color))
		case e.central[end]:
			w.Paint(canvas.Boxes, geom.Circle(tip, 0.3*w.Em), css.Look{Fill: css.Solid(ground), Stroke: look.Stroke})
			tip = tip.Towards(next, 0.3*w.Em)
		}
		head := e.heads[end]
		if leftwards {
			head = mirrored(head)
		}
		points[at[0]] = head.Draw(w.Canvas, next, tip, look, ground)
	}
	w.Paint(canvas.Lines, geom.Rounded(points, 0.35*w.Em), look)
}

// mirrored keeps a half head on the same side of the page when its arrow points the other way.
func mirrored(h shape.Head) shape.Head {
	switch h {
	case shape.HalfArrowLeft, shape.HalfArrowRight:
		return shape.HalfArrowLeft + shape.HalfArrowRight - h
	case shape.BarbLeft, shape.BarbRight:
		return shape.BarbLeft + shape.BarbRight - h
	}
	return h
}

// paintNumber returns half the width of the badge.
func (w *drawer) paintNumber(number string, centre geom.Point, color draw.Color) float64 {
	text := w.Literal(number, canvas.Font{Bold: true, Scale: 0.8})
	badge := geom.Around(centre, geom.Size{W: max(text.W+0.36*w.Em, 1.14*w.Em), H: 1.14 * w.Em})
	w.Fill(canvas.Boxes, geom.Box(badge, w.Em), color)
	w.WriteCentred(text, centre, canvas.Ink{Author: css.Solid(css.White()), Ground: color})
	return badge.Width() / 2
}
