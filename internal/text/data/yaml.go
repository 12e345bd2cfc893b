package data

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// YAML reads f.Text[start:end]. Tags are ignored, but for MkDocs's !ENV, which gives its default:
// the environment is never read. An alias shares its anchor's Node. The error is a diag.Message.
func YAML(f *diag.File, start, end int) (*Node, error) {
	s, err := newSpan(f, start, end, "YAML")
	if err != nil {
		return nil, err
	}
	if n, ok := readPlainYAML(s); ok {
		return n, nil
	}
	return readYAML(s)
}

func readYAML(s span) (n *Node, err error) {
	// The parser's input comes from strangers, and a fault in it must not end the program.
	defer func() {
		if recover() != nil {
			n, err = nil, diag.BadData.Errorf(s.at(0), "bad YAML: it cannot be parsed")
		}
	}()
	r := yamlReader{span: s, line: 1, column: 1}
	tokens, err := r.prepare(lexer.Tokenize(string(s.text)))
	if err != nil {
		return nil, err
	}
	file, err := parser.Parse(tokens, 0, parser.AllowDuplicateMapKey())
	if err != nil {
		return nil, r.explain(err)
	}
	n = &Node{Pos: s.at(0)}
	for _, d := range file.Docs {
		if d.Body == nil || d.Body.Type() == ast.DirectiveType {
			continue
		}
		if n.Kind != Null {
			return nil, diag.BadData.Errorf(r.pos(d.Body.GetToken()), "bad YAML: a second document starts here").
				WithHint("remove the --- above it")
		}
		if n = r.node(d.Body, 0); r.err != nil {
			return nil, r.err
		}
	}
	return n, nil
}

type yamlReader struct {
	span
	err error

	fromEnv map[*token.Token]bool // the first tokens of the values tagged !ENV
	anchors map[string]anchor
	weight  int // of all values so far, with aliases expanded
	aliased int // the part of weight that aliases added
	deepest int

	// The last position that was asked for. The next one is nearly always just after it.
	line, column, offset int
}

type anchor struct {
	node          *Node
	weight, depth int
}

// prepare takes out the tags, since the parser would give a tag with no value the next entry, and
// refuses deep nesting and huge maps, which cost the parser quadratic time.
func (r *yamlReader) prepare(tokens token.Tokens) (token.Tokens, error) {
	kept := tokens[:0]
	flow, run := 0, 0
	var maps openMaps
	for _, t := range tokens {
		switch t.Type {
		case token.TagType:
			if t.Value == "!ENV" && t.Next != nil &&
				(t.Next.Position.Line == t.Position.Line || t.Next.Type == token.SequenceEntryType) {
				if r.fromEnv == nil {
					r.fromEnv = map[*token.Token]bool{}
				}
				r.fromEnv[t.Next] = true
			}
			continue
		case token.SequenceStartType, token.MappingStartType:
			flow++
		case token.SequenceEndType, token.MappingEndType:
			flow = max(flow-1, 0)
		case token.MappingValueType:
			if flow == 0 && t.Prev != nil && maps.addKey(t.Prev.Position.Column) > maxKeys {
				return nil, diag.LimitReached.Errorf(r.pos(t.Prev), "a YAML map has more keys than the limit of %d", maxKeys)
			}
		case token.SequenceEntryType, token.MappingKeyType:
			if t.Type == token.SequenceEntryType {
				maps.close(t.Position.Column)
			}
			if t.Prev == nil || t.Prev.Position.Line != t.Position.Line {
				run = 0
			}
			run++
		}
		if max(flow, run) > maxDepth {
			return nil, tooDeep(r.pos(t))
		}
		kept = append(kept, t)
	}
	return kept, nil
}

// openMaps counts the keys of the maps around a token, by their indentation.
type openMaps []struct{ column, keys int }

func (m *openMaps) close(column int) {
	for len(*m) > 0 && (*m)[len(*m)-1].column > column {
		*m = (*m)[:len(*m)-1]
	}
}

