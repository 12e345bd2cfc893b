// Package data reads YAML, TOML and JSON into one tree that remembers where each value stood.
package data

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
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
		n = found
	}
	return n
}

// GetAnyCase is Get for a tool whose keys have no case.
func (n *Node) GetAnyCase(path ...string) *Node {
	for _, key := range path {
		var found *Node
		for _, f := range n.Entries() {
			if strings.EqualFold(f.Key, key) {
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

// Entries returns the fields of a map, and nil for anything else, including nil.
func (n *Node) Entries() []Field {
	if n == nil {
		return nil
	}
	return n.Fields
}
