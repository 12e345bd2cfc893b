package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/text/dialect"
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
	Name   string // the author's own word before the number, as Markdown
}

func (p *Parser) parseReference(c cursor) ast.Node {
	if c.rest[0] == '[' {
		return p.parseReferenceList(c)
	}
	id := p.referenceID(c.rest)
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

func (p *Parser) parseReferenceList(c cursor) ast.Node {
	if n := p.parseNamedReference(c); n != nil {
		return n
	}
	var list []Reference
	for i := 1; ; {
		bare := byteAt(c.rest, i) == '-'
		if bare {
			i++
		}
		id := p.referenceID(c.rest[i:])
		if id == "" {
			return nil
		}
		list = append(list, Reference{ID: id, Bare: bare, Offset: c.at + i})
		i += len("@") + len(id)
		if byteAt(c.rest, i) == ']' && byteAt(c.rest, i+1) != '(' {
			c.reader.Advance(i + 1)
			return place(&References{List: list}, c.at)
		}
		i += span(c.rest[i:], func(c byte) bool { return c == ';' || c == ',' || c == ' ' })
	}
}

// parseNamedReference reads [Chapter -@sec-id] and [Fig. @fig-id].
func (p *Parser) parseNamedReference(c cursor) ast.Node {
	const longestName = 40
	at := bytes.IndexAny(c.rest[1:min(len(c.rest), longestName)], "@[]") + 1
	name := bytes.TrimRight(c.rest[1:max(at, 1)], " -")
	id := p.referenceID(c.rest[at:])
	end := at + len("@") + len(id)
	if !p.features.Has(dialect.OnlyPandoc) || len(name) == 0 || id == "" || byteAt(c.rest, end) != ']' ||
		byteAt(c.rest, end+1) == '(' || byteAt(p.src, c.at-1) == '^' || byteAt(p.src, c.at-1) == '!' {
		return nil
	}
	c.reader.Advance(end + 1)
	return place(&References{List: []Reference{{ID: id, Bare: true, Offset: c.at + at, Name: string(name)}}}, c.at)
}

// The words that the IDs of numbered things start with, before a colon or before Quarto's hyphen.
const (
	colonPrefixes  dialect.Words = "fig tbl tab sec eq thm item lst lem cor prop def ex rem ch chap app"
	hyphenPrefixes dialect.Words = "fig tbl sec eq lst thm lem cor prp cnj def exm exr sol rem alg tip nte wrn imp cau"
)

// referenceID returns the ID of the reference that b starts with, or "".
func (p *Parser) referenceID(b []byte) string {
	if byteAt(b, 0) != '@' {
		return ""
	}
	b = b[1:]
	colon := span(b, isLetter)
	prefix := strings.ToLower(string(b[:colon]))
	switch separator := byteAt(b, colon); {
	case separator == ':' && colonPrefixes.Has(prefix):
	case separator == '-' && p.features.Has(dialect.Cells) && hyphenPrefixes.Has(prefix):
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
	return prefix + string(b[colon:colon+1]) + string(name)
}
