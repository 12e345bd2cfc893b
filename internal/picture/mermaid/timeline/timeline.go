// Package timeline reads and draws Mermaid's timelines.
package timeline

import (
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

const maxEntries = 500

type timeline struct {
	periods  []*period
	vertical bool
	oneColor bool
}

type period struct {
	name   label.Text
	events []label.Text
	// section is the title of the section that it starts, if it does.
	section label.Text
	hue     int
}

// Parse reads a timeline.
func Parse(source *kind.Source) (kind.Diagram, error) {
	t := &timeline{oneColor: source.Flag(false, "timeline", "disableMulticolor")}
	rest := source.Body
	if rest.Blanks(); !rest.Command("LR") {
		t.vertical = rest.Command("TD") || rest.Command("TB")
	}
	var section label.Text
	sections, entries := 0, 0
	for line := range rest.Lines() {
		switch line = line.Uncommented(); {
		case line.Starts("#"):
			continue
		case line.Command("title"):
			source.Title = line.S
			continue
		case line.Command("section"):
			if section != nil {
				t.periods = append(t.periods, &period{section: section, hue: sections - 1})
			}
			section, sections = label.Plain(line.S), sections+1
			continue
		}
		parts := split(line)
		if entries += len(parts); entries > maxEntries {
			return nil, line.Errorf("it has more than %d periods and events", maxEntries)
		}
		if !parts[0].Empty() || len(t.periods) == 0 {
			p := &period{name: label.Plain(parts[0].S), section: section, hue: len(t.periods)}
			if section = nil; sections > 0 {
				p.hue = sections - 1
			}
			t.periods = append(t.periods, p)
		}
		for _, part := range parts[1:] {
			if p, event := t.periods[len(t.periods)-1], label.Plain(part.S); len(event) > 0 {
				p.events = append(p.events, event)
			}
		}
	}
	if section != nil {
		t.periods = append(t.periods, &period{section: section, hue: sections - 1})
	}
	if len(t.periods) == 0 {
		return nil, source.Body.Errorf("it has no periods")
	}
	return t, nil
}

// split cuts a line at each colon that a space follows, so that 10:30 and addresses stay whole.
func split(line scan.Text) []scan.Text {
	line.S = strings.ReplaceAll(line.S, "\t", " ") + " "
	if line.Eat(":") {
		return append([]scan.Text{{}}, line.Split(": ")...)
	}
	return line.Split(": ")
}

func (t *timeline) Read(r *kind.Reading) {
	r.Say("Timeline", "")
	for _, p := range t.periods {
		var events []string
		for _, event := range p.events {
			events = append(events, event.String())
		}
		r.Add(p.section.String())
		r.Add(p.name.String() + ": " + strings.Join(events, "; "))
	}
}
