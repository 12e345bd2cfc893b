package convert

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// The largest spans of a cell.
const (
	maxColumnSpan = 100
	maxRowSpan    = 10_000
)

// tableState is an HTML table that is still open.
type tableState struct {
	rows     []doc.Row
	headRows int
	inHead   bool
	inRow    bool
	rowAlign doc.Align
}

func (t *tableState) startRow() {
	if t.inHead && t.headRows == len(t.rows) {
		t.headRows++
	}
	t.rows, t.inRow = append(t.rows, doc.Row{}), true
}

// openTableElement starts a table or one of its parts, which ends the parts that it cannot be in.
func (b *builder) openTableElement(tag syntax.Tag) *frame {
	if tag.Name == "table" {
		f := b.open(tag.Name, tag.Start, b.finishTable)
		f.role, f.table = titledRole, &tableState{}
		return f
	}
	depth := b.enclosing(func(f *frame) bool { return f.table != nil })
	if depth < 0 {
		return b.open(tag.Name, tag.Start, b.unwrap)
	}
	b.closeTo(depth + 1)
	t := b.top().table
	switch tag.Name {
	case "td", "th":
		return b.openCell(tag, t)
	case "tr":
		t.inRow, t.rowAlign = false, alignOf(tag.Attrs)
		b.anchor(tag.Attrs)
	default:
		t.inRow, t.inHead = false, tag.Name == "thead"
	}
	return nil
}

// tablePartEnds acts on the closing tag of a row or a group of rows.
func (b *builder) tablePartEnds(name string) {
	if depth := b.enclosing(func(f *frame) bool { return f.table != nil }); depth >= 0 {
		b.closeTo(depth + 1)
		t := b.top().table
		t.inRow, t.inHead = false, t.inHead && name == "tr"
	}
}

func (b *builder) openCell(tag syntax.Tag, t *tableState) *frame {
	if !t.inRow {
		t.startRow()
	}
	row := len(t.rows) - 1
	cell := doc.Cell{
		Node: b.at(tag.Start), Header: tag.Name == "th" || t.inHead, Align: cmp.Or(alignOf(tag.Attrs), t.rowAlign),
		ColSpan: b.cellSpan(tag.Attrs.First("colspan"), maxColumnSpan), RowSpan: b.cellSpan(tag.Attrs.First("rowspan"), maxRowSpan),
	}
	if tag.Attrs.Get("rowspan") == "0" { // to the end
		cell.RowSpan = maxRowSpan
	}
	f := b.open(tag.Name, tag.Start, func(_ *frame, body []doc.Block) {
		cell.Body = body
		t.rows[row].Cells = append(t.rows[row].Cells, cell)
	})
	f.mode |= noFigures
	b.anchor(tag.Attrs)
	return f
}

func (b *builder) cellSpan(a attr.Attr, limit int) int {
	n, _ := strconv.Atoi(a.Value)
	if n > limit {
		b.report(diag.LimitReached.Warningf(b.pos(a.Offset), "%s is cut to its limit of %d", a.Name, limit))
	}
	if n <= 1 {
		return 0
	}
	return min(n, limit)
}

// finishTable puts what stood outside any cell before the table, as a browser does.
func (b *builder) finishTable(f *frame, stray []doc.Block) {
	for _, block := range stray {
		b.put(block)
	}
	t := f.table
	for r, row := range t.rows {
		for c := range row.Cells {
			row.Cells[c].RowSpan = min(row.Cells[c].RowSpan, len(t.rows)-r)
		}
		// Without a thead, the header is the first rows that have nothing but header cells.
		if r == t.headRows && r < len(t.rows)-1 && !slices.ContainsFunc(row.Cells, func(c doc.Cell) bool { return !c.Header && len(c.Body) > 0 }) &&
			slices.ContainsFunc(row.Cells, func(c doc.Cell) bool { return c.Header }) {
			t.headRows++
		}
	}
	if len(t.rows) > 0 {
		b.put(&doc.Table{BlockNode: f.node, Caption: f.title, Rows: t.rows, HeadRows: t.headRows})
	} else if f.title != nil {
		b.put(&doc.Paragraph{BlockNode: f.node, Inlines: f.title})
	}
}
