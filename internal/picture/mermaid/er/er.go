// Package er reads Mermaid's entity relationship diagrams.
package er

import (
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
	r.Say("Entity relationship diagram", "")
	for _, e := range d.Edges {
		verb := e.Label.String()
		if verb == "" {
			verb = r.Pick("relates to", "—")
		}
		subject, object := count(r, e.Heads[0])+" "+e.From.Name(r), count(r, e.Heads[1])+" "+e.To.Name(r)
		r.Add(strings.ToUpper(subject[:1]) + subject[1:] + " " + verb + " " + object)
	}
	d.ReadTables(r)
}

func count(r *kind.Reading, head shape.Head) string {
	switch head {
	case shape.ZeroOrOne:
		return r.Pick("at most one", "0..1")
	case shape.ZeroOrMore:
		return r.Pick("any number of", "0..n")
	case shape.OneOrMore:
		return r.Pick("one or more", "1..n")
	}
	return r.Pick("one", "1")
}

type parser struct {
	graph.Graph
	rest scan.Text
}

// Parse reads an entity relationship diagram.
func Parse(source *kind.Source) (kind.Diagram, error) {
	p := &parser{rest: source.Body}
	for p.rest.Space(); !p.rest.Empty(); p.rest.Space() {
		after := p.rest
		switch line := after.Line().Uncommented().Trim(); {
		case line.Empty(), p.Common(line, nil):
			p.rest = after
		case line.Starts("class ") && !strings.Contains(line.S, ":") && !strings.Contains(line.S, "{"):
			p.Sheet.Classify(line.From(len("class ")).Trim())
			p.rest = after
		default:
			if err := p.statement(); err != nil {
				return nil, err
			}
		}
	}
	return diagram{&p.Graph}, p.Arrange(source.Body)
}

// name consumes a name, which may be in quotes.
func name(t *scan.Text) scan.Text {
	start := *t
	if quoted, ok := t.Quoted(); ok {
		return scan.Text{S: quoted, At: start.At}
	}
	defer t.Blanks()
	return t.While(func(r rune) bool {
		return scan.IsWord(r) || strings.ContainsRune("-*.", r) || r > unicode.MaxASCII && !unicode.IsSpace(r)
	})
}

// entity consumes an entity's name, with any alias and classes.
func (p *parser) entity() (*graph.Node, error) {
	t := &p.rest
	id := name(t)
	if id.Empty() {
		return nil, t.Expected("the name of an entity")
	}
	n, err := p.Node(id)
	if err != nil {
		return nil, err
	}
	if n.Table == nil {
		n.Table = &graph.Table{Title: label.Markdown(id.S), Sections: make([][]graph.Row, 1), Ruled: true}
	}
	if t.Eat("[") {
		alias, ok := t.Until("]")
		if !ok {
			return nil, t.Expected("]")
		}
		n.Table.Title = label.Markdown(alias.Unquoted())
	}
	if t.Blanks(); t.Eat(":::") {
		for more := true; more; more = t.Eat(",") {
			p.Sheet.Assign(n.ID, name(t).S)
		}
	}
	return n, nil
}

func (p *parser) statement() (err error) {
	t := &p.rest
	start := *t
	var e graph.Edge
	if e.From, err = p.entity(); err != nil {
		return err
	}
	if body := t.Trim(); body.Starts("{") {
		*t = t.From(body.At - t.At)
		return p.attributes(e.From)
	}
	var ok bool
	if e.Heads[0], ok = cardinality(t); !ok {
		return nil // The entity stands alone.
	}
	switch {
	case t.Eat("--"), t.Keyword("to"):
	case t.Eat(".."), t.Eat(".-"), t.Eat("-."), t.Keyword("optionally to"):
		e.Line = graph.Dotted
	default:
		return t.Expected("-- or ..")
	}
	if e.Heads[1], ok = cardinality(t); !ok {
		return t.Expected("a cardinality such as || or o{")
	}
	if e.To, err = p.entity(); err != nil {
		return err
	}
	if t.Eat(":") {
		t.Blanks()
		role, isQuoted := t.Quoted()
		if !isQuoted {
			role = t.Line().Uncommented().S
		}
		e.Label = label.Markdown(role)
	}
	return p.Join(start, e)
}

