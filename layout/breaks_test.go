package layout

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// evenText returns paragraphs of which only the last word ends in a full stop.
func evenText(paragraphs int) string {
	words := strings.Fields(`the of and to a in is it on as by at boat tide wind rope sail deck chart
		harbour weather distance navigation direction measurement information`)
	random := rand.New(rand.NewPCG(1, 2))
	var b strings.Builder
	for range paragraphs {
		b.WriteString("\nThe")
		for range 30 + random.IntN(70) {
			b.WriteString(" " + words[random.IntN(len(words))])
		}
		b.WriteString(".\n")
	}
	return b.String()
}

// With no glue to give, only a paragraph that changes can keep a page full and free of a widow, an
// orphan or a hyphen at its foot.
func TestParagraphsChangeToKeepPagesFull(t *testing.T) {
	const theme = "papersize: 560ptx300pt\npage: {flush-bottom: true}\nbody: {expansion: 2%}"
	const lastLine = "190:"
	pages := strings.Split(trial{markdown: evenText(300), theme: theme}.run(t).lines(), "page ")
	short := 0
	for _, page := range pages[:len(pages)-1] {
		lines := strings.Split(strings.TrimSpace(page), "\n")
		first, last := lines[1], lines[len(lines)-1]
		if !strings.HasPrefix(last, lastLine) {
			short++
		}
		isWidow := strings.HasSuffix(first, `."`) && !strings.Contains(first, `"The`)
		if isWidow || strings.Contains(last, `"The`) || strings.HasSuffix(last, `¬"`) {
			t.Errorf("a page starts with %s and ends with %s", first, last)
		}
	}
	if t.Logf("%d of %d pages are short", short, len(pages)); short > 24 {
		t.Error("that is too many: 32 are, if no paragraph changes")
	}
}
