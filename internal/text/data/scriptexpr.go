package data

import (
	"strconv"
)

// cursor reads expressions from a place in a script.
type cursor struct {
	*Script
	at int
	in *call // nil outside any
}

func (s *Script) cursor(at int, in *call) *cursor { return &cursor{s, at, in} }

// peek returns the next token, or the end once the limit of work is reached.
func (c *cursor) peek() scriptToken {
	if !c.spend(1) {
		c.at = len(c.tokens)
	}
	return c.token(c.at)
}

func (c *cursor) take(text string) bool {
	found := c.token(c.at).is(text)
	if found {
		c.at++
	}
	return found
}

func (t scriptToken) endsOperand() bool {
	return t.closes() || t.kind != markToken && !t.isAny("return", "await", "default", "new", "async", "as", "satisfies")
}

// ends reports whether an expression ends before the next token.
func (c *cursor) ends() bool {
	t := c.peek()
	startsStatement := t.startsLine && t.kind == wordToken && c.token(c.at-1).endsOperand() && !t.isAny("as", "satisfies")
	return t.kind == endToken || t.closes() || t.isAny(",", ";") || startsStatement
}

// skip passes the rest of an expression.
func (c *cursor) skip() {
	for !c.ends() {
		c.at = c.after(c.at)
	}
}

// skipType passes a type of TypeScript.
func (c *cursor) skipType() {
	for start, angles := c.at, 0; ; c.at = c.after(c.at) {
		t := c.peek()
		isBody := t.is("{") && c.at > start && !c.token(c.at-1).isAny("|", "&")
		switch {
		case t.kind == endToken, t.closes(), t.isAny(";", "="):
			return
		case t.is("<"):
			angles++
		case t.is(">"):
			angles--
		case angles <= 0 && (isBody || t.is("=>") || t.startsLine && t.kind == wordToken && c.at > start || t.is(",")):
			return
		}
	}
}

// expression reads up to the next comma, or the end of the statement or the bracket.
func (c *cursor) expression() value {
	start := c.at
	v := c.conditional()
	for c.take("as") || c.take("satisfies") {
		c.skipType()
	}
	if !c.ends() {
		c.skip()
		v = value{}
	}
	if v.node == nil && !v.isKnown() {
		v.node = &Node{Pos: c.pos(start)}
	}
	return v
}

func (c *cursor) conditional() value {
	if c.nesting >= maxNesting {
		return value{}
	}
	c.nesting++
	defer func() { c.nesting-- }()

	condition := c.binary(1)
	if !c.take("?") {
		return condition
	}
	yes := c.conditional()
	if !c.take(":") {
		return value{}
	}
	switch no := c.conditional(); {
	case !condition.isKnown():
		return value{}
	case condition.isTrue():
		return yes
	default:
		return no
	}
}

func (c *cursor) binary(least int) value {
	at := c.pos(c.at)
	v := c.unary()
	for operator := c.peek(); precedence(operator) >= least; operator = c.peek() {
		c.at++
		v = c.combine(v, operator.text, c.binary(precedence(operator)+1), at)
	}
	return v
}

func (c *cursor) unary() value {
	at, negations := c.pos(c.at), 0
	for c.peek().is("!") {
		c.at, negations = c.at+1, negations+1
	}
	c.take("await")
	v := c.postfix(c.operand())
	switch {
	case negations == 0:
		return v
	case v.isKnown():
		return scalar(strconv.FormatBool(v.isTrue() == (negations%2 == 0)), at)
	}
	return value{}
}

// postfix reads the properties and the calls that follow a value.
func (c *cursor) postfix(v value) value {
	for {
		switch t, next := c.peek(), c.token(c.at+1); {
		case t.is(".") && next.is("filter") && c.token(c.at+3).is("Boolean"): // what is nothing is dropped anyway
			c.at = c.after(c.at + 2)
		case t.isAny(".", "?.") && next.kind == wordToken:
			v, c.at = c.member(v, next.text), c.at+2
		case t.is("["):
			if key := c.bracketed(); key.isScalar() {
				v = c.member(v, key.node.Text)
			} else {
				v = value{}
			}
		case t.is("("):
			v = c.apply(v, c.arguments())
		case t.is("!"): // TypeScript's promise that there is a value
			c.at++
		case t.is("<") && next.kind == wordToken && isWrapper(v.name):
			for c.at++; !c.ends() && !c.peek().is("("); {
				c.at = c.after(c.at)
			}
		default:
			return v
		}
	}
}

// bracketed reads the one expression in the bracket that opens here.
func (c *cursor) bracketed() value {
	end := c.after(c.at)
	c.at++
	v := c.expression()
	c.at = end
	return v
}

func (c *cursor) operand() value {
	if f := c.function(); f != nil {
		return value{function: f}
	}
	t, at := c.peek(), c.pos(c.at)
	switch {
	case t.is("("):
		return c.bracketed()
	case t.is("["):
		return c.collection(List)
	case t.is("{"):
		return c.collection(Map)
	case t.is("-") && c.token(c.at+1).isNumber():
		c.at += 2
		return scalar("-"+c.token(c.at-1).text, at)
	case t.kind == markToken || t.kind == endToken:
		return value{}
	}
	c.at++
	switch {
	case t.kind == stringToken, t.isAny("true", "false"), t.isNumber():
		return scalar(t.text, at)
	case t.isAny("null", "undefined"):
		return value{isNothing: true}
	case t.kind == wordToken:
		return c.lookUp(c.at-1, c.in)
	}
	return value{}
}

// eachMember calls read at the start of each member of the bracket that opens here.
func (c *cursor) eachMember(read func()) {
	end := c.token(c.at).partner
	for c.at++; c.at < end && c.peek().kind != endToken; c.at++ {
		if !c.peek().is(",") {
			read()
			c.skip()
		}
	}
	c.at = end + 1
}

func (c *cursor) arguments() []value {
	var all []value
	c.eachMember(func() { all = append(all, c.expression()) })
	return all
}

// collection reads a list or a map. Members that are null or undefined are left out.
func (c *cursor) collection(kind Kind) value {
	n := &Node{Kind: kind, Pos: c.pos(c.at)}
	c.eachMember(func() {
		at := c.pos(c.at)
		if c.take("...") {
			c.spread(n, c.expression(), Field{Pos: at, Value: &Node{Pos: at}})
			return
		}
		key := ""
		if kind == Map {
			key = c.key()
		}
		start := c.pos(c.at)
		if v := c.expression(); !v.isNothing {
			n.add(Field{key, at, v.nodeAt(start)})
		}
	})
	return c.bounded(n)
}

// key reads a property's name and its colon. A shorthand or a method is left to be read as a value.
func (c *cursor) key() string {
	if c.peek().is("async") && c.token(c.at+1).kind == wordToken {
		return c.token(c.at + 1).text
	}
	name := c.peek().text
	if c.peek().is("[") {
		name = c.bracketed().node.String()
		c.take(":")
	} else if c.token(c.at + 1).is(":") {
		c.at += 2
	}
	return name
}

func (c *cursor) spread(n *Node, v value, unknown Field) {
	switch {
	case v.isNothing:
	case v.node == nil || v.node.Kind != n.Kind || !c.spend(len(v.node.Items)+len(v.node.Fields)):
		n.add(unknown)
	default:
		n.Items, n.Fields = append(n.Items, v.node.Items...), append(n.Fields, v.node.Fields...)
	}
}

func (n *Node) add(f Field) {
	if n.Kind == List {
		n.Items = append(n.Items, f.Value)
	} else {
		n.Fields = append(n.Fields, f)
	}
}
