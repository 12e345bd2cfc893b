package syntax

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/text/source"
)

// Our nodes are told apart by their Go types, so two kinds serve for all.
var (
	kindBlock  = ast.NewNodeKind("ExtensionBlock")
	kindInline = ast.NewNodeKind("ExtensionInline")
)

type block struct{ ast.BaseBlock }

func (*block) Kind() ast.NodeKind          { return kindBlock }
func (b *block) Dump([]byte) *ast.NodeDump { return ast.NewNodeDump(b, nil) }

type inline struct{ ast.BaseInline }

func (*inline) Kind() ast.NodeKind          { return kindInline }
func (i *inline) Dump([]byte) *ast.NodeDump { return ast.NewNodeDump(i, nil) }

// place readies a new node that starts at offset.
func place[N interface {
	ast.Node
	Init(ast.Node)
}](n N, offset int) N {
	n.Init(n)
	n.SetPos(offset)
	return n
}

// Title is the inline content that names its parent: a callout's title, a caption or a term.
type Title struct{ block }

func newTitle(src []byte, start, stop int) *Title {
	segment := text.NewSegment(start, stop).TrimLeftSpace(src).TrimRightSpace(src)
	t := place(&Title{}, start)
	if segment.Start < segment.Stop {
		t.AppendSource(segment)
	}
	return t
}

// line is what a block rule sees: the rest of a line without the white space around it.
type line struct {
	text   []byte
	start  int // the offset of text
	indent int
	reader text.Reader
	pc     parser.Context
}

func peek(r text.Reader, pc parser.Context) line {
	raw, segment := r.PeekLine()
	indent, skip := util.IndentWidth(raw, r.LineOffset())
	return line{util.TrimRightSpace(raw[skip:]), segment.Start + skip - segment.Padding, indent, r, pc}
}

func (l line) end() int { return l.start + len(l.text) }

// consume uses up the line.
func (l line) consume() { l.reader.AdvanceToEOL() }

// skip uses up the indent and n bytes of text.
func (l line) skip(n int) {
	_, segment := l.reader.PeekLine()
	l.reader.Advance(l.start + n - segment.Start + segment.Padding)
}

// dedent uses up at most width columns of the indent.
func (l line) dedent(width int) {
	raw, _ := l.reader.PeekLine()
	if n, padding := util.IndentPosition(raw, l.reader.LineOffset(), min(width, l.indent)); n > 0 {
		l.reader.AdvanceAndSetPadding(n, padding)
	}
}

// within continues a container whose lines are blank or indented by at least least columns, of
// which width belong to the container.
func (l line) within(least, width int) parser.State {
	if len(l.text) > 0 && l.indent < least {
		return parser.Close
	}
	l.dedent(width)
	return parser.Continue | parser.HasChildren
}

func (l line) inParagraph() bool { return ast.IsParagraph(l.pc.LastOpenedBlock().Node) }

// inVerbatim reports whether the line may belong to a block that takes its lines as they are.
func (l line) inVerbatim() bool {
	switch n := l.pc.LastOpenedBlock().Node.(type) {
	case *ast.CodeBlock:
		return n.CodeBlockKind == ast.CodeBlockKindFenced
	case *Directive:
		return n.Verbatim
	case *Display:
		return l.start < n.end
	case *TeXBlock:
		return l.start < n.end
	case *TagLine:
		return l.start < n.end
	}
	return false
}

// blockRule makes a goldmark block parser out of functions. It may always interrupt a paragraph.
type blockRule struct {
	triggers string // empty for any character
	indented bool   // it may be indented like code
	open     func(parent ast.Node, l line) (ast.Node, parser.State)
	next     func(n ast.Node, l line) parser.State // nil for a block of one line
	close    func(n ast.Node)
}

func (b blockRule) Trigger() []byte {
	if b.triggers == "" {
		return nil
	}
	return []byte(b.triggers)
}

func (b blockRule) Open(parent ast.Node, r text.Reader, pc parser.Context) (ast.Node, parser.State) {
	if l := peek(r, pc); len(l.text) > 0 {
		return b.open(parent, l)
	}
	return decline()
}

func (b blockRule) Continue(n ast.Node, r text.Reader, pc parser.Context) parser.State {
	if b.next == nil {
		return parser.Close
	}
	return b.next(n, peek(r, pc))
}

func (b blockRule) Close(n ast.Node, _ text.Reader, _ parser.Context) {
	if b.close != nil {
		b.close(n)
	}
}

func (blockRule) CanInterruptParagraph() bool   { return true }
func (b blockRule) CanAcceptIndentedLine() bool { return b.indented }

