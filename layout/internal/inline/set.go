package inline

import (
	"slices"
	"sync"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// narrowestEms keeps a line wide enough for a letter, whatever the indents ask for.
const narrowestEms = 1

// unlimited is a width that no line reaches.
const unlimited unit.Pt = 1e9

// setter is the working memory for one paragraph at a time.
type setter struct {
	p      *Paragraph
	width  unit.Pt
	result *Lines
	end    Span // of the glue and the break that end the paragraph

	shape  []lineShape
	widths []unit.Pt

	items        []linebreak.Item
	pieces       []piece // what each item stands for
	marks        []Mark
	isHyphenated bool
	collector
	levels levels

	spareItems  []linebreak.Item
	sparePieces []piece
	breaker     linebreak.Breaker
	cells       []cell
	shaped      []*font.Word
	points      []int
	advances    []unit.Pt
	hyphens     recentHyphens
	canvas
}

type lineShape struct{ indent, width unit.Pt }

// piece is what an item of the horizontal list draws.
type piece struct {
	span     *Span
	word     *font.Word // nil for plain space and for a box
	box      *draw.Box
	from, to int32 // the part of the word's text, if to is not 0
	marks    int32 // how many marks come before it
	level    uint8
	// repeats marks a repeated hyphen and the glue that cancels it. They show only at the start of a line.
	repeats bool
	fills   bool // it is the glue of a Fill
}

var setters = sync.Pool{New: func() any { return new(setter) }}

func newSetter(p *Paragraph, width unit.Pt) *setter {
	s := setters.Get().(*setter)
	s.p, s.width, s.result = p, width, spareLines.Get().(*Lines)
	return s
}

func (s *setter) release() {
	if len(s.result.Lines) == 0 { // as after measuring
		s.result.Release()
	}
	s.p, s.result, s.collector = nil, nil, collector{}
	setters.Put(s)
}

// Set breaks the paragraph into lines of a width.
func (p *Paragraph) Set(width unit.Pt) *Lines {
	s := newSetter(p, width)
	defer s.release()
	s.prepare()
	s.draw(s.chooseBreaks())
	return s.result
}

func (s *setter) prepare() {
	s.measureLines()
	s.collect(slices.Min(s.widths))
	s.isHyphenated = false
}

// Extent is how wide something must be, and how wide it would like to be.
type Extent struct{ Min, Max unit.Pt }

// shrunkenEms is how small a picture or a formula may get to spare a table from being scaled.
const shrunkenEms = 8

// Measure returns the widths of the widest word and of the longest unbroken line. Pictures are
// taken as no wider than available.
func (p *Paragraph) Measure(available unit.Pt) Extent {
	s := newSetter(p, available)
	defer s.release()
	s.collect(available)
	var e Extent
	var word, line unit.Pt
	for i, it := range s.items {
		switch {
		case s.canBreak(i):
			word = 0
		case s.pieces[i].box != nil:
			word += min(it.Width, shrunkenEms*p.Style.Size)
		default:
			word += it.Width
		}
		if it.Kind == linebreak.Box || it.Kind == linebreak.Glue {
			line += it.Width
		} else if it.Cost <= linebreak.Always {
			line = 0
		}
		e = Extent{max(e.Min, word), max(e.Max, line)}
	}
	margins := p.LeftSkip.Width + p.RightSkip.Width
	return Extent{e.Min + margins, max(e.Min, e.Max) + margins}
}

// Width returns the natural width of spans on one line.
func Width(spans []Span, style *Style) unit.Pt {
	p := Paragraph{Spans: spans, Params: Params{Style: style, MaxHeight: unlimited}}
	return p.Measure(unlimited).Max
}

func (s *setter) canBreak(i int) bool {
	switch it := &s.items[i]; it.Kind {
	case linebreak.Box:
		return false
	case linebreak.Glue:
		return i > 0 && s.items[i-1].Kind == linebreak.Box
	default:
		return it.Cost < linebreak.Never
	}
}

// maxHangLines bounds hangafter, which a document may set to anything.
const maxHangLines = 1000

// measureLines applies parshape, or else hangindent and hangafter, as TeX does.
func (s *setter) measureLines() {
	p, em := s.p, s.p.Style.Size
	s.shape, s.widths = s.shape[:0], s.widths[:0]
	for _, line := range p.Shape {
		s.shape = append(s.shape, lineShape{line.Indent.Resolve(em, s.width), line.Width.Resolve(em, s.width)})
	}
	if len(s.shape) == 0 {
		early := lineShape{0, s.width}
		late := lineShape{max(p.HangIndent, 0), s.width - max(p.HangIndent, -p.HangIndent)}
		if p.HangAfter < 0 {
			early, late = late, early
		}
		for i := 0; early != late && i < min(max(p.HangAfter, -p.HangAfter), maxHangLines); i++ {
			s.shape = append(s.shape, early)
		}
		s.shape = append(s.shape, late)
	}
	s.applyInsets()
	least := min(narrowestEms*em, s.width)
	for i := range s.shape {
		line := &s.shape[i]
		line.indent = min(max(line.indent+p.LeftSkip.Width, 0), s.width-least)
		line.width = max(min(line.width-p.LeftSkip.Width-p.RightSkip.Width, s.width-line.indent), least)
		s.widths = append(s.widths, line.width)
	}
}
