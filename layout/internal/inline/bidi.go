package inline

import (
	"iter"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/bidi"

	"github.com/mdtype/mdtype/internal/text/ascii"
)

// levels holds the embedding level of each byte of a paragraph's text, if it has more than one.
type levels struct {
	base   uint8
	ofByte []uint8
}

// IsRTL reports whether r is in a block of the scripts that are written from right to left.
func IsRTL(r rune) bool {
	return r >= 0x590 && (r <= 0x8ff || r >= 0xfb1d && r <= 0xfdff || r >= 0xfe70 && r <= 0xfefc ||
		r >= 0x10800 && r <= 0x10fff || r >= 0x1e800 && r <= 0x1efff)
}

func hasRTL(text string) bool { return ascii.IndexBeyond(text, IsRTL) >= 0 }

// bidiText returns what stands for a span when levels are resolved.
func bidiText(span *Span) string {
	switch span.Object.(type) {
	case nil:
		return span.Text
	case *Formula:
		return "x"
	case *Picture:
		return string(objectReplacement)
	}
	return ""
}

func (l *levels) resolve(spans []Span, rtl bool) {
	l.base, l.ofByte = 0, l.ofByte[:0]
	direction := bidi.LeftToRight
	if rtl {
		l.base, direction = 1, bidi.RightToLeft
	} else if !slices.ContainsFunc(spans, func(s Span) bool { return hasRTL(s.Text) }) {
		return
	}
	var text, classed []rune
	for i := range spans {
		for _, r := range bidiText(&spans[i]) {
			text = append(text, r)
			switch {
			case r == '\n' || r == '\t':
				r = ' '
			case spans[i].Style.Manner != Prose && r != ' ' && !IsRTL(r):
				r = 'x' // code keeps its order, punctuation and all
			}
			classed = append(classed, r)
		}
	}
	var p bidi.Paragraph
	runs := p.Segment(classed, direction)
	for i := range runs.NumRuns() {
		run := runs.Run(i)
		level := uint8(run.Level)
		for j := run.Start; j < run.End; j++ {
			// The library reports a number after right-to-left text and the left-to-right text
			// after that number as one run.
			if r := classed[j]; !rtl && level == 2 && (unicode.IsSpace(r) || unicode.IsLetter(r)) {
				level = 0
			}
			for range utf8.RuneLen(text[j]) {
				l.ofByte = append(l.ofByte, level)
			}
		}
	}
}

// at returns the level of an object at an offset.
func (l *levels) at(offset int, span *Span) uint8 {
	if offset < len(l.ofByte) && bidiText(span) != "" {
		return l.ofByte[offset]
	}
	return l.base
}

// runs cuts text, which starts at an offset, where its level changes.
func (l *levels) runs(text string, offset int) iter.Seq2[string, uint8] {
	return func(yield func(string, uint8) bool) {
		if len(l.ofByte) < offset+len(text) {
			yield(text, l.base)
			return
		}
		own := l.ofByte[offset:]
		for start, end := 0, 0; start < len(text); start = end {
			for end < len(text) && own[end] == own[start] {
				end++
			}
			if !yield(text[start:end], own[start]) {
				return
			}
		}
	}
}

// reorder puts a line's cells in visual order, by rule L2 of the Unicode bidirectional algorithm.
func reorder(cells []cell) {
	var highest uint8
	for i := range cells {
		highest = max(highest, cells[i].level)
	}
	for level := highest; level > 0; level-- {
		for start := 0; start < len(cells); start++ {
			end := start
			for end < len(cells) && cells[end].level >= level {
				end++
			}
			slices.Reverse(cells[start:end])
			start = end
		}
	}
}
