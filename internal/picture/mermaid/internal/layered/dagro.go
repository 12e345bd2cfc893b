package layered

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/d2lang/dagro"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

// sketch is dagro's layout of a graph whose nodes are all alike. Only its order is used.
type sketch struct {
	nodes []geom.Point
	links [][]dagro.Point
}

// consult runs dagro. The order in which it is given the links decides its ties, and so its luck.
func consult(d *dag, backwards bool) (s sketch, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("%v", fault)
		}
	}()
	g := dagro.NewGraph(dagro.GraphOptions{Compound: true, Multigraph: true}).SetGraph(dagro.Attrs{})
	// JavaScript, which dagro follows, sorts the keys that are numbers.
	name := func(i int) string { return "n" + strconv.Itoa(i) }
	nodes, links := make([]dagro.Attrs, len(d.Nodes)), make([]dagro.Attrs, len(d.links))
	for i := range d.Nodes {
		nodes[i] = dagro.Attrs{"width": 10.0, "height": 10.0}
		g.SetNode(name(i), nodes[i])
	}
	for i, n := range d.Nodes {
		if n.Parent != None {
			err = errors.Join(err, g.SetParent(name(i), name(n.Parent)))
		}
	}
	for i := range d.links {
		if backwards {
			i = len(d.links) - 1 - i
		}
		l := d.links[i]
		links[i] = dagro.Attrs{"minlen": float64(l.length), "weight": 2.0}
		if l.edge == None {
			links[i]["weight"] = 1.0
		}
		g.SetEdge(name(l.upper), name(l.lower), links[i], name(i))
	}
	if err = errors.Join(err, dagro.Layout(g)); err != nil {
		return s, err
	}
	for _, n := range nodes {
		x, _ := n["x"].(float64)
		y, _ := n["y"].(float64)
		s.nodes = append(s.nodes, geom.Pt(x, y))
	}
	for _, l := range links {
		points, _ := l["points"].([]dagro.Point)
		s.links = append(s.links, points)
	}
	return s, nil
}

// levels returns the heights at which there are nodes, from the top.
func (s *sketch) levels(isGroup []bool) (levels []float64) {
	for node, p := range s.nodes {
		if !isGroup[node] {
			levels = append(levels, p.Y)
		}
	}
	slices.Sort(levels)
	return slices.Compact(levels)
}

// crossing returns where a link is at a height.
func (s *sketch) crossing(link int, y float64) (x float64) {
	nearest := math.Inf(1)
	for _, p := range s.links[link] {
		if distance := math.Abs(p.Y - y); distance < nearest {
			nearest, x = distance, p.X
		}
	}
	return x
}
