package item

import (
	"strconv"
	"strings"
	"unicode"
)

// Date is a day or a range of days, as exact as its source is.
type Date struct {
	From, To Day
	Open     bool // a range that has not ended
	Circa    bool
	// Literal is printed in place of a date that could not be taken apart.
	Literal string
}

// Day has 0 for what is not known. A year before Christ is negative.
type Day struct {
	Year, Month, Day int
	Season           int // from 1 for spring to 4, in place of a month
}

// IsZero reports whether nothing is known.
func (d Date) IsZero() bool { return d.From == Day{} && d.Literal == "" }

// NewDay makes a Day of numbers as sources give them, in which the months from 13 to 24 are seasons.
func NewDay(year, month, day int) Day {
	switch {
	case month > 12 && month <= 24:
		return Day{Year: year, Season: (month-13)%4 + 1}
	case month < 1 || month > 12:
		return Day{Year: year}
	case day < 1 || day > 31:
		return Day{Year: year, Month: month}
	}
	return Day{Year: year, Month: month, Day: day}
}

// ParseDate reads "2001-02-03", "2001/2004", "1850~", "3 May 2001" and the like. Anything else
// becomes a Literal.
func ParseDate(s string) Date {
	s = strings.TrimSpace(s)
	rest := strings.TrimRight(s, "~?%")
	d := Date{Circa: rest != s}
	from, to, isRange := cutRange(rest)
	var ok bool
	if d.From, ok = parseDay(from); !ok {
		return Date{Literal: s}
	}
	if d.Open = isRange && (to == "" || to == ".."); isRange && !d.Open {
		if d.To, ok = parseDay(to); !ok {
			return Date{Literal: s}
		}
	}
	return d
}

func cutRange(s string) (from, to string, found bool) {
	if strings.Count(s, "/") == 2 {
		return strings.ReplaceAll(s, "/", "-"), "", false
	}
	for _, sep := range [...]string{"/", "--", "–", " - "} {
		if from, to, found = strings.Cut(s, sep); found {
			return strings.TrimRight(from, "~?% "), strings.TrimSpace(to), true
		}
	}
	if len(s) == len("1990-1991") && s[4] == '-' && !strings.Contains(s[5:], "-") {
		return s[:4], s[5:], true
	}
	return s, "", false
}

func parseDay(s string) (Day, bool) {
	if day, ok := parseISODay(s); ok {
		return day, true
	}
	var year, month, day int
	for _, word := range strings.FieldsFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r == ',' }) {
		n, err := strconv.Atoi(word)
		switch {
		case err == nil && len(word) > 2 && year == 0:
			year = n
		case err == nil && len(word) <= 2 && day == 0:
			day = n
		case month == 0 && Month(word) != 0:
			month = Month(word)
		default:
			return Day{}, false
		}
	}
	return NewDay(year, month, day), year != 0
}

func parseISODay(s string) (Day, bool) {
	if i := strings.IndexAny(s, "T "); i == len("2001-02-03") {
		s = s[:i] // without the time
	}
	s, negative := strings.CutPrefix(s, "-")
	var numbers [3]int
	for i, field := range strings.SplitN(s, "-", len(numbers)) {
		n, err := strconv.Atoi(field)
		if err != nil || n < 0 || i > 0 && len(field) > 2 {
			return Day{}, false
		}
		numbers[i] = n
	}
	if negative {
		numbers[0] = -numbers[0]
	}
	return NewDay(numbers[0], numbers[1], numbers[2]), numbers[0] != 0
}

// Month returns the number of a month, or that of a season from 21, by its English name or the start of
// that. It returns 0 for any other word.
func Month(word string) int {
	word = strings.ToLower(strings.TrimSuffix(word, "."))
	if len(word) < len("jan") {
		return 0
	}
	names := [...]string{
		1: "january", "february", "march", "april", "may", "june", "july", "august", "september", "october",
		"november", "december", 15: "fall", 21: "spring", "summer", "autumn", "winter",
	}
	for number, name := range names {
		if strings.HasPrefix(name, word) {
			return number
		}
	}
	return 0
}
