package line

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/source"
)

// maxAlike bounds the abbreviations that are tried at one word.
const maxAlike = 32

// abbreviations holds a page's definitions by their first word, the longest first.
type abbreviations map[string][]*syntax.Abbreviation

// Abbreviate marks the given abbreviations in all further text.
func (w *Writer) Abbreviate(definitions []*syntax.Abbreviation) {
	longestFirst := func(x, y *syntax.Abbreviation) int { return cmp.Compare(len(y.Short), len(x.Short)) }
	for _, d := range definitions {
		if w.abbreviations == nil {
			w.abbreviations = abbreviations{}
		}
		d.Short = source.Compose(d.Short)
		word := d.Short[:wordLength(d.Short)]
		if alike := w.abbreviations[word]; len(alike) < maxAlike && d.Expansion != "" {
			alike = append(alike, d)
			slices.SortStableFunc(alike, longestFirst)
			w.abbreviations[word] = alike
		}
	}
}

// appendMarked appends a text, with a span around each abbreviation in it.
func (a abbreviations) appendMarked(inlines []doc.Inline, t doc.Text) []doc.Inline {
	from, unmarked := 0, t
	part := func(to int) []doc.Inline {
		if to == from {
			return nil
		}
		words := unmarked
		words.Text = t.Text[from:to]
		if to < len(t.Text) {
			unmarked = unmarked.From(to - from)
		}
		from = to
		return []doc.Inline{&words}
	}
	for i := 0; i < len(t.Text); {
		gap := strings.IndexFunc(t.Text[i:], isWordCharacter)
		if gap < 0 {
			break
		}
		i += gap
		rest := t.Text[i:]
		length := wordLength(rest)
		for _, d := range a[rest[:length]] {
			if after, ok := strings.CutPrefix(rest, d.Short); ok && wordLength(after) == 0 {
				length = len(d.Short)
				inlines = append(inlines, part(i)...)
				short := part(i + length)
				at := doc.Node{Pos: short[0].Position()}
				inlines = append(inlines, &doc.Span{Node: at, Kind: doc.Abbreviation, Value: d.Expansion, Inlines: short})
				break
			}
		}
		i += length
	}
	return append(inlines, part(len(t.Text))...)
}

func isWordCharacter(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }

func wordLength(s string) int { return len(s) - len(strings.TrimLeftFunc(s, isWordCharacter)) }
