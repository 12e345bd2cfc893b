// Package speech puts a formula into English words that a listener can follow. Short parts are
// read as a lecturer would; long ones say where they end, so that nothing is ambiguous.
package speech

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// Read returns the words for a list. refs gives the number of each label that it refers to.
func Read(list mlist.List, refs map[string]string) string {
	s := speaker{refs: refs}
	s.list(list)
	if both := s.small & s.capitals; both != 0 {
		s = speaker{refs: refs, bothCases: both}
		s.list(list)
	}
	if text := strings.TrimRight(string(s.text), ",;"); text != "" {
		return text
	}
	return "blank"
}

type speaker struct {
	text  []byte
	arrow string // how → is read here, if not as usual
	open  []rune // the brackets that are open
	refs  map[string]string

	// Sets of Latin letters: those met in each case, and those whose capital must be told apart.
	small, capitals, bothCases uint32
}

func (s *speaker) say(phrases ...string) {
	for _, p := range phrases {
		if p = strings.TrimSpace(p); p == "" {
			continue
		}
		if len(s.text) > 0 {
			s.text = append(s.text, ' ')
		}
		s.text = append(s.text, p...)
	}
}

// pause adds a comma or a semicolon, in place of any that is there.
func (s *speaker) pause(mark byte) {
	if n := len(s.text); n > 0 && strings.IndexByte(",;:", s.text[n-1]) >= 0 {
		s.text[n-1] = max(s.text[n-1], mark)
	} else if n > 0 {
		s.text = append(s.text, mark)
	}
}

// closed reads a list, and says where it ends unless that is plain.
func (s *speaker) closed(list mlist.List, end string) {
	if s.list(list); !isShort(list) {
		s.end(end)
	}
}

func (s *speaker) end(what string) {
	s.pause(',')
	s.say("end", what)
	s.pause(',')
}

// term returns the atom that carries the scripts, if a list is one symbol, number or word.
func term(list mlist.List) *mlist.Atom {
	if _, n := list.Token(); len(list) == 0 || max(n, 1) != len(list) {
		return nil
	}
	a, _ := list[len(list)-1].(*mlist.Atom)
	if a == nil {
		return nil
	}
	switch n := a.Nucleus.(type) {
	case mlist.Char, *mlist.Text, *mlist.Name:
		return a
	case *mlist.Accent:
		if term(n.Body) != nil {
			return a
		}
	case mlist.List:
		if a.Sub == nil && a.Sup == nil {
			return term(n)
		}
	}
	return nil
}

// isShort reports whether a list is one term without scripts, perhaps negative.
func isShort(list mlist.List) bool {
	if len(list) > 1 && runeOf(list[:1]) == '−' {
		list = list[1:]
	}
	a := term(list)
	return a != nil && a.Sub == nil && a.Sup == nil
}

// isSimple reports whether a list is one term whose scripts, if any, are short.
func isSimple(list mlist.List) bool {
	a := term(list)
	return a != nil && (a.Sub == nil || isShort(a.Sub)) && (a.Sup == nil || isShort(a.Sup))
}

func runeOf(list mlist.List) rune {
	c, _ := list.Only().(mlist.Char)
	return c.Rune
}

func (s *speaker) list(list mlist.List) {
	for i := 0; i < len(list); i++ {
		a, ok := list[i].(*mlist.Atom)
		if !ok {
			if space, ok := list[i].(mlist.Space); ok && space.Em >= 1 {
				s.pause(',')
			}
			continue
		}
		if _, n := list[i:].Token(); n > 0 && isMixedNumber(list[i:i+n], list[i+n:]) {
			text, _ := list[i:].Token()
			s.say(text, "and")
			i += n - 1
			continue
		}
		if isCross(list, i) {
			s.say("cross")
			continue
		}
		if text, n := list[i:].Token(); n > 1 {
			i += n - 1
			s.say(alphabetWords(a.Nucleus.(mlist.Char).Alphabet), text)
			s.scripts(list[i].(*mlist.Atom))
			continue
		}
		if n := s.barred(list[i:]); n > 0 {
			i += n - 1
			continue
		}
		if runeOf(list[i:i+1]) == '.' && i == len(list)-1 {
			break // the sentence's full stop
		}
		s.atom(a, i < len(list)-1)
		i += s.application(a, list[i+1:])
	}
}

