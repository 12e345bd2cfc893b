package grammar

import "encoding/binary"

// Encode returns l as [DecodeLibrary] reads it.
func (l *Library) Encode() []byte {
	c := codec{writing: true}
	c.library(l)
	return c.out
}

// DecodeLibrary reads what [Library.Encode] wrote. It trusts its input.
func DecodeLibrary(data string) *Library {
	c, l := codec{in: data}, new(Library)
	c.library(l)
	return l
}

// Encode returns g as [Decode] reads it.
func (g *Grammar) Encode() string {
	c := codec{writing: true}
	c.grammar(g)
	return string(c.out)
}

// Decode reads what [Grammar.Encode] wrote. It trusts its input.
func Decode(data string) *Grammar {
	c, g := codec{in: data}, new(Grammar)
	c.grammar(g)
	return g
}

// A codec reads or writes fields as varints. One description of each type serves both directions,
// so they cannot disagree.
type codec struct {
	writing bool
	in      string
	out     []byte
}

func (c *codec) library(l *Library) {
	list(c, &l.Names, func(n *Name) {
		c.text(&n.Text)
		c.int32(&n.Grammar)
	})
	c.texts(&l.Ranges)
	c.texts(&l.Grammars)
}

func (c *codec) grammar(g *Grammar) {
	c.int32(&g.Host)
	c.flag(&g.FinalNewline)
	list(c, &g.States, func(rules *[]int32) { list(c, rules, c.int32) })
	list(c, &g.Rules, func(r *Rule) {
		c.int32(&r.First)
		c.int32(&r.Start)
		c.int32(&r.Slots)
		c.action(&r.Action)
		list(c, &r.Moves, c.int32)
	})
	list(c, &g.Code, c.inst)
	list(c, &g.Sets, func(s *Set) {
		c.uint64(&s.ASCII[0])
		c.uint64(&s.ASCII[1])
		c.int32(&s.Ranges)
	})
}

func (c *codec) action(a *Action) {
	unsigned(c, &a.Kind)
	c.int32(&a.Arg)
	list(c, &a.Parts, c.action)
}

// inst leaves out the unused fields of the commonest operations, which make up the long lists of keywords.
func (c *codec) inst(in *Inst) {
	unsigned(c, &in.Op)
	switch in.Op {
	case Literal:
		c.text(&in.Text)
	case One:
		c.int32(&in.Set)
	case Jump, Save:
		c.int32(&in.X)
	default:
		c.int32(&in.Set)
		c.int32(&in.X)
		c.int32(&in.Y)
	}
}

func list[T any](c *codec, items *[]T, item func(*T)) {
	n := uint64(len(*items))
	c.uint64(&n)
	if !c.writing && n > 0 {
		*items = make([]T, n)
	}
	for i := range *items {
		item(&(*items)[i])
	}
}

func (c *codec) text(s *string) {
	n := uint64(len(*s))
	c.uint64(&n)
	c.bytes(s, n)
}

// texts puts all the lengths first, so that reading does not page in texts that are never used.
func (c *codec) texts(texts *[]string) {
	var lengths []uint64
	list(c, texts, func(s *string) {
		n := uint64(len(*s))
		c.uint64(&n)
		lengths = append(lengths, n)
	})
	for i, n := range lengths {
		c.bytes(&(*texts)[i], n)
	}
}

func (c *codec) bytes(s *string, n uint64) {
	if c.writing {
		c.out = append(c.out, *s...)
	} else {
		*s, c.in = c.in[:n], c.in[n:]
	}
}

func (c *codec) flag(b *bool) {
	var n uint64
	if *b {
		n = 1
	}
	c.uint64(&n)
	*b = n != 0
}

// int32 keeps the sign in the lowest bit, so that small negative numbers are short.
func (c *codec) int32(v *int32) {
	n := uint64(uint32(*v<<1 ^ *v>>31))
	c.uint64(&n)
	*v = int32(n>>1) ^ -int32(n&1)
}

func unsigned[T ~uint8](c *codec, v *T) {
	n := uint64(*v)
	c.uint64(&n)
	*v = T(n)
}

func (c *codec) uint64(v *uint64) {
	if c.writing {
		c.out = binary.AppendUvarint(c.out, *v)
		return
	}
	var n uint64
	for i := 0; ; i++ {
		b := c.in[i]
		n |= uint64(b&0x7f) << (7 * i)
		if b < 0x80 {
			*v, c.in = n, c.in[i+1:]
			return
		}
	}
}
