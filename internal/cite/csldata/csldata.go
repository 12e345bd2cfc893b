// Package csldata reads bibliographies in CSL's own formats, JSON and YAML.
package csldata

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// decoder makes an item of a map.
type decoder struct {
	item     *item.Item
	parse    func(string) rich.Text
	problems []diag.Message
}

func decode(key string, n *data.Node, parse func(string) rich.Text) (*item.Item, []diag.Message) {
	d := decoder{item: item.New(key, n.Pos), parse: parse}
	d.noteFields(n.Get("note"))
	for _, f := range n.Entries() {
		d.field(f.Key, f.Value)
	}
	if event, ok := d.item.Texts["event-title"]; ok {
		d.item.Texts["event"] = event
	}
	return d.item, d.problems
}

// variable returns CSL's name for a key that some programs spell otherwise.
func variable(key string) item.Variable {
	switch key {
	case "doi", "url", "isbn", "issn", "pmid", "pmcid":
		return item.Variable(strings.ToUpper(key))
	case "shortTitle":
		return "title-short"
	case "journalAbbreviation":
		return "container-title-short"
	case "event":
		return "event-title"
	}
	return item.Variable(key)
}

func (d *decoder) field(key string, value *data.Node) {
	v := variable(key)
	switch {
	case key == "id", key == "note", value.Kind == data.Null:
	case key == "type":
		d.item.Type = item.Type(value.Text)
	case v.Class() == item.NameClass:
		d.item.SetNames(v, names(value))
	case v.Class() == item.DateClass:
		d.date(v, value)
	case v.Class() == item.IdentifierClass:
		d.item.SetText(v, rich.Verbatim(text(value)))
	default:
		d.item.SetText(v, d.parse(text(value)))
	}
}

// text returns a scalar on one line. Crossref gives titles as lists, whose first item counts.
func text(n *data.Node) string {
	if n != nil && len(n.Items) > 0 {
		n = n.Items[0]
	}
	words := strings.FieldsFunc(n.String(), func(r rune) bool { return r == ' ' || r == '\n' || r == '\t' })
	return strings.Join(words, " ")
}

// noteFields reads the note, where Zotero keeps as "name: value" the variables that it has no field for.
func (d *decoder) noteFields(note *data.Node) {
	var rest []string
	for line := range strings.Lines(note.String()) {
		key, value, _ := strings.Cut(line, ": ")
		v, value := variable(key), strings.TrimSpace(value)
		switch {
		case value == "" || v.Class() == item.TextClass && !isCommonInNotes(v):
			rest = append(rest, line)
		case v.Class() == item.NameClass:
			name := item.Name{Literal: value}
			if family, given, found := strings.Cut(value, "||"); found {
				name = item.Name{Family: strings.TrimSpace(family), Given: strings.TrimSpace(given)}.WithParticles()
			}
			d.item.Names[v] = append(d.item.Names[v], name)
		default:
			d.field(key, &data.Node{Kind: data.Scalar, Text: value})
		}
	}
	d.item.SetText("note", d.parse(text(&data.Node{Kind: data.Scalar, Text: strings.Join(rest, " ")})))
}

func isCommonInNotes(v item.Variable) bool {
	others := [...]item.Variable{"genre", "medium", "status", "authority", "dimensions", "archive_collection"}
	isTitleOrPlace := strings.HasSuffix(string(v), "-title") || strings.HasSuffix(string(v), "-place")
	return isTitleOrPlace || strings.HasSuffix(string(v), "publisher") || slices.Contains(others[:], v)
}

func names(list *data.Node) []item.Name {
	var all []item.Name
	for _, n := range list.Each() {
		name := item.Name{
			Family:      text(n.Get("family")),
			Given:       text(n.Get("given")),
			Dropping:    text(n.Get("dropping-particle")),
			NonDropping: text(n.Get("non-dropping-particle")),
			Suffix:      text(n.Get("suffix")),
			Literal:     cmp.Or(text(n), text(n.Get("literal")), text(n.Get("name"))),
			CommaSuffix: isSet(n.Get("comma-suffix")),
		}
		switch parseNames := n.Get("parse-names"); {
		case name.Literal != "":
			all = append(all, item.Name{Literal: name.Literal})
		case name.Family == "" && name.Given == "":
		case parseNames != nil && !isSet(parseNames):
			all = append(all, name)
		default:
			all = append(all, name.WithParticles())
		}
	}
	return all
}

func isSet(n *data.Node) bool {
	value, _ := n.Bool()
	return value || n.String() == "1"
}

func (d *decoder) date(v item.Variable, n *data.Node) {
	var date item.Date
	var ends []item.Day
	for _, end := range dateEnds(n) {
		day, ok := readDay(end)
		if !ok {
			problem := diag.BadEntry.Warningf(end.Pos, "%q of %q has a year that is no number", v, d.item.Key)
			d.problems = append(d.problems, problem.WithHint(`put a date in words under "literal"`))
		}
		ends = append(ends, day)
	}
	switch literal := text(n.Get("literal")); {
	case literal != "":
		date.Literal = literal
	case len(ends) == 0 || ends[0] == item.Day{}:
		date = item.ParseDate(cmp.Or(text(n), text(n.Get("raw"))))
	case len(ends) == 1:
		date.From = ends[0]
	default:
		date.From, date.To, date.Open = ends[0], ends[1], ends[1] == item.Day{}
	}
	if season := n.Get("season").String(); date.From.Month == 0 && season != "" {
		date.From.Season = readSeason(season)
	}
	date.Circa = date.Circa || isSet(n.Get("circa"))
	d.item.SetDate(v, date)
}

// dateEnds returns the ends of a date as lists or, as pandoc once wrote them, as maps.
func dateEnds(n *data.Node) []*data.Node {
	parts := n.Get("date-parts").Each()
	switch {
	case len(parts) > 0 && parts[0].Kind == data.Scalar:
		return []*data.Node{n.Get("date-parts")}
	case len(parts) > 0:
		return parts
	case len(n.Each()) > 0 && n.Each()[0].Get("year") != nil:
		return n.Each()
	}
	return nil
}

func readDay(n *data.Node) (day item.Day, ok bool) {
	parts := n.Each()
	if n.Kind == data.Map {
		parts = []*data.Node{n.Get("year"), n.Get("month"), n.Get("day")}
	}
	var numbers [3]int
	for i, part := range parts[:min(len(parts), len(numbers))] {
		var err error
		if numbers[i], err = strconv.Atoi(text(part)); err != nil && i == 0 {
			return item.Day{}, text(part) == ""
		}
	}
	return item.NewDay(numbers[0], numbers[1], numbers[2]), true
}

func readSeason(s string) int {
	if n, err := strconv.Atoi(s); err == nil && n >= 1 && n <= 4 {
		return n
	}
	return item.NewDay(0, item.Month(s), 0).Season
}
