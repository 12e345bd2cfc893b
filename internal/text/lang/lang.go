// Package lang gives the words that a document does not hold but its pages need ("Contents", "Figure"),
// and the quotation marks, dates and rules of typography of its language.
//
// Each language is a file of "key: value" lines in words/. A regional file such as de-ch.txt holds only
// what differs from its language, and English fills any gap in the words. The keys that are not words are
// in apply. As in TeX, a tilde in them stands for a no-break space, which would be invisible in the file.
// A word that its number does not follow has its form after a bar: "Ábra | #1. ábra".
package lang

import (
	"embed"
	"slices"
	"strings"
	"sync"
)

//go:embed words
var files embed.FS

// A Language is immutable.
type Language struct {
	RTL bool
	// Quotes are the opening and closing marks, then those for a quotation inside a quotation.
	// They include any no-break spaces.
	Quotes [4]string
	// Known means that the words are the language's own, and not English for want of those.
	Known bool
	// MarksOver puts emphasis marks over Chinese, Japanese or Korean text, and not under it.
	MarksOver bool
	// Rules is nil for a language that has none.
	Rules *Rules

	unhyphenated bool // although its script is one that has hyphens
	dates        dates
	words        map[string]string
	forms        map[string]Form // of the words that a number does not simply follow
}

// Word returns the word for a key of words/en.txt, or "" for any other key.
func (l *Language) Word(key string) string { return l.words[key] }

// loaded holds a *Language for each choice of files, so made-up tags cannot make it grow.
var loaded sync.Map

// For returns the language that a BCP 47 tag names. An unknown one has English words and quotation marks.
func For(tag string) *Language {
	c := choose(tag)
	l, ok := loaded.Load(c)
	if !ok {
		l, _ = loaded.LoadOrStore(c, c.load())
	}
	return l.(*Language)
}

// choice is what a tag comes down to. A name is empty if there is no such file.
type choice struct {
	language, variant string
	rtl               bool
}

func choose(tag string) choice {
	subtags := strings.Split(strings.ReplaceAll(strings.ToLower(tag), "_", "-"), "-")
	if alias := aliasOf(subtags[0]); alias != nil {
		subtags = append(alias, subtags[1:]...)
	}
	language := subtags[0]
	c := choice{rtl: rightToLeft(language, subtags[1:])}
	if !exists(language) {
		return c
	}
	c.language = language
	for _, subtag := range subtags[1:] {
		if subtag == "hans" {
			break // the script outranks the region that follows it
		}
		if language == "zh" && (subtag == "tw" || subtag == "hk" || subtag == "mo") {
			subtag = "hant"
		}
		if name := language + "-" + subtag; exists(name) {
			c.variant = name
			break
		}
	}
	return c
}

// aliasOf returns the subtags that an old or a wider code stands for, or nil.
func aliasOf(language string) []string {
	switch language {
	case "no":
		return []string{"nb"}
	case "iw":
		return []string{"he"}
	case "in":
		return []string{"id"}
	case "mo":
		return []string{"ro"}
	case "cmn":
		return []string{"zh"}
	case "yue":
		return []string{"zh", "hant"}
	case "sh":
		return []string{"sr", "latn"}
	}
	return nil
}

func rightToLeft(language string, subtags []string) bool {
	for _, subtag := range subtags {
		switch subtag {
		case "arab", "hebr", "syrc", "thaa", "nkoo", "adlm":
			return true
		case "latn", "cyrl", "deva":
			return false
		}
	}
	switch language {
	case "ar", "he", "fa", "ur", "ps", "sd", "ug", "yi", "dv", "ckb", "syr":
		return true
	}
	return false
}

func fileName(name string) string { return "words/" + name + ".txt" }

func exists(name string) bool {
	f, err := files.Open(fileName(name))
	return err == nil && f.Close() == nil
}

func (c choice) load() *Language {
	l := &Language{RTL: c.rtl, Known: c.language != "", words: map[string]string{}}
	l.read("en")
	if c.language != "en" {
		l.dates = dates{}
		l.read(c.language)
	}
	l.read(c.variant)
	return l
}

func (l *Language) read(name string) {
	if text, err := files.ReadFile(fileName(name)); err == nil {
		l.apply(string(text))
	}
}

func (l *Language) apply(text string) {
	for line := range strings.Lines(text) {
		key, value, _ := strings.Cut(strings.TrimSpace(line), ": ")
		switch key {
		case "quotes":
			copy(l.Quotes[:], list(value))
		case "date":
			l.dates.format = value
		case "months":
			l.dates.months = list(value)
		case "first-day":
			l.dates.firstDay = value
		case "emphasis-marks":
			l.MarksOver = value == "over"
		case "hyphenation":
			l.unhyphenated = value == "none"
		case "word-space":
			l.rules().wordSpace = signs(value)
		case "thin-space":
			l.rules().thinSpace = signs(value)
		case "typed-space":
			l.rules().typedSpace = signs(value)
		case "never-last":
			l.rules().neverLast = signs(value)
		case "after-number":
			l.rules().afterNumber = signs(value)
		case "repeat-hyphen":
			l.rules().repeatsHyphen = true
			l.rules().notBeforeCapital = value == "before-lower-case"
		default:
			l.setWord(key, value)
		}
	}
}

func (l *Language) rules() *Rules {
	if l.Rules == nil {
		l.Rules = &Rules{}
	}
	return l.Rules
}

func list(value string) []string { return strings.Split(strings.ReplaceAll(value, "~", "\u00a0"), " ") }

// signs returns a list of single characters as one string.
func signs(value string) string {
	if value == "none" {
		return ""
	}
	return strings.ReplaceAll(value, " ", "")
}

// Tags returns the tags that have a file, in lower case and in order.
func Tags() []string {
	entries, _ := files.ReadDir("words") // it is embedded
	var tags []string
	for _, entry := range entries {
		tags = append(tags, strings.TrimSuffix(entry.Name(), ".txt"))
	}
	slices.Sort(tags)
	return tags
}
