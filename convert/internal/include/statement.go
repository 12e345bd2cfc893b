package include

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/values"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// maxStatements is how deep conditions and loops may nest.
const maxStatements = 64

// statement is one {% name arguments %}.
type statement struct {
	braces
	name, arguments string
}

func scanStatement(p part, marks markup.Marks) (s statement, ok bool) {
	if s.braces, ok = scanBraces(p, marks); ok {
		s.name = leadingName(s.code)
		s.arguments = strings.TrimSpace(s.code[len(s.name):])
	}
	return s, ok
}

// statement replaces those of Jinja and Liquid that need no code. Any other stays in the text.
func (e *Expander) statement(p part) int {
	if e.templates.literal {
		return e.show(p.sub(0, len(e.options.Delimiters.Statement.Open)))
	}
	s, ok := scanStatement(p, e.options.Delimiters.Statement)
	if !ok {
		return 0
	}
	switch s.name {
	case "set", "assign":
		name, expression, assigns := strings.Cut(s.arguments, "=")
		if !assigns {
			return 0
		}
		e.before(s.braces)
		e.scope().Set(strings.TrimSpace(name), e.scope().Evaluate(expression))
	case "include", "include_relative", "include_cached":
		e.before(s.braces)
		if !e.includeTemplate(s) {
			return e.show(s.part)
		}
	case "break", "continue":
		if e.templates.loops == 0 {
			return 0
		}
		e.before(s.braces)
		e.templates.jump = s.name
	case "raw", "comment", "if", "unless", "for", "capture":
		return e.block(s, p)
	default:
		return 0
	}
	return s.rest(p).start - p.start
}

// branch is a statement and the text up to the next one of its block.
type branch struct {
	statement
	body part
}

// block replaces a statement that has a body, up to its end.
func (e *Expander) block(opener statement, p part) int {
	if e.templates.depth >= maxStatements {
		return 0
	}
	branches, end, closed := e.branches(opener, p)
	if !closed {
		return 0
	}
	e.before(opener.braces)
	e.templates.depth++
	switch opener.name {
	case "raw":
		e.templates.literal = true
		e.expand(branches[0].body)
		e.templates.literal = false
	case "if", "unless":
		e.choose(branches)
	case "for":
		e.loop(branches)
	case "capture":
		e.capture(branches[0])
	}
	e.templates.depth--
	return end.rest(p).start - p.start
}

// branches cuts a block at its own "elif" and "else", and finds its end.
func (e *Expander) branches(opener statement, p part) (found []branch, end statement, closed bool) {
	isLiteral := opener.name == "raw" || opener.name == "comment"
	marks := e.options.Delimiters.Statement
	current, depth := opener, 0
	for rest := opener.rest(p); !e.refused; {
		next := bytes.Index(rest.text(), []byte(marks.Open))
		if next < 0 {
			e.Afford(p.pos(), len(rest.text()))
			break
		}
		e.Afford(p.pos(), next+longestDirective/8) // every block around this one reads it again
		s, ok := scanStatement(rest.after(next), marks)
		rest = rest.after(next + len(marks.Open))

		ends := s.name == "end"+opener.name && depth == 0
		parts := dialect.Words("elif elsif else").Has(s.name) && depth == 0 && !isLiteral
		switch {
		case !ok:
		case ends || parts:
			body := current.rest(part{p.file, p.start, s.start})
			if s.trimsBefore {
				body.end = body.start + len(bytes.TrimRight(body.text(), whiteSpace))
			}
			found = append(found, branch{current, body})
			if ends {
				return found, s, true
			}
			current, rest = s, s.rest(p)
		case isLiteral:
		case dialect.Words("if unless for case capture raw").Has(s.name):
			depth++
		case dialect.Words("endif endunless endfor endcase endcapture endraw").Has(s.name):
			depth = max(0, depth-1)
		}
	}
	return nil, end, false
}

// choose adds the first branch whose condition holds. From one that cannot be told, it adds them all.
func (e *Expander) choose(branches []branch) {
	for i, b := range branches {
		if b.name == "else" {
			e.expand(b.body)
			return
		}
		condition := e.scope().Evaluate(b.arguments)
		if condition == nil {
			const undecided = "a template's condition cannot be told without running code, so every branch is printed"
			e.log.Unrun(diag.UnknownValue.Warningf(b.pos(), undecided))
			for _, b := range branches[i:] {
				e.expand(b.body)
			}
			return
		}
		if e.scope().IsTrue(condition) != (b.name == "unless") {
			e.expand(b.body)
			return
		}
	}
}

// loop adds a body once for each item of a list, or its "else" if there is none.
func (e *Expander) loop(branches []branch) {
	b, scope := branches[0], e.scope()
	name, expression, _ := strings.Cut(b.arguments, " in ")
	name = strings.TrimSpace(name)
	list := scope.Evaluate(expression)
	if list == nil || list.Kind == data.Map || name != leadingName(name) {
		const unlisted = "a template's loop needs code to run, so its body is printed once as it stands"
		e.log.Unrun(diag.UnknownValue.Warningf(b.pos(), unlisted))
		e.templates.literal = true
		e.expand(b.body)
		e.templates.literal = false
		return
	}
	items := list.Each()
	if len(items) == 0 && len(branches) > 1 {
		e.expand(branches[1].body)
	}
	counter := "loop"
	if e.isLiquid() {
		counter = "forloop"
	}
	outerItem, outerCounter := scope.Set(name, nil), scope.Set(counter, nil)
	for i, item := range items {
		const costOfATurn = 256 // so that loops within loops end, though they print nothing
		if !e.Afford(b.pos(), len(b.body.text())+costOfATurn) {
			break
		}
		scope.Set(name, item)
		scope.Set(counter, loopCounter(i, len(items)))
		if !e.turn(b.body) {
			break
		}
	}
	scope.Set(name, outerItem)
	scope.Set(counter, outerCounter)
}

// turn adds a loop's body once, and reports whether the loop goes on.
func (e *Expander) turn(body part) bool {
	e.templates.loops++
	e.expand(body)
	e.templates.loops--
	jump := e.templates.jump
	e.templates.jump = ""
	return jump != "break"
}

func loopCounter(i, count int) *data.Node {
	return data.Merge(
		values.Pair("index", values.Scalar(strconv.Itoa(i+1))),
		values.Pair("index0", values.Scalar(strconv.Itoa(i))),
		values.Pair("first", values.Scalar(strconv.FormatBool(i == 0))),
		values.Pair("last", values.Scalar(strconv.FormatBool(i == count-1))),
	)
}

// capture gives a name the text of a body, and adds nothing.
func (e *Expander) capture(b branch) {
	outer, around, indent := e.out, e.around, e.indent
	e.out, e.around, e.indent = Text{pieces: []piece{{0, b.pos()}}}, surroundings{}, nil
	e.expand(b.body)
	e.scope().Set(strings.Trim(b.arguments, `"'`), values.Scalar(string(e.out.Bytes)))
	e.out, e.around, e.indent = outer, around, indent
}
