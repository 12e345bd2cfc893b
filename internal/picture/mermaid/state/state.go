// Package state reads Mermaid's state diagrams.
package state

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/graph"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

type diagram struct{ *graph.Graph }

func (d diagram) Read(r *kind.Reading) {
	r.Say("State diagram", "")
	d.ReadSteps(r)
	d.ReadGroups(r)
	d.ReadNotes(r)
}

type parser struct {
	graph.Graph
	rest scan.Text
	open []*composite
	// descriptions are what is shown in place of a state's ID.
	descriptions map[*graph.Node][]label.Text
	last         *graph.Node // that "state" declared, whose brace may be on the next line
}

type composite struct {
	start   scan.Text
	node    *graph.Node
	region  *graph.Node // once -- has divided it
	regions int
}

// Parse reads a state diagram.
func Parse(source *kind.Source) (kind.Diagram, error) {
	p := &parser{rest: source.Body, descriptions: map[*graph.Node][]label.Text{}}
	for line := range p.rest.Lines() {
		for line = line.Uncommented(); !line.Empty() && !line.Starts("#"); line = line.Trim() {
			if err := p.statement(&line); err != nil {
				return nil, err
			}
		}
	}
	if len(p.open) > 0 {
		return nil, p.open[len(p.open)-1].start.Errorf("this { has no }")
	}
	for n, descriptions := range p.descriptions {
		if n.Label = slices.Concat(descriptions...); len(descriptions) > 1 && n.Role != graph.Group {
			details := graph.Row{slices.Concat(descriptions[1:]...)}
			n.Table = &graph.Table{Title: descriptions[0], Sections: [][]graph.Row{{details}}}
		}
	}
	return diagram{&p.Graph}, p.Arrange(source.Body)
}

// group returns the composite state or the region that is open, or nil.
func (p *parser) group() *graph.Node {
	if len(p.open) == 0 {
		return nil
	}
	c := p.open[len(p.open)-1]
	if c.region != nil {
		return c.region
	}
	return c.node
}

// statement consumes the first statement of a line.
func (p *parser) statement(t *scan.Text) error {
	switch start, rest := *t, *t; {
	case t.Eat(";"):
		return nil
	case t.Eat("{"):
		if p.last == nil || len(p.open) == graph.MaxDepth {
			return start.Errorf(`this { follows no "state", or is nested too deep`)
		}
		p.last.Role, p.open, p.last = graph.Group, append(p.open, &composite{start: start, node: p.last}), nil
		return nil
	case t.Eat("}"):
		if len(p.open) == 0 {
			return start.Errorf("this } has no {")
		}
		p.open = p.open[:len(p.open)-1]
		return nil
	case strings.Trim(t.S, "-") == "" && len(p.open) > 0:
		t.Line()
		return p.divide(start)
	case rest.Command("state") && !rest.Starts("-->"):
		*t = rest
		return p.declare(t)
	case t.Command("note"):
		return p.note(t.Line())
	case t.Command("class"):
		p.Sheet.Classify(*t)
	case t.Command("hide"), t.Command("scale"), p.Common(*t, p.group()):
	default:
		return p.transition(t)
	}
	t.Line()
	return nil
}

// hidden returns an ID that no author can write.
func hidden(at scan.Text, name string) scan.Text { return scan.Text{S: "\x00" + name, At: at.At} }

// divide starts another region of the open state.
func (p *parser) divide(at scan.Text) error {
	c := p.open[len(p.open)-1]
	if c.region == nil { // What came before is the first.
		if err := p.addRegion(c, at); err != nil {
			return err
		}
		for _, n := range p.Nodes {
			if n.Parent == c.node {
				n.MoveInto(c.region)
			}
		}
	}
	return p.addRegion(c, at)
}

func (p *parser) addRegion(c *composite, at scan.Text) error {
	region, err := p.Node(hidden(at, "region"+strconv.Itoa(len(p.Nodes))))
	if err == nil {
		c.regions++
		region.Role, region.Parent, region.Label = graph.Region, c.node, nil
		region.Spoken, region.Sign = "Region "+strconv.Itoa(c.regions), strconv.Itoa(c.regions)
		region.Flow, c.region = c.node.Flow, region
	}
	return err
}

func takeID(t *scan.Text) scan.Text {
	end := strings.IndexFunc(t.S+" ", func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(":;{}", r) })
	if arrow := strings.Index(t.S[:end], "-->"); arrow >= 0 {
		end = arrow
	}
	return t.Take(end)
}

