// Package styles finds the fonts for a look, and makes equal styles one pointer.
package styles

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

// Pool is the styles that one run used. The next run takes its pointers from there, since the
// cache of lines tells styles apart by them.
type Pool map[inline.Style]*inline.Style

// Syntax is a style for each class of token in code.
type Syntax = [highlight.Classes]*inline.Style

// Set is the styles of one run.
type Set struct {
	theme    *themefile.Theme
	settings *settings.Settings
	fonts    *font.Library

	languages     map[string]*lang.Language
	byLook        map[inline.Look]*inline.Style
	changed       map[changeKey]*inline.Style
	syntax        map[*inline.Style]Syntax
	used, earlier Pool
}

type changeKey struct {
	from   *inline.Style
	change *style.Change
}

// New returns an empty set. earlier may be nil.
func New(t *themefile.Theme, s *settings.Settings, fonts *font.Library, earlier Pool) *Set {
	return &Set{
		theme:     t,
		settings:  s,
		fonts:     fonts,
		languages: map[string]*lang.Language{},
		byLook:    map[inline.Look]*inline.Style{},
		changed:   map[changeKey]*inline.Style{},
		syntax:    map[*inline.Style]Syntax{},
		used:      Pool{},
		earlier:   earlier,
	}
}

// Used returns the styles that have been asked for.
func (s *Set) Used() Pool { return s.used }

// Body returns the style of the running text.
func (s *Set) Body() *inline.Style {
	text := style.Text{Size: s.settings.FontSize, Leading: plainLeading}
	return s.Get(inline.Look{Text: text.With(&s.theme.Body.Font), Lang: s.settings.Lang})
}

// Get returns the style that has a look.
func (s *Set) Get(look inline.Look) *inline.Style {
	if look.Ground.Set {
		look.Color = legible(&look)
	}
	if st := s.byLook[look]; st != nil {
		return st
	}
	face := font.Style{Bold: look.Bold, Italic: look.Italic}
	value := inline.Style{
		Look:     look,
		Patterns: hyphen.For(look.Lang),
		Language: lang.For(look.Lang),
		Spread:   s.settings.LineStretch,
		Stack:    s.fonts.Stack(s.Family(&look), s.fallbackClass(&look), face, look.Lang),
	}
	st := s.earlier[value]
	if st == nil {
		st = &value
	}
	s.byLook[look] = st
	s.used[value] = st
	return st
}

// fallbackClass returns the kind of font that supplies the characters that a look's family lacks.
func (s *Set) fallbackClass(look *inline.Look) font.Class {
	if look.Class == font.Serif && strings.EqualFold(s.settings.MainFont, s.settings.SansFont) {
		return font.Sans
	}
	return look.Class
}

// Fonts returns the library that the styles come from.
func (s *Set) Fonts() *font.Library { return s.fonts }

// Family returns the name of the family that has a look.
func (s *Set) Family(look *inline.Look) string {
	family := [...]string{
		font.Serif: s.settings.MainFont,
		font.Sans:  s.settings.SansFont,
		font.Mono:  s.settings.MonoFont,
	}[look.Class]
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

// With returns a style after a change, which may be nil.
func (s *Set) With(from *inline.Style, change *style.Change) *inline.Style {
	if change == nil || change.IsZero() {
		return from
	}
	key := changeKey{from, change}
	if s.changed[key] == nil {
		look := from.Look
		look.Text = look.With(change)
		s.changed[key] = s.Get(look)
	}
	return s.changed[key]
}

// Named applies a style of the theme, if it has one of that name.
func (s *Set) Named(from *inline.Style, name string) *inline.Style {
	return s.With(from, s.theme.Styles[name])
}

// InManner returns a style that is at least as literal as a manner.
func (s *Set) InManner(from *inline.Style, manner inline.Manner) *inline.Style {
	if from.Manner >= manner {
		return from
	}
	look := from.Look
	look.Manner = manner
	return s.Get(look)
}

// Inked returns a style in another colour, if the ink has one.
func (s *Set) Inked(from *inline.Style, ink style.Ink) *inline.Style {
	if !ink.Set {
		return from
	}
	look := from.Look
	look.Color = ink.Color
	return s.Get(look)
}

// Syntax returns the theme's styles for highlighted code.
func (s *Set) Syntax(plain *inline.Style) Syntax {
	all, known := s.syntax[plain]
	if !known {
		for class := range all {
			all[class] = s.Named(plain, "syntax-"+highlight.Class(class).String())
		}
		s.syntax[plain] = all
	}
	return all
}
