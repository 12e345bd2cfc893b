// Package mdtest makes Markdown for tests and benchmarks.
package mdtest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// Picture is the content of picture.svg, which the documents name.
const Picture = `<svg xmlns="http://www.w3.org/2000/svg" width="60" height="30"><rect width="60" height="30"/></svg>`

// Document is Markdown in which no word occurs twice.
type Document struct {
	Markdown string
	// Flows hold the words in reading order: those of the text, then those of each footnote and
	// caption, whose place among the others is for the layout to choose.
	Flows [][]string
}

// Every word stands between these marks, so that it can be found among generated text.
const wordStart, wordEnd = "qu", "x"

// Words returns the words of a Document that occur in a text, in order.
func Words(text string) []string {
	var words []string
	for _, rest := range strings.Split(text, wordStart)[1:] {
		if body, _, ok := strings.Cut(rest, wordEnd); ok && !strings.ContainsAny(body, " \n") {
			words = append(words, wordStart+body+wordEnd)
		}
	}
	return words
}

// Choices returns n random bytes for Random.
func Choices(seed uint64, n int) []byte {
	random, choices := rand.New(rand.NewPCG(seed, 0)), make([]byte, n)
	for i := range choices {
		choices[i] = byte(random.Uint32())
	}
	return choices
}

// Random returns a document with every kind of block and inline, nested in any way. Each byte
// decides one choice, and 0 is always the simplest, so fewer and smaller bytes give less.
func Random(choices []byte) Document {
	g := &generator{choices: choices, flows: make([][]string, 1)}
	blocks := []string{g.paragraph()}
	for len(g.choices) > 0 {
		blocks = append(blocks, g.block(0))
	}
	return Document{strings.Join(slices.Concat(blocks, g.notes), "\n\n") + "\n", g.flows}
}

// Shrink returns the smallest document that it can find for which fails is still true.
func Shrink(choices []byte, fails func(Document) bool) Document {
	best := Random(choices)
	try := func(c []byte) bool {
		d := Random(c)
		if len(d.Markdown) >= len(best.Markdown) || !fails(d) {
			return false
		}
		choices, best = c, d
		return true
	}
	for size := len(choices) / 2; size > 0; size /= 2 {
		for at := len(choices) - size; at >= 0; at = min(at, len(choices)) - size {
			if !try(slices.Concat(choices[:at], choices[at+size:])) {
				try(slices.Concat(choices[:at], make([]byte, size), choices[at+size:]))
			}
		}
	}
	return best
}

const (
	deepestBlock  = 7
	deepestInline = 3
)

type generator struct {
	choices []byte
	words   int
	flows   [][]string
	flow    int // the one being written
	notes   []string
	marks   int
}

func (g *generator) choose(n int) int {
	if len(g.choices) == 0 {
		return 0
	}
	choice := int(g.choices[0]) % n
	g.choices = g.choices[1:]
	return choice
}

func (g *generator) pick(options ...string) string { return options[g.choose(len(options))] }

// repeat joins from one to most results of part.
func (g *generator) repeat(most int, separator string, part func() string) string {
	parts := make([]string, 1+g.choose(most))
	for i := range parts {
		parts[i] = part()
	}
	return strings.Join(parts, separator)
}

// aside writes in a flow of its own.
func (g *generator) aside(part func() string) string {
	outer := g.flow
	g.flow, g.flows = len(g.flows), append(g.flows, nil)
	defer func() { g.flow = outer }()
	return part()
}

// syllables spells a number so that it can be hyphenated.
func syllables(n int) string {
	const consonants, vowels = "bdfglmnprst", "aeio"
	var b []byte
	for ; n > 0; n /= len(consonants) * len(vowels) {
		b = append(b, vowels[n%len(vowels)], consonants[n/len(vowels)%len(consonants)])
	}
	return string(b)
}

func (g *generator) longWord(padding int) string {
	g.words++
	word := wordStart + syllables(g.words) + strings.Repeat("yca", padding) + "e" + wordEnd
	g.flows[g.flow] = append(g.flows[g.flow], word)
	return word
}

func (g *generator) word() string { return g.longWord(g.words % 3) }

func (g *generator) phrase(most int) string { return g.repeat(most, " ", g.word) }

func (g *generator) inlines(depth int, inLink bool) string {
	return g.repeat(3, " ", func() string { return g.inline(depth, inLink) })
}

