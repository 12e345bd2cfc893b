package diag

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"sync"
	"unicode/utf8"
)

// File is a source after decoding: UTF-8, with "\n" line ends. It never changes.
type File struct {
	Name string // as messages show it
	Path string // slash-separated, from the root that documents may read; empty if it is no file
	Text []byte

	origin     Pos    // where an excerpt stands
	marks      []Mark // of a derived file
	indexOnce  sync.Once
	lineStarts []int
}

// Excerpt returns a file for the decoded value of a setting. A List moves messages about it to the
// file that holds the setting.
func Excerpt(origin Pos, text string) *File {
	if origin.File == nil {
		return &File{Name: "<setting>", Text: []byte(text)}
	}
	return &File{Name: origin.File.Name, Path: origin.File.Path, Text: []byte(text), origin: origin}
}

// Pos is a byte offset in a file. The zero Pos is nowhere.
type Pos struct {
	File   *File
	Offset int
}

// Place returns the line and the column in characters, both from 1, and the line's text.
func (p Pos) Place() (line, column int, text []byte) {
	f := p.File
	if f == nil {
		return 0, 0, nil
	}
	f.indexOnce.Do(f.index)
	offset := min(max(p.Offset, 0), len(f.Text))
	line, _ = slices.BinarySearch(f.lineStarts, offset+1)
	start, end := f.lineStarts[line-1], len(f.Text)
	if line < len(f.lineStarts) {
		end = f.lineStarts[line] - 1
	}
	return line, utf8.RuneCount(f.Text[start:offset]) + 1, f.Text[start:end]
}

func (f *File) index() {
	f.lineStarts = []int{0}
	for at := 0; ; {
		n := bytes.IndexByte(f.Text[at:], '\n')
		if n < 0 {
			return
		}
		at += n + 1
		f.lineStarts = append(f.lineStarts, at)
	}
}

// Find returns the position of the first text at or after p, or p if there is none. Decoded text
// differs in length from its source, so this is how a message points inside a node.
func (p Pos) Find(text string) Pos {
	if p.File != nil && p.Offset >= 0 && p.Offset <= len(p.File.Text) {
		p.Offset += max(0, bytes.Index(p.File.Text[p.Offset:], []byte(text)))
	}
	return p
}

// Outside returns the place that a position in an excerpt stands for, and any other as it is.
func (p Pos) Outside() Pos {
	if p.File == nil || p.File.origin.File == nil {
		return p
	}
	if p.File.marks != nil {
		return p.inSource()
	}
	// YAML folds lines, so only a word is sure to be spelt there as it is here. Indentation and
	// quotes push it somewhat further from the start.
	const longestWord, drift = 40, 4 << 10
	origin, offset := p.File.origin, min(max(p.Offset, 0), len(p.File.Text))
	word := p.File.Text[offset:min(offset+longestWord, len(p.File.Text))]
	if end := bytes.IndexAny(word, " \n"); end >= 0 {
		word = word[:end]
	}
	text := origin.File.Text
	from := min(max(origin.Offset+offset-1, 0), len(text))
	if i := bytes.Index(text[from:min(from+drift, len(text))], word); i >= 0 {
		origin.Offset = from + i
	}
	return origin.Outside() // A setting may stand in a derived file.
}

// Compare orders positions by file and offset, and puts those that are nowhere last.
func (p Pos) Compare(q Pos) int {
	switch {
	case p.File == q.File:
	case p.File == nil:
		return 1
	case q.File == nil:
		return -1
	case p.File.Name != q.File.Name:
		return cmp.Compare(p.File.Name, q.File.Name)
	}
	return cmp.Compare(p.Offset, q.Offset)
}

func (p Pos) String() string {
	if p.File == nil {
		return ""
	}
	line, column, _ := p.Place()
	return fmt.Sprintf("%s:%d:%d", p.File.Name, line, column)
}
