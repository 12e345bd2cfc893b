package inline

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/highlight"
)

// Code is a code block. Source line n, from 0, is drawn in slot n.
type Code struct {
	Marked []doc.LineRange
	CodeParams

	tokens func() []highlight.Token // nil unless it is highlighted ahead
}

// CodeParams is all of a Code that can be compared.
type CodeParams struct {
	Text, Lang    string
	Styles        [highlight.Classes]*Style
	NumberStyle   *Style // also for the continuation mark; it must be Literal
	Numbered      bool
	FirstLine     int
	MarkColor     draw.Color
	TabWidth      int
	VisibleSpaces bool
	// Smallest is the scale down to which the block shrinks to spare a line from wrapping.
	Smallest float64
}

// Measure returns how wide the block would like to be, and the width below which it wraps badly.
func (c *Code) Measure() Extent {
	longest := 0
	for line := range strings.Lines(c.Text) {
		longest = max(longest, utf8.RuneCountInString(line)+strings.Count(line, "\t")*(c.TabWidth-1))
	}
	const fewestColumns = 16
	column := c.column()
	return Extent{column*unit.Pt(min(longest, fewestColumns)) + c.gutter(), column*unit.Pt(longest) + c.gutter()}
}

func (c *Code) column() unit.Pt {
	st := c.Styles[highlight.Plain]
	return st.width(st.shape(nil, " ", false)[0])
}

func (c *Code) gutter() unit.Pt {
	if !c.Numbered {
		return 0
	}
	digits := max(len(strconv.Itoa(c.FirstLine)), len(strconv.Itoa(c.FirstLine+strings.Count(c.Text, "\n"))))
	return c.column() * (unit.Pt(digits) + 1.5)
}

// codeSetter holds what is the same for all lines of a block.
type codeSetter struct {
	*setter
	code           *Code
	column, gutter unit.Pt
	tokens         []highlight.Token
	spaces         [highlight.Classes]*font.Word
	marked         []bool
}

// scaleSteps keeps the sizes of code few.
const scaleSteps = 50

// Set highlights the block and wraps its lines to a width. If a smaller size spares a line from
// wrapping, they are set to a greater width, and say how far to scale them.
func (c *Code) Set(width unit.Pt) *Lines {
	tokens := c.highlighted()
	scale := c.scale(tokens, width)
	s := c.newSetter(tokens, width/scale)
	defer s.release()
	count := strings.Count(c.Text, "\n") + 1
	s.marked = markedLines(c.Marked, count)
	s.result.Lines = slices.Grow(s.result.Lines, count)
	n, offset := 0, 0
	for text := range strings.SplitSeq(c.Text, "\n") {
		s.gatherLine(text, offset, draw.Slot(n))
		s.wrap(n)
		n++
		offset += len(text) + 1
	}
	if scale < 1 {
		s.result.Scale = scale
	}
	return s.result
}

func (c *Code) newSetter(tokens []highlight.Token, width unit.Pt) codeSetter {
	s := codeSetter{setter: newSetter(nil, width), code: c, column: c.column(), tokens: tokens}
	s.gutter = min(c.gutter(), width/2)
	return s
}

// scale returns the size at which the block wraps as few lines as it would at its smallest.
func (c *Code) scale(tokens []highlight.Token, width unit.Pt) unit.Pt {
	s := c.newSetter(tokens, width)
	defer s.release()
	smallest := unit.Pt(min(max(c.Smallest, 0.5), 1))
	wanted, offset := width, 0
	for text := range strings.SplitSeq(c.Text, "\n") {
		// No character takes more columns than bytes, so few lines need to be measured.
		mostColumns := len(text) + strings.Count(text, "\t")*c.TabWidth
		if s.gutter+unit.Pt(mostColumns)*s.column > width {
			s.gatherLine(text, offset, 0)
			ink, _ := lineWidths(s.cells)
			if needs := s.gutter + ink; needs*smallest <= width {
				wanted = max(wanted, needs)
			}
		}
		offset += len(text) + 1
	}
	if wanted <= width+fitSlop {
		return 1
	}
	return max(unit.Pt(math.Floor(float64(width/wanted)*scaleSteps))/scaleSteps, smallest)
}

func markedLines(ranges []doc.LineRange, count int) []bool {
	marked := make([]bool, count)
	for _, r := range ranges {
		for n := max(r.First, 1); n <= min(r.Last, count); n++ {
			marked[n-1] = true
		}
	}
	return marked
}

