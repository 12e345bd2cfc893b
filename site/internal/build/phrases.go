package build

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/source"
)

// readTitleBlock reads the markup in the title, the subtitle, the names and the affiliations. The
// settings are left with their plain words, for the metadata and the running heads.
func (r *settingsReader) readTitleBlock(s *settings.Settings) map[string][]doc.Inline {
	phrases := map[string][]doc.Inline{}
	read := func(written, key string, plain *string) {
		if inlines := r.phrase(written, s.Origin[key]); inlines != nil {
			phrases[written] = inlines
			*plain = plainWords(inlines)
		}
	}
	read(s.WrittenTitle, "title", &s.Title)
	read(s.WrittenSubtitle, "subtitle", &s.Subtitle)
	s.Authors = slices.Clone(s.Authors)
	for i, person := range s.People {
		read(person.Name, "author", &s.Authors[i])
	}
	places, _ := s.Places()
	for _, place := range places {
		read(place, "author", new(string))
	}
	return phrases
}

// phrase returns a text as inlines, or nil if it is better read as it stands. A title is often no
// Markdown, so it is taken as such only if it is one paragraph, with markup and without a fault.
func (r *settingsReader) phrase(text string, origin diag.Pos) []doc.Inline {
	withEmoji := r.options.Dialect.WithEmoji(text)
	hasEmoji := withEmoji != text
	if !mayHaveMarkup(text) {
		if hasEmoji {
			return []doc.Inline{&doc.Text{Node: doc.Node{Pos: origin}, Text: source.Compose(withEmoji)}}
		}
		return nil
	}
	page := r.convert(text, origin)
	inlines := onlyParagraph(page)
	isMarkup := func(in doc.Inline) bool {
		_, isText := in.(*doc.Text)
		return !isText
	}
	isPlain := !slices.ContainsFunc(inlines, isMarkup) && !hasEscape(text) && !hasEmoji
	if !page.HasPlaceholders && (len(page.Messages) > 0 || isPlain) {
		return nil
	}
	r.keep(page)
	return inlines
}

func mayHaveMarkup(text string) bool {
	namesTag := strings.Contains(text, "<") && !strings.Contains(text, "</") && !strings.Contains(text, "<br")
	namesDunder := strings.Contains(text, "__")
	hasMarks := strings.ContainsAny(text, "*_$`^~[<\\") || strings.Contains(text, "{{")
	return hasMarks && !namesTag && !namesDunder
}

func hasEscape(text string) bool {
	return slices.ContainsFunc(strings.Fields(`\* \_ \$ \# \& \% \[`), func(escape string) bool {
		return strings.Contains(text, escape)
	})
}

func onlyParagraph(page *markup.Page) []doc.Inline {
	if len(page.Blocks) == 1 {
		if p, ok := page.Blocks[0].(*doc.Paragraph); ok {
			return p.Inlines
		}
	}
	return nil
}

// plainWords is doc.PlainText without the signs of TeX, so that CO$_2$ reads CO2.
func plainWords(inlines []doc.Inline) string {
	plain := slices.Clone(inlines)
	for i, in := range plain {
		switch in := in.(type) {
		case *doc.Math:
			plain[i] = &doc.Text{Text: strings.NewReplacer("_", "", "^", "", "{", "", "}", "", `\`, "").Replace(in.TeX)}
		case *doc.Span:
			if slices.ContainsFunc(in.Inlines, isMath) {
				plain[i] = &doc.Text{Text: plainWords(in.Inlines)}
			}
		}
	}
	return doc.PlainText(plain)
}

func isMath(in doc.Inline) bool {
	_, ok := in.(*doc.Math)
	return ok
}

// readDefinitions reads the terms of the settings glossary and abbreviations.
func (r *settingsReader) readDefinitions(terms []settings.Term, abbreviations bool) []*doc.Definition {
	var definitions []*doc.Definition
	for _, term := range terms {
		// A meaning is one paragraph, whatever blank lines it has.
		meaning := strings.Join(strings.Fields(term.Meaning), " ")
		d := &doc.Definition{
			Key:          term.Name,
			Name:         r.phraseOrText(term.Name, term.Pos),
			Meaning:      r.paragraphOrText(meaning, term.Pos),
			Abbreviation: abbreviations,
		}
		d.Pos = term.Pos
		definitions = append(definitions, d)
	}
	return definitions
}

func (r *settingsReader) phraseOrText(text string, origin diag.Pos) []doc.Inline {
	if inlines := r.phrase(text, origin); inlines != nil {
		return inlines
	}
	return []doc.Inline{&doc.Text{Node: doc.Node{Pos: origin}, Text: source.Compose(text)}}
}

func (r *settingsReader) paragraphOrText(text string, origin diag.Pos) []doc.Inline {
	page := r.convert(text, origin)
	if inlines := onlyParagraph(page); inlines != nil {
		r.keep(page)
		return inlines
	}
	return []doc.Inline{&doc.Text{Node: doc.Node{Pos: origin}, Text: source.Compose(text)}}
}
