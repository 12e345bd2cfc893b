package bibtex

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// field is a value in TeX, with its macros expanded.
type field struct {
	value string
	pos   diag.Pos
}

// maxExpansion bounds what macros may add to a value, since each can double the one before.
const maxExpansion = 1 << 14

// fieldReader reads the body of one entry.
type fieldReader struct {
	file     *File
	key      string
	text     []byte // ends with the body
	at       int
	problems []diag.Message
}

// fields returns an entry's fields by their names in lower case. After a fault it goes on at the next line.
func (f *File) fields(r record) (map[string]field, []diag.Message) {
	fields := map[string]field{}
	fr := fieldReader{file: f, key: r.key, text: f.source.Text[:r.to], at: r.from}
	faults := 0
	for fr.skip(","); fr.at < len(fr.text) && faults < maxFaults; fr.skip(",") {
		start := fr.at
		name, value, err := fr.field()
		if _, seen := fields[name]; err == nil && !seen {
			fields[name] = field{value, f.at(start)}
		}
		if err != nil {
			if faults++; faults == 1 {
				fr.problem(start, "%v, so a part of the entry is left out", err)
			}
			fr.at = lineEnd(fr.text, start)
		}
	}
	if !r.closed && faults == 0 {
		fr.problems = append(fr.problems, diag.BadEntry.Notef(f.at(r.start), "the entry %q is not closed", r.key))
	}
	return fields, fr.problems
}

// maxFaults bounds the fresh starts in one entry, each of which may read it to its end.
const maxFaults = 20

func (r *fieldReader) problem(at int, format string, args ...any) {
	m := diag.BadEntry.Warningf(r.file.at(at), "in %q, %s", r.key, fmt.Sprintf(format, args...))
	r.problems = append(r.problems, m.WithHint("write each field as name = {value}, with its braces in pairs"))
}

// skip passes over white space, comments and the given signs.
func (r *fieldReader) skip(signs string) {
	for r.at < len(r.text) {
		switch c := r.text[r.at]; {
		case c == '%':
			r.at = lineEnd(r.text, r.at)
		case c <= ' ' || strings.IndexByte(signs, c) >= 0:
			r.at++
		default:
			return
		}
	}
}

func (r *fieldReader) take(c byte) bool {
	if r.skip(""); r.at < len(r.text) && r.text[r.at] == c {
		r.at++
		return true
	}
	return false
}

func (r *fieldReader) word() string {
	rest := r.text[r.at:]
	end := bytes.IndexAny(rest, " \t\n=,#{}\"%")
	if end < 0 {
		end = len(rest)
	}
	r.at += end
	return string(rest[:end])
}

func (r *fieldReader) field() (name, value string, err error) {
	if name = strings.ToLower(r.word()); name == "" || !r.take('=') {
		return "", "", errors.New("a field lacks its name or its =")
	}
	var b strings.Builder
	for more := true; more; more = r.take('#') {
		part, err := r.part(name, b.Len())
		if err != nil {
			return "", "", fmt.Errorf("the field %s %w", name, err)
		}
		b.WriteString(part)
	}
	return name, b.String(), nil
}

// part reads a text in braces or in quotation marks, a number or a macro.
func (r *fieldReader) part(field string, sizeSoFar int) (string, error) {
	switch {
	case r.take('{'):
		return r.until('}')
	case r.take('"'):
		return r.until('"')
	}
	start := r.at
	word := r.word()
	value, defined := r.file.macros[strings.ToLower(word)]
	switch {
	case defined && sizeSoFar+len(value) > maxExpansion:
		return "", errors.New("is too long with its @strings")
	case defined:
		return value, nil
	case word != "" && isLetter(word[0]) && item.Month(word) == 0:
		m := diag.BadEntry.Warningf(r.file.at(start), "the %s of %q names no @string: %s", field, r.key, word)
		r.problems = append(r.problems, m.WithHint("define it in this file, or put the value in braces"))
	}
	return word, nil
}

func (r *fieldReader) until(closer byte) (string, error) {
	depth := 0
	for i := r.at; i < len(r.text); i++ {
		switch c := r.text[i]; {
		case c == closer && depth == 0 && (c == '}' || r.text[i-1] != '\\'):
			value := string(r.text[r.at:i])
			r.at = i + 1
			return value, nil
		case c == '{':
			depth++
		case c == '}':
			depth--
		}
	}
	return "", errors.New("is not closed")
}
