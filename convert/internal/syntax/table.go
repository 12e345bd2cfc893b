package syntax

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Table is a pipe table. Its children are Cells, row after row, and then perhaps a Title, its
// caption. Unlike goldmark's table it drops no surplus cell and pads no short row.
type Table struct {
	block
	Aligns []doc.Align
	Widths []int // how many cells each row has; the first row is the header
	// Dashes holds the lengths of the rule under each column, if they are meant as its width.
	Dashes []int
	// Drawing, if it is not nil, holds the cells in place of the children.
	Drawing *Drawing
}

// Cell is a cell of a Table.
type Cell struct{ block }

// Caption returns nil if there is none.
func (t *Table) Caption() *Title {
	title, _ := t.LastChild().(*Title)
	return title
}

func (t *Table) setCaption(lines []text.Segment) {
	title := place(&Title{}, lines[0].Start)
	title.SetSource(lines)
	t.AppendChild(title)
}

func (p *Parser) takeTable(n *ast.Paragraph) {
	lines := n.Source()
	for i := 1; i < len(lines); i++ {
		aligns := p.alignments(lines[i])
		if aligns == nil {
			continue
		}
		if heads := len(p.splitRow(nil, lines[i-1], len(aligns))); heads != len(aligns) {
			if !p.features.Has(dialect.LooseTables) || min(heads, len(aligns)) < 2 {
				continue
			}
			aligns = append(aligns, make([]doc.Align, max(0, heads-len(aligns)))...)
		}
		table := place(&Table{Aligns: aligns}, lines[i-1].Start)
		table.SetBlankPreviousLines(i == 1 && n.HasBlankPreviousLines())
		body := lines[i+1:]
		var caption []text.Segment
		if last := len(body) - 1; last >= 0 && bytes.IndexByte(body[last].Bytes(p.src), '|') < 0 {
			caption = p.captionLines(body[last:])
		}
		if p.features.Has(dialect.OnlyPandoc) {
			table.Dashes = p.dashes(lines[i], lines[i-1:len(lines)-len(caption)])
		}
		p.addRows(table, lines[i-1:i])
		p.addRows(table, body[:len(body)-len(caption)])
		n.Parent().InsertAfter(n, table)
		replaceLines(n, lines[:i-1], p.src)
		if caption != nil {
			table.setCaption(caption)
		} else {
			p.takeCaptionAbove(table)
		}
		return
	}
}

// takeCaption gives a paragraph that starts with "Table:" to the table above it.
func (p *Parser) takeCaption(n *ast.Paragraph) {
	if table, ok := n.PreviousSibling().(*Table); ok && table.Caption() == nil {
		if caption := p.captionLines(n.Source()); caption != nil {
			table.setCaption(caption)
			n.Parent().RemoveChild(n)
		}
	}
}

// captionLines returns the lines without the marker of a caption, or nil if they have none.
func (p *Parser) captionLines(lines []text.Segment) []text.Segment {
	if !p.features.Has(dialect.TableCaptions) || len(lines) == 0 {
		return nil
	}
	for _, marker := range [...]string{"Table: ", "table: ", ": "} {
		if first := lines[0].Bytes(p.src); hasPrefix(first, marker) && !util.IsBlank(first[len(marker):]) {
			lines = slices.Clone(lines)
			lines[0] = lines[0].WithStart(lines[0].Start + len(marker)).TrimLeftSpace(p.src)
			return lines
		}
	}
	return nil
}

// alignments reads the rule under the header, and returns nil for any other line.
func (p *Parser) alignments(line text.Segment) []doc.Align {
	rule := line.Bytes(p.src)
	if p.features.Has(dialect.PandocText) && bytes.Contains(rule, []byte("-+-")) && hasPrefix(rule, "|") { // as Emacs draws it
		if len(bytes.Trim(rule, "|+-: \n")) == 0 {
			return make([]doc.Align, bytes.Count(rule, []byte("+"))+1)
		}
	}
	if span(rule, func(c byte) bool { return c == '-' || c == '|' || c == ':' || util.IsSpace(c) }) < len(rule) ||
		!bytes.ContainsAny(rule, "|:") {
		return nil
	}
	var aligns []doc.Align
	for _, cell := range p.cells(nil, line, false) {
		dashes, left := bytes.CutPrefix(cell.Bytes(p.src), []byte(":"))
		dashes, right := bytes.CutSuffix(dashes, []byte(":"))
		if len(dashes) == 0 || run(dashes, '-') < len(dashes) {
			return nil
		}
		aligns = append(aligns, alignOfColons(left, right))
	}
	return aligns
}

