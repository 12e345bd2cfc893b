// Package pie reads and draws Mermaid's pie charts.
package pie

import (
	"math"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

const maxSlices = 60

type chart struct {
	slices   []slice
	total    float64
	showData bool
}

type slice struct {
	name    label.Text
	value   float64
	written string
}

// Parse reads a pie chart.
func Parse(source *kind.Source) (kind.Diagram, error) {
	c := &chart{}
	rest := source.Body
	for line := range rest.Lines() {
		line = line.Uncommented()
		c.showData = line.Keyword("showData") || c.showData
		switch {
		case line.Empty():
		case line.Command("title"):
			source.Title = line.S
		case len(c.slices) == maxSlices:
			return nil, line.Errorf("it has more than %d slices", maxSlices)
		default:
			if err := c.add(line); err != nil {
				return nil, err
			}
		}
	}
	if c.total < 1e-15 {
		return nil, source.Body.Errorf("it has no slice with a value")
	}
	return c, nil
}

func (c *chart) add(line scan.Text) error {
	colon := strings.LastIndexByte(line.S, ':')
	if colon < 0 {
		return line.Expected(`a slice such as "Dogs" : 12`)
	}
	name, number := line.Take(colon).Unquoted(), line.From(1).Trim()
	value, ok := css.Number(number.S)
	if !ok || value < 0 {
		return number.Expected("a number that is not negative")
	}
	if len(name) > 1 && name[0] == '\'' {
		name = strings.Trim(name, "'")
	}
	c.slices, c.total = append(c.slices, slice{label.Plain(name), value, number.S}), c.total+value
	return nil
}

func (c *chart) percent(s slice) string {
	percent := 100 * s.value / c.total
	if percent > 0 && percent < 0.5 {
		return "<1%"
	}
	return strconv.Itoa(int(math.Round(percent))) + "%"
}

func (c *chart) Read(r *kind.Reading) {
	r.Say("Pie chart", "")
	for _, s := range c.slices {
		r.Add(s.name.String() + ": " + s.written + " (" + c.percent(s) + ")")
	}
}

// Draw puts each share in its slice if it fits, and always in the legend, so that the two can be
// matched without their colours.
func (c *chart) Draw(on *canvas.Canvas, fit kind.Fit) {
	radius := fit.Pick(8, 6.5) * on.Em
	turn := -0.25
	for i, s := range c.slices {
		share := s.value / c.total
		wedge := geom.Lines(geom.Point{}).Arc(geom.Point{}, radius, radius, turn, turn+share).Close()
		text := on.Literal(c.percent(s), canvas.Font{Bold: true})
		centre := geom.Polar(0.7*radius, 2*math.Pi*(turn+share/2))
		if s.value == c.total {
			wedge, centre = geom.Circle(geom.Point{}, radius), geom.Point{}
		}
		if share > 0 {
			look := css.Look{Fill: css.Solid(on.Hue(i)), Stroke: css.Solid(css.White()), Weight: 1.5}
			on.Paint(canvas.Boxes, wedge, look)
		}
		if 2*math.Pi*0.7*radius*share > math.Hypot(text.W, text.H)*0.9 {
			on.WriteCentred(text, centre, canvas.On(on.Hue(i)))
		}
		turn += share
	}
	on.Keep(on.Bounds())
	c.legend(on, radius+2*on.Em, fit.Wrap)
}

func (c *chart) legend(on *canvas.Canvas, left, limit float64) {
	const rowGap, swatch = 0.35, 0.85
	names, values := make([]canvas.Block, len(c.slices)), make([]canvas.Block, len(c.slices))
	var nameWidth, valueWidth, height float64
	for i, s := range c.slices {
		value := c.percent(s)
		if c.showData {
			value = s.written + " (" + value + ")"
		}
		names[i], values[i] = on.Set(s.name, canvas.Font{}, limit), on.Literal(value, canvas.Font{})
		nameWidth, valueWidth = max(nameWidth, names[i].W), max(valueWidth, values[i].W)
		height += max(names[i].H, values[i].H) + rowGap*on.Em
	}
	y, textLeft := -height/2, left+(swatch+0.5)*on.Em
	for i := range c.slices {
		key := geom.At(geom.Pt(left, y+0.18*on.Em), geom.Size{W: swatch * on.Em, H: swatch * on.Em})
		on.Fill(canvas.Boxes, geom.Box(key, 0.1*on.Em), on.Hue(i))
		on.Write(names[i], geom.Pt(textLeft, y), canvas.Left, canvas.OnPaper())
		on.Write(values[i], geom.Pt(textLeft+nameWidth+on.Em+valueWidth-values[i].W, y), canvas.Left, canvas.OnPaper())
		y += max(names[i].H, values[i].H) + rowGap*on.Em
	}
}
