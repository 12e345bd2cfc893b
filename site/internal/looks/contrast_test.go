package looks_test

import (
	"cmp"
	"image"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/testkit/pagetest"
	"github.com/mdtype/mdtype/themes"
)

// drawnWord is a word on a page, with some points along the middle of its small letters.
type drawnWord struct {
	text   string
	color  draw.Color
	points []image.Point
}

// place takes a point of a drawing to the page.
type place func(x, y float64) (float64, float64)

// liftText returns some items without their text, which it adds to words.
func liftText(items []draw.Item, outer place, words *[]drawnWord) (rest []draw.Item) {
	for _, item := range items {
		at := func(x, y float64) (float64, float64) { return outer(x+float64(item.X), y+float64(item.Y)) }
		switch shape := item.Shape.(type) {
		case *draw.Text:
			*words = append(*words, wordsOf(shape, at)...)
			continue
		case *draw.Group:
			bare, m := *shape, shape.Transform
			inner := func(x, y float64) (float64, float64) { return at(m.A*x+m.C*y+m.E, m.B*x+m.D*y+m.F) }
			bare.Items = liftText(shape.Items, inner, words)
			item.Shape = &bare
		}
		rest = append(rest, item)
	}
	return rest
}

func wordsOf(text *draw.Text, at place) (words []drawnWord) {
	left, size := 0.0, float64(text.Size)
	for _, w := range text.Words {
		width := float64(w.Width) * size * (1 + text.Expansion)
		if w.IsSpace() {
			left += width + float64(text.WordSpace)
			continue
		}
		word := drawnWord{text: w.Text, color: text.Color}
		for _, along := range []float64{0.2, 0.5, 0.8} {
			for _, above := range []float64{0.1, 0.4, 0.6} {
				x, y := at(left+along*width, -above*size)
				word.points = append(word.points, image.Pt(int(x), int(y)))
			}
		}
		words = append(words, word)
		left += width
	}
	return words
}

// checkContrast draws a page without its text, and compares each word with what lies behind it.
func checkContrast(t *testing.T, page paged.Page) (checked int) {
	t.Helper()
	var words []drawnWord
	page.Placements = slices.Clone(page.Placements)
	for i, p := range page.Placements {
		at := func(x, y float64) (float64, float64) { return x + float64(p.X), y + float64(p.Y) }
		page.Placements[i].Items = liftText(p.Items, at, &words)
	}
	behind := pagetest.Render(page)
	for _, word := range words {
		var grounds []draw.Color
		for _, p := range word.points {
			pixel := behind.RGBAAt(p.X, p.Y)
			grounds = append(grounds, draw.Color{R: pixel.R, G: pixel.G, B: pixel.B})
		}
		// The median passes over a line that crosses the word.
		slices.SortFunc(grounds, func(a, b draw.Color) int {
			return cmp.Compare(a.Contrast(word.color), b.Contrast(word.color))
		})
		ground := grounds[len(grounds)/2]
		if contrast := ground.Contrast(word.color); contrast < draw.ReadableContrast {
			t.Errorf("%q is %x on %x, a contrast of %.2f", word.text, word.color, ground, contrast)
		}
	}
	return len(words)
}

func TestAllTextMeetsWCAGContrast(t *testing.T) {
	folder := os.DirFS("testdata")
	// The accents are pale, too light for white text, only just dark enough for it, and black.
	sources := map[string][]string{"": documents(t, folder)}
	for _, accent := range []string{"#fff3b0", "#ff5a1f", "#2f7bbf", "black"} {
		sources[accent] = []string{"identity.md", "summary.md", "links.md", "diagrams.md"}
	}
	for accent, names := range sources {
		for _, theme := range themes.Names() {
			t.Run(theme+accent, func(t *testing.T) {
				t.Parallel()
				for _, name := range names {
					checked := 0
					for _, page := range typesetWith(t, folder, name, "theme", theme, "accent", accent).Document.Pages {
						checked += checkContrast(t, page)
					}
					if checked == 0 {
						t.Errorf("%s has no text", name)
					}
				}
			})
		}
	}
}

func TestPlaceholdersMeetWCAGContrast(t *testing.T) {
	for _, theme := range themes.Names() {
		result := buildFolder(t, map[string]string{
			"mdtype.yaml": "theme: " + theme,
			"a.md":        "> [!CAUTION]\n> ![gone](gone.png) ![remote](https://example.org/badge.svg)",
		})
		if checked := checkContrast(t, result.Document.Pages[0]); checked < 3 {
			t.Errorf("%s shows %d words", theme, checked)
		}
	}
}

// underlinedWords returns the words that have a line close under their start.
func underlinedWords(d *paged.Document) (words []string) {
	for _, page := range d.Pages {
		for _, p := range page.Placements {
			for _, item := range p.Items {
				text, ok := item.Shape.(*draw.Text)
				if ok && slices.ContainsFunc(p.Items, func(other draw.Item) bool { return underlines(other, item) }) {
					for _, w := range text.Words {
						words = append(words, strings.Fields(w.Text)...)
					}
				}
			}
		}
	}
	return words
}

func underlines(line, text draw.Item) bool {
	const near unit.Pt = 0.1
	rect, ok := line.Shape.(*draw.Rect)
	if !ok || rect.Height > 1 || rect.Color.ContrastOnWhite() < 3 {
		return false
	}
	return line.Y > text.Y && line.Y < text.Y+3 && line.X < text.X+near && line.X+rect.Width > text.X+near
}

func TestLinksAreUnderlinedButNotContentsMarksOrTheIndex(t *testing.T) {
	for _, theme := range themes.Names() {
		result := buildFolder(t, map[string]string{
			"mdtype.yaml": "{toc: true, index: true, theme: " + theme + "}",
			"a.md":        "# Springs\n\nSee [the `almanac`](https://example.org)^[Yearly.]\\index{tide} and [above](#springs).",
		})
		if got := strings.Join(underlinedWords(result.Document), " "); got != "the almanac above" {
			t.Errorf("%s underlines %q", theme, got)
		}
	}
}
