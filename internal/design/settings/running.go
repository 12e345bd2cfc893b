package settings

import (
	"errors"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

const wantRunning = shapeError(`a text, "left | centre | right", a map with left, center and right, or false`)

// Running is a running head or foot. Its parts may name {page}, {pages}, {title}, {author},
// {date}, {chapter} and {section}. On two-sided pages Left is inner and Right is outer.
type Running struct{ Left, Center, Right string }

// running is the value of a whole running head or foot.
func running(field func(*Settings) *Running) value {
	return value{func(s *Settings, v *data.Node) error { return field(s).set(v) }, runningShape}
}

// runningPartRows are header-left and its like.
func runningPartRows(whole string, field func(*Settings) *Running) []row {
	var rows []row
	for _, part := range [...]string{"left", "center", "centre", "right"} {
		value := kind[string]{runningText, runningTextShape}.in(func(s *Settings) *string { return field(s).part(part) })
		rows = append(rows, row{name: whole + "-" + part, sets: whole, clearable: true, value: value})
	}
	return rows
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
	switch v.Kind {
	case data.Map:
		// YAML reads an unquoted {page} as a map.
		if s, ok := placeholder(v); ok {
			parts = []*data.Node{{Pos: v.Pos, Text: s}}
			break
		}
		for _, f := range v.Fields {
			field := next.part(squeeze(f.Key))
			if field == nil {
				return wantRunning
			}
			if err := assign(field)(runningText(f.Value)); err != nil {
				return err
			}
		}
	case data.List:
		parts = v.Items
	default:
		const bar = "\x00" // stands for an escaped bar; no decoded text holds it
		for s := range strings.SplitSeq(strings.ReplaceAll(v.Text, `\|`, bar), "|") {
			parts = append(parts, &data.Node{Pos: v.Pos, Text: strings.ReplaceAll(s, bar, "|")})
		}
	}
	places := [][]*string{nil, {&next.Center}, {&next.Left, &next.Right}, {&next.Left, &next.Center, &next.Right}}
	if len(parts) >= len(places) {
		return errors.New(`there are more than three parts; write \| for a bar that is to be printed`)
	}
	for i, field := range places[len(parts)] {
		if err := assign(field)(runningText(parts[i])); err != nil {
			return err
		}
	}
	*r = next
	return nil
}

func (r *Running) part(name string) *string {
	switch name {
	case "left", "inner":
		return &r.Left
	case "center", "centre":
		return &r.Center
	case "right", "outer":
		return &r.Right
	}
	return nil
}

func placeholders() []string {
	return []string{"page", "pages", "title", "author", "date", "chapter", "section"}
}

func placeholder(v *data.Node) (string, bool) {
	if len(v.Fields) != 1 || v.Fields[0].Value.Kind != data.Null || !slices.Contains(placeholders(), v.Fields[0].Key) {
		return "", false
	}
	return "{" + v.Fields[0].Key + "}", true
}

// runningText refuses a misspelt placeholder, which would otherwise be printed on every page.
func runningText(v *data.Node) (string, error) {
	if s, ok := placeholder(v); ok {
		return s, nil
	}
	s, err := line(v)
	if err != nil {
		return "", wantRunning
	}
	for _, after := range strings.Split(s, "{")[1:] {
		word, _, closed := strings.Cut(after, "}")
		if closed && word != "" && strings.Trim(strings.ToLower(word), "abcdefghijklmnopqrstuvwxyz") == "" && !slices.Contains(placeholders(), word) {
			return "", diag.BadSetting.Errorf(v.Pos.Find("{"+word), "unknown placeholder {%s}", word).
				WithHint("the nearest is {%s}", diag.Nearest(strings.ToLower(word), placeholders()))
		}
	}
	return s, nil
}
