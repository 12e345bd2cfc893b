package preview

import (
	"math"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// runBytes is the length from which a run ends at the next word. The browser's font is stretched to
// a run's width, so in a short one every letter lies near its glyph.
const runBytes = 20

// textBlock is a paragraph of the invisible text that a browser searches and selects. A browser
// finds a phrase only within one block, so a block has all its lines, without the hyphens that break them.
type textBlock struct {
	Matrix [6]float64 `json:"matrix"`
	Runs   []textRun  `json:"runs"`

	last word
}

type textRun struct {
	Text  string  `json:"text"`
	After string  `json:"after,omitempty"` // white space that is not drawn
	X     float64 `json:"x"`
	Y     float64 `json:"y"`
	Width float64 `json:"width"`
	Size  float64 `json:"size"`
	Code  bool    `json:"code,omitempty"`
	RTL   bool    `json:"rtl,omitempty"`
	Link  bool    `json:"link,omitempty"`
}

// textLayer returns the text of a page, from 0.
func (e *edition) textLayer(page int) []*textBlock {
	type key struct {
		block *tag.Element
		space draw.Matrix
	}
	blocks, byKey, leaves := []*textBlock{}, map[key]*textBlock{}, e.leaves
	for _, w := range pageWords(e.document, page) {
		if w.text = strings.ReplaceAll(w.text, "\u00ad", ""); w.text == "" || w.repeated {
			continue
		}
		w.straighten()
		info := leaves.at(w.leaf)
		b := byKey[key{info.block, w.space}]
		if b == nil {
			t := w.space
			b = &textBlock{Matrix: [6]float64{finite(t.A), finite(t.B), finite(t.C), finite(t.D), finite(t.E), finite(t.F)}}
			blocks, byKey[key{info.block, w.space}] = append(blocks, b), b
		}
		b.add(w, info, e.links[w.leaf] != nil)
	}
	for i, b := range blocks {
		b.finish(blocks[i+1:])
	}
	return blocks
}

// straighten puts an upright word in the page's own space, where it can join the words around it.
func (w *word) straighten() {
	if t := w.space; t.B == 0 && t.C == 0 && t.A > 0 && t.D > 0 {
		w.x, w.y = apply(t, w.x, w.y)
		w.width, w.size, w.space = w.width*t.A, w.size*t.D, draw.Scale(1, 1)
	}
}

func (b *textBlock) add(w word, info leafInfo, linked bool) {
	last := b.last
	b.last = w
	if len(b.Runs) > 0 {
		run := &b.Runs[len(b.Runs)-1]
		isFull := len(run.Text) >= runBytes && !isBlank(w.text)
		if touch(last, w) && last.leaf == w.leaf && last.size == w.size && last.rtl == w.rtl && !isFull {
			run.Text += w.text
			run.X, run.Width = min(run.X, w.x), run.Width+w.width
			return
		}
		run.After = between(last, w, info)
	}
	b.Runs = append(b.Runs, textRun{
		Text: w.text, X: w.x, Y: w.y, Width: w.width, Size: w.size, Code: info.code, RTL: w.rtl, Link: linked,
	})
}

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

// gap returns the room between two words, whichever is on the left, in ems.
func gap(a, b word) float64 { return max(b.x-a.x-a.width, a.x-b.x-b.width) / a.size }

func touch(a, b word) bool { return a.y == b.y && math.Abs(gap(a, b)) < 0.01 }

func shareLine(a, b word) bool { return math.Abs(a.y-b.y) < 0.7*max(a.size, b.size) }

// between returns the white space that a reader sees between two runs, but that no word holds.
// A line of prose ends in a space of its own, unless it breaks within a word.
func between(a, b word, info leafInfo) string {
	const narrowestSpace = 0.3 // ems; less is a kern, or the padding of a span
	isSpaced := strings.TrimRightFunc(a.text, unicode.IsSpace) != a.text || isBlank(b.text)
	switch {
	case info.codeLine && b.leaf > a.leaf:
		return strings.Repeat("\n", int(b.leaf-a.leaf)) // an empty line draws nothing
	case isSpaced || info.codeLine:
		return ""
	case shareLine(a, b) && a.rtl == b.rtl && gap(a, b) > narrowestSpace, !shareLine(a, b) && b.grouped:
		return " "
	}
	return ""
}

// finish ends a block as copied text would, and rounds its numbers.
func (b *textBlock) finish(following []*textBlock) {
	end := &b.Runs[len(b.Runs)-1]
	end.After = "\n"
	if len(following) > 0 {
		if next := following[0].Runs[0]; math.Abs(next.Y-b.Runs[0].Y) < max(next.Size, end.Size)/2 {
			end.After = "\t" // the next cell of a row, or the text after a label
		}
	}
	for i := range b.Runs {
		r := &b.Runs[i]
		for _, n := range []*float64{&r.X, &r.Y, &r.Width, &r.Size} {
			*n = finite(math.Round(*n*100) / 100)
		}
	}
}
