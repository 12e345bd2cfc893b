package layout

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

func TestAHeadingIsNeverStranded(t *testing.T) {
	for _, name := range []string{"manual", "article", "book", "report"} {
		for fillers := 1; fillers <= 60; fillers++ {
			source := strings.Repeat("Filler.\n\n", fillers) + "## Fares\n\n| Zone | Price |\n|---|---|\n| Inner | 4 |\n| Outer | 5 |\n"
			for page := range strings.SplitSeq(trial{markdown: source, theme: "extends: " + name + "\nheader: ''\npage: {even-header: ''}"}.run(t).lines(), "page ") {
				if strings.Contains(page, "Fares") && (!strings.Contains(page, "Zone") || !strings.Contains(page, "Inner")) {
					t.Errorf("%s, %d fillers:\n%s", name, fillers, page)
				}
			}
		}
	}
}

// scribe writes random documents whose words are numbered.
type scribe struct {
	*rand.Rand
	words int
}

func (s *scribe) text(most int) string {
	var words []string
	for range 1 + s.IntN(most) {
		s.words++
		words = append(words, fmt.Sprintf("w%d.", s.words))
	}
	return strings.Join(words, " ")
}

func (s *scribe) blocks(depth int) string {
	var blocks []string
	for range 1 + s.IntN(4) {
		kind, prefixed := s.IntN(12), func(first, rest string) string {
			return first + strings.ReplaceAll(s.blocks(depth-1), "\n", "\n"+rest)
		}
		if depth == 0 {
			kind %= 8
		}
		blocks = append(blocks, [...]func() string{
			func() string { return s.text(40) },
			func() string { return "## " + s.text(3) },
			func() string { return s.text(9) + "^[" + s.text(70) + "]" },
			func() string { return "```\n" + strings.ReplaceAll(s.text(20), " ", "\n") + "\n```" },
			func() string {
				return "| " + s.text(1) + " | x |\n|-|-|\n| " + s.text(50) + " | " + s.text(9) + "^[" + s.text(9) + "] |"
			},
			func() string {
				return fmt.Sprintf("![%s](50x%d){float=%s}", s.text(2), 5+s.IntN(90), []string{"here", "top", "bottom", "false"}[s.IntN(4)])
			},
			func() string {
				side := []string{"left", "right"}[s.IntN(2)]
				return fmt.Sprintf("![](%dx%d){align=%s} %s", 20+s.IntN(90), 30+s.IntN(60), side, s.text(30))
			},
			func() string { return `\newpage` },
			func() string { return prefixed("> ", "> ") },
			func() string { return prefixed("- ", "  ") },
			func() string { return prefixed("> [!NOTE]\n> ", "> ") },
			func() string { return "::: itemize {columns=2}\n- " + s.text(30) + "\n- " + s.text(30) + "\n:::" },
		}[kind]())
	}
	return strings.Join(blocks, "\n\n")
}

// On small pages, everything that can break does.
func TestRandomDocumentsLoseNothingAndStayOnThePage(t *testing.T) {
	var cache Cache
	for seed := range uint64(120) {
		s := &scribe{Rand: rand.New(rand.NewPCG(seed, 0))}
		tr, width := trial{markdown: s.blocks(2) + "\n\n" + s.blocks(3) + "\n", theme: "papersize: 280ptx260pt"}, unit.Pt(180)
		if seed%3 == 0 {
			tr.theme, width = "columns: 2\npapersize: 480ptx260pt", 380
			tr.edit = each(func(b doc.Block) {
				wide := (uint64(b.Position().Offset)+seed)%2 == 0
				switch b := b.(type) {
				case *doc.Figure:
					b.Wide = wide
				case *doc.Table:
					b.Wide = wide
				}
			})
		}
		o := tr.run(t)
		tags := strings.NewReplacer(`"`, "", "\n", "").Replace(o.tags())
		for n := 1; n <= s.words; n++ {
			if !strings.Contains(tags, fmt.Sprintf("w%d.", n)) {
				t.Fatalf("seed %d: word %d is lost from:\n%s", seed, n, tr.markdown)
			}
		}
		for i, page := range o.Pages {
			for _, item := range itemsOn(page) {
				if text, ok := item.Shape.(*draw.Text); ok {
					if words, ink := textOf(text); ink > 0 && (item.X+ink > width+0.1 || item.Y < 0 || item.Y > 160) {
						t.Fatalf("seed %d: %q is at %v,%v on sheet %d of:\n%s", seed, words, item.X, item.Y, i+1, tr.markdown)
					}
				}
			}
		}
		if tr.cache = &cache; tr.run(t).lines() != o.lines() {
			t.Fatalf("seed %d: the cache changes the result", seed)
		}
	}
}
