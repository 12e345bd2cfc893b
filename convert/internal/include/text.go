package include

import (
	"bytes"
	"sort"

	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Text is pieced together from files, and knows where each byte came from.
type Text struct {
	Bytes  []byte
	Shown  []int // the offsets of the shortcodes that were escaped, and are only text
	pieces []piece
}

type piece struct {
	start int // in Bytes
	from  diag.Pos
}

// Plain returns a text that stands at one place. It ends with a newline, as the parser needs,
// and shares the bytes if they already do.
func Plain(text []byte, at diag.Pos) Text {
	if len(text) > 0 && text[len(text)-1] != '\n' {
		text = append(text[:len(text):len(text)], '\n')
	}
	return Text{Bytes: text, pieces: []piece{{0, at}}}
}

// Pos returns the place in its own file of the byte at an offset.
func (t *Text) Pos(offset int) diag.Pos {
	p := t.pieces[0]
	if len(t.pieces) > 1 {
		p = t.pieces[max(0, sort.Search(len(t.pieces), func(i int) bool { return t.pieces[i].start > offset })-1)]
	}
	return diag.Pos{File: p.from.File, Offset: min(p.from.Offset+max(0, offset-p.start), len(p.from.File.Text))}
}

func (t *Text) add(text []byte, from diag.Pos) {
	if len(text) == 0 {
		return
	}
	last := t.pieces[len(t.pieces)-1]
	if last.from.File != from.File || last.from.Offset+len(t.Bytes)-last.start != from.Offset {
		t.pieces = append(t.pieces, piece{len(t.Bytes), from})
	}
	t.Bytes = append(t.Bytes, text...)
}

// tail returns as much of the end as a directive may look back at.
func (t *Text) tail() []byte { return t.Bytes[max(0, len(t.Bytes)-longestDirective):] }

// trimEnd removes the white space at the end.
func (t *Text) trimEnd() {
	t.Bytes = bytes.TrimRight(t.Bytes, whiteSpace)
	for last := len(t.pieces) - 1; last > 0 && t.pieces[last].start >= len(t.Bytes); last-- {
		t.pieces = t.pieces[:last]
	}
}

// Lines returns a text of some ranges of this one, each on a line of its own.
func (t *Text) Lines(ranges []text.Segment) Text {
	var lines Text
	for _, r := range ranges {
		lines.pieces = append(lines.pieces, piece{len(lines.Bytes), t.Pos(r.Start)})
		lines.Bytes = append(append(lines.Bytes, t.Bytes[r.Start:r.Stop]...), '\n')
	}
	return lines
}
