package data

import (
	"bytes"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Python returns a map of the names that a file assigns at its top level, as far as their values are
// literals, earlier names, or sums of those. Nothing is run: any other value is Null. What is added
// to a list under a condition counts as added.
func Python(f *diag.File) *Node {
	p := &python{file: f, src: f.Text, names: map[string]*Node{}, budget: pythonBudget}
	top := &Node{Kind: Map, Pos: diag.Pos{File: f}}
	for p.at < len(p.src) {
		at := p.pos()
		p.space()
		isIndented := p.at > at.Offset
		if name := p.word(); name != "" {
			isNew := p.names[name] == nil
			if p.statement(name, isIndented); isNew && p.names[name] != nil {
				top.Fields = append(top.Fields, Field{Key: name, Pos: at})
			}
		}
		p.skip("\n")
		p.at++
	}
	for i, field := range top.Fields {
		top.Fields[i].Value = p.names[field.Key]
	}
	return top
}

const (
	pythonBudget = 16 << 20 // what the values may take, in bytes and items, however names repeat them
	pythonDepth  = 32
)

type python struct {
	file   *diag.File
	src    []byte
	at     int
	depth  int // of brackets, within which a line's end is a space
	budget int
	names  map[string]*Node
}

func (p *python) pos() diag.Pos { return diag.Pos{File: p.file, Offset: p.at} }

func (p *python) peek() byte {
	if p.at >= len(p.src) {
		return '\n'
	}
	return p.src[p.at]
}

func (p *python) accept(token string) bool {
	p.space()
	found := bytes.HasPrefix(p.src[min(p.at, len(p.src)):], []byte(token))
	if found {
		p.at += len(token)
	}
	return found
}

func (p *python) space() {
	for p.at < len(p.src) {
		switch c := p.peek(); {
		case c == '#':
			for p.peek() != '\n' {
				p.at++
			}
		case c == ' ', c == '\t', c == '\n' && p.depth > 0:
			p.at++
		case bytes.HasPrefix(p.src[p.at:], []byte("\\\n")):
			p.at += len("\\\n")
		default:
			return
		}
	}
}

func (p *python) word() string {
	start := p.at
	for c := p.peek(); c == '_' || 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9'; c = p.peek() {
		p.at++
	}
	return string(p.src[min(start, len(p.src)):min(p.at, len(p.src))])
}

// skip goes on to the first of some characters that is outside brackets, strings and comments.
func (p *python) skip(stops string) {
	for open := 0; p.at < len(p.src); {
		switch c := p.peek(); {
		case open == 0 && strings.IndexByte(stops, c) >= 0:
			return
		case c == '"' || c == '\'':
			p.quoted("")
		case c == '#' || c == '\\' && bytes.HasPrefix(p.src[p.at:], []byte("\\\n")):
			p.space()
		default:
			open = max(0, open+strings.Count("([{", string(c))-strings.Count(")]}", string(c)))
			p.at++
		}
	}
}

func (p *python) statement(name string, isIndented bool) {
	old := p.names[name]
	if isIndented && (old == nil || old.Kind != List) {
		return
	}
	if p.accept(":") { // a type
		p.skip("=\n")
	}
	switch {
	case p.accept("=="):
	case !isIndented && p.accept("="):
		p.assign(name)
	case old == nil:
	case p.accept("+="):
		p.names[name] = p.sum(old, p.expression("\n"))
	case p.accept(".extend"), p.accept(".append"):
		if added := p.expression("\n"); old.Kind == List && added.Kind != Null {
			p.names[name] = p.sum(old, &Node{Kind: List, Items: added.Each()})
		}
	}
}

// assign also reads "one = other = value".
func (p *python) assign(name string) {
	for range pythonDepth {
		start := p.at
		p.space()
		if p.word() == "" || p.accept("==") || !p.accept("=") {
			p.at = start
			break
		}
	}
	p.names[name] = p.expression("\n")
}

// expression reads up to one of the stops.
func (p *python) expression(stops string) *Node {
	p.space()
	unknown := &Node{Pos: p.pos()}
	value := p.term()
	for p.accept("+") {
		value = p.sum(value, p.term())
	}
	if p.space(); strings.IndexByte(stops, p.peek()) < 0 || p.budget < 0 {
		p.skip(stops)
		return unknown
	}
	return value
}

