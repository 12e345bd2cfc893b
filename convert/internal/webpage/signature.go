package webpage

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// longestSignature is about how many characters fit a line. A longer one has a line for each parameter.
const longestSignature = 72

// signature writes one as plain words and links, in which the entry's name stands out.
type signature struct {
	*reader
	name      string
	isNamed   bool // the name has been found
	isLong    bool
	depth     int  // of the brackets that are open
	inList    bool // the outermost of those is a parenthesis
	quote     rune // that opened the string under way, or 0
	wantsLine bool // the next word starts one
}

func (r *reader) signature(n *node, name string) {
	s := signature{reader: r, name: name, isNamed: n.find(meaning(dialect.APIName)) != nil}
	s.isLong = utf8.RuneCountInString(n.words()) > longestSignature && strings.Contains(n.words(), ",")
	s.content(n, false)
}

func (s *signature) content(parent *node, keepsLines bool) {
	for _, n := range parent.children {
		switch {
		case n.name == "":
			s.text(n, keepsLines)
		case n.isLeftOut() || n.means(dialect.LineNumber) || isPermalink(n) || isControl(n):
		case n.name == "br":
			s.wantsLine = true
		case n.means(dialect.InStyle):
			s.node(n)
		case n.means(dialect.APIName):
			s.writeName(n.words(), n.start)
		case n.name == "a" && n.attr("href") != "":
			s.startLine(n.start)
			s.Line.Within(line.LinkTo(n.attr("href"), s.In.At(n.start)), func() { s.content(n, keepsLines) })
		default:
			s.anchor(n)
			s.content(n, keepsLines || n.name == "pre")
		}
	}
}

func (s *signature) text(n *node, keepsLines bool) {
	text := n.text
	if at := indexWord(text, s.name); at >= 0 && !s.isNamed {
		s.isNamed = true
		s.write(text[:at], n.start, keepsLines)
		s.writeName(s.name, n.start)
		text = text[at+len(s.name):]
	}
	s.write(text, n.start, keepsLines)
}

func (s *signature) writeName(name string, offset int) {
	s.startLine(offset)
	span := line.Span{Pos: s.In.Pos(offset), Kind: doc.Styled, Value: "api-name"}
	s.Line.Within(span, func() { s.Line.Write(name, offset) })
}

func (s *signature) startLine(offset int) {
	if s.wantsLine {
		s.Line.Break(offset)
	}
	s.wantsLine = false
}

func (s *signature) write(text string, offset int, keepsLines bool) {
	for _, c := range text {
		switch {
		case c == '\n' && keepsLines:
			s.wantsLine = true
		case unicode.IsSpace(c):
			s.Line.Write(" ", offset)
		default:
			// A closing bracket would hang as a parameter does, so it stays with the last one.
			s.wantsLine = s.wantsLine && c != ')'
			s.startLine(offset)
			s.Line.Write(string(c), offset)
			s.follow(c)
		}
	}
}

// follow asks for a line where a parameter of a long signature starts.
func (s *signature) follow(c rune) {
	switch {
	case s.quote != 0:
		if c == s.quote {
			s.quote = 0
		}
		return
	case c == '"' || c == '\'':
		s.quote = c
	case strings.ContainsRune("([{", c):
		if s.depth++; s.depth == 1 {
			s.inList = c == '('
		}
	case strings.ContainsRune(")]}", c):
		s.depth--
	}
	s.wantsLine = s.isLong && s.inList && s.depth == 1 && (c == '(' || c == ',')
}

// indexWord returns where a name stands in a text, before any parenthesis and as no part of a longer
// name, or -1.
func indexWord(text, name string) int {
	text, _, _ = strings.Cut(text, "(")
	isPart := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }
	at := strings.LastIndex(text, name)
	if at < 0 || name == "" {
		return -1
	}
	before, after := text[:at], text[at+len(name):]
	if strings.TrimRightFunc(before, isPart) != before || strings.TrimLeftFunc(after, isPart) != after {
		return -1
	}
	return at
}
