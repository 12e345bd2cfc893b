package flowchart

import (
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/graph"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// link is an edge whose ends are not yet known.
type link struct {
	graph.Edge
	id string
	at scan.Text
}

// readLink consumes a link with its label, if one comes next.
func readLink(t *scan.Text) (l link, found bool, err error) {
	l.at = *t
	rest := *t
	id := rest.While(func(r rune) bool { return r != '@' && r != '"' && !unicode.IsSpace(r) })
	if rest.Eat("@") && !rest.Starts("{") {
		l.id = id.S
	} else {
		rest = *t
	}
	tail := readHead(&rest, '<')
	if !l.readStroke(&rest) {
		if found, err = l.readLabelled(&rest); !found || err != nil {
			return l, false, err
		}
	}
	// Mermaid draws a head at the start only if the end has the same.
	if tail == l.Heads[1] || l.Heads[1] != shape.NoHead {
		l.Heads[0] = tail
	}
	if rest.Space(); rest.Eat("|") {
		text, _, err := readText(&rest, "|")
		if err != nil {
			return l, false, err
		}
		l.Label = label.HTML(text)
	}
	*t = rest
	return l, true, nil
}

func readHead(t *scan.Text, arrow byte) shape.Head {
	switch {
	case t.Eat(string(arrow)):
		return shape.Arrow
	case t.Eat("x"):
		return shape.Cross
	case t.Eat("o"):
		return shape.Dot
	}
	return shape.NoHead
}

// readStroke consumes a whole line with its head, such as -->, === or -.-x, if one comes next.
func (l *link) readStroke(t *scan.Text) bool {
	rest := *t
	count := func(c rune) int { return len(rest.While(func(r rune) bool { return r == c }).S) }
	line, head, length := graph.Solid, shape.NoHead, 0
	switch {
	case rest.Starts("~~~"):
		line, length = graph.Invisible, count('~')-2
	case rest.Starts("-.") || rest.Starts("."):
		rest.Eat("-")
		if line, length = graph.Dotted, count('.'); !rest.Eat("-") {
			return false
		}
		head = readHead(&rest, '>')
	case rest.Starts("--") || rest.Starts("=="):
		if rest.Starts("=") {
			line = graph.Thick
		}
		length = count(rune(rest.S[0])) - 1
		if head = readHead(&rest, '>'); head == shape.NoHead {
			length--
		}
	}
	if length < 1 {
		return false
	}
	l.Line, l.Heads[1], l.Length, *t = line, head, length, rest
	return true
}

// readLabelled consumes a link with its label inside, such as -- yes -->, if one comes next.
func (l *link) readLabelled(t *scan.Text) (found bool, err error) {
	start := *t
	var closing, example string
	switch {
	case t.Eat("--"):
		closing, example = "--", "-->"
	case t.Eat("=="):
		closing, example = "==", "==>"
	case t.Eat("-."):
		closing, example = ".-", ".->"
	default:
		return false, nil
	}
	t.Space()
	quoted, _ := t.Quoted()
	for from := 0; ; {
		i := strings.Index(t.S[from:], closing)
		if i < 0 {
			return false, start.Errorf("this link has no end such as %s", example)
		}
		i += from
		for closing == ".-" && i > from && strings.IndexByte(".-", t.S[i-1]) >= 0 {
			i--
		}
		if end := t.From(i); l.readStroke(&end) {
			l.Label, *t = label.HTML(quoted+t.S[:i]), end
			return true, nil
		}
		from += strings.Index(t.S[from:], closing) + len(closing)
	}
}
