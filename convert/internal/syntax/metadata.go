package syntax

import (
	"bytes"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
)

// Metadata is a block of YAML below the top of a page, which pandoc allows.
type Metadata struct {
	block
	Keys []string
	end  int
}

func (p *Parser) metadataRule() blockRule {
	return blockRule{
		triggers: "-",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if string(l.text) != "---" || l.start != lineStart(p.src, l.start) || !FollowsBlankLine(p.src, l.start) {
				return decline()
			}
			n := p.scanMetadata(l.end())
			if n == nil {
				return decline()
			}
			l.consume()
			return place(n, l.start), parser.NoChildren
		},
		next: func(n ast.Node, l line) parser.State {
			if l.start >= n.(*Metadata).end {
				return parser.Close
			}
			l.consume()
			return parser.Continue | parser.NoChildren
		},
	}
}

// scanMetadata returns nil unless each line up to the closing one is a key in lower case, or belongs to one.
func (p *Parser) scanMetadata(from int) *Metadata {
	n := &Metadata{}
	limit := len(p.window(from, len(p.src)))
	var next text.Segment
	defer func() { p.failed(next.Start - from) }()
	for next = p.lineAfter(from, false); next.Start < limit; next = p.lineAfter(next.Stop, false) {
		row := p.src[next.Start:next.Stop]
		key, rest, hasColon := bytes.Cut(row, []byte(":"))
		belongs := len(row) == 0 || p.src[next.Start-1] != '\n' || hasPrefix(row, "- ") || row[0] == '#'
		isKey := hasColon && byteAt(rest, 0) <= ' ' && span(key, isNameByte) == len(key)
		switch {
		case (string(row) == "---" || string(row) == "...") && n.Keys != nil:
			n.end = next.Stop
			return n
		case belongs && n.Keys != nil:
		case !belongs && isKey && 'a' <= row[0] && row[0] <= 'z':
			n.Keys = append(n.Keys, string(key))
		default:
			return nil
		}
	}
	return nil
}
