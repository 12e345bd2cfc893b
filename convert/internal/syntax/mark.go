package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Mark is text between two runs of a character: *emphasis*, ~~deleted~~, ==marked==, x^2^.
type Mark struct {
	inline
	Meaning doc.SpanKind
}

// delimiter says what one and two of a character mean.
type delimiter struct {
	single, double doc.SpanKind
	sameLength     bool
	// outsideWords makes it text where it could both open and close, as in "10~15".
	outsideWords bool
}

// paired returns a delimiter with one meaning, whose two ends must be equally long.
func paired(meaning doc.SpanKind) delimiter {
	return delimiter{single: meaning, double: meaning, sameLength: true}
}

func (delimiter) IsDelimiter(byte) bool { return true }

func (d delimiter) CanOpenCloser(opener, closer *parser.Delimiter) bool {
	return opener.Char == closer.Char && (!d.sameLength || opener.OriginalLength == closer.OriginalLength)
}

func (d delimiter) OnMatch(length int) ast.Node {
	if length == 1 {
		return place(&Mark{Meaning: d.single}, -1)
	}
	return place(&Mark{Meaning: d.double}, -1)
}

func parseEmphasis(c cursor) ast.Node {
	return pushDelimiter(c, run(c.rest, c.rest[0]), delimiter{single: doc.Emphasis, double: doc.Strong})
}

func (p *Parser) parseMark(c cursor) ast.Node {
	char := c.rest[0]
	length := run(c.rest, char)
	if length > 2 || char == '=' && length == 1 {
		c.reader.Advance(length)
		return newText(c.reader, c.at, c.at+length)
	}
	switch {
	case char == '=':
		return pushDelimiter(c, length, paired(doc.Marked))
	case length == 1 && p.features.Has(dialect.Scripts):
		return parseScript(c)
	case char == '^' && (length == 1 || !p.features.Has(dialect.Insertions)):
		return nil
	case char == '^':
		return pushDelimiter(c, length, paired(doc.Inserted))
	}
	deletion := paired(doc.Deleted)
	deletion.outsideWords = length == 1 && !p.features.Has(dialect.InnerTildes)
	return pushDelimiter(c, length, deletion)
}

// parseScript reads x^2^ and CO~2~, which hold no space unless it is escaped.
func parseScript(c cursor) ast.Node {
	char := c.rest[0]
	n := place(&Mark{Meaning: doc.Superscript}, c.at)
	if char == '~' {
		n.Meaning = doc.Subscript
	}
	start := 1
	for i := 1; i < len(c.rest) && !util.IsSpace(c.rest[i]) && c.rest[i] != '`'; i++ {
		switch {
		case c.rest[i] == char && i > 1:
			n.AppendChild(newText(c.reader, c.at+start, c.at+i))
			c.reader.Advance(i + 1)
			return n
		case hasPrefix(c.rest[i:], `\ `):
			n.AppendChild(newText(c.reader, c.at+start, c.at+i))
			i++
			start = i
		}
	}
	return nil
}

// parsePandocScript reads the scripts of which the dialect can be sure. Their text is Markdown.
func (p *Parser) parsePandocScript(c cursor) ast.Node {
	char, before := c.rest[0], byteAt(p.src, c.at-1)
	length := scriptLength(c.rest)
	if length == 0 || before == char {
		return nil
	}
	content, after := c.rest[1:length-1], byteAt(c.rest, length)
	isAttached := before > ' ' && before != '(' && before != '[' && before != '*' && before != '"'
	var isSure bool
	switch {
	case p.features.Has(dialect.OnlyPandoc):
		isSure = true
	case p.features.Has(dialect.PandocText):
		isSure = char == '^' || isAttached && !util.IsNumeric(before)
	default: // not 10~15~20, and not HEAD~2~1
		isNumber := len(bytes.Trim(content, "0123456789+-")) == 0 && bytes.ContainsAny(content, "0123456789")
		isSure = isNumber && !util.IsNumeric(after) && (isLetter(before) || char == '^' && util.IsNumeric(before))
	}
	if !isSure {
		return nil
	}
	part := EditPart{Meaning: doc.Superscript, Text: strings.ReplaceAll(string(content), `\ `, "\u00a0"), Offset: c.at + 1}
	if char == '~' {
		part.Meaning = doc.Subscript
	}
	c.reader.Advance(length)
	return place(&Edit{Parts: []EditPart{part}}, c.at)
}

// scriptLength returns the length of the ^script^ or the ~script~ that b starts with, or 0.
func scriptLength(b []byte) int {
	const longest = 256
	if hasPrefix(b, "^[") { // a footnote
		return 0
	}
	for i := 1; i < min(len(b), longest) && !util.IsSpace(b[i]) && b[i] != '`'; i++ {
		switch {
		case b[i] == '\\':
			i++
		case b[i] == b[0] && i > 1 && b[i-1] != '[':
			return i + 1
		case b[i] == b[0]:
			return 0
		}
	}
	return 0
}

// pushDelimiter applies CommonMark's flanking rules. goldmark's own function does too, but walks
// over every open delimiter each time.
func pushDelimiter(c cursor, length int, meaning delimiter) ast.Node {
	char, before, after := c.rest[0], c.reader.PrecedingCharacter(), ' '
	if length < len(c.rest) {
		after = util.ToRune(c.rest, length)
	}
	left, right := parser.IsLeftFlankingDelimiterRun(before, after), parser.IsRightFlankingDelimiterRun(before, after)
	opens, closes := left || opensInCJK(before, after, length), right || closesInCJK(before, after, length)
	if char == '_' {
		opens, closes = left && (!right || util.IsPunctRune(before)), right && (!left || util.IsPunctRune(after))
	}
	if meaning.outsideWords && left && right {
		opens, closes = false, false
	}
	c.reader.Advance(length)
	if !opens && !closes {
		if t, _ := c.textBefore(); t != nil {
			t.Value = t.Value.WithStop(c.at + length)
			return parser.Nil
		}
		return newText(c.reader, c.at, c.at+length)
	}
	d := parser.NewDelimiter(opens, closes, length, char, meaning)
	d.Value = text.NewSingleLineValueFromIndex(text.NewIndex(c.at, c.at+length), c.reader.Decoder())
	c.pc.PushDelimiter(d)
	return d
}
