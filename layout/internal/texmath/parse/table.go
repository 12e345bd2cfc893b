package parse

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// A table's work is its rows times its columns, which the size of its source does not bound.
const (
	maxColumns = 100
	maxCells   = 100_000
)

// body reads a whole formula. With \\ or & it is taken for the inside of gathered or aligned.
func (p *parser) body() mlist.List {
	table := &mlist.Table{Kind: mlist.Gathered, Stretch: 1}
	if end := p.rows(token{}, table, nil); end.kind != endOfInput {
		p.unexpected(token{}, end)
	}
	if len(table.Rows) == 1 && len(table.Rows[0].Cells) == 1 && table.Rows[0].Text == nil {
		return p.withDisplay(table.Rows[0].Cells[0])
	}
	p.mergeNumbers()
	for _, row := range table.Rows {
		if len(row.Cells) > 1 {
			table.Kind = mlist.Aligned
		}
	}
	p.finishTable(token{}, table, mlist.Center)
	return p.add(nil, symbol.Ord, table)
}

// withDisplay moves whatever follows a display environment, such as a full stop, into its last row.
func (p *parser) withDisplay(body mlist.List) mlist.List {
	if p.display == nil {
		return body
	}
	if len(body) == 0 || body[:1].Only() != p.display {
		p.mergeNumbers()
		return body
	}
	cells := p.display.Rows[len(p.display.Rows)-1].Cells
	cells[len(cells)-1] = append(cells[len(cells)-1], body[1:]...)
	return body[:1]
}

// mergeNumbers leaves one number, for a display environment that proved to be part of something larger.
func (p *parser) mergeNumbers() {
	var merged mlist.Number
	for _, n := range p.formula.Numbers {
		if n.Label != "" && merged.Label != "" || n.Tag != "" && merged.Tag != "" {
			p.fail(token{}, "an environment with labelled or tagged rows must be the whole formula")
		}
		merged = mlist.Number{
			Label:    merged.Label + n.Label,
			Tag:      merged.Tag + n.Tag,
			BareTag:  merged.BareTag || n.BareTag,
			Numbered: merged.Numbered || n.Numbered,
		}
	}
	p.formula.Numbers = []mlist.Number{merged}
}

// userEnvironment expands \begin or \end if \newenvironment defined the name that follows.
func (p *parser) userEnvironment(t token) bool {
	if !t.isCommand("begin") && !t.isCommand("end") {
		return false
	}
	name := p.rawArgument(t)
	if p.expand(token{kind: command, name: t.name + " " + p.spell(name), offset: t.offset}) {
		return true
	}
	p.unreadGroup(t, name)
	return false
}

// environment reads from after \begin to the end of the matching \end.
func (p *parser) environment(list mlist.List, begin token) mlist.List {
	name := p.word(begin)
	base, starred := strings.CutSuffix(name, "*")
	if base == "equation" || base == "displaymath" || base == "math" || base == "subequations" {
		p.number().Numbered = name == "equation" && !p.noNumber
		body, end := p.lines(begin)
		p.closeEnvironment(begin, name, end)
		return append(list, body...)
	}
	if name == "CD" {
		return p.add(list, symbol.Ord, p.diagram(begin))
	}
	table := &mlist.Table{Style: mlist.TextStyle, Stretch: 1}
	fence, align := p.tableHead(begin, base, starred, table)
	var startRow func()
	switch base {
	case "align", "flalign", "alignat", "gather", "eqnarray":
		if !p.started && p.display == nil && p.depth <= 2 {
			p.display = table
			startRow = func() {
				if len(table.Rows) > 0 {
					p.formula.Numbers = append(p.formula.Numbers, mlist.Number{})
				}
				p.number().Numbered = !starred
			}
			break
		}
		fallthrough
	case "multline":
		p.number().Numbered = p.number().Numbered || !starred && !p.noNumber
	}
	p.closeEnvironment(begin, name, p.rows(begin, table, startRow))
	if startRow != nil && len(p.formula.Numbers) > len(table.Rows) {
		p.formula.Numbers = p.formula.Numbers[:len(table.Rows)]
	}
	p.finishTable(begin, table, align)
	if fence.Left == 0 && fence.Right == 0 {
		return p.add(list, symbol.Ord, table)
	}
	fence.Body = p.add(nil, symbol.Ord, table)
	return p.add(list, symbol.Inner, &fence)
}

