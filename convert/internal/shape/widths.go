package shape

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// FullWidth is the class of a table as wide as its line.
const FullWidth = "full-width"

// WidthOf returns the width of a column or a cell. One that cannot be read counts as none, as it
// does in a browser.
func WidthOf(attrs attr.List) unit.Length {
	text := cmp.Or(attrs.Style("width"), attrs.Get("width"))
	if text == "" {
		return unit.Length{}
	}
	width, _ := ParseLength(text)
	return width
}

// SizeTable applies the attributes that give the width of a table and those of its columns.
func (m *Maker) SizeTable(table *doc.Table, attrs attr.List) {
	table.Width = cmp.Or(m.lengthOf(attrs, "width"), table.Width)
	if attrs.HasClass(FullWidth, "fullwidth", "w-full", "w-100") {
		table.Width = unit.Length{Share: 1}
	}
	table.Snug = table.Snug || cmp.Or(attrs.Style("width"), attrs.Get("width")) == "auto"

	a := attrs.First("widths", "tbl-colwidths")
	if a.Value == "" || dialect.Words("true grid").Has(a.Value) {
		return
	}
	if a.Value == "auto" || a.Value == "false" {
		table.Widths = nil
		return
	}
	widths, ok := parseWidths(a.Value)
	if !ok {
		const text = `%s is %q, but must be a width for each column, such as "20 80" or "3cm auto"`
		m.log.Add(diag.BadAttribute.Warningf(m.in.Pos(a.Offset), text, a.Name, a.Value))
		return
	}
	table.Widths = widths
	if a.Name == "widths" || len(widths) >= columnsOf(table) && sumOfShares(widths) > 1 {
		scaleBareNumbers(table, a.Value)
	}
}

// SizeTablesIn makes a div's attributes give widths to the tables directly in it.
func (m *Maker) SizeTablesIn(f *tree.Frame, attrs attr.List) {
	asked := attr.List{attrs.First("widths", "tbl-colwidths")}
	if attrs.HasClass(FullWidth) {
		asked = append(asked, attr.Attr{Name: "class", Value: FullWidth})
	} else if asked[0].Value == "" {
		return
	}
	finish := f.Finish
	f.Finish = func(f *tree.Frame, body []doc.Block) {
		for _, block := range body {
			if table, ok := block.(*doc.Table); ok {
				m.SizeTable(table, asked)
			}
		}
		finish(f, body)
	}
}

func widthWords(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("[], \t", r) })
}

// parseWidths takes a bare number for a percentage.
func parseWidths(text string) (widths []unit.Length, ok bool) {
	for _, word := range widthWords(text) {
		if word == "auto" || word == "*" {
			word = "0"
		}
		if isNumber(word) {
			word += "%"
		}
		width, err := ParseLength(word)
		if err != nil {
			return nil, false
		}
		widths = append(widths, width)
	}
	return widths, true
}

func isNumber(word string) bool {
	_, err := strconv.ParseFloat(word, 64)
	return err == nil
}

// scaleBareNumbers takes them as proportions, if every column has one.
func scaleBareNumbers(table *doc.Table, text string) {
	hasUnit := slices.ContainsFunc(widthWords(text), func(word string) bool { return !isNumber(word) })
	sum := sumOfShares(table.Widths)
	if hasUnit || sum == 0 || len(table.Widths) < columnsOf(table) {
		return
	}
	for i := range table.Widths {
		table.Widths[i].Share /= sum
	}
}

func sumOfShares(widths []unit.Length) (sum float64) {
	for _, width := range widths {
		sum += width.Share
	}
	return sum
}

func columnsOf(table *doc.Table) (columns int) {
	if len(table.Rows) == 0 {
		return 0
	}
	for _, cell := range table.Rows[0].Cells {
		columns += max(cell.ColSpan, 1)
	}
	return columns
}

// InProportion returns widths that share a table as some lengths share their sum.
func InProportion(lengths []int) []unit.Length {
	sum := 0
	for _, length := range lengths {
		sum += length
	}
	var widths []unit.Length
	for _, length := range lengths {
		widths = append(widths, unit.Length{Share: float64(length) / float64(sum)})
	}
	return widths
}
