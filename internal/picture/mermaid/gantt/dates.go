package gantt

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// tokens maps those of a dateFormat to Go's, with the longer of two that start alike first.
var tokens = [...][2]string{
	{"YYYY", "2006"}, {"YY", "06"},
	{"MMMM", "January"}, {"MMM", "Jan"}, {"MM", "1"}, {"M", "1"},
	{"DDDD", "002"}, {"DDD", "__2"}, {"DD", "2"}, {"Do", "2"}, {"D", "2"},
	{"HH", "15"}, {"H", "15"}, {"hh", "3"}, {"h", "3"}, {"mm", "4"}, {"m", "4"}, {"ss", "5"}, {"s", "5"},
	{".SSS", ".999"}, {"A", "PM"}, {"a", "pm"}, {"ZZ", "Z0700"}, {"Z", "Z07:00"},
}

// parseDate reads a date in a format such as YYYY-MM-DD, or failing that as ISO 8601. What the format
// leaves out is that of the epoch.
func parseDate(format, text string) (time.Time, bool) {
	if n, err := strconv.ParseFloat(text, 64); err == nil && n >= 0 && n < 1e13 {
		switch format {
		case "X":
			return time.UnixMilli(int64(n * 1000)).UTC(), true
		case "x", "SSS":
			return time.UnixMilli(int64(n)).UTC(), true
		}
	}
	if strings.Contains(format, "Do") {
		text = strings.NewReplacer("1st", "1", "2nd", "2", "3rd", "3", "th", "").Replace(text)
	}
	layouts := [...]string{
		goLayout(format), "2006-1-2", "2006-1-2 15:04", "2006-1-2 15:04:05", "2006-1-2T15:04:05",
		time.RFC3339, "2006-1", "2006",
	}
	for _, layout := range layouts {
		if t, err := time.Parse(layout, text); err == nil {
			if t.Year() == 0 {
				t = t.AddDate(epoch().Year(), 0, 0)
			}
			return t.UTC(), true
		}
	}
	return time.Time{}, false
}

func goLayout(format string) string {
	// Fields that touch can be told apart only if they have all their digits.
	runs := [...][2]string{{"YYYYMMDD", "20060102"}, {"YYYYMM", "200601"}, {"HHmmss", "150405"}, {"HHmm", "1504"}}
	for _, run := range runs {
		format = strings.Replace(format, run[0], run[1], 1)
	}
	var pairs []string
	for _, token := range tokens {
		pairs = append(pairs, token[0], token[1])
	}
	return strings.NewReplacer(pairs...).Replace(format)
}

// directives maps those of an axisFormat to Go's.
var directives = [...][2]string{
	{"a", "Mon"}, {"A", "Monday"}, {"b", "Jan"}, {"B", "January"}, {"c", "Mon Jan 2 15:04:05 2006"},
	{"d", "02"}, {"e", "2"}, {"H", "15"}, {"I", "03"}, {"j", "002"}, {"m", "01"}, {"M", "04"}, {"p", "PM"},
	{"S", "05"}, {"x", "01/02/2006"}, {"X", "15:04:05"}, {"y", "06"}, {"Y", "2006"}, {"Z", "-0700"},
}

// strftime writes a time in a format such as %Y-%m-%d.
func strftime(format string, t time.Time) string {
	var out strings.Builder
	for {
		before, rest, _ := strings.Cut(format, "%")
		if out.WriteString(before); rest == "" {
			return out.String()
		}
		unpadded := len(rest) > 1 && (rest[0] == '-' || rest[0] == '_')
		if unpadded {
			rest = rest[1:]
		}
		field := directive(rest[:1], t)
		if unpadded && len(field) > 1 {
			field = strings.TrimPrefix(field, "0")
		}
		out.WriteString(field)
		format = rest[1:]
	}
}

func directive(letter string, t time.Time) string {
	for _, d := range directives {
		if d[0] == letter {
			return t.Format(d[1])
		}
	}
	week := func(first time.Weekday) string {
		return fmt.Sprintf("%02d", (t.YearDay()+6-int(t.Weekday()-first+7)%7)/7)
	}
	switch letter {
	case "L":
		return fmt.Sprintf("%03d", t.Nanosecond()/1e6)
	case "s":
		return strconv.FormatInt(t.Unix(), 10)
	case "Q":
		return strconv.FormatInt(t.UnixMilli(), 10)
	case "q":
		return strconv.Itoa((int(t.Month()) + 2) / 3)
	case "w":
		return strconv.Itoa(int(t.Weekday()))
	case "U":
		return week(time.Sunday)
	case "W":
		return week(time.Monday)
	case "V":
		_, number := t.ISOWeek()
		return fmt.Sprintf("%02d", number)
	}
	return letter
}

// elapsed writes a time from the start, for a chart that has no dates.
func elapsed(d time.Duration) string {
	if d%day == 0 {
		return strconv.Itoa(int(d/day)) + "d"
	}
	return strings.Replace(strings.Replace(d.String(), "m0s", "m", 1), "h0m", "h", 1)
}
