package preview

import (
	"math"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// originsOf returns the origins of a leaf, in the order of its text.
func (e *edition) originsOf(leaf tag.Content) (origins []*paged.Origin) {
	for i := range e.document.Origins {
		o := &e.document.Origins[i]
		inCode := o.Kind == paged.FromCode && leaf > o.Leaf && int(leaf-o.Leaf) <= strings.Count(o.Text, "\n")
		if o.Leaf == leaf || inCode {
			origins = append(origins, o)
		}
	}
	return origins
}

// wordsOf returns the words of a leaf, from all the pages that it is on.
func (e *edition) wordsOf(leaf tag.Content) []sourced {
	var words []word
	info := e.leaves.at(leaf)
	for page := max(info.first, 1); page <= info.last; page++ {
		for _, w := range pageWords(e.document, page-1) {
			if w.leaf == leaf && !w.repeated {
				words = append(words, w)
			}
		}
	}
	return alignWords(words, e.originsOf(leaf))
}

// sourceAt returns the source of what stands at a point of a page, or else beside it on its line,
// as the text beside a bullet or a line number does.
func (e *edition) sourceAt(page int, x, y float64) (diag.Pos, bool) {
	const lineGap = 4 // points
	words := pageWords(e.document, page)
	remoteness := func(w word) float64 {
		across, down := w.bounds.distance(x, y)
		if down > lineGap || w.text != "" && isBlank(strings.Trim(w.text, "\u00ad")) {
			return math.Inf(1)
		}
		const lineWeight, pictureCost = 100, 1 // the line counts for more, and a label lies on its drawing
		if w.text == "" {
			across += pictureCost
		}
		return across + lineWeight*down
	}
	near := slices.DeleteFunc(slices.Clone(words), func(w word) bool { return math.IsInf(remoteness(w), 1) })
	slices.SortStableFunc(near, func(a, b word) int { return int(math.Round(100 * (remoteness(a) - remoteness(b)))) })
	const tries = 8 // some words, such as a page number in the contents, have no origin
	for _, w := range near[:min(len(near), tries)] {
		if pos := e.sourceOf(w, words); isInFile(pos) {
			return pos, true
		}
	}
	return diag.Pos{}, false
}

func isInFile(pos diag.Pos) bool { return pos.File != nil && pos.File.Path != "" }

// sourceOf returns the source of one of the words on a page.
func (e *edition) sourceOf(w word, page []word) diag.Pos {
	aligned := e.wordsOf(w.leaf)
	if w.repeated {
		others := func(o word) bool { return o.leaf != w.leaf || !o.repeated }
		aligned = alignWords(slices.DeleteFunc(slices.Clone(page), others), e.originsOf(w.leaf))
	}
	i := slices.IndexFunc(aligned, func(s sourced) bool { return s.word == w })
	switch {
	case i < 0:
		return diag.Pos{}
	case aligned[i].origin.Kind == paged.FromDiagram && w.text != "":
		label, chosen := labelAround(aligned, i)
		return labelLine(aligned[i].origin, label, chosen)
	}
	return aligned[i].position()
}

// labelAround returns the words that stand in one line with words[i], and its index among them.
func labelAround(words []sourced, i int) (label []string, chosen int) {
	adjoin := func(a, b sourced) bool { return a.text != "" && b.text != "" && a.y == b.y && gap(a.word, b.word) < 1 }
	first, last := i, i
	for first > 0 && adjoin(words[first-1], words[first]) {
		first--
	}
	for last < len(words)-1 && adjoin(words[last], words[last+1]) {
		last++
	}
	for _, w := range words[first : last+1] {
		label = append(label, w.text)
	}
	return label, i - first
}
