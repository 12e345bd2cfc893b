// Package parse reads TeX's notation for mathematics, with the commands of LaTeX, amsmath and KaTeX.
package parse

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

const (
	maxLength = 100_000 // bytes of source
	maxDepth  = 100     // bounds nesting, and so the recursion of everything that walks a formula
)

// Error says what is wrong with a formula, and at which byte of its source.
type Error struct {
	Offset int
	Text   string
}

func (e *Error) Error() string { return e.Text }

type parser struct {
	lexer     lexer
	pending   []token // read again before the lexer's; the next one is last
	macros    *Macros
	allowance int // tokens that macros may still add
	depth     int
	cells     int // in all tables so far, empty ones included
	scope
	formula  mlist.Formula
	noNumber bool         // the current row has \notag
	display  *mlist.Table // the display environment that the formula starts with
	started  bool         // something has been added to the formula
}

// scope is the state that a closing brace restores.
type scope struct {
	alphabet  symbol.Alphabet
	tint      *draw.Color
	inName    bool // within \operatorname, where - is a hyphen
	inDiagram bool // within CD, where @ starts an arrow
	barSplit  bool // within \Set or \Braket, where | is \middle|
}

// Formula parses source, and adds the macros that it defines to m.
func Formula(source string, m *Macros) (f *mlist.Formula, err *Error) {
	if len(source) > maxLength {
		return nil, &Error{0, fmt.Sprintf("the formula is longer than %d bytes", maxLength)}
	}
	earned := tokensPerByte * len(source)
	m.spent -= earned
	p := &parser{lexer: lexer{source: source}, macros: m, allowance: min(formulaTokens, documentTokens-m.spent)}
	p.formula.Numbers = make([]mlist.Number, 1)
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Error:
			f, err = nil, r
		default:
			panic(r)
		}
	}()
	p.formula.Body = p.body()
	formula := p.formula
	return &formula, nil
}

// fail abandons the formula. Formula recovers the error, which spares every level a check.
func (p *parser) fail(at token, format string, args ...any) {
	panic(&Error{at.offset, fmt.Sprintf(format, args...)})
}

// enter opens a level of nesting, and returns what leave needs to close it.
func (p *parser) enter(at token) scope {
	if p.depth++; p.depth > maxDepth {
		p.fail(at, "the formula is nested more than %d deep", maxDepth)
	}
	return p.scope
}

func (p *parser) leave(outer scope) { p.depth, p.scope = p.depth-1, outer }

func endsList(t token) bool {
	switch t.kind {
	case character:
		return t.char == '}' || t.char == '&' || t.char == '$'
	case command:
		return t.name == "right" || t.name == "end" || t.name == ")" || endsRow(t)
	}
	return t.kind == endOfInput
}

