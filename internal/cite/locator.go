package cite

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// label is a word such as "pp." with the term that it spells.
type label struct{ word, term string }

// locatorTerms has the commoner first, since they win where a language spells two alike.
const locatorTerms = "page chapter section volume figure paragraph line note verse part book column folio issue opus " +
	"sub-verbo table equation appendix article-locator act scene canon rule elocation title-locator"

// locatorLabels lists the words of some locales that may start a locator, the longest first.
func locatorLabels(locales ...*csl.Locale) []label {
	var labels []label
	for _, locale := range locales {
		for term := range strings.FieldsSeq(locatorTerms) {
			for _, form := range [...]csl.Form{csl.Long, csl.Short, csl.Symbol} {
				for _, plural := range [...]bool{false, true} {
					if word := locale.Term(term, form, plural); word != "" {
						labels = append(labels, label{word, term})
					}
				}
			}
		}
	}
	// These hold even where a style has spelled the terms otherwise.
	labels = append(labels, label{"p.", "page"}, label{"pp.", "page"}, label{"ch.", "chapter"},
		label{"chap.", "chapter"}, label{"chaps.", "chapter"}, label{"sec.", "section"}, label{"secs.", "section"})
	slices.SortStableFunc(labels, func(a, b label) int { return cmp.Compare(len(b.word), len(a.word)) })
	return labels
}

// cutLocator takes "pp. 3–5, 8" from the start of a suffix. Without a label, numbers are pages. Braces say
// what is the locator where it would be misread.
func cutLocator(suffix rich.Text, labels []label) (term, locator string, rest rich.Text) {
	if len(suffix) == 0 || suffix[0].Kind != rich.Words {
		return "", "", suffix
	}
	text := trimSpace(strings.TrimPrefix(trimSpace(suffix[0].Text), ","))
	if inner, after, found := strings.Cut(text, "}"); found && strings.HasPrefix(inner, "{") {
		term, locator = cutLabel(strings.TrimSpace(inner[1:]), labels)
		return term, locator, rich.Join("", rich.Plain(after), suffix[1:])
	}
	term, text = cutLabel(text, labels)
	end := locatorEnd(text, term != "")
	if end == 0 {
		return "", "", suffix
	}
	return term, text[:end], rich.Join("", rich.Plain(text[end:]), suffix[1:])
}

func trimSpace(s string) string { return strings.TrimLeftFunc(s, unicode.IsSpace) }

func cutLabel(text string, labels []label) (term, rest string) {
	for _, l := range labels {
		if len(text) <= len(l.word) || !strings.EqualFold(text[:len(l.word)], l.word) {
			continue
		}
		last, _ := utf8.DecodeLastRuneInString(l.word)
		next, _ := utf8.DecodeRuneInString(text[len(l.word):])
		if !unicode.IsLetter(last) || !unicode.IsLetter(next) {
			return l.term, trimSpace(text[len(l.word):])
		}
	}
	return "", text
}

// locatorEnd returns the end of the numbers that a text starts with. After a label they may be Roman.
func locatorEnd(text string, labelled bool) int {
	isGap := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;&-–", r) }
	end := 0
	for rest := text; rest != ""; rest = strings.TrimLeftFunc(rest, isGap) {
		size := strings.IndexFunc(rest+" ", isGap)
		word := strings.TrimRight(rest[:size], ".:!?")
		isRoman := word != "" && (strings.Trim(word, "ivxlcdm") == "" || strings.Trim(word, "IVXLCDM") == "")
		hasDigit := strings.ContainsFunc(word, unicode.IsDigit)
		if !hasDigit && (!labelled || !isRoman) {
			break
		}
		end = len(text) - len(rest) + len(word)
		if len(word) < size {
			break
		}
		rest = rest[size:]
	}
	return end
}