func (p *parser) closeEnvironment(begin token, name string, end token) {
	switch {
	case end.kind == endOfInput:
		p.fail(begin, `\begin{%s} has no \end`, name)
	case !end.isCommand("end"):
		p.unexpected(begin, end)
	}
	if closed := p.word(end); closed != name {
		p.fail(end, `\end{%s} does not match \begin{%s}`, closed, name)
	}
}

// tableHead sets a table up by its environment's name and arguments. It returns the delimiters
// around it and the alignment of the columns that it does not describe.
func (p *parser) tableHead(begin token, name string, starred bool, table *mlist.Table) (fence mlist.Fenced, align mlist.Align) {
	if shape, ok := strings.CutSuffix(name, "matrix"); ok {
		table.Kind, table.Stretch = mlist.Matrix, p.arrayStretch(begin)
		if shape, ok = strings.CutSuffix(shape, "small"); ok {
			table.Kind, table.Style = mlist.SmallMatrix, mlist.ScriptStyle
		}
		if i := strings.Index("pbBvV", shape); len(shape) == 1 && i >= 0 {
			fence.Left, fence.Right = []rune("([{|‖")[i], []rune(")]}|‖")[i]
		} else if shape != "" {
			p.fail(begin, "unknown environment %s", name)
		}
		if starred {
			align, _ = alignment(p.spell(p.rawOptional()))
		}
		return fence, align
	}
	switch name {
	case "array", "darray", "subarray":
		table.Anchor, table.Stretch = p.anchor(), p.arrayStretch(begin)
		p.columns(begin, table, p.rawArgument(begin))
		switch name {
		case "darray":
			table.Style = mlist.DisplayStyle
		case "subarray":
			table.Kind, table.Style = mlist.Substack, mlist.ScriptStyle
		}
	case "cases", "dcases", "rcases", "drcases":
		table.Kind, table.Stretch, align = mlist.Cases, 1.2, mlist.Left
		if name[0] == 'd' {
			table.Style = mlist.DisplayStyle
		}
		if fence.Left = '{'; strings.HasSuffix(name, "rcases") {
			fence.Left, fence.Right = 0, '}'
		}
	case "aligned", "split", "align", "flalign":
		*table = mlist.Table{Kind: mlist.Aligned, Stretch: 1, Anchor: p.anchor()}
	case "alignedat", "alignat":
		*table = mlist.Table{Kind: mlist.AlignedAt, Stretch: 1, Anchor: p.anchor()}
		p.rawArgument(begin) // the number of columns, which the rows show anyway
	case "gathered", "gather":
		*table = mlist.Table{Kind: mlist.Gathered, Stretch: 1, Anchor: p.anchor()}
	case "multline", "multlined":
		*table = mlist.Table{Kind: mlist.Multline, Stretch: 1, Anchor: p.anchor()}
	case "eqnarray":
		columns := []mlist.Column{{Align: mlist.Right}, {}, {Align: mlist.Left}}
		*table = mlist.Table{Kind: mlist.EqnArray, Stretch: 1, Columns: columns}
	default:
		p.fail(begin, "unknown environment %s", name)
	}
	return fence, align
}

func alignment(letter string) (mlist.Align, bool) {
	switch letter {
	case "l":
		return mlist.Left, true
	case "r":
		return mlist.Right, true
	}
	return mlist.Center, letter == "c"
}

// anchor reads [t], [b] or [c]. Any other bracket starts the first row.
func (p *parser) anchor() mlist.Anchor {
	first, letter, last := p.rawNonSpace(), p.raw(), p.raw()
	if i := strings.IndexRune("ctb", letter.char); first.is('[') && i >= 0 && last.is(']') {
		return mlist.Anchor(i)
	}
	p.unread(first, letter, last)
	return mlist.Middle
}

func (p *parser) arrayStretch(at token) float64 {
	const largest = 100
	stretch, err := strconv.ParseFloat(p.spell([]token{{kind: command, name: "arraystretch", offset: at.offset}}), 64)
	if err != nil || !(stretch >= 0 && stretch <= largest) {
		p.fail(at, `\arraystretch must be a number from 0 to %d`, largest)
	}
	return stretch
}

