package compose

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/internal/text/smart"
)

// Word returns a generated word, such as "figure", in the language of the text.
func (c *Composer) Word(key string) string { return c.Styles.Language(c.Style.Lang).Word(key) }

// Words replaces each {key} that names a generated word.
func (c *Composer) Words(text string) string { return Expand(text, c.lookUpWord) }

// Form returns how a generated word takes a number.
func (c *Composer) Form(key string) lang.Form { return c.Styles.Language(c.Style.Lang).Form(key) }

// NumberFormat is Words for a theme's format such as "{chapter} #1", which it puts in the language's order.
func (c *Composer) NumberFormat(format string) string {
	return c.Words(c.Styles.Language(c.Style.Lang).Reorder(format))
}

// Retitled returns a callout with the author's own word for its type, if there is one.
func (c *Composer) Retitled(env *doc.Env) *doc.Env {
	if env.TitleWord == "" || c.Settings.Words[env.TitleWord] == "" {
		return env
	}
	retitled := *env
	retitled.Title = []doc.Inline{&doc.Text{Node: env.Node, Text: c.Settings.Language("").Word(env.TitleWord)}}
	return &retitled
}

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
