package graph

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
)

// Table is a box with a title and compartments, such as a class or an entity.
type Table struct {
	Above    label.Text // over the title, such as «interface»
	Title    label.Text
	Sections [][]Row
	Ruled    bool // it has a hairline between rows
}

// Row is the cells of one line of a table.
type Row []label.Text

type setTable struct {
	geom.Size
	*Table
	above, title canvas.Block
	sections     [][][]canvas.Block
	columns      []float64
	head         float64 // the height of the title's compartment
}

// The spaces in a table, in ems.
const (
	tableMargin = 0.55
	columnGap   = 0.8
	sectionPad  = 0.22
)

func (t *setTable) rowPad() float64 {
	if t.Ruled {
		return 0.13
	}
	return 0.03
}

func rowHeight(row []canvas.Block) (height float64) {
	for _, cell := range row {
		height = max(height, cell.H)
	}
	return height
}

func (d *drawer) setTable(table *Table, font canvas.Font) *setTable {
	t := &setTable{Table: table, above: d.Set(table.Above, font, d.fit.Wrap)}
	for _, section := range table.Sections {
		var rows [][]canvas.Block
		for _, row := range section {
			limit := 1.9 * d.fit.Wrap
			if len(row) > 1 {
				limit = 1.1 * d.fit.Wrap
			}
			cells := make([]canvas.Block, len(row))
			for i, text := range row {
				if cells[i] = d.Set(text, font, limit); i == len(t.columns) {
					t.columns = append(t.columns, 0)
				}
				t.columns[i] = max(t.columns[i], cells[i].W)
			}
			rows, t.H = append(rows, cells), t.H+rowHeight(cells)+2*t.rowPad()*d.Em
		}
		if len(rows) > 0 {
			t.sections, t.H = append(t.sections, rows), t.H+2*sectionPad*d.Em
		}
	}
	for i, width := range t.columns {
		if width > 0 {
			t.columns[i] += columnGap * d.Em
		}
		t.W += t.columns[i]
	}
	t.W -= columnGap * d.Em
	font.Bold = true
	t.title = d.Set(table.Title, font, max(t.W, d.fit.Wrap))
	t.head = t.above.H + t.title.H + 0.8*d.Em
	t.W, t.H = max(t.W, t.title.W, t.above.W, 3*d.Em)+2*tableMargin*d.Em, t.H+t.head
	return t
}

// paintTable fills the title's compartment, and the others too if the author chose the fill.
func (d *drawer) paintTable(t *setTable, box geom.Rect, look css.Look, fillAll bool, ground draw.Color) {
	head := box
	if len(t.sections) > 0 {
		head.Bottom = box.Top + t.head
	}
	headInk := canvas.Ink{Author: look.Text, Ground: look.Fill.Over(ground)}
	bodyInk := headInk
	if !fillAll {
		bodyInk.Ground = css.White()
	}
	d.Fill(canvas.Boxes, geom.Box(box, 0), bodyInk.Ground)
	d.Fill(canvas.Boxes, geom.Box(head, 0), headInk.Ground)
	d.WriteCentred(t.above, head.Centre().Minus(geom.Pt(0, t.title.H/2)), headInk)
	d.WriteCentred(t.title, head.Centre().Plus(geom.Pt(0, t.above.H/2)), headInk)
	border := look
	border.Fill = css.Ink{}
	rule := func(y float64) geom.Path { return geom.Lines(geom.Pt(box.Left, y), geom.Pt(box.Right, y)) }
	y := head.Bottom
	for _, section := range t.sections {
		d.Paint(canvas.Boxes, rule(y), css.Look{Stroke: look.Stroke})
		y += sectionPad * d.Em
		for i, row := range section {
			if t.Ruled && i > 0 {
				d.Stroke(canvas.Boxes, rule(y), css.Mix(bodyInk.Ground, look.Stroke.Color, 0.22), 0.6)
			}
			x := box.Left + tableMargin*d.Em
			for j, cell := range row {
				d.Write(cell, geom.Pt(x, y+t.rowPad()*d.Em), canvas.Left, bodyInk)
				x += t.columns[j]
			}
			y += rowHeight(row) + 2*t.rowPad()*d.Em
		}
		y += sectionPad * d.Em
	}
	d.Paint(canvas.Boxes, geom.Box(box, 0), border)
}
