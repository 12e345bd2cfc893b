package layout

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/themes"
)

// randomSite writes a site whose pages are up to three deep, and returns its pages' titles.
func randomSite(r *rand.Rand) (markdown string, pages []string) {
	var b strings.Builder
	level, sections := 1, r.IntN(6)
	for n := range 10 + r.IntN(150) {
		title := fmt.Sprintf("Page %d.", n)
		pages = append(pages, title)
		fmt.Fprintf(&b, "%%%d\n\n# %s %s\n\n", level, title, strings.Repeat("and more ", r.IntN(8)))
		for i := range r.IntN(1 + sections) {
			fmt.Fprintf(&b, "## Section %d-%d\n\nText.\n\n", n, i)
		}
		if level = min(level+1, 2+r.IntN(2)); r.IntN(12) == 0 {
			level = 1
		}
	}
	return b.String(), pages
}

func TestTheContentsKeepToTheirShare(t *testing.T) {
	for seed := range uint64(24) {
		markdown, pages := randomSite(rand.New(rand.NewPCG(seed, 0)))
		theme := fmt.Sprintf("extends: %s\ntitle: T\ntitlepage: true\ntoc: true\nnumbersections: %v", themes.Names()[seed%3], seed%2 == 0)
		o := trial{markdown: markdown, theme: theme}.run(t)
		taken := 0
		for _, page := range o.Pages {
			if page.Label.Style == paged.Roman && len(page.Placements) > 0 {
				taken++
			}
		}
		if most := max(3, len(o.Pages)*15/1000); taken == 0 || taken > most {
			t.Errorf("seed %d: the contents take %d of %d pages", seed, taken, len(o.Pages))
		}
		contents, _, _ := strings.Cut(o.lines(), "\npage 1\n")
		for _, title := range pages {
			if strings.Contains(contents, "Section") && !strings.Contains(contents, title) {
				t.Fatalf("seed %d: sections are listed, but not %s", seed, title)
			}
		}
	}
}

func TestADepthThatIsGivenHolds(t *testing.T) {
	markdown := strings.Repeat("# Release\n\n## Fixed\n\n", 40)
	contents, _, _ := strings.Cut(trial{markdown: markdown, theme: "toc: true\ntoc-depth: 2"}.run(t).tags(), "\nH1 \"Release")
	if n := strings.Count(contents, "TOCI"); n != 80 {
		t.Errorf("%d entries", n)
	}
}

func TestOneLongChapterDoesNotCostTheOthersTheirSections(t *testing.T) {
	var b strings.Builder
	for chapter, sections := range []int{1, 1, 1, 1, 60} {
		fmt.Fprintf(&b, "# Chapter %d\n\n", chapter)
		for i := range sections {
			fmt.Fprintf(&b, "## Section %d-%d\n\n", chapter, i)
		}
	}
	if n := strings.Count(trial{markdown: b.String(), theme: "toc: true"}.run(t).tags(), "TOCI"); n != 9 {
		t.Errorf("%d entries", n)
	}
}
