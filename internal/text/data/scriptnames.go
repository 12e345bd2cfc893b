package data

import "slices"

// scopedName is a name, and the bracket in which it is declared.
type scopedName struct {
	within int
	name   string
}

// declaration says where a name gets its value.
type declaration struct {
	at       int    // the token at which its expression starts
	from     string // or else the module that it comes from
	member   string // the part of that value, or the export of that module, that is meant
	variable bool   // it may be assigned anew
}

const (
	defaultExport = "default"
	allExports    = "*"
)

// change is code that alters a variable, or the part of it under some keys.
type change struct {
	at      int
	keys    []string
	assigns bool
}

// declare notes every declaration, export and change, and reads no value yet.
func (s *Script) declare() {
	for i, t := range s.tokens {
		if t.kind != wordToken || s.token(i-1).isAny(".", "?.") {
			continue
		}
		switch t.text {
		case "const", "let", "var":
			s.declareVariables(i)
		case "function":
			if name := s.token(i + 1); name.kind == wordToken {
				s.bind(i, name.text, declaration{at: i})
			}
		case "import":
			s.declareImports(i + 1)
		case "export":
			s.declareExports(i + 1)
		case "module":
			if s.token(i+2).is("exports") && s.token(i+3).is("=") {
				s.exports[defaultExport] = declaration{at: i + 4}
			}
		default:
			s.noteChange(i)
		}
	}
}

// bind declares a name for the statement with a keyword, and exports it if that says so.
func (s *Script) bind(keyword int, name string, d declaration) {
	s.declared[scopedName{s.token(keyword).within, name}] = d
	if s.token(keyword - 1).is("export") {
		s.exports[name] = d
	}
}

func (s *Script) declareVariables(keyword int) {
	c := s.cursor(s.after(keyword+1), nil)
	if c.take(":") {
		c.skipType()
	}
	if !c.take("=") {
		return
	}
	d := declaration{at: c.at, variable: !s.token(keyword).is("const")}
	if name := s.token(keyword + 1); name.kind == wordToken {
		s.bind(keyword, name.text, d)
		return
	}
	s.eachRenaming(keyword+1, func(outer, inner string) {
		d.member = outer
		s.bind(keyword, inner, d)
	})
}

// eachRenaming visits the names in braces such as {a, b as c} and {a, b: c}.
func (s *Script) eachRenaming(brace int, visit func(first, second string)) {
	if !s.token(brace).is("{") {
		return
	}
	for i := brace + 1; i < s.token(brace).partner; i = s.after(i) {
		if t := s.token(i); t.kind == wordToken && s.token(i-1).isAny("{", ",") {
			if s.token(i+1).isAny("as", ":") {
				visit(t.text, s.token(i+2).text)
			} else {
				visit(t.text, t.text)
			}
		}
	}
}

// source returns the module that the clause at a token names after "from", or "".
func (s *Script) source(at int) string {
	const longestClause = 6 // as in: a, * as b from
	for range longestClause {
		if t := s.token(at); t.is("from") {
			return s.token(at + 1).text
		} else if t.isAny(";", "import", "export") {
			break
		}
		at = s.after(at)
	}
	return ""
}

func (s *Script) declareImports(at int) {
	from := s.source(at)
	if from == "" {
		return
	}
	bind := func(member, name string) {
		s.declared[scopedName{topLevel, name}] = declaration{from: from, member: member}
	}
	if t := s.token(at); t.kind == wordToken {
		bind(defaultExport, t.text)
		at += 2
	}
	if s.token(at).is("*") {
		bind(allExports, s.token(at+2).text)
	}
	s.eachRenaming(at, bind)
}

func (s *Script) declareExports(at int) {
	switch t := s.token(at); {
	case t.is(defaultExport):
		s.exports[defaultExport] = declaration{at: at + 1}
	case t.is("*"):
		s.reexports = append(s.reexports, s.source(at))
	case t.is("{"):
		from := s.source(at)
		s.eachRenaming(at, func(name, as string) {
			if from != "" {
				s.exports[as] = declaration{from: from, member: name}
			} else if d, ok := s.declared[scopedName{topLevel, name}]; ok {
				s.exports[as] = d
			}
		})
	}
}

