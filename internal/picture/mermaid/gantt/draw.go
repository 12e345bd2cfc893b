package gantt

import (
	"time"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
)

// drawer is one run of Draw. The tasks' names are to the left of x = 0, and the axis is above y = 0.
type drawer struct {
	*canvas.Canvas
	*chart
	left, width float64
}

func (c *chart) Draw(on *canvas.Canvas, fit kind.Fit) {
	d := drawer{Canvas: on, chart: c}
	names := make([]canvas.Block, len(c.tasks))
	for i, t := range c.tasks {
		names[i] = on.Set(t.name, canvas.Font{Italic: t.milestone || t.marker}, min(0.36*fit.Width, 1.3*fit.Wrap))
		d.left = min(d.left, -names[i].W-1.4*on.Em)
	}
	// The last date may stick out by half its width.
	d.width = max(min(fit.Width, 70*on.Em)+d.left-2.8*on.Em, 14*on.Em)
	var bands []geom.Rect
	y := 0.0
	for i, t := range c.tasks {
		top := y
		if len(t.section) > 0 {
			title := on.Set(t.section, canvas.Font{Bold: true}, d.width-d.left-on.Em)
			band := geom.Rect{Left: d.left, Top: y, Right: d.width, Bottom: y + title.H + 0.4*on.Em}
			on.Write(title, geom.Pt(d.left+0.4*on.Em, y+0.2*on.Em), canvas.Left, canvas.On(on.Group.Fill))
			bands, y = append(bands, band), band.Bottom
		}
		height := max(names[i].H, on.Em) + fit.Pick(0.5, 0.3)*on.Em
		on.Write(names[i], geom.Pt(d.left+0.4*on.Em, y+(height-names[i].H)/2), canvas.Left, canvas.OnPaper())
		d.paintTask(t, y+height/2)
		y += height
		on.Keep(geom.Rect{Top: top + 0.1, Bottom: y - 0.1})
		on.Stroke(canvas.Guides, geom.Lines(geom.Pt(d.left, y), geom.Pt(d.width, y)), d.faint(), 0.6)
	}
	ticks := c.axis(on, d.width)
	d.paintGrid(ticks, y)
	for _, band := range bands {
		on.Fill(canvas.Lines, geom.Box(band, 0), on.Group.Fill)
	}
	d.paintAxis(on, ticks)
	d.paintAxis(on.Repeat(float64(on.Weight)), ticks)
}

func (d *drawer) x(t time.Time) float64 { return d.width * d.share(t) }

func (d *drawer) faint() draw.Color { return css.Mix(css.White(), d.Group.Border, 0.6) }

func (d *drawer) paintAxis(on *canvas.Canvas, ticks []tick) {
	on.Stroke(canvas.Boxes, geom.Lines(geom.Pt(d.left, 0), geom.Pt(d.width, 0)), d.Line, 1)
	for _, t := range ticks {
		if x := d.x(t.at); t.text.Lines() > 0 {
			on.Stroke(canvas.Boxes, geom.Lines(geom.Pt(x, 0), geom.Pt(x, -0.3*d.Em)), d.Line, 1)
			on.WriteCentred(t.text, geom.Pt(x, -0.35*d.Em-t.text.H/2), canvas.OnPaper())
		}
	}
}

func (d *drawer) paintGrid(ticks []tick, bottom float64) {
	upright := func(t time.Time) geom.Path { return geom.Lines(geom.Pt(d.x(t), 0), geom.Pt(d.x(t), bottom)) }
	// Days off are shaded as long as a day is wide enough to see.
	if len(d.excluded) > 0 && d.x(d.first.Add(day)) > 0.1*d.Em {
		for at := d.first.Truncate(day); at.Before(d.last); at = at.Add(day) {
			if d.isOff(at) {
				column := geom.Rect{Left: max(d.x(at), 0), Right: min(d.x(at.Add(day))+0.2, d.width), Bottom: bottom}
				d.Fill(canvas.Ground, geom.Box(column, 0), css.Mix(css.White(), d.Group.Border, 0.3))
			}
		}
	}
	for _, t := range ticks {
		d.Stroke(canvas.Guides, upright(t.at), d.faint(), 0.8)
	}
	for _, t := range d.tasks {
		if t.marker {
			look := css.Look{Stroke: css.Solid(d.Line), Weight: 1.3, Dashes: canvas.Dashed()}
			d.Paint(canvas.Guides, upright(t.start), look)
		}
	}
}

func (d *drawer) paintTask(t *task, y float64) {
	hue := d.Node.Border
	if t.critical {
		hue = d.Alert
	}
	look := css.Look{Fill: css.Solid(hue), Stroke: css.Solid(hue)}
	switch {
	case t.done && !t.critical:
		look = canvas.Colors{Fill: d.Group.Border, Border: css.Mix(d.Group.Border, d.Line, 0.4)}.Look()
	case t.done:
		look.Fill = css.Solid(d.Group.Border)
	case t.active:
		look.Fill = css.Solid(css.Mix(css.White(), hue, 0.3))
	}
	left, right, half := d.x(t.start), d.x(t.drawnEnd), 0.45*d.Em
	if t.marker {
		right = left
	}
	if x, r := (left+right)/2, 1.25*half; t.milestone || t.marker {
		d.Paint(canvas.Boxes, geom.Polygon(geom.Pt(x, y-r), geom.Pt(x+r, y), geom.Pt(x, y+r), geom.Pt(x-r, y)), look)
		return
	}
	bar := geom.Rect{Left: left, Top: y - half, Right: max(right, left+0.1*d.Em), Bottom: y + half}
	d.Paint(canvas.Boxes, geom.Box(bar, 0.15*d.Em), look)
}
