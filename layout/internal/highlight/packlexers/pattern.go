package main

import (
	"fmt"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/dlclark/regexp2/v2/syntax"

	"github.com/mdtype/mdtype/layout/internal/highlight/grammar"
)

// unbounded is the parser's upper limit for * and +.
const unbounded = math.MaxInt32

// patternCompiler turns the regular expressions of one grammar into instructions. It parses them with
// regexp2, as chroma does, so the two agree on the syntax, and cases are already folded into sets.
type patternCompiler struct {
	converter *setConverter
	code      []grammar.Inst
	sets      index[grammar.Set]

	// For the current pattern:
	slots int32
	err   error
}

// compile returns a rule that lacks only its action and moves, and the number of its groups.
func (c *patternCompiler) compile(pattern string) (rule grammar.Rule, groups int, err error) {
	tree, err := syntax.Parse(pattern, syntax.ParseOptions{})
	if err != nil {
		return rule, 0, err
	}
	start := len(c.code)
	c.slots, c.err = int32(2*tree.Captop), nil
	c.node(tree.Root.Children[0]) // the root is group 0, which the matcher knows without saving it
	c.emit(grammar.Inst{Op: grammar.Accept})
	for pc := start; pc < len(c.code); pc++ {
		if in := &c.code[pc]; in.Op == grammar.Split {
			in.Set = c.firstBytes(pc + int(in.X))
		}
	}
	return grammar.Rule{First: c.firstBytes(start), Start: int32(start), Slots: c.slots}, tree.Captop - 1, c.err
}

func (c *patternCompiler) emit(in grammar.Inst) (pc int) {
	c.code = append(c.code, in)
	return len(c.code) - 1
}

// here returns the jump from pc to the next instruction to be emitted.
func (c *patternCompiler) here(pc int) int32 { return int32(len(c.code) - pc) }

var assertions = map[syntax.NodeType]grammar.Op{
	syntax.NtNothing:   grammar.Fail,
	syntax.NtBol:       grammar.LineStart,
	syntax.NtEol:       grammar.LineEnd,
	syntax.NtBeginning: grammar.TextStart,
	syntax.NtEnd:       grammar.TextEnd,
	syntax.NtEndZ:      grammar.LastLineEnd,
	syntax.NtStart:     grammar.MatchStart,
}

func (c *patternCompiler) node(n *syntax.RegexNode) {
	switch n.T {
	case syntax.NtEmpty, syntax.NtUpdateBumpalong:
	case syntax.NtConcatenate, syntax.NtGroup:
		for _, child := range n.Children {
			c.node(child)
		}
	case syntax.NtAlternate:
		c.alternate(n.Children)
	case syntax.NtOne:
		c.literal(n, []rune{n.Ch})
	case syntax.NtMulti:
		c.literal(n, n.Str)
	case syntax.NtNotone, syntax.NtSet:
		c.one(n, c.setOf(n))
	case syntax.NtOneloop, syntax.NtNotoneloop, syntax.NtSetloop:
		c.span(n, grammar.Span)
	case syntax.NtOneloopatomic, syntax.NtNotoneloopatomic, syntax.NtSetloopatomic:
		c.span(n, grammar.WholeSpan)
	case syntax.NtOnelazy, syntax.NtNotonelazy, syntax.NtSetlazy:
		c.repeat(n, true, func() { c.one(n, c.setOf(n)) })
	case syntax.NtLoop, syntax.NtLazyloop:
		c.repeat(n, n.T == syntax.NtLazyloop, func() { c.node(n.Children[0]) })
	case syntax.NtCapture:
		c.capture(n)
	case syntax.NtPosLook:
		c.enclose(grammar.Look, func() { c.node(n.Children[0]) })
	case syntax.NtNegLook:
		c.enclose(grammar.NotLook, func() { c.node(n.Children[0]) })
	case syntax.NtAtomic:
		c.enclose(grammar.Atomic, func() { c.node(n.Children[0]) })
	case syntax.NtRef:
		op := grammar.Backref
		if n.Options&syntax.IgnoreCase != 0 {
			op = grammar.BackrefAnyCase
		}
		c.emit(grammar.Inst{Op: op, X: int32(n.M)})
		if backwards(n) {
			c.unsupported(n)
		}
	case syntax.NtBoundary:
		c.emit(grammar.Inst{Op: grammar.Boundary, Set: c.sets.add(c.converter.word)})
	case syntax.NtNonboundary:
		c.emit(grammar.Inst{Op: grammar.NoBoundary, Set: c.sets.add(c.converter.word)})
	default:
		op, ok := assertions[n.T]
		if !ok {
			c.unsupported(n)
		}
		c.emit(grammar.Inst{Op: op})
	}
}

func (c *patternCompiler) unsupported(n *syntax.RegexNode) {
	c.err = fmt.Errorf("unsupported use of node type %d", n.T)
}

// backwards reports whether n is in a lookbehind, where the parser has already reversed concatenations.
func backwards(n *syntax.RegexNode) bool { return n.Options&syntax.RightToLeft != 0 }

// setOf returns the runes that a node for one rune, or a loop over one, accepts.
func (c *patternCompiler) setOf(n *syntax.RegexNode) grammar.Set {
	if n.IsSetFamily() {
		return c.converter.class(n.Set)
	}
	return c.converter.single(n.Ch, n.IsNotoneFamily())
}

