package gantt

import (
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

// interval is the distance between ticks: a number of months, or else a duration.
type interval struct {
	months   int
	duration time.Duration
}

const week = 7 * day

var intervals = [...]interval{
	{0, time.Millisecond}, {0, 10 * time.Millisecond}, {0, 100 * time.Millisecond},
	{0, time.Second}, {0, 5 * time.Second}, {0, 15 * time.Second}, {0, 30 * time.Second},
	{0, time.Minute}, {0, 5 * time.Minute}, {0, 15 * time.Minute}, {0, 30 * time.Minute},
	{0, time.Hour}, {0, 3 * time.Hour}, {0, 6 * time.Hour}, {0, 12 * time.Hour},
	{0, day}, {0, 2 * day}, {0, week}, {0, 2 * week},
	{1, 0}, {2, 0}, {3, 0}, {6, 0}, {12, 0}, {24, 0}, {60, 0}, {120, 0}, {300, 0}, {600, 0},
}

// parseInterval reads one such as 2week. It returns zero for anything else.
func parseInterval(t scan.Text) interval {
	const most = 1000
	n, err := strconv.Atoi(t.While(unicode.IsDigit).S)
	if err != nil || n > most {
		return interval{}
	}
	units := map[string]time.Duration{
		"millisecond": time.Millisecond, "second": time.Second, "minute": time.Minute,
		"hour": time.Hour, "day": day, "week": week,
	}
	if t.S == "month" {
		return interval{months: n}
	}
	return interval{duration: time.Duration(n) * units[t.S]}
}

// mostTicks is more than any page has room for.
const mostTicks = 200

// ticks returns the round times within the chart, or nil if there are too many.
func (c *chart) ticks(step interval) (ticks []time.Time) {
	at := c.first
	switch {
	case step.months > 0:
		month := (at.Year()*12 + int(at.Month()) - 1) / step.months * step.months
		at = time.Date(month/12, time.Month(month%12+1), 1, 0, 0, 0, 0, time.UTC)
	case c.undated:
	case step.duration%week == 0:
		at = at.Truncate(day).Add(-day * time.Duration((at.Weekday()-c.weekStart+7)%7))
	default:
		at = at.Truncate(min(step.duration, day))
	}
	for ; !at.After(c.last); at = at.AddDate(0, step.months, 0).Add(step.duration) {
		if len(ticks) == mostTicks {
			return nil
		}
		if !at.Before(c.first) {
			ticks = append(ticks, at)
		}
	}
	return ticks
}

// tickText writes a tick in the author's format, or else as exactly as the step needs.
func (c *chart) tickText(t time.Time, step interval) string {
	format := c.axisFormat
	switch {
	case c.undated:
		return elapsed(t.Sub(c.first))
	case format != "":
	case step.months >= 12:
		format = "%Y"
	case step.months > 0:
		format = "%Y-%m"
	case step.duration >= day:
		format = "%Y-%m-%d"
	case step.duration < time.Second:
		format = "%M:%S.%L"
	case step.duration < time.Minute:
		format = "%H:%M:%S"
	case strings.Contains(c.dateFormat, "D"):
		format = "%m-%d %H:%M"
	default:
		format = "%H:%M"
	}
	return strftime(format, t)
}

type tick struct {
	at   time.Time
	text canvas.Block // empty where there is no room for it
}

// axis chooses the finest ticks whose texts differ and have room in a width. The author's interval
// holds, with texts for as many of its ticks as fit.
func (c *chart) axis(on *canvas.Canvas, width float64) []tick {
	if c.tick != (interval{}) {
		if ticks, _ := c.label(on, c.tick, width); len(ticks) > 0 {
			return ticks
		}
	}
	onlyDates := strings.Contains(c.dateFormat, "D") && !strings.ContainsAny(c.dateFormat, "Hh")
	wholeDays := onlyDates && c.last.Sub(c.first) >= 2*day
	for _, step := range intervals {
		if wholeDays && step.months == 0 && step.duration < day {
			continue
		}
		if ticks, complete := c.label(on, step, width); complete && len(ticks) > 0 {
			return ticks
		}
	}
	return []tick{{c.first, on.Literal(c.spoken(c.first), canvas.Font{})}}
}

// label returns the ticks of an interval, and reports whether each has a text of its own.
func (c *chart) label(on *canvas.Canvas, step interval, width float64) (ticks []tick, complete bool) {
	times := c.ticks(step)
	widest, previous := 0.0, ""
	complete = true
	for _, at := range times {
		text := c.tickText(at, step)
		ticks = append(ticks, tick{at, on.Literal(text, canvas.Font{})})
		widest, complete, previous = max(widest, ticks[len(ticks)-1].text.W), complete && text != previous, text
	}
	if len(ticks) < 2 {
		return ticks, complete
	}
	// Months differ in length, so the gap allows for a short one.
	pitch := 0.92 * width * (c.share(times[1]) - c.share(times[0]))
	every := int((widest+0.7*on.Em)/pitch) + 1
	for i := range ticks {
		if i%every != 0 {
			ticks[i].text = canvas.Block{}
		}
	}
	return ticks, complete && every == 1
}

// share returns how far along the chart a time is, from 0 to 1.
func (c *chart) share(t time.Time) float64 {
	return float64(t.Sub(c.first)) / float64(c.last.Sub(c.first))
}
