package settings

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/data"
)

const wantRunning = shapeError(`a text, "left | centre | right", a map with left, center and right, or false`)

// Running is a running head or foot. Its parts may have inline Markdown, several lines and
// placeholders. On two-sided pages Left is inner and Right is outer.
type Running struct {
	Left, Center, Right string
	Origins             [3]diag.Pos // where each was written
}

// ThreeParts reads a theme's "left | centre | right".
func ThreeParts(text string) Running {
	parts := append(strings.SplitN(text, "|", 3), "", "")
	return Running{Left: strings.TrimSpace(parts[0]), Center: strings.TrimSpace(parts[1]), Right: strings.TrimSpace(parts[2])}
}

// Parts returns the texts from left to right.
func (r Running) Parts() [3]string { return [3]string{r.Left, r.Center, r.Right} }

// Empty reports whether no part has a text.
func (r Running) Empty() bool { return r.Parts() == [3]string{} }

// Mirrored returns it as it stands on a left-hand page.
func (r Running) Mirrored() Running {
	return Running{r.Right, r.Center, r.Left, [3]diag.Pos{r.Origins[2], r.Origins[1], r.Origins[0]}}
}

// FirstRunning is the head or the foot of page 1.
type FirstRunning struct {
	Running
	Own   bool // page 1 has Running, which may be empty
	usual bool // it has that of the other pages, even under a title
}

// Or returns what page 1 has, given what it would have otherwise and what most pages have.
func (f FirstRunning) Or(otherwise, usual Running) Running {
	switch {
	case f.Own:
		return f.Running
	case f.usual:
		return usual
	}
	return otherwise
}

// running is the value of a whole running head or foot.
func running(field func(*Settings) *Running) value {
	return value{func(s *Settings, v *data.Node) error { return field(s).set(v) }, runningShape}
}

// runningPartRows are header-left and its like.
func runningPartRows(whole string, field func(*Settings) *Running) []row {
	var rows []row
	for _, part := range [...]string{"left", "center", "centre", "right"} {
		set := func(s *Settings, v *data.Node) error { return field(s).setPart(partIndex(part), v) }
		rows = append(rows, row{name: whole + "-" + part, sets: whole, clearable: true, value: value{set, runningTextShape}})
	}
	return rows
}

// firstRunningRows are first-header and its parts, or the same for the foot.
func firstRunningRows(usual string, field func(*Settings) *FirstRunning) []row {
	own := func(s *Settings) *Running {
		field(s).Own = true
		return &field(s).Running
	}
	set := func(s *Settings, v *data.Node) error {
		on, _ := v.Bool()
		next := FirstRunning{Own: !on, usual: on}
		err := next.set(v)
		return assign(field(s))(next, err)
	}
	return append(runningPartRows("first-"+usual, own), row{
		name: "first-" + usual, clearable: true,
		value: value{set, runningShape},
		doc:   "That of page 1: the same forms, `false` for none, or `true` for `" + usual + "` even under a title.",
	})
}

func runningShape() *jsonschema.Schema {
	part := jsonschema.Optional(runningTextShape())
	list := jsonschema.ListOf(part)
	list.MaxItems = 3
	named := jsonschema.Record(nil)
	named.PatternProperties = jsonschema.Properties{jsonschema.AnyCase("^(left|inner|center|centre|right|outer)$"): part}
	return jsonschema.Either(runningTextShape(), list, named)
}

// runningTextShape also allows {page} without quotes, which is a map to YAML.
func runningTextShape() *jsonschema.Schema {
	return jsonschema.Either(jsonschema.Text(), jsonschema.MapOf(jsonschema.Of(jsonschema.Null)))
}

func (r *Running) set(v *data.Node) error {
	if on, ok := v.Bool(); ok {
		if !on {
			*r = Running{}
		}
		return nil
	}
	var next Running
	var parts []*data.Node
	switch _, isPlaceholder := placeholder(v); {
	case isPlaceholder:
		parts = []*data.Node{v}
	case v.Kind == data.Map:
		for _, f := range v.Fields {
			if err := next.setPart(partIndex(squeeze(f.Key)), f.Value); err != nil {
				return err
			}
		}
	case v.Kind == data.List:
		parts = v.Items
	default:
		for _, s := range splitAtBars(v.Text) {
			parts = append(parts, &data.Node{Pos: v.Pos, Text: s})
		}
	}
	places := [][]int{nil, {1}, {0, 2}, {0, 1, 2}}
	if len(parts) >= len(places) {
		return errors.New(`there are more than three parts; write \| for a bar that is to be printed`)
	}
	for i, place := range places[len(parts)] {
		if err := next.setPart(place, parts[i]); err != nil {
			return err
		}
	}
	*r = next
	return nil
}

// splitAtBars returns the parts of a text. Lines that all have as many bars are read as a table's rows.
func splitAtBars(text string) []string {
	const bar = "\x00" // stands for an escaped bar; no decoded text holds it
	text = strings.ReplaceAll(strings.TrimSpace(text), `\|`, bar)
	rows := strings.Split(text, "\n")
	bars := strings.Count(rows[0], "|")
	if slices.ContainsFunc(rows, func(row string) bool { return strings.Count(row, "|") != bars }) {
		rows, bars = []string{text}, strings.Count(text, "|")
	}
	parts := make([]string, bars+1)
	for _, row := range rows {
		for i, cell := range strings.Split(row, "|") {
			parts[i] += strings.ReplaceAll(cell, bar, "|") + "\n"
		}
	}
	return parts
}

// partIndex returns -1 for a name that is no part's.
func partIndex(name string) int {
	switch name {
	case "left", "inner":
		return 0
	case "center", "centre":
		return 1
	case "right", "outer":
		return 2
	}
	return -1
}

func (r *Running) setPart(i int, v *data.Node) error {
	written, ok := placeholder(v)
	if i < 0 || !ok && (v.Kind == data.Map || v.Kind == data.List) {
		return wantRunning
	}
	if !ok {
		written = tidyLines(v.Text)
	}
	*[...]*string{&r.Left, &r.Center, &r.Right}[i], r.Origins[i] = written, v.Pos
	return nil
}

// tidyLines returns a text without empty lines, and with single spaces. No-break spaces stay.
func tidyLines(text string) string {
	var lines []string
	for written := range strings.Lines(text) {
		if tidy, _ := line(&data.Node{Text: written}); tidy != "" {
			lines = append(lines, tidy)
		}
	}
	return strings.Join(lines, "\n")
}

// placeholder returns the text of a {page} without quotes, which YAML reads as a map.
func placeholder(v *data.Node) (string, bool) {
	if len(v.Fields) != 1 || v.Fields[0].Value.Kind != data.Null {
		return "", false
	}
	f := v.Fields[0]
	written := "{" + f.Key + "}"
	inBraces := f.Pos.File != nil && bytes.HasPrefix(f.Pos.File.Text[max(f.Pos.Offset-1, 0):], []byte(written))
	return written, inBraces || slices.Contains(doc.FieldNames(), f.Key)
}
