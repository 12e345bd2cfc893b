// Package cell prints the cells of code that Quarto or knitr would run. It runs none: it shows what their options
// say should be shown, and keeps the places of the figures and tables that they would make.
package cell

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// options are those of one cell, with what it takes from its page and its project.
type options struct {
	own       []data.Field
	inherited []*data.Node // the strongest first
}

// get takes knitr's "fig.cap" for "fig-cap". An option that is an expression has no value for us.
func (o *options) get(name string) *data.Node {
	dotted := strings.ReplaceAll(name, "-", ".")
	for i := len(o.own) - 1; i >= 0; i-- {
		if f := o.own[i]; f.Key == name || f.Key == dotted {
			return f.Value
		}
	}
	for _, defaults := range o.inherited {
		for _, key := range [...]string{name, dotted} {
			if value := defaults.Get(key); value != nil {
				return value
			}
		}
	}
	return nil
}

func (o *options) text(name string) string { return strings.TrimSpace(o.get(name).String()) }

func (o *options) isOff(name string) bool {
	on, isSet := o.get(name).Bool()
	return isSet && !on || o.text(name) == "F"
}

// Header returns the language of a fence that is a cell, such as "{r name, echo=FALSE}", and what follows it.
func Header(info string) (language, rest string, ok bool) {
	inside, opened := strings.CutPrefix(strings.TrimSpace(info), "{")
	inside, closed := strings.CutSuffix(inside, "}")
	isInName := func(c rune) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || c == '-' }
	rest = strings.TrimLeftFunc(inside, isInName)
	language = inside[:len(inside)-len(rest)]
	return language, rest, opened && closed && language != "" && (rest == "" || rest[0] == ' ' || rest[0] == ',')
}

// readHeader reads knitr's older form of the options, in which a first word is the label.
func (o *options) readHeader(header string) {
	for strings.Contains(header, " =") || strings.Contains(header, "= ") {
		header = strings.NewReplacer(" =", "=", "= ", "=").Replace(header)
	}
	for i, a := range attr.Fields([]byte(header), 0) {
		if i == 0 && (a.Bare || a.Name == "" || a.Name == "id") {
			a.Name, a.Value = "label", strings.TrimPrefix(a.Name, "id")+a.Value
		}
		o.own = append(o.own, data.Field{Key: a.Name, Value: &data.Node{Kind: data.Scalar, Text: a.Value}})
	}
}

// readComments reads the "#|" lines that a cell starts with, and returns the code after them.
func (o *options) readComments(text string, at diag.Pos) (code string, err error) {
	var yaml strings.Builder
	code = strings.TrimLeft(text, "\n")
	for line := range strings.Lines(code) {
		marker, option, found := strings.Cut(line, "|")
		if marker = strings.TrimSpace(marker); !found || marker != "#" && marker != "//" && marker != "--" && marker != "%%" {
			break
		}
		// R's expressions are beyond us, and their tag is beyond the YAML reader.
		yaml.WriteString(strings.Replace(strings.TrimPrefix(option, " "), ": !expr ", ": # ", 1))
		code = code[len(line):]
	}
	if yaml.Len() == 0 {
		return text, nil
	}
	first, _, _ := strings.Cut(yaml.String(), "\n")
	if name, _, found := strings.Cut(first, "="); found && !strings.Contains(name, ":") {
		o.readHeader(yaml.String())
		return code, nil
	}
	file := diag.Excerpt(at, yaml.String()+"\n")
	values, err := data.YAML(file, 0, len(file.Text))
	if err != nil {
		return text, err
	}
	o.own = append(o.own, values.Entries()...)
	return code, nil
}