func (m *openMaps) addKey(column int) (keys int) {
	if m.close(column); len(*m) == 0 || (*m)[len(*m)-1].column < column {
		*m = append(*m, openMaps{{column: column}}...)
	}
	(*m)[len(*m)-1].keys++
	return (*m)[len(*m)-1].keys
}

// pos turns a token's line and column, which counts characters, into a position.
func (r *yamlReader) pos(t *token.Token) diag.Pos {
	if t == nil || t.Position == nil {
		return r.at(r.offset)
	}
	line, column := max(t.Position.Line, 1), t.Position.Column
	for ; r.line > line; r.line-- {
		r.offset = max(bytes.LastIndexByte(r.text[:r.offset], '\n'), 0)
		r.offset, r.column = bytes.LastIndexByte(r.text[:r.offset], '\n')+1, 1
	}
	for ; r.line < line; r.line++ {
		n := bytes.IndexByte(r.text[r.offset:], '\n')
		if n < 0 {
			break
		}
		r.offset, r.column = r.offset+n+1, 1
	}
	for ; r.column > max(column, 1); r.column-- {
		_, n := utf8.DecodeLastRune(r.text[:r.offset])
		r.offset -= n
	}
	for ; r.column < column && r.offset < len(r.text) && r.text[r.offset] != '\n'; r.column++ {
		_, n := utf8.DecodeRune(r.text[r.offset:])
		r.offset += n
	}
	return r.at(r.offset)
}

// explain makes one line of a parser's error, with advice for the mistakes that people make.
func (r *yamlReader) explain(err error) error {
	e, ok := errors.AsType[interface {
		error
		GetToken() *token.Token
		GetMessage() string
	}](err)
	if !ok {
		first, _, _ := strings.Cut(err.Error(), "\n")
		return diag.BadData.Errorf(r.at(0), "bad YAML: %s", first)
	}
	first, _, _ := strings.Cut(e.GetMessage(), "\n")
	m := diag.BadData.Errorf(r.pos(e.GetToken()), "bad YAML: %s", first)
	_, _, line := m.Pos.Place()
	_, value, _ := bytes.Cut(line, []byte(": "))
	value = bytes.TrimSpace(value)
	switch indent := line[:len(line)-len(bytes.TrimLeft(line, " \t"))]; {
	case bytes.IndexByte(indent, '\t') >= 0:
		m.Text, m.Hint = "bad YAML: the line is indented with a tab", "indent with spaces"
	case bytes.Contains(line, []byte(":\u00a0")) || bytes.HasPrefix(line[len(indent):], []byte("\u00a0")):
		m.Text, m.Hint = "bad YAML: the line has a no-break space where a space must be", "type the spaces again"
	case len(value) == 0:
	case value[0] == '"' && bytes.IndexByte(value, '\\') >= 0:
		m.Hint = "put a value that has backslashes in single quotes"
	case value[0] == '"' || value[0] == '\'':
	case bytes.IndexByte([]byte("{[@`*&%"), value[0]) >= 0:
		m.Hint = "if the value is text, put it in quotes"
	case bytes.Contains(value, []byte(": ")) || bytes.HasSuffix(value, []byte(":")):
		m.Hint = "put a value that has a colon in quotes"
	}
	return m
}

