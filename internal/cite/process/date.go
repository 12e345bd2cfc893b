package process

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

func (r *rendering) date(e *csl.Date) rich.Text {
	d := r.work.Dates[e.Variable]
	if r.comparing && e.Variable == item.Accessed {
		d = item.Date{} // when it was read does not tell the reader which work it is
	}
	parts, delimiter := r.dateFormat(e)
	shows := func(part csl.DatePart) bool { return has(d.From, part.Unit) || has(d.To, part.Unit) }
	if !r.spend(len(parts)) || !r.use(e.Variable, d.Literal != "" || slices.ContainsFunc(parts, shows)) {
		return nil
	}
	switch {
	case d.Literal != "":
		return rich.Parse(d.Literal)
	case r.sortKey != nil:
		return rich.Plain(sortableDate(d, parts))
	}
	f := dateWriter{rendering: r, delimiter: delimiter, takesSuffix: e.Variable != item.Accessed}
	return f.date(d, parts)
}

// dateFormat returns an element's own parts, or those of the locale's format with its changes.
func (r *rendering) dateFormat(e *csl.Date) ([]csl.DatePart, string) {
	format := r.locale.DateFormat(e.Form)
	if e.Form == "" || format == nil {
		return e.Parts, e.Delimiter
	}
	var parts []csl.DatePart
	for _, part := range format.Parts {
		if part.Unit < e.Smallest || !r.spend(len(e.Parts)) {
			continue
		}
		for _, own := range e.Parts {
			if own.Unit == part.Unit {
				part.Form = cmp.Or(own.Form, part.Form)
				part.Case = cmp.Or(own.Case, part.Case)
				part.RangeDelimiter = cmp.Or(own.RangeDelimiter, part.RangeDelimiter)
				part.StripPeriods = part.StripPeriods || own.StripPeriods
				if own.Marks != nil {
					part.Marks = own.Marks
				}
			}
		}
		parts = append(parts, part)
	}
	return parts, format.Delimiter
}

func has(day item.Day, unit csl.Unit) bool { return value(day, unit) != 0 }

// value returns a part of a day. Seasons are negative, to differ from months.
func value(day item.Day, unit csl.Unit) int {
	switch unit {
	case csl.Year:
		return day.Year
	case csl.Month:
		return cmp.Or(day.Month, -day.Season)
	}
	return day.Day
}

// sortableDate returns those parts of a date that are printed, as text that sorts by time.
func sortableDate(d item.Date, parts []csl.DatePart) string {
	const firstYear = -1_000_000
	var shown [3]int
	for _, part := range parts {
		shown[part.Unit] = 1
	}
	key := func(day item.Day) string {
		year := shown[csl.Year]*day.Year - firstYear
		return fmt.Sprintf("%08d%02d%02d", year, shown[csl.Month]*day.Month, shown[csl.Day]*day.Day)
	}
	if d.To == (item.Day{}) {
		return key(d.From)
	}
	return key(d.From) + key(d.To)
}

type dateWriter struct {
	*rendering
	delimiter   string
	takesSuffix bool
}

// date prints once the parts that both ends of a range share.
func (w dateWriter) date(d item.Date, parts []csl.DatePart) rich.Text {
	largest := -1
	for i, part := range parts {
		differs := (d.Open || d.To != item.Day{}) && value(d.From, part.Unit) != value(d.To, part.Unit)
		if differs && (largest < 0 || part.Unit > parts[largest].Unit) {
			largest = i
		}
	}
	if largest < 0 {
		return w.day(d.From, parts)
	}
	start, end := largest, largest
	for i, part := range parts {
		if part.Unit <= parts[largest].Unit {
			start, end = min(start, i), max(end, i)
		}
	}
	from, to := present(d.From, parts[start:end+1]), present(d.To, parts[start:end+1])
	if len(from) == 0 || len(to) == 0 && !d.Open {
		return w.day(d.From, parts)
	}
	from[len(from)-1].Suffix = ""
	if len(to) > 0 {
		to[0].Prefix = ""
	}
	before := w.day(d.From, parts[:start])
	dash := rich.Verbatim(cmp.Or(parts[largest].RangeDelimiter, "–"))
	span := rich.Join("", w.day(d.From, from), dash, w.day(d.To, to))
	return rich.Join(w.delimiter, before, span, w.day(d.From, parts[end+1:]))
}

func present(day item.Day, parts []csl.DatePart) []csl.DatePart {
	return slices.DeleteFunc(slices.Clone(parts), func(part csl.DatePart) bool { return !has(day, part.Unit) })
}

func (w dateWriter) day(day item.Day, parts []csl.DatePart) rich.Text {
	var texts []rich.Text
	for i := range parts {
		part := &parts[i]
		if !has(day, part.Unit) {
			continue
		}
		t := rich.Plain(w.part(day, part))
		if part.Unit == csl.Year && w.takesSuffix {
			t = rich.Join("", t, w.implicitYearSuffix())
		}
		texts = append(texts, w.decorate(t, &part.Decor))
	}
	return w.join(w.delimiter, texts)
}

func (w dateWriter) part(day item.Day, part *csl.DatePart) string {
	n := value(day, part.Unit)
	month := func() string { return fmt.Sprintf("month-%02d", day.Month) }
	switch {
	case part.Unit == csl.Year:
		return w.year(n, part.Form)
	case n < 0:
		return w.locale.Term(fmt.Sprintf("season-%02d", day.Season), csl.Long, false)
	case part.Form == csl.LeadingZeros:
		return fmt.Sprintf("%02d", n)
	case part.Unit == csl.Month && part.Form != csl.Numeric:
		return w.locale.Term(month(), cmp.Or(part.Form, csl.Long), false)
	case part.Form == csl.Ordinal && (n == 1 || !w.locale.OnlyFirstDayIsOrdinal()):
		return strconv.Itoa(n) + w.locale.OrdinalSuffix(n, w.locale.Gender(month()))
	}
	return strconv.Itoa(n)
}

func (w dateWriter) year(year int, form csl.Form) string {
	switch {
	case year < 0:
		return strconv.Itoa(-year) + w.locale.Term("bc", csl.Long, false)
	case year < 1000:
		return strconv.Itoa(year) + w.locale.Term("ad", csl.Long, false)
	case form == csl.Short:
		return fmt.Sprintf("%02d", year%100)
	}
	return strconv.Itoa(year)
}
