package font

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"

	"github.com/mdtype/mdtype/internal/font/builtin"
)

// faceFor returns the first face that has all of a cluster, or nil. The answer depends only on
// the stack and the cluster, never on what was asked before.
func (s *Stack) faceFor(cluster string) *Face {
	if len(cluster) == 1 && s.Primary().hasASCII(cluster) {
		return s.Primary()
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	face, ok := s.chosen[cluster]
	if ok {
		return face
	}
	first, _ := utf8.DecodeRuneInString(cluster)
	script := fontScript(first)
	for candidate := range s.candidates(first, script, isEmoji(cluster)) {
		if face = candidate.faceWith(cluster, script); face != nil {
			break
		}
	}
	s.chosen[strings.Clone(cluster)] = face
	return face
}

// candidates yields the sources to try, the best first; some are nil. Each is looked up only when
// its turn comes, so that the system's fonts are not listed without need.
func (s *Stack) candidates(first rune, script language.Script, emoji bool) iter.Seq[*source] {
	return func(yield func(*source) bool) {
		if !emoji && !yield(s.primarySource()) {
			return
		}
		for _, name := range s.user.fallbacks {
			if !yield(s.library.find(s.user, name, s.style, s.lang)) {
				return
			}
		}
		if emoji && (!yield(s.builtIn(builtin.NotoEmoji, Style{})) || !yield(s.primarySource())) {
			return
		}
		// A private character means something only in the font that it was meant for.
		if unicode.In(first, unicode.Co, unicode.Cc) {
			return
		}
		// DejaVu's Arabic and Hebrew are a last resort, and the odd CJK sign in a built-in font
		// would not match the text around it.
		for _, name := range preferredFamilies(script, s.class, s.lang) {
			if !yield(s.library.system().families[familyKey(name)].closest(s.style)) {
				return
			}
		}
		for _, name := range s.class.fallbacks() {
			// A slanted or bold face often has fewer characters than its regular one.
			for _, style := range []Style{s.style, {Bold: s.style.Bold}, {}} {
				if !yield(s.builtIn(name, style)) {
					return
				}
			}
		}
		for _, source := range s.installed() {
			if !yield(source) {
				return
			}
		}
	}
}

func (s *Stack) builtIn(name string, style Style) *source {
	return s.library.builtIn()[familyKey(name)].closest(style)
}

// rankInstalled orders one face of every system family: Noto's of the stack's class, then its
// others, then the rest.
func (s *Stack) rankInstalled() []*source {
	sys := s.library.system()
	prefixes := append(s.class.notoPrefixes(), "noto", "")
	ranks := make([][]*source, len(prefixes))
	for _, key := range sys.keys {
		if source := sys.families[key].closest(s.style); familyKey(source.Family) == key {
			rank := slices.IndexFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(key, prefix) })
			ranks[rank] = append(ranks[rank], source)
		}
	}
	return slices.Concat(ranks...)
}

// faceWith returns the source's face if it has all of a cluster.
func (s *source) faceWith(cluster string, script language.Script) *Face {
	if s == nil {
		return nil
	}
	if s.cmap != nil {
		if cmap, err := s.cmap(); err != nil || !covers(cmap.Glyph, cluster, script) {
			return nil
		}
	}
	if face, err := s.face(); err == nil && covers(face.font.Glyph, cluster, script) {
		return face
	}
	return nil
}

func covers(glyph func(rune) uint16, cluster string, script language.Script) bool {
	// Many Latin fonts have a few Greek letters for formulas. Words must not be patched from them.
	if script == language.Greek && (glyph('α') == 0 || glyph('ς') == 0) {
		return false
	}
	for _, r := range cluster {
		switch {
		case unicode.IsControl(r):
			return false
		case glyph(r) != 0, isIgnorable(r):
		case isBlank(r) && glyph(' ') != 0:
		case r == '\u2011' && glyph('\u2010') != 0: // HarfBuzz uses the plain hyphen
		default:
			return false
		}
	}
	return true
}
