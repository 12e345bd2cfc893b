package timeline

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// Measures in ems.
const (
	padding   = 0.5
	gap       = 0.55
	narrowest = 6.5 // column
	widest    = 15
)

// Draw runs across the page if the periods have room there, and else down it.
func (t *timeline) Draw(c *canvas.Canvas, fit kind.Fit) {
	count := float64(len(t.periods))
	column := min((fit.Width-(count+1)*gap*c.Em-c.Em)/count, widest*c.Em)
	if t.vertical || column < narrowest*c.Em {
		t.drawDown(c, fit)
	} else {
		t.drawAcross(c, column)
	}
}

func (t *timeline) hue(c *canvas.Canvas, p *period) draw.Color {
	if t.oneColor {
		return c.Hue(0)
	}
	return c.Series[p.hue%len(c.Series)]
}

// card draws text in a box, which is tinted or solid.
func card(c *canvas.Canvas, text canvas.Block, box geom.Rect, hue draw.Color, solid bool, align canvas.Align) {
	if text.Lines() == 0 {
		return
	}
	fill := canvas.Tint(hue).Fill
	if solid {
		fill = hue
	}
	c.Fill(canvas.Boxes, geom.Box(box, 0.25*c.Em), fill)
	c.Keep(box)
	corner := geom.Around(box.Centre(), text.Size).Corner()
	if align == canvas.Left {
		corner.X = box.Left + padding*c.Em
	}
	c.Write(text, corner, align, canvas.On(fill))
}

func axis(c *canvas.Canvas, from, to geom.Point) {
	look := css.Look{Stroke: css.Solid(c.Line), Weight: 1.4}
	c.Paint(canvas.Lines, geom.Lines(from, shape.Arrow.Draw(c, from, to, look, css.White())), look)
}

func (t *timeline) drawAcross(c *canvas.Canvas, column float64) {
	pad, bold := padding*c.Em, canvas.Font{Bold: true}
	names, events := make([]canvas.Block, len(t.periods)), make([][]canvas.Block, len(t.periods))
	lefts, height := make([]float64, len(t.periods)+1), 0.0
	for i, p := range t.periods {
		names[i] = c.Set(p.name, bold, column-2*pad)
		width := max(names[i].W, column-2*pad)
		for _, event := range p.events {
			text := c.Set(event, canvas.Font{}, column-2*pad)
			events[i], width = append(events[i], text), max(width, text.W)
		}
		lefts[i+1], height = lefts[i]+width+2*pad+gap*c.Em, max(height, names[i].H+1.6*pad)
	}
	line := height + 1.1*c.Em
	axis(c, geom.Pt(0, line), geom.Pt(lefts[len(t.periods)]+0.5*c.Em, line))
	for i, p := range t.periods {
		hue, box := t.hue(c, p), geom.Rect{Left: lefts[i], Right: lefts[i+1] - gap*c.Em, Bottom: height}
		if len(p.section) > 0 {
			end := i + 1
			for end < len(t.periods) && len(t.periods[end].section) == 0 {
				end++
			}
			rule := geom.Rect{Left: box.Left, Top: -0.6 * c.Em, Right: lefts[end] - gap*c.Em, Bottom: -0.45 * c.Em}
			title := c.Set(p.section, bold, rule.Width())
			c.Fill(canvas.Boxes, geom.Box(rule, 0), hue)
			c.WriteCentred(title, geom.Pt(rule.Centre().X, rule.Top-0.25*c.Em-title.H/2), canvas.OnPaper())
		}
		card(c, names[i], box, hue, true, canvas.Centre)
		x, stem := box.Centre().X, line
		box.Top = line + 1.1*c.Em
		for _, text := range events[i] {
			box.Bottom, stem = box.Top+text.H+1.6*pad, box.Top
			card(c, text, box, hue, false, canvas.Centre)
			box.Top = box.Bottom + gap*c.Em
		}
		c.Stroke(canvas.Guides, geom.Lines(geom.Pt(x, height), geom.Pt(x, stem)), hue, 1)
		c.Fill(canvas.Boxes, geom.Circle(geom.Pt(x, line), 0.3*c.Em), hue)
	}
}

func (t *timeline) drawDown(c *canvas.Canvas, fit kind.Fit) {
	pad, bold, reach := padding*c.Em, canvas.Font{Bold: true}, 1.2*c.Em
	names, events := make([]canvas.Block, len(t.periods)), make([][]canvas.Block, len(t.periods))
	var left, right, y float64
	for i, p := range t.periods {
		names[i] = c.Set(p.name, bold, min(fit.Width/4, fit.Wrap))
		left = max(left, names[i].W+2*pad)
	}
	for i, p := range t.periods {
		for _, event := range p.events {
			text := c.Set(event, canvas.Font{}, min(fit.Width-left-2*reach-2*pad, 34*c.Em))
			events[i], right = append(events[i], text), max(right, text.W+2*pad)
		}
	}
	for i, p := range t.periods {
		hue := t.hue(c, p)
		if len(p.section) > 0 {
			title := c.Set(p.section, bold, max(right, fit.Wrap))
			ink := canvas.Ink{Author: css.Solid(hue), Ground: css.White()}
			c.Write(title, geom.Pt(reach, y+0.3*c.Em), canvas.Left, ink)
			c.Keep(geom.Rect{Top: y, Bottom: y + title.H + c.Em})
			y += title.H + 0.6*c.Em
		}
		name := geom.Rect{Left: -reach - left, Top: y, Right: -reach, Bottom: y + names[i].H + 1.4*pad}
		card(c, names[i], name, hue, true, canvas.Centre)
		dot, end := geom.Pt(0, y+canvas.Leading*c.Em/2+0.7*pad), 0.0
		for _, text := range events[i] {
			box := geom.Rect{Left: reach, Top: y, Right: reach + right, Bottom: y + text.H + 1.4*pad}
			card(c, text, box, hue, false, canvas.Left)
			y, end = box.Bottom+0.25*c.Em, reach
		}
		c.Stroke(canvas.Guides, geom.Lines(geom.Pt(-reach, dot.Y), geom.Pt(end, dot.Y)), hue, 1)
		c.Fill(canvas.Boxes, geom.Circle(dot, 0.3*c.Em), hue)
		y = max(y, name.Bottom) + gap*c.Em
	}
	axis(c, geom.Point{}, geom.Pt(0, y+0.5*c.Em))
}
