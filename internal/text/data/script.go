package data

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// ScriptExport returns the value that a JavaScript or TypeScript module exports, or that a JSON
// file holds, as far as it is made of literals and of constants that stand for literals. Nothing is
// run: every other expression becomes Null, and a spread of one becomes a Null item or field.
func ScriptExport(f *diag.File) *Node {
	r := newScriptReader(f)
	if r.is("{") {
		return r.value(0)
	}
	for ; r.at < len(r.tokens); r.at++ {
		if r.take("export", "default") || r.take("module", ".", "exports", "=") {
			n := r.value(0)
			if changed := r.firstChange(); changed >= 0 {
				return &Node{Pos: diag.Pos{File: f, Offset: changed}}
			}
			return n
		}
		r.constant()
	}
	return &Node{Pos: diag.Pos{File: f}}
}

// firstChange returns the offset at which code that we skipped first names a list or a map that is
// in use, and so may change it, or -1.
func (r *scriptReader) firstChange() int {
	for i, t := range r.tokens {
		isKey := i > 0 && r.tokens[i-1].is(".") && (i < 2 || !r.tokens[i-2].is(".")) || i+1 < len(r.tokens) && r.tokens[i+1].is(":")
		if t.kind == wordToken && !t.understood && !isKey && r.used[t.text] {
			return t.offset
		}
	}
	return -1
}

// ScriptObject is like ScriptExport, but returns the outermost object that has a key, wherever it
// stands, or nil. A configuration is often what some function returns.
func ScriptObject(f *diag.File, key string) *Node {
	r := newScriptReader(f)
	var open []int
	start, least := -1, 0
	for i, t := range r.tokens {
		switch {
		case t.is("{") || t.is("(") || t.is("["):
			open = append(open, i)
		case (t.is("}") || t.is(")") || t.is("]")) && len(open) > 0:
			open = open[:len(open)-1]
		case t.text == key && len(open) > 0 && i+1 < len(r.tokens) && (start < 0 || len(open) < least):
			before, after, opener := r.tokens[i-1], r.tokens[i+1], open[len(open)-1]
			if r.tokens[opener].is("{") && (before.is("{") || before.is(",")) && (after.is(":") || after.is(",")) {
				start, least = opener, len(open)
			}
		}
	}
	if start < 0 {
		return nil
	}
	for ; r.at < start; r.at++ {
		r.constant()
	}
	r.at = start
	return r.literal(0)
}

type scriptReader struct {
	file      *diag.File
	tokens    []scriptToken
	at        int
	constants map[string]anchor
	used      map[string]bool // the constants whose lists or maps have been taken
	// As for YAML's aliases: the size of the tree so far, and what constants added to it.
	weight, aliased, deepest int
}

func newScriptReader(f *diag.File) *scriptReader {
	r := &scriptReader{file: f, constants: map[string]anchor{}, used: map[string]bool{}}
	if len(f.Text) <= maxSize {
		r.tokens = scanScript(string(f.Text))
	}
	return r
}

func (r *scriptReader) peek() scriptToken {
	if r.at >= len(r.tokens) {
		return scriptToken{offset: len(r.file.Text)}
	}
	return r.tokens[r.at]
}

func (r *scriptReader) pos() diag.Pos { return diag.Pos{File: r.file, Offset: r.peek().offset} }

func (r *scriptReader) is(words ...string) bool {
	rest := r.tokens[min(r.at, len(r.tokens)):]
	return len(rest) >= len(words) && slices.EqualFunc(rest[:len(words)], words, scriptToken.is)
}

func (r *scriptReader) take(words ...string) bool {
	ok := r.is(words...)
	if ok {
		r.at += len(words)
	}
	return ok
}

