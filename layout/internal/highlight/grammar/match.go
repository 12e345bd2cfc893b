package grammar

import (
	"sort"
	"strings"
	"unicode/utf8"
)

// A Matcher runs the regular expressions of rules by backtracking, with the meaning that .NET gives them.
// Lexers need its lookarounds and backreferences, which rule out package regexp.
type Matcher struct {
	Ranges []string // the library's
	// Fuel is how many more steps may be taken. Once it is spent nothing matches. Unlike a time limit,
	// it gives the same result on every run.
	Fuel int
	// Slots holds the start and end of each group after a match, or None.
	Slots []int32

	grammar *Grammar
	text    string
	start   int
	trail   []choice
}

// A choice is a point to go back to: resume at pc with a position from pos down to floor.
// If pc is negative, it instead puts pos back in the slot ^pc.
type choice struct{ pc, pos, floor int32 }

// Match finds the first rule of a state that matches text at pos. It returns nil if there is none.
func (m *Matcher) Match(g *Grammar, state int32, text string, pos int) (rule *Rule, end int) {
	m.grammar, m.text, m.start = g, text, pos
	first := text[pos]
	for _, i := range g.States[state] {
		rule := &g.Rules[i]
		if !g.Sets[rule.First].Admits(first) {
			continue
		}
		m.Slots, m.trail = m.Slots[:0], m.trail[:0]
		for range rule.Slots {
			m.Slots = append(m.Slots, None)
		}
		if end, ok := m.run(rule.Start, pos); ok {
			return rule, end
		}
	}
	return nil, pos
}

// run executes from pc to an Accept.
func (m *Matcher) run(pc int32, pos int) (end int, matched bool) {
	code, sets, text, base := m.grammar.Code, m.grammar.Sets, m.text, len(m.trail)
	for m.Fuel > 0 {
		m.Fuel--
		in := &code[pc]
		ok, next := true, pc+1
		switch in.Op {
		case Accept:
			return pos, true
		case Literal:
			ok = strings.HasPrefix(text[pos:], in.Text)
			pos += len(in.Text)
		case One:
			size := m.after(&sets[in.Set], pos)
			ok, pos = size > 0, pos+size
		case OneBack:
			size := m.before(&sets[in.Set], pos)
			ok, pos = size > 0, pos-size
		case Span, WholeSpan:
			var floor int
			floor, pos, ok = m.span(in, pos)
			if ok && in.Op == Span {
				m.offerShorter(next, pos, floor)
			}
		case Split:
			next = pc + in.Y
			if pos == len(text) || sets[in.Set].Admits(text[pos]) {
				m.trail = append(m.trail, choice{next, int32(pos), int32(pos)})
				next = pc + in.X
			}
		case Jump:
			next = pc + in.X
		case Save:
			m.trail = append(m.trail, choice{pc: ^in.X, pos: m.Slots[in.X]})
			m.Slots[in.X] = int32(pos)
		case JumpIfStuck:
			if m.Slots[in.Y] == int32(pos) {
				next = pc + in.X
			}
		case Look:
			_, ok = m.commit(next, pos)
			next = pc + in.X
		case NotLook:
			_, found := m.commit(next, pos)
			ok, next = !found, pc+in.X
		case Atomic:
			pos, ok = m.commit(next, pos)
			next = pc + in.X
		case Backref, BackrefAnyCase:
			pos, ok = m.backref(in, pos)
		default:
			ok = m.holds(in, pos)
		}
		if ok {
			pc = next
		} else if pc, pos, ok = m.backtrack(base); !ok {
			break
		}
	}
	return 0, false
}

// backtrack undoes the trail to its latest choice above base.
func (m *Matcher) backtrack(base int) (pc int32, pos int, ok bool) {
	for len(m.trail) > base {
		c := m.trail[len(m.trail)-1]
		m.trail = m.trail[:len(m.trail)-1]
		if c.pc < 0 {
			m.Slots[^c.pc] = c.pos
			continue
		}
		m.offerShorter(c.pc, int(c.pos), int(c.floor))
		return c.pc, int(c.pos), true
	}
	return 0, 0, false
}

// offerShorter notes that a span that ends at pos may give back a rune.
func (m *Matcher) offerShorter(pc int32, pos, floor int) {
	if pos > floor {
		_, size := utf8.DecodeLastRuneInString(m.text[floor:pos])
		m.trail = append(m.trail, choice{pc, int32(pos - size), int32(floor)})
	}
}

// commit runs a body and drops its choices, keeping only what undoes its captures.
func (m *Matcher) commit(pc int32, pos int) (end int, ok bool) {
	kept := len(m.trail)
	end, ok = m.run(pc, pos)
	for _, c := range m.trail[kept:] {
		if c.pc < 0 {
			m.trail[kept] = c
			kept++
		}
	}
	m.trail = m.trail[:kept]
	return end, ok
}

// span returns where the shortest and the longest match of a Span end.
func (m *Matcher) span(in *Inst, pos int) (floor, end int, ok bool) {
	set := &m.grammar.Sets[in.Set]
	floor = pos
	var count int32
	for count != in.Y {
		size := m.after(set, pos)
		if size == 0 {
			break
		}
		pos += size
		if count++; count == in.X {
			floor = pos
		}
	}
	m.Fuel -= int(count)
	return floor, pos, count >= in.X
}

func (m *Matcher) backref(in *Inst, pos int) (end int, ok bool) {
	from, to := m.Slots[2*in.X], m.Slots[2*in.X+1]
	end = pos + int(to-from)
	if from == None || to < from || end > len(m.text) {
		return 0, false
	}
	m.Fuel -= end - pos
	want, got := m.text[from:to], m.text[pos:end]
	return end, got == want || in.Op == BackrefAnyCase && strings.EqualFold(got, want)
}

// holds tests an assertion.
func (m *Matcher) holds(in *Inst, pos int) bool {
	switch rest := m.text[pos:]; in.Op {
	case LineStart:
		return pos == 0 || m.text[pos-1] == '\n'
	case LineEnd:
		return rest == "" || rest[0] == '\n'
	case TextStart:
		return pos == 0
	case TextEnd:
		return rest == ""
	case LastLineEnd:
		return rest == "" || rest == "\n"
	case MatchStart:
		return pos == m.start
	case Boundary, NoBoundary:
		word := &m.grammar.Sets[in.Set]
		differ := (m.before(word, pos) > 0) != (m.after(word, pos) > 0)
		return differ == (in.Op == Boundary)
	}
	return false
}

// after returns the size of the rune that starts at pos if it is in set, or else 0.
func (m *Matcher) after(set *Set, pos int) int {
	if pos == len(m.text) {
		return 0
	}
	if b := m.text[pos]; b < utf8.RuneSelf {
		return int(set.ASCII[b>>6&1] >> (b & 63) & 1)
	}
	r, size := utf8.DecodeRuneInString(m.text[pos:])
	if !inRanges(m.Ranges[set.Ranges], r) {
		return 0
	}
	return size
}

// before is like after, for the rune that ends at pos.
func (m *Matcher) before(set *Set, pos int) int {
	r, size := utf8.DecodeLastRuneInString(m.text[:pos])
	if r < utf8.RuneSelf && set.Admits(byte(r)) || r >= utf8.RuneSelf && inRanges(m.Ranges[set.Ranges], r) {
		return size
	}
	return 0
}

func inRanges(flips string, r rune) bool {
	passed := sort.Search(len(flips)/3, func(i int) bool {
		return rune(flips[3*i])<<16|rune(flips[3*i+1])<<8|rune(flips[3*i+2]) > r
	})
	return passed%2 == 1
}
