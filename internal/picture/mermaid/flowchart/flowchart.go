// Package flowchart reads Mermaid's flowcharts.
package flowchart

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/graph"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

type flowchart struct{ *graph.Graph }

func (f flowchart) Read(r *kind.Reading) {
	r.Say("Flowchart", "")
	f.ReadSteps(r)
	f.ReadGroups(r)
}

type parser struct {
	graph.Graph
	rest scan.Text
	open []*subgraph
	// claimed has the nodes that a subgraph has taken. The first to end keeps a node.
	claimed    map[*graph.Node]bool
	edgeIDs    map[string]*graph.Edge
	linkStyles map[int]css.Look // by the number of the edge, or allLinks
}

const allLinks = -1

type subgraph struct {
	start     scan.Text
	node      *graph.Node
	mentioned []*graph.Node
}

// Parse reads a flowchart.
func Parse(source *kind.Source) (kind.Diagram, error) {
	p := &parser{
		rest:    source.Body,
		claimed: map[*graph.Node]bool{}, edgeIDs: map[string]*graph.Edge{}, linkStyles: map[int]css.Look{},
	}
	p.CrossGroups = !source.Flag(false, "flowchart", "inheritDir")
	p.direction()
	for p.skipSeparators(); !p.rest.Empty(); p.skipSeparators() {
		if err := p.statement(); err != nil {
			return nil, err
		}
	}
	if len(p.open) > 0 {
		return nil, p.open[len(p.open)-1].start.Errorf("this subgraph has no end")
	}
	for i, e := range p.Edges {
		e.Look = p.linkStyles[allLinks].With(p.linkStyles[i])
	}
	for id, e := range p.edgeIDs {
		e.Look = e.Look.With(p.Sheet.Look(id))
	}
	return flowchart{&p.Graph}, p.Arrange(source.Body)
}

func (p *parser) direction() {
	rest := p.rest
	rest.Blanks()
	word := rest.While(func(r rune) bool { return !strings.ContainsRune("; \t\r\n", r) })
	if flow, ok := graph.ParseFlow(word.S); ok {
		p.Flow, p.rest = flow, rest
	}
}

func (p *parser) skipSeparators() {
	for p.rest.Space(); p.rest.Eat(";") || p.rest.Starts("%%"); p.rest.Space() {
		if p.rest.Starts("%%") {
			p.rest.Line()
		}
	}
}

func (p *parser) atStatementEnd() bool {
	p.rest.Blanks()
	return p.rest.Empty() || p.rest.Starts("\n") || p.rest.Starts(";") || p.rest.Starts("%%")
}

// clause splits off the rest of a statement that has no structure over several lines.
func clause(t scan.Text) (clause, rest scan.Text) {
	quoted, hasTooltip := false, t.Starts("click") // which may run over lines
	for i := range len(t.S) {
		switch c := t.S[i]; {
		case c == '"':
			quoted = !quoted
		case c == '\n' && (!quoted || !hasTooltip), c == ';' && !quoted && !continuesStyle(t.S[i+1:]):
			clause = t.Take(i)
			return clause.Uncommented().Trim(), t
		}
	}
	return t.Uncommented().Trim(), t.From(len(t.S))
}

// continuesStyle reports whether what follows a semicolon is one more declaration, such as color:red.
func continuesStyle(after string) bool {
	after = strings.TrimLeft(after, " ")
	value := strings.TrimLeft(after, "abcdefghijklmnopqrstuvwxyz-")
	return len(after)-len(value) > 3 && strings.HasPrefix(value, ":") && !strings.HasPrefix(value, "::")
}