func delimiterOf(n mlist.Node) rune {
	if a, ok := n.(*mlist.Atom); ok {
		switch d := a.Nucleus.(type) {
		case mlist.Char:
			return d.Rune
		case mlist.Delimiter:
			return d.Rune
		}
	}
	return 0
}

// barred reads |x| or ‖x‖ at the start of a list, and returns how many nodes that took.
func (s *speaker) barred(list mlist.List) int {
	bar := delimiterOf(list[0])
	first := list[0].(*mlist.Atom)
	middle := first.Nucleus == (mlist.Delimiter{Rune: bar})
	if bar != '|' && bar != '‖' || middle || first.Sub != nil || first.Sup != nil {
		return 0
	}
	depth := 0
	for i := 1; i < len(list) && depth >= 0; i++ {
		a, ok := list[i].(*mlist.Atom)
		switch {
		case !ok:
		case delimiterOf(a) == bar:
			if depth > 0 || i == 1 {
				return 0
			}
			s.fenced(&mlist.Fenced{Left: bar, Right: bar, Body: list[1:i]})
			s.scripts(a)
			return i + 1
		case a.Class == symbol.Rel:
			return 0
		case a.Class == symbol.Open:
			depth++
		case a.Class == symbol.Close:
			depth--
		}
	}
	return 0
}

// application says "of" between a function and its argument. It reads a simple argument itself,
// without the parentheses, and returns how many nodes that took.
func (s *speaker) application(function *mlist.Atom, rest mlist.List) int {
	c, _ := function.Nucleus.(mlist.Char)
	_, named := function.Nucleus.(*mlist.Name)
	if len(rest) == 0 {
		return 0
	}
	fenced, _ := rest[:1].Only().(*mlist.Fenced)
	opens := delimiterOf(rest[0]) == '('
	// Any letter before (x) is a function, but before (x + 1) it may as well be a factor.
	short := opens && len(rest) > 2 && isShort(rest[1:2]) && runeOf(rest[2:3]) == ')'
	applied := named || strings.ContainsRune("fghFGHPOTΓΘΩζφϕψ", c.Rune) || short && unicode.IsLetter(c.Rune)
	if !applied || !opens && (fenced == nil || fenced.Left != '(') {
		return 0
	}
	if !strings.HasSuffix(string(s.text[max(len(s.text)-3, 0):]), " of") {
		s.say("of")
	}
	if short {
		s.list(rest[1:2])
		return 3
	}
	return 0
}

// atom reads an atom. An operator says "of" only if something follows.
func (s *speaker) atom(a *mlist.Atom, followed bool) {
	c, isChar := a.Nucleus.(mlist.Char)
	_, named := a.Nucleus.(*mlist.Name)
	accent, _ := a.Nucleus.(*mlist.Accent)
	switch {
	case isChar && a.Class == symbol.Op && symbol.Of(c.Rune).Class == symbol.Op, named && a.Limits != mlist.Beside && a.Sub != nil:
		if s.operator(a); followed {
			s.say("of")
		}
	case accent != nil && accent.IsBrace():
		s.list(accent.Body)
		s.labels(a.Sup, a.Sub, "over the brace", "under the brace")
	case a.Limits != mlist.Beside && !named:
		s.nucleus(a.Nucleus)
		s.labels(a.Sup, a.Sub, "above", "below")
	case isChar && c.Alphabet == symbol.DoubleStruck && a.Sub == nil && a.Sup == nil && numberSet(c.Rune) != "":
		s.say(numberSet(c.Rune))
	case isEmpty(a.Nucleus) && len(a.Sup) > 0 && powerWords(runeOf(a.Sup)) != "degrees": // scripts before a symbol
		s.say("super")
		s.closed(a.Sup, "super")
		s.scripts(&mlist.Atom{Sub: a.Sub})
	default:
		s.nucleus(a.Nucleus)
		s.scripts(a)
	}
}

func isEmpty(n mlist.Node) bool {
	list, ok := n.(mlist.List)
	return ok && len(list) == 0
}

