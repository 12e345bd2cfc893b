package syntax

import (
	"bytes"
	"math"
	"slices"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// dashTable is one of pandoc's simple or multiline tables, whose columns are those of a dashed line.
type dashTable struct {
	head, body []text.Segment
	rule       text.Segment
	multiline  bool // blank lines part its rows
}

// dashColumn is the columns of the screen that one run of dashes takes.
type dashColumn struct{ from, to int }

// dashTableRule reads the tables that start with one of some characters: a rule, or else any header.
func (p *Parser) dashTableRule(triggers string) blockRule {
	return blockRule{
		triggers: triggers,
		indented: true, // a header may stand at the right of its column
		open:     p.openDashTable,
		next: func(n ast.Node, l line) parser.State {
			d := n.(*Table).Drawing
			if l.start >= d.end {
				return parser.Close
			}
			d.take(l)
			return parser.Continue | parser.NoChildren
		},
		close: func(n ast.Node) {
			table := n.(*Table)
			p.fillFromDashes(table.Drawing, p.dashTableOf(table.Drawing.lines))
			p.takeCaptionAbove(table)
		},
	}
}

func (p *Parser) openDashTable(_ ast.Node, l line) (ast.Node, parser.State) {
	if l.inParagraph() {
		return decline()
	}
	first, quoted := text.NewSegment(l.start, l.end()), l.isQuoted()
	var lines []text.Segment
	if p.isDashes(first) {
		lines = p.ruledLines(first, quoted)
	} else if rule := p.lineAfter(first.Stop, quoted); p.isColumnRule(rule) {
		lines = p.simpleLines(first, rule, quoted)
	}
	if lines == nil {
		return decline()
	}
	t := p.dashTableOf(lines)
	end := lines[len(lines)-1].Stop
	margin := l.start - lineStart(p.src, l.start) - l.indent
	isCode := t.rule.Start-lineStart(p.src, t.rule.Start)-margin >= fullIndent || p.isDashes(first) && l.indent >= fullIndent
	if isCode || !p.isSound(t) {
		p.failed(end - l.start)
		return decline()
	}
	return p.openDrawing(l, &Drawing{end: end})
}

func (p *Parser) isDashes(line text.Segment) bool {
	b := p.src[line.Start:line.Stop]
	return hasPrefix(b, "--") && len(bytes.Trim(b, "- \t")) == 0
}

// isColumnRule tells the rule of a table from a thematic break such as "---" or "- - -".
func (p *Parser) isColumnRule(line text.Segment) bool {
	b := p.src[line.Start:line.Stop]
	return p.isDashes(line) && bytes.ContainsAny(b, " \t") && bytes.Contains(b, []byte("---"))
}

// endsTable reports whether a line is blank, or closes a div.
func (p *Parser) endsTable(line text.Segment) bool {
	return line.Start == line.Stop || hasPrefix(p.src[line.Start:], ":::") || hasPrefix(p.src[line.Start:], "</div>")
}

// simpleLines returns the lines of a table that starts with its header.
func (p *Parser) simpleLines(header, rule text.Segment, quoted bool) []text.Segment {
	lines := []text.Segment{header, rule}
	limit := len(p.window(header.Start, len(p.src)))
	for next := p.lineAfter(rule.Stop, quoted); !p.endsTable(next); next = p.lineAfter(next.Stop, quoted) {
		if next.Start > limit {
			return nil
		}
		if lines = append(lines, next); p.isDashes(next) {
			break
		}
	}
	return lines
}

// ruledLines returns the lines of a table that starts and ends with a rule, or nil.
func (p *Parser) ruledLines(top text.Segment, quoted bool) []text.Segment {
	lines := []text.Segment{top}
	hasColumns := p.isColumnRule(top)
	limit := len(p.window(top.Start, len(p.src)))
	next := p.lineAfter(top.Stop, quoted)
	for ; next.Start < limit; next = p.lineAfter(next.Stop, quoted) {
		isBlank := next.Start == next.Stop
		if isBlank && (!hasColumns || len(lines) == 1) || hasPrefix(p.src[next.Start:], "```") {
			break
		}
		lines = append(lines, next)
		if !p.isDashes(next) {
			continue
		}
		if hasColumns && p.endsTable(p.lineAfter(next.Stop, quoted)) {
			return lines
		}
		if !p.isColumnRule(next) {
			break
		}
		hasColumns = true
	}
	p.failed(next.Start - top.Start)
	return nil
}

// dashTableOf tells a table's lines apart.
func (p *Parser) dashTableOf(lines []text.Segment) dashTable {
	if last := len(lines) - 1; last > 1 && p.isDashes(lines[last]) {
		lines = lines[:last]
	}
	isRuled := p.isDashes(lines[0])
	rule := 1 + slices.IndexFunc(lines[1:], p.isDashes)
	t := dashTable{rule: lines[rule], head: lines[:rule], body: lines[rule+1:]}
	if isRuled && rule > 0 {
		t.head, t.multiline = t.head[1:], true
	}
	t.multiline = t.multiline || slices.ContainsFunc(t.body, text.Segment.IsEmpty)
	return t
}

func (p *Parser) dashColumns(rule text.Segment) []dashColumn {
	var columns []dashColumn
	r := newRuler(p.src, rule)
	for c := range r.offsets {
		if r.at(c) != '-' {
			continue
		}
		if r.at(c-1) != '-' {
			columns = append(columns, dashColumn{from: c})
		}
		columns[len(columns)-1].to = c + 1
	}
	return columns
}

// isSound reports whether lines cannot well be prose between thematic breaks: they have all three
// rules, or their words keep to their columns.
func (p *Parser) isSound(t dashTable) bool {
	columns := p.dashColumns(t.rule)
	if len(t.body) == 0 || len(columns) < 2 || len(columns)*len(t.body) > cellsPerByte*len(p.src) {
		return false
	}
	if t.multiline && len(t.head) > 0 {
		return true
	}
	reachesSecond, straddles := false, 0
	for _, line := range slices.Concat(t.head, t.body) {
		r := newRuler(p.src, line)
		reachesSecond = reachesSecond || len(r.offsets) > columns[1].from
		if slices.ContainsFunc(columns[1:], func(c dashColumn) bool { return r.straddles(c.from) }) {
			straddles++
		}
	}
	const linesPerSlip = 5
	return reachesSecond && straddles <= len(t.body)/linesPerSlip
}

// cellsPerByte keeps a long rule above many short lines from making more cells than the source has bytes.
const cellsPerByte = 1

func (r ruler) straddles(column int) bool { return r.at(column-1) != ' ' && r.at(column) != ' ' }

// bounds returns where each cell of a line starts, and then where the last ends. No word is cut.
func (r ruler) bounds(columns []dashColumn) []int {
	bounds := make([]int, 1, len(columns)+1)
	for _, c := range columns[1:] {
		last := bounds[len(bounds)-1]
		left, right := max(c.from, last), max(c.from, last)
		for left > last && r.straddles(left) {
			left--
		}
		for r.straddles(right) {
			right++
		}
		if c.from-left < right-c.from && left > last {
			right = left
		}
		bounds = append(bounds, right)
	}
	return append(bounds, math.MaxInt)
}

func (p *Parser) fillFromDashes(d *Drawing, t dashTable) {
	columns := p.dashColumns(t.rule)
	var rows [][]text.Segment
	if len(t.head) > 0 {
		rows, d.HeadRows = append(rows, t.head), 1
	}
	for i, line := range t.body {
		switch {
		case line.IsEmpty():
		case i == 0 || !t.multiline || t.body[i-1].IsEmpty():
			rows = append(rows, []text.Segment{line})
		default:
			rows[len(rows)-1] = append(rows[len(rows)-1], line)
		}
	}
	for _, lines := range rows {
		cells := p.dashCells(lines, columns)
		for c := range cells {
			if len(d.Rows) > 0 {
				cells[c].Align = d.Rows[0][c].Align
			}
		}
		d.Rows = append(d.Rows, cells)
	}
}

// dashCells cuts the lines of one row. A cell is aligned as its first line stands over the dashes.
func (p *Parser) dashCells(lines []text.Segment, columns []dashColumn) []DrawnCell {
	cells := make([]DrawnCell, len(columns))
	for _, line := range lines {
		r := newRuler(p.src, line)
		bounds := r.bounds(columns)
		for c, column := range columns {
			first, end := r.ink(bounds[c], bounds[c+1])
			if first == end {
				continue
			}
			if cells[c].Lines == nil {
				cells[c].Align = column.alignOf(first, end)
			}
			cells[c].Lines = append(cells[c].Lines, r.cut(first, end))
		}
	}
	return cells
}

func (c dashColumn) alignOf(first, end int) doc.Align {
	switch freeLeft, freeRight := first > c.from, end < c.to; {
	case freeLeft && freeRight:
		return doc.AlignCenter
	case freeLeft:
		return doc.AlignRight
	case freeRight:
		return doc.AlignLeft
	}
	return doc.AlignDefault
}
