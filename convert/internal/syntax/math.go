package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Formula is TeX, and what was written after it.
type Formula struct {
	TeX    string
	Offset int // of the TeX
	Attrs  attr.List
}

// Math is a formula within a paragraph.
type Math struct {
	inline
	Formula
	Display bool
}

// Display is a formula on lines of its own, which are not read as Markdown.
type Display struct {
	block
	Formula
	tex       []byte
	stop, end int // where the TeX ends, and where the block does
	escaped   bool
}

// mathDelimiters describe one way to mark a formula.
type mathDelimiters struct {
	opener, closer string
	display        bool
	kept           bool // they are part of the TeX
	escaped        bool // Markdown's backslash escapes apply inside
}

// delimitersAt returns the delimiters that open at the start of b, other than a single dollar.
func (p *Parser) delimitersAt(b []byte) (d mathDelimiters, ok bool) {
	switch f := p.features; {
	case f.Has(dialect.Dollars) && hasPrefix(b, "$$"):
		return mathDelimiters{opener: "$$", closer: "$$", display: true}, true
	case f.Has(dialect.Dollars) && hasPrefix(b, "$`"):
		return mathDelimiters{opener: "$`", closer: "`$"}, true
	case f.Has(dialect.Parentheses) && hasPrefix(b, `\(`):
		return mathDelimiters{opener: `\(`, closer: `\)`}, true
	case f.Has(dialect.Parentheses) && hasPrefix(b, `\[`):
		return mathDelimiters{opener: `\[`, closer: `\]`, display: true}, true
	case f.Has(dialect.DoubledSlash) && hasPrefix(b, `\\(`):
		return mathDelimiters{opener: `\\(`, closer: `\\)`, escaped: true}, true
	case f.Has(dialect.DoubledSlash) && hasPrefix(b, `\\[`):
		return mathDelimiters{opener: `\\[`, closer: `\\]`, display: true, escaped: true}, true
	case f.Has(dialect.Dollars) && hasPrefix(b, `\eqref{`):
		return mathDelimiters{opener: `\eqref{`, closer: "}", kept: true}, true
	case f.Has(dialect.Dollars) && hasPrefix(b, `\ref{`):
		return mathDelimiters{opener: `\ref{`, closer: "}", kept: true}, true
	case f.Has(dialect.Dollars) && hasPrefix(b, `\begin{`):
		b = b[len(`\begin{`):]
		name := string(b[:span(b, func(c byte) bool { return isLetter(c) || c == '*' })])
		switch strings.TrimSuffix(name, "*") {
		case "equation", "align", "alignat", "flalign", "gather", "multline", "eqnarray", "displaymath",
			"aligned", "gathered", "cases", "matrix", "pmatrix", "bmatrix", "vmatrix":
			return mathDelimiters{opener: `\begin{` + name + "}", closer: `\end{` + name + "}", display: true, kept: true},
				byteAt(b, len(name)) == '}'
		}
	}
	return d, false
}

// locate finds the TeX of the formula that opens at an offset, and the offset after its closer.
func (p *Parser) locate(d mathDelimiters, at, limit int) (start, stop, end int, ok bool) {
	start = at + len(d.opener)
	stop = p.find(d.closer, start, limit)
	for stop > 0 && !d.escaped && isEscaped(p.src, stop) {
		p.failed(stop - start)
		if stop = p.find(d.closer, stop+1, len(p.window(start, limit))); stop < 0 {
			break
		}
	}
	if stop < 0 || util.IsBlank(p.src[start:stop]) {
		return 0, 0, 0, false
	}
	if p.features.Has(dialect.Doubtful) && !d.kept && d.opener[0] == '\\' && isProse(p.src[start:stop]) {
		p.failed(stop - start)
		return 0, 0, 0, false
	}
	end = stop + len(d.closer)
	if d.kept {
		return at, end, end, true
	}
	return start + util.TrimLeftSpaceLength(p.src[start:stop]), stop, end, true
}

// isProse reports whether text has a word, and nothing that only TeX would have.
func isProse(text []byte) bool {
	const shortestWord = 3
	if bytes.ContainsAny(text, `\^={`) {
		return false
	}
	for i := range text {
		if span(text[i:min(len(text), i+shortestWord)], isLetter) == shortestWord {
			return true
		}
	}
	return false
}