func endsRow(t token) bool { return t.isCommand(`\`) || t.isCommand("cr") || t.isCommand("newline") }

// list reads up to a token that ends a list, and returns that too.
func (p *parser) list(opener token) (mlist.List, token) {
	defer p.leave(p.enter(opener))
	list := mlist.List{}
	var fraction *mlist.Fraction
	for {
		t := p.next()
		if p.userEnvironment(t) {
			continue
		}
		if endsList(t) || p.inDiagram && t.is('@') {
			if fraction != nil {
				fraction.Below = list
				list = p.add(nil, symbol.Ord, fraction)
			}
			return list, t
		}
		if f := p.infix(t); f != nil {
			if fraction != nil {
				p.fail(t, "%s is ambiguous here: add braces", t)
			}
			fraction, f.Above, list = f, list, mlist.List{}
			continue
		}
		list = p.item(list, t)
		p.started = p.started || len(list) > 0
	}
}

// group reads the rest of a list that opened with a brace.
func (p *parser) group(opener token) mlist.List {
	list, end := p.lines(opener)
	if !end.is('}') {
		p.unexpected(opener, end)
	}
	return list
}

// lines reads a list outside a table, where the end of a row is only a place to break.
func (p *parser) lines(opener token) (mlist.List, token) {
	list, end := p.list(opener)
	for endsRow(end) {
		var more mlist.List
		p.rowSkip(end)
		more, end = p.list(opener)
		list = append(append(list, mlist.Space{Em: 1}, mlist.Penalty(0)), more...)
	}
	return list, end
}

// unexpected reports a token that ends a list but does not match its opener.
func (p *parser) unexpected(opener, end token) {
	switch {
	case end.is('&'), end.is('$'):
		p.fail(end, `%s is out of place: write \%[1]s for the character`, end)
	case opener.isCommand("left"):
		p.fail(opener, `\left has no \right`)
	case end.isCommand("right"):
		p.fail(end, `\right has no \left`)
	case opener.kind == endOfInput, end.is('}'):
		p.fail(end, "%s closes nothing", end)
	}
	p.fail(opener, "%s is never closed", opener)
}

// argument reads a group or a single item.
func (p *parser) argument(of token) mlist.List {
	t := p.rawNonSpace()
	if m := p.macro(t); m != nil && t.name != "bgroup" {
		// As in TeX, a command takes the whole of a macro as its argument, and a script only its start.
		if body := p.substitute(t, m); of.kind == command {
			p.unreadGroup(t, body)
		} else {
			p.unread(body...)
		}
	} else {
		p.unread(t)
	}
	switch t = p.next(); {
	case t.is('{'):
		return p.group(t)
	case endsList(t), t.is('^'), t.is('_'):
		p.fail(of, "%s lacks an argument", of)
	}
	defer p.leave(p.enter(t))
	return p.item(mlist.List{}, t)
}

// optional reads an argument in square brackets, or returns nil.
func (p *parser) optional(of token) mlist.List {
	tokens := p.rawOptional()
	if tokens == nil {
		return nil
	}
	p.unreadGroup(of, tokens)
	return p.argument(of)
}

func (p *parser) atom(class symbol.Class, nucleus mlist.Node) *mlist.Atom {
	return &mlist.Atom{Class: class, Nucleus: nucleus, Color: p.tint}
}

func (p *parser) add(list mlist.List, class symbol.Class, nucleus mlist.Node) mlist.List {
	return append(list, p.atom(class, nucleus))
}

// item adds what starts with t to the list.
func (p *parser) item(list mlist.List, t token) mlist.List {
	if t.kind == command {
		return p.command(list, t)
	}
	switch r := t.char; {
	case r == '{':
		return p.add(list, symbol.Ord, p.group(t))
	case r == '^', r == '_':
		return p.script(list, t, r == '^', p.argument(t))
	case r == '\'', r == '’', r == '′':
		return p.primes(list, t)
	case r == '#':
		p.fail(t, `# is out of place: write \# for the character`)
	case r == '~', r == '\u00a0':
		return append(list, wordSpace)
	case r == '|' && p.barSplit:
		thin := mlist.Space{Mu: 3}
		return append(list, thin, p.atom(symbol.Ord, mlist.Delimiter{Rune: r}), thin)
	case r > unicode.MaxASCII:
		return p.unicodeItem(list, t)
	}
	return p.addSymbol(list, p.typed(t.char))
}

// wordSpace is as wide as the space between words in most text fonts.
var wordSpace = mlist.Space{Em: 1.0 / 3}

func (p *parser) typed(r rune) symbol.Symbol {
	switch {
	case p.inName && strings.ContainsRune("-*/:", r):
		return symbol.Symbol{Rune: r}
	case r == '-':
		r = '−'
	case r == '*':
		r = '∗'
	}
	return symbol.Of(r)
}

func (p *parser) addSymbol(list mlist.List, s symbol.Symbol) mlist.List {
	a := p.atom(s.Class, mlist.Char{Rune: s.Rune, Alphabet: p.alphabet})
	if s.Class == symbol.Op && !symbol.IsIntegral(s.Rune) {
		a.Limits = mlist.StackedInDisplay
	}
	return append(list, a)
}

// scripted returns the atom that a script at the end of the list belongs to.
func (p *parser) scripted(list mlist.List) (mlist.List, *mlist.Atom) {
	if len(list) > 0 {
		if a, ok := list[len(list)-1].(*mlist.Atom); ok {
			return list, a
		}
	}
	a := p.atom(symbol.Ord, mlist.List{})
	return append(list, a), a
}

func (p *parser) script(list mlist.List, at token, raised bool, script mlist.List) mlist.List {
	list, a := p.scripted(list)
	place, name := &a.Sub, "subscript"
	if raised {
		place, name = &a.Sup, "superscript"
	}
	if *place != nil && (!raised || !isPrimes(*place)) {
		p.fail(at, "a second %s: add braces", name)
	}
	if *place == nil {
		*place = script
	} else {
		*place = append(*place, script...)
	}
	return list
}

