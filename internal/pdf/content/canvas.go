package content

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

const (
	// pageDigits puts things within 0.005 pt of their place, a tenth of a dot at 1200 dpi.
	pageDigits = 2
	// colorDigits is the fewest that tell 256 levels apart.
	colorDigits = 3
	// maxSaves leaves room for the state that a path or an image saves.
	maxSaves = syntax.MaxSaves - 2
	// unknown is the value of whatever a form inherits from the place where it is drawn.
	unknown = math.MinInt32
)

// canvas writes one content stream: a page's or a form's.
type canvas struct {
	*Painter
	state
	cursor
	out      syntax.Buffer
	owner    owner
	uses     []*Resource
	used     map[string]bool
	carriers map[wordAt]carry
}

// state is the part of PDF's graphics state that is set only when it changes.
type state struct {
	fill                                  int32 // 0xRRGGBB
	subset                                int32
	size, wordSpace, scale, rise, leading int64 // as written

	toPage, toStream matrix
	digits           int // that coordinates need at this magnification
	saves            int
}

func pageState() state {
	return state{subset: unknown, scale: 100 * 100, toPage: translation(0, 0), toStream: translation(0, 0), digits: pageDigits}
}

func (s *state) inForm() state {
	return state{
		fill: unknown, subset: unknown, wordSpace: unknown, scale: unknown, leading: unknown,
		toPage: s.toPage, toStream: translation(0, 0), digits: s.digits,
	}
}

func (c *canvas) save() state {
	c.endText()
	c.out.Op("q")
	before := c.state
	c.saves++
	return before
}

func (c *canvas) restore(before state) {
	c.endText()
	c.out.Op("Q")
	c.state = before
}

func (c *canvas) transform(m matrix) {
	writeMatrix(&c.out, m, c.digits).Op("cm")
	c.toPage, c.toStream = m.then(c.toPage), m.then(c.toStream)
	if digits := digitsFor(c.toPage.magnification()); digits != c.digits {
		c.digits = digits // what was written with other digits can no longer be compared
		c.subset, c.wordSpace, c.leading = unknown, unknown, unknown
	}
}

// digitsFor returns the decimals that a coordinate needs if it is magnified that much.
func digitsFor(magnification float64) int {
	const slack = 2 // a little magnification is not worth a digit
	digits := pageDigits
	for ; magnification > slack && digits < syntax.MaxDigits-1; magnification /= 10 {
		digits++
	}
	return digits
}

// writeMatrix gives the factors six significant digits, since they multiply whole coordinates.
func writeMatrix(out *syntax.Buffer, m matrix, moveDigits int) *syntax.Buffer {
	digits := min(5+digitsFor(1/m.magnification())-pageDigits, syntax.MaxDigits)
	for _, x := range m[:4] {
		out.Real(x, digits)
	}
	return out.Real(m[4], moveDigits+1).Real(m[5], moveDigits+1)
}

func (c *canvas) point(x, y float64) *syntax.Buffer { return c.out.Real(x, c.digits).Real(y, c.digits) }

func (c *canvas) setFill(color draw.Color) {
	if rgb := int32(color.R)<<16 | int32(color.G)<<8 | int32(color.B); rgb != c.fill {
		c.fill = rgb
		writeColor(c.op(), color, "g", "rg")
	}
}

func writeColor(out *syntax.Buffer, c draw.Color, grayOp, rgbOp string) {
	if c.R == c.G && c.G == c.B {
		writeLevel(out, c.R).Op(grayOp)
	} else {
		writeRGB(out, c).Op(rgbOp)
	}
}

func writeRGB(out *syntax.Buffer, c draw.Color) *syntax.Buffer {
	return writeLevel(writeLevel(writeLevel(out, c.R), c.G), c.B)
}

// writeLevel rounds up, so that readers that truncate and readers that round both get level back.
func writeLevel(out *syntax.Buffer, level uint8) *syntax.Buffer {
	return out.Fixed((int64(level)*1000+254)/255, colorDigits)
}

// shape paints s with its origin at (x, y).
func (c *canvas) shape(s draw.Shape, x, y float64) {
	switch s := s.(type) {
	case *draw.Text:
		if s.Silent {
			c.silentText(s, x, y)
		} else {
			c.text(s, x, y)
		}
		if s.HasColorGlyphs() {
			c.colorGlyphs(s, x, y)
		}
	case *draw.Rect:
		c.rect(s, x, y)
	case *draw.Path:
		c.path(s, x, y)
	case *draw.Raster:
		c.object(rasterResource(s), translation(x, y-1))
	case *draw.ForeignPage:
		c.object(foreignResource(s), translation(x, y-1))
	case *draw.Group:
		if s.Shared {
			c.shared(s, x, y)
		} else {
			c.group(s, flipped(s.Transform, x, y))
		}
	case *draw.Hotspot:
		c.addHotspot(c.owner, c.toPage.bound(hotspotRect(s, x, y)))
	}
}

// rect rounds the edges and not the size, so that rectangles that touch leave no seam.
func (c *canvas) rect(r *draw.Rect, x, y float64) {
	if r.Width == 0 || r.Height == 0 {
		return // readers would draw a hairline
	}
	c.endText()
	c.setFill(r.Color)
	left, top := syntax.Round(x, c.digits), syntax.Round(y, c.digits)
	right, bottom := syntax.Round(x+float64(r.Width), c.digits), syntax.Round(y-float64(r.Height), c.digits)
	c.out.Fixed(left, c.digits).Fixed(bottom, c.digits).Fixed(right-left, c.digits).Fixed(top-bottom, c.digits).Op("re f")
}

func (c *canvas) object(r *Resource, m matrix) {
	before := c.save()
	writeMatrix(&c.out, m, c.digits).Op("cm")
	c.use(r).Op("Do")
	c.restore(before)
}

func (c *canvas) items(items []draw.Item, x, y float64) {
	if slices.ContainsFunc(items, func(it draw.Item) bool { return isRightToLeft(it.Shape) }) {
		all := make([]placed, len(items))
		for i, it := range items {
			all[i] = placed{x: float64(it.X), y: -float64(it.Y), shape: it.Shape}
		}
		c.findCarriers(all)
	}
	for _, it := range items {
		c.shape(it.Shape, x+float64(it.X), y-float64(it.Y))
	}
}

func (c *canvas) group(g *draw.Group, m matrix) {
	if !m.isInvertible() || g.Clip != nil && len(g.Clip.Segments) == 0 {
		return
	}
	if m.isTranslation() && g.Clip == nil && !isComposed(g) {
		c.items(g.Items, m[4], m[5])
		return
	}
	before := c.save()
	c.transform(m)
	if g.Clip != nil {
		c.segments(g.Clip.Segments, 0, 0)
		c.out.Op(withRule("W", g.Clip.EvenOdd)).Op("n")
	}
	if isComposed(g) || c.saves >= maxSaves {
		c.form(g)
	} else {
		c.items(g.Items, 0, 0)
	}
	c.restore(before)
}

// form paints a group's items as an object of their own, which transparency then fades as a whole.
func (c *canvas) form(g *draw.Group) {
	inner := canvas{Painter: c.Painter, state: c.inForm(), owner: c.owner}
	inner.items(g.Items, 0, 0)
	inner.endText()
	box := itemBounds(g.Items)
	if box.isEmpty() {
		return
	}
	entries := ""
	if isComposed(g) {
		entries = "/Group<</S/Transparency/CS/DeviceRGB/I true>>"
		c.fade(g.Transparency)
		c.blend(g.Blend)
	}
	c.use(inner.asForm(box, entries)).Op("Do")
}
