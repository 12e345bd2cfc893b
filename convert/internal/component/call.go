package component

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// call is one use of a component. It finds the arguments that the component's entry names.
type call struct {
	*dialect.Component
	tag     syntax.Tag
	reader  *Reader
	literal attr.List // the arguments that are not JavaScript
	unnamed attr.List // those that have no name, and are not yet used
	used    []string  // the values that have been found
}

func (r *Reader) newCall(tag syntax.Tag, entry *dialect.Component) *call {
	c := &call{Component: entry, tag: tag, reader: r, literal: tag.Attrs, unnamed: tag.Attrs.Positional()}
	if !tag.InBraces() {
		c.literal = tag.Attrs.Literal()
	}
	return c
}

// arg returns the first of some arguments that has a literal value.
func (c *call) arg(names dialect.Args) attr.Attr { return c.find(names, c.literal) }

// phrase returns an argument, read as Markdown.
func (c *call) phrase(names dialect.Args) []doc.Inline { return c.reader.Shape.Phrase(c.arg(names)) }

// source returns the path in the entry's Source, which in JSX may be an import.
func (c *call) source() string { return c.reader.Address(c.find(c.Source, c.tag.Attrs).Value) }

// address returns the entry's Address, filled in.
func (c *call) address() string { return c.reader.Address(c.fillFrom(c.Address, c.tag.Attrs).Value) }

// fill returns a pattern with its literal arguments filled in.
func (c *call) fill(p dialect.Pattern) attr.Attr { return c.fillFrom(p, c.literal) }

func (c *call) fillFrom(p dialect.Pattern, attrs attr.List) attr.Attr {
	filled := attr.Attr{Offset: c.tag.Start}
	for rest := string(p); rest != ""; {
		before, names, _ := strings.Cut(rest, "{")
		names, rest, _ = strings.Cut(names, "}")
		found := c.find(dialect.Args(names), attrs)
		if filled.Value+before+rest == "" && found.Value != "" {
			return found // which knows its own place
		}
		filled.Value += before + found.Value
	}
	return filled
}

func (c *call) find(names dialect.Args, attrs attr.List) attr.Attr {
	for name := range names.All() {
		found := attr.Attr{Offset: c.tag.Start}
		object, key, isProperty := strings.Cut(name, ".")
		switch {
		case name == "*" && len(c.unnamed) > 0:
			found, c.unnamed = c.unnamed[0], c.unnamed[1:]
		case name == "@":
			found.Value = c.tag.Name
		case name[0] == '=':
			found.Value = name[1:]
		case strings.HasSuffix(name, "/"):
			found = attrs.First(strings.TrimSuffix(name, "/"))
			found.Value = found.Value[strings.LastIndexByte(found.Value, '/')+1:]
		case isProperty:
			found.Value = property(attrs.Get(object), key)
		default:
			found = attrs.First(name)
		}
		if found.Value != "" {
			c.used = append(c.used, found.Value)
			return found
		}
	}
	return attr.Attr{}
}

// otherProse returns, as Markdown, those arguments of a shortcode that read as words and that
// nothing has used.
func (c *call) otherProse() [][]doc.Inline {
	var prose [][]doc.Inline
	for _, a := range c.tag.Attrs {
		if c.tag.InBraces() && isProse(a) && !slices.Contains(c.used, a.Value) {
			prose = append(prose, c.reader.Shape.Phrase(a))
		}
	}
	return prose
}

// isProse tells an argument that is for the reader from one that is for the browser.
func isProse(a attr.Attr) bool {
	name := strings.ToLower(a.Name)
	for word := range dialect.Words("class style icon color option attr size height width image alt src").All() {
		if strings.Contains(name, word) {
			return false
		}
	}
	return strings.Contains(strings.TrimSpace(a.Value), " ")
}

// property returns the expression that an object gives to a key, or "".
func property(object, key string) string {
	_, value, found := strings.Cut(object, key+":")
	if !found {
		return ""
	}
	value, _, _ = strings.Cut(value, ",")
	return "{" + strings.TrimSpace(value) + "}"
}
