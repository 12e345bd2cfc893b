package svg

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/draw"
)

const (
	defaultLineHeight = 1.2
	// wrapSlack lets a line that just fitted in the author's font fit in ours.
	wrapSlack = 1.03
	// minCondensing is how far a label is squeezed to stay within the box measured for it.
	minCondensing = 0.75
)

// piece is a word, a space, or a part of a word in one style.
type piece struct {
	text       string
	style      *style
	background color
	breaks     bool // a line may start with it
}

// flow is text that has yet to be broken into lines.
type flow struct {
	html       bool
	paragraphs [][]piece
	open       []piece
	afterGap   bool
}

func (f *flow) add(text string, s *style, background color) {
	for text != "" {
		r, end := utf8.DecodeRuneInString(text)
		p := piece{" ", s, background, false}
		switch {
		case r == '\n' && s.keepsLines:
			f.breakLine(s)
		case strings.ContainsRune(spaces, r):
			if s.keepsSpaces || len(f.open) > 0 && f.open[len(f.open)-1].text != " " {
				f.open = append(f.open, p)
			}
			f.afterGap = true
		default:
			if !breaksAround(r) {
				end = wordLength(text)
			}
			p.text, p.breaks = text[:end], (f.afterGap || breaksAround(r)) && !s.noWrap
			f.open, f.afterGap = append(f.open, p), breaksAround(r) || strings.HasSuffix(p.text, "-")
		}
		text = text[end:]
	}
}

func breaksAround(r rune) bool {
	return r >= utf8.RuneSelf && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

func wordLength(text string) int {
	for i, r := range text {
		if strings.ContainsRune(spaces, r) || breaksAround(r) {
			return i
		}
		if r == '-' && i > 0 {
			return i + 1
		}
	}
	return len(text)
}

// breakLine ends a line, even an empty one.
func (f *flow) breakLine(s *style) {
	if len(f.open) == 0 {
		f.open = append(f.open, piece{style: s})
	}
	f.endParagraph()
}

func (f *flow) endParagraph() {
	if len(f.open) > 0 {
		f.paragraphs, f.open = append(f.paragraphs, f.open), nil
	}
}

// line is runs side by side, each with its background.
type line struct {
	runs          []*run
	backgrounds   []color
	width, height float64
	baseline      float64 // from its top
	align         alignment
}

// wrap fills each line before it starts the next, as browsers do.
func (c *converter) wrap(pieces []piece, measure float64) (lines []line) {
	start, lastBreak := 0, 0
	var used, sinceBreak float64
	for i, p := range pieces {
		if p.breaks {
			lastBreak, sinceBreak = i, 0
		}
		width := c.shapeRun(p.text, p.style).width()
		used, sinceBreak = used+width, sinceBreak+width
		if p.text != " " && measure > 0 && used > measure*wrapSlack && lastBreak > start {
			lines = append(lines, c.setLine(pieces[start:lastBreak]))
			start, used = lastBreak, sinceBreak
		}
	}
	return append(lines, c.setLine(pieces[start:]))
}

func (c *converter) setLine(pieces []piece) line {
	for len(pieces) > 1 && pieces[len(pieces)-1].text == " " {
		pieces = pieces[:len(pieces)-1]
	}
	l := line{align: pieces[0].style.align}
	for len(pieces) > 0 {
		first := pieces[0]
		var text strings.Builder
		for len(pieces) > 0 && pieces[0].style == first.style {
			text.WriteString(pieces[0].text)
			pieces = pieces[1:]
		}
		s := first.style
		r := c.shapeRun(text.String(), s)
		l.runs, l.backgrounds = append(l.runs, r), append(l.backgrounds, first.background)
		height := cmp.Or(s.lineHeight.of(s.fontSize), defaultLineHeight*s.fontSize)
		l.width, l.height = l.width+r.width(), max(l.height, height)
		l.baseline = max(l.baseline, height/2+centralBaseline*s.fontSize)
	}
	return l
}

func (c *converter) drawFlow(text *flow, f frame) []draw.Item {
	text.endParagraph()
	var lines []line
	for _, paragraph := range text.paragraphs {
		lines = append(lines, c.wrap(paragraph, f.w)...)
	}
	var width, height float64
	for _, l := range lines {
		width, height = max(width, l.width), height+l.height
	}
	stretch := 1.0
	if f.measured && f.w > 0 && width > f.w {
		stretch = max(f.w/width, minCondensing)
	}
	if width *= stretch; !f.shrinks {
		width = max(width, f.w)
	}
	left, y := f.x+(f.w-width)*f.across.share(), f.y+(f.h-height)*f.down.share()
	var backgrounds, items []draw.Item
	for _, l := range lines {
		x := left + (width-l.width*stretch)*l.align.share()
		for i, r := range l.runs {
			r.stretch, r.at = stretch, point{x, y + l.baseline - r.style.shift}
			if box := (rect{x, y, r.width(), l.height}); l.backgrounds[i].alpha > 0 && !box.empty() {
				backgrounds = append(backgrounds, filledRect(box, l.backgrounds[i]))
			}
			items = append(items, c.drawRun(r)...)
			x += r.width()
		}
		y += l.height
	}
	return append(backgrounds, items...)
}