func decline() (ast.Node, parser.State) { return nil, parser.NoChildren }

// inlineRule makes a goldmark inline parser out of a function.
type inlineRule struct {
	triggers string
	parse    func(c cursor) ast.Node
}

func (i inlineRule) Trigger() []byte { return []byte(i.triggers) }

func (i inlineRule) Parse(parent ast.Node, r text.Reader, pc parser.Context) ast.Node {
	rest, segment := r.PeekLine()
	return i.parse(cursor{rest, segment.Start, parent, r, pc})
}

// cursor is what an inline rule sees.
type cursor struct {
	rest   []byte // of the line
	at     int
	parent ast.Node
	reader text.Reader
	pc     parser.Context
}

// limit returns the offset at which the paragraph ends.
func (c cursor) limit() int {
	lines := c.parent.(ast.BlockNode).Source()
	return lines[len(lines)-1].Stop
}

// advanceTo moves on to an offset in the paragraph, and returns the text on the way without the
// markers of the blocks around it.
func (c cursor) advanceTo(offset int) []byte {
	var passed []byte
	for {
		rest, segment := c.reader.PeekLine()
		if rest == nil || offset <= segment.Start {
			return passed
		}
		if offset < segment.Stop || segment.Stop == c.limit() {
			n := min(offset, segment.Stop) - segment.Start
			c.reader.Advance(n)
			return append(passed, rest[:n]...)
		}
		passed = append(passed, rest...)
		c.reader.AdvanceLine()
	}
}

// textBefore returns the text node that ends at the cursor, and its source.
func (c cursor) textBefore() (*ast.Text, []byte) {
	if t, ok := c.parent.LastChild().(*ast.Text); ok && t.Value.Index().Stop == c.at {
		return t, t.Value.Bytes(c.reader.Source())
	}
	return nil, nil
}

// takeBack removes the last n bytes from the text that ends at the cursor.
func (c cursor) takeBack(n int) {
	t, _ := c.textBefore()
	t.Value = t.Value.WithStop(c.at - n)
}

// startsLine reports whether the cursor is at the start of the paragraph's last line, after others.
func (c cursor) startsLine() bool {
	lines := c.parent.(ast.BlockNode).Source()
	return len(lines) > 1 && len(bytes.TrimSpace(c.reader.Source()[min(lines[len(lines)-1].Start, c.at):c.at])) == 0
}

func (c cursor) followsWord() bool { return isWordRune(c.reader.PrecedingCharacter()) }

// isWordRune leaves out the scripts that put no spaces around their words.
func isWordRune(r rune) bool {
	const firstCJK = 0x2E80
	return r < firstCJK && (unicode.IsLetter(r) || unicode.IsDigit(r) || source.IsAccent(r))
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// isNameByte accepts the bytes of names and labels in any script.
func isNameByte(c byte) bool {
	return util.IsAlphaNumeric(c) || c == '-' || c == '_' || c >= utf8.RuneSelf
}

// span returns how many bytes at the start of b satisfy ok.
func span(b []byte, ok func(byte) bool) int {
	n := 0
	for n < len(b) && ok(b[n]) {
		n++
	}
	return n
}

// run returns how often c is repeated at the start of b.
func run(b []byte, c byte) int { return span(b, func(d byte) bool { return d == c }) }

func hasPrefix(b []byte, prefix string) bool {
	return len(b) >= len(prefix) && string(b[:len(prefix)]) == prefix
}

// byteAt returns 0 outside b.
func byteAt(b []byte, i int) byte {
	if i < 0 || i >= len(b) {
		return 0
	}
	return b[i]
}

// restOfLine returns the source from an offset to the end of its line.
func restOfLine(src []byte, from int) []byte {
	rest, _, _ := bytes.Cut(src[from:], []byte{'\n'})
	return rest
}

// FollowsBlankLine reports whether the line before the one with the given offset is blank, or
// holds only the markers of quotations. goldmark's own flag is also set after any closed fence.
func FollowsBlankLine(src []byte, offset int) bool {
	i := bytes.LastIndexByte(src[:max(offset, 0)], '\n') - 1
	for i >= 0 && (src[i] == ' ' || src[i] == '\t' || src[i] == '>') {
		i--
	}
	return i < 0 || src[i] == '\n'
}

// replaceLines leaves a paragraph the given lines, and removes it if there are none.
func replaceLines(n *ast.Paragraph, lines []text.Segment, src []byte) {
	if len(lines) == 0 {
		n.Parent().RemoveChild(n)
		return
	}
	lines[len(lines)-1] = lines[len(lines)-1].TrimRightSpace(src)
	n.SetSource(lines)
}
