package graph

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/layered"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// slack is how far two things may be off, in points, and still count as touching.
const slack = 0.05

// randomGraph has nodes of every shape, nested groups, and edges between any two of them.
func randomGraph(t *testing.T, r *rand.Rand) *Graph {
	g := &Graph{Flow: Flow{Direction: layered.Direction(r.IntN(4))}, CrossGroups: r.IntN(2) == 0}
	words := func(most int) label.Text { return label.Literal(strings.Repeat("word ", r.IntN(most+1))) }
	names, groups := shape.Names(), []*Node{nil}
	for i := range 1 + r.IntN(16) {
		n, err := g.Node(scan.Text{S: strconv.Itoa(i)})
		if err != nil {
			t.Fatal(err)
		}
		n.Label, n.Parent = words(6), groups[r.IntN(len(groups))]
		switch r.IntN(10) {
		case 0, 1:
			n.Role, n.Flow, groups = Group, Flow{layered.Direction(r.IntN(4)), r.IntN(2) == 0}, append(groups, n)
		case 2:
			n.Table = &Table{Title: n.Label, Sections: [][]Row{{{words(2), words(3)}}}}
		case 3, 4:
			n.Shape = shape.Named("diamond")
		case 5, 6:
			n.Shape = shape.Named(names[r.IntN(len(names))])
		}
	}
	for range r.IntN(2 * len(g.Nodes)) {
		e := Edge{From: g.Nodes[r.IntN(len(g.Nodes))], To: g.Nodes[r.IntN(len(g.Nodes))]}
		e.Length, e.Line = r.IntN(8)/3, Line(r.IntN(7)/2)
		if e.Heads[1] = shape.Head(r.IntN(int(shape.ZeroOrMore) + 1)); r.IntN(3) == 0 {
			e.Label = words(4)
		}
		if err := g.Join(scan.Text{}, e); err != nil {
			t.Fatal(err)
		}
	}
	if err := g.Arrange(scan.Text{}); err != nil {
		t.Fatal(err)
	}
	return g
}

// TestRandomGraphs tries more graphs if MDTYPE_SEEDS gives their number.
func TestRandomGraphs(t *testing.T) {
	seeds, err := strconv.Atoi(cmp.Or(os.Getenv("MDTYPE_SEEDS"), "150"))
	if err != nil {
		t.Fatal(err)
	}
	typesetter := canvas.NewTypesetter(canvas.Style{Class: font.Sans, Size: 9, Weight: 0.6}, font.NewLibrary(), "en")
	for seed := range seeds {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		g := randomGraph(t, r)
		fit := kind.Fit{Wrap: 50 + 100*r.Float64(), Tight: r.IntN(2) == 0, Turn: kind.Turn(r.IntN(3))}
		d := &drawer{Canvas: canvas.New(typesetter), graph: g, fit: fit}
		c := checker{drawer: d}
		if c.check(d.place(g.top, g.Direction)); c.edges != len(g.Edges) || c.nodes != len(g.Nodes) {
			c.failf("%d of %d nodes and %d of %d edges were laid out", c.nodes, len(g.Nodes), c.edges, len(g.Edges))
		}
		for _, fault := range c.faults {
			t.Errorf("seed %d: %s", seed, fault)
		}
	}
}

type checker struct {
	*drawer
	nodes, edges int
	faults       []string
}

func (c *checker) failf(format string, args ...any) {
	c.faults = append(c.faults, fmt.Sprintf(format, args...))
}

func inside(inner, outer geom.Rect) bool {
	outer = outer.Grown(slack, slack)
	return outer.Union(inner) == outer
}

func collide(a, b geom.Rect) bool { return a.Grown(-slack, -slack).Overlaps(b) }

func (c *checker) check(p *placed) {
	c.nodes, c.edges = c.nodes+len(p.nodes), c.edges+len(p.edges)
	for i, n := range p.nodes {
		for j, other := range p.nodes[:i] {
			if n.within(other) && !inside(p.Boxes[i], p.Boxes[j]) {
				c.failf("node %s is outside its group %s", n.ID, other.ID)
			} else if !n.within(other) && collide(p.Boxes[i], p.Boxes[j]) {
				c.failf("nodes %s and %s overlap", n.ID, other.ID)
			}
			if other.inner == nil && p.Titles[j].Width() > 0 && collide(p.Titles[j].Rect, p.Boxes[i]) {
				c.failf("node %s is on the title of %s", n.ID, other.ID)
			}
		}
		if len(n.members) > 0 && !inside(p.Titles[i].Rect, p.Boxes[i]) && p.Titles[i].Width() > 0 {
			c.failf("the title of %s is outside it", n.ID)
		}
		if inner := p.boxes[i].inner; inner != nil {
			if !inside(geom.Around(p.Boxes[i].Centre(), inner.Bounds.Size()), p.Boxes[i]) {
				c.failf("group %s is too small for its members", n.ID)
			}
			c.check(inner)
		}
	}
	for i := range p.edges {
		c.checkLabel(p, i)
		if p.edges[i].Line != Invisible {
			c.checkCourse(p, i)
		}
	}
}

func (p *placed) isSolid(node int) bool {
	return len(p.nodes[node].members) == 0 || p.nodes[node].inner != nil
}

func (c *checker) checkLabel(p *placed, edge int) {
	e, area := p.edges[edge], p.Routes[edge].Label
	if len(e.Label) == 0 {
		return
	}
	for i, n := range p.nodes {
		if p.isSolid(i) && collide(area, p.Boxes[i]) {
			c.failf("the label of %s-%s is on node %s", e.From.ID, e.To.ID, n.ID)
		}
	}
	for i, other := range p.edges[:edge] {
		if len(other.Label) > 0 && collide(area, p.Routes[i].Label) {
			c.failf("the labels of %s-%s and %s-%s overlap", e.From.ID, e.To.ID, other.From.ID, other.To.ID)
		}
	}
}

func (c *checker) checkCourse(p *placed, edge int) {
	e, ends, points := p.edges[edge], p.graph.Edges[edge], c.course(p, edge)
	if len(points) < 2 {
		c.failf("edge %s-%s has no course", e.From.ID, e.To.ID)
		return
	}
	for _, end := range [2]struct {
		node int
		tip  geom.Point
	}{{ends.From, points[0]}, {ends.To, points[len(points)-1]}} {
		outline := c.outline(p, end.node)
		if outline == nil {
			outline = geom.Box(p.Boxes[end.node], 0)
		}
		if gap := distance(end.tip, outline); gap > slack {
			c.failf("edge %s-%s ends %.2f pt from node %s", e.From.ID, e.To.ID, gap, p.nodes[end.node].ID)
		}
	}
	if e.From != e.To && (e.From.within(e.To) || e.To.within(e.From)) {
		return // It takes the straight way to the border of its own group.
	}
	route := p.Routes[edge].Points
	for i, n := range p.nodes {
		for j := 1; j < len(route) && p.isSolid(i); j++ {
			if _, _, hits := p.Boxes[i].Grown(-slack, -slack).Clip(route[j-1], route[j]); hits {
				c.failf("edge %s-%s runs through node %s", e.From.ID, e.To.ID, n.ID)
			}
		}
	}
}

func distance(p geom.Point, path geom.Path) float64 {
	least := math.Inf(1)
	path.Flatten(func(a, b geom.Point) {
		along, offset := b.Minus(a).Unit(), p.Minus(a)
		nearest := a.Towards(b, min(max(offset.X*along.X+offset.Y*along.Y, 0), b.Minus(a).Length()))
		least = min(least, p.Minus(nearest).Length())
	})
	return least
}
