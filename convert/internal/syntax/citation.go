package syntax

import (
	"bytes"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// Citation is pandoc's [see @key, p. 3; -@other], @key or @key [p. 3].
type Citation struct {
	inline
	Cites   []Cite
	Written string
}

// Cite is one key of a Citation. Its prefix and its suffix are Markdown.
type Cite struct {
	Key            string
	Mode           doc.CiteMode
	Prefix, Suffix string

	Offset, PrefixOffset, SuffixOffset int
}

// These bound the search for a closing bracket.
const (
	longestCitation = 4096
	mostBrackets    = 8
)

func (p *Parser) parseCitation(c cursor) ast.Node {
	var cites []Cite
	end := 0
	if c.rest[0] == '@' {
		cites, end = p.inTextCites(c)
	} else if before := byteAt(p.src, c.at-1); before != '^' { // ^[…] is a footnote
		cites, end = p.bracketedCites(c, c.at, false)
	}
	if cites == nil {
		return nil
	}
	written := string(c.advanceTo(end))
	return place(&Citation{Cites: cites, Written: written}, c.at)
}

func (p *Parser) inTextCites(c cursor) (cites []Cite, end int) {
	key, length := citationKey(c.rest)
	if key == "" || c.followsWord() {
		return nil, 0
	}
	first := Cite{Key: key, Mode: doc.InText, Offset: c.at}
	if _, before := c.textBefore(); bytes.HasSuffix(before, []byte("-")) {
		if previous := byteAt(p.src, c.at-2); !isNameByte(previous) && previous != '\\' {
			first.Mode = doc.NoAuthor
			c.takeBack(1)
		}
	}
	end = c.at + length
	ahead := p.lookAhead(c, end, len(" \n["))
	gap := span(ahead.text, util.IsSpace)
	if byteAt(ahead.text, gap) != '[' {
		return []Cite{first}, end
	}
	more, after := p.bracketedCites(c, ahead.offset(gap), true)
	if more == nil {
		return []Cite{first}, end
	}
	if more[0].Key == "" {
		first.Suffix, first.SuffixOffset = ", "+more[0].Suffix, more[0].SuffixOffset-len(", ")
		more = more[1:]
	}
	return append([]Cite{first}, more...), after
}

// bracketedCites reads the brackets at an offset. After an in-text key, their first part needs no key.
func (p *Parser) bracketedCites(c cursor, from int, afterKey bool) (cites []Cite, end int) {
	if byteAt(p.src, from+1) == '^' {
		return nil, 0
	}
	near := withFewBrackets(p.src[from:min(c.limit(), from+longestCitation)])
	if bytes.IndexByte(near, ']') < 0 || !afterKey && bytes.IndexByte(near, '@') < 0 {
		return nil, 0
	}
	ahead := p.lookAhead(c, from, len(near))
	for start := 1; ; {
		stop, keyAt := citeEnd(ahead.text, start)
		mayLackKey := afterKey && start == 1 && len(bytes.TrimSpace(ahead.text[start:max(stop, start)])) > 0
		if stop < 0 || keyAt < 0 && !mayLackKey {
			return nil, 0
		}
		cites = append(cites, ahead.cite(start, keyAt, stop))
		if start = stop + 1; ahead.text[stop] == ';' {
			continue
		}
		// What follows may make a link or a span of the brackets.
		next := ahead.text[start:]
		if byteAt(next, 0) == '(' || byteAt(next, 0) == '{' || byteAt(next, 0) == '[' && isLinkLabel(next) {
			return nil, 0
		}
		return cites, ahead.offset(stop) + 1
	}
}

func withFewBrackets(b []byte) []byte {
	end := 0
	for range mostBrackets {
		i := bytes.IndexByte(b[end:], '[')
		if i < 0 {
			return b
		}
		end += i + 1
	}
	return b[:end]
}

// isLinkLabel tells the second brackets of [text][label] from a footnote's mark and another citation.
func isLinkLabel(b []byte) bool {
	label, _, _ := bytes.Cut(b, []byte("]"))
	return !hasPrefix(label, "[^") && bytes.IndexByte(label, '@') < 0
}

// citeEnd returns the index of the ";" or the "]" that ends a cite, and that of its key's "@". Each is -1 if
// there is none. A semicolon that no key follows is a part of the suffix.
func citeEnd(b []byte, from int) (end, keyAt int) {
	end, keyAt = -1, -1
	depth := 0
	for i := from; i < len(b); i++ {
		switch b[i] {
		case '\\':
			i++
		case '`':
			if length := bytes.IndexByte(b[i+1:], '`'); length >= 0 {
				i += length + 1
			}
		case '[':
			depth++
		case ']':
			if depth--; depth < 0 {
				return i, keyAt
			}
		case ';':
			if depth == 0 {
				end = i
			}
		case '@':
			before, _ := utf8.DecodeLastRune(b[:i])
			key, length := citationKey(b[i:])
			switch {
			case key == "" || depth > 0 || isWordRune(before):
			case end >= 0:
				return end, keyAt
			case keyAt < 0:
				keyAt = i
				i += length - 1
			}
		}
	}
	return -1, -1
}

// citationKey returns the key after the "@" that b starts with, and the length of both. A sign is a part of
// a key only between its letters, unless the key is in braces.
func citationKey(b []byte) (key string, length int) {
	if byteAt(b, 1) == '{' {
		n := span(b[2:], func(c byte) bool { return c != '{' && c != '}' && !util.IsSpace(c) })
		if byteAt(b, 2+n) != '}' {
			return "", 0
		}
		return string(b[2 : 2+n]), n + len("@{}")
	}
	letterAt := func(i int) int {
		r, size := utf8.DecodeRune(b[min(i, len(b)):])
		if r != '_' && !isWordRune(r) {
			return 0
		}
		return size
	}
	end := len("@")
	for {
		signs := 0
		if end > len("@") && hasPrefix(b[end:], "://") {
			signs = len("://")
		} else if end > len("@") && strings.IndexByte(":.#$%&-+?<>~/", byteAt(b, end)) >= 0 {
			signs = 1
		}
		size := letterAt(end + signs)
		if size == 0 {
			return string(b[len("@"):end]), end
		}
		end += signs + size
	}
}

// stretch is some of a paragraph's text, without the markers of the blocks around it.
type stretch struct {
	text  []byte
	lines []text.Segment
}

func (p *Parser) lookAhead(c cursor, from, most int) stretch {
	lines := c.parent.(ast.BlockNode).Source()
	first := sort.Search(len(lines), func(i int) bool { return lines[i].Stop > from })
	var s stretch
	for _, line := range lines[first:] {
		line.Start = max(line.Start, from)
		line.Stop = min(line.Stop, line.Start+most-len(s.text))
		s.lines = append(s.lines, line)
		if part := p.src[line.Start:line.Stop:line.Stop]; s.text == nil {
			s.text = part
		} else {
			s.text = append(s.text, part...)
		}
		if len(s.text) == most {
			break
		}
	}
	return s
}

// offset returns where in the source an index of the text is.
func (s stretch) offset(index int) int {
	for _, line := range s.lines {
		if index < line.Stop-line.Start {
			return line.Start + index
		}
		index -= line.Stop - line.Start
	}
	return s.lines[len(s.lines)-1].Stop
}

func (s stretch) cite(start, keyAt, stop int) Cite {
	if keyAt < 0 {
		return Cite{Suffix: string(bytes.TrimSpace(s.text[start:stop])), SuffixOffset: s.offset(start)}
	}
	key, length := citationKey(s.text[keyAt:])
	c := Cite{Key: key, Offset: s.offset(keyAt), PrefixOffset: s.offset(start), SuffixOffset: s.offset(keyAt + length)}
	prefix, suppressed := bytes.CutSuffix(s.text[start:keyAt], []byte("-"))
	if suppressed {
		c.Mode = doc.NoAuthor
	}
	c.Prefix, c.Suffix = string(prefix), string(util.TrimRightSpace(s.text[keyAt+length:stop]))
	return c
}
