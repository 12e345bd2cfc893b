package directive

import (
	"cmp"
	"encoding/csv"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// table adds a table with the argument as its caption.
func (r *Reader) table(u *use) {
	node := r.Tree.BlockAt(u.offset)
	node.ID = u.label()
	caption := r.phrase(u.Argument)
	content, _ := r.Tree.Capture(tree.NoFigures, u.children)
	switch u.Does {
	case dialect.CSVTable:
		content = r.csvTable(u)
	case dialect.ListTable:
		if rows := listRows(content); rows != nil {
			content = []doc.Block{withHeaders(rows, u, 0)}
		} else {
			const text = "a table's content is not a list with a list of cells in each item, so it is printed as it is"
			r.Log.Add(diag.RawMarkup.Warningf(node.Pos, text))
		}
	}
	i := slices.IndexFunc(content, func(b doc.Block) bool { _, isTable := b.(*doc.Table); return isTable })
	if i < 0 {
		r.anchor(node.ID, u.offset)
		r.paragraph(caption)
	} else {
		table := content[i].(*doc.Table)
		table.BlockNode = node
		r.Shape.SizeTable(table, attr.List{u.Options.First("width"), u.Options.First("widths")})
		if caption != nil {
			table.Caption = caption
		}
	}
	r.Tree.Put(content...)
}

// itemsOf returns the items of blocks that are all lists, or nil. A comment may part a list in two.
func itemsOf(blocks []doc.Block) (items []*doc.Item) {
	for _, block := range blocks {
		list, ok := block.(*doc.Env)
		if !ok || !shape.IsListName(list.Name) {
			return nil
		}
		for _, item := range list.Body {
			items = append(items, item.(*doc.Item))
		}
	}
	return items
}

func listRows(content []doc.Block) (rows []doc.Row) {
	for _, item := range itemsOf(content) {
		var row doc.Row
		for _, cell := range itemsOf(item.Body) {
			row.Cells = append(row.Cells, doc.Cell{Node: cell.Node, Body: cell.Body})
		}
		if row.Cells == nil {
			return nil
		}
		rows = append(rows, row)
	}
	return rows
}

// withHeaders makes a table of rows, of which the first few are headers whatever the options say.
func withHeaders(rows []doc.Row, u *use, given int) *doc.Table {
	count, _ := strconv.Atoi(u.Options.Get("header-rows"))
	stubs, _ := strconv.Atoi(u.Options.Get("stub-columns"))
	table := &doc.Table{Rows: rows, HeadRows: min(given+min(max(count, 0), len(rows)), len(rows))}
	for i, row := range rows {
		for j := range row.Cells {
			row.Cells[j].Header = i < table.HeadRows || j < stubs
		}
	}
	return table
}

func (r *Reader) csvTable(u *use) []doc.Block {
	header := u.Options.First("header")
	rows := r.csvRows(header.Value, ",", header.Offset)
	given, delimiter := len(rows), cmp.Or(u.Options.Get("delim"), ",")
	rows = append(rows, r.csvRows(r.content(u), delimiter, r.contentOffset(u))...)
	if name := u.Options.Get("file", "url"); name != "" {
		r.Includes.Select(r.In.Pos(u.offset), name, nil, true, func(s include.Selection) {
			rows = append(rows, r.csvRows(s.Code(), delimiter, u.offset)...)
		})
	}
	if rows == nil {
		return nil
	}
	return []doc.Block{withHeaders(rows, u, given)}
}

func (r *Reader) csvRows(text, delimiter string, offset int) (rows []doc.Row) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.FieldsPerRecord, reader.LazyQuotes = -1, true
	reader.Comma, _ = utf8.DecodeRuneInString(strings.NewReplacer("tab", "\t", "space", " ").Replace(delimiter))
	reader.TrimLeadingSpace = reader.Comma != '\t'
	records, err := reader.ReadAll()
	if err != nil {
		r.Log.Add(diag.BadData.Warningf(r.In.Pos(offset), "a table's values cannot be told apart: %v", err))
		records = [][]string{{text}}
	}
	for _, record := range records {
		var row doc.Row
		for _, value := range record {
			cell := doc.Cell{Node: r.In.At(offset)}
			cell.Body, _ = r.Tree.Capture(tree.NoFigures, func() { r.Shape.Markdown(value, offset) })
			row.Cells = append(row.Cells, cell)
		}
		rows = append(rows, row)
	}
	return rows
}
