package font

import (
	"slices"
	"strings"
	"sync"

	"github.com/go-text/typesetting/language"
)

type stackKey struct {
	family string
	class  Class
	style  Style
	lang   string
}

// Stack is a face and its fallbacks, with the words that they have shaped. It is safe for
// concurrent use.
type Stack struct {
	stackKey
	library  *Library
	user     *userFonts
	language language.Language

	primarySource func() *source
	primary       func() *Face
	missingStyle  func() *Flaw
	installed     func() []*source
	hyphen        func() *Word
	words         wordCache

	mu     sync.Mutex
	chosen map[string]choice // by cluster
}

func newStack(l *Library, user *userFonts, key stackKey) *Stack {
	s := &Stack{stackKey: key, library: l, user: user, language: language.NewLanguage(key.lang), chosen: map[string]choice{}}
	s.primarySource = sync.OnceValue(func() *source {
		for _, style := range []Style{key.style, {}} {
			if named := l.find(user, key.family, style, key.lang); named != nil {
				if _, err := named.face(); err == nil {
					return named
				}
			}
		}
		return s.builtIn(key.class.fallbacks()[0], key.style)
	})
	s.primary = sync.OnceValue(func() *Face {
		face, _ := s.primarySource().face() // it has loaded already, or is built in
		if face.isNotable() {
			l.notable.Store(true)
		}
		return face
	})
	s.missingStyle = sync.OnceValue(s.findMissingStyle)
	s.installed = sync.OnceValue(s.rankInstalled)
	s.hyphen = sync.OnceValue(func() *Word {
		hyphen := *s.Shape(nil, "-", Options{NoLigatures: true})[0]
		hyphen.Text = "\u00ad"
		return &hyphen
	})
	return s
}

// Primary returns the face of the stack's own family.
func (s *Stack) Primary() *Face { return s.primary() }

// Hyphen returns the hyphen that ends a broken word. Its text is a soft hyphen.
func (s *Stack) Hyphen() *Word { return s.hyphen() }

// Options says how text is shaped.
type Options struct {
	RTL            bool
	NoLigatures    bool // also turns off kerning, for code
	SmallCaps      bool // if the face has them
	TabularFigures bool
}

// Shape appends the words for a piece of text in one direction: one word, or more where the face
// or the script changes or the text is very long. They are in reading order, and their texts add
// up to text. No glyph is 0. Shaping the same text again is one lookup and allocates nothing.
func (s *Stack) Shape(dst []*Word, text string, o Options) []*Word {
	if text == "" {
		return dst
	}
	if len(text) > maxCachedText {
		return s.shape(dst, strings.Clone(text), o, nil)
	}
	hash := hashText(text, o)
	e := s.words.find(hash, text, o)
	if e == nil {
		e = &entry{hash: hash, options: o}
		text := strings.Clone(text)
		dst = slices.Grow(dst, 1)
		if words := s.shape(dst[len(dst):], text, o, &e.word); len(words) > 1 || words[0] != &e.word {
			e.keepSeveral(text, words)
		}
		e = s.words.add(e)
	}
	if e.several != nil {
		return append(dst, *e.several...)
	}
	return append(dst, &e.word)
}
