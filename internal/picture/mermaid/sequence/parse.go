package sequence

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

type parser struct {
	diagram
	source *kind.Source
	open   []opening
	box    *box // that is open
	// creating and destroying wait for their messages.
	creating, destroying []*participant

	numbered     bool
	number, step float64
}

type opening struct {
	word string
	at   scan.Text
}

// Parse reads a sequence diagram.
func Parse(source *kind.Source) (kind.Diagram, error) {
	p := &parser{source: source, number: 1, step: 1}
	p.mirrored = source.Flag(source.Flag(true, "mirrorActors"), "sequence", "mirrorActors")
	p.numbered = source.Flag(false, "sequence", "showSequenceNumbers")
	for rest := source.Body; !rest.Empty(); {
		statement := nextStatement(&rest)
		if statement.Empty() || statement.Starts("#") || statement.Starts("%%") {
			continue
		}
		if len(p.events) >= maxEvents {
			return nil, statement.Errorf("it has more than %d steps", maxEvents)
		}
		if err := p.statement(statement); err != nil {
			return nil, err
		}
	}
	if len(p.open) > 0 {
		last := p.open[len(p.open)-1]
		return nil, last.at.Errorf("this %s has no end", last.word)
	}
	if source.Flag(false, "sequence", "hideUnusedParticipants") {
		p.participants = slices.DeleteFunc(p.participants, func(q *participant) bool { return !q.isUsed })
	}
	if len(p.participants) == 0 {
		return nil, source.Body.Errorf("it has no participants")
	}
	p.assignColumns()
	return &p.diagram, nil
}

// assignColumns keeps the members of each box together, where the first of them was mentioned.
func (p *parser) assignColumns() {
	var ordered []*participant
	for i, first := range p.participants {
		if first.box == nil {
			ordered = append(ordered, first)
			continue
		}
		if first.box.first != nil {
			continue
		}
		first.box.first, p.boxes = first, append(p.boxes, first.box)
		for _, member := range p.participants[i:] {
			if member.box == first.box {
				ordered, first.box.last = append(ordered, member), member
			}
		}
	}
	for i, q := range ordered {
		q.column = i
	}
	p.participants = ordered
}

// nextStatement consumes a line, or the part of it before a semicolon that another statement follows.
func nextStatement(t *scan.Text) scan.Text {
	t.Space()
	if t.Starts("#") || t.Starts("%%") {
		return t.Line()
	}
	for i := 0; i < len(t.S); i++ {
		switch entity := label.EntityLength(t.S[i:]); {
		case entity > 0:
			i += entity - 1
		case t.S[i] == '@' && strings.HasPrefix(t.S[i:], "@{") && !strings.Contains(t.S[:i], ":"):
			i += max(strings.IndexByte(t.S[i:], '}'), 0)
		case t.S[i] == '\n', t.S[i] == ';' && startsStatement(t.From(i+1)):
			statement := t.Take(i)
			t.Take(1)
			return statement.Trim()
		}
	}
	return t.Take(len(t.S)).Trim()
}

func startsStatement(t scan.Text) bool {
	const enough = 200
	t.S = t.S[:min(len(t.S), enough)]
	t, _, _ = t.Line().Cut(";")
	const words = "participant actor create destroy box note activate deactivate autonumber title end " +
		"loop rect opt alt else par and critical option break"
	for word := range strings.FieldsSeq(words) {
		if t.Keyword(word) {
			return true
		}
	}
	_, _, isMessage := findArrow(t.S)
	return t.Empty() || t.Starts("%%") || isMessage
}

func (p *parser) statement(t scan.Text) error {
	start := t
	for _, word := range [...]string{"loop", "alt", "opt", "par", "par_over", "critical", "break", "rect", "box"} {
		if t.Keyword(word) {
			return p.openBlock(strings.TrimSuffix(word, "_over"), start, t)
		}
	}
	for _, branch := range [...][2]string{{"else", "alt"}, {"and", "par"}, {"option", "critical"}} {
		if t.Keyword(branch[0]) {
			if len(p.open) == 0 || p.open[len(p.open)-1].word != branch[1] {
				return start.Errorf("this %s is not inside %s … end", branch[0], branch[1])
			}
			p.events = append(p.events, &event{action: nextBranch, word: branch[0], text: text(t)})
			return nil
		}
	}
	switch {
	case strings.EqualFold(bare(t).S, "end"):
		return p.closeBlock(start)
	case t.Command("participant"):
		return p.declare(t, "participant", false)
	case t.Command("actor"):
		return p.declare(t, "actor", false)
	case t.Command("create"):
		figure := strings.ToLower(t.Field().S)
		return p.declare(t, figure, true)
	case t.Command("destroy"):
		q, err := p.participant(bare(t))
		p.destroying = append(p.destroying, q)
		return err
	case t.Command("activate"):
		return p.activation(activate, t)
	case t.Command("deactivate"):
		return p.activation(deactivate, t)
	case t.Command("note"):
		return p.note(t)
	case t.Command("autonumber"):
		p.autonumber(bare(t))
	case t.Command("title"), t.Eat("title:"):
		p.source.Title = t.Trim().S
	case t.Command("link"), t.Command("links"), t.Command("properties"), t.Command("details"):
		// These make menus, which paper does not have.
	default:
		return p.message(t)
	}
	return nil
}

