package data

import (
	"bytes"
	"encoding/json"
	"errors"
	"strconv"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// JSON reads f.Text[start:end]. The error is a diag.Message.
func JSON(f *diag.File, start, end int) (*Node, error) {
	s, err := newSpan(f, start, end, "JSON")
	if err != nil {
		return nil, err
	}
	if len(bytes.TrimSpace(s.text)) == 0 {
		return &Node{Pos: s.at(0)}, nil
	}
	// Only a check of the whole text says truly where an error is.
	if e, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(s.text, new(json.RawMessage))); ok {
		return nil, diag.BadData.Errorf(s.at(int(e.Offset)-1), "bad JSON: %v", e)
	}
	r := jsonReader{s, json.NewDecoder(bytes.NewReader(s.text))}
	r.UseNumber()
	return r.node(0)
}

type jsonReader struct {
	span
	*json.Decoder
}

// next returns the next token and where it starts.
func (r jsonReader) next() (json.Token, diag.Pos, error) {
	at := r.at(len(r.text) - len(bytes.TrimLeft(r.text[r.InputOffset():], " \t\r\n,:")))
	t, err := r.Token()
	if err != nil {
		return nil, at, diag.BadData.Errorf(at, "bad JSON: %v", err)
	}
	return t, at, nil
}

func (r jsonReader) node(depth int) (*Node, error) {
	t, at, err := r.next()
	if err != nil {
		return nil, err
	}
	switch t := t.(type) {
	case string:
		return &Node{Kind: Scalar, Pos: at, Text: t}, nil
	case json.Number:
		return &Node{Kind: Scalar, Pos: at, Text: t.String()}, nil
	case bool:
		return &Node{Kind: Scalar, Pos: at, Text: strconv.FormatBool(t)}, nil
	case json.Delim:
		if depth >= maxDepth {
			return nil, tooDeep(at)
		}
		if t == '[' {
			return r.members(&Node{Kind: List, Pos: at}, depth+1)
		}
		return r.members(&Node{Kind: Map, Pos: at}, depth+1)
	}
	return &Node{Pos: at}, nil
}

func (r jsonReader) members(n *Node, depth int) (*Node, error) {
	for r.More() {
		first, err := r.node(depth)
		if err != nil {
			return nil, err
		}
		if n.Kind == List {
			n.Items = append(n.Items, first)
			continue
		}
		value, err := r.node(depth)
		if err != nil {
			return nil, err
		}
		n.Fields = append(n.Fields, Field{first.Text, first.Pos, value})
	}
	_, _, err := r.next()
	return n, err
}
