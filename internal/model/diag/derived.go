package diag

import "slices"

// Mark says where in its source a derived file's text comes from, up to the next mark.
type Mark struct {
	Offset, Source int
	// Copied means that the text is the source's own, byte for byte. Otherwise all of it stands for Source.
	Copied bool
}

// Derived returns a file for text that was made from another, as Markdown is from a notebook. A List
// moves messages about it to the source. The marks are in order of Offset.
func Derived(source *File, text []byte, marks []Mark) *File {
	marks = append([]Mark{{}}, marks...)
	return &File{Name: source.Name, Path: source.Path, Text: text, origin: Pos{File: source}, marks: marks}
}

// inSource returns the place that a position in a derived file stands for.
func (p Pos) inSource() Pos {
	marks := p.File.marks
	after, _ := slices.BinarySearchFunc(marks, p.Offset+1, func(m Mark, offset int) int { return m.Offset - offset })
	mark := marks[max(after-1, 0)]
	at := Pos{File: p.File.origin.File, Offset: mark.Source}
	if mark.Copied {
		at.Offset += p.Offset - mark.Offset
	}
	return at
}
