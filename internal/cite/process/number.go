package process

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// term is one of the numbers in a text such as "2-4, 7", or what stands in the place of one.
type term struct {
	text string
	// sign is the hyphen, dash, comma or ampersand after it, and gap is that with its spaces.
	sign rune
	gap  string
}

// splitNumbers parts a text at its signs. A backslash protects a hyphen.
func splitNumbers(s string) []term {
	var terms []term
	for from := 0; ; {
		i := strings.IndexAny(s[from:], "-–,&")
		if i < 0 {
			return append(terms, term{text: strings.ReplaceAll(s, `\-`, "-")})
		}
		i += from
		sign, size := utf8.DecodeRuneInString(s[i:])
		if from = i + size; strings.HasSuffix(s[:i], `\`) {
			continue
		}
		text, rest := strings.TrimRight(s[:i], " "), strings.TrimLeft(s[from:], " -")
		terms = append(terms, term{strings.ReplaceAll(text, `\-`, "-"), sign, s[len(text) : len(s)-len(rest)]})
		s, from = rest, 0
	}
}

func (t term) opensRange() bool { return t.sign == '-' || t.sign == '–' }

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isNumeric(s string) bool {
	for _, t := range splitNumbers(s) {
		digits := strings.TrimFunc(t.text, unicode.IsLetter)
		if digits == "" || strings.TrimFunc(digits, isDigit) != "" {
			return false
		}
	}
	return true
}

func isRoman(s string) bool {
	return s != "" && (strings.Trim(s, "ivxlcdm") == "" || strings.Trim(s, "IVXLCDM") == "")
}

func looksLikeNumber(s string) bool { return strings.ContainsFunc(s, isDigit) || isRoman(s) }

// isPlural reports whether a value holds several numbers.
func (r *rendering) isPlural(value string) bool {
	for _, and := range [...]string{"and", r.locale.Term("and", csl.Long, false)} {
		value = strings.ReplaceAll(value, " "+and+" ", "&")
	}
	terms := splitNumbers(value)
	if len(terms) < 2 {
		return false
	}
	second, _, _ := strings.Cut(cmp.Or(terms[1].text, terms[len(terms)-1].text), " ")
	return looksLikeNumber(terms[0].text) && looksLikeNumber(second)
}

func (r *rendering) number(e *csl.Number) rich.Text {
	t := r.text(e.Variable)
	if !r.use(e.Variable, len(t) > 0) {
		return nil
	}
	value := t.String()
	switch {
	case r.sortKey != nil:
		return rich.Plain(sortableNumber(value))
	case (e.Variable == item.Page || e.Variable == item.Locator) && cmp.Or(e.Form, csl.Numeric) == csl.Numeric:
		return rich.Plain(r.ranges(e.Variable, value))
	case !isNumeric(value):
		return t
	}
	noun := string(e.Variable)
	if e.Variable == item.Locator {
		noun = r.locatorTerm()
	}
	var b strings.Builder
	for _, t := range splitNumbers(value) {
		b.WriteString(r.inForm(t.text, e.Form, r.locale.Gender(noun)))
		switch {
		case t.opensRange():
			b.WriteString("–")
		case t.sign == ',':
			b.WriteString(", ")
		case t.sign == '&':
			b.WriteString(" & ")
		}
	}
	return rich.Plain(b.String())
}

func (r *rendering) inForm(number string, form csl.Form, gender csl.Gender) string {
	n, err := strconv.Atoi(number)
	switch {
	case err != nil:
	case form == csl.Roman && n > 0 && n < 4000:
		return roman(n)
	case form == csl.LongOrdinal && r.locale.LongOrdinal(n, gender) != "":
		return r.locale.LongOrdinal(n, gender)
	case form == csl.Ordinal || form == csl.LongOrdinal:
		return strconv.Itoa(n) + r.locale.OrdinalSuffix(n, gender)
	default:
		return strconv.Itoa(n)
	}
	return number
}

func roman(n int) string {
	values := [...]int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}
	s := ""
	for i, sign := range [...]string{"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"} {
		s += strings.Repeat(sign, n/values[i])
		n %= values[i]
	}
	return s
}

// sortableNumber pads the number that a value starts with, so that it sorts as text.
func sortableNumber(value string) string {
	rest := strings.TrimLeftFunc(value, isDigit)
	if rest == value {
		return value
	}
	return fmt.Sprintf("%012s", value[:len(value)-len(rest)]) + rest
}

// ranges sets the ranges in a value with a dash, and shortens those of pages as the style asks.
func (r *rendering) ranges(v item.Variable, value string) string {
	if !strings.ContainsAny(value, "-–&") {
		return value
	}
	dash, format := "–", csl.PageRanges("")
	if v == item.Page || v == item.Locator && r.locatorTerm() == "page" {
		dash, format = cmp.Or(r.locale.Term("page-range-delimiter", csl.Long, false), dash), r.style.PageRanges
	}
	terms := splitNumbers(value)
	var b strings.Builder
	for i, t := range terms {
		b.WriteString(t.text)
		if t.sign == '&' {
			t.gap = strings.Replace(t.gap, "&", r.ampersand(), 1)
		}
		if !t.opensRange() {
			b.WriteString(t.gap)
			continue
		}
		next := &terms[i+1]
		from := t.text[strings.LastIndexByte(t.text, ' ')+1:]
		to, _, _ := strings.Cut(next.text, " ")
		if end, ok := rangeEnd(from, to, format); ok {
			b.WriteString(dash)
			next.text = end + next.text[len(to):]
		} else if looksLikeNumber(from) && looksLikeNumber(to) {
			b.WriteRune(t.sign)
		} else {
			b.WriteString(t.gap)
		}
	}
	return b.String()
}

func (r *rendering) ampersand() string {
	if symbol := r.locale.Term("and", csl.Symbol, false); symbol != r.locale.Term("and", csl.Long, false) {
		return symbol
	}
	return "&"
}

// rangeEnd returns the second number of a range in a format, and whether the two make a range.
func rangeEnd(from, to string, format csl.PageRanges) (string, bool) {
	prefix := strings.TrimRightFunc(from, isDigit)
	endsInLetter := to != "" && !isDigit(rune(to[len(to)-1]))
	if prefix == from || format == "" || endsInLetter {
		return to, looksLikeNumber(from) && looksLikeNumber(to)
	}
	if strings.TrimRightFunc(to, isDigit) != prefix || prefix == to {
		return to, false
	}
	start, end := from[len(prefix):], to[len(prefix):]
	if len(end) < len(start) {
		end = start[:len(start)-len(end)] + end
	}
	if format == csl.Expanded || len(end) > len(start) || end <= start {
		return prefix + end, true
	}
	changed := len(end)
	for start[len(start)-changed] == end[len(end)-changed] {
		changed--
	}
	return end[len(end)-min(len(end), digitsKept(start, changed, format)):], true
}

// digitsKept says how many digits end a range, when so many differ from its start.
func digitsKept(start string, changed int, format csl.PageRanges) int {
	switch {
	case format == csl.Minimal:
		return changed
	case format == csl.MinimalTwo:
		return max(changed, 2)
	case len(start) < 3, strings.HasSuffix(start, "00"), format != csl.Chicago16 && len(start) == 4 && changed == 3:
		return len(start)
	case start[len(start)-2] == '0':
		return changed
	}
	return max(changed, 2)
}
