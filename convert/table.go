package convert

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func (w *walker) table(n *syntax.Table) {
	if n.Drawing != nil && n.Drawing.Faulty != nil {
		w.faultyTable(n)
		return
	}
	table := &doc.Table{BlockNode: w.Tree.BlockAt(n.Pos())}
	if n.Drawing != nil {
		table.Rows, table.HeadRows = w.drawnTable(n.Drawing, n.Pos()), n.Drawing.HeadRows
	} else {
		w.pipeRows(table, n)
	}
	w.widthsFromMatter(table)
	if caption := n.Caption(); caption != nil {
		var attrs attr.List
		table.Caption, attrs = w.Tree.Phrase(func() { w.leaf(caption) })
		w.Shape.Decorate(table, attrs)
		takeID(table)
		if span, ok := caption.LastChild().(*syntax.Span); ok && span.Attrs.Has("short-caption") {
			table.ShortCaption = w.Shape.Phrase(span.Attrs.First("short-caption"))
		}
	}
	w.Tree.Put(table)
}

// widthsFromMatter applies the tbl-colwidths that a page gives to all its tables.
func (w *walker) widthsFromMatter(table *doc.Table) {
	var widths []string
	for _, value := range cmp.Or(w.FrontMatter.Get("tbl-colwidths"), w.Options.Cascade.Get("tbl-colwidths")).Each() {
		widths = append(widths, value.String())
	}
	if widths != nil && w.Profile.Features.Has(dialect.Cells) {
		w.Shape.SizeTable(table, attr.List{{Name: "tbl-colwidths", Value: strings.Join(widths, ",")}})
	}
}

// takeID gives a table the ID of an empty span at the end of its caption: []{#tbl:id}.
func takeID(table *doc.Table) {
	last := len(table.Caption) - 1
	if last < 0 || table.ID != "" {
		return
	}
	if anchor, ok := table.Caption[last].(*doc.Anchor); ok && strings.HasPrefix(anchor.ID, "tbl:") {
		table.ID, table.Caption = anchor.ID, table.Caption[:last]
	}
}

func (w *walker) pipeRows(table *doc.Table, n *syntax.Table) {
	table.Widths = shape.InProportion(n.Dashes)
	table.HeadRows, table.Rows = 1, make([]doc.Row, len(n.Widths))
	next := n.FirstChild()
	for r, width := range n.Widths {
		cells := make([]doc.Cell, width)
		for c := range cells {
			cell := next.(*syntax.Cell)
			cells[c] = doc.Cell{Node: w.In.At(cell.Pos()), Header: r == 0, Align: n.Aligns[c]}
			cells[c].Body, _ = w.Tree.Capture(tree.TableCell|tree.NoFigures, func() { w.leaf(cell) })
			next = cell.NextSibling()
		}
		table.Rows[r].Cells = cells
	}
	// A pipe table must have a header, so an empty one is how authors ask for none.
	if len(table.Rows) > 1 && isEmptyRow(table.Rows[0]) {
		table.Rows, table.HeadRows = table.Rows[1:], 0
	}
}

func isEmptyRow(row doc.Row) bool {
	for _, cell := range row.Cells {
		if len(cell.Body) > 0 {
			return false
		}
	}
	return true
}

// drawnTable returns the rows of a simple, multiline or grid table.
func (w *walker) drawnTable(d *syntax.Drawing, offset int) []doc.Row {
	rows := make([]doc.Row, len(d.Rows))
	for r, drawn := range d.Rows {
		for _, c := range drawn {
			cell := doc.Cell{Node: w.In.At(offset), Header: r < d.HeadRows, Align: c.Align}
			cell.RowSpan, cell.ColSpan = c.RowSpan, c.ColSpan
			if len(c.Lines) > 0 {
				source := w.In.Lines(c.Lines)
				cell.Pos = source.Pos(0)
				cell.Body, _ = w.Tree.Capture(tree.NoFigures, func() {
					if w.Tree.TooDeep(offset) {
						w.Line.Write(string(source.Bytes), offset)
						return
					}
					parsed := w.parser.ParseCell(d, source.Bytes)
					w.enter(source, parsed, func() { w.children(parsed.Root) })
				})
			}
			rows[r].Cells = append(rows[r].Cells, cell)
		}
	}
	return rows
}

// faultyTable prints a grid as it is drawn, which reads better than its lines run together.
func (w *walker) faultyTable(n *syntax.Table) {
	const text = "a grid table is printed as it is drawn, since its borders do not line up"
	w.Log.Once(diag.RawMarkup.Warningf(w.In.Pos(n.Pos()), text).WithHint(`put each "|" under a "+"`))
	drawn := w.In.Lines(n.Drawing.Faulty).Bytes
	w.Tree.Put(&doc.Code{BlockNode: w.Tree.BlockAt(n.Pos()), Text: strings.TrimSuffix(string(drawn), "\n")})
	if caption := n.Caption(); caption != nil {
		w.leaf(caption)
	}
}
