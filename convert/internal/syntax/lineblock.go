package syntax

import (
	"bytes"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// LineBlock is verse or an address, each of whose lines starts with a bar. Its children are Verses.
type LineBlock struct{ block }

// Verse is a line of a LineBlock. It may be empty.
type Verse struct {
	block
	Indent int // in spaces
}

func (p *Parser) takeLineBlock(n *ast.Paragraph) {
	lines := n.Source()
	if p.src[lines[0].Start] != '|' || !p.isLineBlock(lines) {
		return
	}
	verses := place(&LineBlock{}, lines[0].Start)
	verses.SetBlankPreviousLines(n.HasBlankPreviousLines())
	var verse *Verse
	for i, line := range lines {
		if p.src[line.Start] == '|' {
			gap := span(p.src[line.Start+1:line.Stop], isBlank)
			verse = place(&Verse{Indent: max(gap-1, 0)}, line.Start)
			verses.AppendChild(verse)
			line = line.WithStart(line.Start + 1 + gap)
		}
		if i+1 == len(lines) || p.src[lines[i+1].Start] == '|' {
			line = line.TrimRightSpace(p.src)
		}
		if line.Start < line.Stop {
			verse.AppendSource(line)
		}
	}
	n.Parent().InsertAfter(n, verses)
	n.Parent().RemoveChild(n)
}

// isLineBlock is false for what may be the rows of a table, unless the page is known to be pandoc's.
func (p *Parser) isLineBlock(lines []text.Segment) bool {
	isSure := p.features.Has(dialect.OnlyPandoc)
	for _, line := range lines {
		rest, hasBar := bytes.CutPrefix(p.src[line.Start:line.Stop], []byte("|"))
		switch {
		case !hasBar && (p.src[line.Start-1] != ' ' || !p.features.Has(dialect.PandocText)), hasBar && byteAt(rest, 0) > ' ':
			return false
		case !isSure && bytes.IndexByte(rest, '|') >= 0:
			return false
		}
	}
	return len(lines) > 1 || p.features.Has(dialect.PandocText)
}