func (p *parser) statement() error {
	line, after := clause(p.rest)
	var group *graph.Node
	if len(p.open) > 0 {
		group = p.open[len(p.open)-1].node
	}
	command := func(word string) bool { return line.Starts(word) && line.Command(word) }
	switch start := line; {
	case command("subgraph"):
		p.rest = p.rest.From(line.At - p.rest.At)
		return p.openSubgraph(start)
	case command("end"):
		p.rest = p.rest.From(len("end"))
		return p.closeSubgraph(start)
	case command("linkStyle"):
		p.linkStyle(line)
	case command("class"):
		p.Sheet.Classify(line)
	case group == nil && line.Starts("direction"):
		// Outside a subgraph, Mermaid takes the statement and ignores it.
		if !p.Common(line, &graph.Node{}) {
			return p.chain()
		}
	case !p.Common(line, group):
		return p.chain()
	}
	p.rest = after
	return nil
}

func (p *parser) openSubgraph(start scan.Text) error {
	if len(p.open) == graph.MaxDepth {
		return start.Errorf("its subgraphs are nested more than %d deep", graph.MaxDepth)
	}
	quoted, _ := p.rest.Quoted()
	id := p.rest.While(func(r rune) bool { return !strings.ContainsRune("[;\n", r) }).Uncommented().Trim()
	name, class, _ := id.Cut(":::")
	id.S = strings.TrimSpace(quoted + " " + name.S)
	title := id.S
	if p.rest.Eat("[") {
		text, _, err := p.text("]")
		if err != nil {
			return err
		}
		title = text
	} else if id.Empty() || strings.Contains(id.S, " ") {
		id.S += "\x00" + strconv.Itoa(id.At) // Nothing can refer to it, and another may have its title.
	}
	n, err := p.Node(id)
	if err != nil {
		return err
	}
	p.Sheet.Assign(n.ID, class.List()...)
	p.classes(n)
	n.Role, n.Label, n.Spoken, n.Sign = graph.Group, label.HTML(title), "A group", "□"
	p.mention(n)
	p.open = append(p.open, &subgraph{start: start, node: n})
	return nil
}

func (p *parser) closeSubgraph(at scan.Text) error {
	if len(p.open) == 0 {
		return at.Errorf(`this "end" has no subgraph; a node of that name needs a capital`)
	}
	s := p.open[len(p.open)-1]
	p.open = p.open[:len(p.open)-1]
	for _, n := range s.mentioned {
		isOpen := slices.ContainsFunc(p.open, func(outer *subgraph) bool { return outer.node == n })
		if !p.claimed[n] && n != s.node && !isOpen {
			n.MoveInto(s.node)
			p.claimed[n] = true
		}
	}
	return nil
}

func (p *parser) mention(n *graph.Node) {
	if len(p.open) > 0 {
		s := p.open[len(p.open)-1]
		s.mentioned = append(s.mentioned, n)
	}
}

func (p *parser) linkStyle(rest scan.Text) {
	numbers := rest.Names()
	if rest.Command("interpolate") {
		rest.Field()
	}
	look := css.Parse(rest.S)
	for _, number := range numbers {
		if i, err := strconv.Atoi(number); err == nil {
			p.linkStyles[i] = p.linkStyles[i].With(look)
		} else if number == "default" {
			p.linkStyles[allLinks] = p.linkStyles[allLinks].With(look)
		}
	}
}

// chain reads nodes and the links between them, such as a & b --> c --> d.
func (p *parser) chain() error {
	from, err := p.nodes()
	for err == nil {
		// A link may start the next line.
		ahead := p.rest
		ahead.Space()
		l, found, linkErr := readLink(&ahead)
		if linkErr != nil {
			return linkErr
		}
		if !found {
			break
		}
		p.rest = ahead
		var to []*graph.Node
		if to, err = p.nodes(); err == nil {
			err = p.join(from, to, l)
		}
		from = to
	}
	if err == nil && !p.atStatementEnd() {
		return p.rest.Expected("a link such as -->, or the end of the line")
	}
	return err
}

func (p *parser) join(from, to []*graph.Node, l link) error {
	for _, l.From = range from {
		for _, l.To = range to {
			if err := p.Join(l.at, l.Edge); err != nil {
				return err
			}
			if l.id != "" && p.edgeIDs[l.id] == nil {
				p.edgeIDs[l.id] = p.Edges[len(p.Edges)-1]
			}
		}
	}
	return nil
}
