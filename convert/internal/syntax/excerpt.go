package syntax

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/v2/ast"
)

// Narrow leaves in a tree only the part that a wiki link's fragment names: a block by its ^name, or
// the section under a heading, which may follow those above it with "#" between them. It reports
// whether there is such a part.
func (t *Tree) Narrow(fragment string) bool {
	var kept []ast.Node
	if strings.HasPrefix(fragment, "^") {
		kept = namedBlock(t.Root, fragment)
	} else {
		kept = slices.Collect(t.Root.Children())
		for heading := range strings.SplitSeq(fragment, "#") {
			kept = t.section(kept, heading)
		}
	}
	keepOnly(t.Root, kept)
	return len(kept) > 0
}

func keepOnly(parent ast.Node, kept []ast.Node) {
	for parent.HasChildren() {
		parent.RemoveChild(parent.FirstChild())
	}
	for _, n := range kept {
		if n.Parent() != nil {
			n.Parent().RemoveChild(n)
		}
		parent.AppendChild(n)
	}
}

// section returns a heading with some words, and the blocks up to the next that is not under it.
func (t *Tree) section(blocks []ast.Node, words string) []ast.Node {
	wanted := lettersOf([]byte(words))
	start := slices.IndexFunc(blocks, func(n ast.Node) bool {
		h, ok := n.(*ast.Heading)
		return ok && len(h.Source()) > 0 && bytes.Equal(lettersOf(h.Source()[0].Bytes(t.src)), wanted)
	})
	if start < 0 {
		return nil
	}
	for i := start + 1; i < len(blocks); i++ {
		if h, ok := blocks[i].(*ast.Heading); ok && h.Level <= blocks[start].(*ast.Heading).Level {
			return blocks[start:i]
		}
	}
	return blocks[start:]
}

func lettersOf(text []byte) []byte {
	return bytes.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, text)
}

// namedBlock returns the block with an ID. That of an item is its list, with no other item.
func namedBlock(root ast.Node, id string) []ast.Node {
	n := findBlockID(root, id)
	if n == nil {
		return nil
	}
	if _, isLine := n.(*BlockIDLine); !isLine {
		n = n.Parent()
	} else if n.PreviousSibling() != nil {
		n = n.PreviousSibling()
	}
	for ; n.Parent() != root; n = n.Parent() {
		if item, ok := n.Parent().(*ast.ListItem); ok {
			list := item.Parent()
			keepOnly(list, []ast.Node{item})
			return []ast.Node{list}
		}
	}
	return []ast.Node{n}
}

// findBlockID recurses only through blocks, whose depth is bounded.
func findBlockID(parent ast.Node, id string) ast.Node {
	for n := range parent.Children() {
		switch n := n.(type) {
		case *BlockID:
			if strings.EqualFold(n.ID, id) {
				return n
			}
		case *BlockIDLine:
			if strings.EqualFold(n.ID, id) {
				return n
			}
		case ast.BlockNode:
			if found := findBlockID(n, id); found != nil {
				return found
			}
		}
	}
	return nil
}