// columns reads an array's preamble, such as "r|cl".
func (p *parser) columns(begin token, table *mlist.Table, preamble []token) {
	p.unread(token{})
	p.unread(preamble...)
	for t := p.next(); t.kind != endOfInput; t = p.next() {
		align, isColumn := alignment(string(t.char))
		switch {
		case t.is('p'), t.is('m'), t.is('b'):
			p.rawArgument(t)
			align = mlist.Left
			fallthrough
		case isColumn:
			table.Columns = append(table.Columns, mlist.Column{Align: align, Before: table.Right})
			table.Right = mlist.Separator{}
		case t.is('|'):
			table.Right.Lines = append(table.Right.Lines, mlist.Solid)
		case t.is(':'):
			table.Right.Lines = append(table.Right.Lines, mlist.Dashed)
		case t.is('@'):
			between := p.argument(t)
			if strings.TrimSpace(plainText(between)) != "" {
				p.fail(t, "@{} in an array's columns can hold only space")
			}
			table.Right.Tight = len(between) == 0
		case t.is('*'):
			n, err := strconv.Atoi(p.word(t))
			if err != nil || n > maxColumns {
				p.fail(t, "* needs a number of columns up to %d", maxColumns)
			}
			repeated := p.rawArgument(t)
			for range n {
				p.spend(begin, len(repeated))
				p.unread(repeated...)
			}
		default:
			p.fail(t, "%s is not a column: use l, c, r, | or :", t)
		}
	}
}

// rows reads a table's rows, calling startRow, if it is not nil, before each. It returns the
// token after them.
func (p *parser) rows(opener token, table *mlist.Table, startRow func()) token {
	for {
		if startRow != nil {
			startRow()
		}
		row := p.rowHead()
		var end token
		for more := true; more; more = end.is('&') {
			var cell mlist.List
			cell, end = p.list(opener)
			row.Cells = append(row.Cells, cell)
		}
		if endsRow(end) {
			row.Skip = p.rowSkip(end)
			table.Rows = append(table.Rows, row)
			continue
		}
		named := startRow != nil && p.number().Label+p.number().Tag != ""
		if len(table.Rows) > 0 && len(row.Cells) == 1 && len(row.Cells[0]) == 0 && row.Text == nil && !named {
			table.Bottom = row.Top
		} else {
			table.Rows = append(table.Rows, row)
		}
		return end
	}
}

// rowHead reads the rules and the text that stand above a row.
func (p *parser) rowHead() (row mlist.Row) {
	for {
		switch t := p.next(); t.name {
		case "hline", "toprule", "midrule", "bottomrule":
			row.Top = append(row.Top, mlist.Solid)
		case "hdashline":
			row.Top = append(row.Top, mlist.Dashed)
		case "intertext", "shortintertext":
			row.Text = append(row.Text, p.textArgument(t, mlist.Text{})...)
		default:
			p.unread(t)
			return row
		}
	}
}

// rowSkip reads the length in \\[2pt]. As in amsmath, a bracket after a space starts the next row.
func (p *parser) rowSkip(end token) mlist.Length {
	t := p.raw()
	if t.is('*') {
		t = p.raw()
	}
	after := p.raw()
	p.unread(t, after)
	if !t.is('[') || !isDigit(after.char) && !after.is('-') && !after.is('.') {
		return mlist.Length{}
	}
	return p.parseLength(end, p.spell(p.rawOptional()))
}

// finishTable describes the columns that the rows turned out to have.
func (p *parser) finishTable(at token, table *mlist.Table, align mlist.Align) {
	paired := table.Kind == mlist.Aligned || table.Kind == mlist.AlignedAt
	for _, row := range table.Rows {
		for i := len(table.Columns); i < len(row.Cells); i++ {
			if paired {
				align = [...]mlist.Align{mlist.Right, mlist.Left}[i%2]
			}
			table.Columns = append(table.Columns, mlist.Column{Align: align, Before: table.Right})
			table.Right = mlist.Separator{}
		}
	}
	if p.cells += len(table.Rows) * len(table.Columns); len(table.Columns) > maxColumns || p.cells > maxCells {
		p.fail(at, "a formula's tables may have at most %d columns and %d cells", maxColumns, maxCells)
	}
}
