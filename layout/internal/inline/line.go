package inline

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

const (
	// expansionStep rounds expansion. What it leaves of a line's slack is too little to see.
	expansionStep = 0.0001
	// loosest is the most stretch that a line gets. One that would need more, as before a long URL,
	// looks better short than full of holes.
	loosest = 5
	// A formula may reach this share of the line height into the space between lines.
	overlap = 0.08
)

// cell is a word, a space or a box of one line.
type cell struct {
	order           int32 // its place in the line before reordering
	style           *Style
	word            *font.Word
	box             *draw.Box
	width           unit.Pt
	stretch, shrink unit.Pt // of glue
	slot            draw.Slot
	level           uint8
	glue, fil       bool
	fills           bool
	linked          bool
	beyond          bool // it is the space after the line
}

// addCell adds the cell for an item. It fills it in place, since a copy of so many small fields is slow.
func (s *setter) addCell(i int) *cell {
	it, p := &s.items[i], &s.pieces[i]
	s.cells = append(s.cells, cell{})
	c := &s.cells[len(s.cells)-1]
	c.style, c.word, c.box, c.width = p.span.Style, p.word, p.box, it.Width
	c.slot, c.level, c.linked = p.span.Slot, p.level, p.span.Linked
	if it.Kind == linebreak.Glue {
		c.glue, c.fil, c.fills, c.stretch, c.shrink = true, it.Fil, p.fills, it.Stretch, it.Shrink
	}
	return c
}

func (s *setter) draw(breaks []linebreak.Break) {
	lines := slices.Grow(s.result.Lines, len(breaks))[:len(breaks)]
	marks := append([]Mark(nil), s.marks...)
	from, marked := 0, 0
	for n, b := range breaks {
		for n > 0 && from < b.Item && s.items[from].Kind != linebreak.Box {
			from++
		}
		hangLeft, hangRight, marksSoFar := s.gather(from, b.Item)
		if n == len(breaks)-1 {
			marksSoFar = len(marks)
		}
		lines[n] = s.justify(s.shape[min(n, len(s.shape)-1)], hangLeft, hangRight, s.endSpace(b.Item))
		lines[n].Hyphenated = s.items[b.Item].SplitsWord()
		lines[n].Marks = marks[marked:max(marked, marksSoFar)]
		from, marked = b.Item+1, max(marked, marksSoFar)
	}
	below := s.hang + lines[0].Height
	for _, line := range lines {
		below -= line.Height + line.Depth
	}
	lines[len(lines)-1].Depth += max(below, 0)
	s.result.Lines = lines
}

// gather fills s.cells with the items from one break to the next, with split words made whole.
func (s *setter) gather(from, to int) (hangLeft, hangRight unit.Pt, marks int) {
	s.cells = s.cells[:0]
	hangLeft = unit.Pt(s.items[from].HangLeft)
	for i := from; i < to; i++ {
		it, p := &s.items[i], &s.pieces[i]
		if it.Kind != linebreak.Box && it.Kind != linebreak.Glue || p.repeats && i > from {
			continue
		}
		if c := s.addCell(i); p.to > 0 {
			s.cells = s.cells[:len(s.cells)-1]
			for i+2 < to && s.pieces[i+2].word == p.word && s.pieces[i+2].from == s.pieces[i].to {
				i += 2
			}
			s.addPart(*c, int(p.from), int(s.pieces[i].to))
		}
		if it.Kind == linebreak.Box {
			hangRight, marks = unit.Pt(s.items[i].HangRight), int(p.marks)
		}
	}
	if it := &s.items[to]; it.Kind == linebreak.Discretionary {
		c := s.addCell(to)
		c.word = c.style.Stack.Hyphen()
		c.width = c.style.width(c.word)
		hangRight = c.width - it.Width
	}
	if s.p.RTL {
		return 0, 0, marks
	}
	return hangLeft, hangRight, marks
}

// addPart adds a part of a cell's word.
func (s *setter) addPart(c cell, from, to int) {
	s.shaped = append(s.shaped[:0], c.word)
	if to-from < len(c.word.Text) {
		s.shaped = c.style.shape(s.shaped[:0], c.word.Text[from:to], c.word.RTL)
	}
	for _, w := range s.shaped {
		c.word, c.width = w, c.style.width(w)
		s.cells = append(s.cells, c)
	}
}

// endSpace returns the space that a break replaces. It is drawn after the line, where it shows
// nothing, so that copied and spoken text keeps its words apart.
func (s *setter) endSpace(at int) cell {
	for i := at; i < len(s.items)-1 && s.items[i].Kind != linebreak.Box; i++ {
		p := s.pieces[i]
		if s.items[i].Cost <= linebreak.Always {
			s.span = p.span
			p.word = s.plainSpace()
		}
		if p.word != nil {
			return cell{style: p.span.Style, word: p.word, slot: p.span.Slot, level: s.levels.base, beyond: true}
		}
	}
	return cell{}
}

// justify sets the glue of s.cells and draws them.
func (s *setter) justify(shape lineShape, hangLeft, hangRight unit.Pt, end cell) Line {
	p := s.p
	var letters unit.Pt // with the spaces between them, which expand alike
	start := p.LeftSkip
	total := start.Plus(p.RightSkip)
	if s.hasFills && yieldToFills(s.cells) {
		start.Fil, total.Fil = 0, 0
	}
	slack := shape.width + hangLeft + hangRight
	for i := range s.cells {
		c := &s.cells[i]
		slack -= c.width
		total.Stretch += c.stretch
		total.Shrink += c.shrink
		if c.fil {
			total.Fil++
		} else if c.word != nil {
			letters += c.width
		}
	}
	give := total.Stretch
	if slack < 0 {
		give = total.Shrink
	}
	fills := slack >= 0 && total.Fil > 0
	ragged := !p.FixedSpaces && !fills && slack > loosest*give+letters*unit.Pt(p.Expansion)
	var expansion float64
	if room := letters * unit.Pt(p.Expansion); room > 0 && !fills && !ragged {
		// Letters give first, since 2% of their width shows less than 20% of a space's.
		taken := max(-room, min(room, slack))
		expansion = math.Round(float64(taken/letters)/expansionStep) * expansionStep
		slack -= taken
	}
	set := func(stretch, shrink unit.Pt, fil float64) unit.Pt {
		switch {
		case fills:
			return slack * unit.Pt(fil/total.Fil)
		case ragged || give == 0:
			return 0
		case slack < 0:
			return max(slack/give, -2) * shrink
		}
		return slack / give * stretch
	}
	var width unit.Pt
	for i := range s.cells {
		switch c := &s.cells[i]; {
		case c.fil:
			c.width += set(c.stretch, c.shrink, 1)
		case c.word != nil:
			c.width = c.width*unit.Pt(1+expansion) + set(c.stretch, c.shrink, 0)
		case c.glue:
			c.width += set(c.stretch, c.shrink, 0)
		}
		width += s.cells[i].width
	}
	left := shape.indent + set(start.Stretch, start.Shrink, start.Fil) - hangLeft
	if n := len(s.cells); n > 0 && s.cells[n-1].glue && s.cells[n-1].word == nil {
		width -= s.cells[n-1].width
		s.cells = s.cells[:n-1]
	}
	if p.RTL {
		left = s.width - left - width
	}
	x := left
	if end.word != nil {
		end.width = end.style.width(end.word) * unit.Pt(1+expansion)
		if s.cells = append(s.cells, end); p.RTL {
			x -= end.width
		}
	}
	line := s.paint(s.cells, x, expansion, p.Style)
	line.Left, line.Right = left, left+width
	return line
}