func (c *patternCompiler) one(n *syntax.RegexNode, set grammar.Set) {
	op := grammar.One
	if backwards(n) {
		op = grammar.OneBack
	}
	c.emit(grammar.Inst{Op: op, Set: c.sets.add(set)})
}

func (c *patternCompiler) literal(n *syntax.RegexNode, text []rune) {
	if !backwards(n) {
		c.emit(grammar.Inst{Op: grammar.Literal, Text: string(text)})
		return
	}
	for _, r := range slices.Backward(text) {
		c.one(n, c.converter.single(r, false))
	}
}

func (c *patternCompiler) span(n *syntax.RegexNode, op grammar.Op) {
	loop := func() { c.repeat(n, false, func() { c.one(n, c.setOf(n)) }) }
	switch {
	case !backwards(n):
		most := int32(n.N)
		if n.N == unbounded {
			most = grammar.None
		}
		c.emit(grammar.Inst{Op: op, Set: c.sets.add(c.setOf(n)), X: int32(n.M), Y: most})
	case op == grammar.WholeSpan:
		c.enclose(grammar.Atomic, loop)
	default:
		loop()
	}
}

func (c *patternCompiler) alternate(branches []*syntax.RegexNode) {
	var exits []int
	last := len(branches) - 1
	for _, branch := range branches[:last] {
		split := c.emit(grammar.Inst{Op: grammar.Split, X: 1})
		c.node(branch)
		exits = append(exits, c.emit(grammar.Inst{Op: grammar.Jump}))
		c.code[split].Y = c.here(split)
	}
	c.node(branches[last])
	for _, pc := range exits {
		c.code[pc].X = c.here(pc)
	}
}

// repeat emits body from n.M to n.N times. Counted repeats are unrolled.
func (c *patternCompiler) repeat(n *syntax.RegexNode, lazy bool, body func()) {
	for range n.M {
		body()
	}
	var splits []int
	if n.N == unbounded {
		split := c.emit(grammar.Inst{Op: grammar.Split})
		splits = append(splits, split)
		c.loop(n, split, body)
	} else {
		for range n.N - n.M {
			splits = append(splits, c.emit(grammar.Inst{Op: grammar.Split}))
			body()
		}
	}
	for _, pc := range splits {
		in := &c.code[pc]
		in.X, in.Y = 1, c.here(pc)
		if lazy {
			in.X, in.Y = in.Y, in.X
		}
	}
}

// loop emits body and a jump back to top. A round that matches nothing is the last.
func (c *patternCompiler) loop(n *syntax.RegexNode, top int, body func()) {
	if len(n.Children) == 0 || n.Children[0].ComputeMinLength() > 0 {
		body()
	} else {
		slot := c.slots
		c.slots++
		c.emit(grammar.Inst{Op: grammar.Save, X: slot})
		body()
		c.emit(grammar.Inst{Op: grammar.JumpIfStuck, X: 2, Y: slot})
	}
	c.emit(grammar.Inst{Op: grammar.Jump, X: -c.here(top)})
}

func (c *patternCompiler) capture(n *syntax.RegexNode) {
	if n.N != -1 {
		c.unsupported(n) // a balancing group
	}
	first, second := int32(2*n.M), int32(2*n.M+1)
	if backwards(n) {
		first, second = second, first
	}
	c.emit(grammar.Inst{Op: grammar.Save, X: first})
	c.node(n.Children[0])
	c.emit(grammar.Inst{Op: grammar.Save, X: second})
}

func (c *patternCompiler) enclose(op grammar.Op, body func()) {
	pc := c.emit(grammar.Inst{Op: op})
	body()
	c.emit(grammar.Inst{Op: grammar.Accept})
	c.code[pc].X = c.here(pc)
}

// firstBytes returns a set that admits every byte at which the code from pc on can succeed.
// It lets the matcher pass over most rules and branches without running them.
func (c *patternCompiler) firstBytes(pc int) int32 {
	var first grammar.Set
	add := func(bits [2]uint64) {
		first.ASCII[0] |= bits[0]
		first.ASCII[1] |= bits[1]
	}
	seen := map[int]bool{}
	var visit func(pc int)
	visit = func(pc int) {
		if seen[pc] {
			return
		}
		seen[pc] = true
		switch in := c.code[pc]; in.Op {
		case grammar.Accept, grammar.OneBack, grammar.Backref, grammar.BackrefAnyCase:
			add([2]uint64{math.MaxUint64, math.MaxUint64})
		case grammar.Literal:
			if b := in.Text[0]; b < utf8.RuneSelf {
				first.ASCII[b/64] |= 1 << (b % 64)
			}
		case grammar.One, grammar.Span, grammar.WholeSpan:
			add(c.sets.items[in.Set].ASCII)
			if in.Op != grammar.One && in.X == 0 {
				visit(pc + 1)
			}
		case grammar.Split:
			visit(pc + int(in.X))
			visit(pc + int(in.Y))
		case grammar.Jump, grammar.Look, grammar.NotLook:
			visit(pc + int(in.X))
		case grammar.JumpIfStuck:
			visit(pc + int(in.X))
			visit(pc + 1)
		default:
			visit(pc + 1)
		}
	}
	visit(pc)
	return c.sets.add(first)
}
