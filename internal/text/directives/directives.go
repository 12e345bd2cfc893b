// Package directives finds the fences such as ```{note} in a text, without parsing its Markdown.
// That is enough to read a site's navigation, and to tell which dialect a page is in.
package directives

import (
	"bytes"
	"iter"
	"strings"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Head is the line that opens a directive.
type Head struct {
	Marker   byte // of its fence
	Width    int
	Name     string // empty for a fence that is no directive
	Options  string // what follows the name within the braces
	Argument string
}

const shortestFence = 3

// ReadHead reads a line that has no white space around it, and reports whether it opens a fence.
func ReadHead(line []byte) (h Head, ok bool) {
	if len(line) < shortestFence || strings.IndexByte("`~:", line[0]) < 0 {
		return h, false
	}
	info := bytes.TrimLeft(line, string(line[:1]))
	h.Marker, h.Width = line[0], len(line)-len(info)
	if h.Width < shortestFence || h.Marker == '`' && bytes.IndexByte(info, '`') >= 0 {
		return h, false
	}
	h.Argument = string(bytes.TrimSpace(info))
	inside, opened := strings.CutPrefix(h.Argument, "{")
	inside, after, closed := strings.Cut(inside, "}")
	inside = strings.TrimSpace(inside)
	length := NameLength(inside)
	if opened && closed && length > 0 && (length == len(inside) || inside[length] == ' ') {
		h.Name, h.Options, h.Argument = inside[:length], inside[length:], strings.TrimSpace(after)
	}
	return h, true
}

// IsClosedBy reports whether a line that has no white space around it ends the fence.
func (h Head) IsClosedBy(line []byte) bool {
	return len(line) >= h.Width && len(bytes.Trim(line, string(h.Marker))) == 0
}

// NameLength returns the length of the name of a directive or a role that a text starts with.
func NameLength[T string | []byte](text T) int {
	for i := range len(text) {
		c := text[i]
		isLetter := 'a' <= c|0x20 && c|0x20 <= 'z'
		if !isLetter && (i == 0 || strings.IndexByte("0123456789-_:+.", c) < 0) {
			return i
		}
	}
	return len(text)
}

// Piece is a directive, or else a line of Markdown.
type Piece struct {
	Head
	Offset int
	// Text is the line, or the content of a directive that holds no Markdown, with its options.
	Text       []byte
	TextOffset int
}

// Scan returns the pieces of a text in order. It passes over code, and what code shows.
func Scan(text []byte, p *dialect.Profile) iter.Seq[Piece] {
	return func(yield func(Piece) bool) {
		var open []Head // the directives around that hold Markdown
		for at := 0; at < len(text); {
			raw := lineAt(text, at)
			line := bytes.TrimSpace(raw)
			piece := Piece{Offset: at, Text: line, TextOffset: at}
			at += len(raw)
			if last := len(open) - 1; last >= 0 && open[last].IsClosedBy(line) {
				open = open[:last]
				continue
			}
			head, isFence := ReadHead(line)
			switch {
			case !isFence:
			case head.Name == "" && head.Marker == ':' || head.Name != "" && p.HoldsMarkdown(head.Name, head.Marker):
				open, piece.Head, piece.Text = append(open, head), head, nil
			default:
				piece.Head, piece.TextOffset = head, at
				piece.Text, at = content(text, at, head)
			}
			if (!isFence || head.Name != "") && !yield(piece) {
				return
			}
		}
	}
}

func lineAt(text []byte, at int) []byte {
	if end := bytes.IndexByte(text[at:], '\n'); end >= 0 {
		return text[at : at+end+1]
	}
	return text[at:]
}

// content returns the lines of a fence from an offset on, and the offset after its closing line.
func content(text []byte, start int, h Head) (lines []byte, end int) {
	for at := start; at < len(text); {
		line := lineAt(text, at)
		if h.IsClosedBy(bytes.TrimSpace(line)) {
			return text[start:at], at + len(line)
		}
		at += len(line)
	}
	return text[start:], len(text)
}

// Label returns the name in a line such as "(name)=", or "".
func Label(line []byte) string {
	name, opened := bytes.CutPrefix(line, []byte("("))
	name, closed := bytes.CutSuffix(name, []byte(")="))
	if !opened || !closed || bytes.ContainsAny(name, "()") {
		return ""
	}
	return string(bytes.TrimSpace(name))
}
