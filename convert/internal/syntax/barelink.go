package syntax

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"
)

// longestMailbox is the limit that mail sets for the part before the "@".
const longestMailbox = 64

// parseBareLink finds GitHub's unmarked links. It starts at the first punctuation in the address
// and looks back, which is far cheaper than trying at every word.
func (p *Parser) parseBareLink(c cursor) ast.Node {
	if next := byteAt(c.rest, 1); next != '/' && !isNameByte(next) || c.pc.IsInLinkLabel() {
		return nil
	}
	_, before := c.textBefore()
	var back, length int
	var scheme string
	switch c.rest[0] {
	case ':':
		if back = wordSuffix(before, "https", "http", "ftp"); back > 0 && hasPrefix(c.rest, "://") {
			length = addressLength(c.rest, len("://"))
		}
	case '.':
		if back, scheme = wordSuffix(before, "www"), "http://"; back > 0 {
			length = addressLength(c.rest, len("."))
		}
	case '@':
		back, scheme = mailboxLength(before), "mailto:"
		length = mailHostLength(c.rest)
	}
	if back == 0 || length == 0 {
		return nil
	}
	c.takeBack(back)
	c.reader.Advance(length)
	label := text.NewSingleLineValueFromIndex(text.NewIndex(c.at-back, c.at+length), text.IdentityDecoder)
	dest := text.NewSingleLineValueFromString(scheme+label.Str(p.src), text.IdentityDecoder)
	return place(ast.NewAutoLink(dest, label), c.at-back)
}

// wordSuffix returns the length of the word that ends b, if it is one of those given.
func wordSuffix(b []byte, words ...string) int {
	for _, word := range words {
		start := len(b) - len(word)
		if start >= 0 && string(b[start:]) == word {
			if c := byteAt(b, start-1); !util.IsAlphaNumeric(c) && c != '/' && c != '.' {
				return len(word)
			}
		}
	}
	return 0
}

// addressLength returns where an address ends whose host starts at b[host], or 0.
func addressLength(b []byte, host int) int {
	if !isNameByte(byteAt(b, host)) {
		return 0
	}
	if end := bytes.IndexFunc(b, endsAddress); end >= 0 {
		b = b[:end]
	}
	unopened := bytes.Count(b, []byte(")")) - bytes.Count(b, []byte("("))
	for len(b) > host {
		last := b[len(b)-1]
		if last == ')' && unopened > 0 {
			unopened--
		} else if strings.IndexByte("?!.,:;*_~'", last) < 0 {
			return len(b)
		}
		b = b[:len(b)-1]
	}
	return 0
}

func endsAddress(r rune) bool {
	return unicode.IsSpace(r) || strings.ContainsRune("<>\"`\\{[]", r) || r > unicode.MaxASCII && unicode.IsPunct(r)
}

func mailboxLength(before []byte) int {
	n := 0
	for n < len(before) && n <= longestMailbox {
		if c := before[len(before)-1-n]; !util.IsAlphaNumeric(c) && strings.IndexByte(".-_+", c) < 0 {
			break
		}
		n++
	}
	if c := byteAt(before, len(before)-1-n); n > longestMailbox || c == '/' || c == '\\' {
		return 0
	}
	return n
}

// mailHostLength measures "@example.org". A version, as in "name@1.2", is no host.
func mailHostLength(b []byte) int {
	n := span(b[1:], func(c byte) bool { return util.IsAlphaNumeric(c) || c == '-' || c == '.' })
	host := bytes.TrimRight(b[1:1+n], ".")
	top := host[bytes.LastIndexByte(host, '.')+1:]
	if len(top) == len(host) || len(top) < 2 || span(top, isLetter) < len(top) {
		return 0
	}
	return 1 + len(host)
}
