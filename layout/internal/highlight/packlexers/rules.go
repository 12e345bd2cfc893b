package main

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/chroma/v3"

	"github.com/mdtype/mdtype/layout/internal/highlight/grammar"
)

// stateSeparator joins the names of states that are combined into one.
const stateSeparator = "\x00"

// grammarCompiler translates one lexer. Chroma keeps the types of its emitters and mutators to itself,
// so they are told apart by name and read by reflection. An unknown one is an error.
type grammarCompiler struct {
	*libraryCompiler
	source   chroma.Rules
	flags    string
	states   index[string]
	rules    index[*chroma.Rule]
	compiler patternCompiler
}

func (c *libraryCompiler) compileGrammar(lexer chroma.Lexer) (*grammar.Grammar, error) {
	g := &grammar.Grammar{Host: grammar.None}
	switch typeName(lexer) {
	case "delegatingLexer":
		g.Host = c.lexers.add(field[chroma.Lexer](lexer, "root"))
		lexer = field[chroma.Lexer](lexer, "language")
	case "httpBodyContentTyper": // the body of an HTTP message stays plain
		lexer = field[chroma.Lexer](lexer, "Lexer")
	}
	regexLexer, ok := lexer.(*chroma.RegexLexer)
	if !ok {
		return nil, fmt.Errorf("unknown lexer %T", lexer)
	}
	source, err := regexLexer.Rules()
	if err != nil {
		return nil, err
	}
	g.FinalNewline = lexer.Config().EnsureNL

	gc := &grammarCompiler{libraryCompiler: c, source: source, flags: flags(lexer.Config())}
	gc.compiler.converter = c.sets
	gc.states.add("root")
	// States lead to rules, and rules to more states.
	for len(g.States) < len(gc.states.items) {
		g.States = append(g.States, gc.flatten(gc.states.items[len(g.States)]))
		for _, source := range gc.rules.items[len(g.Rules):] {
			rule, err := gc.rule(source)
			if err != nil {
				return nil, fmt.Errorf("%.80s: %w", source.Pattern, err)
			}
			g.Rules = append(g.Rules, rule)
		}
	}
	g.Code, g.Sets = gc.compiler.code, gc.compiler.sets.items
	return g, nil
}

func flags(config *chroma.Config) string {
	var flags string
	if !config.NotMultiline {
		flags += "(?m)"
	}
	if config.CaseInsensitive {
		flags += "(?i)"
	}
	if config.DotAll {
		flags += "(?s)"
	}
	return flags
}

// flatten lists the rules of a state, with those that it includes.
func (c *grammarCompiler) flatten(state string) (rules []int32) {
	for name := range strings.SplitSeq(state, stateSeparator) {
		for i := range c.source[name] {
			rule := &c.source[name][i]
			if typeName(rule.Mutator) == "includeMutator" {
				rules = append(rules, c.flatten(field[string](rule.Mutator, "State"))...)
			} else {
				rules = append(rules, c.rules.add(rule))
			}
		}
	}
	return rules
}

func (c *grammarCompiler) rule(source *chroma.Rule) (grammar.Rule, error) {
	rule, groups, err := c.compiler.compile(c.flags + "(?:" + source.Pattern + ")")
	if err != nil {
		return rule, err
	}
	if rule.Action, err = c.action(source.Type, groups); err != nil {
		return rule, err
	}
	rule.Moves, err = c.moves(source.Mutator)
	return rule, err
}

func (c *grammarCompiler) moves(m chroma.Mutator) (moves []int32, err error) {
	switch typeName(m) {
	case "":
	case "MutatorFunc": // only Haxe's, which rewinds the stack at #else
	case "popMutator":
		moves = slices.Repeat([]int32{grammar.Pop}, field[int](m, "Depth"))
	case "combinedMutator":
		moves = []int32{c.states.add(strings.Join(field[[]string](m, "States"), stateSeparator))}
	case "pushMutator":
		for _, state := range field[[]string](m, "States") {
			if state == "#pop" {
				moves = append(moves, grammar.Pop)
			} else {
				moves = append(moves, c.states.add(state))
			}
		}
		if moves == nil {
			moves = []int32{grammar.PushCurrent}
		}
	case "multiMutator":
		for _, part := range field[[]chroma.Mutator](m, "Mutators") {
			more, err := c.moves(part)
			if err != nil {
				return nil, err
			}
			moves = append(moves, more...)
		}
	default:
		err = fmt.Errorf("unknown mutator %T", m)
	}
	return moves, err
}

// action translates the emitter for a match with so many groups.
func (c *grammarCompiler) action(e chroma.Emitter, groups int) (grammar.Action, error) {
	switch typeName(e) {
	case "":
		return paint(chroma.Text), nil
	case "TokenType":
		return paint(e.(chroma.TokenType)), nil
	case "usingSelfEmitter":
		return grammar.Action{Kind: grammar.LexSelf, Arg: c.states.add(field[string](e, "State"))}, nil
	case "usingEmitter":
		lexer := resolve(field[string](e, "Lexer"))
		if lexer == nil {
			return paint(chroma.Text), nil
		}
		return grammar.Action{Kind: grammar.LexOther, Arg: c.lexers.add(lexer)}, nil
	case "byGroupsEmitter":
		return c.byGroups(field[chroma.Emitters](e, "Emitters"), groups)
	case "usingByGroup":
		a, err := c.byGroups(field[chroma.Emitters](e, "Emitters"), groups)
		if a.Kind == grammar.ByGroups {
			code := &a.Parts[field[int](e, "CodeGroup")-1]
			name := int32(field[int](e, "SublexerNameGroup"))
			*code = grammar.Action{Kind: grammar.LexNamed, Arg: name, Parts: []grammar.Action{*code}}
		}
		return a, err
	case "EmitterFunc":
		return c.probe(e, groups)
	}
	return grammar.Action{}, fmt.Errorf("unknown emitter %T", e)
}

func (c *grammarCompiler) byGroups(emitters chroma.Emitters, groups int) (grammar.Action, error) {
	if len(emitters) != groups {
		return paint(chroma.Error), nil // as chroma does
	}
	a := grammar.Action{Kind: grammar.ByGroups}
	for _, e := range emitters {
		part, err := c.action(e, 0)
		if err != nil {
			return a, err
		}
		a.Parts = append(a.Parts, part)
	}
	return a, nil
}

// probe learns what a Go function emits by giving it a letter for each group.
// That is exact for HTTP's headers, and makes Go's raw strings strings throughout.
func (c *grammarCompiler) probe(e chroma.Emitter, groups int) (grammar.Action, error) {
	var types chroma.Emitters
	for token := range e.Emit(slices.Repeat([]string{"x"}, groups+1), nil) {
		types = append(types, token.Type)
	}
	if len(types) == 1 {
		return c.action(types[0], groups)
	}
	return c.byGroups(types, groups)
}

func paint(t chroma.TokenType) grammar.Action {
	if t == chroma.Other {
		return grammar.Action{Kind: grammar.Paint, Arg: grammar.Hosted}
	}
	return grammar.Action{Kind: grammar.Paint, Arg: int32(classOf(t))}
}

// typeName returns the name of the type of v or of what it points to, or "" for nil.
func typeName(v any) string {
	if v == nil {
		return ""
	}
	return reflect.Indirect(reflect.ValueOf(v)).Type().Name()
}

// field returns a field, exported or not, of the struct that pointer points to.
func field[T any](pointer any, name string) T {
	f := reflect.ValueOf(pointer).Elem().FieldByName(name)
	return reflect.NewAt(f.Type(), f.Addr().UnsafePointer()).Elem().Interface().(T)
}
