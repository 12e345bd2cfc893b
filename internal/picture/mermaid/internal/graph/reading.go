package graph

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// Name returns what a reading calls the node.
func (n *Node) Name(r *kind.Reading) string {
	switch {
	case n.Table != nil:
		return n.Table.Title.String()
	case len(n.Label) > 0:
		return n.Label.String()
	case n.Spoken != "" && n.Parent != nil && n.Role != Group:
		return r.Pick(n.Spoken+" of ", n.Sign+" ") + n.Parent.Name(r)
	case n.Spoken != "":
		return r.Pick(n.Spoken, n.Sign)
	}
	return n.ID
}

// ReadGroups says what each group holds.
func (g *Graph) ReadGroups(r *kind.Reading) {
	for _, n := range g.Nodes {
		var names []string
		for _, member := range n.members {
			if member.Role != Note && (member.Spoken == "" || member.Role != Ordinary) {
				names = append(names, member.Name(r))
			}
		}
		if len(names) > 0 {
			r.Say("%s contains %s", "%s: %s", n.Name(r), r.List(names))
		}
	}
}

// ReadSteps says where each node leads, in the order in which the author's edges leave them.
func (g *Graph) ReadSteps(r *kind.Reading) {
	type step struct {
		from  *Node
		heads int
	}
	var steps []step
	targets := map[step][]string{}
	mentioned := map[*Node]bool{}
	for _, e := range g.Edges {
		if e.Line == Invisible || e.From.Role == Note || e.To.Role == Note {
			continue
		}
		s, target := step{from: e.From}, e.To.Name(r)
		for _, head := range e.Heads {
			if head != shape.NoHead {
				s.heads++
			}
		}
		if e.Heads[1] == shape.Cross {
			target += r.Pick(", crossed out", " ×")
		}
		if len(e.Label) > 0 {
			target += " (" + e.Label.String() + ")"
		}
		if targets[s] == nil {
			steps = append(steps, s)
		}
		targets[s], mentioned[e.From], mentioned[e.To] = append(targets[s], target), true, true
	}
	for _, s := range steps {
		english := [...]string{"%s is linked to %s", "%s leads to %s", "%s leads to and from %s"}
		signs := [...]string{"%s — %s", "%s → %s", "%s ↔ %s"}
		r.Say(english[s.heads], signs[s.heads], s.from.Name(r), r.List(targets[s]))
	}
	for _, n := range g.Nodes {
		if !mentioned[n] && n.Parent == nil && n.Role == Ordinary {
			r.Say("%s stands alone", "%s", n.Name(r))
		}
	}
}

// ReadNotes says what each note says, and of what.
func (g *Graph) ReadNotes(r *kind.Reading) {
	subjects := map[*Node]*Node{}
	for _, e := range g.Edges {
		subjects[e.From], subjects[e.To] = e.To, e.From
	}
	for _, n := range g.Nodes {
		if subject := subjects[n]; n.Role == Note && subject != nil {
			r.Say("Note on %s: %s", "%s: %s", subject.Name(r), n.Name(r))
		} else if n.Role == Note {
			r.Say("Note: %s", "%s", n.Name(r))
		}
	}
}

// ReadTables says what each class or entity has.
func (g *Graph) ReadTables(r *kind.Reading) {
	for _, n := range g.Nodes {
		if n.Table == nil {
			continue
		}
		var rows []string
		for _, row := range slices.Concat(n.Table.Sections...) {
			rows = append(rows, slices.Concat(row...).String())
		}
		r.Add(strings.TrimSpace(n.Table.Above.String()+" "+n.Name(r)) + ": " + strings.Join(rows, "; "))
	}
}