func (r *yamlReader) node(n ast.Node, depth int) *Node {
	if n == nil || r.err != nil {
		return &Node{Pos: r.at(r.offset)}
	}
	switch n := n.(type) {
	case *ast.AnchorNode:
		return r.anchor(n, depth)
	case *ast.AliasNode:
		return r.alias(n, depth)
	case *ast.MappingKeyNode:
		return r.node(n.Value, depth)
	case *ast.MappingNode:
		if n.IsFlowStyle || len(n.Values) == 0 {
			return r.mapping(r.pos(n.Start), n.Values, depth)
		}
		return r.mapping(r.pos(n.Values[0].Key.GetToken()), n.Values, depth)
	case *ast.MappingValueNode:
		return r.mapping(r.pos(n.Key.GetToken()), []*ast.MappingValueNode{n}, depth)
	}
	t := n.GetToken()
	out := &Node{Kind: Scalar, Pos: r.pos(t)}
	switch n := n.(type) {
	case *ast.SequenceNode:
		r.enter(out.Pos, depth+1)
		out.Kind, out.Items = List, make([]*Node, len(n.Values))
		for i, v := range n.Values {
			out.Items[i] = r.node(v, depth+1)
		}
	case *ast.NullNode:
		out.Kind = Null
	case *ast.LiteralNode:
		out.Text = n.Value.Value
	case *ast.StringNode:
		out.Text = n.Value
	default:
		out.Text = t.Value
	}
	r.weight += 1 + len(out.Text)
	if r.fromEnv[t] {
		if len(out.Items) > 1 {
			return out.Items[len(out.Items)-1]
		}
		return &Node{Pos: out.Pos}
	}
	return out
}

func (r *yamlReader) enter(at diag.Pos, depth int) {
	if r.deepest = max(r.deepest, depth); depth > maxDepth && r.err == nil {
		r.err = tooDeep(at)
	}
}

func (r *yamlReader) anchor(n *ast.AnchorNode, depth int) *Node {
	weight, deepest := r.weight, r.deepest
	r.deepest = depth
	out := r.node(n.Value, depth)
	if r.anchors == nil {
		r.anchors = map[string]anchor{}
	}
	r.anchors[n.Name.GetToken().Value] = anchor{out, r.weight - weight, r.deepest - depth}
	r.deepest = max(r.deepest, deepest)
	return out
}

func (r *yamlReader) alias(n *ast.AliasNode, depth int) *Node {
	at, name := r.pos(n.Start), n.Value.GetToken().Value
	a, ok := r.anchors[name]
	if !ok {
		r.err = diag.BadData.Errorf(at, "bad YAML: *%s names no anchor before it", name).
			WithHint("if the value is text, put it in quotes")
		return &Node{}
	}
	r.enter(at, depth+a.depth)
	r.weight += a.weight
	if r.aliased += a.weight; r.aliased > maxAliased {
		r.err = diag.LimitReached.Errorf(at, "YAML aliases expand to more than the limit of %d MiB", maxAliased>>20)
	}
	return a.node
}

func (r *yamlReader) mapping(at diag.Pos, entries []*ast.MappingValueNode, depth int) *Node {
	r.enter(at, depth+1)
	r.weight++
	out := &Node{Kind: Map, Pos: at, Fields: make([]Field, 0, len(entries))}
	var merged []*Node
	for _, e := range entries {
		key := r.node(e.Key, depth+1)
		value := r.node(e.Value, depth+1)
		switch {
		case r.err != nil:
			return out
		case e.Key.Type() == ast.MergeKeyType && value.Kind == List:
			merged = append(merged, value.Items...)
		case e.Key.Type() == ast.MergeKeyType:
			merged = append(merged, value)
		default:
			if e.Key.Type() == ast.NullType {
				key.Text = e.Key.GetToken().Value
			}
			out.Fields = append(out.Fields, placeNull(Field{key.Text, key.Pos, value}))
		}
	}
	if merged != nil {
		r.merge(out, merged)
	}
	return out
}

// merge puts the fields of the maps before those of out. The first to give a key wins.
func (r *yamlReader) merge(out *Node, maps []*Node) {
	seen := make(map[string]bool, len(out.Fields))
	for _, f := range out.Fields {
		seen[f.Key] = true
	}
	var fields []Field
	for _, m := range maps {
		if m.Kind != Map {
			r.err = diag.BadData.Errorf(out.Pos, "bad YAML: << takes a map or a list of maps")
		}
		for _, f := range m.Fields {
			if !seen[f.Key] {
				seen[f.Key], fields = true, append(fields, f)
			}
		}
	}
	out.Fields = append(fields, out.Fields...)
}