// constant reads a declaration, if one starts here, and stops on its last token.
func (r *scriptReader) constant() {
	if !r.take("const") && !r.take("let") && !r.take("var") {
		return
	}
	name := r.peek()
	if name.kind == wordToken {
		r.tokens[r.at].understood = true
	}
	if r.at++; r.take(":") {
		for r.peek().kind != endToken && !r.is("=") && !r.is(";") {
			r.at++
		}
	}
	if r.take("=") {
		weight := r.weight
		r.deepest = 0
		n := r.value(0)
		r.constants[name.text] = anchor{n, r.weight - weight, r.deepest}
	}
	r.at--
}

// value reads an expression.
func (r *scriptReader) value(depth int) *Node {
	at := r.pos()
	n := r.literal(depth)
	if n != nil && r.ends() {
		return n
	}
	isType := r.is("as") || r.is("satisfies")
	r.skip()
	if n != nil && isType {
		return n
	}
	return &Node{Pos: at}
}

// ends reports whether an expression ends before the next token.
func (r *scriptReader) ends() bool {
	t := r.peek()
	return t.kind == endToken || t.startsLine && t.kind == wordToken && slices.Contains([]string{"const", "let", "var", "export", "module", "import", "function", "return", "if"}, t.text) ||
		t.kind == markToken && slices.Contains([]string{",", ";", ")", "]", "}"}, t.text)
}

// skip passes the rest of an expression.
func (r *scriptReader) skip() {
	for depth := 0; r.peek().kind != endToken && (depth > 0 || !r.ends()); r.at++ {
		switch t := r.peek(); {
		case t.is("(") || t.is("[") || t.is("{"):
			depth++
		case t.is(")") || t.is("]") || t.is("}"):
			depth--
		}
	}
}

// literal reads a literal or a constant. Otherwise it returns nil, and is outside any bracket.
func (r *scriptReader) literal(depth int) *Node {
	t, n := r.peek(), &Node{Kind: Scalar, Pos: r.pos()}
	r.weight, r.deepest = r.weight+1+len(t.text), max(r.deepest, depth)
	c, isConstant := r.constants[t.text]
	switch {
	case depth >= maxDepth:
		return nil
	case t.kind == stringToken, t.is("true"), t.is("false"), t.kind == wordToken && t.text[0] >= '0' && t.text[0] <= '9':
		r.at++
		n.Text = t.text
	case r.take("["):
		n.Kind = List
		r.members(n, "]", depth+1)
	case r.take("{"):
		n.Kind = Map
		r.members(n, "}", depth+1)
	case r.take("require", ".", "resolve", "("), r.take("("):
		n = r.value(depth + 1)
		for r.take(",") {
			r.skip()
		}
		r.take(")")
	case t.kind == wordToken && isConstant && r.aliased+c.weight <= maxAliased && depth+c.depth < maxDepth:
		r.tokens[r.at].understood, r.used[t.text] = true, c.node.Kind > Scalar
		r.at++
		r.weight, r.aliased, r.deepest = r.weight+c.weight, r.aliased+c.weight, max(r.deepest, depth+c.depth)
		return c.node
	default:
		return nil
	}
	return n
}

func (r *scriptReader) members(n *Node, closer string, depth int) {
	for r.peek().kind != endToken && !r.take(closer) {
		before, key, at := r.at, r.peek(), r.pos()
		switch {
		case r.take(","):
		case r.take(".", ".", "."):
			v := r.value(depth)
			if n.Items, n.Fields = append(n.Items, v.Items...), append(n.Fields, v.Fields...); v.Kind != n.Kind {
				n.add("", at, &Node{Pos: at})
			}
		case n.Kind == List:
			n.add("", at, r.value(depth))
		default:
			if key.kind != markToken && r.at+1 < len(r.tokens) && r.tokens[r.at+1].is(":") {
				r.at += 2
			}
			n.add(key.text, at, r.value(depth))
		}
		if r.at == before {
			r.at++
		}
	}
	if n.Kind == List {
		n.Fields = nil
	} else {
		n.Items = nil
	}
}

func (n *Node) add(key string, at diag.Pos, v *Node) {
	if n.Kind == List {
		n.Items = append(n.Items, v)
	} else {
		n.Fields = append(n.Fields, Field{key, at, v})
	}
}
