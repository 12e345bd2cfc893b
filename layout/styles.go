package layout

import (
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/highlight"
	"github.com/mdtype/mdtype/layout/internal/hyphen"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// plainLeading holds unless the theme's body font gives one.
const plainLeading = 1.2

// maxLanguages bounds the shaper's plans, which it searches one by one. Text in any further
// language is set as the text around it.
const maxLanguages = 200

// styles finds the fonts for a look, and makes equal styles one pointer.
type styles struct {
	theme    *themefile.Theme
	settings *settings.Settings
	fonts    *font.Library

	languages         map[string]*lang.Language
	byLook            map[inline.Look]*inline.Style
	changed           map[styleChange]*inline.Style
	syntax            map[*inline.Style][highlight.Classes]*inline.Style
	interned, earlier map[inline.Style]*inline.Style
}

type styleChange struct {
	from   *inline.Style
	change *style.Change
}

func newStyles(t *themefile.Theme, s *settings.Settings, fonts *font.Library, cache *Cache) *styles {
	all := &styles{
		theme: t, settings: s, fonts: fonts, byLook: map[inline.Look]*inline.Style{},
		changed: map[styleChange]*inline.Style{}, interned: map[inline.Style]*inline.Style{},
		languages: map[string]*lang.Language{}, syntax: map[*inline.Style][highlight.Classes]*inline.Style{},
	}
	if cache != nil {
		all.earlier = cache.styles
	}
	return all
}

func (s *styles) body() *inline.Style {
	text := style.Text{Size: s.settings.FontSize, Leading: plainLeading}
	return s.get(inline.Look{Text: text.With(&s.theme.Body.Font), Lang: s.settings.Lang})
}

func (s *styles) get(look inline.Look) *inline.Style {
	if st := s.byLook[look]; st != nil {
		return st
	}
	value := inline.Style{
		Look: look, Patterns: hyphen.For(look.Lang), Spread: s.settings.LineStretch,
		Stack: s.fonts.Stack(s.family(&look), look.Class, font.Style{Bold: look.Bold, Italic: look.Italic}, look.Lang),
	}
	st := s.earlier[value]
	if st == nil {
		st = &value
	}
	s.byLook[look], s.interned[value] = st, st
	return st
}

func (s *styles) family(look *inline.Look) string {
	family := [...]string{font.Serif: s.settings.MainFont, font.Sans: s.settings.SansFont, font.Mono: s.settings.MonoFont}[look.Class]
	best := themefile.Cut{Name: family}
	for _, cut := range s.theme.Cuts {
		switch {
		case !strings.EqualFold(cut.Family, family):
		case cut.SmallCaps && look.SmallCaps:
			return cut.Name
		case !cut.SmallCaps && look.Size >= cut.From && cut.From >= best.From:
			best = cut
		}
	}
	return best.Name
}

func (s *styles) with(from *inline.Style, change *style.Change) *inline.Style {
	if change == nil || change.IsZero() {
		return from
	}
	key := styleChange{from, change}
	if s.changed[key] == nil {
		look := from.Look
		look.Text = look.With(change)
		s.changed[key] = s.get(look)
	}
	return s.changed[key]
}

// named applies a style of the theme, if it has one of that name.
func (s *styles) named(from *inline.Style, name string) *inline.Style {
	return s.with(from, s.theme.Styles[name])
}

func (s *styles) inManner(from *inline.Style, manner inline.Manner) *inline.Style {
	if from.Manner >= manner {
		return from
	}
	look := from.Look
	look.Manner = manner
	return s.get(look)
}

// language spares each paragraph the parsing of its tag.
func (s *styles) language(tag string) *lang.Language {
	l := s.languages[tag]
	if l == nil {
		l = lang.For(tag)
		s.languages[tag] = l
	}
	return l
}

func (s *styles) inLanguage(from *inline.Style, tag string) *inline.Style {
	if tag == "" || s.languages[tag] == nil && len(s.languages) >= maxLanguages {
		return from
	}
	s.language(tag) // counts it
	look := from.Look
	look.Lang = tag
	return s.get(look)
}

func (s *styles) inked(from *inline.Style, ink style.Ink) *inline.Style {
	if !ink.Set {
		return from
	}
	look := from.Look
	look.Color = ink.Color
	return s.get(look)
}
