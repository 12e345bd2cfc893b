package parse

import (
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// diagram reads amscd's commutative diagram, from after \begin{CD}. Objects and upright arrows
// take the even columns of a table, and level arrows the odd ones.
func (p *parser) diagram(begin token) *mlist.Table {
	defer p.leave(p.enter(begin))
	p.inDiagram = true
	table := &mlist.Table{Kind: mlist.Diagram, Stretch: 1.4}
	var row mlist.Row
	for {
		object, end := p.list(begin)
		if end.is('@') {
			arrow, upright := p.diagramArrow(end)
			if upright {
				object, arrow = append(object, arrow...), nil
			}
			row.Cells = append(row.Cells, object, arrow)
			continue
		}
		if len(object) > 0 {
			row.Cells = append(row.Cells, object)
		}
		if row.Cells != nil || table.Rows == nil {
			table.Rows, row = append(table.Rows, row), mlist.Row{}
		}
		if !endsRow(end) {
			p.closeEnvironment(begin, "CD", end)
			p.finishTable(begin, table, mlist.Center)
			return table
		}
	}
}

// diagramArrow reads what follows an @, such as >a>b> or VaVbV.
func (p *parser) diagramArrow(at token) (arrow mlist.List, upright bool) {
	const uprightSize = 2   // that of \Big
	const levelLength = 1.7 // in ems, without the arrow's own padding
	kind := p.rawNonSpace()
	label := func() mlist.List {
		p.unreadGroup(at, p.rawUntil(at, func(t token) bool { return same(t, kind) }))
		return p.argument(at)
	}
	beside := func(anchor mlist.Align) mlist.Node {
		body := append(mlist.List{mlist.ScriptStyle}, label()...)
		return p.atom(symbol.Ord, &mlist.Adjusted{NoWidth: true, Anchor: anchor, Body: body})
	}
	switch kind.char {
	case '.':
		return nil, false
	case '=':
		return p.add(nil, symbol.Rel, &mlist.Arrow{Rune: '=', Least: mlist.Length{Em: levelLength}}), false
	case '>', '<':
		level := &mlist.Arrow{Rune: '→', Above: label(), Below: label(), Least: mlist.Length{Em: levelLength}}
		if kind.is('<') {
			level.Rune = '←'
		}
		return p.add(nil, symbol.Rel, level), false
	case '|':
		return p.add(nil, symbol.Ord, mlist.Delimiter{Rune: '‖', Size: uprightSize}), true
	case 'V', 'A':
		shaft := mlist.Delimiter{Rune: '↓', Size: uprightSize}
		if kind.is('A') {
			shaft.Rune = '↑'
		}
		return mlist.List{beside(mlist.Right), p.atom(symbol.Ord, shaft), beside(mlist.Left)}, true
	}
	p.fail(at, "@ must start an arrow, such as @>>>, @VVV or @=")
	return nil, false
}
