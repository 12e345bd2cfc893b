package htmlreader

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// The largest spans of a cell.
const (
	maxColumnSpan = 100
	maxRowSpan    = 10_000
)

// table is an HTML table that is still open.
type table struct {
	rows     []doc.Row
	headRows int
	inHead   bool
	inRow    bool
	rowAlign doc.Align
	// The languages that the present row and its group give.
	rowLang, groupLang string
	// The looks of the open row and of the group of rows around it.
	rowLook, groupLook *doc.Look

	widths     []unit.Length
	grouped    int // how many of the last widths are a colgroup's, and yield to its cols
	groupWidth unit.Length

	attrs   attr.List
	columns []attr.List // those of the cells of the first row
}

func (t *table) startRow() {
	if t.inHead && t.headRows == len(t.rows) {
		t.headRows++
	}
	t.rows, t.inRow = append(t.rows, doc.Row{}), true
}

// openTableElement starts a table or one of its parts, which ends the parts that it cannot be in.
func (r *Reader) openTableElement(tag syntax.Tag) *tree.Frame {
	if tag.Name == "table" {
		f := r.Tree.Open(tag.Name, tag.Start, r.finishTable)
		f.Role = tree.Titled
		r.tables[f] = &table{attrs: tag.Attrs}
		return f
	}
	t := r.returnToTable()
	if t == nil {
		return r.Tree.OpenPlain(tag.Name, tag.Start)
	}
	switch tag.Name {
	case "td", "th":
		return r.openCell(tag, t)
	case "tr":
		t.inRow, t.rowAlign = false, shape.AlignOf(tag.Attrs)
		t.rowLang = r.Shape.LangOf(tag.Attrs)
		t.rowLook = shape.LookOf(tag.Attrs)
		r.Tree.Anchor(tag.Attrs)
	default:
		t.rowLang, t.groupLang = "", r.Shape.LangOf(tag.Attrs)
		t.inRow, t.inHead = false, tag.Name == "thead"
		t.rowLook, t.groupLook = nil, shape.LookOf(tag.Attrs)
	}
	return nil
}

// column notes the width that <col> or <colgroup> gives to the next columns.
func (r *Reader) column(tag syntax.Tag) {
	r.Tree.Anchor(tag.Attrs)
	t := r.openTable()
	if t == nil {
		return
	}
	width := shape.WidthOf(tag.Attrs)
	span := max(r.cellSpan(tag.Attrs.First("span"), maxColumnSpan), 1)
	if tag.Name == "colgroup" {
		t.grouped, t.groupWidth = span, width
	} else {
		t.widths, t.grouped = t.widths[:len(t.widths)-t.grouped], 0
	}
	t.widths = append(t.widths, slices.Repeat([]unit.Length{cmp.Or(width, t.groupWidth)}, span)...)
}

// openTable returns the innermost table, or nil.
func (r *Reader) openTable() *table {
	return r.tables[r.Tree.Enclosing(func(f *tree.Frame) bool { return r.tables[f] != nil })]
}

// returnToTable closes what is open within the innermost table, and returns that table or nil.
func (r *Reader) returnToTable() *table {
	f := r.Tree.Enclosing(func(f *tree.Frame) bool { return r.tables[f] != nil })
	if f == nil {
		return nil
	}
	r.Tree.CloseInside(f)
	return r.tables[f]
}

// tablePartEnds acts on the closing tag of a row or a group of rows.
func (r *Reader) tablePartEnds(name string) {
	if t := r.returnToTable(); t != nil {
		t.inRow, t.rowLang, t.rowLook = false, "", nil
		if name != "tr" {
			t.groupLang, t.groupLook = "", nil
		}
		t.inHead = t.inHead && name == "tr"
	}
}

func (r *Reader) openCell(tag syntax.Tag, t *table) *tree.Frame {
	if !t.inRow {
		t.startRow()
	}
	row := len(t.rows) - 1
	if row == 0 {
		t.columns = append(t.columns, tag.Attrs)
	}
	cell := doc.Cell{
		Node:    r.In.At(tag.Start),
		Header:  tag.Name == "th" || t.inHead,
		Scope:   scopeOf(tag.Attrs),
		Align:   cmp.Or(shape.AlignOf(tag.Attrs), t.rowAlign),
		ColSpan: r.cellSpan(tag.Attrs.First("colspan"), maxColumnSpan),
		RowSpan: r.cellSpan(tag.Attrs.First("rowspan"), maxRowSpan),
		Width:   shape.WidthOf(tag.Attrs),
		Look:    shape.LookOf(tag.Attrs).Within(t.rowLook.Within(t.groupLook)),
	}
	if tag.Attrs.Get("rowspan") == "0" { // to the end
		cell.RowSpan = maxRowSpan
	}
	f := r.Tree.Open(tag.Name, tag.Start, func(_ *tree.Frame, body []doc.Block) {
		cell.Body = body
		t.rows[row].Cells = append(t.rows[row].Cells, cell)
	})
	f.Mode |= tree.NoFigures
	f.Node.Lang = cmp.Or(t.rowLang, t.groupLang, f.Node.Lang)
	r.Tree.Anchor(tag.Attrs)
	return f
}

func scopeOf(attrs attr.List) doc.Scope {
	switch strings.ToLower(strings.TrimSpace(attrs.Get("scope"))) {
	case "col", "colgroup":
		return doc.ScopeColumn
	case "row", "rowgroup":
		return doc.ScopeRow
	}
	return doc.ScopeUnsaid
}

func (r *Reader) cellSpan(a attr.Attr, limit int) int {
	n, _ := strconv.Atoi(a.Value)
	if n > limit {
		r.Log.Add(diag.LimitReached.Warningf(r.In.Pos(a.Offset), "%s is cut to its limit of %d", a.Name, limit))
	}
	if n <= 1 {
		return 0
	}
	return min(n, limit)
}

// finishTable puts what stood outside any cell before the table, as a browser does.
func (r *Reader) finishTable(f *tree.Frame, stray []doc.Block) {
	r.Tree.Put(stray...)
	t := r.tables[f]
	delete(r.tables, f)
	if r.Profile.Features.Has(dialect.EditorHTML) && r.putEditorTable(t) {
		return
	}
	for i, row := range t.rows {
		rowsLeft := len(t.rows) - i
		for c := range row.Cells {
			row.Cells[c].RowSpan = min(row.Cells[c].RowSpan, rowsLeft)
		}
		// Without a thead, the header is the first rows that have nothing but header cells.
		if i == t.headRows && rowsLeft > 1 && isHeaderRow(row) {
			t.headRows++
		}
	}
	if len(t.rows) > 0 {
		table := &doc.Table{BlockNode: f.Node, Caption: f.Title, Rows: t.rows, HeadRows: t.headRows, Widths: t.widths}
		table.Width = shape.WidthOf(t.attrs)
		r.Shape.SizeTable(table, attr.List{t.attrs.First("class"), t.attrs.First("style")})
		r.Tree.Put(table)
	} else if f.Title != nil {
		r.Tree.Put(&doc.Paragraph{BlockNode: f.Node, Inlines: f.Title})
	}
}

func isHeaderRow(row doc.Row) bool {
	hasData := slices.ContainsFunc(row.Cells, func(c doc.Cell) bool { return !c.Header && len(c.Body) > 0 })
	return !hasData && slices.ContainsFunc(row.Cells, func(c doc.Cell) bool { return c.Header })
}
