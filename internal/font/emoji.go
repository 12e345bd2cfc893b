package font

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"

	"github.com/mdtype/mdtype/internal/font/builtin"
)

const textStyle, emojiStyle, keycap, joiner = '\ufe0e', '\ufe0f', '\u20e3', '\u200d'

// emojiByDefault is the characters below U+1F000 with Unicode's property Emoji_Presentation.
const emojiByDefault = "⌚⌛⏩⏪⏫⏬⏰⏳◽◾☔☕♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗➰➿⬛⬜⭐⭕"

// isEmoji reports whether a cluster is meant as a picture, although a text font may have it too.
func isEmoji(cluster string) bool {
	emoji := false
	for _, r := range cluster {
		switch {
		case r == textStyle:
			return false
		case r == emojiStyle, r == keycap, 0x1F000 <= r && r <= 0x1FAFF:
			emoji = true
		case r == joiner && strings.ContainsAny(cluster, "♀♂"):
			emoji = true
		case '⌚' <= r && r <= '⭕':
			emoji = emoji || strings.ContainsRune(emojiByDefault, r)
		}
	}
	// Pasted text has stray selectors, and a digit is a picture only on its key.
	first, _ := utf8.DecodeRuneInString(cluster)
	return emoji && (first >= utf8.RuneSelf && !unicode.IsSpace(first) || strings.ContainsRune(cluster, keycap))
}

// emojiFace returns the first of the faces that are meant for emoji to make one picture of a
// cluster. Failing that, it returns the first that has its parts, or nil.
func (s *Stack) emojiFace(cluster string) choice {
	var inParts choice
	var flaw *Flaw
	for candidate, named := range s.emojiSources() {
		face := candidate.faceWith(cluster, language.Common)
		if face == nil || named && !face.suitsEmoji(cluster, candidate == s.primarySource()) {
			continue
		}
		found := choice{face, flaw}
		if !named && flaw == nil {
			found.flaw = s.lostFallback()
		}
		switch w, ok := face.shape(cluster, language.Common, s.language, Options{}); {
		case !ok && named && flaw == nil:
			flaw = face.undrawable()
		case !ok:
		case w.spacingGlyphs() == 1:
			return found
		case inParts.face == nil:
			inParts = found
		}
	}
	return inParts
}

// emojiSources yields each source, and whether the user has named it.
func (s *Stack) emojiSources() iter.Seq2[*source, bool] {
	return func(yield func(*source, bool) bool) {
		if s.yieldNamed(yield) && yield(s.builtIn(builtin.Twemoji, Style{}), false) {
			yield(s.builtIn(builtin.NotoEmoji, Style{}), false)
		}
	}
}

// suitsEmoji tells a font that was named for its emoji from a text font that has a few black ones.
func (f *Face) suitsEmoji(cluster string, primary bool) bool {
	_, hasLetters := f.Glyph('a')
	_, hasPictures := f.Glyph('🚀')
	return !hasLetters || hasPictures && !primary || f.paintsInColor(cluster) || f.HasUnusedColors()
}

// paintsInColor reports whether the first character of a cluster has a colour glyph.
func (f *Face) paintsInColor(cluster string) bool {
	first, _ := utf8.DecodeRuneInString(cluster)
	g, _ := f.Glyph(first)
	return f.colors != nil && f.colors.Has(uint16(g))
}

// wouldMakeEmoji reports whether a fallback would turn a sign that is meant as text, such as ↔, ©
// or a digit, into an emoji.
func (s *Stack) wouldMakeEmoji(face *Face, cluster string) bool {
	if !face.HasColors() {
		return false
	}
	first, _ := utf8.DecodeRuneInString(cluster)
	emoji, _ := s.builtIn(builtin.NotoEmoji, Style{}).face() // built-in faces load
	_, hasBothForms := emoji.Glyph(first)
	return hasBothForms && !unicode.Is(unicode.Co, first)
}

func (w *Word) spacingGlyphs() int {
	count := 0
	for _, g := range w.Glyphs {
		if g.Advance != 0 {
			count++
		}
	}
	return count
}
