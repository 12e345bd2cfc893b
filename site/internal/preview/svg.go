package preview

import (
	"cmp"
	"math"
	"strconv"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// canvas draws one page.
type canvas struct {
	defs, body markup
	prefix     string // of IDs, which must differ from those of the other pages in the viewer
	ids        int
	glyphs     map[glyphKey]string
	links      links
	placement  *paged.Placement
	scale      [2]float64 // of the enclosing groups, along their own axes
}

func renderPage(page *paged.Page, hash string, links links) []byte {
	c := &canvas{prefix: "p" + hash + "-", glyphs: map[glyphKey]string{}, links: links, scale: [2]float64{1, 1}}
	for i := range page.Placements {
		c.placement = &page.Placements[i]
		for _, item := range c.placement.Items {
			c.item(c.placement.X+item.X, c.placement.Y+item.Y, item.Shape, item.Slot)
		}
	}
	var svg markup
	svg.raw(`<svg xmlns="http://www.w3.org/2000/svg"`)
	svg.number("viewBox", 0, 0, float64(page.Width), float64(page.Height))
	svg.raw("><defs>")
	svg = append(svg, c.defs...)
	svg.raw("</defs>")
	svg = append(svg, c.body...)
	svg.raw("</svg>")
	return svg
}

// define begins an element among the definitions and returns its ID.
func (c *canvas) define(element string) string {
	c.ids++
	id := c.prefix + strconv.FormatInt(int64(c.ids), 36)
	c.defs.raw("<", element, ` id="`, id, `"`)
	return id
}

func moved(t draw.Matrix, x, y unit.Pt) draw.Matrix {
	t.E += float64(x)
	t.F += float64(y)
	return t
}

// open begins an element whose origin is at x, y.
func (c *canvas) open(element string, x, y unit.Pt) {
	c.body.raw("<", element)
	if x != 0 || y != 0 {
		c.body.matrix("transform", moved(draw.Scale(1, 1), x, y))
	}
}

func (c *canvas) rect(x, y, width, height unit.Pt) {
	c.open("rect", x+min(width, 0), y+min(height, 0))
	c.body.number("width", math.Abs(float64(width)))
	c.body.number("height", math.Abs(float64(height)))
}

func (c *canvas) item(x, y unit.Pt, shape draw.Shape, slot draw.Slot) {
	switch s := shape.(type) {
	case *draw.Text:
		c.text(x, y, s)
	case *draw.Rect:
		c.rect(x, y, s.Width, s.Height)
		c.body.color("fill", s.Color)
		c.body.raw("/>")
	case *draw.Path:
		c.path(x, y, s)
	case *draw.Raster:
		c.raster(x, y, s)
	case *draw.ForeignPage:
		c.placeholder(x, y, s)
	case *draw.Group:
		c.group(x, y, s, slot)
	case *draw.Hotspot:
		c.hotspot(x, y, s, slot)
	}
}

func (c *canvas) group(x, y unit.Pt, g *draw.Group, slot draw.Slot) {
	c.body.raw("<g")
	c.body.matrix("transform", moved(g.Transform, x, y))
	if g.Transparency != 0 && onlyLetters(g.Items) {
		// Chromium blurs what is drawn over a translucent group, as a page's text is over its watermark.
		c.body.opacity("fill-opacity", g.Transparency)
	} else {
		c.body.opacity("opacity", g.Transparency)
	}
	c.body.compositing(g)
	if g.Clip != nil {
		c.body.raw(` clip-path="url(#`, c.define("clipPath"), `)"`)
		c.defs.raw("><path")
		c.defs.outline(g.Clip.Segments)
		if g.Clip.EvenOdd {
			c.defs.raw(` clip-rule="evenodd"`)
		}
		c.defs.raw("/></clipPath>")
	}
	c.body.raw(">")
	outer, t := c.scale, g.Transform
	c.scale = [2]float64{outer[0] * math.Hypot(t.A, t.B), outer[1] * math.Hypot(t.C, t.D)}
	for _, item := range g.Items {
		c.item(item.X, item.Y, item.Shape, slot)
	}
	c.scale = outer
	c.body.raw("</g>")
}

// onlyLetters reports whether items are all opaque text.
func onlyLetters(items []draw.Item) bool {
	for _, item := range items {
		_, isText := item.Shape.(*draw.Text)
		g, isGroup := item.Shape.(*draw.Group)
		if !isText && (!isGroup || g.Transparency != 0 || !onlyLetters(g.Items)) {
			return false
		}
	}
	return true
}

func (c *canvas) path(x, y unit.Pt, p *draw.Path) {
	const pdfMiterLimit = 10
	c.open("path", x, y)
	c.body.outline(p.Segments)
	if p.Fill != nil {
		c.paint("fill", *p.Fill)
	} else {
		c.body.raw(` fill="none"`)
	}
	if p.EvenOdd {
		c.body.raw(` fill-rule="evenodd"`)
	}
	if s := p.Stroke; s != nil {
		c.paint("stroke", s.Paint)
		c.body.number("stroke-width", float64(s.Width))
		c.body.attribute("stroke-linecap", [...]string{"butt", "round", "square"}[s.Cap])
		c.body.attribute("stroke-linejoin", [...]string{"miter", "round", "bevel"}[s.Join])
		c.body.number("stroke-miterlimit", cmp.Or(s.MiterLimit, pdfMiterLimit))
		if len(s.Dashes) > 0 {
			dashes := make([]float64, len(s.Dashes))
			for i, dash := range s.Dashes {
				dashes[i] = float64(dash)
			}
			c.body.number("stroke-dasharray", dashes...)
			c.body.number("stroke-dashoffset", float64(s.DashOffset))
		}
	}
	c.body.raw("/>")
}

// paint writes the attributes of a "fill" or a "stroke".
func (c *canvas) paint(name string, p draw.Paint) {
	c.body.opacity(name+"-opacity", p.Transparency)
	g := p.Gradient
	if g == nil {
		c.body.color(name, p.Color)
		return
	}
	element, names := "linearGradient", []string{"x1", "y1", "x2", "y2"}
	if g.Radial {
		element, names = "radialGradient", []string{"fx", "fy", "cx", "cy", "fr", "r"}
	}
	c.body.raw(" ", name, `="url(#`, c.define(element), `)"`)
	values := [...]unit.Pt{g.From.X, g.From.Y, g.To.X, g.To.Y, g.FromRadius, g.ToRadius}
	for i, name := range names {
		c.defs.number(name, float64(values[i]))
	}
	c.defs.matrix("gradientTransform", g.Transform)
	c.defs.raw(` gradientUnits="userSpaceOnUse">`)
	for _, stop := range g.Stops {
		c.defs.raw("<stop")
		c.defs.number("offset", stop.Offset)
		c.defs.color("stop-color", stop.Color)
		c.defs.opacity("stop-opacity", stop.Transparency)
		c.defs.raw("/>")
	}
	c.defs.raw("</", element, ">")
}

func (c *canvas) raster(x, y unit.Pt, r *draw.Raster) {
	// Browsers round the box of a masked image, so it is drawn in pixels, not in the unit square.
	width, height := float64(max(r.Width, 1)), float64(max(r.Height, 1))
	attributes := func(m *markup, name string) {
		m.number("width", width)
		m.number("height", height)
		m.raw(` preserveAspectRatio="none" href="/image/`, name, `"/>`)
	}
	c.body.raw("<image")
	c.body.matrix("transform", moved(draw.Scale(1/width, 1/height), x, y))
	if r.Alpha != nil {
		c.body.raw(` mask="url(#`, c.define("mask"), `)"`)
		c.defs.raw("><image")
		attributes(&c.defs, imageName(r)+alphaSuffix)
		c.defs.raw("</mask>")
	}
	attributes(&c.body, imageName(r))
}

// placeholder stands for a page of another PDF, which only a PDF viewer can draw.
func (c *canvas) placeholder(x, y unit.Pt, p *draw.ForeignPage) {
	const labelSize, labelEms = 10, 20
	width, height := c.scale[0], c.scale[1]
	c.body.raw("<g")
	c.body.matrix("transform", moved(draw.Scale(1/width, 1/height), x, y))
	c.body.raw(">")
	c.rect(0, 0, unit.Pt(width), unit.Pt(height))
	fill, labelY := "#f3f2ee", height/2
	if c.placement.Use != paged.Body { // a background, which has the page's text on it
		fill, labelY = "none", min(labelSize, labelY)
	}
	c.body.raw(` fill="`, fill, `" stroke="#a9a69c" stroke-width="0.6" stroke-dasharray="3 2"/>`)
	c.open("text", unit.Pt(width/2), unit.Pt(labelY))
	c.body.number("font-size", min(labelSize, width/labelEms, height))
	c.body.raw(` font-family="sans-serif" text-anchor="middle" dominant-baseline="middle" fill="#5d5b54">`,
		"Page ", strconv.Itoa(p.Page), " of a PDF, shown only in the PDF</text></g>")
}

func (c *canvas) hotspot(x, y unit.Pt, h *draw.Hotspot, slot draw.Slot) {
	href, description := c.links.target(c.placement, slot)
	if href == "" {
		return
	}
	c.body.raw("<a")
	c.body.attribute("href", href)
	if href[0] != '#' {
		c.body.raw(` target="_blank" rel="noopener noreferrer"`)
	}
	c.body.raw("><title>")
	c.body.text(cmp.Or(description, href))
	c.body.raw("</title>")
	c.rect(x, y, h.Width, h.Height)
	c.body.raw(` fill-opacity="0"/></a>`)
}
