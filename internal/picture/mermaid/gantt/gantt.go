// Package gantt reads and draws Mermaid's Gantt charts. It never reads the clock, so it draws no line for today.
package gantt

import (
	"strings"
	"time"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

const maxTasks = 500

type chart struct {
	tasks []*task
	calendar
	dateFormat, axisFormat string
	tick                   interval // zero to choose one
	inclusive              bool     // a task's last day is part of it
	// undated says that no task has a date, so that the axis counts from the start.
	undated     bool
	first, last time.Time
}

type task struct {
	name label.Text
	// section is the title of the section that it starts, if it does.
	section                     label.Text
	id                          string
	done, active, critical      bool
	milestone, marker           bool // a marker is a line across the whole chart
	writtenStart, writtenEnd    scan.Text
	previous                    *task
	start, end                  time.Time
	drawnEnd                    time.Time // before the days off that follow its last day of work
	isScheduled, isBeingPlanned bool
}

// Parse reads a Gantt chart.
func Parse(source *kind.Source) (kind.Diagram, error) {
	c := &chart{dateFormat: "YYYY-MM-DD", undated: true, calendar: calendar{weekend: time.Saturday}}
	var section label.Text
	rest := source.Body
	for line := range rest.Lines() {
		switch line = line.Uncommented(); {
		case line.Command("title"):
			source.Title = line.S
		case line.Command("section"):
			section = label.Plain(line.S)
		case line.Empty(), c.setting(line):
		case len(c.tasks) == maxTasks:
			return nil, line.Errorf("it has more than %d tasks", maxTasks)
		default:
			if err := c.addTask(line, section); err != nil {
				return nil, err
			}
			section = nil
		}
	}
	if len(c.tasks) == 0 {
		return nil, source.Body.Errorf("it has no tasks")
	}
	return c, c.schedule()
}

// setting reports whether a line is a setting, and applies it.
func (c *chart) setting(t scan.Text) bool {
	switch {
	case t.Command("dateFormat"):
		c.dateFormat = t.S
	case t.Command("axisFormat"):
		c.axisFormat = t.S
	case t.Command("tickInterval"):
		c.tick = parseInterval(t)
	case t.Command("inclusiveEndDates"):
		c.inclusive = true
	case t.Command("excludes"):
		c.excluded = append(c.excluded, strings.Fields(strings.ToLower(strings.ReplaceAll(t.S, ",", " ")))...)
	case t.Command("includes"):
		c.included = append(c.included, t.List()...)
	case t.Command("weekend") && !strings.Contains(t.S, ":"):
		c.weekend = weekday(t.S)
	case t.Command("weekday") && !strings.Contains(t.S, ":"):
		c.weekStart = weekday(t.S)
	case t.Command("todayMarker"), t.Command("topAxis"), t.Command("click"), t.Command("displayMode"):
	default:
		return false
	}
	return true
}

func (c *chart) addTask(line scan.Text, section label.Text) error {
	name, data, ok := line.Cut(":")
	if !ok {
		return line.Expected("a task such as Design : 2030-01-31, 5d")
	}
	t := &task{name: label.Plain(name.S), section: section}
	data, _, _ = data.Cut("#")
	data.S = strings.TrimRight(data.S, ";, ")
	var fields []scan.Text
	for _, field := range data.Split(",") {
		switch field.S {
		case "done":
			t.done = true
		case "active":
			t.active = true
		case "crit":
			t.critical = true
		case "milestone":
			t.milestone = true
		case "vert":
			t.marker = true
		default:
			fields = append(fields, field)
		}
	}
	switch len(fields) {
	case 1:
		t.writtenEnd = fields[0]
	case 2:
		t.writtenStart, t.writtenEnd = fields[0], fields[1]
	case 3:
		t.id, t.writtenStart, t.writtenEnd = fields[0].S, fields[1], fields[2]
	default:
		return data.Expected("an ID, a start and an end, of which the first two may be left out")
	}
	if len(c.tasks) > 0 {
		t.previous = c.tasks[len(c.tasks)-1]
	}
	c.tasks = append(c.tasks, t)
	return nil
}

func (c *chart) Read(r *kind.Reading) {
	r.Say("Gantt chart", "")
	for _, t := range c.tasks {
		r.Add(t.section.String())
		name := t.name.String()
		for i, is := range [...]bool{t.done, t.active, t.critical} {
			if is && r.English {
				name += [...]string{", done", ", active", ", critical"}[i]
			}
		}
		if t.milestone || t.marker {
			r.Add(name + ": " + c.spoken(t.start))
		} else {
			r.Say("%s: from %s until %s", "%s: %s – %s", name, c.spoken(t.start), c.spoken(t.drawnEnd))
		}
	}
}

// spoken writes a time as exactly as its author did.
func (c *chart) spoken(t time.Time) string {
	switch {
	case c.undated:
		return elapsed(t.Sub(c.first))
	case c.dateFormat == "X" || c.dateFormat == "x":
		return strftime("%s", t)
	case !strings.ContainsAny(c.dateFormat, "YD"):
		return strftime("%H:%M:%S", t)
	case strings.ContainsAny(c.dateFormat, "Hh"):
		return strftime("%Y-%m-%d %H:%M", t)
	}
	return strftime("%Y-%m-%d", t)
}
