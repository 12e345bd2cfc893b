package flow

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
)

// partingPenalty is for a page break between a box that stands alone and what it was meant to be beside.
const partingPenalty = 2000

// wrapAll sets anew the nodes that have boxes at their sides. The first of a stretch gets the row
// that holds all of it, and the others keep only their rows below that.
func (s *Setter) wrapAll(nodes []*Node, set [][]Row, width unit.Pt) {
	for i := 0; i < len(nodes) && s.Context.Err() == nil; {
		if len(nodes[i].Besides) == 0 {
			i++
			continue
		}
		i += s.wrapFrom(nodes[i:], set[i:], width)
	}
}

// wrapFrom sets the boxes of the first node with what flows around them, and returns how many nodes
// it has dealt with.
func (s *Setter) wrapFrom(nodes []*Node, set [][]Row, width unit.Pt) int {
	var rows []Row
	var w *wrap
	besides := nodes[0].Besides
	for _, b := range besides {
		if w == nil || !w.place(b, 0, false) {
			if w != nil {
				rows = append(rows, w.finish())
			}
			w = &wrap{s: s, width: width, first: b}
			w.place(b, 0, len(besides) == 1)
		}
	}
	count := 0
	if w.boxes <= mostBesides {
		count = w.flowAll(nodes, set)
	}
	rows = append(rows, w.finish())
	rows[0].Gap = nodes[0].Gap
	if count == 0 && rows[0].Frame == nil {
		rows[0].Glue.Width = max(rows[0].Glue.Width, w.first.Sep/2)
	}

	// What follows keeps its distance from the text, and a little from the box.
	if count == 0 || len(set[count-1]) == 0 && count < len(set) && len(set[count]) > 0 {
		set[count] = slices.Clone(set[count]) // its node may keep them
		next := &set[count][0]
		if count == 0 {
			next.Gap = Gap{Penalty: partingPenalty}
		}
		if under := max(w.bottom-w.y, 0); under > 0 && !closesFrame(nodes[count]) {
			next.Glue.Width = max(next.Glue.Width-under, min(next.Glue.Width, 2*w.first.Sep), w.first.Sep)
			next.Glue.Shrink = min(next.Glue.Shrink, next.Glue.Width/2)
		}
	}
	set[0] = append(rows, set[0]...)
	return max(count, 1)
}

// flowAll sets nodes beside the boxes until one lies below them or must, and returns how many it set.
func (w *wrap) flowAll(nodes []*Node, set [][]Row) (count int) {
	for count < len(nodes) {
		n, y := nodes[count], unit.Pt(0)
		if count > 0 {
			y = w.y + n.Glue.Width
			if y >= w.clearance() || w.y >= w.bottom && !isText(n) || !w.mayGoOn(nodes[count:], y) {
				return count
			}
		}
		trial := *w // what it appends to the row is forgotten if the node does not fit
		for _, b := range n.Besides {
			if count > 0 && !trial.place(b, y, false) {
				return count
			}
		}
		taken := 1
		switch {
		case n.Frame != w.first.Frame:
			if taken = w.framed(nodes[count:]); !trial.flowFramed(nodes[count:count+taken], y) {
				return count
			}
			clear(set[count : count+taken])
		case trial.admits(n, y):
			set[count] = trial.flow(n, y)
		default:
			return count
		}
		*w = trial
		if count += taken; len(set[count-1]) > 0 {
			break
		}
	}
	return count
}

func isText(n *Node) bool {
	_, ok := n.Content.(*Text)
	return ok
}

func closesFrame(n *Node) bool {
	band, ok := n.Content.(*Band)
	return ok && band.ClosesFrame
}

// mayGoOn reports whether the first of some nodes should stand beside the boxes. It should not if it
// belongs with one that cannot, as a heading does with a table.
func (w *wrap) mayGoOn(nodes []*Node, y unit.Pt) bool {
	const farthest = 6
	if w.barelyTouches(nodes[0], y) {
		return false
	}
	for i, n := range nodes[:min(len(nodes), farthest)] {
		if i > 0 && (n.Penalty < Never || y >= w.clearance()) {
			break
		}
		if i > 0 && closesFrame(n) {
			break
		}
		if n.Clears || n.Eject != NoEject || !w.admits(n, y) || slices.ContainsFunc(n.Besides, w.occupies(y)) {
			return false
		}
	}
	return true
}

// barelyTouches reports whether the very foot of a box would force a heading onto a second line.
func (w *wrap) barelyTouches(n *Node, y unit.Pt) bool {
	t, ok := n.Content.(*Text)
	if !ok || !t.Whole || w.bottom-y > 2*t.Style.LineHeight() {
		return false
	}
	left, right := w.taken(y)
	return t.Measure(w.width).Max > w.width-n.Left-n.Right-left-right
}

// occupies returns a test for whether the side of a box is taken at y.
func (w *wrap) occupies(y unit.Pt) func(*Beside) bool {
	left, right := w.taken(y)
	return func(b *Beside) bool { return b.AtRight && right > 0 || !b.AtRight && left > 0 }
}

func (w *wrap) finish() Row {
	row := w.row
	row.Height = max(w.y, w.bottom)
	row.Frame, row.StartsNode = w.first.Frame, true
	row.Penalty, row.Glue.Width = 0, w.first.Sep
	return row
}

// HasBesides reports whether text flows around anything among some nodes. Those from there on cannot be
// set one by one.
func HasBesides(nodes []*Node) bool {
	return slices.ContainsFunc(nodes, func(n *Node) bool { return len(n.Besides) > 0 })
}