// cardinalities has the longer of two that start alike first.
var cardinalities = [...]struct {
	written string
	head    shape.Head
}{
	{"|o", shape.ZeroOrOne}, {"o|", shape.ZeroOrOne}, {"one or zero", shape.ZeroOrOne}, {"zero or one", shape.ZeroOrOne},
	{"}|", shape.OneOrMore}, {"|{", shape.OneOrMore}, {"one or more", shape.OneOrMore}, {"one or many", shape.OneOrMore},
	{"many(1)", shape.OneOrMore}, {"1+", shape.OneOrMore},
	{"}o", shape.ZeroOrMore}, {"o{", shape.ZeroOrMore},
	{"zero or more", shape.ZeroOrMore}, {"zero or many", shape.ZeroOrMore},
	{"many(0)", shape.ZeroOrMore}, {"0+", shape.ZeroOrMore}, {"many", shape.ZeroOrMore},
	{"||", shape.ExactlyOne}, {"only one", shape.ExactlyOne}, {"one", shape.ExactlyOne}, {"1", shape.ExactlyOne},
	{"u", shape.SolidDiamond},
}

func cardinality(t *scan.Text) (shape.Head, bool) {
	t.Blanks()
	for _, c := range cardinalities {
		if len(t.S) >= len(c.written) && strings.EqualFold(t.S[:len(c.written)], c.written) {
			t.Take(len(c.written))
			t.Blanks()
			return c.head, true
		}
	}
	return shape.NoHead, false
}

// attributes consumes a block of them. Each is a type and a name, then any keys, then any comment.
func (p *parser) attributes(n *graph.Node) error {
	t := &p.rest
	start := t.Take(1)
	for skipSpace(t); !t.Eat("}"); skipSpace(t) {
		if t.Empty() {
			return start.Errorf("this { has no }")
		}
		typeName := word(t)
		attribute := word(t)
		if attribute == "" {
			return t.Expected("the type and the name of an attribute")
		}
		var keys []string
		for rest := *t; rest.Keyword("PK") || rest.Keyword("FK") || rest.Keyword("UK"); *t = rest {
			keys = append(keys, strings.ToUpper(t.S[:2]))
			rest.Eat(",")
			rest.Blanks()
		}
		comment, _ := t.Quoted()
		boldKeys := label.HTML("<b>" + strings.Join(keys, ", ") + "</b>")
		row := graph.Row{label.Plain(typeName), label.Plain(attribute), boldKeys, label.Markdown(comment)}
		n.Table.Sections[0] = append(n.Table.Sections[0], row)
	}
	return nil
}

func skipSpace(t *scan.Text) {
	for t.Space(); t.Starts("%%"); t.Space() {
		t.Line()
	}
}

// word consumes a type or a name, in which brackets and lists between tildes may hold spaces.
func word(t *scan.Text) string {
	skipSpace(t)
	defer t.Blanks()
	if rest := *t; rest.Eat("`") {
		if inside, ok := rest.Until("`"); ok {
			*t = rest
			return inside.S
		}
	}
	depth, tildes, previous := 0, 0, rune(0)
	text := t.While(func(r rune) bool {
		switch r {
		case '(':
			depth++
		case ')':
			depth--
		case '~':
			tildes++
		}
		holdsSpace := depth > 0 || tildes > 0 && previous == ','
		previous = r
		return !strings.ContainsRune("}\"\n", r) && (!unicode.IsSpace(r) || holdsSpace)
	}).S
	return strings.ReplaceAll(strings.Replace(text, "~", "<", tildes/2), "~", ">")
}