func (g *generator) inline(depth int, inLink bool) string {
	// Words on both sides keep the marks of nested spans apart.
	within := func(before, after string, inLink bool) string {
		return before + g.word() + " " + g.inlines(depth+1, inLink) + " " + g.word() + after
	}
	switch choice := g.choose(24); {
	case depth >= deepestInline:
	case choice == 1:
		mark := g.pick("*", "**", "~~")
		return within(mark, mark, inLink)
	case choice == 2:
		name := g.pick("sub", "sup", "kbd", "mark", "ins")
		return within("<"+name+">", "</"+name+">", inLink)
	case choice == 3 && !inLink:
		return within("[", "]("+g.pick("https://example.org/", "#top")+")", true)
	case choice == 4:
		return "`" + g.phrase(4) + "`"
	case choice == 5:
		return g.word() + " " + g.pick(`$a^2$`, `$\frac{a}{b} + c = d$`, "![A box](picture.svg)", "→", "🚢")
	case choice == 6:
		return g.word() + g.footnote()
	case choice == 7:
		return g.word() + "<br>" + g.word()
	case choice == 8:
		return g.longWord(g.choose(60))
	case choice == 9:
		return g.phrase(60)
	}
	return g.phrase(5)
}

func (g *generator) footnote() string {
	g.marks++
	mark := fmt.Sprintf("[^%d]", g.marks)
	body := g.aside(func() string { return g.paragraph() + "\n\n" + g.block(deepestBlock-2) })
	g.notes = append(g.notes, indent(mark+": ", "    ", body))
	return mark
}

func (g *generator) paragraph() string { return g.inlines(0, false) }

func (g *generator) blocks(depth int) string {
	return g.repeat(3, "\n\n", func() string { return g.block(depth + 1) })
}

func (g *generator) block(depth int) string {
	if depth >= deepestBlock {
		return g.paragraph()
	}
	// A paragraph follows the blocks that would take in a next one of their kind.
	switch g.choose(20) {
	case 1:
		return strings.Repeat("#", 1+g.choose(6)) + " " + g.paragraph()
	case 2:
		return indent("> ", "> ", g.pick("", "[!NOTE]\n\n", "[!WARNING]\n\n")+g.blocks(depth))
	case 3, 4:
		marker := g.pick("- ", "1. ", "98. ")
		return g.repeat(3, g.pick("\n", "\n\n"), func() string {
			return indent(marker, strings.Repeat(" ", len(marker)), g.blocks(depth))
		})
	case 5:
		return indent("- [x] ", "  ", g.paragraph()+"\n\n"+g.blocks(depth))
	case 6:
		return g.paragraph() + "\n" + indent(":   ", "    ", g.blocks(depth)) + "\n\n" + g.paragraph()
	case 7:
		return "```" + g.pick("", "go", "sh") + "\n" + g.repeat(12, "\n", func() string { return g.phrase(14) }) + "\n```"
	case 8:
		return g.table()
	case 9, 10:
		fence := strings.Repeat(":", 3+deepestBlock-depth)
		name := g.pick("center", "flushright", "quotation", "theorem", "proof", "tip", "example", "abstract")
		return fence + " " + name + "\n" + g.blocks(depth) + "\n\n" + fence
	case 11:
		return "<details><summary>" + g.phrase(3) + "</summary>\n\n" + g.blocks(depth) + "\n\n</details>"
	case 12:
		cell := func() string {
			return "<td" + g.pick("", "", ` colspan="2"`, ` rowspan="2"`) + ">\n\n" + g.blocks(depth+1) + "\n\n</td>"
		}
		return "<table>" + g.repeat(2, "", func() string { return "<tr>" + g.repeat(2, "", cell) + "</tr>" }) + "</table>"
	case 13:
		return "<figure>\n\n" + g.blocks(depth+1) + "\n\n<figcaption>" +
			g.aside(func() string { return g.phrase(20) }) + "</figcaption></figure>"
	case 14:
		return g.pick("___", "![A box](picture.svg)", `$$\sum_{i=1}^n i^2$$`, `\pagebreak`)
	case 15:
		return g.paragraph() + "\n$$a = b$$\n" + g.paragraph()
	}
	return g.paragraph()
}

func (g *generator) table() string {
	columns := 1 + g.choose(6)
	row := func() string {
		line := "|"
		for range columns {
			line += " " + g.inline(1, false) + " |"
		}
		return line
	}
	return row() + "\n|" + strings.Repeat(g.pick("---|", "--:|", ":-:|"), columns) + "\n" + g.repeat(4, "\n", row)
}

func indent(first, rest, text string) string {
	return first + strings.ReplaceAll(text, "\n", "\n"+rest)
}