// bare returns a statement that has no text without its comment.
func bare(t scan.Text) scan.Text {
	t, _, _ = t.Uncommented().Cut(" #")
	return t
}

func text(t scan.Text) label.Text {
	t = t.Trim()
	for _, prefix := range [...]string{":wrap:", ":nowrap:", "wrap:", "nowrap:"} {
		t.Eat(prefix)
	}
	return label.Plain(t.S)
}

func (p *parser) participant(id scan.Text) (*participant, error) {
	if id = id.Trim(); id.Empty() {
		return nil, id.Expected("a participant")
	}
	for _, q := range p.participants {
		if q.id == id.S {
			return q, nil
		}
	}
	if len(p.participants) == maxParticipants {
		return nil, id.Errorf("it has more than %d participants", maxParticipants)
	}
	q := &participant{id: id.S, name: label.Plain(id.Unquoted()), figure: "participant"}
	p.participants = append(p.participants, q)
	return q, nil
}

func (p *parser) declare(t scan.Text, figure string, created bool) error {
	id, alias := bare(t), scan.Text{}
	for rest := t; !rest.Empty() && alias.Empty(); {
		rest.Field()
		if rest.Space(); rest.Command("as") {
			id.S, alias = t.S[:strings.LastIndexAny(t.S[:rest.At-t.At], "aA")], rest
		}
	}
	var properties map[string]scan.Text
	if at := strings.Index(id.S, "@{"); at >= 0 {
		var err error
		rest := t.From(at)
		if properties, err = rest.Properties(); err != nil {
			return err
		}
		if id.S, alias = id.S[:at], properties["alias"]; rest.Trim().Starts("as") {
			alias = rest.Trim().From(len("as"))
		}
	}
	q, err := p.participant(id)
	if err != nil {
		return err
	}
	if q.figure = figure; !properties["type"].Empty() {
		q.figure = properties["type"].S
	}
	if !alias.Empty() {
		q.name = text(scan.Text{S: alias.Unquoted()})
	}
	if p.box != nil {
		q.box = p.box
	}
	if created {
		p.creating = append(p.creating, q)
	}
	return nil
}

func (p *parser) activation(a action, id scan.Text) error {
	q, err := p.participant(bare(id))
	if err == nil {
		q.isUsed, p.events = true, append(p.events, &event{action: a, from: q, to: q})
	}
	return err
}

func (p *parser) note(t scan.Text) (err error) {
	e := &event{depth: len(p.open)}
	switch rest := t; {
	case t.Keyword("over"):
		e.action = noteOver
	case t.Keyword("left") && t.Keyword("of"):
		e.action = noteLeft
	case t.Keyword("right") && t.Keyword("of"):
		e.action = noteRight
	default:
		return rest.Expected(`"over", "left of" or "right of"`)
	}
	names, words, found := t.Cut(":")
	if !found {
		return words.Expected("a colon and the note")
	}
	ids := names.Split(",")
	if e.from, err = p.participant(ids[0]); err != nil {
		return err
	}
	if e.to, err = p.participant(ids[len(ids)-1]); err != nil {
		return err
	}
	e.text, e.from.isUsed, e.to.isUsed = text(words), true, true
	p.events = append(p.events, e)
	return nil
}

func (p *parser) autonumber(t scan.Text) {
	p.numbered = !t.Keyword("off")
	if first, ok := css.Number(t.Field().S); ok {
		p.number, p.step = first, 1
	}
	if step, ok := css.Number(t.Field().S); ok {
		p.step = step
	}
}

// nextNumber counts a message, and returns its number if that is shown.
func (p *parser) nextNumber() string {
	number := math.Round(p.number*100) / 100
	if p.number += p.step; !p.numbered {
		return ""
	}
	return strconv.FormatFloat(number, 'f', -1, 64)
}

func (p *parser) openBlock(word string, start, rest scan.Text) error {
	if len(p.open) == maxDepth {
		return start.Errorf("its blocks are nested more than %d deep", maxDepth)
	}
	p.open = append(p.open, opening{word, start})
	switch word {
	case "box":
		fill := takeColor(&rest)
		p.box = &box{fill: fill, title: text(scan.Text{S: rest.Unquoted()})}
		return nil
	case "rect":
		p.events = append(p.events, &event{action: openBlock, word: word, fill: takeColor(&rest)})
	default:
		p.events = append(p.events, &event{action: openBlock, word: word, text: text(rest)})
	}
	p.depth = max(p.depth, len(p.open))
	return nil
}

// takeColor consumes a colour, if one comes next.
func takeColor(t *scan.Text) css.Ink {
	rest := *t
	length := len(rest.While(func(r rune) bool { return scan.IsWord(r) || r == '#' }).S)
	if rest.Blanks(); rest.Starts("(") && length <= len("rgba") && !css.ParseInk(t.S[:length]).Set {
		length = strings.IndexByte(t.S, ')') + 1
	}
	ink := css.ParseInk(t.S[:length])
	if ink.Set {
		t.Take(length)
	}
	return ink
}

func (p *parser) closeBlock(at scan.Text) error {
	if len(p.open) == 0 {
		return at.Errorf(`this "end" has nothing to end`)
	}
	if p.open[len(p.open)-1].word == "box" {
		p.box = nil
	} else {
		p.events = append(p.events, &event{action: closeBlock})
	}
	p.open = p.open[:len(p.open)-1]
	return nil
}