func (s *speaker) operator(a *mlist.Atom) {
	s.say("the")
	s.nucleus(a.Nucleus)
	if a.Sub != nil {
		outer := s.arrow
		switch s.arrow = "tends to"; {
		case a.Sup != nil:
			s.say("from")
		case slices.ContainsFunc(a.Sub, func(n mlist.Node) bool { return delimiterOf(n) == '→' }):
			s.say("as")
		default:
			s.say("over")
		}
		s.list(a.Sub)
		s.arrow = outer
	}
	if a.Sup != nil {
		s.say("to")
		s.list(a.Sup)
	}
}

func (s *speaker) labels(above, below mlist.List, sayAbove, sayBelow string) {
	for i, label := range [...]mlist.List{above, below} {
		if len(label) > 0 {
			s.pause(',')
			s.say("with")
			s.list(label)
			s.say([...]string{sayAbove, sayBelow}[i])
			s.pause(',')
		}
	}
}

func (s *speaker) scripts(a *mlist.Atom) {
	if len(a.Sub) > 0 {
		s.say("sub")
		s.closed(a.Sub, "sub")
	}
	sup := a.Sup
	for len(sup) > 0 && strings.ContainsRune("′″‴", runeOf(sup[:1])) {
		s.list(sup[:1])
		sup = sup[1:]
	}
	if words := powerWords(runeOf(sup)); words != "" {
		s.say(words)
	} else if len(sup) > 0 {
		s.say("to the power")
		s.closed(sup, "power")
	}
}

func (s *speaker) nucleus(n mlist.Node) {
	switch n := n.(type) {
	case mlist.Char:
		s.char(n)
	case mlist.List:
		s.list(n)
	case *mlist.Text:
		s.say(n.Text)
	case *mlist.Name:
		if text, count := n.Body.Token(); count > 0 && count == len(n.Body) {
			s.say(functionWords(text))
		} else {
			s.list(n.Body)
		}
	case *mlist.Ref:
		s.say(n.Text(s.refs))
	case mlist.Delimiter:
		if n.Rune != 0 {
			s.char(mlist.Char{Rune: n.Rune})
		}
	case *mlist.Fraction:
		s.fraction(n)
	case *mlist.Radical:
		s.radical(n)
	case *mlist.Accent:
		s.accent(n)
	case *mlist.Fenced:
		s.fenced(n)
	case *mlist.Arrow:
		s.char(mlist.Char{Rune: n.Rune})
		s.labels(n.Above, n.Below, "above", "below")
	case *mlist.Enclosure:
		if n.Rising || n.Falling || n.Level {
			s.say("crossed out")
			s.closed(n.Body, "crossed out")
		} else {
			s.list(n.Body)
		}
	case *mlist.Negation:
		s.say("not")
		s.list(n.Body)
	case *mlist.Adjusted:
		if !n.Hidden {
			s.list(n.Body)
		}
	case *mlist.Choice:
		s.list(n[mlist.TextStyle])
	case *mlist.Table:
		s.table(n, "matrix")
	}
}

func (s *speaker) char(c mlist.Char) {
	sym := symbol.Of(c.Rune)
	var within rune
	if n := len(s.open); sym.Class == symbol.Open {
		s.open = append(s.open, c.Rune)
	} else if n > 0 && sym.Class == symbol.Close && c.Rune != '!' {
		s.open = s.open[:n-1]
	} else if n > 0 {
		within = s.open[n-1]
	}
	switch {
	case within == '{' && strings.ContainsRune("|∣:", c.Rune):
		s.say("such that")
		s.open[len(s.open)-1] = 0 // any further bar is part of the condition
	case (within == '(' || within == '[') && (c.Rune == '∣' || c.Rune == '|'):
		s.say("given")
	case within == 0 && c.Rune == '∣':
		s.say("divides")
	case c.Rune == '→' && s.arrow != "":
		s.say(s.arrow)
	case sym.Speech == "":
		s.say(alphabetWords(c.Alphabet), s.caseOf(c.Rune), string(c.Rune))
	case sym.Class == symbol.Ord:
		s.say(alphabetWords(c.Alphabet), sym.Speech)
	default:
		s.say(sym.Speech)
	}
}