// noteChange records a use of a name that may alter its value: an assignment, a method such as
// push, a loop over it, or a call that is made for its effect.
func (s *Script) noteChange(at int) {
	var keys []string
	end, isExact := at+1, true
	for ; s.token(end).isAny(".", "?.", "[", "!"); end = s.after(end) {
		if s.token(end).is("[") {
			isExact = false
		} else if !s.token(end).is("!") {
			if end++; isExact && !s.token(end+1).is("(") {
				keys = append(keys, s.token(end).text)
			}
		}
	}
	before, next := s.token(at-1), s.token(end)
	assigns := next.isAny("=", "+=") && !before.isAny("const", "let", "var")
	mutates := next.is("(") && end > at+1 &&
		s.token(end-1).isAny("push", "unshift", "splice", "sort", "reverse", "pop", "shift", "forEach")
	isHandedOver := before.isAny("(", ",") && next.isAny(")", ",") && s.isCallForEffect(s.token(at).within)
	if assigns || mutates || isHandedOver || before.isAny("delete", "of") {
		name := s.token(at).text
		s.changes[name] = append(s.changes[name], change{at: at, keys: keys, assigns: assigns && end == at+1})
	}
}

// isCallForEffect reports whether a bracket holds the arguments of a call that is a whole statement.
func (s *Script) isCallForEffect(bracket int) bool {
	start := bracket - 1
	if s.token(start - 1).is(".") {
		start -= 2
	}
	callee, before := s.token(start), s.token(start-1)
	isCall := s.token(bracket).is("(") && callee.kind == wordToken && !callee.isAny("if", "while", "switch", "return", "console")
	isStatement := before.is(";") || callee.startsLine && before.endsOperand()
	return isCall && isStatement && !s.token(s.after(bracket)).is("{")
}

// find returns the declaration that a name has at a token.
func (s *Script) find(name string, at int) (declaration, bool) {
	for within := s.token(at).within; s.spend(1); within = s.token(within).within {
		if d, ok := s.declared[scopedName{within, name}]; ok || within == topLevel {
			return d, ok
		}
	}
	return declaration{}, false
}

// lookUp returns the value of the name at a token, within a call of a function if there is one.
func (s *Script) lookUp(at int, in *call) value {
	name := s.token(at).text
	d, isDeclared := s.find(name, at)
	for ; in != nil && (!isDeclared || !in.holds(d)); in = in.outer {
		if v, ok := in.arguments[name]; ok {
			return v
		}
	}
	if isDeclared {
		if v := s.valueOf(name, d, in); d.from == "" || v.isKnown() {
			return v
		}
	}
	return value{name: name}
}

// valueOf reads a declaration once. One that depends on itself is unknown.
func (s *Script) valueOf(name string, d declaration, in *call) value {
	if d.from != "" {
		return s.module(d.from).exported(d.member)
	}
	constants := s.constants
	if in != nil {
		constants = in.constants
	}
	v, isRead := constants[d.at]
	if !isRead {
		constants[d.at] = value{}
		v = s.cursor(d.at, in).expression()
		constants[d.at] = v
	}
	if d.member != "" {
		v = s.member(v, d.member)
	}
	for _, c := range s.changes[name] {
		changed, _ := s.find(name, c.at)
		isHolder := v.node != nil && v.node.Kind > Scalar
		if changed == d && (c.assigns && d.variable || !c.assigns && isHolder) {
			v = value{node: s.voided(v.node, c.keys, s.pos(c.at))}
		}
	}
	return v
}

// exported returns what a module, which may be nil, exports under a name.
func (s *Script) exported(name string) value {
	if s == nil || s.nesting >= maxNesting || !s.spend(1) {
		return value{}
	}
	s.nesting++
	defer func() { s.nesting-- }()

	d, isExported := s.exports[name]
	switch {
	case name == allExports:
		return value{module: s}
	case isExported:
		return s.valueOf(name, d, nil)
	case name == defaultExport && s.isJSON():
		return s.valueOf(name, declaration{}, nil)
	case name == defaultExport:
		return value{}
	}
	for _, from := range slices.Backward(s.reexports) {
		if v := s.module(from).exported(name); v.isKnown() {
			return v
		}
	}
	return s.member(s.exported(defaultExport), name)
}
