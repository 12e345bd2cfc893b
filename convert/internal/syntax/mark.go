package syntax

import (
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

// pushDelimiter applies CommonMark's flanking rules. goldmark's own function does too, but walks
// over every open delimiter each time.
func pushDelimiter(c cursor, length int, meaning delimiter) ast.Node {
	char, before, after := c.rest[0], c.reader.PrecedingCharacter(), ' '
	if length < len(c.rest) {
		after = util.ToRune(c.rest, length)
	}
	left, right := parser.IsLeftFlankingDelimiterRun(before, after), parser.IsRightFlankingDelimiterRun(before, after)
	opens, closes := left, right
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
