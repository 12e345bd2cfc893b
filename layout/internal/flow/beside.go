package flow

import (
	"math"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Beside is a box at one side of a galley, which text flows around. It starts level with its node.
type Beside struct {
	Galley
	AtRight bool
	// Width returns the width that it asks of a line.
	Width       func(line unit.Pt) unit.Pt
	Left, Right unit.Pt // the edges of that line, from those of the galley
	Frame       *Frame
	Em, Sep     unit.Pt
}

const (
	// sliverEms is the shortest line that is set beside a box.
	sliverEms = 11
	// leastBesideScale is how far a box shrinks to leave such a line. A wider one stands alone.
	leastBesideScale = 0.75
	// dropEms brings the top of a box down to that of the letters beside it.
	dropEms = 0.25
	// underShare of the space at its side is kept under a box.
	underShare = 0.4
	// mostBesides with text beside them: more are a row of pictures.
	mostBesides = 2
)

// margin is what boxes take from one side of the line.
type margin struct{ width, bottom unit.Pt }

// wrap is boxes with all that stands beside them. That becomes one row, so no page breaks there.
type wrap struct {
	s           *Setter
	width       unit.Pt // of the galley
	first       *Beside
	left, right margin
	boxes       int

	row    Row
	y      unit.Pt // where the text has got to
	bottom unit.Pt // of the lowest box, with no space
}

func (w *wrap) line() unit.Pt { return max(w.width-w.first.Left-w.first.Right, narrowest) }

// taken returns what the boxes take from a line whose top is at y.
func (w *wrap) taken(y unit.Pt) (left, right unit.Pt) {
	if y < w.left.bottom {
		left = w.left.width
	}
	if y < w.right.bottom {
		right = w.right.width
	}
	return left, right
}

// place adds a box with its top at y, and reports whether there was room. If the text has begun, it
// must leave room for that too.
func (w *wrap) place(b *Beside, y unit.Pt, alone bool) bool {
	left, right := w.taken(y)
	line := w.line()
	width, forText := min(b.Width(line), line), line-left-right-b.Sep-sliverEms*b.Em
	if alone && width > forText && forText >= leastBesideScale*width {
		width = forText
	}
	own, x := &w.left, b.Left+left
	if b.AtRight {
		own, x = &w.right, b.Left+line-right-width
	}
	crowded := width > line-left-right+touch || y > 0 && (y < own.bottom || width > forText)
	if w.boxes > 0 && (crowded || b.Frame != w.first.Frame) {
		return false
	}
	placed, bottom := Stack(w.s.rows(&b.Galley, width), y+dropEms*b.Em, 0)
	if y > 0 && bottom > mostOfPage*w.s.Height {
		return false
	}
	w.row.Add(placed, x, width)
	if y >= own.bottom {
		own.width = 0
	}
	own.width += width + b.Sep
	own.bottom = max(own.bottom, bottom+underShare*b.Sep)
	w.bottom = max(w.bottom, bottom)
	w.boxes++
	return true
}

// insets returns how a paragraph whose top is at y is cut. No line is lower than its style's, so the
// count of lines is never too small.
func (w *wrap) insets(t *Text, y unit.Pt) (left, right inline.Inset) {
	inset := func(m margin) inline.Inset {
		if y >= m.bottom {
			return inline.Inset{}
		}
		return inline.Inset{Width: m.width, Lines: int(math.Ceil(float64((m.bottom - y) / t.Style.LineHeight())))}
	}
	return inset(w.left), inset(w.right)
}

// admits reports whether a node whose top is at y can stand beside the boxes.
func (w *wrap) admits(n *Node, y unit.Pt) bool {
	left, right := w.taken(y)
	full := w.width - n.Left - n.Right
	room := full - left - right
	if n.Label != nil || !w.holds(n.Frame) || w.line()-left-right < sliverEms*w.first.Em-touch {
		return false
	}
	switch content := n.Content.(type) {
	case *Band:
		return !content.ClosesFrame || n.Frame != w.first.Frame
	case *Text:
		const indentedShare = 0.6 // of the shortest line, which an indent may leave
		return !content.CenterOne && room >= indentedShare*sliverEms*w.first.Em &&
			!w.hangsOver(n, content) && content.Fits(room, full)
	}
	return false
}

// holds reports whether a frame is that of the boxes, or lies within it.
func (w *wrap) holds(frame *Frame) bool {
	for ; frame != w.first.Frame; frame = frame.Parent {
		if frame == nil {
			return false
		}
	}
	return true
}

// hangsOver reports whether a paragraph's label would reach into a box at the start of its line.
func (w *wrap) hangsOver(n *Node, t *Text) bool {
	indent, edge, side := n.Left, w.first.Left, w.left
	if t.RTL {
		indent, edge, side = n.Right, w.first.Right, w.right
	}
	for i := range t.Spans {
		switch object := t.Spans[i].Object.(type) {
		case inline.Mark:
		case inline.Kern:
			return side.width > 0 && indent+unit.Pt(object) < edge-w.first.Sep/2
		default:
			return false
		}
	}
	return false
}

// flow sets a node beside the boxes, and returns those of its rows that lie below them.
func (w *wrap) flow(n *Node, y unit.Pt) (below []Row) {
	cut := *n
	if t, isText := n.Content.(*Text); isText {
		text := *t
		text.LeftInset, text.RightInset = w.insets(t, y)
		loosenRag(&text, w.width-n.Left-n.Right)
		cut.Content = &text
	} else {
		left, right := w.taken(y)
		cut.Left, cut.Right = n.Left+left, n.Right+right
	}
	rows := w.s.node(&cut, w.width)
	for i := range rows {
		if i > 0 && y >= w.clearance() {
			return rows[i:]
		}
		w.include(&rows[i], 0, y)
		y += rows[i].Height
		w.y = y
	}
	return nil
}

// loosenRag sets a paragraph ragged if it lies in short lines, which cannot be justified without holes.
func loosenRag(t *Text, full unit.Pt) {
	const shortEms, ragEms, linesBelow = 17, 3, 2
	em, room := t.Style.Size, full-t.LeftInset.Width-t.RightInset.Width
	lines := unit.Pt(max(t.LeftInset.Lines, t.RightInset.Lines))
	if !t.FixedSpaces && room < shortEms*em && t.Measure(full).Max <= lines*room+linesBelow*full {
		t.FixedSpaces, t.Expansion = true, 0
		t.RightSkip.Stretch += ragEms * em
	}
}

func (w *wrap) include(r *Row, x, y unit.Pt) {
	if w.row.Baseline == 0 && r.Baseline > 0 {
		w.row.Baseline = y + r.Baseline
	}
	w.row.Include(r, x, y)
}

// clearance is where lines have their full width again.
func (w *wrap) clearance() unit.Pt { return max(w.left.bottom, w.right.bottom) }

// framed returns how many nodes are in a frame that the first of them opens beside the boxes.
func (w *wrap) framed(nodes []*Node) int {
	frame := nodes[0].Frame
	for i, n := range nodes {
		if closesFrame(n) && n.Frame == frame {
			return i + 1
		}
	}
	return len(nodes)
}

// flowFramed sets a block with a frame, all of it as narrow as its top. It reports false for one
// that cannot flow, or would go on far below the boxes.
func (w *wrap) flowFramed(nodes []*Node, y unit.Pt) bool {
	const mostOverhangEms = 6
	left, right := w.taken(y)
	width := w.width - left - right
	var set [][]Row
	for i, n := range nodes {
		if !w.admits(n, y) || i > 0 && (len(n.Besides) > 0 || n.Clears || n.Eject != NoEject) {
			return false
		}
		set = append(set, w.s.node(n, width))
	}
	placed, bottom := Stack(Join(set), y, 0)
	if bottom > w.bottom+mostOverhangEms*w.first.Em {
		return false
	}
	w.row.AddFills(framesWithin(w.first.Frame, placed, left, width)...)
	for _, p := range placed {
		w.include(p.Row, left, p.Y)
	}
	w.y = bottom
	return true
}
