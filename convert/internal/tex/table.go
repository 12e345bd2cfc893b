package tex

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func isTable(name string) bool { return dialect.Words("tabular tabularx tabulary tabbing").Has(name) }

func (r *Reader) table(name string, body input) {
	table := &doc.Table{BlockNode: r.Tree.BlockAt(body.offset)}
	separators := []string{`\=`, `\>`}
	var aligns []doc.Align
	if name != "tabbing" {
		if body.option(); name != "tabular" && name != "longtable" {
			body.argument() // the width
		}
		separators, aligns = []string{"&"}, alignments(body.argument())
	}
	for _, row := range withoutRepeats(body.withoutComments()).split(`\\`, `\tabularnewline`) {
		if strings.HasPrefix(row.text, "[") {
			row.option()
		}
		if _, after, killed := strings.Cut(row.text, `\kill`); killed {
			row.take(len(row.text) - len(after))
		}
		isRuled := strings.Contains(row.text, `\midrule`) || strings.Contains(row.text, `\hline`) && len(table.Rows) == 1
		cells := r.cells(row.split(separators...), aligns)
		if !slices.ContainsFunc(cells, func(c doc.Cell) bool { return len(c.Body) > 0 }) {
			continue
		}
		if isRuled && table.HeadRows == 0 {
			table.HeadRows = len(table.Rows)
		}
		table.Rows = append(table.Rows, doc.Row{Cells: cells})
	}
	for _, row := range table.Rows[:table.HeadRows] {
		for i := range row.Cells {
			row.Cells[i].Header = true
		}
	}
	if len(table.Rows) > 0 {
		r.Tree.Put(table)
	}
}

// withoutRepeats drops the header that a long table gives for its later pages.
func withoutRepeats(body input) *input {
	if first, rest, found := strings.Cut(body.text, `\endfirsthead`); found {
		if _, rows, found := strings.Cut(rest, `\endhead`); found {
			body.text = first + rows
		}
	}
	return &body
}

func (r *Reader) cells(parts []input, aligns []doc.Align) []doc.Cell {
	const widest = 100
	cells := make([]doc.Cell, len(parts))
	column := 0
	for i, in := range parts {
		cell := &cells[i]
		cell.Node = r.In.At(in.offset)
		if column < len(aligns) {
			cell.Align = aligns[column]
		}
		if _, after, spans := strings.Cut(in.text, `\multicolumn`); spans {
			arguments := input{text: after}
			count, _ := strconv.Atoi(arguments.key())
			cell.ColSpan = min(max(count, 1), widest)
			if own := alignments(arguments.argument()); len(own) > 0 {
				cell.Align = own[0]
			}
		}
		column += max(cell.ColSpan, 1)
		in.text = strings.TrimRight(in.text, "~ \n")
		cell.Body, _ = r.Tree.Capture(tree.TableCell|tree.NoFigures, func() { r.run(in) })
	}
	return cells
}

// alignments reads columns such as "l|r@{}p{3cm}".
func alignments(columns input) []doc.Align {
	var aligns []doc.Align
	for columns.text != "" {
		if _, isGroup := columns.group("{"); isGroup {
			continue
		}
		switch columns.take(1).text {
		case "*":
			const most = 100
			count, _ := strconv.Atoi(columns.key())
			repeated := columns.argument()
			if !strings.Contains(repeated.text, "*") {
				aligns = append(aligns, slices.Repeat(alignments(repeated), min(max(count, 0), most))...)
			}
		case "l", "p", "m", "b", "X", "L":
			aligns = append(aligns, doc.AlignLeft)
		case "c", "C":
			aligns = append(aligns, doc.AlignCenter)
		case "r", "R", "S":
			aligns = append(aligns, doc.AlignRight)
		}
	}
	return aligns
}
