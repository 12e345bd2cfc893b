package syntax

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/source"
)

// MarkedItem is an item of one of pandoc's lists that CommonMark lacks: "a.", "(iv)", "#.", "(@label)".
type MarkedItem struct {
	block
	Marker
	// Continues says that it is in one list with the item before it.
	Continues bool
	width     int
}

// Marker is what starts a MarkedItem.
type Marker struct {
	Numeral     byte // one of 1 a A i I, or # and @, which count for themselves
	Number      int
	Open, Close string
	word        string
}

// Example is a reference to an item of an example list.
type Example struct {
	inline
	Number int
}

const markerStarts = "(#@abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// scanMarker reads the marker that a line starts with, and returns its length or 0. A letter that may
// be a Roman numeral is read as that of the item before, which may be the zero Marker.
func scanMarker(b []byte, before Marker) (m Marker, length int) {
	if byteAt(b, 0) == '(' {
		m.Open = "("
	}
	rest := b[len(m.Open):]
	n := span(rest, func(c byte) bool { return isNameByte(c) || c == '#' || c == '@' })
	closer := byteAt(rest, n)
	if n == 0 || closer != ')' && (closer != '.' || m.Open != "") || !isBlank(byteAt(rest, n+1)) {
		return m, 0
	}
	m.word, m.Close = string(rest[:n]), string(rest[n:n+1])
	roman, lettered := romanValue(m.word), n == 1 && isLetter(rest[0])
	isUpper := rest[0] < 'a'
	countsRoman := before.Numeral|0x20 == 'i' || before.Numeral == 0 && roman == 1
	switch number, err := strconv.Atoi(m.word); {
	case m.word == "#":
		m.Numeral, m.Number = '#', before.Number+1
	case rest[0] == '@' && (m.Open != "" || n == 1):
		m.Numeral = '@'
	case err == nil && number >= 0 && n < len("1000") && m.Open != "":
		m.Numeral, m.Number = '1', number
	case roman > 0 && (!lettered || countsRoman):
		m.Numeral, m.Number = inCase('i', isUpper), roman
	case lettered:
		m.Numeral, m.Number = inCase('a', isUpper), int(rest[0]|0x20-'a')+1
	default:
		return m, 0
	}
	// "B. Russell" is a name, and "p. 4" a page.
	isInitial := lettered && isUpper && closer == '.' && rest[n+1] == ' ' && byteAt(rest, n+2) != ' '
	if isInitial || m.word == "p" && closer == '.' && before.Number != m.Number-1 {
		return m, 0
	}
	return m, len(m.Open) + n + 1
}

func inCase(letter byte, upper bool) byte {
	if upper {
		return letter &^ 0x20
	}
	return letter
}

// romanValue returns 0 for a word that is no Roman numeral below 40. Larger ones are mostly words.
func romanValue(word string) int {
	lower := strings.ToLower(word)
	if word != lower && word != strings.ToUpper(word) {
		return 0
	}
	units := strings.TrimLeft(lower, "x")
	tens := len(lower) - len(units)
	for value, numeral := range [...]string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"} {
		if units == numeral && tens < 4 {
			return 10*tens + value
		}
	}
	return 0
}

func (m Marker) follows(before Marker) bool {
	return (m.Numeral == before.Numeral || m.Numeral == '#') && m.Open == before.Open && m.Close == before.Close
}

func (p *Parser) markerRule() blockRule {
	return blockRule{
		triggers: markerStarts,
		open:     p.openMarkedItem,
		next: func(n ast.Node, l line) parser.State {
			item := n.(*MarkedItem)
			if l.indent == fullIndent && item.FirstChild() == item.LastChild() && !l.inVerbatim() {
				item.width = fullIndent
			}
			return l.within(min(item.width, fullIndent), item.width)
		},
	}
}

func (p *Parser) openMarkedItem(parent ast.Node, l line) (ast.Node, parser.State) {
	m, length := scanMarker(l.text, Marker{})
	var before Marker
	switch last := parent.LastChild().(type) {
	case *MarkedItem:
		before = last.Marker
		m, length = scanMarker(l.text, before)
		if !m.follows(before) {
			m, length = scanMarker(l.text, Marker{})
		}
	case *ast.List:
		if length > 0 && m.Numeral == '#' && last.IsOrdered() {
			m.Number = last.Start + last.ChildCount()
		}
	}
	continues := m.follows(before)
	if length == 0 || !continues && !p.startsList(parent, l, m) {
		return decline()
	}
	if m.Numeral == '@' {
		m.Number = p.numberExample(m.word[1:])
	}
	gap := span(l.text[length:], isBlank)
	width := l.indent + length + gap
	if m.Numeral == '@' || l.text[length] == '\t' {
		width = fullIndent
	}
	l.skip(length + gap)
	return place(&MarkedItem{Marker: m, Continues: continues, width: width}, l.start), parser.HasChildren
}

// startsList reports whether a marker is sure enough to start a list. Unless the page is known to be
// pandoc's, a second item must confirm it.
func (p *Parser) startsList(parent ast.Node, l line, m Marker) bool {
	_, inItem := parent.(*ast.ListItem)
	_, inMarked := parent.(*MarkedItem)
	isPandoc := p.features.Has(dialect.PandocText)
	switch {
	case l.inParagraph() && (!inItem && !inMarked || m.Number > 1):
		return false
	case p.features.Has(dialect.OnlyPandoc), m.Numeral == '#', m.word == "@", m.Numeral == '@' && isPandoc:
		return true
	case m.Numeral == '@', m.Number != 1 && !isPandoc:
		return false
	}
	column, quoted := l.start-lineStart(p.src, l.start), l.isQuoted()
	limit := len(p.window(l.start, len(p.src)))
	next := p.lineAfter(l.end(), quoted)
	defer func() { p.failed(next.Start - l.start) }()
	for afterBlank := false; next.Start < limit; next = p.lineAfter(next.Stop, quoted) {
		own := next.Start - lineStart(p.src, next.Start)
		second, length := scanMarker(p.src[next.Start:next.Stop], m)
		switch {
		case next.IsEmpty() && !isPandoc: // paragraphs that start with letters read well as they are
			return false
		case length > 0 && own <= column && second.follows(m):
			return second.Number == m.Number+1 || isPandoc && second.Number == m.Number
		case afterBlank && !next.IsEmpty() && own <= column:
			return false
		}
		afterBlank = next.IsEmpty()
	}
	return false
}

// numberExample returns the number of the next example, or of the one that has had its label.
func (p *Parser) numberExample(label string) int {
	label = source.Compose(label)
	if number := p.examples[label]; number > 0 {
		return number
	}
	p.exampleCount++
	if p.examples == nil {
		p.examples = map[string]int{}
	}
	if label != "" {
		p.examples[label] = p.exampleCount
	}
	return p.exampleCount
}

func (p *Parser) parseExample(c cursor) ast.Node {
	label := bytes.TrimRight(c.rest[1:1+span(c.rest[1:], isNameByte)], "-_")
	number := p.examples[source.Compose(string(label))]
	if number == 0 || c.followsWord() {
		return nil
	}
	c.reader.Advance(len("@") + len(label))
	return place(&Example{Number: number}, c.at)
}
