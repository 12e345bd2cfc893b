package process

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// givenLevel is how much more of a given name is printed than the style asks for.
type givenLevel uint8

const (
	asStyled givenLevel = iota
	withInitials
	inFull
)

func (r *rendering) givenLevel(n item.Name, index int) givenLevel {
	if r.inBibliography || r.sortKey != nil {
		return asStyled
	}
	if r.style.Citation.GivenNameRule.PrimaryOnly && (index > 0 || len(r.lists) > 1) {
		return asStyled
	}
	return max(r.givenLevels[n], r.work.givenLevels[n])
}

// name prints one name, with its parts in the order that the style and the script ask for.
func (r *rendering) name(n item.Name, format *csl.Name, inverted bool, level givenLevel) rich.Text {
	r.spend(1)
	family := func(s string) rich.Text { return r.format(rich.Parse(s), &format.Family) }
	given := func(s string) rich.Text { return r.format(rich.Parse(s), &format.Given) }
	asFamily := func(t rich.Text) rich.Text { return t.Between(format.Family.Prefix, format.Family.Suffix) }
	asGiven := func(t rich.Text) rich.Text { return t.Between(format.Given.Prefix, format.Given.Suffix) }
	short := format.Form == csl.Short && level == asStyled

	switch {
	case n.Literal != "" && r.sortKey != nil:
		return rich.Parse(withoutArticle(n.Literal))
	case n.Literal != "":
		return asFamily(family(n.Literal))
	case n.Family == "":
		return asGiven(given(n.Given))
	case n.FamilyFirst() && short:
		return asFamily(family(n.Family))
	case n.FamilyFirst():
		return rich.Join("", asFamily(family(n.Family)), asGiven(given(n.Given)))
	}
	if short {
		n.Given, n.Dropping, n.Suffix = "", "", ""
	}
	first := rich.Parse(n.Given)
	if format.HasInitialSuffix {
		first = initials(first, format.InitialSuffix, format.Initialize && level < inFull, r.style.HyphenInitials)
	}
	first = r.format(first, &format.Given)
	dropping, particle, last := given(n.Dropping), family(n.NonDropping), family(n.Family)
	suffix := rich.Parse(n.Suffix)

	switch demote := r.style.Demote; {
	case r.sortKey != nil && demote == csl.DemoteNever:
		return rich.Join(partBreak, words(particle, last), dropping, first, suffix)
	case r.sortKey != nil:
		return rich.Join(partBreak, last, words(dropping, particle, first), suffix)
	case inverted && !short && demote == csl.DemoteAlways:
		return rich.Join(format.SortSeparator, asFamily(last), asGiven(words(first, dropping, particle).Trim()), suffix)
	case inverted && !short:
		return rich.Join(format.SortSeparator, asFamily(words(particle, last)), asGiven(words(first, dropping)), suffix)
	}
	beforeSuffix := " "
	if n.CommaSuffix {
		beforeSuffix = ", "
	}
	first = asGiven(first)
	last = asFamily(rich.Join(beforeSuffix, words(dropping, particle, last), suffix))
	if unicode.IsSpace(first.Last()) || unicode.IsSpace(last.First()) {
		return rich.Join("", first, last)
	}
	return rich.Join(" ", first, last)
}

// words joins parts of a name with spaces, but for none after "d’" or "al-".
func words(parts ...rich.Text) rich.Text {
	var out rich.Text
	for _, part := range parts {
		if item.JoinsNext(string(out.Last())) {
			out = rich.Join("", out, part)
		} else {
			out = rich.Join(" ", out, part)
		}
	}
	return out
}

func withoutArticle(name string) string {
	for _, article := range [...]string{"The ", "An ", "A "} {
		if rest, found := strings.CutPrefix(name, article); found {
			return rest
		}
	}
	return name
}

// initials puts the suffix after each initial of given names. If shorten is set, whole names become
// initials too.
func initials(given rich.Text, suffix string, shorten, hyphens bool) rich.Text {
	w := initialWriter{sign: strings.TrimRight(suffix, " "), shorten: shorten, hyphens: hyphens}
	w.gap = suffix[len(w.sign):]
	return given.Map(w.write)
}

type initialWriter struct {
	sign, gap        string
	shorten, hyphens bool
	// What came last, across the pieces of a name with markup.
	afterInitial, afterWord, afterHyphen bool
}

func (w *initialWriter) write(s string) string {
	var b strings.Builder
	for s != "" {
		end := strings.IndexAny(s, " \u00a0.-")
		if end < 0 {
			end = len(s)
		}
		if end > 0 {
			b.WriteString(w.word(s[:end], strings.HasPrefix(s[end:], ".")))
		}
		w.afterHyphen = w.afterHyphen || strings.HasPrefix(s[end:], "-")
		_, size := utf8.DecodeRuneInString(s[end:])
		s = s[end+size:]
	}
	return b.String()
}

// word returns a word or its initial, after what parts it from the last.
func (w *initialWriter) word(word string, abbreviated bool) string {
	first, size := utf8.DecodeRuneInString(word)
	lower, hyphen := unicode.IsLower(first), w.afterHyphen
	w.afterHyphen = false
	if lower && hyphen && w.shorten && !abbreviated {
		return "" // the "ping" of "Guo-ping"
	}
	isInitial := abbreviated || !lower && (w.shorten || size == len(word))
	if isInitial && !abbreviated {
		word = initial(word)
	}
	before := ""
	switch {
	case hyphen && (w.hyphens || !isInitial):
		before = "-"
	case w.afterInitial && isInitial:
		before = w.gap
	case w.afterInitial || w.afterWord:
		before = " "
	}
	if w.afterInitial, w.afterWord = isInitial, !isInitial; isInitial {
		word += w.sign
	}
	return before + word
}

// initial returns a name's first letter. Two capitals before small letters spell one sound, as in the
// Mongolian "TSerendorj".
func initial(name string) string {
	letters := []rune(strings.TrimLeftFunc(name, unicode.IsPunct))
	if len(letters) > 2 && unicode.IsUpper(letters[1]) && unicode.IsLower(letters[2]) {
		return string(letters[0]) + string(unicode.ToLower(letters[1]))
	}
	end := min(1, len(letters))
	for end < len(letters) && unicode.IsMark(letters[end]) {
		end++
	}
	return string(letters[:end])
}
