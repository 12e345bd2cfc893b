package compose

import (
	"reflect"
	"slices"

	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/journal"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// Recording is what the walk of a passage added to the main text.
type Recording struct {
	*journal.Record
	entry, exit edge
	nodes       []*flow.Node
	elements    []tag.Kid // of the root
	origins     []paged.Origin
}

// edge is the state of the main text between two passages.
type edge struct {
	waiting vlist // with no galley
	isEmpty bool
	format  pages.Format
	style   *inline.Style
}

func (c *Composer) edge() edge {
	e := edge{waiting: *c.main, isEmpty: len(c.main.galley.Nodes) == 0, format: c.Format(), style: c.Style}
	e.waiting.galley = nil
	return e
}

// isClean reports whether nothing of one passage waits for a place in the next.
func (e *edge) isClean() bool {
	v := &e.waiting
	return len(v.marks)+len(v.labels)+len(v.besides)+len(v.nextKeys) == 0 && v.para == nil && v.unit == nil
}

// Record runs walk, which adds a passage to the main text, and returns what it did.
func (c *Composer) Record(walk func()) *Recording {
	r := &Recording{entry: c.edge()}
	galley, root := c.main.galley, c.Tags.Root
	nodes, elements, origins := len(galley.Nodes), len(root.Kids), len(c.Tags.Origins.List())
	late, messages := len(c.late), c.Messages.Len()

	r.Record = c.Journal.Keep(walk)
	r.exit = c.edge()
	c.recordings = append(c.recordings, r)
	staysInSection := c.main.galley == galley && len(galley.Nodes) >= nodes
	isFinal := len(c.late) == late && c.Messages.Len() == messages
	if !r.entry.isClean() || !r.exit.isClean() || !staysInSection || !isFinal {
		r.Spoil()
		return r
	}
	r.nodes = slices.Clone(galley.Nodes[nodes:])
	r.elements = slices.Clone(root.Kids[elements:])
	r.origins = slices.Clone(c.Tags.Origins.List()[origins:])
	return r
}

// Replay adds a passage as it was recorded, if the text before it ends as it did then. The recording
// is spoilt afterwards if the book has given it another answer, and then all must be walked again.
func (c *Composer) Replay(r *Recording) bool {
	now := c.edge()
	if r.Spoilt() || now.style != r.entry.style || !reflect.DeepEqual(now, r.entry) {
		return false
	}
	r.Replay()
	galley := c.main.galley
	galley.Nodes = append(galley.Nodes, r.nodes...)
	*c.main = r.exit.waiting
	c.main.galley = galley
	c.Tags.Root.Kids = append(c.Tags.Root.Kids, r.elements...)
	for _, origin := range r.origins {
		c.Tags.Origins.Add(origin)
	}
	c.recordings = append(c.recordings, r)
	return true
}

// IsSet reports whether all its nodes have kept their rows.
func (r *Recording) IsSet() bool {
	return !slices.ContainsFunc(r.nodes, func(n *flow.Node) bool { return !n.HasRows() })
}

// reopen returns the last node of the galley, to be changed. It may be that of an earlier passage.
func (c *Composer) reopen() *flow.Node {
	last := c.LastNode()
	last.DropRows()
	for _, r := range c.recordings {
		if len(r.nodes) > 0 && r.nodes[len(r.nodes)-1] == last {
			r.Spoil()
		}
	}
	return last
}
