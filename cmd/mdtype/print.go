package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/mdtype/mdtype/site"
)

// repeatsShown is how many further places a folded message lists. JSON has them all.
const repeatsShown = 5

// printer writes messages and the closing line.
type printer struct {
	out                                  io.Writer
	quiet, json, notes, colour, watching bool
	progress                             *progress // nil unless out is a terminal
}

// report prints all that there is to say about one build, in one write.
func (p *printer) report(r site.Report, err error) {
	var b bytes.Buffer
	switch {
	case p.json:
		p.writeJSON(&b, r, err)
	case !p.quiet || err != nil:
		for _, d := range p.listed(r) {
			p.writeDiagnostic(&b, d)
		}
		b.WriteString(closingLine(r, err) + "\n")
	}
	_, _ = p.out.Write(b.Bytes()) // There is nowhere left to complain to.
}

// listed puts the notes first, so that what is wrong stays in view.
func (p *printer) listed(r site.Report) []site.Diagnostic {
	if !p.notes {
		return r.Diagnostics
	}
	return slices.Concat(r.Notes, r.Diagnostics)
}

func (p *printer) note(text string) {
	switch {
	case p.json:
		_ = json.NewEncoder(p.out).Encode(event{Event: "note", Message: text})
	case !p.quiet:
		fmt.Fprintln(p.out, text)
	}
}

// event is a line of JSON that is no diagnostic. Only watch and serve write them.
type event struct {
	Event   string `json:"event"`
	Message string `json:"message"`
	Output  string `json:"output,omitempty"`
	Pages   int    `json:"pages,omitempty"`
	Bytes   int    `json:"bytes,omitempty"`
}

func (p *printer) writeJSON(b *bytes.Buffer, r site.Report, err error) {
	var lines bytes.Buffer
	encoder := json.NewEncoder(&lines)
	encoder.SetEscapeHTML(false)
	for _, d := range p.listed(r) {
		_ = encoder.Encode(d) // Text and numbers always encode.
	}
	if p.watching {
		e := event{"built", closingLine(r, err), r.Output, r.Pages, r.Bytes}
		if err != nil {
			e.Event = "failed"
		}
		_ = encoder.Encode(e)
	}
	// JSON allows some characters that would steer a terminal.
	for _, r := range lines.String() {
		if r != '\n' && steers(r) {
			fmt.Fprintf(b, `\u%04x`, r)
		} else {
			b.WriteRune(r)
		}
	}
}

func (p *printer) writeDiagnostic(b *bytes.Buffer, d site.Diagnostic) {
	place, colour := "mdtype", yellow
	if d.File != "" {
		place = escape(d.Position.String())
	}
	switch d.Severity {
	case site.Error:
		colour = red
	case site.Note:
		colour = cyan
	}
	fmt.Fprintf(b, "%s %s %s\n", p.paint(bold, place+":"), p.paint(colour, string(d.Severity)+":"), escapeLines(d.Message))
	if strings.TrimSpace(d.Source) != "" {
		number := fmt.Sprintf("%5d", d.Line)
		fmt.Fprintf(b, "%s %s\n", p.paint(faint, number+" |"), escape(d.Source))
		fmt.Fprintf(b, "%s %s%s\n", p.paint(faint, strings.Repeat(" ", len(number))+" |"),
			strings.Repeat(" ", displayWidth(escape(d.Source[:d.Caret]))), p.paint(colour, "^"))
	}
	if n := len(d.Repeats); n > 0 {
		var places []string
		for _, at := range d.Repeats[:min(n, repeatsShown)] {
			places = append(places, escape(at.String()))
		}
		if n > repeatsShown {
			places = append(places, fmt.Sprintf("and %d more", n-repeatsShown))
		}
		fmt.Fprintf(b, "  %s %s\n", p.paint(bold, "also at"), strings.Join(places, ", "))
	}
	if d.Hint != "" {
		fmt.Fprintf(b, "  %s %s\n", p.paint(bold, "hint:"), escapeLines(d.Hint))
	}
	// It has a line of its own, so that the first keeps the form that editors and scripts match.
	if d.Code != "" {
		fmt.Fprintf(b, "  %s\n", p.paint(faint, "code: "+d.Code))
	}
}

func (p *printer) paint(style, text string) string {
	if !p.colour {
		return text
	}
	return style + text + plain
}

func closingLine(r site.Report, err error) string {
	var warnings, errors int
	for _, d := range r.Diagnostics {
		if d.Severity == site.Warning {
			warnings++
		} else {
			errors++
		}
	}
	output := escape(r.Output)
	if output == "-" {
		output = "standard output"
	}
	parts := []string{"built " + output + ": " + count(r.Pages, "page"), size(r.Bytes), duration(r.Duration)}
	if err != nil {
		parts = []string{"failed after " + duration(r.Duration) + ": " + count(errors, "error")}
	}
	if len(r.Notes) > 0 {
		parts = append(parts, count(len(r.Notes), "note"))
	}
	if warnings > 0 {
		parts = append(parts, count(warnings, "warning"))
	}
	return strings.Join(parts, ", ")
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

func size(bytes int) string {
	if kB := (bytes + 500) / 1000; kB < 1000 {
		return fmt.Sprintf("%d kB", kB)
	}
	return fmt.Sprintf("%.1f MB", float64(bytes)/1e6)
}

func duration(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%d ms", max(1, d.Milliseconds()))
	}
	return fmt.Sprintf("%.1f s", d.Seconds())
}
