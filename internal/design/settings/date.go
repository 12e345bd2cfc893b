package settings

import (
	"strconv"
	"strings"
	"time"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/lang"
)

// day is a day of the calendar.
type day struct{ year, month, day int }

func (s *Settings) setDate(v *data.Node) error {
	written, err := line(v)
	if err != nil {
		return err
	}
	s.today = meansToday(written)
	if on, ok := v.Bool(); ok && !on || s.today {
		written = ""
	}
	s.Date, s.day = written, parseDay(written)
	return nil
}

// meansToday knows how LaTeX, Quarto, R Markdown and templates ask for the day of the build.
func meansToday(written string) bool {
	written = strings.ToLower(written)
	if code, isR := strings.CutPrefix(written, "`r "); isR {
		return strings.Contains(code, "sys.date()") || strings.Contains(code, "sys.time()")
	}
	switch strings.Trim(written, `\{}() `) {
	case "today", "now", "last-modified":
		return true
	}
	return false
}

// SetToday gives the day of the build to a date that asks for it. Call it when all layers are
// applied. today is zero unless the user has said what day it is.
func (s *Settings) SetToday(today time.Time) []diag.Message {
	switch {
	case !s.today:
	case today.IsZero():
		const why = "date: the day of the build is not printed, since the same input must give the same PDF on any day"
		m := diag.BadSetting.Warningf(s.Origin["date"], why)
		return []diag.Message{m.WithHint(`pass the day to the build: --set date="$(date +%%F)", or SOURCE_DATE_EPOCH`)}
	default:
		s.day = day{today.Year(), int(today.Month()), today.Day()}
		s.finish()
	}
	return nil
}

// Spell returns a day as the document's language writes it.
func (s *Settings) Spell(t time.Time) string {
	return day{t.Year(), int(t.Month()), t.Day()}.spell(s.Lang)
}

// parseDay returns the day that a text names, or the zero day if it may name another, or none.
func parseDay(text string) day {
	words := strings.FieldsFunc(strings.ToLower(cutTime(text)), func(r rune) bool { return strings.ContainsRune(" -/.,", r) })
	if len(words) == 4 && englishName(words[0], "monday tuesday wednesday thursday friday saturday sunday") > 0 {
		words = words[1:]
	}
	if len(words) != 3 {
		return day{}
	}
	var n [3]int
	named := -1
	for i, word := range words {
		if n[i] = englishName(word, strings.ToLower(englishMonths)); n[i] > 0 {
			named = i
			continue
		}
		for _, ordinal := range [...]string{"st", "nd", "rd", "th"} {
			word = strings.TrimSuffix(word, ordinal)
		}
		n[i], _ = strconv.Atoi(word)
	}
	const firstYear, lastYear, months = 1000, 9999, 12
	var d day
	switch {
	case n[0] >= firstYear && named != 2:
		d = day{n[0], n[1], n[2]}
	// Nobody puts the month first with dots between.
	case named == 1, named < 0 && (n[0] > months || n[0] == n[1] || strings.Count(text, ".") == 2):
		d = day{n[2], n[1], n[0]}
	case named == 0, named < 0 && n[1] > months:
		d = day{n[2], n[0], n[1]}
	}
	t := time.Date(d.year, time.Month(d.month), d.day, 0, 0, 0, 0, time.UTC)
	if d.year < firstYear || d.year > lastYear || d != (day{t.Year(), int(t.Month()), t.Day()}) {
		return day{}
	}
	return d
}

// cutTime drops a time of day and its zone from the end of a date.
func cutTime(text string) string {
	before, after, found := strings.Cut(text, ":")
	date := strings.TrimRight(before, "0123456789")
	if !found || date == before || strings.Trim(after, "0123456789:.+- ZzUTCGMAPamp") != "" {
		return text
	}
	return strings.TrimRight(date, " T")
}

// englishName returns the place from 1 of the name that a word spells or abbreviates, or 0.
func englishName(word, names string) int {
	const shortest = 3
	for i, name := range strings.Fields(names) {
		if len(word) >= shortest && strings.HasPrefix(name, word) {
			return i + 1
		}
	}
	return 0
}

const englishMonths = "January February March April May June July August September October November December"

// spell writes the day as a language does.
func (d day) spell(tag string) string { return lang.For(tag).Date(d.year, d.month, d.day) }
