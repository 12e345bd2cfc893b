package font

import (
	"cmp"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"
)

// choice is the face for a cluster, or nil, and what kept a better one from being used.
type choice struct {
	face *Face
	flaw *Flaw
}

func (s *Stack) faceFor(cluster string) *Face { return s.choose(cluster).face }

// choose finds the first face that draws all of a cluster. The answer depends only on the stack and
// the cluster, never on what was asked before.
func (s *Stack) choose(cluster string) choice {
	if primary := s.Primary(); len(cluster) == 1 && primary.isSound() && primary.hasASCII(cluster) {
		return choice{face: primary}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	found, ok := s.chosen[cluster]
	if ok {
		return found
	}
	if isEmoji(cluster) {
		found = s.emojiFace(cluster)
	}
	if found.face == nil {
		found = s.textFace(cluster)
	}
	s.chosen[strings.Clone(cluster)] = found
	return found
}

func (s *Stack) textFace(cluster string) choice {
	first, _ := utf8.DecodeRuneInString(cluster)
	script := fontScript(first)
	var flaw *Flaw
	for candidate, named := range s.candidates(cluster, script) {
		face := candidate.faceWith(cluster, script)
		switch {
		case face == nil:
		case candidate != s.primarySource() && !isEmoji(cluster) && s.wouldMakeEmoji(face, cluster):
		case !face.isSound() && !s.canShape(face, cluster):
			if named && flaw == nil {
				flaw = face.undrawable()
			}
		case named:
			return choice{face, flaw}
		default:
			return choice{face, cmp.Or(flaw, s.lostFallback())}
		}
	}
	return choice{nil, cmp.Or(flaw, s.lostFallback())}
}

func (s *Stack) canShape(face *Face, cluster string) bool {
	_, ok := face.shape(cluster, scriptOf(cluster), s.language, Options{})
	return ok
}

// candidates yields the sources to try, the best first, and whether the user has named each. Some
// are nil. Each is looked up only when its turn comes, so that the system's fonts are not listed
// without need.
func (s *Stack) candidates(cluster string, script language.Script) iter.Seq2[*source, bool] {
	return func(yield func(*source, bool) bool) {
		if !s.yieldNamed(yield) {
			return
		}
		// A private character means something only in the font that it was meant for.
		if first, _ := utf8.DecodeRuneInString(cluster); unicode.In(first, unicode.Co, unicode.Cc) {
			return
		}
		// DejaVu's Arabic and Hebrew are a last resort, and the odd CJK sign in a built-in font
		// would not match the text around it.
		for _, name := range preferredFamilies(script, s.class, s.lang) {
			if !yield(s.library.system().families[familyKey(name)].closest(s.style), false) {
				return
			}
		}
		for _, name := range s.class.fallbacks() {
			// A slanted or bold face often has fewer characters than its regular one.
			for _, style := range []Style{s.style, {Bold: s.style.Bold}, {}} {
				if !yield(s.builtIn(name, style), false) {
					return
				}
			}
		}
		for _, key := range s.class.notoFamilies(cluster) {
			if !yield(s.library.system().families[key].closest(s.style), false) {
				return
			}
		}
		for _, source := range s.installed() {
			if !yield(source, false) {
				return
			}
		}
	}
}

// yieldNamed yields the chosen font and the user's fallbacks, and reports whether to go on.
func (s *Stack) yieldNamed(yield func(*source, bool) bool) bool {
	if !yield(s.primarySource(), true) {
		return false
	}
	for _, name := range s.user.fallbacks {
		if !yield(s.library.find(s.user, name, s.style, s.lang), true) {
			return false
		}
	}
	return true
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
