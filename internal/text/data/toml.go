package data

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// TOML reads f.Text[start:end]. The error is a diag.Message.
func TOML(f *diag.File, start, end int) (*Node, error) {
	s, err := newSpan(f, start, end, "TOML")
	if err != nil {
		return nil, err
	}
	r := tomlReader{span: s, children: map[tomlKey]*Node{}}
	root := &Node{Kind: Map, Pos: s.at(0)}
	table, depth := root, 1
	var p unstable.Parser
	p.Reset(s.text)
	for err == nil && p.NextExpression() {
		if e := p.Expression(); e.Kind == unstable.KeyValue {
			err = r.assign(table, e, depth)
		} else {
			table, depth, err = r.open(root, e)
		}
	}
	if err != nil {
		return nil, err
	}
	if err := p.Error(); err != nil {
		offset := len(s.text)
		if e, ok := errors.AsType[*unstable.ParserError](err); ok && cap(e.Highlight) > 0 {
			offset = cap(s.text) - cap(e.Highlight)
		}
		first, _, _ := strings.Cut(err.Error(), "\n")
		// The parser names a byte, which is only the start of a character beyond ASCII.
		found, size := utf8.DecodeRune(s.text[min(max(offset, 0), len(s.text)):])
		switch {
		case found == '\u00a0':
			return nil, diag.BadData.Errorf(s.at(offset), "bad TOML: a no-break space (U+00A0) cannot stand here").
				WithHint("replace it with an ordinary space")
		case size > 1 && unicode.In(found, unicode.Z, unicode.Cf):
			return nil, diag.BadData.Errorf(s.at(offset), "bad TOML: the invisible character %U cannot stand here", found).
				WithHint("delete it, or replace it with an ordinary space")
		case size > 1:
			first = strings.Replace(first, fmt.Sprintf("%#U", rune(s.text[offset])), fmt.Sprintf("%#U", found), 1)
		}
		return nil, diag.BadData.Errorf(s.at(offset), "bad TOML: %s", first)
	}
	return root, nil
}

type tomlReader struct {
	span
	children map[tomlKey]*Node // so that finding a key does not search its table
}

type tomlKey struct {
	table *Node
	name  string
}

func (r *tomlReader) add(table *Node, f Field) {
	table.Fields = append(table.Fields, f)
	r.children[tomlKey{table, f.Key}] = f.Value
}

// descend follows a dotted key, making tables on the way. It returns the last table, and the
// key's last part with the value that it has so far, if any.
func (r *tomlReader) descend(table *Node, key unstable.Iterator, depth int) (*Node, Field, int, error) {
	var f Field
	for key.Next() {
		f = Field{Key: string(key.Node().Data), Pos: r.at(int(key.Node().Raw.Offset))}
		f.Value = r.children[tomlKey{table, f.Key}]
		if key.IsLast() {
			break
		}
		var err error
		if depth++; depth > maxDepth {
			return nil, f, 0, tooDeep(f.Pos)
		} else if table, err = r.table(table, f); err != nil {
			return nil, f, 0, err
		}
	}
	return table, f, depth, nil
}

// table returns the table that a field stands for: of an array of tables, the latest.
func (r *tomlReader) table(parent *Node, f Field) (*Node, error) {
	if f.Value == nil {
		f.Value = &Node{Kind: Map, Pos: f.Pos}
		r.add(parent, f)
	}
	n := f.Value
	if len(n.Items) > 0 {
		n = n.Items[len(n.Items)-1]
	}
	if n.Kind != Map {
		return nil, setTwice(f)
	}
	return n, nil
}

func setTwice(f Field) error { return diag.BadData.Errorf(f.Pos, "bad TOML: %q is set twice", f.Key) }

// open acts on a header, [table] or [[array]].
func (r *tomlReader) open(root *Node, header *unstable.Node) (*Node, int, error) {
	parent, f, depth, err := r.descend(root, header.Key(), 1)
	if err != nil {
		return nil, 0, err
	}
	if header.Kind == unstable.ArrayTable {
		if f.Value == nil {
			f.Value = &Node{Kind: List, Pos: f.Pos}
			r.add(parent, f)
		}
		if f.Value.Kind != List {
			return nil, 0, setTwice(f)
		}
		f.Value.Items = append(f.Value.Items, &Node{Kind: Map, Pos: f.Pos})
	}
	table, err := r.table(parent, f)
	return table, depth + 1, err
}

func (r *tomlReader) assign(table *Node, pair *unstable.Node, depth int) error {
	table, f, depth, err := r.descend(table, pair.Key(), depth)
	if err != nil {
		return err
	}
	if f.Value != nil {
		return setTwice(f)
	}
	if f.Value, err = r.value(pair.Value(), f.Pos, depth); err == nil {
		r.add(table, f)
	}
	return err
}

// value converts a value. The parser gives no position for some kinds, which then take at.
func (r *tomlReader) value(v *unstable.Node, at diag.Pos, depth int) (*Node, error) {
	if v.Raw.Length > 0 {
		at = r.at(int(v.Raw.Offset))
	}
	if v.Kind != unstable.Array && v.Kind != unstable.InlineTable {
		return &Node{Kind: Scalar, Pos: at, Text: string(v.Data)}, nil
	}
	if depth >= maxDepth {
		return nil, tooDeep(at)
	}
	if v.Kind == unstable.InlineTable {
		n := &Node{Kind: Map, Pos: at}
		for it := v.Children(); it.Next(); {
			if err := r.assign(n, it.Node(), depth+1); err != nil {
				return nil, err
			}
		}
		return n, nil
	}
	n := &Node{Kind: List, Pos: at}
	for it := v.Children(); it.Next(); {
		item, err := r.value(it.Node(), at, depth+1)
		if err != nil {
			return nil, err
		}
		n.Items = append(n.Items, item)
	}
	return n, nil
}
