package settings

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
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

// spell writes the day as a language does, and as ISO 8601 for a language that we do not know.
func (d day) spell(lang string) string {
	format, months := dateStyle(lang)
	month := strconv.Itoa(d.month)
	if months != "" {
		month = strings.Fields(months)[d.month-1]
	}
	if format == "" {
		return fmt.Sprintf("%04d-%02d-%02d", d.year, d.month, d.day)
	}
	number := strconv.Itoa(d.day)
	if d.day == 1 && strings.HasPrefix(lang+"-", "fr-") {
		number = "1er"
	}
	return strings.NewReplacer("D", number, "M", month, "Y", strconv.Itoa(d.year)).Replace(format)
}

// dateStyle returns a format with D, M and Y, and the months in the case that a date needs.
func dateStyle(lang string) (format, months string) {
	if lang == "en-US" {
		return "M D, Y", englishMonths
	}
	switch base, _, _ := strings.Cut(lang, "-"); base {
	case "en":
		return "D M Y", englishMonths
	case "de":
		return "D. M Y", "Januar Februar März April Mai Juni Juli August September Oktober November Dezember"
	case "fr":
		return "D M Y", "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"
	case "es":
		return "D de M de Y", "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
	case "pt":
		return "D de M de Y", "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro"
	case "it":
		return "D M Y", "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre"
	case "nl":
		return "D M Y", "januari februari maart april mei juni juli augustus september oktober november december"
	case "sv":
		return "D M Y", "januari februari mars april maj juni juli augusti september oktober november december"
	case "da":
		return "D. M Y", "januar februar marts april maj juni juli august september oktober november december"
	case "nb", "nn", "no":
		return "D. M Y", "januar februar mars april mai juni juli august september oktober november desember"
	case "fi":
		return "D. Mkuuta Y", "tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu"
	case "pl":
		return "D M Y", "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia"
	case "ru":
		return "D M Y г.", "января февраля марта апреля мая июня июля августа сентября октября ноября декабря"
	case "uk":
		return "D M Y р.", "січня лютого березня квітня травня червня липня серпня вересня жовтня листопада грудня"
	case "tr":
		return "D M Y", "Ocak Şubat Mart Nisan Mayıs Haziran Temmuz Ağustos Eylül Ekim Kasım Aralık"
	case "zh", "ja":
		return "Y年M月D日", ""
	case "ko":
		return "Y년 M월 D일", ""
	}
	return "", ""
}
