package settings

import (
	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/text/data"
)

// value is how a key's value is applied, and how it may be written.
type value struct {
	// set changes nothing if it fails. It must not write into a list or a map that is there, since
	// copies of the settings share them.
	set func(*Settings, *data.Node) error
	// shape is called only for the JSON Schema. It should allow all that set does.
	shape func() *jsonschema.Schema
}

// kind is a type of value that can be read without knowing the other settings.
type kind[T any] struct {
	read  func(*data.Node) (T, error)
	shape func() *jsonschema.Schema
}

// in returns the value that stores such a thing in a field.
func (k kind[T]) in(field func(*Settings) *T) value {
	set := func(s *Settings, v *data.Node) error { return assign(field(s))(k.read(v)) }
	return value{set, k.shape}
}

// assign returns a function that stores a reader's result, unless that failed.
func assign[T any](field *T) func(T, error) error {
	return func(value T, err error) error {
		if err == nil {
			*field = value
		}
		return err
	}
}

// The kinds that settings of any topic use.
var (
	aText        = kind[string]{text, jsonschema.Text}
	aLine        = kind[string]{line, jsonschema.Text}
	aName        = kind[string]{name, jsonschema.Text}
	aPathOrFalse = kind[string]{optionalName, jsonschema.Text}
	aList        = kind[[]string]{commaList, listShape}
	aSwitch      = kind[bool]{boolean, switchShape}
	aWebAddress  = kind[string]{webAddress, webAddressShape}
)

func aNumber(least, most float64) kind[float64] {
	return kind[float64]{
		func(v *data.Node) (float64, error) { return number(v, least, most) },
		func() *jsonschema.Schema { return numberShape(jsonschema.Number, least, most) },
	}
}

func aWholeNumber(least, most int) kind[int] {
	return kind[int]{
		func(v *data.Node) (int, error) { return whole(v, least, most) },
		func() *jsonschema.Schema { return numberShape(jsonschema.Integer, float64(least), float64(most)) },
	}
}

func listShape() *jsonschema.Schema { return jsonschema.OneOrList(jsonschema.Text()) }

func switchShape() *jsonschema.Schema {
	return jsonschema.Either(jsonschema.Switch(), jsonschema.Between(jsonschema.Integer, 0, 1), jsonschema.Choice("0", "1"))
}

// numberShape allows a number in quotes too, and leaves its range to the build.
func numberShape(t jsonschema.Type, least, most float64) *jsonschema.Schema {
	return jsonschema.Either(jsonschema.Between(t, least, most), jsonschema.Matching(`^[0-9.]+$`))
}

func webAddressShape() *jsonschema.Schema {
	return jsonschema.Matching("^" + jsonschema.AnyCase("https?") + "://[^/]")
}

// suggesting allows any text, and has an editor offer some.
func suggesting(examples ...string) *jsonschema.Schema {
	return &jsonschema.Schema{Type: jsonschema.String, Examples: examples}
}
