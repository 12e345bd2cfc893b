package stray

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Each function here is asked only where its kind's opener stands. They would rather miss markup
// than take prose for it.

func always(place) bool { return true }

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func isWordByte(c byte) bool { return util.IsAlphaNumeric(c) || c == '_' || c >= utf8.RuneSelf }

// cutName splits off the name that text starts with, in which the given punctuation may occur.
func cutName(text, punctuation string) (name, rest string) {
	if text == "" || !isLetter(text[0]) {
		return "", text
	}
	n := 1
	for n < len(text) && (isWordByte(text[n]) || strings.IndexByte(punctuation, text[n]) >= 0) {
		n++
	}
	return text[:n], text[n:]
}

// between returns what stands between an opener that text starts with and the first closer.
func between(text, opener, closer string) (inside string, ok bool) {
	inside, _, ok = strings.Cut(strings.TrimPrefix(text, opener), closer)
	return inside, ok && strings.HasPrefix(text, opener)
}

// startsWithName reports whether text starts with a name, perhaps after white space or a hyphen.
func startsWithName(text string) bool {
	name, _ := cutName(strings.TrimLeft(text, "- "), "")
	return name != ""
}

func isShortcode(p place) bool {
	rest := p.line()[len("{{"):]
	return strings.IndexAny(rest, "<%") == 0 && startsWithName(strings.TrimLeft(rest[1:], " /"))
}

func isHelper(p place) bool {
	inside, ok := between(p.line(), "{{#", "}}")
	return ok && startsWithName(inside)
}

// isValue leaves out the ${{ }} of workflows, and sets of sets such as {{a}, {b}} and {{a, b}}.
func isValue(p place) bool {
	inside, ok := between(p.line(), "{{", "}}")
	_, rest := cutName(strings.TrimLeft(inside, "-$. \"'"), ".-/")
	isSet := strings.ContainsAny(inside, "{}") || strings.HasPrefix(rest, ",")
	return ok && p.before() != '$' && startsWithName(strings.TrimLeft(inside, "-$. \"'")) && !isSet
}

// isTag looks past the line's end, where the name of a long one often stands.
func isTag(p place) bool {
	rest := p.src[p.at+len("{%") : min(len(p.src), p.at+longestMarkup)]
	return p.before() != '{' && startsWithName(string(bytes.TrimLeft(rest, "- \n")))
}

func isBangInclude(p place) bool {
	inside, ok := between(p.line(), "{!", "!")
	return ok && strings.ContainsAny(inside, "./") && strings.Contains(p.line(), "}")
}

func isStarInclude(p place) bool {
	inside, ok := between(p.line(), "{* ", "*}")
	return ok && strings.ContainsAny(inside, "./")
}

func isImport(p place) bool {
	rest := strings.TrimRight(p.line(), "; ")
	endsInPath := strings.HasSuffix(rest, "'") || strings.HasSuffix(rest, `"`)
	return endsInPath && (strings.Contains(rest, " from '") || strings.Contains(rest, ` from "`))
}

func isExport(p place) bool {
	name, rest := cutName(p.line()[len("export const "):], "")
	return name != "" && strings.HasPrefix(rest, " = ")
}

// isDiv leaves out a line that ends as it starts, which is an ornament.
func isDiv(p place) bool {
	rest := p.line()
	return startsWithName(strings.TrimLeft(rest, ": {.#")) && !strings.HasSuffix(rest, ":")
}

func isCallout(p place) bool {
	name, rest := cutName(p.line()[len("!!! "):], "-")
	hasTitle := strings.HasPrefix(rest, ` "`) && strings.HasSuffix(rest, `"`)
	return name != "" && (hasTitle || rest == "" && dialect.IsCommonCallout(name))
}

// isAttributes leaves out the shell's ${#name}, and the {.a,.b} of a pattern for files.
func isAttributes(p place) bool {
	rest := p.plain()
	if strings.IndexAny(rest[1:], "#.") != 0 || strings.IndexByte("${*", p.before()) >= 0 || isWordByte(p.before()) {
		return false
	}
	_, end, ok := attr.Braces([]byte(rest), 0)
	return ok && isLetter(rest[2]) && !strings.Contains(rest[:end], ",")
}

