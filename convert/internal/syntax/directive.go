package syntax

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/directives"
)

// Directive is a fence with a name in braces, then an argument, options and content. The content
// is its children if it is Markdown, and else its Lines.
type Directive struct {
	block
	Name     string
	Argument attr.Attr
	Options  attr.List
	Lines    []text.Segment
	Verbatim bool

	head    directives.Head
	indent  int
	options optionReader
}

func (p *Parser) directiveRule() blockRule {
	return blockRule{triggers: "`~:", open: p.openDirective, next: continueDirective, close: p.closeDirective}
}

func (p *Parser) openDirective(_ ast.Node, l line) (ast.Node, parser.State) {
	head, ok := directives.ReadHead(l.text)
	if !ok || head.Name == "" && head.Marker != ':' {
		return decline()
	}
	if head.Name == "" { // the word after the colons is a class, unless it is a directive's name
		first, rest, _ := strings.Cut(head.Argument, " ")
		if head.Name = "div"; p.profile.Named(dialect.Directive, first) != nil {
			head.Name, head.Argument = first, strings.TrimSpace(rest)
		}
	}
	n := place(&Directive{Name: head.Name, head: head, indent: l.indent}, l.start)
	n.Verbatim = !p.profile.HoldsMarkdown(head.Name, head.Marker)
	n.Options = attr.Fields([]byte(head.Options), l.start)
	n.Argument = attr.Attr{Name: dialect.Argument, Value: head.Argument, Offset: l.end() - len(head.Argument)}
	if n.Verbatim {
		l.consume()
		return n, parser.NoChildren
	}
	if p.argumentRunsOn(n, l) {
		l.skip(n.Argument.Offset - l.start)
		n.Argument.Value = ""
	} else {
		l.consume()
	}
	return n, parser.HasChildren
}

// argumentRunsOn reports whether the words after a directive's name start its content. Where they
// may, one tool always takes them so and another takes them for a title, so their form decides.
func (p *Parser) argumentRunsOn(n *Directive, l line) bool {
	const longestTitle = 80
	rows, words := p.profile.Named(dialect.Directive, n.Name), n.Argument.Value
	if words == "" || rows == nil || !rows[0].RunsOn {
		return false
	}
	rest := p.src[l.end():]
	next := bytes.Trim(restOfLine(bytes.TrimLeft(rest[:min(len(rest), shortSearch)], " \t\n>"), 0), " \t")
	first, _ := utf8.DecodeRune(next)
	isSentence := len(words) > longestTitle || strings.ContainsAny(words[len(words)-1:], ".,:;")
	return rows[0].Title == "" || isSentence || unicode.IsLower(first) || n.head.IsClosedBy(next)
}

// continueDirective lets the first fence that is long enough close a directive, whatever is open in it.
func continueDirective(node ast.Node, l line) parser.State {
	n := node.(*Directive)
	if l.indent < n.indent+fullIndent && n.head.IsClosedBy(l.text) {
		l.consume()
		return parser.Close
	}
	switch {
	case n.options.take(l, &n.Options):
		l.consume()
	case n.Verbatim:
		l.dedent(n.indent)
		_, segment := l.reader.PeekLine()
		n.Lines = append(n.Lines, segment)
		l.consume()
	default:
		l.dedent(n.indent)
	}
	if n.Verbatim {
		return parser.Continue | parser.NoChildren
	}
	return parser.Continue | parser.HasChildren
}

func (p *Parser) closeDirective(node ast.Node) {
	n := node.(*Directive)
	// A fence that ends with its list item or with the page is sound, unless its options took the rest.
	if n.options.state == inYAML {
		p.warn(diag.UnclosedMarkup, n.Pos(), "the options of this directive are never closed, so it has no content",
			"close them with a line of ---")
	}
}

// optionReader takes the options from the first lines of a directive: lines such as ":key: value",
// or YAML between two lines of "---". Keys within keys count as if they stood at the top.
type optionReader struct {
	state  optionState
	indent int  // of the latest key
	folded bool // its value is a block of text
}

type optionState uint8

const (
	beforeOptions optionState = iota
	inColons
	inYAML
	afterOptions
)

// take reports whether a line belongs to the options.
func (r *optionReader) take(l line, options *attr.List) bool {
	isRule := string(l.text) == "---"
	switch {
	case r.state == afterOptions:
		return false
	case r.state == beforeOptions && isRule:
		r.state = inYAML
	case r.state == inYAML && isRule:
		r.state = afterOptions
	case r.state == inYAML:
		r.read(l.text, l.start, l.indent, options)
	case hasPrefix(l.text, ":") && keyLength(l.text[1:]) > 0:
		r.state, r.folded = inColons, false
		r.read(l.text[1:], l.start+1, l.indent, options)
	case r.state == inColons && (hasPrefix(l.text, ": ") || r.folded && len(l.text) > 0 && l.indent > r.indent):
		appendWords(*options, bytes.TrimLeft(l.text, ": "))
	default:
		r.state = afterOptions
		return false
	}
	return true
}

// keyLength returns the length of the key in "key: value" or "key:", or 0.
func keyLength(b []byte) int {
	length := span(b, func(c byte) bool { return isNameByte(c) || c == '.' })
	if byteAt(b, length) != ':' || byteAt(b, length+1) > ' ' {
		return 0
	}
	return length
}

func (r *optionReader) read(entry []byte, offset, indent int, options *attr.List) {
	length := keyLength(entry)
	if length == 0 || r.folded && indent > r.indent {
		appendWords(*options, entry)
		return
	}
	value := bytes.TrimSpace(entry[length+len(":"):])
	r.indent, r.folded = indent, len(value) > 0 && len(bytes.Trim(value, "|>-+")) == 0
	offset += len(entry) - len(value)
	switch last := len(value) - 1; {
	case r.folded:
		value = nil
	case last > 0 && (value[0] == '"' || value[0] == '\'') && bytes.IndexByte(value[1:], value[0]) == last-1:
		value = value[1:last]
	}
	*options = append(*options, attr.Attr{Name: string(entry[:length]), Value: string(value), Offset: offset})
}

func appendWords(options attr.List, words []byte) {
	const longestValue = 1 << 16 // each line copies it
	if last := len(options) - 1; last >= 0 && len(options[last].Value) < longestValue {
		options[last].Value = strings.TrimSpace(options[last].Value + " " + string(words))
	}
}
