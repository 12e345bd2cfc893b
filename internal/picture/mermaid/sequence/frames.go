package sequence

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
)

// frame is a block such as a loop, or a coloured rectangle.
type frame struct {
	geom.Rect
	fill     css.Ink
	isRect   bool
	dividers []float64
}

// tagPadding is at each side of the word in a frame's corner, in ems.
const tagPadding = 0.5

func (w *drawer) tag(word string) canvas.Block { return w.Literal(word, canvas.Font{Bold: true}) }

// condition returns the text of a block or a branch in its brackets.
func condition(text label.Text) label.Text {
	if len(text) == 0 || text[0][0].Text[0] == '[' {
		return text
	}
	text, last := slices.Clone(text), len(text)-1
	text[0] = slices.Concat(label.Line{{Text: "["}}, text[0])
	text[last] = slices.Concat(text[last], label.Line{{Text: "]"}})
	return text
}

// extent returns the left and right of the block that an event opens, and the event that closes it.
func (w *drawer) extent(start int) (left, right float64, end int) {
	left, right = math.Inf(1), math.Inf(-1)
	texts := []label.Text{w.events[start].text}
	for end = start + 1; w.events[end].action != closeBlock; end++ {
		switch e := w.events[end]; e.action {
		case openBlock:
			var l, r float64
			l, r, end = w.extent(end)
			left, right = min(left, l), max(right, r)
		case nextBranch:
			texts = append(texts, e.text)
		default:
			// It passes a lifeline by enough to hold an activation or a number.
			first, last := e.columns()
			left = min(left, w.rows[end].left, w.x[first]-0.5*w.Em)
			right = max(right, w.rows[end].right, w.x[last]+0.5*w.Em)
		}
	}
	if left > right {
		left, right = w.x[0], w.x[len(w.x)-1]
	}
	left, right = left-frameMargin*w.Em, right+frameMargin*w.Em
	if w.events[start].word == "rect" {
		return left, right, end
	}
	indent := w.tag(w.events[start].word).W + (2*tagPadding+1.2)*w.Em
	room := max(right-left-indent, min(w.width-left-indent, 20*w.Em), 9*w.Em)
	for _, text := range texts {
		right = max(right, left+indent+w.Set(condition(text), canvas.Font{Italic: true}, room).W)
	}
	return left, right, end
}

func (w *drawer) openFrame(i int) {
	e := w.events[i]
	f := &frame{isRect: e.word == "rect"}
	f.Left, f.Right, _ = w.extent(i)
	f.Top = w.advance() + 0.1*w.Em
	w.y, w.held, w.arrowY = f.Top, min(w.held, f.Top), f.Top+0.4*w.Em
	if f.isRect {
		f.fill = e.fill.Or(css.Solid(w.Group.Fill))
	}
	if w.frames, w.open = append(w.frames, f), append(w.open, f); f.isRect {
		return
	}
	word := w.tag(e.word)
	tab := geom.At(f.Corner(), geom.Size{W: word.W + (2*tagPadding+0.2)*w.Em, H: word.H + 0.3*w.Em})
	cut := 0.45 * w.Em
	outline := geom.Polygon(tab.Corner(), geom.Pt(tab.Right, tab.Top), geom.Pt(tab.Right, tab.Bottom-cut),
		geom.Pt(tab.Right-cut, tab.Bottom), geom.Pt(tab.Left, tab.Bottom))
	w.Paint(canvas.Boxes, outline, css.Look{Fill: css.Solid(w.Group.Fill), Stroke: w.frameLine().Stroke})
	w.Write(word, tab.Corner().Plus(geom.Pt(tagPadding*w.Em, 0.15*w.Em)), canvas.Left, canvas.On(w.Group.Fill))
	w.writeCondition(e, tab.Right+0.5*w.Em)
	w.y = max(w.y, tab.Bottom-0.2*w.Em)
}

func (w *drawer) writeCondition(e *event, left float64) {
	f := w.open[len(w.open)-1]
	text := w.Set(condition(e.text), canvas.Font{Italic: true}, f.Right-left-0.45*w.Em)
	w.write(text, geom.Pt(left, w.y+0.15*w.Em), canvas.Left)
	w.y += text.H
	w.arrowY = w.y + 0.4*w.Em
}

func (w *drawer) branch(e *event) {
	f := w.open[len(w.open)-1]
	w.y = w.advance() + 0.1*w.Em
	f.dividers, w.held = append(f.dividers, w.y), min(w.held, w.y)
	w.writeCondition(e, f.Left+tagPadding*w.Em)
}

func (w *drawer) closeFrame() {
	f := w.open[len(w.open)-1]
	f.Bottom, w.open = w.advance(), w.open[:len(w.open)-1]
	w.finishRow(w.y-0.1*w.Em, f.Bottom)
	w.arrowY = f.Bottom + 0.25*w.Em
}

func (w *drawer) frameLine() css.Look {
	return css.Look{Stroke: css.Solid(css.Mix(w.Group.Border, w.Line, 0.45))}
}

func (w *drawer) paintFrame(f *frame) {
	if f.isRect {
		w.Paint(canvas.Ground, geom.Box(f.Rect, 0), css.Look{Fill: f.fill})
		return
	}
	look := w.frameLine()
	w.Paint(canvas.Lines, geom.Box(f.Rect, 0), look)
	look.Dashes = canvas.Dashed()
	for _, y := range f.dividers {
		w.Paint(canvas.Lines, geom.Lines(geom.Pt(f.Left, y), geom.Pt(f.Right, y)), look)
	}
}
