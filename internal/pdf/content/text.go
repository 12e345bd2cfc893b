package content

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/pdf/cff"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

const (
	// maxDrift is how far, in thousandths of an em, a word may start from its place. Rounding makes
	// the pen stray, and each correction costs about five bytes.
	maxDrift = 12
	// markDrift is the same for a letter that is placed by itself, as an accent is.
	markDrift = 0.5
	// maxJump is the widest gap, in thousandths of an em, that is crossed without a new origin.
	maxJump = 2000
	// maxLeading is the longest drop, in thousandths of an em, that the next line is likely to repeat.
	maxLeading = 1600
	// scaleDigits are the decimals of the percentage by which text is widened.
	scaleDigits = 2
)

// cursor follows a reader's position in a text object.
type cursor struct {
	inText       bool
	placed       bool    // pen means something
	lineX, lineY int64   // the origin that the next move counts from, as written
	baseline     int64   // that was asked for; lineY may be one step off
	pen          float64 // along the baseline
	unit, gap    float64 // the widths of a thousandth of an em, and of one step of Tw

	showing  bool // a TJ array is open
	array    int  // where it starts in the stream
	inString bool
	kerned   bool
}

func (c *canvas) beginText() {
	if !c.inText {
		c.out.Op("BT")
		c.cursor = cursor{inText: true}
	}
}

func (c *canvas) endText() {
	if c.inText {
		c.op().Op("ET")
		c.inText = false
	}
}

// op returns the stream, ready for an operator.
func (c *canvas) op() *syntax.Buffer {
	if !c.showing {
		return &c.out
	}
	c.showing = false
	if c.kerned {
		c.closeString()
		return c.out.Raw("]TJ")
	}
	c.inString = false
	c.out.Bytes = slices.Delete(c.out.Bytes, c.array, c.array+1)
	return c.out.Raw(")Tj")
}

func (c *canvas) openArray() {
	if !c.showing {
		c.showing, c.kerned, c.array = true, false, len(c.out.Bytes)
		c.out.Raw("[")
	}
}

func (c *canvas) openString() {
	if !c.inString {
		c.openArray()
		c.inString = true
		c.out.Raw("(")
	}
}

func (c *canvas) closeString() {
	if c.inString {
		c.inString = false
		c.out.Raw(")")
	}
}

// advance returns how far a word moves the pen.
func advance(t *draw.Text, w *font.Word) float64 {
	width := float64(w.Width) * float64(t.Size) * (1 + t.Expansion)
	if w.IsSpace() {
		width += float64(t.WordSpace)
	}
	return width
}

func (c *canvas) text(t *draw.Text, x, y float64) {
	size := syntax.Round(float64(t.Size), c.digits+1)
	scale := syntax.Round(100*(1+t.Expansion), scaleDigits)
	if size <= 0 || scale <= 0 {
		return
	}
	c.beginText()
	if len(t.Words) != 1 || !t.Words[0].IsSpace() {
		c.setFill(t.Color)
	}
	if scale != c.scale {
		c.scale = scale
		c.op().Fixed(scale, scaleDigits).Op("Tz")
	}
	widening := float64(scale) / (100 * syntax.Unit(scaleDigits))
	c.unit = float64(size) / syntax.Unit(c.digits+1) * widening / cff.UnitsPerEm
	wordSpace := syntax.Round(float64(t.WordSpace)/widening, c.digits)
	c.gap = widening / syntax.Unit(c.digits)
	if wordSpace != c.wordSpace && slices.ContainsFunc(t.Words, (*font.Word).IsSpace) {
		c.setWordSpace(wordSpace) // now, so as not to interrupt the words
	}

	line := syntax.Round(y, c.digits)
	if c.carriers == nil && !slices.ContainsFunc(t.Words, func(w *font.Word) bool { return w.RTL }) {
		// In a loop of their own, the words' trips to memory overlap.
		c.spelled = c.spelled[:0]
		for _, w := range t.Words {
			c.spelled = append(c.spelled, c.spell(w))
		}
		for _, s := range c.spelled {
			c.word(t, s, x, line, size, wordSpace)
			x += advance(t, s.word)
		}
		return
	}
	for i, left := range inReadingOrder(t, x) {
		w := t.Words[i]
		if carries, ok := c.carriers[wordAt{t, x, y, i}]; ok {
			c.pieces(t, c.carrying(w, carries), w.RTL, left, line, size)
		} else {
			c.word(t, c.spell(w), left, line, size, wordSpace)
		}
	}
}

func (c *canvas) word(t *draw.Text, s *spelling, x float64, line, size, wordSpace int64) {
	w := s.word
	if s.pieces != nil {
		c.pieces(t, *s.pieces, w.RTL, x, line, size)
		return
	}
	if s.addedHyphen {
		c.addedHyphen(s, x, line, size)
		return
	}
	if s.spaces > 0 {
		if !w.IsSpace() {
			wordSpace = 0
		}
		c.setWordSpace(wordSpace)
	}
	c.setFont(s.subset, size)
	c.moveTo(x, line, maxDrift)
	c.show(s)
}

