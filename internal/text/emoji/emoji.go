// Package emoji reads codes such as :tada:, by GitHub's names.
package emoji

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark-emoji/v2/definition"
)

// Named returns the emoji of a name, or "".
func Named(name string) string {
	if e, ok := definition.Github().Get(name); ok && e.IsUnicode() {
		return string(e.Unicode)
	}
	return ""
}

// Code returns the name between the colon that text starts with and the next one, and the length of all
// three, which is 0 if there is no such name. An underscore may be escaped, as editors write it.
func Code[T string | []byte](text T) (name string, length int) {
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == ':' && i > 1:
			return strings.ReplaceAll(string(text[1:i]), `\`, ""), i + 1
		case c == '\\' && i+1 < len(text) && text[i+1] == '_':
		case !isNameByte(c):
			return "", 0
		}
	}
	return "", 0
}

func isNameByte(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || c == '_' || c == '-' || c == '+'
}

// Found is an emoji, and the place of its code in a text.
type Found struct {
	Name, Text string
	Start, End int
}

// In yields the emoji in text that is not Markdown. A colon straight after a word starts none, as in 1:100:2
// and a::x::b.
func In(text string) iter.Seq[Found] {
	return func(yield func(Found) bool) {
		for at, end := 0, -1; ; {
			next := strings.IndexByte(text[at:], ':')
			if next < 0 {
				return
			}
			start := at + next
			at = start + 1
			name, length := Code(text[start:])
			followsWord := start != end && endsInWord(strings.TrimSuffix(text[:start], ":"))
			if length == 0 || followsWord || Named(name) == "" {
				continue
			}
			at, end = start+length, start+length
			if !yield(Found{Name: name, Text: Named(name), Start: start, End: at}) {
				return
			}
		}
	}
}

// endsInWord leaves out the scripts that put no spaces around their words.
func endsInWord(text string) bool {
	const firstCJK = 0x2E80
	r, _ := utf8.DecodeLastRuneInString(text)
	return r < firstCJK && (unicode.IsLetter(r) || unicode.IsDigit(r))
}

// Replace returns a title with emoji in place of their codes, but for those between backticks.
func Replace(title string) string {
	var replaced strings.Builder
	from := 0
	for found := range In(title) {
		if inCode := strings.Count(title[:found.Start], "`")%2 == 1; !inCode {
			replaced.WriteString(title[from:found.Start] + found.Text)
			from = found.End
		}
	}
	if from == 0 {
		return title
	}
	return replaced.String() + title[from:]
}