// state consumes the ID of a state, with any class. [*] is the start, or the end if it is a target.
func (p *parser) state(t *scan.Text, isTarget bool) (*graph.Node, error) {
	id := takeID(t)
	if id.Empty() {
		return nil, t.Expected("a state")
	}
	figure, spoken, sign := "rounded", "", ""
	if id.S == "[*]" {
		if figure, spoken, sign = "start", "Start", "●"; isTarget {
			figure, spoken, sign = "stop", "End", "◉"
		}
		if id = hidden(id, figure); p.group() != nil {
			id.S += p.group().ID
		}
	}
	isNew := p.Find(id.S) == nil
	n, err := p.Node(id)
	if err != nil {
		return nil, err
	}
	if isNew {
		if n.Shape, n.Spoken, n.Sign = shape.Named(figure), spoken, sign; spoken != "" {
			n.Label = nil
		}
	}
	if n.Parent == nil {
		n.MoveInto(p.group())
	}
	if t.Eat(":::") {
		p.Sheet.Assign(n.ID, takeID(t).S)
	}
	t.Blanks()
	return n, nil
}

func (p *parser) describe(n *graph.Node, text string) {
	if description := label.Markdown(text); len(description) > 0 {
		p.descriptions[n] = append(p.descriptions[n], description)
	}
}

// declare consumes what follows "state".
func (p *parser) declare(t *scan.Text) error {
	description, isDescribed := t.Quoted()
	if isDescribed && !t.Command("as") {
		return t.Expected(`"as" and an ID`)
	}
	n, err := p.state(t, false)
	if err != nil {
		return err
	}
	if p.last = n; p.group() != nil {
		n.MoveInto(p.group())
	}
	if t.Command("as") {
		description, _ = t.Quoted()
	}
	p.describe(n, description)
	for _, figure := range [...]string{"fork", "join", "choice"} {
		if t.Eat("<<"+figure+">>") || t.Eat("[["+figure+"]]") {
			n.Shape, n.Label = shape.Named(figure), nil
		}
	}
	if t.Eat(":") {
		p.describe(n, t.Line().S)
	}
	// In "state Two words {", Mermaid takes the last word for the ID.
	if rest := *t; !t.Empty() && strings.HasSuffix(t.S, "{") && scan.IsWord(rune(t.S[0])) {
		words, _ := rest.Until("{")
		p.describe(n, n.ID+" "+t.Take(len(words.S)).S)
	}
	return nil
}

func (p *parser) transition(t *scan.Text) error {
	start := *t
	from, err := p.state(t, false)
	if err != nil {
		return err
	}
	if !t.Eat("-->") {
		if t.Eat(":") {
			p.describe(from, t.Line().S)
		} else if t.Starts("-") {
			return t.Expected("-->")
		}
		return nil
	}
	t.Blanks()
	e := graph.Edge{From: from, Heads: [2]shape.Head{1: shape.Arrow}}
	if e.To, err = p.state(t, true); err != nil {
		return err
	}
	if t.Eat(":") {
		e.Label = label.Markdown(strings.TrimSuffix(t.Line().S, ";"))
	}
	return p.Join(start, e)
}

// note reads what follows "note", and any further lines that it takes.
func (p *parser) note(t scan.Text) error {
	note, err := p.Node(hidden(t, "note"+strconv.Itoa(t.At)))
	if err != nil {
		return err
	}
	note.Role, note.Shape, note.Parent = graph.Note, shape.Named("note"), p.group()
	if text, floats := t.Quoted(); floats {
		note.Label = label.Markdown(text)
		return nil
	}
	start, isLeft := t, t.Keyword("left")
	if !isLeft && !t.Keyword("right") || !t.Keyword("of") {
		return start.Expected(`"left of" or "right of"`)
	}
	subject, err := p.state(&t, false)
	if err != nil {
		return err
	}
	if !t.Eat(":") {
		lines, ended := p.rest.Until("end note")
		if !ended {
			return start.Errorf(`this note has no "end note"`)
		}
		t.S += "\n" + lines.S
	}
	note.Label, note.Parent = label.Markdown(t.S), subject.Parent
	e := graph.Edge{From: subject, To: note, Line: graph.Dotted}
	if isLeft {
		e.From, e.To = note, subject
	}
	return p.Join(start, e)
}
