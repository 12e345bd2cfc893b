// Package graph draws the diagrams that are boxes joined by lines: flowcharts, and state, class and
// entity diagrams. Their parsers build a Graph.
package graph

import (
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/layered"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// The bounds of a graph.
const (
	MaxNodes  = 400
	MaxEdges  = 500
	MaxDepth  = 12 // of groups within groups
	maxLength = 8  // of an edge, in layers
)

// Graph is nodes and edges. Its zero value is empty, and runs downwards.
type Graph struct {
	Flow
	Nodes []*Node
	Edges []*Edge
	Sheet css.Sheet
	// CrossGroups makes a group that has no direction, and no edges to the outside, run across the flow
	// around it, as Mermaid's subgraphs do.
	CrossGroups bool

	byID map[string]*Node
	top  *level
}

// Flow is the direction of a graph or a group.
type Flow struct {
	Direction layered.Direction
	Stated    bool
}

// Role says which of the theme's colours a node has.
type Role uint8

// The roles.
const (
	Ordinary Role = iota
	Group
	Note
	// Region is one of the parts of a group that are active at once.
	Region
)

// Node is a box, or a group of them.
type Node struct {
	ID     string
	Label  label.Text
	Shape  *shape.Shape
	Table  *Table // in place of the label and the shape
	Role   Role
	Parent *Node
	Flow
	// Spoken and Sign are what a reading calls a node that has no label, in English and in other languages.
	Spoken, Sign string

	look    css.Look
	members []*Node
	inner   *level // if it is laid out by itself
}

// Line is the kind of stroke of an edge.
type Line uint8

// The lines.
const (
	Solid Line = iota
	Dotted
	Thick
	Invisible
)

// Edge joins two nodes.
type Edge struct {
	From, To *Node
	Label    label.Text
	Line     Line
	Heads    [2]shape.Head // at its start and its end
	Tags     [2]label.Text // beside its start and its end
	Length   int           // in layers; 0 for 1
	Look     css.Look
}

// Find returns the node with an ID, or nil.
func (g *Graph) Find(id string) *Node { return g.byID[id] }

// Node returns the node with an ID. If there is none yet it adds a rectangle with the ID as its label.
func (g *Graph) Node(id scan.Text) (*Node, error) {
	if n := g.byID[id.S]; n != nil {
		return n, nil
	}
	if len(g.Nodes) == MaxNodes {
		return nil, id.Errorf("it has more than %d nodes", MaxNodes)
	}
	if g.byID == nil {
		g.byID = map[string]*Node{}
	}
	n := &Node{ID: id.S, Label: label.Plain(id.S), Shape: shape.Named("rect")}
	g.byID[id.S], g.Nodes = n, append(g.Nodes, n)
	return n, nil
}

// Join adds an edge that was written at a place.
func (g *Graph) Join(at scan.Text, e Edge) error {
	if len(g.Edges) == MaxEdges {
		return at.Errorf("it has more than %d edges", MaxEdges)
	}
	e.Length = min(max(e.Length, 1), maxLength)
	g.Edges = append(g.Edges, &e)
	return nil
}

// MoveInto makes a node a member of a group, or of none, unless that would put a group inside itself.
func (n *Node) MoveInto(group *Node) {
	if !group.within(n) {
		n.Parent = group
	}
}

// within reports whether n is a group or inside it. Nil is within nothing.
func (n *Node) within(group *Node) bool {
	for ; n != nil; n = n.Parent {
		if n == group {
			return true
		}
	}
	return false
}

// ParseFlow reads a direction such as LR.
func ParseFlow(word string) (Flow, bool) {
	switch strings.ToUpper(word) {
	case "TB", "TD", "V", "BR":
		return Flow{layered.Down, true}, true
	case "BT", "^":
		return Flow{layered.Up, true}, true
	case "LR", ">":
		return Flow{layered.Right, true}, true
	case "RL", "<":
		return Flow{layered.Left, true}, true
	}
	return Flow{}, false
}

// Common reads a line that is one of the statements which these diagrams share, and reports whether it was.
// group is the one that is open, or nil.
func (g *Graph) Common(line scan.Text, group *Node) bool {
	switch rest := line; {
	case rest.Command("direction"):
		flow, ok := ParseFlow(strings.TrimSuffix(rest.Field().S, ";"))
		if ok && group != nil {
			group.Flow = flow
		} else if ok {
			g.Flow = flow
		}
		return ok
	case line.Starts("classDef") && rest.Command("classDef"):
		g.Sheet.Define(rest)
	case line.Starts("style") && rest.Command("style") && startsName(rest):
		g.Sheet.Style(rest)
	case line.Starts("click") && rest.Command("click") && startsName(rest):
		// Paper has nothing to click.
	default:
		return false
	}
	return true
}

// startsName tells a statement from an edge that starts at a node with the statement's name.
func startsName(rest scan.Text) bool {
	return !rest.Empty() && !strings.ContainsAny(rest.S[:1], "-=.~<|}&:{")
}
