package syntax

import (
	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
)

// NoteDefinition is "[^label]: text" and the indented blocks that follow it.
type NoteDefinition struct {
	block
	Label string
}

// NoteMark is [^label]. Its note may be undefined.
type NoteMark struct {
	inline
	Label string
}

// noteLabel returns the label of the [^label] that b starts with.
func noteLabel(b []byte) []byte {
	if !hasPrefix(b, "[^") {
		return nil
	}
	n := span(b[2:], func(c byte) bool { return c != '[' && c != ']' && c != '\n' && c != '`' })
	if byteAt(b, 2+n) != ']' {
		return nil
	}
	return b[2 : 2+n]
}

func (p *Parser) noteRule() blockRule {
	return blockRule{
		triggers: "[",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			label := noteLabel(l.text)
			marker := len(label) + len("[^]:")
			if len(label) == 0 || byteAt(l.text, marker-1) != ':' {
				return decline()
			}
			n := place(&NoteDefinition{Label: string(label)}, l.start)
			p.Notes = append(p.Notes, n)
			l.skip(marker + span(l.text[marker:], isBlank))
			return n, parser.HasChildren
		},
		next: func(_ ast.Node, l line) parser.State { return l.within(halfIndent, fullIndent) },
	}
}

func (p *Parser) parseNoteMark(c cursor) ast.Node {
	if c.rest[0] == '!' { // a sentence may end so, and then no image starts
		label := noteLabel(c.rest[1:])
		if len(label) == 0 || byteAt(c.rest, len(label)+len("![^]")) == '(' {
			return nil
		}
		c.reader.Advance(1)
		return newText(c.reader, c.at, c.at+1)
	}
	label := noteLabel(c.rest)
	length := len(label) + len("[^]")
	// In a document without notes, [^1.2](url) is a link and [^a-z] is text.
	if len(label) == 0 || byteAt(c.rest, length) == '(' && len(p.Notes) == 0 {
		return nil
	}
	c.reader.Advance(length)
	return place(&NoteMark{Label: string(label)}, c.at)
}
