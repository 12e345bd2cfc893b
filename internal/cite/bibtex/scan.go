// Package bibtex reads BibTeX and BibLaTeX files, as reference managers and people write them.
//
// A file is only scanned for its keys. An entry's fields are read when it is cited, so a fault in one
// costs no other, and one that nobody cites costs nothing.
package bibtex

import (
	"bytes"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// File is a scanned file. It never changes.
type File struct {
	source  *diag.File
	records []record
	byKey   map[string]int
	macros  map[string]string // from @string, by their names in lower case
}

// record is where an entry is.
type record struct {
	kind, key string
	start     int // of its @
	from, to  int // of its fields
	closed    bool
}

// Scan finds the entries of a file.
func Scan(source *diag.File) (*File, []diag.Message) {
	f := &File{source: source, byKey: map[string]int{}, macros: map[string]string{}}
	var problems []diag.Message
	text := source.Text
	for at := 0; at < len(text); {
		skip := bytes.IndexAny(text[at:], "@%")
		if skip < 0 {
			break
		}
		at += skip
		if text[at] == '%' {
			at = lineEnd(text, at)
			continue
		}
		kind, body := header(text, at)
		if kind == nil {
			at++
			continue
		}
		r := record{kind: strings.ToLower(string(kind)), start: at, from: body}
		r.to, r.closed = bodyEnd(text, body, r.kind == "comment")
		problems = append(problems, f.add(r)...)
		at = r.to
	}
	return f, problems
}

func (f *File) add(r record) []diag.Message {
	switch r.kind {
	case "comment", "preamble":
		return nil
	case "string":
		fields, _ := f.fields(r)
		for name, field := range fields {
			f.macros[name] = field.value
		}
		return nil
	}
	key, _, _ := bytes.Cut(f.source.Text[r.from:r.to], []byte(","))
	r.key, r.from = string(bytes.TrimSpace(key)), r.from+len(key)
	if line, rest, found := strings.Cut(r.key, "\n"); found { // the comma is missing
		r.key, r.from = strings.TrimSpace(line), r.from-len(rest)
	}
	if r.key == "" || strings.Contains(r.key, "=") && strings.ContainsAny(r.key, `{" `) {
		return []diag.Message{diag.BadEntry.Notef(f.at(r.start), "this entry has no key, so it cannot be cited")}
	}
	if _, taken := f.byKey[r.key]; !taken {
		f.byKey[r.key] = len(f.records)
	}
	f.records = append(f.records, r)
	return nil
}

func (f *File) at(offset int) diag.Pos { return diag.Pos{File: f.source, Offset: offset} }

// IsEmpty reports whether the file has neither entries nor @strings.
func (f *File) IsEmpty() bool { return len(f.records) == 0 && len(f.macros) == 0 }

// Entries lists the works. A crossref may name an entry of this file or of one of others.
func (f *File) Entries(others ...*File) []item.Entry {
	files := append([]*File{f}, others...)
	entries := make([]item.Entry, 0, len(f.records))
	for i := range f.records {
		r := &f.records[i]
		if r.kind == "xdata" {
			continue
		}
		decode := func() (*item.Item, []diag.Message) { return decode(f, *r, files) }
		entries = append(entries, item.Entry{Key: r.key, Pos: f.at(r.start), Decode: decode})
	}
	return entries
}

func lineEnd(text []byte, at int) int {
	if i := bytes.IndexByte(text[at:], '\n'); i >= 0 {
		return at + i
	}
	return len(text)
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

func skipSpace(text []byte, at int) int {
	for at < len(text) && text[at] <= ' ' {
		at++
	}
	return at
}

// header reads "@article{" at an offset, and returns the kind and where the body starts, or nil.
func header(text []byte, at int) (kind []byte, body int) {
	start := skipSpace(text, at+1)
	end := start
	for end < len(text) && isLetter(text[end]) {
		end++
	}
	open := skipSpace(text, end)
	if end == start || open == len(text) || text[open] != '{' && text[open] != '(' {
		return nil, 0
	}
	return text[start:end], open + 1
}

// bodyEnd returns the offset of the bracket that closes a body. One that is not closed ends before the next
// line that starts an entry, unless it may hold entries.
func bodyEnd(text []byte, from int, holdsEntries bool) (end int, closed bool) {
	inParentheses := text[from-1] == '('
	depth, quoted := 0, false
	for i := from; i < len(text); i++ {
		switch c := text[i]; c {
		case '{':
			depth++
		case '}':
			if depth == 0 && !inParentheses {
				return i, true
			}
			depth = max(depth-1, 0)
		case '"':
			quoted = quoted != (depth == 0)
		case ')':
			if depth == 0 && inParentheses && !quoted {
				return i, true
			}
		case '@':
			if !holdsEntries && startsEntry(text, i) {
				return i, false
			}
		}
	}
	return len(text), false
}

func startsEntry(text []byte, at int) bool {
	if !bytes.HasSuffix(bytes.TrimRight(text[:at], " \t"), []byte("\n")) {
		return false
	}
	kind, _ := header(text, at)
	return kind != nil
}
