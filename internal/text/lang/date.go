package lang

import (
	"fmt"
	"strconv"
	"strings"
)

// dates is how a language writes a day.
type dates struct {
	format   string   // with D, M and Y
	months   []string // in the case that a date needs; none for numbers
	firstDay string   // in place of 1
}

// Date writes a day of the Gregorian calendar, and as ISO 8601 in a language that we do not know.
func (l *Language) Date(year, month, day int) string {
	d := &l.dates
	if d.format == "" {
		return fmt.Sprintf("%04d-%02d-%02d", year, month, day)
	}
	dayText, monthText := strconv.Itoa(day), strconv.Itoa(month)
	if day == 1 && d.firstDay != "" {
		dayText = d.firstDay
	}
	if d.months != nil {
		monthText = d.months[month-1]
	}
	return strings.NewReplacer("D", dayText, "M", monthText, "Y", strconv.Itoa(year)).Replace(d.format)
}
