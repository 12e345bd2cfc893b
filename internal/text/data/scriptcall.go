package data

import "strings"

// function is one that a script declares. It has a value only if all that it does is return one.
type function struct {
	script           *Script
	outer            *call
	parameters, body int // the tokens at which they start
	end              int
	isActive         bool
}

// call holds the names of one use of a function.
type call struct {
	*function
	arguments map[string]value
	constants map[int]value
}

// holds reports whether a declaration is within the function.
func (c *call) holds(d declaration) bool { return d.from == "" && c.body <= d.at && d.at < c.end }

// function reads a function, if one starts here.
func (c *cursor) function() *function {
	head := *c
	head.take("async")
	hasKeyword := head.take("function")
	if hasKeyword && head.peek().kind == wordToken {
		head.at++
	}
	f := &function{script: c.Script, outer: c.in, parameters: head.at}
	isList := head.peek().is("(")
	if !isList && head.peek().kind != wordToken {
		return nil
	}
	if head.at = c.after(head.at); isList && head.take(":") {
		head.skipType()
	}
	if !hasKeyword && !head.take("=>") {
		return nil
	}
	if f.body = head.at; head.peek().is("{") {
		head.at = c.after(head.at)
	} else {
		head.at = c.after(head.at)
		head.skip()
	}
	f.end, c.at = head.at, head.at
	return f
}

func (f *function) call(arguments []value) value {
	start := f.result()
	if f.isActive || start < 0 {
		return value{}
	}
	f.isActive = true
	defer func() { f.isActive = false }()

	in := &call{function: f, arguments: map[string]value{}, constants: map[int]value{}}
	in.bind(arguments)
	return f.script.cursor(start, in).expression()
}

// bind gives each parameter its argument, or else its default.
func (c *call) bind(arguments []value) {
	head := c.script.cursor(c.parameters, c)
	read := func() {
		v := value{isNothing: true}
		if len(arguments) > 0 {
			v, arguments = arguments[0], arguments[1:]
		}
		if head.take("...") {
			v = value{}
		}
		name := head.peek()
		head.eachRenaming(head.at, func(key, as string) { c.arguments[as] = head.member(v, key) })
		head.at = head.after(head.at)
		if head.take("?"); head.take(":") {
			head.skipType()
		}
		if head.take("=") && v.isNothing {
			v = head.expression()
		}
		c.arguments[name.text] = v
	}
	if head.peek().is("(") {
		head.eachMember(read)
	} else {
		read()
	}
}

// result returns the token at which the function's value starts, or -1 if it may have several.
func (f *function) result() int {
	s := f.script
	if !s.token(f.body).is("{") {
		return f.body
	}
	if !s.spend(f.end - f.body) {
		return -1
	}
	start, returns, branches := -1, 0, false
	for i := f.body; i < f.end; i++ {
		t := s.token(i)
		if t.is("return") {
			returns++
		}
		if t.is("return") && t.within == f.body {
			start = i + 1
		}
		branches = branches || t.within == f.body && t.isAny("if", "for", "while", "switch", "try")
	}
	if branches && returns > 1 {
		return -1
	}
	return start
}

// apply returns the value of a call.
func (c *cursor) apply(callee value, arguments []value) value {
	switch {
	case callee.function != nil:
		return callee.function.call(arguments)
	case len(arguments) == 0:
		return value{}
	case callee.name == "require":
		if v := c.module(arguments[0].node.String()).exported(defaultExport); v.isKnown() {
			return v
		}
	case callee.name == "require.resolve", callee.name == "Object.freeze", isWrapper(callee.name):
		return arguments[0]
	}
	return value{}
}

// isWrapper recognises the likes of defineConfig and withMermaid, which by custom return the
// configuration that they are given, with at most some plugins added.
func isWrapper(name string) bool {
	for _, verb := range [...]string{"define", "with"} {
		if rest, ok := strings.CutPrefix(name, verb); ok && rest != "" && rest[0] >= 'A' && rest[0] <= 'Z' {
			return true
		}
	}
	return false
}
