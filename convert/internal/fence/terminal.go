package fence

import (
	"bytes"
	"html"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Escape starts a terminal's sequences.
const Escape = "\x1b"

// SequenceLength returns the length of the terminal's sequence that text starts with: a colour, a
// movement of the cursor, a link or a title.
func SequenceLength(text []byte) int {
	const longest = 2048
	text = text[:min(len(text), longest)]
	end := len(Escape)
	skip := func(lowest, highest byte) {
		for end < len(text) && lowest <= text[end] && text[end] <= highest {
			end++
		}
	}
	switch {
	case bytes.HasPrefix(text[end:], []byte("]")):
		if stop := bytes.IndexAny(text[end:], "\a\n"+Escape); stop >= 0 && text[end+stop] == '\a' {
			return end + stop + 1
		} else if stop >= 0 {
			return end + stop // a sequence of its own ends it
		}
	case bytes.HasPrefix(text[end:], []byte("[")):
		end++
		skip('0', '?')
	default:
		skip('!', '/')
	}
	if end < len(text) && '0' <= text[end] && text[end] <= '~' {
		end++
	}
	return end
}

// StripSequences takes a terminal's sequences out of code.
func StripSequences(code *doc.Code) {
	if !strings.Contains(code.Text, Escape) {
		return
	}
	var plain []byte
	for rest := []byte(code.Text); len(rest) > 0; {
		before, _, found := bytes.Cut(rest, []byte(Escape))
		plain = append(plain, before...)
		if rest = rest[len(before):]; found {
			rest = rest[SequenceLength(rest):]
		}
	}
	code.Text = string(plain)
}

// StripHTML turns a terminal's output that was saved as HTML into its text. Output with no closing
// tag is taken to be plain, and any tag that gives no style is a <placeholder>.
func StripHTML(code *doc.Code) {
	if !strings.Contains(code.Text, "</") {
		return
	}
	var plain strings.Builder
	for rest := code.Text; rest != ""; {
		before, after, found := strings.Cut(rest, "<")
		plain.WriteString(before)
		rest = after
		if length := styleTagLength(after); length > 0 {
			rest = after[length:]
		} else if found {
			plain.WriteByte('<')
		}
	}
	if plain.Len() < len(code.Text) {
		code.Text = html.UnescapeString(plain.String())
	}
}

// styleTagLength returns how much of the text after a "<" is a tag that gives a style, or 0.
func styleTagLength(text string) int {
	end := strings.IndexAny(text, "<>\n")
	if end < 0 || text[end] != '>' {
		return 0
	}
	name, _, _ := strings.Cut(strings.TrimPrefix(text[:end], "/"), " ")
	if !dialect.Words("font span b i u s em strong a").Has(name) {
		return 0
	}
	return end + 1
}
