// Package class reads Mermaid's class diagrams.
package class

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/graph"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

type parser struct {
	graph.Graph
	rest       scan.Text
	namespaces []*graph.Node // that are open
}

// Parse reads a class diagram.
func Parse(source *kind.Source) (kind.Diagram, error) {
	p := &parser{rest: source.Body}
	for p.rest.Space(); !p.rest.Empty(); p.rest.Space() {
		if err := p.statement(); err != nil {
			return nil, err
		}
	}
	if len(p.namespaces) > 0 {
		return nil, p.rest.Errorf("a namespace has no }")
	}
	return diagram{&p.Graph}, p.Arrange(source.Body)
}

func (p *parser) namespace() *graph.Node {
	if len(p.namespaces) == 0 {
		return nil
	}
	return p.namespaces[len(p.namespaces)-1]
}

func (p *parser) statement() error {
	t := &p.rest
	after := *t
	line := after.Line().Uncommented().Trim()
	command := func(word string) bool { return t.Starts(word) && t.Command(word) }
	switch start := *t; {
	case t.Eat(";"):
		return nil
	case t.Eat("}"):
		if len(p.namespaces) == 0 {
			return start.Errorf("this } has no {")
		}
		p.namespaces = p.namespaces[:len(p.namespaces)-1]
		return nil
	case command("namespace"):
		return p.openNamespace()
	case command("class"):
		return p.declare()
	case command("note"):
		return p.note()
	case t.Eat("<<"):
		annotation, _ := t.Until(">>")
		t.Blanks()
		n, err := p.class()
		if err == nil {
			annotate(n, annotation.S)
		}
		return err
	case command("cssClass"):
		ids, _ := t.Quoted()
		for _, id := range (scan.Text{S: ids}).List() {
			p.Sheet.Assign(id, line.From(min(t.At-line.At, len(line.S))).List()...)
		}
	case line.Empty(), command("link"), command("callback"), p.Common(line, nil):
	default:
		return p.relation()
	}
	*t = after
	return nil
}

// name consumes the name of a class or a namespace.
func name(t *scan.Text) (scan.Text, error) {
	if rest := *t; rest.Eat("`") {
		if inside, ok := rest.Until("`"); ok {
			*t = rest
			return inside, nil
		}
	}
	end := len(t.S)
	for i, r := range t.S {
		isLine := strings.HasPrefix(t.S[i:], "--") || strings.HasPrefix(t.S[i:], "..")
		if isLine || !scan.IsWord(r) && r != '-' && r != '.' {
			end = i
			break
		}
	}
	if end == 0 {
		return *t, t.Expected("the name of a class")
	}
	return t.Take(end), nil
}

// class consumes a class's name, with any parameters, label and style.
func (p *parser) class() (*graph.Node, error) {
	t := &p.rest
	id, err := name(t)
	if err != nil {
		return nil, err
	}
	n, err := p.Node(id)
	if err != nil {
		return nil, err
	}
	if n.Table == nil {
		n.Table = &graph.Table{Title: label.Plain(id.S), Sections: make([][]graph.Row, 2)}
	}
	if t.Starts("~") {
		n.Table.Title = label.Plain(generics(id.S + t.Take(genericsLength(t.S)).S))
	}
	if t.Blanks(); t.Eat("[") {
		text, ok := t.Quoted()
		if !ok || !t.Eat("]") {
			return nil, t.Expected(`a label such as ["text"]`)
		}
		n.Table.Title = label.HTML(text)
	}
	if t.Eat(":::") {
		p.Sheet.Assign(n.ID, t.While(func(r rune) bool { return scan.IsWord(r) || r == '-' }).S)
	}
	t.Blanks()
	return n, nil
}

