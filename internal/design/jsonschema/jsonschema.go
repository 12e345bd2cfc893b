// Package jsonschema writes the part of JSON Schema, draft 7, that it takes to describe mdtype.yaml
// to an editor. It validates nothing.
package jsonschema

import (
	"encoding/json"
	"strings"
	"unicode"
)

// Draft is the version that editors understand best.
const Draft = "http://json-schema.org/draft-07/schema#"

// Type is a type of JSON's.
type Type string

// The types.
const (
	Null    Type = "null"
	Boolean Type = "boolean"
	Integer Type = "integer"
	Number  Type = "number"
	String  Type = "string"
	Array   Type = "array"
	Object  Type = "object"
)

// Schema describes a value. The zero Schema allows any.
type Schema struct {
	Draft       string `json:"$schema,omitempty"`
	Ref         string `json:"$ref,omitempty"`
	Title       string `json:"title,omitempty"`
	Description string `json:"description,omitempty"`

	Type     Type      `json:"type,omitempty"`
	Enum     []string  `json:"enum,omitempty"`
	Examples []string  `json:"examples,omitempty"`
	Pattern  string    `json:"pattern,omitempty"`
	Minimum  *float64  `json:"minimum,omitempty"`
	Maximum  *float64  `json:"maximum,omitempty"`
	AnyOf    []*Schema `json:"anyOf,omitempty"`
	AllOf    []*Schema `json:"allOf,omitempty"`

	Items    *Schema `json:"items,omitempty"`
	MaxItems int     `json:"maxItems,omitempty"`

	Properties        Properties `json:"properties,omitempty"`
	PatternProperties Properties `json:"patternProperties,omitempty"`
	Additional        *Schema    `json:"additionalProperties,omitempty"`
	Required          []string   `json:"required,omitempty"`

	Definitions Properties `json:"definitions,omitempty"`

	never bool
}

// Properties holds schemas by name.
type Properties map[string]*Schema

// MarshalJSON implements json.Marshaler.
func (s *Schema) MarshalJSON() ([]byte, error) {
	if s.never {
		return []byte("false"), nil
	}
	type plain Schema
	return json.Marshal((*plain)(s))
}

// Described returns the schema with a description.
func (s *Schema) Described(description string) *Schema {
	if s.Ref != "" {
		// Draft 7 ignores what stands beside a reference.
		return &Schema{Description: description, AllOf: []*Schema{s}}
	}
	described := *s
	described.Description = description
	return &described
}

// Never allows no value.
func Never() *Schema { return &Schema{never: true} }

// Of allows any value of a type.
func Of(t Type) *Schema { return &Schema{Type: t} }

// Ref stands for one of the Definitions of the outermost schema.
func Ref(name string) *Schema { return &Schema{Ref: "#/definitions/" + name} }

// Either allows what any of the schemas allows.
func Either(schemas ...*Schema) *Schema {
	either := new(Schema)
	for _, s := range schemas {
		if s.AnyOf != nil && s.Description == "" {
			either.AnyOf = append(either.AnyOf, s.AnyOf...)
		} else {
			either.AnyOf = append(either.AnyOf, s)
		}
	}
	return either
}

// Optional also allows a key with no value.
func Optional(s *Schema) *Schema { return Either(s, Of(Null)) }

// Text allows any scalar, since mdtype reads "title: 1984" by its spelling.
func Text() *Schema { return Either(Of(String), Of(Number), Of(Boolean)) }

// Choice allows the words.
func Choice(words ...string) *Schema { return &Schema{Type: String, Enum: words} }

// Matching allows the texts in which a regular expression finds a match.
func Matching(pattern string) *Schema { return &Schema{Type: String, Pattern: pattern} }

// Switch allows true and false, and the words that YAML 1.2 no longer takes for them.
func Switch() *Schema {
	return Either(Of(Boolean), Matching("^("+AnyCase("true|yes|on|false|no|off")+")$"))
}

// Between allows the numbers of a type from least to most.
func Between(t Type, least, most float64) *Schema {
	return &Schema{Type: t, Minimum: &least, Maximum: &most}
}

// ListOf allows a list of items.
func ListOf(item *Schema) *Schema { return &Schema{Type: Array, Items: item} }

// OneOrList allows an item alone as well.
func OneOrList(item *Schema) *Schema { return Either(item, ListOf(item)) }

// MapOf allows a map with any keys.
func MapOf(value *Schema) *Schema { return &Schema{Type: Object, Additional: value} }

// Record allows a map with these keys and no others.
func Record(keys Properties) *Schema {
	return &Schema{Type: Object, Properties: keys, Additional: Never()}
}

// AnyCase makes each letter of a pattern match in either case, for which there is no flag.
func AnyCase(pattern string) string {
	var out strings.Builder
	for _, r := range pattern {
		if unicode.IsLower(r) {
			out.WriteString("[" + string(r) + string(unicode.ToUpper(r)) + "]")
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
