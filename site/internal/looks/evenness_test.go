package looks_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
)

const vocabulary = `the the the the of of of and and to to a a in in is it that for on as with by at or from
	but not all one can when each boat tide wind rope sail deck chart light north shore depth coast
	water anchor harbour channel weather current evening morning distance compass passage island
	pilot signal letter number order between against before without another several together
	navigation direction position carefully dangerous following important difference particular
	measurement observation temperature information approaching instruments nevertheless
	through straight strength brought circumstances understanding responsibility`

// prose returns paragraphs for a measure of 130 mm. Only their ends have a full stop.
func prose(paragraphs int) string {
	random := rand.New(rand.NewPCG(1, 2))
	words := strings.Fields(vocabulary)
	var b strings.Builder
	b.WriteString("---\npapersize: 150mm x 400mm\nmargin: 10mm\n---\n")
	for range paragraphs {
		b.WriteString("\nThe")
		for range 30 + random.IntN(50) {
			b.WriteString(" " + words[random.IntN(len(words))])
		}
		b.WriteString(".\n")
	}
	return b.String()
}

// line is what the eye sees of a line's setting. Lengths are in ems.
type line struct {
	letters, spaces float64 // their natural widths
	added           float64 // to all of them
	addedSpace      float64 // to one space
	hyphen, last    bool
	stub            bool   // only two letters stand before its hyphen
	end             string // its last word
}

// fitness is TeX's class of a line, from 0 for tight to 3 for very loose.
func (l line) fitness() int {
	const letterGive, spaceStretch, spaceShrink = 0.02, 0.5, 1.0 / 3
	stretch := letterGive*(l.letters+l.spaces) + spaceStretch*l.spaces
	shrink := letterGive*(l.letters+l.spaces) + spaceShrink*l.spaces
	switch {
	case l.added < -shrink/2:
		return 0
	case l.added <= stretch/2:
		return 1
	case l.added <= stretch:
		return 2
	}
	return 3
}

func linesOf(d *paged.Document) []line {
	var lines []line
	for _, page := range d.Pages {
		baseline := math.NaN()
		for _, p := range page.Placements {
			for _, item := range p.Items {
				text, ok := item.Shape.(*draw.Text)
				if !ok || p.Use != paged.Body {
					continue
				}
				if y := float64(p.Y + item.Y); y != baseline {
					baseline = y
					lines = append(lines, line{})
				}
				lines[len(lines)-1].add(text)
			}
		}
	}
	return lines
}

func (l *line) add(text *draw.Text) {
	for _, word := range text.Words {
		l.added += float64(word.Width) * text.Expansion
		l.hyphen = word.Text == "\u00ad"
		l.stub, l.end = l.hyphen && len(l.end) == 2, word.Text
		l.last = strings.HasSuffix(word.Text, ".")
		if word.IsSpace() {
			l.addedSpace = float64(text.WordSpace / text.Size)
			l.added += l.addedSpace
			l.spaces += float64(word.Width)
		} else {
			l.letters += float64(word.Width)
		}
	}
}

// flaws counts what each of the breaker's means is there to keep rare.
type flaws struct {
	unevenness                                         float64
	hyphens, doubleHyphens, finalHyphens, jumps, runts int
	stubs                                              int
}

func flawsOf(lines []line) flaws {
	const runt = 3.5 // ems
	var f flaws
	count := func(n *int, seen bool) {
		if seen {
			*n++
		}
	}
	var before line
	for _, l := range lines {
		f.unevenness += l.addedSpace * l.addedSpace
		count(&f.hyphens, l.hyphen)
		count(&f.stubs, l.stub)
		count(&f.doubleHyphens, before.hyphen && l.hyphen)
		count(&f.finalHyphens, before.hyphen && l.last)
		count(&f.jumps, min(l.fitness(), before.fitness()) == 0 && max(l.fitness(), before.fitness()) >= 2)
		count(&f.runts, l.last && l.letters+l.spaces < runt)
		before = l
	}
	f.unevenness = 1000 * math.Sqrt(f.unevenness/float64(len(lines)))
	return f
}

// Each limit lies between today's figure, which -v prints, and the figure without the means named.
func TestEvenness(t *testing.T) {
	const paragraphs = 2000
	files := fstest.MapFS{"prose.md": {Data: []byte(prose(paragraphs))}}
	lines := linesOf(typeset(t, files, "prose.md", "manual").Document)
	ends := 0
	for _, l := range lines {
		if l.last {
			ends++
		}
	}
	if ends != paragraphs {
		t.Fatalf("found the ends of %d paragraphs, want %d", ends, paragraphs)
	}
	f := flawsOf(lines)
	for _, c := range []struct {
		what       string
		got, limit float64
		means      string
	}{
		{"root mean square of the space added, in thousandths of an em", f.unevenness, 30, "expansion and glue demerits"},
		{"hyphens", float64(f.hyphens), 2150, "the hyphen penalty"},
		{"hyphens after two letters", float64(f.stubs), 345, "the stub penalty"},
		{"hyphens under a hyphen", float64(f.doubleHyphens), 255, "double hyphen demerits"},
		{"hyphens before a last line", float64(f.finalHyphens), 260, "final hyphen demerits"},
		{"tight lines beside loose ones", float64(f.jumps), 165, "adjacent demerits"},
		{"very short last lines", float64(f.runts), 110, "runt demerits"},
	} {
		t.Logf("%s: %.1f", c.what, c.got)
		if c.got > c.limit {
			t.Errorf("%s: %.1f, but at most %v with %s", c.what, c.got, c.limit, c.means)
		}
	}
}
