package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// TeX is a command with its arguments, or a whole environment, within a paragraph.
type TeX struct {
	inline
	Text string
}

// TeXBlock is an environment that starts a line. Its lines are not read as Markdown.
type TeXBlock struct {
	block
	Text []byte
	end  int
}

// RawInline is `code`{=format}.
type RawInline struct {
	inline
	Format, Text string
}

func (p *Parser) texBlockRule() blockRule {
	take := func(n *TeXBlock, l line) {
		if len(n.Text) > 0 {
			n.Text = append(n.Text, strings.Repeat(" ", l.indent)...)
		}
		n.Text = append(append(n.Text, l.text...), '\n')
		l.consume()
	}
	return blockRule{
		triggers: `\`,
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if _, isMaths := p.delimitersAt(l.text); isMaths || l.inParagraph() && p.hasOpenTeX(l) {
				return decline()
			}
			end := p.environmentEnd(l.start, len(p.src))
			if end < 0 {
				return decline()
			}
			n := place(&TeXBlock{end: end}, l.start)
			take(n, l)
			return n, parser.NoChildren
		},
		next: func(node ast.Node, l line) parser.State {
			n := node.(*TeXBlock)
			if l.start >= n.end {
				return parser.Close
			}
			take(n, l)
			return parser.Continue | parser.NoChildren
		},
	}
}

// hasOpenTeX reports whether a line may be within a formula or an argument of the paragraph above it.
func (p *Parser) hasOpenTeX(l line) bool {
	start := l.pc.LastOpenedBlock().Node.(*ast.Paragraph).Source()[0].Start
	above := p.src[max(start, l.start-max(p.patience, shortSearch)):l.start]
	p.failed(len(above))
	count := func(s string) int { return bytes.Count(above, []byte(s)) }
	return count("$$")%2 == 1 || count("$")%2 == 1 || count("{") > count("}")
}

// environmentEnd returns the offset after the environment that begins at an offset, or -1.
func (p *Parser) environmentEnd(at, limit int) int {
	rest, ok := bytes.CutPrefix(p.src[at:limit], []byte(`\begin{`))
	if !ok {
		return -1
	}
	name := string(rest[:span(rest, func(c byte) bool { return isLetter(c) || c == '*' })])
	opener, closer := `\begin{`+name+"}", `\end{`+name+"}"
	end := at
	for depth := 0; ; {
		next := p.find(closer, end, len(p.window(at, limit)))
		if next < 0 {
			p.failed(end - at)
			return -1
		}
		depth += bytes.Count(p.src[end:next], []byte(opener)) - 1
		if end = next + len(closer); depth <= 0 {
			return end
		}
	}
}

func (p *Parser) parseTeX(c cursor) ast.Node {
	name := string(c.rest[1 : 1+span(c.rest[1:], isLetter)])
	if name == "" {
		return p.parseEscapedSpace(c)
	}
	end := p.environmentEnd(c.at, c.limit())
	if end < 0 {
		end = p.argumentsEnd(name, c.at+1+len(name), c.limit())
	}
	if bytes.IndexByte(p.src[c.at:end], '{') < 0 && p.isInPath(c.at) {
		return nil
	}
	return place(&TeX{Text: string(c.advanceTo(end))}, c.at)
}

// isInPath recognises the backslashes of C:\Users\me, .\run and DOMAIN\user.
func (p *Parser) isInPath(at int) bool {
	word := p.src[max(0, at-shortSearch):at]
	word = word[bytes.LastIndexAny(word, " \n")+1:]
	return bytes.Contains(word, []byte(`:\`)) || bytes.Contains(word, []byte(`\\`)) ||
		len(word) == len("C:") && word[1] == ':' || string(word) == "." || string(word) == ".."
}

// parseEscapedSpace reads "\ ", a space at which no line breaks.
func (p *Parser) parseEscapedSpace(c cursor) ast.Node {
	standsAlone := byteAt(p.src, c.at-1) == ' ' && !p.features.Has(dialect.OnlyPandoc)
	if byteAt(c.rest, 1) != ' ' || standsAlone {
		return nil
	}
	c.reader.Advance(len(`\ `))
	return place(&TeX{Text: "~"}, c.at)
}

// argumentsEnd returns the offset after the arguments that follow a command's name. Brackets and
// braces that are more likely Markdown's are none.
func (p *Parser) argumentsEnd(name string, at, limit int) int {
	src := p.window(at, limit)
	if byteAt(src, at) == '*' && (byteAt(src, at+1) == '{' || byteAt(src, at+1) == '[') {
		at++
	}
	switch name {
	case "def", "let", "setlength", "addtolength", "newcommand", "renewcommand", "providecommand",
		"vskip", "hskip", "kern", "parindent", "parskip":
		// What they define or measure may stand outside braces.
		at += span(src[at:], func(c byte) bool { return c == ' ' || c == '=' })
		at += span(src[at:], func(c byte) bool { return c > ' ' && c != '{' && c != '[' })
	}
	for end, first := at, true; ; first = false {
		opener := byteAt(src, at)
		isAttributes := opener == '{' && !first && strings.IndexByte("#.-", byteAt(src, at+1)) >= 0 && isAttributeList(src, at)
		if opener != '{' && opener != '[' || isAttributes {
			return end
		}
		length := GroupLength(src[at:])
		if length == 0 {
			p.failed(len(src) - at)
			return end
		}
		at += length
		isPlacement := name == "begin" || first && byteAt(src, at) != '(' && byteAt(src, at-length+1) != '@'
		if opener == '{' || isPlacement {
			end = at
		}
		// The arguments of a definition are often on lines of their own.
		if strings.HasPrefix(name, "new") && hasPrefix(src[at:], "\n{") {
			at++
		}
	}
}

// GroupLength returns the length of the {group} or the [option] that TeX starts with, or 0 if it is not closed.
func GroupLength[T string | []byte](tex T) int {
	depth := 0
	for i := 0; i < len(tex); i++ {
		switch tex[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 && tex[0] == '{' {
				return i + 1
			}
		case ']':
			if depth == 0 && tex[0] == '[' {
				return i + 1
			}
		}
	}
	return 0
}

// parseRawFormat reads the {=format} after a code span, and takes the span's place.
func (p *Parser) parseRawFormat(c cursor) ast.Node {
	code, afterCode := c.parent.LastChild().(*ast.CodeSpan)
	if !afterCode || !hasPrefix(c.rest, "{=") {
		return nil
	}
	format := c.rest[len("{="):]
	format = format[:span(format, isNameByte)]
	if byteAt(c.rest, len("{=")+len(format)) != '}' {
		return nil
	}
	c.reader.Advance(len(format) + len("{=}"))
	c.parent.RemoveChild(code)
	return place(&RawInline{Format: string(format), Text: code.Value.Value(p.src)}, code.Pos())
}
