package inline

import (
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

const (
	// A space gives by TeX's half and third.
	spaceStretch = 0.5
	spaceShrink  = 1.0 / 3
	// codeSpace, in em, is a space in inline code. At its full width it would make a hole in the line.
	codeSpace = 0.36
	// ideographStretch, in em, lets Chinese and Japanese lines justify between characters.
	ideographStretch = 0.06
	// outlinePadding, in em, keeps a key's outline off its text.
	outlinePadding = 0.25
)

// collector is the state between one span and the next.
type collector struct {
	span      *Span
	spanIndex int
	level     uint8
	last      rune // the end of the last box, if only a waiting space follows it
	started   bool // the line has content, so a space counts
	hasFills  bool
	ruled     bool    // some of the text is in a language that has rules
	hang      unit.Pt // how far below the first baseline a wrapped label reaches

	// A space waits until something follows it, so that spaces merge and vanish at the ends.
	space        *Span
	spaceLevel   uint8
	spaceNewline bool
	spaceStyle   *Style
	spaceWord    *font.Word
}

// collect builds the horizontal list. room is the most that one object may take of a line.
func (s *setter) collect(room unit.Pt) {
	s.items, s.pieces, s.marks = s.items[:0], s.pieces[:0], s.marks[:0]
	s.levels.resolve(s.p.Spans, s.p.RTL)
	offset := 0
	for i := range s.p.Spans {
		span := &s.p.Spans[i]
		s.span, s.spanIndex, s.level = span, i, s.levels.at(offset, span)
		if span.Object != nil {
			s.object(span.Object, room)
		} else {
			s.padding()
			for text, level := range s.levels.runs(span.Text, offset) {
				s.level = level
				s.text(text)
			}
			s.padding()
		}
		offset += len(bidiText(span))
	}
	s.end = Span{Style: s.p.Style}
	s.span, s.level = &s.end, s.levels.base
	s.endLine(s.p.EndSkip)
	if s.ruled {
		s.applyRules()
	}
}

func (s *setter) add(it linebreak.Item, p piece) {
	p.span, p.level, p.marks = s.span, s.level, int32(len(s.marks))
	s.items, s.pieces = append(s.items, it), append(s.pieces, p)
}

func (s *setter) penalty(cost int) {
	s.add(linebreak.Item{Kind: linebreak.Penalty, Cost: int32(min(max(cost, linebreak.Always), linebreak.Never))}, piece{})
	if cost < linebreak.Never {
		s.last = 0
	}
}

func (s *setter) glue(g unit.Glue, space *font.Word) {
	it := linebreak.Item{Kind: linebreak.Glue, Width: g.Width, Stretch: g.Stretch, Shrink: g.Shrink, Fil: g.Fil > 0}
	s.add(it, piece{word: space})
	s.last = 0
}

func (s *setter) kern(width unit.Pt) { s.add(linebreak.Item{Width: width}, piece{}) }

func (s *setter) padding() {
	if st := s.span.Style; st.Outline.Set {
		s.flushSpace(0)
		s.kern(outlinePadding * st.Size)
	}
}

// endLine drops the waiting space, as \par does, and forces a break.
func (s *setter) endLine(fill unit.Glue) {
	if s.space = nil; !s.started {
		s.kern(0)
	}
	s.penalty(linebreak.Never)
	s.glue(fill, nil)
	s.penalty(linebreak.Always)
	s.started = false
}

func (s *setter) forcedBreak() {
	var fill unit.Glue
	switch {
	case s.p.CR == blockenv.Ignore:
		s.waitSpace(false)
		return
	case s.p.CR != blockenv.LineBreak && s.p.LeftSkip.Fil == 0:
		fill.Fil = 1
	}
	s.endLine(fill)
}

func (s *setter) waitSpace(newline bool) {
	if s.started && s.space == nil {
		s.space, s.spaceLevel, s.spaceNewline = s.span, s.level, newline
	}
}

// flushSpace adds what stands between the last box and one that starts with next.
func (s *setter) flushSpace(next rune) {
	s.started = true
	ideographs := isIdeograph(s.last) || isIdeograph(next)
	if s.space != nil && s.spaceNewline && ideographs && joinsLines(s.last) && joinsLines(next) {
		s.space = nil
	}
	switch {
	case s.space != nil:
		span, level := s.span, s.level
		s.span, s.level, s.space = s.space, s.spaceLevel, nil
		s.wordSpace(s.plainSpace())
		s.span, s.level = span, level
	case ideographs && s.last != 0 && next != 0:
		if forbidsBreak(s.last, next) {
			s.penalty(linebreak.Never)
		}
		var g unit.Glue
		if !s.p.FixedSpaces && s.span.Style.Manner == Prose {
			g.Stretch = ideographStretch * s.span.Style.Size
		}
		s.glue(g, nil)
	}
	s.last = 0
}

func (s *setter) plainSpace() *font.Word {
	if st := s.span.Style; st != s.spaceStyle {
		s.shaped = st.shape(s.shaped[:0], " ", false)
		s.spaceStyle, s.spaceWord = st, s.shaped[0]
	}
	return s.spaceWord
}

func (s *setter) wordSpace(space *font.Word) {
	g := unit.Glue{Width: s.span.Style.width(space)}
	if s.span.Style.Manner == Literal {
		g.Width = min(g.Width, codeSpace*s.span.Style.Size)
	}
	if !s.p.FixedSpaces {
		g.Stretch, g.Shrink = g.Width*spaceStretch, g.Width*spaceShrink
	}
	s.glue(g, space)
}

// text cuts text at the places where a line may break without a hyphen.
func (s *setter) text(text string) {
	st := s.span.Style
	start := 0
	for i := 0; i < len(text); {
		if b := text[i]; b|0x20 >= 'a' && b|0x20 <= 'z' {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		end := i + size
		switch {
		case r == ' ' || r == '\n' || r == '\t':
			s.words(text[start:i])
			if st.Manner == Literal && s.space != nil {
				s.flushSpace(0)
			}
			s.waitSpace(r == '\n')
		case r == noBreakSpace:
			s.words(text[start:i])
			s.flushSpace(0)
			s.penalty(linebreak.Never)
			s.shaped = st.shape(s.shaped[:0], text[i:end], false)
			s.wordSpace(s.shaped[0])
		case r == softHyphen:
			s.words(text[start:i])
			s.add(s.discretionary(st), piece{})
		case r == zeroWidthSpace:
			s.words(text[start:i])
			s.penalty(0)
		case isIdeograph(r):
			s.words(text[start:i])
			end += extenders(text[end:])
			s.words(text[i:end])
		case lang.IsUnspaced(r):
			start, i = s.unspaced(text, start, i)
			continue
		default:
			cost, ok := breakAfter(text, start, i, r, st.Manner)
			if !ok {
				i = end
				continue
			}
			s.words(text[start:end])
			s.penalty(cost)
			s.items[len(s.items)-1].Dash = r == '-' || r == '‐'
		}
		start, i = end, end
	}
	s.words(text[start:])
}

// words adds text that has no break in it.
func (s *setter) words(text string) {
	if text == "" {
		return
	}
	if rules := s.span.Style.rules(); rules != nil {
		s.ruled = true
		for n := rules.Cut(text); n < len(text); n = rules.Cut(text) {
			s.shapeWords(text[:n])
			text = text[n:]
		}
	}
	s.shapeWords(text)
}

func (s *setter) shapeWords(text string) {
	st := s.span.Style
	first, _ := utf8.DecodeRuneInString(text)
	s.flushSpace(first)
	s.last, _ = utf8.DecodeLastRuneInString(text)
	s.shaped = st.shape(s.shaped[:0], text, s.level%2 == 1)
	for i, w := range s.shaped {
		it := s.wordBox(st.width(w))
		if s.p.Protrusion && st.Manner != Literal && !w.RTL && !st.decorated() {
			// Few words hang, and the glyphs of the others need not be fetched.
			if share := hangLeft(first); share > 0 && i == 0 {
				it.HangLeft = share * float32(w.Glyphs[0].Advance) * float32(st.Size)
			}
			if share := hangRight(s.last); share > 0 && i == len(s.shaped)-1 {
				it.HangRight = share * float32(w.Glyphs[len(w.Glyphs)-1].Advance) * float32(st.Size)
			}
		}
		if w.Missing {
			s.missing(w.Text)
		}
		s.add(it, piece{word: w})
	}
}

func (s *setter) wordBox(width unit.Pt) linebreak.Item {
	give := width * unit.Pt(s.p.Expansion)
	return linebreak.Item{Width: width, Stretch: give, Shrink: give}
}

func (s *setter) discretionary(st *Style) linebreak.Item {
	width := st.width(st.Stack.Hyphen())
	if s.p.Protrusion {
		width *= 1 - unit.Pt(hangRight('-'))
	}
	return linebreak.Item{Kind: linebreak.Discretionary, Cost: hyphenPenalty, Width: width}
}

func (s *setter) missing(text string) {
	s.result.Missing = append(s.result.Missing, Missing{strings.Clone(text), s.spanIndex})
}
