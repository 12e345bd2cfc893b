package template

import (
	"reflect"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
)

// Definitions are what the schemas of Describe refer to.
func Definitions() jsonschema.Properties {
	integer := jsonschema.Either(jsonschema.Of(jsonschema.Integer), jsonschema.Matching(`^[-+]?[0-9]+$`))
	return jsonschema.Properties{
		"key-text":    jsonschema.Optional(jsonschema.Text()),
		"key-switch":  jsonschema.Optional(jsonschema.Switch()),
		"key-integer": jsonschema.Optional(integer),
	}
}

// Describe returns a JSON Schema for each key and alias. A value whose grammar is our own, such
// as glue or a style, is any text to it.
func (s *Schema) Describe() jsonschema.Properties {
	described := jsonschema.Properties{}
	for i := range s.keys {
		k := &s.keys[i]
		shape := s.shape(k)
		if k.fallback != "" {
			shape = shape.Described("Default: `" + k.fallback + "`.")
		}
		for _, name := range k.names {
			described[name] = shape
		}
	}
	return described
}

func (s *Schema) shape(k *key) *jsonschema.Schema {
	var shape *jsonschema.Schema
	switch {
	case len(k.choices) > 0:
		// A reader of YAML 1.1 takes the choice "no" for false.
		return jsonschema.Either(jsonschema.Choice(k.choices...), jsonschema.Of(jsonschema.Boolean))
	case k.kind == reflect.TypeFor[bool]():
		shape = jsonschema.Ref("key-switch")
	case k.kind == reflect.TypeFor[int]():
		shape = jsonschema.Ref("key-integer")
	default:
		return jsonschema.Ref("key-text")
	}
	var leaders []string
	for _, name := range s.Names() {
		if other := s.leader(k, name); other != nil && other != k {
			leaders = append(leaders, name)
		}
	}
	if leaders != nil {
		shape = jsonschema.Either(shape, jsonschema.Choice(leaders...))
	}
	return shape
}
