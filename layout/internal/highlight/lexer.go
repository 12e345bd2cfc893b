package highlight

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/layout/internal/highlight/grammar"
)

const (
	// fuelPerByte bounds the matcher's steps. Typical code takes 6, and the worst of chroma's samples 200.
	fuelPerByte = 500
	// maxNesting bounds languages within languages, as in Markdown that quotes HTML with a script.
	maxNesting = 16
	// maxStalls is how many rules may match nothing at one position before a rune is skipped.
	// Some grammars would otherwise push and pop there for ever.
	maxStalls = 100
)

// A lexer runs grammars. It works on a class for each byte of the text, which starts as Plain, so text
// that no rule accounts for is never lost.
type lexer struct {
	library *library
	matcher grammar.Matcher
	nesting int
	classes []Class
	groups  []int32 // a stack of copies of the matcher's slots, which a nested language overwrites
}

func newLexer(l *library) *lexer {
	return &lexer{library: l, matcher: grammar.Matcher{Ranges: l.Ranges}}
}

// classify returns the class of each byte of code. The result is valid until the next call.
func (l *lexer) classify(g *grammar.Grammar, code string) []Class {
	l.matcher.Fuel = fuelPerByte * len(code)
	l.classes = slices.Grow(l.classes[:0], len(code))[:len(code)]
	clear(l.classes)
	l.lexDocument(g, code, l.classes)
	for i, class := range l.classes {
		if class == grammar.Hosted {
			l.classes[i] = Plain
		}
	}
	return l.classes
}

// lexDocument lexes text that stands for a whole file.
func (l *lexer) lexDocument(g *grammar.Grammar, text string, out []Class) {
	if g.FinalNewline && !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	l.lex(g, 0, text, out)
}

// lex classifies text from a state on. Beyond len(out), text is only context.
func (l *lexer) lex(g *grammar.Grammar, start int32, text string, out []Class) {
	if l.nesting == maxNesting {
		return
	}
	l.nesting++
	l.applyRules(g, start, text, out)
	if g.Host != grammar.None && start == 0 {
		l.lexHosted(l.library.grammar(g.Host), text, out)
	}
	l.nesting--
}

func (l *lexer) applyRules(g *grammar.Grammar, start int32, text string, out []Class) {
	stack := append(make([]int32, 0, 16), start)
	for pos, stalls := 0, 0; pos < len(out) && len(stack) > 0 && l.matcher.Fuel > 0; {
		state, depth := stack[len(stack)-1], len(stack)
		rule, end := l.matcher.Match(g, state, text, pos)
		moved := false
		switch {
		case rule != nil:
			stack = move(stack, rule.Moves)
			moved = len(stack) != depth || stack[len(stack)-1] != state
			l.act(g, &rule.Action, text, pos, end, out)
		case text[pos] == '\n' && state != start:
			// Starting afresh on the next line contains the damage of, say, an unclosed string.
			stack, moved = append(stack[:0], start), true
		}
		if end == pos {
			if stalls++; moved && stalls < maxStalls {
				continue
			}
			_, size := utf8.DecodeRuneInString(text[pos:])
			end += size
		}
		pos, stalls = end, 0
	}
}

func move(stack, moves []int32) []int32 {
	current := stack[len(stack)-1]
	for _, m := range moves {
		switch m {
		case grammar.Pop:
			stack = stack[:max(len(stack)-1, 0)]
		case grammar.PushCurrent:
			stack = append(stack, current)
		default:
			stack = append(stack, m)
		}
	}
	return stack
}

// act applies the action of the rule that has just matched text[from:to].
func (l *lexer) act(g *grammar.Grammar, a *grammar.Action, text string, from, to int, out []Class) {
	if a.Kind != grammar.ByGroups {
		l.actOnPart(g, a, text[from:to], out[from:min(to, len(out))])
		return
	}
	base := len(l.groups)
	l.groups = append(l.groups, l.matcher.Slots...)
	groups := l.groups[base:]
	for i := range a.Parts {
		// A group inside an earlier one, or in a lookaround, has no text of its own.
		start, end := int(groups[2*i+2]), min(int(groups[2*i+3]), to)
		if start < from || start >= min(end, len(out)) {
			continue
		}
		from = end
		part, partText, partOut := &a.Parts[i], text[start:end], out[start:min(end, len(out))]
		if part.Kind == grammar.LexNamed {
			name := text[max(groups[2*part.Arg], 0):max(groups[2*part.Arg+1], 0)]
			if named := l.library.find(name); named != nil {
				l.lexDocument(named, partText, partOut)
				continue
			}
			part = &part.Parts[0]
		}
		l.actOnPart(g, part, partText, partOut)
	}
	l.groups = l.groups[:base]
}

func (l *lexer) actOnPart(g *grammar.Grammar, a *grammar.Action, text string, out []Class) {
	switch a.Kind {
	case grammar.LexSelf:
		l.lex(g, a.Arg, text, out)
	case grammar.LexOther:
		l.lex(l.library.grammar(a.Arg), 0, text, out)
	default:
		for i := range out {
			out[i] = Class(a.Arg)
		}
	}
}

// lexHosted lexes the Hosted bytes as one text, so that a template's tags do not disturb what they are in.
func (l *lexer) lexHosted(host *grammar.Grammar, text string, out []Class) {
	var hosted []byte
	for i, class := range out {
		if class == grammar.Hosted {
			hosted = append(hosted, text[i])
		}
	}
	classes := make([]Class, len(hosted))
	l.lexDocument(host, string(hosted), classes)
	for i, class := range out {
		if class == grammar.Hosted {
			out[i], classes = classes[0], classes[1:]
		}
	}
}
