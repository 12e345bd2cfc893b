package layout

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

type area struct {
	left, top, right, bottom unit.Pt
	what                     string
}

func (a area) overlaps(b area) bool {
	const slop = 1 // a small picture in a line may reach into the space between lines
	return min(a.right, b.right)-max(a.left, b.left) > slop && min(a.bottom, b.bottom)-max(a.top, b.top) > slop
}

// areasOn returns where the pictures and the words of a page lie.
func areasOn(items []shown) (pictures, words []area) {
	for _, item := range items {
		switch shape := item.Shape.(type) {
		case *draw.Text:
			text, ink := textOf(shape)
			words = append(words, area{item.X, item.Y - 0.7*shape.Size, item.X + ink, item.Y + 0.2*shape.Size, text})
		case *draw.Group:
			rect, scale := shape.Items[0].Shape.(*draw.Rect), unit.Pt(shape.Transform.A)
			pictures = append(pictures, area{item.X, item.Y, item.X + rect.Width*scale, item.Y + rect.Height*scale, "a picture"})
		}
	}
	return pictures, words
}

func TestPicturesAtTheSidesOverlapNothing(t *testing.T) {
	for seed := range uint64(150) {
		s := &scribe{Rand: rand.New(rand.NewPCG(seed, 1))}
		var source strings.Builder
		for range 4 {
			for range 1 + s.IntN(2) {
				side := []string{"left", "right"}[s.IntN(2)]
				fmt.Fprintf(&source, "<img src=%dx%d alt=p align=%s>\n\n", 20+s.IntN(120), 30+s.IntN(120), side)
			}
			source.WriteString(s.blocks(2) + "\n\n")
		}
		tr := trial{markdown: source.String(), theme: "papersize: 440ptx400pt"}
		if seed%3 == 0 {
			tr.theme = "columns: 2\npapersize: 640ptx400pt"
		}
		o := tr.run(t)
		tags := strings.NewReplacer(`"`, "", "\n", "").Replace(o.tags())
		for n := 1; n <= s.words; n++ {
			if !strings.Contains(tags, fmt.Sprintf("w%d.", n)) {
				t.Fatalf("seed %d: word %d is lost from:\n%s", seed, n, tr.markdown)
			}
		}
		for sheet, page := range o.Pages {
			pictures, words := areasOn(itemsOn(page))
			for i, picture := range pictures {
				if picture.bottom > 300.1 || picture.left < -0.1 || picture.right > page.Width-2*gridMargin+0.1 {
					t.Fatalf("seed %d: %v leaves sheet %d of:\n%s", seed, picture, sheet+1, tr.markdown)
				}
				for _, other := range append(words, pictures[:i]...) {
					if picture.overlaps(other) {
						t.Fatalf("seed %d: %v lies on %v on sheet %d of:\n%s", seed, picture, other, sheet+1, tr.markdown)
					}
				}
			}
		}
	}
}
