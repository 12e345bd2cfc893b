package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
)

// Module is a block of import and export statements.
type Module struct {
	block
	Bindings []Binding
	end      int
}

// Binding is an import, an exported constant that is a string or a number, or an exported component.
type Binding struct {
	Name, Value string
	Imported    bool // Value is the path that it comes from
	// Export is the name that an import has in its own file, and "" for the default one.
	Export string
	// Definition is the module that defines a component, which has no Value.
	Definition []byte
}

func (p *Parser) moduleRule() blockRule {
	return blockRule{
		triggers: "ie",
		open: func(parent ast.Node, l line) (ast.Node, parser.State) {
			if _, atTop := parent.(*ast.Document); !atTop || l.inParagraph() || !p.startsStatement(l) {
				return decline()
			}
			n := place(&Module{end: p.moduleEnd(l.start)}, l.start)
			n.Bindings = bindings(string(p.src[l.start:n.end]))
			l.consume()
			return n, parser.NoChildren
		},
		next: func(n ast.Node, l line) parser.State {
			if l.start >= n.(*Module).end {
				return parser.Close
			}
			l.consume()
			return parser.Continue | parser.NoChildren
		},
	}
}

// startsStatement tells code from a sentence that begins with "import" or "export".
func (p *Parser) startsStatement(l line) bool {
	if hasPrefix(l.text, "import ") {
		return bytes.ContainsAny(l.text, "{") || bytes.Contains(l.text, []byte("from '")) ||
			bytes.Contains(l.text, []byte(`from "`)) || bytes.ContainsAny(l.text[:len("import '")], `'"`)
	}
	for _, word := range [...]string{"const ", "let ", "var ", "function ", "async ", "class ", "default ", "{", "* "} {
		if hasPrefix(l.text, "export "+word) {
			return true
		}
	}
	return false
}

// moduleEnd returns the offset of the first blank line outside brackets or, if they are never
// closed, of the first blank line.
func (p *Parser) moduleEnd(start int) int {
	src := p.window(start, len(p.src))
	depth := 0
	for i := start; i < len(src); i = skipToken(src, i) {
		switch src[i] {
		case '{', '(', '[':
			depth++
		case '}', ')', ']':
			depth--
		case '\n':
			if next := i + 1 + span(src[i+1:], isBlank); depth <= 0 && (next == len(src) || src[next] == '\n') {
				return i
			}
		}
	}
	p.failed(len(src) - start)
	statements, _, _ := bytes.Cut(p.src[start:], []byte("\n\n"))
	return start + len(statements)
}

func bindings(module string) []Binding {
	var found []Binding
	rest := []byte(module)
	for statement := range strings.Lines(module) {
		words, here := strings.Fields(statement), rest
		rest = rest[len(statement):]
		if len(words) > 1 && words[0] == "import" && !strings.Contains(statement, "Content as ") {
			found = append(found, namedImports(here)...)
		}
		switch {
		case len(words) > 2 && words[0] == "export" && words[1] == "function":
			name, _, _ := strings.Cut(words[2], "(")
			found = append(found, Binding{Name: name, Definition: here})
		case len(words) < 4: // import Name from "path"
		case words[0] == "import" && strings.Contains(statement, "Content as "): // the body of a page in Astro
			_, name, _ := strings.Cut(statement, "Content as ")
			name = name[:span([]byte(name), isNameByte)]
			found = append(found, Binding{Name: name, Value: FirstString(statement), Imported: true})
		case words[0] == "import":
			found = append(found, Binding{Name: strings.TrimSuffix(words[1], ","), Value: FirstString(statement), Imported: true})
		case words[0] == "export" && words[3] == "=":
			_, expression, _ := strings.Cut(statement, "=")
			start := len(statement) - len(strings.TrimLeft(expression, " "))
			if byteAt(here, start) == '`' { // it may have several lines
				end := skipToken(here, start)
				expression = string(here[start:end]) + string(restOfLine(here, end))
			}
			if value, ok := Literal(strings.TrimRight(expression, "; \n")); ok {
				found = append(found, Binding{Name: words[2], Value: value})
			} else {
				found = append(found, Binding{Name: words[2], Definition: here})
			}
		}
	}
	return found
}

// namedImports returns what the statement at the start of src imports in braces.
func namedImports(src []byte) []Binding {
	open := bytes.IndexByte(restOfLine(src, 0), '{')
	if open < 0 {
		return nil
	}
	names, rest, _ := bytes.Cut(src[open+1:min(len(src), open+longestDefinition)], []byte("}"))
	from := FirstString(string(restOfLine(rest, 0)))
	var found []Binding
	for item := range strings.SplitSeq(string(names), ",") {
		if words := strings.Fields(item); len(words) > 0 && from != "" {
			export := strings.TrimPrefix(words[0], "default")
			found = append(found, Binding{Name: words[len(words)-1], Value: from, Imported: true, Export: export})
		}
	}
	return found
}

// Indented holds blocks that are indented only to look tidy, as in MDX, which has no indented code.
type Indented struct {
	block
	width int
}

func indentRule() blockRule {
	return blockRule{
		indented: true,
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if l.indent < fullIndent || l.inParagraph() && !interruptsParagraph(l.text) {
				return decline()
			}
			l.skip(0)
			return place(&Indented{width: l.indent}, l.start), parser.HasChildren
		},
		next: func(node ast.Node, l line) parser.State {
			n := node.(*Indented)
			if l.inVerbatim() {
				return l.within(0, n.width)
			}
			return l.within(n.width, n.width)
		},
	}
}

func interruptsParagraph(text []byte) bool {
	for _, marker := range [...]string{"```", "~~~", ":::", "- ", "* ", "1. ", "> ", "# ", "##"} {
		if hasPrefix(text, marker) {
			return true
		}
	}
	return false
}
