package inline

import (
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/text/ascii"
	"github.com/mdtype/mdtype/layout/internal/highlight"
)

// This file offers work that needs no width to the core that idles during the walk.

// HighlightAhead offers the block's highlighting and fonts. Its parameters must be final.
func (c *Code) HighlightAhead(ahead *parallel.Ahead) {
	c.tokens = sync.OnceValue(func() []highlight.Token { return highlight.Tokens(c.Lang, c.Text) })
	ahead.Offer(func() { c.tokens() })
	c.Styles[highlight.Plain].FindFontsAhead(ahead, c.Text)
}

func (c *Code) highlighted() []highlight.Token {
	if c.tokens != nil {
		return c.tokens()
	}
	return highlight.Tokens(c.Lang, c.Text)
}

// FindFontsAhead offers the search for the fonts of a text's rarer characters, which may have to
// list those that are installed.
func (s *Style) FindFontsAhead(ahead *parallel.Ahead, text string) {
	first := ascii.IndexBeyond(text, isRare)
	if first < 0 {
		return
	}
	const enough = 200 // bytes, which tell the scripts of a text
	ahead.Offer(func() { s.FindFonts([]byte(text[first:min(first+enough, len(text))])) })
}

// FindFonts looks for the fonts of a text's rarer characters. It asks for one character of each block
// of Unicode, since its neighbours mostly have the same font.
func (s *Style) FindFonts(text []byte) {
	const blockSize = 128
	var words []*font.Word
	seen := map[rune]bool{}
	ascii.IndexBeyond(text, func(r rune) bool {
		// A mark takes the font of its letter.
		if isRare(r) && !seen[r/blockSize] && r != utf8.RuneError && !unicode.IsMark(r) {
			seen[r/blockSize] = true
			words = s.shape(words[:0], string(r), IsRTL(r))
		}
		return false
	})
}

// isRare reports whether a character lies beyond the Latin letters and the general punctuation.
func isRare(r rune) bool { return r >= 'Ͱ' && (r < '\u2000' || r > '\u206f') }
