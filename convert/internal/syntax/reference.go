package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/util"
)

// References is @fig:id, -@fig:id, or a list of them in brackets.
type References struct {
	inline
	List []Reference
}

// Reference names one numbered thing.
type Reference struct {
	ID     string
	Bare   bool
	Offset int
}

func (p *Parser) parseReference(c cursor) ast.Node {
	if c.rest[0] == '[' {
		return parseReferenceList(c)
	}
	id := referenceID(c.rest)
	if id == "" || c.followsWord() {
		return nil
	}
	ref := Reference{ID: id, Offset: c.at}
	if _, before := c.textBefore(); byteAt(before, len(before)-1) == '-' {
		// In "@fig:a-@fig:c" and "see-@fig:a" the hyphen is text.
		previous := byteAt(p.src, c.at-2)
		if ref.Bare = !isNameByte(previous) && previous != '\\'; ref.Bare {
			c.takeBack(1)
		}
	}
	c.reader.Advance(len("@") + len(id))
	return place(&References{List: []Reference{ref}}, c.at)
}

func parseReferenceList(c cursor) ast.Node {
	var list []Reference
	for i := 1; ; {
		bare := byteAt(c.rest, i) == '-'
		if bare {
			i++
		}
		id := referenceID(c.rest[i:])
		if id == "" {
			return nil
		}
		list = append(list, Reference{id, bare, c.at + i})
		i += len("@") + len(id)
		if byteAt(c.rest, i) == ']' && byteAt(c.rest, i+1) != '(' {
			c.reader.Advance(i + 1)
			return place(&References{List: list}, c.at)
		}
		i += span(c.rest[i:], func(c byte) bool { return c == ';' || c == ',' || c == ' ' })
	}
}

// referenceID returns the ID of the reference that b starts with, or "".
func referenceID(b []byte) string {
	if byteAt(b, 0) != '@' {
		return ""
	}
	b = b[1:]
	colon := span(b, isLetter)
	if byteAt(b, colon) != ':' {
		return ""
	}
	prefix := strings.ToLower(string(b[:colon]))
	switch prefix {
	case "fig", "tbl", "tab", "sec", "eq", "thm", "item", "lst", "lem", "cor", "prop", "def", "ex", "rem", "ch", "chap", "app":
	default:
		return ""
	}
	name := b[colon+1:]
	if end := bytes.IndexFunc(name, func(r rune) bool { return !isWordRune(r) && !strings.ContainsRune("-_:.", r) }); end >= 0 {
		name = name[:end]
	}
	if name = util.TrimRight(name, []byte("-_:.")); len(name) == 0 {
		return ""
	}
	return prefix + ":" + string(name)
}
