package svg

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// describe lists what a picture paints, one line for each shape, in the pixels of its viewport.
func describe(p *draw.Picture) []string {
	return describeItems(p.Items[0].Shape.(*draw.Group).Items, identity(), "")
}

func describeItems(items []draw.Item, outer draw.Matrix, effects string) (lines []string) {
	for _, item := range items {
		m := compose(outer, translation(float64(item.X), float64(item.Y)))
		switch shape := item.Shape.(type) {
		case *draw.Group:
			m = compose(m, shape.Transform)
			inner := effects
			if shape.Clip != nil {
				inner += " clip " + showRect(outlineBounds(transformOutline(shape.Clip.Segments, m)))
			}
			if shape.Transparency > 0 {
				inner += " opacity " + show(1-shape.Transparency)
			}
			lines = append(lines, describeItems(shape.Items, m, inner)...)
		case *draw.Path:
			lines = append(lines, describePath(shape, m)+effects)
		case *draw.Raster:
			lines = append(lines, "image "+showRect(rect{w: 1, h: 1}.through(m))+effects)
		case *draw.Text:
			var text strings.Builder
			for _, w := range shape.Words {
				text.WriteString(w.Text)
			}
			line := fmt.Sprintf("text %q %s %s %s", text.String(), showPoint(point{}.through(m)), show(textBounds(shape).w), showColor(shape.Color))
			if shape.Silent {
				line += " silent"
			}
			lines = append(lines, line+effects)
		}
	}
	return lines
}

func describePath(p *draw.Path, m draw.Matrix) string {
	line := "path " + showRect(outlineBounds(transformOutline(p.Segments, m)))
	if p.Fill != nil {
		line += " fill " + showPaint(*p.Fill)
	}
	if s := p.Stroke; s != nil {
		line += " stroke " + showPaint(s.Paint) + " " + show(float64(s.Width))
		if s.Dashes != nil {
			line += fmt.Sprintf(" dashes %v+%v", s.Dashes, s.DashOffset)
		}
	}
	return line
}

func showPaint(p draw.Paint) string {
	text := showColor(p.Color)
	if g := p.Gradient; g != nil {
		if text = "linear"; g.Radial {
			text = "radial"
		}
		text += " " + showPoint(fromDraw(g.From).through(g.Transform)) + " " + showPoint(fromDraw(g.To).through(g.Transform))
		for _, stop := range g.Stops {
			text += " " + show(stop.Offset) + ":" + showColor(stop.Color)
		}
	}
	if p.Transparency > 0 {
		text += "/" + show(1-p.Transparency)
	}
	return text
}

func show(v float64) string         { return strconv.FormatFloat(math.Round(v*100)/100+0, 'f', -1, 64) }
func showPoint(p point) string      { return show(p.x) + "," + show(p.y) }
func showRect(r rect) string        { return showPoint(point{r.x, r.y}) + " " + show(r.w) + "x" + show(r.h) }
func showColor(c draw.Color) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }
