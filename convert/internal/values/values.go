// Package values evaluates the expressions of Jinja and Liquid that need nothing but data: names,
// literals, comparisons and the common filters. It runs no code of the site's.
package values

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Scope holds the names that an expression may use.
type Scope struct {
	// Complete names the maps that are known in full, so that a key which they lack has no value.
	// Any other name that is absent may have come from code, and so is unknown.
	Complete dialect.Words
	// Partial, if it is not empty, makes every map that has a name complete, but for these. Rendered
	// are the keys that even a complete map may get from code.
	Partial, Rendered dialect.Words
	// Arguments names the maps that a caller fills, none of whose own keys is Rendered.
	Arguments dialect.Words
	// ZeroIsTrue makes only false and nil false, as in Liquid. In Jinja, 0 and what is empty are too.
	ZeroIsTrue bool

	names map[string]*data.Node
}

// Set gives a name a value, and returns the one that it had. With nil, the name is unknown.
func (s *Scope) Set(name string, value *data.Node) (old *data.Node) {
	if s.names == nil {
		s.names = map[string]*data.Node{}
	}
	old = s.names[name]
	s.names[name] = value
	return old
}

// SetAll sets each key of a map.
func (s *Scope) SetAll(fields *data.Node) {
	for _, f := range fields.Entries() {
		s.Set(f.Key, f.Value)
	}
}

// Evaluate returns the value of an expression, or nil if that cannot be known.
func (s *Scope) Evaluate(expression string) *data.Node {
	p := parser{scope: s, rest: expression}
	p.next()
	value := p.expression()
	if p.failed || p.token != "" {
		return nil
	}
	return value
}

// IsTrue reports whether a known value counts as true in a condition.
func (s *Scope) IsTrue(v *data.Node) bool {
	switch {
	case v.Kind == data.Null || strings.EqualFold(v.Text, "false"):
		return false
	case s.ZeroIsTrue:
		return true
	}
	return size(v) > 0 && v.Text != "0"
}

// Text returns what is printed for a value, and whether it is one that can be printed.
func Text(v *data.Node) (string, bool) {
	return v.String(), v != nil && (v.Kind == data.Scalar || v.Kind == data.Null)
}

// Scalar returns a value that is the given text.
func Scalar(text string) *data.Node { return &data.Node{Kind: data.Scalar, Text: text} }

// Pair returns a map with one key.
func Pair(key string, value *data.Node) *data.Node {
	return &data.Node{Kind: data.Map, Fields: []data.Field{{Key: key, Value: value}}}
}

func null() *data.Node { return &data.Node{} }

func boolean(b bool) *data.Node { return Scalar(strconv.FormatBool(b)) }

func size(v *data.Node) int { return utf8.RuneCountInString(v.Text) + len(v.Items) + len(v.Fields) }

// member returns a key of a map or an item of a list, or nil.
func member(v *data.Node, key string) *data.Node {
	if found := v.Get(key); found != nil || v == nil {
		return found
	}
	index, err := strconv.Atoi(key)
	switch {
	case key == "size":
		return Scalar(strconv.Itoa(size(v)))
	case key == "first":
		index = 0
	case key == "last":
		index = -1
	case err != nil:
		return nil
	}
	if index < 0 {
		index += len(v.Items)
	}
	if index < 0 || index >= len(v.Items) {
		return nil
	}
	return v.Items[index]
}
