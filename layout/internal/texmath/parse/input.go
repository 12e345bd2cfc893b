package parse

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
)

// raw returns the next token without expanding it.
func (p *parser) raw() token {
	if n := len(p.pending) - 1; n >= 0 {
		t := p.pending[n]
		p.pending = p.pending[:n]
		return t
	}
	return p.lexer.next()
}

// unread puts tokens back, so that the first of them is read next.
func (p *parser) unread(tokens ...token) {
	for _, t := range slices.Backward(tokens) {
		p.pending = append(p.pending, t)
	}
}

// unreadGroup puts tokens back with braces around them.
func (p *parser) unreadGroup(at token, tokens []token) {
	p.unread(token{kind: character, char: '}', offset: at.offset})
	p.unread(tokens...)
	p.unread(token{kind: character, char: '{', offset: at.offset})
}

func (p *parser) rawNonSpace() token {
	for {
		if t := p.raw(); t.kind != space {
			return t
		}
	}
}

// next returns the next token that is neither a macro nor a space.
func (p *parser) next() token {
	for {
		if t := p.rawNonSpace(); !p.expand(t) {
			return t
		}
	}
}

func (p *parser) peek() token {
	t := p.next()
	p.unread(t)
	return t
}

// accept reads the character r if it comes next.
func (p *parser) accept(r rune) bool {
	t := p.rawNonSpace()
	if !t.is(r) {
		p.unread(t)
	}
	return t.is(r)
}

// rawUntil reads up to a token that is outside all braces and satisfies last, and drops that one.
func (p *parser) rawUntil(opener token, last func(token) bool) []token {
	tokens := []token{}
	for depth := 0; ; {
		t := p.raw()
		switch {
		case depth == 0 && last(t):
			return tokens
		case t.kind == endOfInput, depth == 0 && t.is('}'):
			p.fail(opener, "%s is never closed", opener)
		case t.is('{'):
			depth++
		case t.is('}'):
			depth--
		}
		tokens = append(tokens, t)
	}
}

// rawArgument reads one token or a group, without its braces.
func (p *parser) rawArgument(of token) []token {
	t := p.rawNonSpace()
	if t.is('{') {
		return p.rawUntil(t, func(t token) bool { return t.is('}') })
	}
	if endsList(t) {
		p.fail(of, "%s lacks an argument", of)
	}
	return []token{t}
}

// rawOptional reads an argument in square brackets, or returns nil.
func (p *parser) rawOptional() []token {
	t := p.rawNonSpace()
	if !t.is('[') {
		p.unread(t)
		return nil
	}
	return p.rawUntil(t, func(t token) bool { return t.is(']') })
}

// spell returns tokens as a name or a number, with the macros among them expanded.
func (p *parser) spell(tokens []token) string {
	p.unread(token{})
	p.unread(tokens...)
	var b strings.Builder
	for t := p.raw(); t.kind != endOfInput; t = p.raw() {
		switch {
		case p.expand(t):
		case t.kind == command && !isLetter(rune(t.name[0])):
			b.WriteString(t.name)
		default:
			b.WriteString(t.String())
		}
	}
	return strings.TrimSpace(b.String())
}

func (p *parser) word(of token) string { return p.spell(p.rawArgument(of)) }

// length reads a length, either in braces or bare as after \kern.
func (p *parser) length(of token) mlist.Length {
	if p.peek().is('{') {
		return p.parseLength(of, p.word(of))
	}
	var b strings.Builder
	for letters := 0; letters < 2; {
		t := p.next()
		if t.kind != character {
			break
		}
		if b.WriteRune(t.char); isLetter(t.char) {
			letters++
		}
	}
	return p.parseLength(of, b.String())
}

func (p *parser) parseLength(of token, text string) mlist.Length {
	const (
		largest  = 2000 // in any unit, which keeps every sum far from overflow
		exHeight = 0.43
	)
	text, _, _ = strings.Cut(text, "plus")
	text, _, _ = strings.Cut(text, "minus")
	text = strings.ReplaceAll(text, " ", "")
	cut := max(len(text)-2, 0)
	n, err := strconv.ParseFloat(text[:cut], 64)
	if err == nil && n >= -largest && n <= largest {
		switch text[cut:] {
		case "mu":
			return mlist.Length{Mu: n}
		case "ex":
			return mlist.Length{Em: n * exHeight}
		}
		if l, err := unit.ParseLength(text); err == nil && l.Share == 0 {
			return mlist.Length{Pt: l.Pt, Em: l.Em}
		}
	}
	p.fail(of, "%s needs a length such as 2pt, 1em or 3mu", of)
	return mlist.Length{}
}

// codePoint reads a character's number, as in \char"3B1, \char945 or \unicode{x3B1}.
func (p *parser) codePoint(of token) rune {
	var number string
	if p.peek().is('{') {
		number = p.word(of)
	} else {
		digits := "0123456789"
		if p.accept('"') {
			number, digits = "x", "0123456789ABCDEF"
		}
		t := p.raw()
		for ; strings.ContainsRune(digits, t.char) && len(number) < len("x10FFFF"); t = p.raw() {
			number += string(t.char)
		}
		p.unread(t)
	}
	base := 10
	if hex, ok := strings.CutPrefix(number, "x"); ok {
		number, base = hex, 16
	}
	n, err := strconv.ParseInt(number, base, 32)
	if err != nil || !unicode.IsGraphic(rune(n)) {
		p.fail(of, "%s needs the number of a character", of)
	}
	return rune(n)
}

// color reads a colour, with xcolor's optional model before it.
func (p *parser) color(of token) *draw.Color {
	model, spec := p.spell(p.rawOptional()), p.word(of)
	c, ok := parseColor(model, spec)
	if !ok {
		p.fail(of, "unknown colour %q", spec)
	}
	return &c
}

func parseColor(model, spec string) (draw.Color, bool) {
	full := 255.0
	switch model {
	case "", "HTML":
		return namedColor(spec)
	case "gray":
		spec = spec + "," + spec + "," + spec
	case "RGB":
		full = 1
	}
	parts := strings.Split(spec, ",")
	var rgb [3]uint8
	if len(parts) != len(rgb) {
		return draw.Color{}, false
	}
	for i, part := range parts {
		n, err := strconv.ParseFloat(strings.TrimSpace(part), 64)
		if n *= full; err != nil || !(n >= 0 && n <= 255) {
			return draw.Color{}, false
		}
		rgb[i] = uint8(n + 0.5)
	}
	return draw.Color{R: rgb[0], G: rgb[1], B: rgb[2]}, true
}

// namedColor reads a name, hexadecimal digits, or a mixture such as red!30 or red!30!blue.
func namedColor(spec string) (draw.Color, bool) {
	name, mixture, mixed := strings.Cut(spec, "!")
	c, ok := draw.ParseColor(name)
	if !ok {
		c, ok = draw.ParseColor("#" + name)
	}
	if !ok || !mixed {
		return c, ok
	}
	percent, otherName, named := strings.Cut(mixture, "!")
	if !named {
		otherName = "white"
	}
	other, ok := draw.ParseColor(otherName)
	share, err := strconv.Atoi(percent)
	mix := func(a, b uint8) uint8 { return uint8((int(a)*share + int(b)*(100-share)) / 100) }
	isShare := err == nil && share >= 0 && share <= 100
	return draw.Color{R: mix(c.R, other.R), G: mix(c.G, other.G), B: mix(c.B, other.B)}, ok && isShare
}