var primes = []rune("′″‴")

// isPrimes reports whether a superscript ends with a prime, so that more may join it.
func isPrimes(script mlist.List) bool {
	c, ok := script[max(len(script)-1, 0):].Only().(mlist.Char)
	return ok && c.Rune >= primes[0] && c.Rune <= primes[len(primes)-1]
}

func (p *parser) primes(list mlist.List, t token) mlist.List {
	n := 0
	for n+1 < len(primes) && p.accept(t.char) {
		n++
	}
	prime := p.add(nil, symbol.Ord, mlist.Char{Rune: primes[n]})
	if _, a := p.scripted(list); a.Sup != nil {
		a.Sup = append(a.Sup, prime...)
		return list
	}
	return p.script(list, t, true, prime)
}

// unicodeItem adds a character beyond ASCII.
func (p *parser) unicodeItem(list mlist.List, t token) mlist.List {
	r := t.char
	if plain, raised := scriptCharacter(r); plain != 0 {
		var script mlist.List
		for also := raised; plain != 0 && also == raised; plain, also = scriptCharacter(t.char) {
			script = p.addSymbol(script, p.typed(plain))
			t = p.raw()
		}
		p.unread(t)
		return p.script(list, t, raised, script)
	}
	if base, alphabet, ok := symbol.Split(r); ok {
		return p.add(list, symbol.Ord, mlist.Char{Rune: base, Alphabet: alphabet})
	}
	switch s := symbol.Of(r); {
	case unicode.Is(unicode.Cf, r), unicode.Is(unicode.Variation_Selector, r):
		return list
	case unicode.IsSpace(r):
		return append(list, mlist.Space{Mu: 3})
	case unicode.IsMark(r):
		return p.combine(list, t)
	case r == 'µ':
		return p.addSymbol(list, symbol.Of('μ'))
	case s.Speech != "" || !unicode.IsLetter(r):
		return p.addSymbol(list, s)
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && isLetter(parts[0]) && isAccentMark(parts[1]) {
		return p.combine(p.addSymbol(list, symbol.Of(parts[0])), token{char: parts[1]})
	}
	return p.add(list, symbol.Ord, &mlist.Text{Text: p.foreignWord(t), Bold: p.alphabet&symbol.Bold != 0})
}

// foreignWord reads a run of letters that maths fonts do not have, so that they are shaped together.
func (p *parser) foreignWord(t token) string {
	var b strings.Builder
	for {
		b.WriteRune(t.char)
		t = p.raw()
		if t.char < 'Ѐ' || !unicode.In(t.char, unicode.L, unicode.M) ||
			unicode.In(t.char, unicode.Common, unicode.Latin, unicode.Greek) {
			p.unread(t)
			return b.String()
		}
	}
}

// combine puts a combining mark on the last atom.
func (p *parser) combine(list mlist.List, mark token) mlist.List {
	list, a := p.scripted(list)
	stacked := 0
	for n := a.Nucleus; n != nil; stacked++ {
		switch marked := n.(type) {
		case *mlist.Accent:
			n = marked.Body.Only()
		case *mlist.Negation:
			n = marked.Body.Only()
		default:
			n = nil
		}
	}
	if p.depth+stacked > maxDepth {
		p.fail(mark, "the formula is nested more than %d deep", maxDepth)
	}
	body := mlist.List{&mlist.Atom{Nucleus: a.Nucleus}}
	if mark.char == '\u0338' {
		a.Nucleus = &mlist.Negation{Body: body}
	} else {
		const belowClass = 220 // Unicode's combining class
		under := norm.NFD.PropertiesString(string(mark.char)).CCC() == belowClass
		a.Nucleus = &mlist.Accent{Body: body, Mark: mark.char, Under: under}
	}
	return list
}

// scriptCharacter returns the plain form of a character such as ² or ᵢ, or 0.
func scriptCharacter(r rune) (plain rune, raised bool) {
	raised = strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁᵂ", r)
	if !raised && !strings.ContainsRune("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", r) {
		return 0, false
	}
	return []rune(norm.NFKD.String(string(r)))[0], raised
}
