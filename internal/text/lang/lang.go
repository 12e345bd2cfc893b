// Package lang gives the words that a document does not hold but its pages need ("Contents", "Figure"),
// and the quotation marks, in the document's language.
//
// Each language is a file of "key: value" lines in words/. A regional file such as de-ch.txt holds only
// what differs from its language, and English fills any gap.
package lang

import (
	"embed"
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

	words map[string]string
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
	language := subtags[0]
	switch language {
	case "no", "nn":
		language = "nb"
	case "iw":
		language = "he"
	}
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
	l := &Language{RTL: c.rtl, words: map[string]string{}}
	for _, name := range []string{"en", c.language, c.variant} {
		if text, err := files.ReadFile(fileName(name)); err == nil {
			l.apply(string(text))
		}
	}
	return l
}

func (l *Language) apply(text string) {
	for line := range strings.Lines(text) {
		key, value, _ := strings.Cut(strings.TrimSpace(line), ": ")
		if key == "quotes" {
			// As in TeX, a tilde stands for a no-break space, which would be invisible in the file.
			copy(l.Quotes[:], strings.Split(strings.ReplaceAll(value, "~", "\u00a0"), " "))
		} else {
			l.words[key] = value
		}
	}
}
