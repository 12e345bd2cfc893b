package data

import (
	"path"
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Script is a JavaScript or TypeScript module, read for the values that can be known without
// running it: literals, and what constants, imports and functions that only return a value make of
// them. Any other expression becomes Null, and a spread of one becomes a Null item or a Null field
// with no key. The environment is taken to be that of a production build, with nothing else set.
type Script struct {
	*program
	file   *diag.File
	tokens []scriptToken

	declared  map[scopedName]declaration
	exports   map[string]declaration
	reexports []string // the modules of "export * from"
	changes   map[string][]change
	constants map[int]value // by the token of their declaration
}

// Importer returns the file that a script imports by a relative name, or nil.
type Importer func(from *diag.File, name string) *diag.File

// The limits for a script and all that it imports.
const (
	maxModules = 200
	maxSteps   = 2 << 20 // tokens visited, and values and bytes copied
	maxNesting = 4 * maxDepth
)

// program is what a script shares with those that it imports.
type program struct {
	importer       Importer
	modules        []*Script
	sizes          map[*Node]size
	steps, nesting int
}

// spend counts work, and reports whether the limit allows it.
func (p *program) spend(steps int) bool {
	p.steps += steps
	return p.steps <= maxSteps
}

// ReadScript reads a part of a file as a module. With a nil importer nothing is imported.
func ReadScript(f *diag.File, start, end int, importer Importer) *Script {
	p := &program{importer: importer, sizes: map[*Node]size{}}
	return p.read(f, start, end)
}

func (p *program) read(f *diag.File, start, end int) *Script {
	s := &Script{
		program:   p,
		file:      f,
		declared:  map[scopedName]declaration{},
		exports:   map[string]declaration{},
		changes:   map[string][]change{},
		constants: map[int]value{},
	}
	if end-start <= maxSize {
		s.tokens = scanScript(string(f.Text[start:end]), start)
	}
	s.declare()
	p.modules = append(p.modules, s)
	return s
}

// module returns the script that this one imports by a name, or nil.
func (s *Script) module(name string) *Script {
	const cost = 1000 // of looking for a file
	if s.importer == nil || name == "" || name[0] != '.' || !s.spend(cost) {
		return nil
	}
	f := s.importer(s.file, name)
	if f == nil {
		return nil
	}
	if i := slices.IndexFunc(s.modules, func(m *Script) bool { return m.file.Path == f.Path }); i >= 0 {
		return s.modules[i]
	}
	if len(s.modules) >= maxModules || !s.spend(len(f.Text)) {
		return nil
	}
	return s.read(f, 0, len(f.Text))
}

// Export returns the module's default export or, if that is a function, what it returns. That of a
// JSON file is its content.
func (s *Script) Export() *Node {
	v := s.exported(defaultExport)
	if v.function != nil {
		v = v.function.call(nil)
	}
	return v.nodeAt(s.pos(s.exports[defaultExport].at))
}

// Object returns the outermost object that has a key, wherever it stands, or nil. A configuration
// is often what some longer function returns.
func (s *Script) Object(key string) *Node {
	start, least, depth := -1, 0, 0
	for i, t := range s.tokens {
		switch {
		case t.opens():
			depth++
		case t.closes():
			depth--
		case t.text == key && s.isKey(i) && (start < 0 || depth < least):
			start, least = t.within, depth
		}
	}
	if start < 0 {
		return nil
	}
	return s.cursor(start, nil).operand().nodeAt(s.pos(start))
}

func (s *Script) isKey(i int) bool {
	before, after := s.token(i-1), s.token(i+1)
	return s.token(s.tokens[i].within).is("{") && before.isAny("{", ",") && after.isAny(":", ",")
}

// Arguments returns the first argument of each call of a function or a method, in this module and
// in those that have been imported so far.
func (s *Script) Arguments(function string) []*Node {
	var found []*Node
	for _, m := range s.modules {
		for i, t := range m.tokens {
			if t.is(function) && m.token(i+1).is("(") && !m.token(i-1).is("function") {
				found = append(found, m.cursor(i+2, nil).expression().nodeAt(m.pos(i+2)))
			}
		}
	}
	return found
}

// Assigned returns the first value that is given to a variable or a property, or nil.
func (s *Script) Assigned(name string) *Node {
	for i, t := range s.tokens {
		if t.is(name) && s.token(i+1).is("=") {
			return s.cursor(i+2, nil).expression().nodeAt(s.pos(i + 2))
		}
	}
	return nil
}

func (s *Script) token(i int) scriptToken {
	if i < 0 || i >= len(s.tokens) {
		return scriptToken{offset: len(s.file.Text), within: topLevel, partner: len(s.tokens)}
	}
	return s.tokens[i]
}

// after returns the token that follows one, or the bracket that it opens.
func (s *Script) after(i int) int {
	if t := s.token(i); t.opens() {
		return t.partner + 1
	}
	return i + 1
}

func (s *Script) pos(token int) diag.Pos {
	return diag.Pos{File: s.file, Offset: s.token(token).offset}
}

func (s *Script) isJSON() bool { return path.Ext(s.file.Path) == ".json" || s.token(0).is("{") }
