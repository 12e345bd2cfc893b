package blockenv

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Numeral is a way to write a counter, named by how it writes one: '1', 'a', 'A', 'i' or 'I'.
type Numeral byte

// largestRoman is the last number that needs no signs beyond M.
const largestRoman = 3999

// Format writes n. Numbers that letters cannot express come out as digits.
func (s Numeral) Format(n int) string {
	switch {
	case n > 0 && (s == 'a' || s == 'A'):
		var letters []byte
		for ; n > 0; n = (n - 1) / 26 {
			letters = append([]byte{byte(s) + byte((n-1)%26)}, letters...)
		}
		return string(letters)
	case n > 0 && n <= largestRoman && s == 'i':
		return roman(n)
	case n > 0 && n <= largestRoman && s == 'I':
		return strings.ToUpper(roman(n))
	}
	return strconv.Itoa(n)
}

func roman(n int) string {
	var b strings.Builder
	signs := [...]string{"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"}
	for i, value := range [...]int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1} {
		b.WriteString(strings.Repeat(signs[i], n/value))
		n %= value
	}
	return b.String()
}

// ListNumbering returns PDF's name for the numeral.
func (s Numeral) ListNumbering() string {
	switch s {
	case 'a':
		return "LowerAlpha"
	case 'A':
		return "UpperAlpha"
	case 'i':
		return "LowerRoman"
	case 'I':
		return "UpperRoman"
	}
	return "Decimal"
}

// pattern is a label such as "(a)" or "Step 1:", cut at its numeral.
type pattern struct {
	before, after string
	numeral       Numeral // 0 if the label is fixed
}

// parsePattern takes as the numeral the last 1, a, A, i or I that is a word by itself.
func parsePattern(text string) pattern {
	inWord := func(r rune, _ int) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	for i := len(text) - 1; i >= 0; i-- {
		if strings.IndexByte("1aAiI", text[i]) >= 0 &&
			!inWord(utf8.DecodeLastRuneInString(text[:i])) && !inWord(utf8.DecodeRuneInString(text[i+1:])) {
			return pattern{text[:i], text[i+1:], Numeral(text[i])}
		}
	}
	return pattern{before: text}
}

func (p pattern) format(n int) string {
	if p.numeral == 0 {
		return p.before
	}
	return p.before + p.numeral.Format(n) + p.after
}

// Fill puts an argument in place of #1.
func Fill(format, argument string) string { return strings.ReplaceAll(format, "#1", argument) }

// Label returns the label of item n, before label-format. In item-label, the numeral 1 stands for
// the counter as counter-label writes it.
func (l *List) Label(item *Item, n int) string {
	switch p := parsePattern(l.ItemLabel); {
	case item.Label != "":
		return item.Label
	case l.Counter == "":
		return l.ItemLabel
	case l.ItemLabel == "" || p.numeral == '1':
		return p.before + parsePattern(item.CounterLabel).format(n) + p.after
	default:
		return p.format(n)
	}
}

// Numeral returns the numeral of the labels.
func (l *List) Numeral(item *Item) Numeral {
	if n := parsePattern(l.ItemLabel).numeral; n != 0 && n != '1' {
		return n
	}
	return parsePattern(item.CounterLabel).numeral
}

// Reference returns the counter as a reference to item n shows it, before label-ref.
func (l *List) Reference(item *Item, n int) string {
	if item.Label != "" {
		return item.Label
	}
	if item.CounterRef == "1" && item.CounterLabel == "1" {
		return l.Numeral(item).Format(n)
	}
	return parsePattern(item.CounterRef).format(n)
}
