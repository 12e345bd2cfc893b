// Package template gives types to key=value lists. A template is a struct whose fields carry the
// tags key (its name, then any aliases), default and choices. An instance fixes some keys and a
// use overrides them; both are Keys, and Build lays them over the defaults.
package template

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// Value is a key's value as it was written.
type Value struct {
	Text string
	Pos  diag.Pos
}

// Keys holds values under the keys' proper names.
type Keys map[string]Value

// Schema is a template without its Go type.
type Schema struct {
	Name string
	keys []key
}

type key struct {
	names    []string
	fallback string
	choices  []string
	field    int
	kind     reflect.Type
}

// Template builds values of the struct type T.
type Template[T any] struct{ Schema }

// New reads the template from T's field tags.
func New[T any](name string) *Template[T] {
	t := &Template[T]{Schema{Name: name}}
	for field := range reflect.TypeFor[T]().Fields() {
		if names := field.Tag.Get("key"); names != "" {
			t.keys = append(t.keys, key{
				names:    strings.Fields(names),
				fallback: field.Tag.Get("default"),
				choices:  slices.Collect(strings.FieldsSeq(field.Tag.Get("choices"))),
				field:    field.Index[0],
				kind:     field.Type,
			})
		}
	}
	return t
}

func (s *Schema) find(name string) *key {
	for i := range s.keys {
		if slices.Contains(s.keys[i].names, name) {
			return &s.keys[i]
		}
	}
	return nil
}

// Names lists the keys with their aliases.
func (s *Schema) Names() []string {
	var names []string
	for _, k := range s.keys {
		names = append(names, k.names...)
	}
	return names
}

// Has reports whether name is a key or an alias.
func (s *Schema) Has(name string) bool { return s.find(name) != nil }

// Set checks a value and stores it in keys. The error is a diag.Message at the value's position.
func (s *Schema) Set(keys Keys, name string, v Value, sheet *style.Sheet) error {
	k := s.find(name)
	if k == nil {
		return UnknownKey(v.Pos, name, s.Name, s.Names())
	}
	if s.leader(k, v.Text) == nil {
		if err := k.parse(reflect.New(k.kind).Elem(), v.Text, sheet); err != nil {
			return diag.BadKey.Errorf(v.Pos, "%s: %v", name, err)
		}
	}
	keys[k.names[0]] = v
	return nil
}

// UnknownKey makes the message for a key that is not among the known ones.
func UnknownKey(pos diag.Pos, name, owner string, known []string) diag.Message {
	return diag.BadKey.Errorf(pos, "%s has no key %q; the nearest is %q", owner, name, diag.Nearest(name, known))
}

// leader returns the key that k follows if its value is the name of a key of its type. Text could
// be any word, so it follows only the key that its default names.
func (s *Schema) leader(k *key, value string) *key {
	other := s.find(value)
	if other == nil || other.kind != k.kind || k.kind.Kind() == reflect.String && value != k.fallback {
		return nil
	}
	return other
}

// Build returns the value that the layers give, the first taking precedence. Their keys must have
// passed Set, so the only error is a cycle of keys that follow each other.
func (t *Template[T]) Build(sheet *style.Sheet, layers ...Keys) (T, error) {
	var built T
	fields := reflect.ValueOf(&built).Elem()
	for i := range t.keys {
		k := &t.keys[i]
		text, err := t.follow(k, layers)
		if err == nil {
			err = k.parse(fields.Field(k.field), text, sheet)
		}
		if err != nil {
			return built, err
		}
	}
	return built, nil
}

func (s *Schema) follow(k *key, layers []Keys) (string, error) {
	var chain []string
	var pos diag.Pos
	for {
		v := Value{Text: k.fallback}
		if i := Layer(k.names[0], layers); i < len(layers) {
			v = layers[i][k.names[0]]
			pos = v.Pos
		}
		next := s.leader(k, v.Text)
		if next == nil {
			return v.Text, nil
		}
		chain = append(chain, k.names[0])
		if start := slices.Index(chain, next.names[0]); start >= 0 {
			return "", diag.BadKey.Errorf(pos, "keys follow each other in a cycle: %s", Cycle(chain[start:]))
		}
		k = next
	}
}

// Layer returns the index of the first layer that sets a key, or len(layers).
func Layer(name string, layers []Keys) int {
	for i, keys := range layers {
		if _, ok := keys[name]; ok {
			return i
		}
	}
	return len(layers)
}

// Cycle spells a cycle of names for a message.
func Cycle(names []string) string {
	return fmt.Sprintf("%s -> %s", strings.Join(names, " -> "), names[0])
}

// CheckCycles reports keys that follow each other in a cycle.
func (s *Schema) CheckCycles(keys Keys) error {
	for i := 0; len(keys) > 0 && i < len(s.keys); i++ {
		if _, set := keys[s.keys[i].names[0]]; set {
			if _, err := s.follow(&s.keys[i], []Keys{keys}); err != nil {
				return err
			}
		}
	}
	return nil
}
