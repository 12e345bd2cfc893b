package lang

import (
	"strings"

	fonts "github.com/go-text/typesetting/language"
	"golang.org/x/text/language"
)

// Script is a script of Unicode.
type Script = fonts.Script

// ScriptsOf returns the scripts that a language is written in, or nil if they are not known.
func ScriptsOf(tag string) []Script {
	parsed, err := language.Parse(strings.ReplaceAll(tag, "_", "-"))
	script, confidence := parsed.Script()
	if err != nil || parsed.IsRoot() || confidence == language.No {
		return nil
	}
	switch name := script.String(); name {
	case "Jpan":
		return []Script{fonts.Han, fonts.Hiragana, fonts.Katakana}
	case "Kore":
		return []Script{fonts.Hangul, fonts.Han}
	case "Hans", "Hant":
		return []Script{fonts.Han, fonts.Bopomofo}
	case "Cprt": // which the tables give to Ancient Greek
		return []Script{fonts.Greek}
	default:
		own, _ := fonts.ParseScript(name) // the name has four letters
		return []Script{own}
	}
}

// Hyphenates reports whether it is the custom to hyphenate a language.
func Hyphenates(tag string) bool {
	scripts := ScriptsOf(tag)
	if scripts == nil {
		return true
	}
	switch scripts[0] {
	case fonts.Han, fonts.Hangul, fonts.Arabic, fonts.Hebrew, fonts.Thai, fonts.Lao, fonts.Khmer, fonts.Myanmar, fonts.Tibetan:
		return false
	}
	return !For(tag).unhyphenated
}
