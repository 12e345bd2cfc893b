package styles

import (
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// maxLanguages bounds the shaper's plans, which it searches one by one. Text in any further
// language is set as the text around it.
const maxLanguages = 200

// Language is that of the settings, and spares each paragraph the parsing of its tag.
func (s *Set) Language(tag string) *lang.Language {
	l := s.languages[tag]
	if l == nil {
		l = s.settings.Language(tag)
		s.languages[tag] = l
	}
	return l
}

// InLanguage returns a style for text in a language. An empty tag changes nothing.
func (s *Set) InLanguage(from *inline.Style, tag string) *inline.Style {
	oneTooMany := s.languages[tag] == nil && len(s.languages) >= maxLanguages
	if tag == "" || oneTooMany {
		return from
	}
	s.Language(tag) // counts it
	look := from.Look
	look.Lang = tag
	return s.Get(look)
}

// Stressed returns the style of emphasis, which around has changed to. Where that changes the slant,
// it gets emphasis marks for the scripts that have no italics.
func (s *Set) Stressed(emphasis, around *inline.Style) *inline.Style {
	if emphasis.Italic == around.Italic {
		return emphasis
	}
	look := emphasis.Look
	look.Stressed = !around.Stressed
	return s.Get(look)
}

// readingScale is the size of a reading, as a share of that of its base.
const readingScale = 0.5

// Reading returns the style for the reading of ruby whose base has a style.
func (s *Set) Reading(base *inline.Style) *inline.Style {
	look := base.Look
	look.Size *= readingScale
	look.Stressed, look.Underline, look.Hairline.Set = false, false, false
	return s.Named(s.Get(look), "ruby")
}
