package csl

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// Error is a fault in a style or a locale.
type Error struct {
	Offset int // in bytes
	Reason string
}

func (e *Error) Error() string { return e.Reason }

// maxDepth bounds the nesting of elements, through macros too. Real styles reach about 40.
const maxDepth = 200

// node is an element of XML.
type node struct {
	name     string
	offset   int
	attrs    []xml.Attr
	children []*node
	text     []byte
}

func parseXML(text []byte) (*node, error) {
	decoder := xml.NewDecoder(bytes.NewReader(text))
	// The text has been decoded, whatever it says of itself.
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	top := &node{}
	open := []*node{top}
	for {
		offset := int(decoder.InputOffset())
		token, err := decoder.Token()
		switch {
		case errors.Is(err, io.EOF) && len(top.children) > 0:
			return top.children[0], nil
		case errors.Is(err, io.EOF):
			return nil, &Error{0, "it is not XML"}
		case err != nil:
			return nil, &Error{offset, err.Error()}
		case len(open) > maxDepth:
			return nil, &Error{offset, fmt.Sprintf("its elements nest more than %d deep", maxDepth)}
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			n := &node{name: token.Name.Local, offset: offset, attrs: token.Attr}
			parent.children = append(parent.children, n)
			open = append(open, n)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if len(parent.children) == 0 {
				parent.text = append(parent.text, token...)
			}
		}
	}
}

// lookup returns an attribute. A nil node has none.
func (n *node) lookup(name string) (string, bool) {
	if n != nil {
		for _, a := range n.attrs {
			if a.Name.Local == name {
				return a.Value, true
			}
		}
	}
	return "", false
}

func (n *node) attr(name string) string { return n.attrOr(name, "") }

func (n *node) attrOr(name, fallback string) string {
	if value, ok := n.lookup(name); ok {
		return value
	}
	return fallback
}

func (n *node) is(name string) bool { return n.attr(name) == "true" }

// child returns the first child of a name, or nil.
func (n *node) child(name string) *node {
	if all := n.all(name); len(all) > 0 {
		return all[0]
	}
	return nil
}

func (n *node) all(name string) []*node {
	var found []*node
	if n != nil {
		for _, child := range n.children {
			if child.name == name {
				found = append(found, child)
			}
		}
	}
	return found
}

// count reads a number that cannot be negative.
func count(s string) int {
	n, _ := strconv.Atoi(strings.TrimSpace(s))
	return max(n, 0)
}
