package syntax

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"
	"golang.org/x/text/width"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// Drawing is the content of a Table whose columns are told by where they stand. The lines of one cell
// do not follow each other in the source, so each cell is parsed apart, by ParseCell.
type Drawing struct {
	Rows     [][]DrawnCell
	HeadRows int
	// Faulty holds the lines of a grid that has no sound cells.
	Faulty []text.Segment

	holdsBlocks bool
	around      surroundings
	lines       []text.Segment
	end         int
}

// DrawnCell is a cell of a Drawing.
type DrawnCell struct {
	Lines            []text.Segment // without their ends
	Align            doc.Align
	RowSpan, ColSpan int // 0 means 1
}

// surroundings are what the links in a cell may name.
type surroundings struct {
	links parser.Context
	page  *Tree
}

// ParseCell parses the text of a cell, which may use the link definitions around its table.
func (p *Parser) ParseCell(d *Drawing, src []byte) *Tree {
	p.around = d.around
	defer func() { p.around = surroundings{} }()
	if d.holdsBlocks {
		return p.Parse(src, nil)
	}
	return p.ParsePhrase(src)
}

// inheritLinks copies the definitions that a cell's text may use.
func (p *Parser) inheritLinks(pc parser.Context) {
	if p.around.links == nil || p.inherited {
		return
	}
	p.inherited = true
	for _, rest := range bytes.Split(p.src, []byte("["))[1:] {
		label, _, _ := bytes.Cut(rest, []byte("]"))
		if definition, ok := (composedLabels{p.around.links}).LinkDefinition(util.ToLinkReference(label)); ok {
			// The original points into the source of the page.
			pc.AddLinkDefinition(parser.NewLinkDefinition(definition.Label(), definition.Destination(), definition.Title()))
		}
	}
}

func (p *Parser) openDrawing(l line, d *Drawing) (ast.Node, parser.State) {
	d.around = surroundings{l.pc, p.Tree}
	d.take(l)
	return place(&Table{Drawing: d}, l.start), parser.NoChildren
}

func (d *Drawing) take(l line) {
	d.lines = append(d.lines, text.NewSegment(l.start, l.end()))
	l.consume()
}

// takeCaptionAbove gives a table the paragraph before it, if that is a caption.
func (p *Parser) takeCaptionAbove(table *Table) {
	before, ok := table.PreviousSibling().(*ast.Paragraph)
	if !ok {
		return
	}
	if caption := p.captionLines(before.Source()); caption != nil {
		table.SetPos(before.Source()[0].Start)
		table.Parent().RemoveChild(before)
		table.setCaption(caption)
	}
}

// ruler finds the characters of a line by the columns in which an editor shows them.
type ruler struct {
	src     []byte
	line    text.Segment
	offsets []int // by column
}

const tabStop = 4

func newRuler(src []byte, line text.Segment) ruler {
	r := ruler{src: src, line: line}
	for at := lineStart(src, line.Start); at < line.Stop; {
		c, size := utf8.DecodeRune(src[at:line.Stop])
		for range columnsOf(c, len(r.offsets)) {
			r.offsets = append(r.offsets, at)
		}
		at += size
	}
	return r
}

func lineStart(src []byte, at int) int { return bytes.LastIndexByte(src[:at], '\n') + 1 }

func columnsOf(c rune, column int) int {
	switch {
	case c == '\t':
		return tabStop - column%tabStop
	case c < utf8.RuneSelf:
		return 1
	case unicode.In(c, unicode.Mn, unicode.Me, unicode.Cf):
		return 0
	}
	if kind := width.LookupRune(c).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// at returns the first byte of the character in a column, which is a space outside the line's own text.
func (r ruler) at(column int) byte {
	if column < 0 || column >= len(r.offsets) || r.offsets[column] < r.line.Start || r.src[r.offsets[column]] == '\t' {
		return ' '
	}
	return r.src[r.offsets[column]]
}

func (r ruler) offset(column int) int {
	if column >= len(r.offsets) {
		return r.line.Stop
	}
	return max(r.offsets[column], r.line.Start)
}

// ink returns the columns from the first character within a range to the last. They are equal if it has none.
func (r ruler) ink(from, to int) (first, end int) {
	end = max(from, min(to, len(r.offsets)))
	for first = from; first < end && r.at(first) == ' '; {
		first++
	}
	for end > first && r.at(end-1) == ' ' {
		end--
	}
	return first, end
}

func (r ruler) cut(from, to int) text.Segment { return text.NewSegment(r.offset(from), r.offset(to)) }

// lineAfter returns the text of the line below an offset, without its indent or, if quoted, the
// markers of quotations. It is empty at the end of the source.
func (p *Parser) lineAfter(at int, quoted bool) text.Segment {
	start := min(at+len(restOfLine(p.src, at))+1, len(p.src))
	start += span(p.src[start:], func(c byte) bool { return isBlank(c) || quoted && c == '>' })
	return text.NewSegment(start, start+len(bytes.TrimRight(restOfLine(p.src, start), " \t")))
}

// isQuoted reports whether a line is in a quotation.
func (l line) isQuoted() bool {
	for _, open := range l.pc.OpenedBlocks() {
		if _, ok := open.Node.(*ast.Blockquote); ok {
			return true
		}
	}
	return false
}