func (p *parser) openNamespace() error {
	t := &p.rest
	id, err := name(t)
	if err != nil {
		return err
	}
	title := id.S
	if t.Blanks(); t.Eat("[") {
		title, _ = t.Quoted()
		t.Eat("]")
	}
	if t.Space(); !t.Eat("{") {
		return t.Expected("{")
	}
	id.S = "\x00" + id.S // A class may have the same name.
	n, err := p.Node(id)
	if err == nil {
		n.Role, n.Label = graph.Group, label.Plain(title)
		n.MoveInto(p.namespace())
		p.namespaces = append(p.namespaces, n)
	}
	return err
}

// declare consumes what follows "class".
func (p *parser) declare() error {
	t := &p.rest
	n, err := p.class()
	if err != nil {
		return err
	}
	if p.namespace() != nil {
		n.MoveInto(p.namespace())
	}
	if t.Eat("<<") {
		annotation, _ := t.Until(">>")
		annotate(n, annotation.S)
	}
	body := *t
	if body.Space(); !body.Starts("{") {
		return nil
	}
	*t = body.From(1)
	members, ok := t.Until("}")
	if !ok {
		return body.Errorf("this { has no }")
	}
	for member := range members.Lines() {
		addMember(n, member.Uncommented())
	}
	return nil
}

func (p *parser) note() error {
	t := &p.rest
	start := *t
	var subject *graph.Node
	var err error
	if t.Command("for") {
		if subject, err = p.class(); err != nil {
			return err
		}
	}
	text, ok := t.Quoted()
	if !ok {
		return t.Expected("the note in quotes")
	}
	n, err := p.Node(scan.Text{S: "\x00note" + strconv.Itoa(start.At), At: start.At})
	if err != nil {
		return err
	}
	n.Role, n.Shape, n.Label, n.Parent = graph.Note, shape.Named("note"), label.HTML(text), p.namespace()
	if subject == nil {
		return nil
	}
	return p.Join(start, graph.Edge{From: n, To: subject, Line: graph.Dotted})
}

// relation consumes a relation, or a member that is written outside its class.
func (p *parser) relation() (err error) {
	t := &p.rest
	start, count := *t, len(p.Nodes)
	var e graph.Edge
	if e.From, err = p.class(); err != nil {
		return err
	}
	if t.Eat(":") {
		addMember(e.From, t.Line().Uncommented().Trim())
		return nil
	}
	if t.Empty() || t.Starts("\n") || t.Starts("%%") {
		return nil
	}
	tag, _ := t.Quoted()
	e.Tags[0], e.Heads[0] = label.Plain(tag), takeHead(t)
	if t.Eat("..") {
		e.Line = graph.Dotted
	} else if !t.Eat("--") {
		return t.Expected("a relation such as <|-- or -->")
	}
	e.Heads[1] = takeHead(t)
	tag, _ = t.Quoted()
	if e.To, err = p.class(); err != nil {
		return err
	}
	if e.Tags[1] = label.Plain(tag); t.Eat(":") {
		e.Label = label.HTML(t.Line().Uncommented().Unquoted())
	}
	// What a lollipop names is an interface, which has no box.
	for end, n := range [2]*graph.Node{e.From, e.To} {
		if e.Heads[end] == shape.Ring && slices.Contains(p.Nodes[count:], n) && n.Table != nil {
			n.Label, n.Table, n.Shape = n.Table.Title, nil, shape.Named("text")
		}
	}
	return p.Join(start, e)
}

func takeHead(t *scan.Text) shape.Head {
	defer t.Blanks()
	t.Blanks()
	switch {
	case t.Eat("<|"), t.Eat("|>"):
		return shape.HollowArrow
	case t.Eat("<"), t.Eat(">"):
		return shape.OpenArrow
	case t.Eat("*"):
		return shape.SolidDiamond
	case t.Eat("()"):
		return shape.Ring
	case t.Starts("o") && (len(t.S) == 1 || t.S[1] < 'a') && t.Eat("o"):
		return shape.HollowDiamond
	}
	return shape.NoHead
}
