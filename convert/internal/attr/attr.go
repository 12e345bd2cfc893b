// Package attr reads attribute lists, such as {#id .class key="value"}, in every tool's spelling.
package attr

import (
	"slices"
	"strings"
)

// Attr is one attribute. "#a" has the name "id", ".a" the name "class", and a quoted string that
// stands alone has no name.
type Attr struct {
	Name, Value string
	Offset      int
	Bare        bool // a name with no value
}

// List is the attributes of one thing, in source order.
type List []Attr

// Lookup returns the last attribute with the given name, in any case.
func (l List) Lookup(name string) (Attr, bool) {
	for _, a := range slices.Backward(l) {
		if strings.EqualFold(a.Name, name) {
			return a, true
		}
	}
	return Attr{}, false
}

// Has reports whether the name is present, with or without a value.
func (l List) Has(name string) bool {
	_, ok := l.Lookup(name)
	return ok
}

// First returns the first of the named attributes that has a value.
func (l List) First(names ...string) Attr {
	for _, name := range names {
		if a, _ := l.Lookup(name); a.Value != "" {
			return a
		}
	}
	return Attr{}
}

// Get returns the first value that any of the names has, or "".
func (l List) Get(names ...string) string { return l.First(names...).Value }

// Positional returns the arguments that have no key, each with its text as the Value.
func (l List) Positional() List {
	var args List
	for _, a := range l {
		if a.Bare || a.Name == "" {
			args = append(args, Attr{Value: a.Name + a.Value, Offset: a.Offset})
		}
	}
	return args
}

// Classes returns every class.
func (l List) Classes() []string {
	var classes []string
	for _, a := range l {
		if a.Name == "class" {
			classes = append(classes, strings.Fields(a.Value)...)
		}
	}
	return classes
}

// HasClass reports whether any of the classes is present.
func (l List) HasClass(classes ...string) bool {
	return slices.ContainsFunc(l.Classes(), func(c string) bool { return slices.Contains(classes, c) })
}

// IsExpression reports whether a value is JavaScript, which keeps its braces.
func IsExpression(value string) bool {
	return strings.HasPrefix(value, "{") && strings.HasSuffix(value, "}")
}

// Literal leaves out the attributes whose values are JavaScript.
func (l List) Literal() List {
	return slices.DeleteFunc(slices.Clone(l), func(a Attr) bool { return IsExpression(a.Value) })
}

// Value returns the value of an attribute, and whether it is present.
func (l List) Value(name string) (string, bool) {
	a, ok := l.Lookup(name)
	return a.Value, ok
}
