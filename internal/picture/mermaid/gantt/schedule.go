package gantt

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

const (
	day = 24 * time.Hour
	// longest bounds a chart, and keeps its durations from overflowing.
	longestYears = 250
	// mostDays bounds the days that are looked at one by one, for days off.
	mostDays = 100_000
)

// epoch stands in where Mermaid would take today. It is a Monday.
func epoch() time.Time { return time.Date(2001, time.January, 1, 0, 0, 0, 0, time.UTC) }

// calendar says which days are off.
type calendar struct {
	excluded, included []string
	weekend            time.Weekday // its first day
	weekStart          time.Weekday
	daysOff, daysOn    map[int64]bool // by Unix time
	weekdaysOff        [7]bool
	looked             int
}

func weekday(name string) time.Weekday {
	for d := time.Sunday; d <= time.Saturday; d++ {
		if strings.EqualFold(d.String(), name) {
			return d
		}
	}
	return time.Saturday
}

func (c *chart) readCalendar() {
	days := func(list []string) map[int64]bool {
		set := map[int64]bool{}
		for _, text := range list {
			if t, ok := parseDate(c.dateFormat, text); ok {
				set[t.Truncate(day).Unix()] = true
			}
		}
		return set
	}
	c.daysOff, c.daysOn = days(c.excluded), days(c.included)
	for d := time.Sunday; d <= time.Saturday; d++ {
		isWeekend := d == c.weekend || d == (c.weekend+1)%7
		isNamed := slices.Contains(c.excluded, strings.ToLower(d.String()))
		c.weekdaysOff[d] = isNamed || isWeekend && slices.Contains(c.excluded, "weekends")
	}
}

func (c *calendar) isOff(t time.Time) bool {
	key := t.Truncate(day).Unix()
	return !c.daysOn[key] && (c.daysOff[key] || c.weekdaysOff[t.Weekday()])
}

func (c *chart) schedule() error {
	c.readCalendar()
	for i, t := range c.tasks {
		if err := c.plan(t); err != nil {
			return err
		}
		if i == 0 || t.start.Before(c.first) {
			c.first = t.start
		}
		if i == 0 || t.drawnEnd.After(c.last) {
			c.last = t.drawnEnd
		}
		if c.last.Year()-c.first.Year() > longestYears {
			return t.writtenEnd.Errorf("it spans more than %d years", longestYears)
		}
	}
	if !c.last.After(c.first) {
		c.first, c.last = c.first.Add(-day), c.first.Add(day)
	}
	return nil
}

// plan finds a task's times, and first those of the tasks that it refers to.
func (c *chart) plan(t *task) (err error) {
	if t.isScheduled {
		return nil
	}
	if t.isBeingPlanned {
		return t.writtenEnd.Errorf("this task depends on itself")
	}
	t.isBeingPlanned = true
	if t.start, err = c.startOf(t); err != nil {
		return err
	}
	if err = c.finish(t); err != nil {
		return err
	}
	if t.isScheduled = true; t.drawnEnd.Before(t.start) {
		t.drawnEnd = t.start
	}
	return nil
}

// referred returns the planned tasks that a list names.
func (c *chart) referred(ids scan.Text) (tasks []*task, err error) {
	for _, id := range ids.List() {
		for _, t := range slices.Backward(c.tasks) {
			if t.id == id {
				if err = c.plan(t); err != nil {
					return nil, err
				}
				tasks = append(tasks, t)
				break
			}
		}
	}
	if len(tasks) == 0 {
		return nil, ids.Errorf("there is no task with the ID %.40q", ids.S)
	}
	return tasks, nil
}

func (c *chart) startOf(t *task) (time.Time, error) {
	switch written := t.writtenStart; {
	case written.Empty() && t.previous == nil:
		return epoch(), nil
	case written.Empty():
		err := c.plan(t.previous)
		return t.previous.end, err
	case written.Command("after"):
		tasks, err := c.referred(written)
		if err != nil {
			return time.Time{}, err
		}
		return slices.MaxFunc(tasks, func(a, b *task) int { return a.end.Compare(b.end) }).end, nil
	}
	start, ok := parseDate(c.dateFormat, t.writtenStart.S)
	if !ok {
		return start, t.writtenStart.Expected("a date in the format " + c.dateFormat)
	}
	c.undated = false
	return start, nil
}

func (c *chart) finish(t *task) error {
	written := t.writtenEnd
	if written.Command("until") {
		tasks, err := c.referred(written)
		if err == nil {
			t.end = slices.MinFunc(tasks, func(a, b *task) int { return a.start.Compare(b.start) }).start
			t.drawnEnd = t.end
		}
		return err
	}
	if end, ok := after(t.start, written.S); ok {
		t.end, t.drawnEnd = c.skipDaysOff(t.start, end)
		return nil
	}
	end, ok := parseDate(c.dateFormat, written.S)
	switch {
	case !ok && strings.Trim(written.S, "0123456789") != "":
		return written.Expected("a duration such as 5d, or a date in the format " + c.dateFormat)
	case !ok: // Mermaid takes a number with no unit for no time.
		end = t.start
	case c.inclusive:
		end = end.Add(day)
	}
	t.end, t.drawnEnd = end, end
	return nil
}

// after adds a duration such as 1.5w to a time.
func after(start time.Time, duration string) (time.Time, bool) {
	digits := strings.TrimRight(duration, "Mdhmswy")
	n, ok := css.Number(digits)
	var unit time.Duration
	months := 0.0
	switch duration[len(digits):] {
	case "y":
		unit, months = 366*day, 12*n
	case "M":
		unit, months = 31*day, n
	case "w":
		unit = 7 * day
	case "d":
		unit = day
	case "h":
		unit = time.Hour
	case "m":
		unit = time.Minute
	case "s":
		unit = time.Second
	case "ms":
		unit = time.Millisecond
	}
	if !ok || unit == 0 || n < 0 || n*float64(unit) > longestYears*366*float64(day) {
		return start, false
	}
	if months > 0 {
		whole, part := math.Modf(months)
		return start.AddDate(0, int(whole), int(part*30)), true
	}
	return start.Add(time.Duration(n * float64(unit))), true
}

// skipDaysOff lengthens a task by the days off within it. The next task starts after any that follow it too.
func (c *calendar) skipDaysOff(start, end time.Time) (next, drawn time.Time) {
	drawn = end
	wasOff := false
	for at := start.Add(day); len(c.excluded) > 0 && !at.After(end) && c.looked < mostDays; at = at.Add(day) {
		if c.looked++; !wasOff {
			drawn = end
		}
		if wasOff = c.isOff(at); wasOff {
			end = end.Add(day)
		}
	}
	return end, drawn
}
