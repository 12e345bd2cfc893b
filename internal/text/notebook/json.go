package notebook

import (
	"bytes"
	"encoding/json"
	"iter"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// value is a part of a valid JSON text, and where it starts. The zero value is one that is absent.
//
// It is read in place, since encoding/json gives no positions, and a tree of a chart's million
// numbers, which are never printed, would take far more memory than the file.
type value struct {
	raw []byte
	at  int
}

const jsonSpace = " \t\r\n"

func (v value) is(opener byte) bool { return len(v.raw) > 0 && v.raw[0] == opener }

// children returns the items of an array, or the keys and values of an object in turn.
func (v value) children(yield func(value) bool) {
	for i := 1; i < len(v.raw)-1; {
		if strings.IndexByte(jsonSpace+",:", v.raw[i]) >= 0 {
			i++
			continue
		}
		end := endOfValue(v.raw, i)
		if !yield(value{v.raw[i:end], v.at + i}) {
			return
		}
		i = end
	}
}

func endOfValue(raw []byte, i int) int {
	for depth := 0; ; {
		switch raw[i] {
		case '"':
			i = endOfString(raw, i)
		case '[', '{':
			depth++
			i++
		case ']', '}':
			depth--
			i++
		default:
			if depth == 0 {
				return i + bytes.IndexAny(raw[i:], jsonSpace+",]}")
			}
			i++
		}
		if depth == 0 {
			return i
		}
	}
}

func endOfString(raw []byte, start int) int {
	for i := start + 1; ; i++ {
		i += bytes.IndexByte(raw[i:], '"')
		backslashes := i - len(bytes.TrimRight(raw[:i], `\`))
		if backslashes%2 == 0 {
			return i + 1
		}
	}
}

// items returns nothing unless v is an array.
func (v value) items() iter.Seq[value] {
	if !v.is('[') {
		return value{}.children
	}
	return v.children
}

// object is the members of a JSON object.
type object map[string]value

// object returns nil unless v is an object.
func (v value) object() object {
	if !v.is('{') {
		return nil
	}
	members := object{}
	var key value
	for child := range v.children {
		if key.raw == nil {
			key = child
		} else {
			members[key.String()], key = child, value{}
		}
	}
	return members
}

// get follows a path of keys.
func (o object) get(key string, more ...string) value {
	v := o[key]
	for _, key := range more {
		v = v.object()[key]
	}
	return v
}

// String returns a string or a list of lines decoded, and any other scalar as it is spelt.
func (v value) String() string {
	if v.is('"') || v.is('[') {
		return v.text().content
	}
	if v.is('{') || v.is('n') {
		return ""
	}
	return string(v.raw)
}

// text is a decoded string, with the places that its pieces come from.
type text struct {
	content string
	marks   []diag.Mark
}

// text decodes a string, or the list of lines as which a notebook may store one. The result is as
// package source would give it, but for a carriage return that ends no line.
func (v value) text() text {
	var d decoder
	if v.is('"') {
		d.add(v)
	}
	for line := range v.items() {
		if line.is('"') {
			d.add(line)
		}
	}
	return text{d.out.String(), d.marks}
}

type decoder struct {
	out   strings.Builder
	marks []diag.Mark
}

func (d *decoder) add(v value) {
	for rest := v.raw[1 : len(v.raw)-1]; len(rest) > 0; {
		d.marks = append(d.marks, diag.Mark{Offset: d.out.Len(), Source: v.at + len(v.raw) - 1 - len(rest), Copied: true})
		plain := bytes.IndexByte(rest, '\\')
		if plain < 0 {
			d.out.Write(rest)
			return
		}
		d.out.Write(rest[:plain])
		rest = d.unescape(rest[plain:])
	}
}

// unescape decodes the escape that raw starts with, and returns what follows.
func (d *decoder) unescape(raw []byte) []byte {
	const letters, meanings = `"\/bfnrt`, "\"\\/\b\f\n\r\t"
	if bytes.HasPrefix(raw, []byte(`\r\n`)) {
		return raw[len(`\r`):]
	}
	if i := strings.IndexByte(letters, raw[1]); i >= 0 {
		d.out.WriteByte(meanings[i])
		return raw[2:]
	}
	// One character may take two, so all that stand together are decoded at once.
	end := 0
	for bytes.HasPrefix(raw[end:], []byte(`\u`)) {
		end += len(`\u0000`)
	}
	var decoded string
	_ = json.Unmarshal([]byte(`"`+string(raw[:end])+`"`), &decoded) // The whole text was valid.
	d.out.WriteString(strings.ReplaceAll(decoded, "\x00", "\ufffd"))
	return raw[end:]
}
