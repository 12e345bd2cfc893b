package parse

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Macros may add formulaTokens to one formula. To all of a document's formulas together they may add
// documentTokens, and tokensPerByte for each byte of source, so work stays linear in its size.
const (
	formulaTokens  = 100_000
	documentTokens = 1_000_000
	tokensPerByte  = 20
)

// Macros holds a document's definitions. The zero value has none.
type Macros struct {
	defined map[string]*macro
	changes int
	spent   int // tokens added by expansion, less the allowance that the source has earned
}

type macro struct {
	body     []token
	params   int
	fallback []token // the first argument is optional, unless this is nil
	// marks holds, for \def, the tokens before the first argument and after each one.
	marks [][]token
}

// Define adds a macro, whose name may lack its backslash. It takes as many arguments as the
// highest of #1 to #9 in its body.
func (m *Macros) Define(name, body string) error {
	named := tokenize(`\` + strings.TrimPrefix(name, `\`))
	if len(named) != 1 || named[0].name == " " {
		return fmt.Errorf("%q is not a macro name: use letters only", name)
	}
	defined, depth := newMacro(body), 0
	for _, t := range defined.body {
		if t.is('{') {
			depth++
		} else if t.is('}') {
			if depth--; depth < 0 {
				break
			}
		}
	}
	if depth != 0 {
		return fmt.Errorf("the braces in the macro %s do not balance", named[0])
	}
	m.set(named[0].name, defined)
	return nil
}

func newMacro(body string) *macro {
	m := &macro{body: tokenize(body)}
	for i := 1; i < len(m.body); i++ {
		if m.body[i-1].is('#') && isDigit(m.body[i].char) {
			m.params = max(m.params, int(m.body[i].char-'0'))
		}
	}
	return m
}

func (m *Macros) set(name string, to *macro) {
	if m.defined == nil {
		m.defined = map[string]*macro{}
	}
	m.defined[name] = to
	m.changes++
}

// Changes returns how often a macro has been defined.
func (m *Macros) Changes() int { return m.changes }

// Spent returns how much of the document's allowance is gone, and Spend adds to that.
func (m *Macros) Spent() int { return m.spent }

// Spend charges the allowance with what a formula took that is not parsed again.
func (m *Macros) Spend(tokens int) { m.spent += tokens }

// HasRoom reports whether the next formula may expand as far as any.
func (m *Macros) HasRoom() bool { return m.spent <= documentTokens-formulaTokens }

func (p *parser) macro(t token) *macro {
	if t.kind != command {
		return nil
	}
	if m := p.macros.defined[t.name]; m != nil && !t.frozen {
		return m
	}
	if body, ok := builtinMacro(t.name); ok {
		return newMacro(body)
	}
	return nil
}

// expand replaces t with its meaning, if it is a macro.
func (p *parser) expand(t token) bool {
	m := p.macro(t)
	if m != nil {
		p.unread(p.substitute(t, m)...)
	}
	return m != nil
}

// substitute reads a macro's arguments and returns its body with them in place.
func (p *parser) substitute(call token, m *macro) []token {
	args := p.macroArguments(call, m)
	p.spend(call, len(m.body)+1)
	out := make([]token, 0, len(m.body))
	for i := 0; i < len(m.body); i++ {
		t := m.body[i]
		if t.is('#') && i+1 < len(m.body) {
			if n := int(m.body[i+1].char - '1'); n >= 0 && n < len(args) {
				p.spend(call, len(args[n]))
				out = append(out, args[n]...)
				i++
				continue
			}
			if m.body[i+1].is('#') {
				i++
			}
		}
		t.offset = call.offset
		out = append(out, t)
	}
	return out
}

func (p *parser) spend(call token, tokens int) {
	p.allowance -= tokens
	p.macros.spent += tokens
	if p.allowance < 0 {
		p.fail(call, "%s expands too far: does a macro use itself?", call)
	}
}

func (p *parser) macroArguments(call token, m *macro) [][]token {
	args := make([][]token, m.params)
	if m.marks != nil {
		p.expect(call, m.marks[0])
	}
	for i := range args {
		switch {
		case i == 0 && m.fallback != nil:
			if args[0] = p.rawOptional(); args[0] == nil {
				args[0] = slices.Clone(m.fallback)
				for j := range args[0] {
					args[0][j].offset = call.offset
				}
			}
		case m.marks != nil && len(m.marks[i+1]) > 0:
			mark := m.marks[i+1]
			args[i] = p.rawUntil(call, func(t token) bool { return same(t, mark[0]) })
			p.expect(call, mark[1:])
		default:
			args[i] = p.rawArgument(call)
		}
	}
	return args
}

func same(a, b token) bool { return a.kind == b.kind && a.char == b.char && a.name == b.name }

func (p *parser) expect(call token, tokens []token) {
	for _, want := range tokens {
		if !same(p.raw(), want) {
			p.fail(call, "the use of %s does not match its definition", call)
		}
	}
}

// definition carries out t if it is a command that defines a macro.
func (p *parser) definition(t token) bool {
	switch t.name {
	case "newcommand", "renewcommand", "providecommand", "DeclareRobustCommand":
		p.accept('*')
		name := p.definedName(t)
		m := p.latexMacro(t)
		if t.name != "providecommand" || p.macro(name) == nil {
			p.macros.set(name.name, m)
		}
	case "newenvironment", "renewenvironment":
		name := p.word(t)
		p.macros.set(beginPrefix+name, p.latexMacro(t))
		p.macros.set(endPrefix+name, &macro{body: p.rawArgument(t)})
	case "def", "gdef", "edef", "xdef":
		name := p.definedName(t)
		p.macros.set(name.name, p.texMacro(t))
	case "let":
		name := p.definedName(t)
		p.accept('=')
		meaning := p.rawNonSpace()
		m := p.macro(meaning)
		if meaning.frozen = true; m == nil {
			m = &macro{body: []token{meaning}}
		}
		p.macros.set(name.name, m)
	case "DeclareMathOperator":
		opening := `\operatorname{`
		if p.accept('*') {
			opening = `\operatorname*{`
		}
		name := p.definedName(t)
		p.macros.set(name.name, &macro{body: slices.Concat(tokenize(opening), p.rawArgument(t), tokenize("}"))})
	case "DeclarePairedDelimiter":
		name := p.definedName(t)
		left, right := p.rawArgument(t), p.rawArgument(t)
		p.macros.set(name.name, &macro{body: slices.Concat([]token{{kind: command, name: pairedCommand}}, left, right)})
	default:
		return false
	}
	return true
}

// These names cannot be typed, since a command's name is letters or one other character.
const (
	beginPrefix   = "begin "
	endPrefix     = "end "
	pairedCommand = "paired delimiter"
)

func (p *parser) definedName(of token) token {
	name := slices.DeleteFunc(p.rawArgument(of), func(t token) bool { return t.kind == space })
	if len(name) != 1 || name[0].kind != command {
		p.fail(of, `%s needs a name such as \name`, of)
	}
	return name[0]
}

// latexMacro reads [count][default]{body}.
func (p *parser) latexMacro(of token) *macro {
	m := &macro{}
	if count := p.rawOptional(); count != nil {
		n, err := strconv.Atoi(p.spell(count))
		if err != nil || n < 0 || n > 9 {
			p.fail(of, "a macro takes from 0 to 9 arguments")
		}
		m.params, m.fallback = n, p.rawOptional()
	}
	m.body = p.rawArgument(of)
	return m
}

// texMacro reads a parameter text and a body, as after \def\name.
func (p *parser) texMacro(of token) *macro {
	m := &macro{marks: [][]token{nil}}
	for {
		switch t := p.raw(); {
		case t.is('{'), t.kind == endOfInput:
			p.unread(t)
			m.body = p.rawArgument(of)
			return m
		case t.is('#'):
			if m.params++; m.params > 9 || !p.raw().is('0'+rune(m.params)) {
				p.fail(t, "a macro's parameters must be #1 to #9, in order")
			}
			m.marks = append(m.marks, nil)
		case t.kind != space:
			m.marks[m.params] = append(m.marks[m.params], t)
		}
	}
}
