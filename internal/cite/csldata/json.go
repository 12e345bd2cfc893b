package csldata

import (
	"bytes"
	"encoding/json"
	"errors"

	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// JSON lists the entries of a file of CSL JSON. Each object of the list is read apart from the others,
// so a fault in one spares the rest.
func JSON(f *diag.File) ([]item.Entry, []diag.Message) {
	if !bytes.HasPrefix(bytes.TrimSpace(f.Text), []byte("[")) {
		n, err := data.JSON(f, 0, len(f.Text))
		if err != nil {
			return nil, asWarning(err, diag.Pos{File: f})
		}
		return list(n, rich.Parse)
	}
	var entries []item.Entry
	var problems []diag.Message
	for at := 0; ; {
		skip := bytes.IndexByte(f.Text[at:], '{')
		if skip < 0 {
			return entries, problems
		}
		start, end := at+skip, objectEnd(f.Text, at+skip)
		at = end
		entry, problem := jsonEntry(f, start, end)
		if problem == nil {
			entries = append(entries, entry)
		}
		problems = append(problems, problem...)
	}
}

func jsonEntry(f *diag.File, start, end int) (item.Entry, []diag.Message) {
	pos := diag.Pos{File: f, Offset: start}
	var head struct{ ID json.RawMessage }
	if err := json.Unmarshal(f.Text[start:end], &head); err != nil {
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok && int(syntax.Offset) < end-start {
			pos.Offset += max(int(syntax.Offset)-1, 0)
		}
		return item.Entry{}, []diag.Message{diag.BadEntry.Warningf(pos, "this entry is left out: %v", err)}
	}
	var key string
	if json.Unmarshal(head.ID, &key) != nil {
		key = string(head.ID) // a number
	}
	if key == "" {
		return item.Entry{}, []diag.Message{noID(pos)}
	}
	return item.Entry{Key: key, Pos: pos, Decode: func() (*item.Item, []diag.Message) {
		n, err := data.JSON(f, start, end)
		if err != nil {
			return nil, asWarning(err, pos)
		}
		return decode(key, n, rich.Parse)
	}}, nil
}

// objectEnd returns where the object at start ends. A string that is not closed ends with its line, and
// an object that is not closed ends where one starts that can be no value of it.
func objectEnd(text []byte, start int) int {
	var open []byte
	var last byte // outside strings, and not white
	inString := false
	for i := start; i < len(text); i++ {
		c := text[i]
		switch {
		case inString && c == '\\':
			i++
		case inString:
			inString = c != '"' && c != '\n'
		case c <= ' ':
		case c == '{' && len(open) == 1 && last == ',':
			return i
		case c == '{' || c == '[':
			open, last = append(open, c), c
		case c == '}' || c == ']':
			if open, last = open[:len(open)-1], c; len(open) == 0 {
				return i + 1
			}
		default:
			inString, last = c == '"', c
		}
	}
	return len(text)
}