// gatherLine fills s.cells with a source line that starts at an offset.
func (s *codeSetter) gatherLine(line string, offset int, slot draw.Slot) {
	s.cells = s.cells[:0]
	s.levels.resolve([]Span{{Text: line, Style: s.code.Styles[highlight.Plain]}}, false)
	var x unit.Pt
	for at := 0; at < len(line); {
		for len(s.tokens) > 0 && int(s.tokens[0].End) <= offset+at {
			s.tokens = s.tokens[1:]
		}
		class, end := highlight.Plain, len(line)
		if len(s.tokens) > 0 {
			class, end = s.tokens[0].Class, min(end, int(s.tokens[0].End)-offset)
		}
		for text, level := range s.levels.runs(line[at:end], at) {
			x = s.token(text, class, cell{style: s.code.Styles[class], slot: slot, level: level}, x)
		}
		at = end
	}
}

// token adds cells like c for text that starts at x, and returns where it ends.
func (s *codeSetter) token(text string, class highlight.Class, c cell, x unit.Pt) unit.Pt {
	if s.spaces[class] == nil {
		s.spaces[class] = c.style.shape(s.shaped[:0], " ", false)[0]
	}
	for text != "" {
		n := 1
		switch space := s.spaces[class]; text[0] {
		case ' ':
			s.shaped = append(s.shaped[:0], space)
		case '\t':
			stop := max(s.code.TabWidth, 1)
			advance := space.Width * font.Em(stop-int(x/s.column+0.5)%stop)
			s.shaped = append(s.shaped[:0], &font.Word{
				Face: space.Face, Text: "\t", Width: advance, Glyphs: []font.Glyph{{ID: space.Glyphs[0].ID, Advance: advance}},
			})
		default:
			for n < len(text) && text[n] != ' ' && text[n] != '\t' {
				n++
			}
			s.shaped = c.style.shape(s.shaped[:0], text[:n], c.level%2 == 1)
		}
		for _, w := range s.shaped {
			if w.Missing {
				s.missing(w.Text)
			}
			c.word, c.width = w, c.style.width(w)
			s.cells, x = append(s.cells, c), x+c.width
		}
		if text[0] == ' ' {
			joinSpace(s.cells)
		}
		text = text[n:]
	}
	return x
}

// joinSpace gives the last cell, a space, the style of the one before it if that draws it no
// differently. The two are then one piece of text.
func joinSpace(cells []cell) {
	if len(cells) < 2 {
		return
	}
	before, space := cells[len(cells)-2].style, &cells[len(cells)-1]
	own := space.style
	sameType := before.Stack == own.Stack && before.Size == own.Size && before.Rise == own.Rise
	if before != own && sameType && !before.decorated() && !own.decorated() {
		space.style = before
	}
}

// paintLine draws cells of source line n. A line with an indent is a continuation.
func (s *codeSetter) paintLine(cells []cell, n int, indent unit.Pt) {
	plain, quiet := s.code.Styles[highlight.Plain], s.code.NumberStyle
	x := s.gutter + indent
	if s.marked[n] {
		height, depth := plain.Strut()
		s.rect(-s.column/2, -height, s.width+s.column, height+depth, s.code.MarkColor)
	}
	if indent > 0 {
		s.continuationMark(x, quiet)
	} else if s.code.Numbered {
		for _, w := range quiet.shape(s.shaped[:0], strconv.Itoa(s.code.FirstLine+n), false) {
			s.sketch([]cell{{style: quiet, word: w, slot: draw.Artifact}}, s.gutter-1.5*s.column-quiet.width(w), 0, plain)
		}
	}
	if s.code.VisibleSpaces {
		s.spaceMarks(cells, x, quiet)
	}
	line := s.paint(cells, x, 0, plain)
	line.Continued, line.Blank = indent > 0, len(cells) == 0
	s.result.Lines = append(s.result.Lines, line)
}

// continuationMark draws a hooked arrow before x. It is no character, so it is never copied.
func (s *codeSetter) continuationMark(x unit.Pt, st *Style) {
	u := st.Size / 10
	x -= 9 * u
	tip := draw.Point{X: 6 * u, Y: -2.5 * u}
	s.stroke(x, 0, st.Color, 0.6*u, draw.Point{Y: -6.5 * u}, draw.Point{Y: tip.Y}, tip)
	s.stroke(x, 0, st.Color, 0.6*u, draw.Point{X: 4.2 * u, Y: tip.Y - 1.8*u}, tip, draw.Point{X: 4.2 * u, Y: tip.Y + 1.8*u})
}

// spaceMarks draws an open box over each space, which stays a space when copied.
func (s *codeSetter) spaceMarks(cells []cell, x unit.Pt, st *Style) {
	u := st.Size / 10
	for _, c := range cells {
		if blank(c) {
			right := c.width - u
			s.stroke(x, 0, st.Color, u/2,
				draw.Point{X: u, Y: -u}, draw.Point{X: u, Y: u}, draw.Point{X: right, Y: u}, draw.Point{X: right, Y: -u})
		}
		x += c.width
	}
}