func isEscaped(src []byte, at int) bool {
	return (at-len(bytes.TrimRight(src[:at], `\`)))%2 == 1
}

// attributesAfter reads the {#eq:id} that may follow a display.
func (p *Parser) attributesAfter(src []byte, end int) (attr.List, int) {
	if p.features.Has(dialect.Roles) {
		if attrs, after := labelAfter(src, end); attrs != nil {
			return attrs, after
		}
	}
	if at := end + span(src[end:], isBlank); byteAt(src, at) == '{' {
		if attrs, after, ok := attr.Braces(src, at); ok {
			return attrs, after
		}
	}
	return nil, end
}

func finishTeX(tex []byte, escaped bool) string {
	if escaped {
		var plain []byte
		for i := 0; i < len(tex); i++ {
			// "\," and "\{" keep their backslash, which is what their author meant.
			if tex[i] == '\\' && strings.IndexByte(`\_*[]`, byteAt(tex, i+1)) >= 0 {
				i++
			}
			plain = append(plain, tex[i])
		}
		tex = plain
	}
	return string(bytes.TrimSpace(tex))
}

func (p *Parser) displayRule() blockRule {
	return blockRule{
		triggers: `$\`,
		open:     p.openDisplay,
		next: func(node ast.Node, l line) parser.State {
			n := node.(*Display)
			if l.start >= n.end {
				return parser.Close
			}
			p.addDisplayLine(n, l)
			return parser.Continue | parser.NoChildren
		},
		close: func(node ast.Node) {
			n := node.(*Display)
			n.TeX = p.withLabels(finishTeX(n.tex, n.escaped))
		},
	}
}

// macroRule reads a line of LaTeX definitions, which pandoc lets stand outside any formula.
func macroRule() blockRule {
	return blockRule{
		triggers: `\`,
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			switch string(l.text[1 : 1+span(l.text[1:], isLetter)]) {
			case "newcommand", "renewcommand", "DeclareMathOperator":
				if bytes.HasSuffix(l.text, []byte("}")) && bytes.Count(l.text, []byte("{")) == bytes.Count(l.text, []byte("}")) {
					l.consume()
					return place(&Display{Formula: Formula{TeX: string(l.text), Offset: l.start}}, l.start), parser.NoChildren
				}
			}
			return decline()
		},
	}
}

func (p *Parser) openDisplay(_ ast.Node, l line) (ast.Node, parser.State) {
	d, ok := p.delimitersAt(l.text)
	if !ok || !d.display || d.opener == "$$" && p.closesInlineDisplay(l) {
		return decline()
	}
	start, stop, end, ok := p.locate(d, l.start, len(p.src))
	if !ok {
		return decline()
	}
	attrs, end := p.attributesAfter(p.src, end)
	standsAlone := len(l.text) == len(d.opener) || d.kept
	if !util.IsBlank(restOfLine(p.src, end)) || !staysInBlock(p.src[l.start:stop], standsAlone) {
		p.failed(end - l.start)
		return decline()
	}
	n := place(&Display{Formula: Formula{Offset: start, Attrs: attrs}, stop: stop, end: end, escaped: d.escaped}, l.start)
	p.addDisplayLine(n, l)
	return n, parser.NoChildren
}

// closesInlineDisplay reports whether the paragraph above has a "$$" that is still open.
func (p *Parser) closesInlineDisplay(l line) bool {
	above, ok := l.pc.LastOpenedBlock().Node.(*ast.Paragraph)
	if !ok {
		return false
	}
	text := p.src[max(above.Source()[0].Start, l.start-max(p.patience, shortSearch)):l.start]
	p.failed(len(text))
	return (bytes.Count(text, []byte("$$"))-bytes.Count(text, []byte("`$$`")))%2 == 1
}

// staysInBlock reports whether TeX can be one display, and is not the text between two stray
// delimiters. It may hold blank lines only if its opener stands alone.
func staysInBlock(tex []byte, standsAlone bool) bool {
	for row := range bytes.Lines(tex) {
		row = bytes.TrimLeft(row, " \t>")
		if hasPrefix(row, "```") || hasPrefix(row, "# ") || hasPrefix(row, "##") || hasPrefix(row, "\n") && !standsAlone {
			return false
		}
	}
	return true
}

func (p *Parser) addDisplayLine(n *Display, l line) {
	if from, to := max(l.start, n.Offset), min(l.end(), n.stop); from < to {
		if len(n.tex) == 0 {
			n.Offset = from
		}
		n.tex = append(append(n.tex, p.src[from:to]...), '\n')
	}
	l.consume()
}

func (p *Parser) parseSlashMath(c cursor) ast.Node {
	d, ok := p.delimitersAt(c.rest)
	if !ok {
		return nil
	}
	start, stop, end, ok := p.locate(d, c.at, c.limit())
	// Within a line, \[ mostly escapes a bracket.
	if !ok || d.opener == `\[` && !looksLikeTeX(p.src[start:stop]) {
		p.failed(max(0, end-c.at))
		return nil
	}
	return p.takeMath(c, d, start, stop, end)
}

// looksLikeTeX asks for a sign of TeX that is not part of a web address.
func looksLikeTeX(text []byte) bool {
	return bytes.ContainsAny(text, `\^=`) && !bytes.Contains(text, []byte("://"))
}

func (p *Parser) parseDollars(c cursor) ast.Node {
	if d, ok := p.delimitersAt(c.rest); ok {
		if start, stop, end, ok := p.locate(d, c.at, c.limit()); ok && c.rest[min(2, len(c.rest)-1)] != '$' {
			if bytes.IndexByte(p.src[start:stop], '`') < 0 {
				return p.takeMath(c, d, start, stop, end)
			}
			p.failed(end - c.at)
		}
		length := run(c.rest, '$')
		c.reader.Advance(length)
		return newText(c.reader, c.at, c.at+length)
	}
	if p.features.Has(dialect.OnlyDoubles) {
		return nil
	}
	stop, ok := p.locateDollar(c.at, c.limit())
	if !ok {
		return nil
	}
	return p.takeMath(c, mathDelimiters{}, c.at+1, stop, stop+1)
}

// locateDollar finds the end of the formula that a single dollar opens.
func (p *Parser) locateDollar(at, limit int) (stop int, ok bool) {
	src := p.window(at, limit)
	isLoose := p.features.Has(dialect.SpacedDollars)
	if byteAt(src, at+1) <= ' ' && !isLoose {
		return 0, false
	}
	stop = closingDollar(src, at+1)
	if byteAt(src, stop) != '$' || !isLoose && !closesMath(src[stop-1], byteAt(p.src, stop+1)) {
		p.failed(stop - at)
		return 0, false
	}
	return stop, true
}

// closingDollar returns the offset of the next dollar outside braces, or where the search ended.
func closingDollar(src []byte, from int) int {
	depth, nested := 0, -1
	for i := from; i < len(src); i++ {
		switch src[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
		case '`':
			return i
		case '$':
			// A dollar may only nest in \text and its like. Otherwise a brace is missing, and
			// the author is better served by the message about that.
			if depth <= 0 || nested < 0 && !bytes.Contains(src[from:i], []byte(`\text`)) {
				return i
			}
			nested = i
		}
	}
	return len(src)
}

// closesMath tells a formula's closing dollar from the one in "$5 or $9" and in "$HOME/$USER".
func closesMath(before, after byte) bool {
	if util.IsSpace(before) || util.IsNumeric(after) {
		return false
	}
	startsName := isLetter(after) || after == '{' || after == '_'
	return !startsName || strings.IndexByte(`/:-_=,.;("`, before) < 0 && (before != '}' || after != '{')
}

func (p *Parser) takeMath(c cursor, d mathDelimiters, start, stop, end int) ast.Node {
	n := place(&Math{Formula: Formula{Offset: start}, Display: d.display}, c.at)
	c.advanceTo(start)
	n.TeX = p.withLabels(finishTeX(c.advanceTo(stop), d.escaped))
	if d.display {
		n.Attrs, end = p.attributesAfter(p.src[:c.limit()], end)
	}
	c.advanceTo(end)
	return n
}
