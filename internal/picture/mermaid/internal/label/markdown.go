package label

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// emphasisAsHTML turns pairs of *, **, _, __ and ` into tags. A mark that has no partner stays.
// Unless all is set, it takes only ** before a word, and the escape in a number such as 1\.
func emphasisAsHTML(source string, all bool) string {
	if !strings.ContainsAny(source, "*_`\\") {
		return source
	}
	type opener struct {
		mark  string
		piece int
	}
	var pieces []string
	var open []opener
	for at := 0; at < len(source); {
		rest := source[at:]
		length, piece := 1, rest[:1]
		switch rest[0] {
		case '\\':
			afterNumber := at > 0 && unicode.IsDigit(rune(source[at-1])) && strings.HasPrefix(rest, `\. `)
			if afterNumber || all && len(rest) > 1 && strings.IndexByte("*_`.-+#[]()", rest[1]) >= 0 {
				length, piece = 2, rest[1:2]
			}
		case '`':
			if code, _, ok := strings.Cut(rest[1:], "`"); ok && all {
				length, piece = len(code)+2, "<code>"+strings.ReplaceAll(code, "<", "&lt;")+"</code>"
			}
		case '*', '_':
			length = len(rest) - len(strings.TrimLeft(rest, piece))
			piece = rest[:length]
			opens, closes := flanks(source[:at], rest[length:], rest[0] == '_')
			if next, _ := utf8.DecodeRuneInString(rest[length:]); !all {
				opens = opens && piece == "**" && (unicode.IsLetter(next) || unicode.IsDigit(next))
			}
			if last := len(open) - 1; closes && last >= 0 && open[last].mark == piece {
				pieces[open[last].piece], piece = emphasisTags(length)
				open = open[:last]
			} else if opens {
				open = append(open, opener{piece, len(pieces)})
			}
		}
		pieces = append(pieces, piece)
		at += length
	}
	return strings.Join(pieces, "")
}

// flanks says whether a mark between two texts can open emphasis, and whether it can close it.
func flanks(before, after string, wholeWords bool) (opens, closes bool) {
	previous, _ := utf8.DecodeLastRuneInString(before)
	next, _ := utf8.DecodeRuneInString(after)
	inWord := func(r rune) bool { return wholeWords && (unicode.IsLetter(r) || unicode.IsDigit(r)) }
	opens = after != "" && !unicode.IsSpace(next) && !inWord(previous)
	closes = before != "" && !unicode.IsSpace(previous) && !inWord(next)
	return opens, closes
}

func emphasisTags(marks int) (start, end string) {
	switch marks {
	case 1:
		return "<i>", "</i>"
	case 2:
		return "<b>", "</b>"
	}
	return "<b><i>", "</i></b>"
}
