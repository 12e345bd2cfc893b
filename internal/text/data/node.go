// Package data reads YAML, TOML and JSON into one tree that remembers where each value stood.
package data

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/ascii"
	"github.com/mdtype/mdtype/internal/text/source"
)

// Kind is the shape of a Node.
type Kind uint8

// The shapes.
const (
	Null Kind = iota
	Scalar
	List
	Map
)

// Node is one value. Scalars keep their spelling: the reader who knows the key gives them a type.
type Node struct {
	Kind   Kind
	Pos    diag.Pos
	Text   string  // Scalar
	Items  []*Node // List
	Fields []Field // Map, in source order
}

// Field is one entry of a Map. Value is never nil.
type Field struct {
	Key   string
	Pos   diag.Pos
	Value *Node
}

// Get returns the value under a path of keys, or nil. A nil Node has no keys.
func (n *Node) Get(path ...string) *Node {
	for _, key := range path {
		if n == nil {
			return nil
		}
		var found *Node
		for _, f := range n.Fields {
			if f.Key == key {
				found = f.Value
			}
		}
		if found == nil && ascii.Prefix(key) < len(key) {
			found = n.getComposed(source.Compose(key))
		}
		n = found
	}
	return n
}

// getComposed finds a key whose accents were typed in another way.
func (n *Node) getComposed(key string) (found *Node) {
	for _, f := range n.Fields {
		if source.Compose(f.Key) == key {
			found = f.Value
		}
	}
	return found
}

// Composed returns a copy whose keys and texts have their accents composed. n may be nil.
func (n *Node) Composed() *Node {
	if n == nil {
		return nil
	}
	c := &Node{Kind: n.Kind, Pos: n.Pos, Text: source.Compose(n.Text)}
	for _, item := range n.Items {
		c.Items = append(c.Items, item.Composed())
	}
	for _, f := range n.Fields {
		c.Fields = append(c.Fields, Field{source.Compose(f.Key), f.Pos, f.Value.Composed()})
	}
	return c
}

// GetAnyCase is Get for a tool whose keys have no case.
func (n *Node) GetAnyCase(path ...string) *Node {
	for _, key := range path {
		var found *Node
		key = source.Compose(key)
		for _, f := range n.Entries() {
			if strings.EqualFold(source.Compose(f.Key), key) {
				found = f.Value
			}
		}
		n = found
	}
	return n
}

// String returns a scalar's text, and "" for anything else, including nil.
func (n *Node) String() string {
	if n == nil {
		return ""
	}
	return n.Text
}

// Bool reads a scalar as true, yes or on, or as false, no or off, in any case.
func (n *Node) Bool() (value, ok bool) {
	switch strings.ToLower(strings.TrimSpace(n.String())) {
	case "true", "yes", "on":
		return true, true
	case "false", "no", "off":
		return false, true
	}
	return false, false
}

// Each returns the items of a list. Any other value counts as a list of one, and nothing as none.
func (n *Node) Each() []*Node {
	switch {
	case n == nil || n.Kind == Null:
		return nil
	case n.Kind == List:
		return n.Items
	}
	return []*Node{n}
}

// Merge returns a map with the keys of some maps, which may be nil. Of equal keys, the last counts.
func Merge(maps ...*Node) *Node {
	merged := &Node{Kind: Map}
	for _, m := range maps {
		merged.Fields = append(merged.Fields, m.Entries()...)
	}
	return merged
}

// Entries returns the fields of a map, and nil for anything else, including nil.
func (n *Node) Entries() []Field {
	if n == nil {
		return nil
	}
	return n.Fields
}
