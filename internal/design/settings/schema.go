package settings

import (
	"regexp"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
)

// JSONSchema describes a file that holds settings and, beside them, the sections.
func JSONSchema(sections jsonschema.Properties) *jsonschema.Schema {
	// An editor offers the names of the outer schema. The inner one checks keys however they are
	// spelt, and refuses the rest.
	inner := jsonschema.Record(jsonschema.Properties{})
	inner.PatternProperties = jsonschema.Properties{}
	outer := &jsonschema.Schema{
		Type:        jsonschema.Object,
		Properties:  jsonschema.Properties{},
		AllOf:       []*jsonschema.Schema{inner},
		Definitions: jsonschema.Properties{},
	}
	for name, section := range sections {
		outer.Properties[name] = section
		inner.Properties[name] = new(jsonschema.Schema)
	}
	for _, r := range table().rows {
		outer.Definitions[r.name] = jsonschema.Optional(r.value.shape())
		outer.Properties[r.name] = jsonschema.Ref(r.name).Described(r.description())
		inner.PatternProperties[r.spellings()] = jsonschema.Ref(r.name)
	}
	return outer
}

// spellings returns a pattern for the keys that squeeze to one of the row's names.
func (r *row) spellings() string {
	const gap = "[" + keySeparators + "]*"
	var names []string
	for _, name := range r.names() {
		names = append(names, jsonschema.AnyCase(strings.Join(strings.Split(squeeze(name), ""), gap)))
	}
	return "^(" + strings.Join(names, "|") + ")$"
}

// description is the manual's text without its links, which lead nowhere in an editor.
func (r *row) description() string {
	if r.doc == "" {
		return "A part of `" + r.setting() + "`."
	}
	text := regexp.MustCompile(`\[([^]]+)]\([^)]+\)`).ReplaceAllString(r.doc, "$1")
	if usual := r.usualValue(); usual != "" {
		text += " Default: " + usual + "."
	}
	return text
}

// usualValue says in Markdown what holds if nothing sets the key.
func (r *row) usualValue() string {
	if r.usual != "" || r.initial == "" {
		return r.usual
	}
	return "`" + r.initial + "`"
}
