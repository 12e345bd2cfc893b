package build

import (
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
)

// wordSet holds words in lower case.
type wordSet map[string]bool

func (s wordSet) add(text string) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		s[strings.ToLower(word)] = true
	}
}

func (s wordSet) without(other wordSet) wordSet {
	rest := wordSet{}
	for word := range s {
		if !other[word] {
			rest[word] = true
		}
	}
	return rest
}

func wordsOf(blocks []doc.Block) wordSet {
	words := wordSet{}
	doc.Walk(blocks, func(node doc.Visited) {
		switch node := node.(type) {
		case *doc.Text:
			words.add(node.Text)
		case *doc.Code:
			words.add(node.Title + " " + node.Text)
		}
	})
	return words
}

// titleWords returns those that a theme puts above a page's own text.
func titleWords(source, html *markup.Page) wordSet {
	words := wordsOf(source.Lead)
	words.add(source.FrontMatter.Get("title").String())
	if len(html.Blocks) > 0 {
		if title, ok := html.Blocks[0].(*doc.Heading); ok {
			words.add(doc.PlainText(title.Inlines))
		}
	}
	return words
}