func isKramdown(p place) bool {
	inside, ok := between(p.line(), "{:", "}")
	name, rest := cutName(strings.TrimLeft(inside, ":.# "), "-")
	isMarked := strings.IndexAny(strings.TrimSpace(inside), ":.#") == 0
	return ok && name != "" && (isMarked || name == "toc" || strings.HasPrefix(rest, `="`))
}

func isRole(p place) bool {
	name, rest := cutName(p.line()[1:], ":-")
	readAsCode := p.stop == p.at+len(name)+len("{}")
	return name != "" && strings.HasPrefix(rest, "}`") && readAsCode && p.before() != '$' && !isWordByte(p.before())
}

func isLabel(p place) bool {
	name, rest := cutName(p.line()[1:], ":.-/")
	return len(name) > 1 && rest == ")="
}

// isWikiLink leaves out matrices, indices, the shell's tests and the like of [[:alpha:]].
func isWikiLink(p place) bool {
	inside, ok := between(p.plain(), "[[", "]]")
	if !ok || len(inside) < len("abc") || isWordByte(p.before()) || strings.IndexByte("[])", p.before()) >= 0 {
		return false
	}
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(inside, "#0123456789-"))
	startsWell := unicode.IsLetter(first) || first == ' ' && inside[0] != ' '
	page, _, _ := strings.Cut(inside, "|")
	return startsWell && !strings.ContainsAny(page, "[]=,$") && !strings.HasSuffix(inside, " ")
}

// isCitation asks for a year or a locator, since [@name] alone is more often a person.
func isCitation(p place) bool {
	inside, ok := between(p.plain(), "[", "]")
	key, isCited := strings.CutPrefix(strings.TrimPrefix(inside, "-"), "@")
	key, rest := cutName(key, ":-")
	if !ok || !isCited || key == "" || strings.HasPrefix(rest, "/") {
		return false
	}
	year := strings.TrimLeftFunc(key, func(r rune) bool { return !unicode.IsDigit(r) })
	hasYear := len(year) >= len("1900") && strings.Trim(year[:4], "0123456789") == "" && year[0] <= '2'
	return hasYear || strings.HasPrefix(rest, "; @") || strings.HasPrefix(rest, ", p")
}

// isTeX asks for an argument, or a line of its own.
func isTeX(p place) bool {
	name, rest := cutName(p.line()[1:], "")
	if len(name) < len("ref") || strings.ContainsFunc(name, func(r rune) bool { return r < 'a' || r > 'z' }) {
		return false
	}
	if rest == "" {
		return p.before() == '\n'
	}
	hasArgument := rest[0] == '{' || rest[0] == '[' && strings.Contains(rest, "]{")
	word := p.src[max(0, p.at-longestMarkup) : p.at+1]
	word = word[bytes.LastIndexAny(word, " \n")+1:]
	isPath := bytes.Contains(word, []byte(`:\`)) || bytes.Contains(word, []byte(`\\`))
	return hasArgument && !isPath
}

// isUndefinedLink finds [words][label], but not a[i][j].
func isUndefinedLink(p place) bool {
	words, ok := between(p.plain(), "[", "][")
	if !ok || isWordByte(p.before()) || strings.IndexByte("])", p.before()) >= 0 || strings.Contains(words, "]") {
		return false
	}
	label, rest := cutName(p.plain()[len(words)+len("[]["):], ".:-")
	return len(label) > len("a-z") && strings.HasPrefix(rest, "]") && startsWithName(words)
}

// isMarker finds a line such as r[some.name].
func isMarker(p place) bool {
	prefix, rest := cutName(p.plain(), "")
	name, rest := cutName(strings.TrimPrefix(rest, "["), ".-")
	return len(prefix) == 1 && len(name) > 1 && rest == "]" && p.plain() == p.line()
}
