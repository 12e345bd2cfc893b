package main

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strings"
)

// The levels of an exception outrank those of patterns, which are single digits.
const (
	forbidden = 10
	required  = 11
)

type node struct {
	levels   []byte // pairs of gap and level
	children map[byte]*node
}

type trie struct {
	root     node
	alphabet string
}

// pack returns a language's record, from the minima on.
func pack(src *source) ([]byte, error) {
	t := trie{alphabet: "."}
	for _, pattern := range src.patterns {
		t.addPattern(pattern)
	}
	for _, word := range src.exceptions {
		t.addException(word)
	}
	if len(t.alphabet) >= math.MaxUint8 {
		return nil, errors.New("the alphabet is too large")
	}
	w := nodeWriter{seen: map[string]int{}}
	root := w.write(&t.root)
	record := appendString([]byte{src.left, src.right}, t.alphabet)
	return append(appendOffset(record, root), w.nodes...), nil
}

func (t *trie) addPattern(pattern string) {
	n, gap := &t.root, byte(0)
	var levels []byte
	for _, r := range pattern {
		if '0' <= r && r <= '9' {
			levels = append(levels, gap, byte(r-'0'))
			continue
		}
		n = t.child(n, r)
		gap++
	}
	n.levels = append(n.levels, levels...)
}

func (t *trie) addException(word string) {
	n, gap, level := t.child(&t.root, '.'), byte(1), byte(forbidden)
	var levels []byte
	for _, r := range strings.ToLower(word) {
		if r == '-' {
			level = required
			continue
		}
		levels = append(levels, gap, level)
		n, gap, level = t.child(n, r), gap+1, forbidden
	}
	t.child(n, '.').levels = levels
}

func (t *trie) child(n *node, letter rune) *node {
	if !strings.ContainsRune(t.alphabet, letter) {
		t.alphabet += string(letter)
	}
	label := byte(strings.IndexRune(t.alphabet, letter))
	if n.children == nil {
		n.children = map[byte]*node{}
	}
	if n.children[label] == nil {
		n.children[label] = &node{}
	}
	return n.children[label]
}

// nodeWriter writes children before their parents, so that equal subtrees have equal bytes and are shared.
type nodeWriter struct {
	nodes []byte
	seen  map[string]int
}

func (w *nodeWriter) write(n *node) (offset int) {
	labels := slices.Sorted(maps.Keys(n.children))
	b := appendString(appendString(nil, string(n.levels)), string(labels))
	for _, label := range labels {
		b = appendOffset(b, w.write(n.children[label]))
	}
	offset, ok := w.seen[string(b)]
	if !ok {
		offset = len(w.nodes)
		w.seen[string(b)] = offset
		w.nodes = append(w.nodes, b...)
	}
	return offset
}

func appendString(b []byte, s string) []byte { return append(append(b, byte(len(s))), s...) }

func appendOffset(b []byte, n int) []byte { return append(b, byte(n), byte(n>>8), byte(n>>16)) }
