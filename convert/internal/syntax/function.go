package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
)

// longestDefinition bounds what is read of one statement of JavaScript.
const longestDefinition = 8 << 10

// Function is a component of React that does nothing but return markup.
type Function struct {
	params attr.List // the props that it takes apart, with their defaults
	body   []byte    // starts with the markup
}

// FindFunction looks in a module for the component with a name such as "Note" or "Links.Home". The
// first part is empty for the default export.
func FindFunction(module []byte, name string) (Function, bool) {
	first, member, isMember := strings.Cut(name, ".")
	s := script(module)
	if first == "" {
		s = s.after("export default ")
		s.skipWrappers()
		if alias := s; !s.startsFunction() {
			first = alias.name()
		}
	}
	if first != "" {
		s = script(module).definitionOf(first)
	}
	if isMember {
		end, _ := skipBraces(s, 0)
		if !hasPrefix(s, "{") {
			return Function{}, false
		}
		s = s[:end].after(" " + member + ":")
	}
	s = s[:min(len(s), longestDefinition)]
	return s.function()
}

// script is JavaScript or TypeScript that is still to be read.
type script []byte

// after returns what follows some text and any space, or nothing.
func (s script) after(text string) script {
	_, rest, _ := bytes.Cut(s, []byte(text))
	return util.TrimLeftSpace(rest)
}

func (s script) definitionOf(name string) script {
	if rest := s.after("function " + name + "("); len(rest) > 0 {
		return append(script("function("), rest[:min(len(rest), longestDefinition)]...)
	}
	if rest := s.after("const " + name + ":"); len(rest) > 0 {
		return rest.after("= ")
	}
	return s.after("const " + name + " =")
}

// take moves past some text, and reports whether that came next.
func (s *script) take(text string) bool {
	rest, ok := bytes.CutPrefix(util.TrimLeftSpace(*s), []byte(text))
	*s = util.TrimLeftSpace(rest)
	return ok
}

func (s *script) name() string {
	name := string((*s)[:span(*s, func(c byte) bool { return util.IsAlphaNumeric(c) || c == '_' })])
	s.take(name)
	return name
}

func (s *script) skipWrappers() {
	s.take("React.")
	s.take("memo(")
}

func (s *script) startsFunction() bool { return hasPrefix(*s, "function") || hasPrefix(*s, "(") }

func (s *script) function() (f Function, ok bool) {
	s.skipWrappers()
	isDeclared := s.take("function")
	if isDeclared {
		s.name()
	}
	if s.take("(") {
		if hasPrefix(*s, "{") {
			end, closed := skipBraces(*s, 0)
			if !closed {
				return f, false
			}
			f.params, *s = parameters((*s)[1:end-1]), (*s)[end:]
		}
		*s = s.after(")")
	} else if !s.take("props") {
		return f, false
	}
	if s.take(":") { // the type of the result
		*s = (*s)[span(*s, func(c byte) bool { return c != '{' && c != '=' }):]
	}
	if !isDeclared && !s.take("=>") {
		return f, false
	}
	if s.take("{") && !s.take("return") {
		return f, false
	}
	s.take("(")
	f.body = *s
	return f, hasPrefix(f.body, "<")
}

// parameters reads "a, b = 'default'". A default that is no literal becomes an empty expression.
func parameters(src []byte) attr.List {
	var params attr.List
	from := 0
	for i := 0; from < len(src); i = skipToken(src, i) {
		if i < len(src) && src[i] != ',' {
			continue
		}
		name, fallback, hasFallback := strings.Cut(string(src[from:i]), "=")
		value, isLiteral := Literal(fallback)
		if hasFallback && !isLiteral {
			value = "{}"
		}
		params = append(params, attr.Attr{Name: strings.TrimSpace(name), Value: value})
		if from = i + 1; from >= len(src) {
			break
		}
	}
	return params
}
