package canvas

import (
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/bidi"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
)

// atom is shaped text within which no line breaks.
type atom struct {
	label.Format
	words       []*font.Word // from left to right
	size, width float64
	level       bidi.Level
	space       bool
	before      joint
}

// joint says how readily a line breaks between two atoms.
type joint uint8

const (
	solid joint = iota
	hump        // inside a name, as in getUser
	seam        // after punctuation inside a word, as in a path
	open        // at a space, or between ideographs
)

// longestAtom bounds how far a word with no joints, such as a hash, can widen a diagram.
const longestAtom = 32

func (t *Typesetter) atoms(source label.Line, f Font, size float64) (atoms []atom) {
	var all []rune
	for _, span := range source {
		all = append(all, []rune(span.Text)...)
	}
	levels := bidiLevels(all)
	at := 0
	next := solid
	for _, span := range source {
		for end := at + len([]rune(span.Text)); at < end; {
			a := atom{Format: span.Format, size: sizeOf(span.Format, size), before: next}
			a.level, a.space = levels[at], all[at] == ' '
			start := at
			for next = solid; at < end && next == solid && levels[at] == a.level && a.space == (all[at] == ' '); {
				at++
				next = jointAt(all, at, at-start)
			}
			t.shape(&a, string(all[start:at]), f)
			atoms = append(atoms, a)
		}
	}
	return atoms
}

func sizeOf(f label.Format, size float64) float64 {
	switch {
	case f.Small || f.Rise != 0:
		return size * smallSize
	case f.Code:
		return size * codeSize
	}
	return size
}

// jointAt returns the joint before text[at], which ends a run of unbroken characters.
func jointAt(text []rune, at, unbroken int) joint {
	if at == len(text) {
		return solid
	}
	before, after := text[at-1], text[at]
	starts := unicode.IsLetter(after) || unicode.IsDigit(after)
	inNumber := at > 1 && unicode.IsDigit(text[at-2]) && unicode.IsDigit(after)
	switch {
	case before == ' ':
		return open
	case after == '(' && unbroken > 2:
		return seam
	case !starts:
		return solid
	case isIdeograph(after) && !strings.ContainsRune("（「『【(", before), isIdeograph(before):
		return open
	case strings.ContainsRune("/-_.,:;=&?|\\", before) && unbroken > 2 && !inNumber:
		return seam
	case unicode.IsLower(before) && unicode.IsUpper(after) && unbroken > 2, unbroken >= longestAtom:
		return hump
	}
	return solid
}

func isIdeograph(r rune) bool {
	return r >= 0x2e80 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

// bidiLevels returns the embedding level of each character.
func bidiLevels(text []rune) []bidi.Level {
	const firstRTL, lastRTL, longest = 0x590, 0x8ff, 4096
	levels := make([]bidi.Level, len(text))
	if len(text) > longest || !slices.ContainsFunc(text, func(r rune) bool { return r >= firstRTL && r <= lastRTL }) {
		return levels
	}
	runs := new(bidi.Paragraph).Segment(text, bidi.Neutral)
	for i := range runs.NumRuns() {
		run := runs.Run(i)
		for at := run.Start; at < run.End; at++ {
			levels[at] = run.Level
		}
	}
	return levels
}

// line is atoms in reading order, with no space at its ends.
type line []atom

func (l line) width() (width float64) {
	for i := range l {
		width += l[i].width
	}
	return width
}

func (l line) trimmed() line {
	for len(l) > 0 && l[len(l)-1].space {
		l = l[:len(l)-1]
	}
	return l
}

// visual returns the atoms from left to right.
func (l line) visual() line {
	var deepest bidi.Level
	for i := range l {
		deepest = max(deepest, l[i].level)
	}
	if deepest > 0 {
		l = slices.Clone(l)
	}
	for level := deepest; level > 0; level-- {
		for start := 0; start < len(l); start++ {
			end := start
			for end < len(l) && l[end].level >= level {
				end++
			}
			slices.Reverse(l[start:end])
			start = end
		}
	}
	return l
}

// wrap breaks one of the author's lines into as few as fit the limit, and then evens them out.
func wrap(all line, limit, em float64) []line {
	if all.width() <= limit {
		return []line{all}
	}
	// A name is divided only if it is far too long, and between its humps only as a last resort.
	pieces := divide([]line{all}, open, 0)
	widest := 0.0
	for _, piece := range pieces {
		widest = max(widest, piece.trimmed().width())
	}
	pieces = divide(pieces, seam, max(limit, 10*em))
	pieces = divide(pieces, hump, max(1.5*limit, 13*em))
	limit = max(limit, min(widest, 10*em))
	for _, piece := range pieces {
		limit = max(limit, piece.trimmed().width())
	}
	count := len(fill(all, pieces, limit))
	for tooNarrow := 0.0; limit-tooNarrow > em/2; {
		if middle := (tooNarrow + limit) / 2; len(fill(all, pieces, middle)) > count {
			tooNarrow = middle
		} else {
			limit = middle
		}
	}
	return fill(all, pieces, limit)
}

// divide cuts the pieces that are wider than limit at their joints of one kind.
func divide(pieces []line, at joint, limit float64) (divided []line) {
	for _, piece := range pieces {
		start := 0
		if piece.trimmed().width() > limit {
			for i := 1; i < len(piece); i++ {
				if piece[i].before == at {
					divided, start = append(divided, piece[start:i]), i
				}
			}
		}
		divided = append(divided, piece[start:])
	}
	return divided
}

// fill puts as many of the pieces of all on each line as fit.
func fill(all line, pieces []line, limit float64) (lines []line) {
	start, end, width := 0, 0, 0.0
	for _, piece := range pieces {
		if end > start && width+piece.trimmed().width() > limit {
			lines, start, width = append(lines, all[start:end].trimmed()), end, 0
		}
		end, width = end+len(piece), width+piece.width()
	}
	return append(lines, all[start:end].trimmed())
}
