package sequence

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

// bar returns the left and right of a lifeline's nth open activation, from 0.
func (w *drawer) bar(column, n int) geom.Rect {
	const mostSteps = 3
	left := w.x[column] + float64(min(n, mostSteps)-1)*barWidth*w.Em/2
	return geom.Rect{Left: left, Right: left + barWidth*w.Em}
}

// edge returns where an arrow meets a lifeline on its left (-1) or its right (1).
func (w *drawer) edge(column int, side float64) float64 {
	active := len(w.lives[column].active)
	switch {
	case active == 0:
		return w.x[column]
	case side < 0:
		return w.bar(column, 0).Left
	}
	return w.bar(column, active-1).Right
}

func (w *drawer) activate(column int) {
	l := &w.lives[column]
	l.active = append(l.active, max(w.arrowY, 0.4*w.Em))
}

func (w *drawer) deactivate(column int) {
	l := &w.lives[column]
	if last := len(l.active) - 1; last >= 0 {
		bar := w.bar(column, last)
		bar.Top, bar.Bottom = l.active[last], max(w.arrowY, l.active[last]+0.7*w.Em)
		l.active, l.bars = l.active[:last], append(l.bars, bar)
	}
}

func (w *drawer) lifeColor() draw.Color { return css.Mix(css.White(), w.Node.Border, 0.5) }

func (w *drawer) paintLife(column int) {
	l := &w.lives[column]
	if !l.isOver {
		l.end = w.y
	}
	for w.arrowY = l.end - 0.4*w.Em; len(l.active) > 0; {
		w.deactivate(column)
	}
	w.upright(l, w.x[column], l.start, l.end, w.lifeColor())
	// The outer ones closed last, and go underneath.
	for _, bar := range slices.Backward(l.bars) {
		w.Fill(canvas.Guides, geom.Box(bar, 0), w.Node.Fill)
		w.upright(l, bar.Left, bar.Top, bar.Bottom, w.Node.Border)
		w.upright(l, bar.Right, bar.Top, bar.Bottom, w.Node.Border)
		for _, y := range [2]float64{bar.Top, bar.Bottom} {
			w.Stroke(canvas.Guides, geom.Lines(geom.Pt(bar.Left, y), geom.Pt(bar.Right, y)), w.Node.Border, 1)
		}
	}
}

// upright draws a line between two heights, and leaves out a lifeline's gaps.
func (w *drawer) upright(l *life, x, top, bottom float64, color draw.Color) {
	piece := func(end float64) {
		if top < end {
			w.Stroke(canvas.Guides, geom.Lines(geom.Pt(x, top), geom.Pt(x, end)), color, 1)
		}
	}
	for _, gap := range l.gaps {
		if gap.Bottom > top && gap.Top < bottom {
			piece(gap.Top)
			top = gap.Bottom
		}
	}
	piece(bottom)
}
