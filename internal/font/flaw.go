package font

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Flaw says how a word is set otherwise than was asked.
type Flaw struct {
	Kind   FlawKind
	Family string // as the settings name it; of an Undrawable, as the font does
	Class  Class  // of a MissingStyle
	Detail string // the style that is missing, or why the font cannot draw
}

// FlawKind is the kind of a Flaw.
type FlawKind uint8

// The kinds.
const (
	MissingStyle FlawKind = iota // the family's nearest face is used
	Undrawable                   // the font claims the text, but its glyph is damaged or empty
	LostFallback                 // the text would have been looked for in a fallback that cannot be used
)

// SmallCapitals is the one Detail of a MissingStyle that is not the name of a Style.
const SmallCapitals = "Small Capitals"

// ErrNotFound says that no font has a name.
var ErrNotFound = errors.New("no font has that name")

// Check returns why a family or file cannot be used, or nil. It looks at the system's fonts last.
func (l *Library) Check(family string) error {
	l.mu.RLock()
	user := l.user
	l.mu.RUnlock()
	return l.check(user, family)
}

func (l *Library) check(user *userFonts, family string) error {
	if s := l.find(user, family, Style{}, ""); s != nil {
		if s.path == "" {
			return nil
		}
		_, err := s.face()
		return err
	}
	if err := l.system().refused[familyKey(family)]; err != nil {
		return err
	}
	return ErrNotFound
}

// IsPlain reports whether every word so far is as it was asked for, in a face with nothing amiss. If
// so, there is nothing to tell about a document's fonts, and its pages need not be read for that.
func (l *Library) IsPlain() bool { return !l.notable.Load() }

// lostFallback returns the flaw of text that none of the user's fallbacks has, which is nil if
// they can all be used.
func (s *Stack) lostFallback() *Flaw {
	for _, name := range s.user.fallbacks {
		if s.library.check(s.user, name) != nil {
			return &Flaw{Kind: LostFallback}
		}
	}
	return nil
}

// findMissingStyle returns the flaw of all text in the primary face, or nil.
func (s *Stack) findMissingStyle() *Flaw {
	if s.style == (Style{}) {
		return nil
	}
	regular := s.library.find(s.user, s.family, Style{}, s.lang)
	if regular == nil {
		return nil
	}
	own := s.primarySource()
	if wanted := s.library.find(s.user, s.family, s.style, s.lang); own != wanted && own != regular {
		return nil // the whole family cannot be used
	}
	_, isCJK := s.Primary().Glyph('一') // which has no italics, and other ways to emphasise
	lacksItalic := s.style.Italic && !own.Italic && !isCJK
	lacksBold := s.style.Bold && !own.isBold() && own.Weight <= regular.Weight
	if !lacksItalic && !lacksBold {
		return nil
	}
	missing := Style{Bold: lacksBold, Italic: lacksItalic}
	if upright := s.library.find(s.user, s.family, Style{Bold: true}, s.lang); lacksBold && upright.Weight > regular.Weight {
		missing = s.style // it has a bold, but not in italics
	}
	return &Flaw{Kind: MissingStyle, Family: s.family, Class: s.class, Detail: missing.String()}
}

// styleFlaw returns the flaw of a word in the primary face, or nil.
func (s *Stack) styleFlaw(w *Word, o Options) *Flaw {
	if flaw := s.missingStyle(); flaw != nil && strings.ContainsFunc(w.Text, isVisible) {
		return flaw
	}
	if o.SmallCaps && !w.Face.builtIn && strings.ContainsFunc(w.Text, unicode.IsLower) && !w.Face.font.HasFeature("smcp") {
		return &Flaw{Kind: MissingStyle, Family: s.family, Class: s.class, Detail: SmallCapitals}
	}
	return nil
}

// undrawable returns the flaw of text that the face claims to have, but cannot draw.
func (f *Face) undrawable() *Flaw {
	reason := "its glyph is empty or damaged"
	if f.HasUnusedColors() {
		reason = "its pictures are SVG, and only those of a COLR font can be used"
	}
	return &Flaw{Kind: Undrawable, Family: f.Family(), Detail: reason}
}

// isNotable reports whether any use of the face gets a message.
func (f *Face) isNotable() bool { return !f.builtIn && (f.Restriction() != "" || f.HasUnusedColors()) }

// HasUnusedColors reports whether the face has colours only as SVG, so that its plain outlines are used.
func (f *Face) HasUnusedColors() bool { return f.colors == nil && f.font.Has("SVG ") }

// isVisible reports whether a character must leave ink.
func isVisible(r rune) bool {
	const blanks = "\u2800\u115f\u1160\u3164\uffa0\ufffc\U0001d159" // Braille's, Hangul's, an object's and a note's
	return unicode.In(r, unicode.L, unicode.N, unicode.P, unicode.S) && !strings.ContainsRune(blanks, r)
}

// drawsAll reports whether no glyph of a word is damaged, and no character is left blank. A blank
// that a ligature puts in a character's place is the font's design.
func (f *Face) drawsAll(w *Word) bool {
	inked := false
	for i, g := range w.Glyphs {
		d := f.drawing(g.ID)
		if d.damaged {
			return false
		}
		inked = d.isInked() || inked && w.Glyphs[i-1].Cluster == g.Cluster
		if inked || i+1 < len(w.Glyphs) && w.Glyphs[i+1].Cluster == g.Cluster {
			continue
		}
		r, _ := utf8.DecodeRuneInString(w.Text[g.Cluster:])
		if own, _ := f.Glyph(r); isVisible(r) && (own == g.ID || len(w.Glyphs) == 1) {
			return false
		}
	}
	return true
}