func (c *canvas) show(s *spelling) {
	c.openString()
	c.out.Bytes = append(c.out.Bytes, s.codes...)
	c.kerned = c.kerned || s.kerned
	c.pen += float64(s.width)*c.unit + float64(int64(s.spaces)*c.wordSpace)*c.gap
}

// addedHyphen paints a hyphen that is no part of the text. pdf.js drops a soft hyphen and then keeps
// the halves apart, so the code maps to a plain one, which every viewer joins a word over. Its
// replacement text is the soft one, for screen readers.
func (c *canvas) addedHyphen(s *spelling, x float64, line, size int64) {
	c.op().Raw("/Span")
	c.use(c.softHyphen()).Op("BDC")
	c.setFont(s.subset, size)
	c.moveTo(x, line, maxDrift)
	c.show(s)
	c.op().Op("EMC")
}

// pieces paints a word letter by letter.
func (c *canvas) pieces(t *draw.Text, pieces []piece, rtl bool, x float64, line, size int64) {
	em := float64(t.Size) * (1 + t.Expansion)
	for i, p := range pieces {
		if rtl && i > 0 && !p.opens && !p.closes && !pieces[i-1].closes && p.joins(&pieces[i-1]) {
			c.op().Raw("/Span").Op("BMC").Op("EMC") // ends pdf.js's string, which it would turn round
		}
		if p.opens {
			if c.NoPrivateUse {
				p.actual = syntax.WithoutPrivateUse(p.actual)
			}
			c.op().Raw("/Span<</ActualText").Text(p.actual).Raw(">>BDC")
		}
		c.setFont(p.subset, size)
		c.setRise(syntax.Round(float64(p.y)*float64(t.Size), c.digits))
		if rtl {
			c.newLine(x+float64(p.x)*em, line) // PDFium takes the letters of one operator to run from left to right
		} else {
			c.moveTo(x+float64(p.x)*em, line, markDrift)
		}
		c.openString()
		c.out.Escaped(p.code)
		c.pen += float64(p.width) * c.unit
		if p.code == ' ' {
			c.pen += float64(c.wordSpace) * c.gap
		}
		if p.closes {
			c.op().Op("EMC")
		}
		c.placed = !rtl
	}
	c.setRise(0)
}

func (c *canvas) setFont(subset int32, size int64) {
	if subset != c.subset || size != c.size {
		c.subset, c.size = subset, size
		c.op().Raw("/").Raw(c.fonts.subsets[subset].Name).Fixed(size, c.digits+1).Op("Tf")
	}
}

func (c *canvas) setWordSpace(wordSpace int64) {
	if wordSpace != c.wordSpace {
		c.wordSpace = wordSpace
		c.op().Fixed(wordSpace, c.digits).Op("Tw")
	}
}

func (c *canvas) setRise(rise int64) {
	if rise != c.rise {
		c.rise = rise
		c.op().Fixed(rise, c.digits).Op("Ts")
	}
}

// moveTo brings the pen within tolerance of x on a baseline. Each move is measured from where a
// reader's pen really is, so errors do not add up.
func (c *canvas) moveTo(x float64, line int64, tolerance float64) {
	if c.placed && line == c.baseline {
		off := x - c.pen
		if math.Abs(off) <= tolerance*c.unit {
			return
		}
		if math.Abs(off) < maxJump*c.unit {
			kern := syntax.Round(off/c.unit, 0)
			c.openArray()
			c.closeString()
			c.out.Fixed(-kern, 0)
			c.kerned = true
			c.pen += float64(kern) * c.unit
			return
		}
	}
	c.newLine(x, line)
}

// newLine gives the text a new origin.
func (c *canvas) newLine(x float64, line int64) {
	dx, dy := syntax.Round(x, c.digits)-c.lineX, line-c.lineY
	out := c.op()
	switch {
	case dx == 0 && c.placed && dy != 0 && -1 <= dy+c.leading && dy+c.leading <= 1: // equal but for rounding
		dy = -c.leading
		out.Op("T*")
	case dx == 0 && c.placed && dy < 0 && float64(-dy)/syntax.Unit(c.digits) < maxLeading*c.unit:
		c.leading = -dy
		out.Int(0).Fixed(dy, c.digits).Op("TD")
	default:
		out.Fixed(dx, c.digits).Fixed(dy, c.digits).Op("Td")
	}
	c.lineX, c.lineY, c.baseline = c.lineX+dx, c.lineY+dy, line
	c.pen, c.placed = float64(c.lineX)/syntax.Unit(c.digits), true
}
