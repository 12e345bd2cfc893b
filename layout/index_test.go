package layout

import (
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// indexed returns a random document in which one word in five is an entry of the index.
func indexed(seed uint64, paragraphs int) string {
	s := &scribe{Rand: rand.New(rand.NewPCG(seed, 0))}
	var b strings.Builder
	for range paragraphs {
		b.WriteString(s.text(60) + "^[" + s.text(30) + "]\n\n")
	}
	return regexp.MustCompile(`w\d*[07]\.`).ReplaceAllString(b.String(), "$0`%ix x$0`")
}

func TestTheIndexGivesThePageOfEachWord(t *testing.T) {
	entry := regexp.MustCompile(`x(w\d+\.), (\d+)`)
	for seed := range uint64(20) {
		theme := "index: true\npapersize: 480ptx260pt\ncolumns: " + strconv.Itoa(1+int(seed%2))
		markdown := indexed(seed, 12)
		lines := trial{markdown: markdown, theme: theme}.run(t).lines()
		pages := strings.Split(lines, "\npage ")
		entries := entry.FindAllStringSubmatch(lines, -1)
		if want := strings.Count(markdown, "%ix"); len(entries) != want {
			t.Fatalf("seed %d: %d entries for %d marks", seed, len(entries), want)
		}
		for _, e := range entries {
			page, _ := strconv.Atoi(e[2])
			if !strings.Contains(strings.ReplaceAll(pages[page-1], "x"+e[1], ""), e[1]) {
				t.Fatalf("seed %d: %s is not on page %d", seed, e[1], page)
			}
		}
	}
}

// BenchmarkIndex shows what an index of about 2,700 entries adds to the layout of its book.
func BenchmarkIndex(b *testing.B) {
	markdown := indexed(1, 300)
	for _, index := range []string{"false", "true"} {
		b.Run(index, func(b *testing.B) {
			for b.Loop() {
				trial{markdown: markdown, theme: "extends: manual\nindex: " + index}.run(b)
			}
		})
	}
}
