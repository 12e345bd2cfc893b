// Package layered lays out a graph in layers, with nested groups.
//
// Arrange chooses each node's layer and its order there, with dagro. That is the costly step, and it
// depends on no size, so one arrangement serves every attempt to fit a page. Place then finds the
// positions and routes the edges at right angles.
//
// Inside the package the layers run downwards: X is across them and Y along the flow.
package layered

import "github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"

// Direction is the way that edges run.
type Direction uint8

// The directions.
const (
	Down Direction = iota
	Up
	Right
	Left
)

// Sideways reports whether the direction is to the left or the right.
func (d Direction) Sideways() bool { return d >= Right }

// None is the parent of a node that is in no group.
const None = -1

// Graph is nodes and the edges between them.
type Graph struct {
	Nodes []Node
	Edges []Edge
}

// Node is a node, or a group if it is the parent of any. Only Parent matters to Arrange.
type Node struct {
	Parent int
	Size   geom.Size // of a group: that of its title
	// Pointed says that edges meet the node near the middle of a side, and that it must not grow.
	Pointed bool
	// Inset is how far edges keep from the left and right ends of the top and the bottom.
	Inset float64
	// Aside is the size of a label that stands beside the node, clear of its edges.
	Aside geom.Size
}

// Edge joins two nodes or groups. Label and Ends do not matter to Arrange.
type Edge struct {
	From, To int
	Length   int // the least number of layers that it spans, from 1
	Labelled bool
	Hidden   bool
	Label    geom.Size
	// Ends is the room that its start and its end need: W across the line, and H along it.
	Ends [2]geom.Size
}

// Spacing is the gaps of a layout.
type Spacing struct {
	Node, Layer float64 // between nodes in a layer, and between layers
	Edge        float64 // between an edge and what it passes
	Track       float64 // between edges that run side by side
	Padding     float64 // inside a group
	// Narrow prefers a narrow layout to straight edges.
	Narrow bool
	// ClearTitles widens a group whose title an edge would cross.
	ClearTitles bool
}

// Layout is where everything is.
type Layout struct {
	Bounds geom.Rect
	Boxes  []geom.Rect // by node; a box may have grown to make room for its edges
	Titles []Title     // by node: where the title of a group is, or what stands aside
	Routes []Route     // by edge
}

// Title is the place of a group's title.
type Title struct {
	geom.Rect
	Crossed bool    // by an edge
	Room    float64 // the width that it could have, and be crossed no more than it is
}

// Route is an edge's way from the border of one box to that of another.
type Route struct {
	Points []geom.Point
	Label  geom.Rect
	Within int // the group that holds the label
}

// within reports whether a node is a group, or is inside it.
func (g *Graph) within(node, group int) bool {
	for ; node != None; node = g.Nodes[node].Parent {
		if node == group {
			return true
		}
	}
	return group == None
}

// isLoop reports whether an edge joins a node to itself, or to a group that it is in.
func (g *Graph) isLoop(e *Edge) bool { return g.within(e.From, e.To) || g.within(e.To, e.From) }

func (g *Graph) depth(node int) (depth int) {
	for ; node != None; node = g.Nodes[node].Parent {
		depth++
	}
	return depth
}

// groups says of each node whether it is a group.
func (g *Graph) groups() []bool {
	isGroup := make([]bool, len(g.Nodes))
	for _, n := range g.Nodes {
		if n.Parent != None {
			isGroup[n.Parent] = true
		}
	}
	return isGroup
}
