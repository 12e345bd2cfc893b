package tex

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// macro is a command that the page defines.
type macro struct {
	body      string
	arguments int
	// usual is the first argument where a use gives none, if that is optional.
	usual    string
	optional bool
}

const definers dialect.Words = "newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator def"

// Define learns a definition that the formulas have been given already.
func (r *Reader) Define(text string) {
	in := input{text: text}
	if strings.HasPrefix(text, `\`) {
		if command := in.name(); definers.Has(command) {
			in.skip("*")
			r.learn(command, &in)
		}
	}
}

// Preamble follows the definitions among TeX that is not printed, and nothing else of it.
func (r *Reader) Preamble(text string, offset int) {
	in := input{text, offset}
	for {
		next := strings.IndexAny(in.text, `\%{`)
		if next < 0 {
			return
		}
		in.take(next)
		switch in.text[0] {
		case '%':
			comment, _, _ := strings.Cut(in.text, "\n")
			in.take(len(comment))
		case '{':
			in.argument()
		default:
			u := use{input: &in, start: offset, command: in.name()}
			u.starred = in.skip("*")
			if !r.define(u) && strings.HasPrefix(u.command, "new") {
				r.glossary(u)
			}
		}
	}
}

// define reads a definition, and passes it on to the formulas.
func (r *Reader) define(u use) bool {
	if !definers.Has(u.command) {
		return false
	}
	before := *u.input
	name := r.learn(u.command, u.input)
	// Most of what is renewed is a parameter of LaTeX's, which means nothing in a formula.
	isParameter := strings.HasSuffix(name, "name") || strings.HasPrefix(name, "the") && name != "theta" ||
		strings.HasSuffix(name, "stretch") || strings.Contains(name, "@")
	if name != "" && !isParameter {
		command := `\` + u.command
		if u.starred {
			command += "*"
		}
		if u.command == "DeclareRobustCommand" {
			command = `\newcommand`
		}
		r.Shape.Equation(syntax.Formula{TeX: command + before.text[:u.offset-before.offset], Offset: u.start})
	}
	return true
}

func (r *Reader) learn(definer string, in *input) (name string) {
	name = strings.TrimPrefix(in.key(), `\`)
	var m macro
	if definer == "def" {
		parameters, _, _ := strings.Cut(in.text, "{")
		m.arguments = strings.Count(in.take(len(parameters)).text, "#")
	} else {
		count := in.option()
		m.arguments, _ = strconv.Atoi(count.word())
		usual, isOptional := in.group("[")
		m.usual, m.optional = usual.text, isOptional
	}
	m.body = in.argument().text
	if r.macros == nil {
		r.macros = map[string]macro{}
	}
	// Authors redefine these to style them, in ways that only LaTeX can follow.
	const kept dialect.Words = "index href url cite ref caption section chapter emph footnote includegraphics tightlist"
	if !kept.Has(name) {
		r.macros[name] = m
	}
	return name
}

const (
	mostArguments = 9
	// expansionCost is counted against a page's limit for each use, so that macros which grow without
	// making text end too.
	expansionCost = 1024
)

func (r *Reader) expand(u use) bool {
	m, ok := r.macros[u.command]
	if !ok {
		return false
	}
	var pairs []string
	size := len(m.body)
	for i := range min(m.arguments, mostArguments) {
		value := m.usual
		if i > 0 || !m.optional {
			value = u.argument().text
		} else if given, ok := u.group("["); ok {
			value = given.text
		}
		parameter := "#" + strconv.Itoa(i+1)
		pairs = append(pairs, parameter, value)
		size += len(value) * strings.Count(m.body, parameter)
	}
	if r.Includes.Afford(r.In.Pos(u.start), expansionCost+size) {
		// A macro that uses its own name means the command that it replaces.
		delete(r.macros, u.command)
		r.run(input{strings.NewReplacer(pairs...).Replace(m.body), u.start})
		r.macros[u.command] = m
	}
	return true
}
