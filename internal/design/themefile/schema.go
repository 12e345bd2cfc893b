package themefile

import (
	"cmp"
	"maps"
	"strings"

	"github.com/mdtype/mdtype/internal/design/hookset"
	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/template"
)

// JSONSchema describes mdtype.yaml: the settings, and the sections of a theme.
func JSONSchema() *jsonschema.Schema {
	b := newBuilder("")
	shapes := b.sectionShapes()
	described := jsonschema.Properties{}
	for _, name := range sections {
		shape := cmp.Or(shapes[name], new(jsonschema.Schema))
		described[name] = jsonschema.Optional(shape).Described("A section of the theme.")
	}
	s := settings.JSONSchema(described)
	s.Draft, s.Title = jsonschema.Draft, "mdtype.yaml"
	maps.Copy(s.Definitions, template.Definitions())
	s.Definitions["environment"] = instanceShape(b.mixedKeys())
	return s
}

func (b *builder) sectionShapes() jsonschema.Properties {
	text := jsonschema.Optional(jsonschema.Text())
	texts, environment := jsonschema.MapOf(text), jsonschema.Ref("environment")
	shapes := jsonschema.Properties{}
	for _, p := range b.parts {
		shapes[p.Name] = jsonschema.Record(p.Describe())
	}
	for _, t := range b.theme.Catalog.Types() {
		shapes[t.Name] = jsonschema.MapOf(instanceShape(t.Describe()))
	}
	headings := jsonschema.Properties{}
	for name := range strings.FieldsSeq(headingNames) {
		headings[name] = instanceShape(b.heading.Describe())
	}
	theorem := b.mixedKeys()
	theorem["title"], theorem["counter"], theorem["within"] = text, text, theorem["number-within"]
	maps.Copy(shapes, jsonschema.Properties{
		"colours": texts, "colors": texts, "styles": texts,
		"cuts":           jsonschema.MapOf(jsonschema.Optional(texts)),
		"blockenv":       jsonschema.MapOf(environment),
		"levels":         jsonschema.ListOf(environment),
		"theorems":       jsonschema.MapOf(instanceShape(theorem)),
		"headings":       jsonschema.Record(headings),
		"layers":         jsonschema.MapOf(jsonschema.Optional(jsonschema.Record(layer.Template().Describe()))),
		"hooks":          jsonschema.ListOf(hookShape()),
		"maxblocklevels": jsonschema.Of(jsonschema.Integer),
	})
	return shapes
}

func instanceShape(keys jsonschema.Properties) *jsonschema.Schema {
	keys["like"] = jsonschema.Text().Described("The instance that it starts from.")
	return jsonschema.Optional(jsonschema.Record(keys))
}

// mixedKeys are the keys of all object types, as blockenv.Catalog.SetAny takes them.
func (b *builder) mixedKeys() jsonschema.Properties {
	mixed := jsonschema.Properties{}
	for _, t := range b.theme.Catalog.Types() {
		for name, shape := range t.Describe() {
			mixed[t.Name+"."+name] = shape
			mixed[name] = cmp.Or(mixed[name], shape)
		}
	}
	return mixed
}

func hookShape() *jsonschema.Schema {
	keys := template.New[Hook]("a hook").Describe()
	names := jsonschema.OneOrList(jsonschema.Text())
	keys["in"] = names
	for _, relation := range []hookset.Relation{
		hookset.Before, hookset.After, hookset.Voids,
		hookset.IncompatibleWarning, hookset.IncompatibleError, hookset.Unrelated,
	} {
		keys[string(relation)] = names
	}
	shape := jsonschema.Record(keys)
	shape.Required = []string{"hook"}
	return shape
}