func (p *python) sum(a, b *Node) *Node {
	p.budget -= len(a.Text) + len(b.Text) + len(a.Items) + len(b.Items)
	switch {
	case a.Kind == List && b.Kind == Null: // what is known of a list still counts
		return a
	case a.Kind != b.Kind || a.Kind == Map || p.budget < 0:
		return &Node{Pos: a.Pos}
	}
	return &Node{Kind: a.Kind, Pos: a.Pos, Text: a.Text + b.Text, Items: slices.Concat(a.Items, b.Items)}
}

func (p *python) term() *Node {
	p.space()
	n := &Node{Pos: p.pos()}
	if c := p.peek(); p.depth < pythonDepth && strings.IndexByte("([{", c) >= 0 {
		return p.collection(n, c)
	}
	known := true
	for {
		start := p.at
		word := p.word()
		if c := p.peek(); c != '"' && c != '\'' {
			if n.Kind == Null {
				return p.named(n, word)
			}
			p.at = start
			break
		}
		text, ok := p.quoted(strings.ToLower(word))
		p.budget -= len(n.Text)
		n.Kind, known = Scalar, known && ok && p.budget >= 0
		if known {
			n.Text += text
		}
		p.space()
	}
	if !known {
		return &Node{Pos: n.Pos}
	}
	return n
}

func (p *python) named(n *Node, word string) *Node {
	switch {
	case word == "True" || word == "False":
		n.Kind, n.Text = Scalar, strings.ToLower(word)
	case word != "" && strings.Trim(word, "0123456789") == "":
		n.Kind, n.Text = Scalar, word
	case p.names[word] != nil:
		return p.names[word]
	}
	return n
}

// collection reads a list, a tuple, a set or a dictionary, or else a value in parentheses.
func (p *python) collection(n *Node, opener byte) *Node {
	p.at++
	p.depth++
	n.Kind = List
	hasComma := false
	for p.space(); p.at < len(p.src) && strings.IndexByte(")]}", p.peek()) < 0; p.space() {
		item := p.expression(",:)]}")
		if p.accept(":") {
			n.Kind = Map
			n.Fields = append(n.Fields, Field{Key: item.Text, Pos: item.Pos, Value: p.expression(",)]}")})
		} else {
			n.Items = append(n.Items, item)
		}
		hasComma = p.accept(",") || hasComma
	}
	p.at = min(p.at+1, len(p.src))
	p.depth--
	if opener == '(' && !hasComma && len(n.Items) == 1 {
		return n.Items[0]
	}
	return n
}

// quoted reads a string, and reports whether its text is known. With the prefix f, it may hold names.
func (p *python) quoted(prefix string) (text string, known bool) {
	quote := p.src[p.at : p.at+1]
	if triple := bytes.Repeat(quote, len(`"""`)); bytes.HasPrefix(p.src[p.at:], triple) {
		quote = triple
	}
	var value []byte
	for p.at += len(quote); p.at < len(p.src) && !bytes.HasPrefix(p.src[p.at:], quote); p.at++ {
		c := p.peek()
		if c == '\n' && len(quote) == 1 {
			return "", false
		}
		if c != '\\' {
			value = append(value, c)
			continue
		}
		p.at++
		switch i := strings.IndexByte("nt\\'\"", p.peek()); {
		case strings.Contains(prefix, "r") || i < 0 && p.peek() != '\n':
			value = append(value, c, p.peek())
		case i >= 0:
			value = append(value, "\n\t\\'\""[i])
		}
	}
	p.at = min(p.at+len(quote), len(p.src))
	if strings.Contains(prefix, "f") {
		return p.formatted(string(value))
	}
	return string(value), true
}

func (p *python) formatted(pattern string) (text string, known bool) {
	var filled strings.Builder
	for pattern != "" && p.budget >= 0 {
		before, rest, found := strings.Cut(pattern, "{")
		filled.WriteString(strings.ReplaceAll(before, "}}", "}"))
		name, after, _ := strings.Cut(rest, "}")
		switch value := p.names[name]; {
		case !found:
			pattern = ""
		case strings.HasPrefix(rest, "{"):
			filled.WriteByte('{')
			pattern = rest[1:]
		case value == nil || value.Kind != Scalar:
			return "", false
		default:
			filled.WriteString(value.Text)
			p.budget -= len(value.Text)
			pattern = after
		}
	}
	return filled.String(), true
}