// dashes returns the lengths of the parts of a rule, where pandoc takes them for widths: in a table with
// a line too long for its page. They say nothing if they are all alike, or only line up with the cells.
func (p *Parser) dashes(rule text.Segment, lines []text.Segment) (lengths []int) {
	const pandocsPage = 72
	length := func(line text.Segment) int { return utf8.RuneCount(bytes.TrimSpace(line.Bytes(p.src))) }
	isLong := slices.ContainsFunc(lines, func(line text.Segment) bool { return length(line) > pandocsPage })
	isRagged := slices.ContainsFunc(lines, func(line text.Segment) bool { return length(line) != length(rule) })
	for _, cell := range p.cells(nil, rule, false) {
		lengths = append(lengths, cell.Len())
	}
	const colons = 2
	if !isLong || !isRagged || len(lengths) < 2 || slices.Max(lengths)-slices.Min(lengths) <= colons {
		return nil
	}
	return lengths
}

func (p *Parser) addRows(table *Table, lines []text.Segment) {
	var row []text.Segment
	columns := len(table.Aligns)
	for _, line := range lines {
		row = p.splitRow(row[:0], line, columns)
		for len(row) > columns && row[len(row)-1].IsEmpty() {
			row = row[:len(row)-1]
		}
		if len(row) > columns {
			const surplus = "a table row has more cells than the header; the surplus joins the last cell"
			p.warn(diag.SurplusCells, row[columns].Start, surplus, `write \| for a bar in a cell`)
			row[columns-1].Stop = row[len(row)-1].Stop
			row = row[:columns]
		}
		cells := make([]Cell, len(row))
		for i, content := range row {
			cell := place(&cells[i], content.Start)
			if !content.IsEmpty() {
				cell.AppendSource(content)
			}
			table.AppendChild(cell)
		}
		table.Widths = append(table.Widths, len(row))
	}
}

// splitRow splits at every bar, as GitHub does, unless that gives too many cells: then the bars
// in code and maths were not meant to count.
func (p *Parser) splitRow(dst []text.Segment, line text.Segment, columns int) []text.Segment {
	if dst = p.cells(dst, line, false); len(dst) > columns {
		return p.cells(dst[:0], line, true)
	}
	return dst
}

func (p *Parser) cells(dst []text.Segment, line text.Segment, keepSpans bool) []text.Segment {
	line = line.TrimRightSpace(p.src)
	start := line.Start
	if byteAt(p.src, start) == '|' {
		start++
	}
	add := func(stop int) {
		stop -= util.TrimRightSpaceLength(p.src[start:stop])
		dst = append(dst, text.NewSegment(start+util.TrimLeftSpaceLength(p.src[start:stop]), stop))
	}
	for i := start; i < line.Stop; i++ {
		switch c := p.src[i]; {
		case c == '|' && p.src[i-1] != '\\':
			add(i)
			start = i + 1
		case keepSpans && p.features.Has(dialect.WikiLinks) && hasPrefix(p.src[i:line.Stop], "[["):
			i = max(i, p.find("]]", i, line.Stop))
		case keepSpans && (c == '`' || c == '$' && isLetter(byteAt(p.src, i+1)) || c == '$' && byteAt(p.src, i+1) >= '\\'):
			opener := p.src[i : i+run(p.src[i:line.Stop], c)]
			i = max(i, p.find(string(opener), i+len(opener), line.Stop)) + len(opener) - 1
		}
	}
	if start < line.Stop {
		add(line.Stop)
	}
	return dst
}
