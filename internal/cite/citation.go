package cite

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/cite/process"
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// citation returns what stands in the text for a citation.
func (w *writer) citation(p place, set process.Set) []doc.Inline {
	write := func(t rich.Text) []doc.Inline { return w.inlines(t, p.Node, !p.inLink) }
	if set.LostLocator {
		m := diag.BadCitationStyle.Notef(p.Pos, "the citation style prints no page or other locator here")
		w.Messages.Add(m.WithHint("to keep it as a suffix, put {} after the key"))
	}
	text, author := set.Text, set.Author
	if p.Cites[0].Mode == doc.AuthorOnly && author != nil {
		return write(author)
	}
	if set.AuthorIsExtra {
		author = nil // a number stands for the work, author and all
	}
	switch {
	case w.Style.Notes && p.inNote && author != nil:
		return write(rich.Join(", ", author, text))
	case w.Style.Notes && p.inNote && !p.opensNote:
		return write(text.Between("(", ")"))
	case w.Style.Notes && !p.inNote && len(text) > 0:
		mark := &doc.NoteMark{Node: p.Node, Note: w.note(text, p.Node)}
		return w.attach(p, write(author), []doc.Inline{mark}, w.AfterPunctuation == nil || *w.AfterPunctuation)
	case isRaised(text):
		if p.afterMark && author == nil { // or the two would read as one number
			text = rich.Join("", rich.Plain(",").In(rich.Superscript), text)
		}
		return w.attach(p, write(author), write(text), w.AfterPunctuation != nil && *w.AfterPunctuation)
	}
	return write(rich.Join(" ", author, text))
}

func isRaised(t rich.Text) bool {
	for _, p := range t {
		if p.Kind != rich.Open || p.Mark == rich.Superscript {
			return p.Kind == rich.Open
		}
	}
	return false
}

// note makes a sentence of a citation.
func (w *writer) note(text rich.Text, at doc.Node) *doc.Note {
	if text[0].Kind == rich.Words { // the author's prefix
		text = text.InCase(rich.CapitalizeFirst, w.locale.Tag)
	}
	words := strings.TrimRightFunc(text.String(), isClosingQuote)
	if !strings.HasSuffix(words, ".") && !strings.HasSuffix(words, "?") && !strings.HasSuffix(words, "!") {
		text = text.Between("", ".")
	}
	paragraph := &doc.Paragraph{Inlines: w.inlines(text, at, true)}
	paragraph.Node = at
	return &doc.Note{Node: at, Body: []doc.Block{paragraph}}
}

func isClosingQuote(r rune) bool { return r == '”' || r == '’' }

func (w *writer) words(t *doc.Text) string {
	if t == nil {
		return ""
	}
	if words, ok := w.document.Reworded[t]; ok {
		return words
	}
	return t.Text
}

// attach joins a raised mark to the word before it, or to the author's name. If move is set, the punctuation
// after it comes before it, and goes into a quotation where the language wants that.
func (w *writer) attach(p place, author, mark []doc.Inline, move bool) []doc.Inline {
	before := w.words(p.before)
	if author == nil && p.before != nil {
		before = strings.TrimRightFunc(before, unicode.IsSpace)
		w.document.Reworded[p.before] = before
	}
	after := w.words(p.after)
	rest := strings.TrimLeft(after, ".,;:!?…")
	signs := after[:len(after)-len(rest)]
	if !move || signs == "" {
		return slices.Concat(author, mark)
	}
	w.document.Reworded[p.after] = rest

	unquoted := strings.TrimRightFunc(before, isClosingQuote)
	endsQuote := strings.HasSuffix(before, "”") && w.locale.Quoting().PunctuationInside
	switch {
	case author != nil:
		if signs == "." && strings.HasSuffix(doc.PlainText(author), ".") { // "et al."
			return slices.Concat(author, mark)
		}
	case signs == "." && unquoted != strings.TrimRight(unquoted, ".?!"):
		return mark
	case endsQuote && (signs == "." || signs == ","):
		w.document.Reworded[p.before] = unquoted + signs + before[len(unquoted):]
		return mark
	}
	return slices.Concat(author, []doc.Inline{&doc.Text{Node: p.Node, Text: signs}}, mark)
}
