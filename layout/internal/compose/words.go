package compose

import (
	"strings"

	"github.com/mdtype/mdtype/internal/text/smart"
)

// Word returns a generated word, such as "figure", in the language of the text.
func (c *Composer) Word(key string) string { return c.Styles.Language(c.Style.Lang).Word(key) }

// Words replaces each {key} that names a generated word.
func (c *Composer) Words(text string) string { return Expand(text, c.lookUpWord) }

func (c *Composer) lookUpWord(key string) (string, bool) {
	word := c.Word(key)
	return word, word != ""
}

// Curled gives the text of a setting a typographer's quotation marks. The metadata keep it as typed.
func (c *Composer) Curled(text string) string {
	return smart.Quotes(text, &c.Styles.Language(c.Settings.Lang).Quotes)
}

// Expand replaces each {key} for which value has something.
func Expand(text string, value func(key string) (string, bool)) string {
	var out strings.Builder
	for {
		before, rest, opens := strings.Cut(text, "{")
		key, after, closes := strings.Cut(rest, "}")
		if !opens || !closes {
			return out.String() + text
		}
		if v, ok := value(key); ok {
			out.WriteString(before + v)
			text = after
		} else {
			out.WriteString(before + "{")
			text = rest
		}
	}
}
