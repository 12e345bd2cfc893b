package notebook

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// writer collects the Markdown of one notebook.
type writer struct {
	file     *diag.File
	language string // of the kernel

	out      []byte
	marks    []diag.Mark
	messages []diag.Message
}

func (w *writer) pos(v value) diag.Pos { return diag.Pos{File: w.file, Offset: v.at} }

func (w *writer) full() bool { return len(w.out) > maxSize }

// add writes text of our own, all of which stands for one offset in the notebook.
func (w *writer) add(at int, parts ...string) {
	w.marks = append(w.marks, diag.Mark{Offset: len(w.out), Source: at})
	w.append(parts...)
}

func (w *writer) append(parts ...string) {
	for _, part := range parts {
		if !w.full() {
			w.out = append(w.out, part...)
		}
	}
}

// copy writes t.content[from:to], each piece of which keeps its place.
func (w *writer) copy(t text, from, to int) {
	after, _ := slices.BinarySearchFunc(t.marks, from+1, func(m diag.Mark, offset int) int { return m.Offset - offset })
	for _, m := range t.marks[max(after-1, 0):] {
		if m.Offset >= to {
			break
		}
		skipped := max(from-m.Offset, 0)
		m.Offset += len(w.out) - from + skipped
		m.Source += skipped
		w.marks = append(w.marks, m)
	}
	w.append(strings.ReplaceAll(t.content[from:to], "\r", "\n"))
}

// fence writes t.content[from:] as a block of code, unless it is blank.
func (w *writer) fence(at int, language string, t text, from int) {
	code := strings.TrimRight(t.content[from:], " \t\r\n")
	if code == "" {
		return
	}
	fence := fenceFor(code)
	w.add(at, fence, language, "\n")
	w.copy(t, from, from+len(code))
	w.add(at, "\n", fence, "\n\n")
}

const shortestFence = 3

// fenceFor returns a fence that nothing in code can close.
func fenceFor(code string) string {
	length, run := shortestFence, 0
	for i := range len(code) {
		if run++; code[i] != '`' {
			run = 0
		}
		length = max(length, run+1)
	}
	return strings.Repeat("`", length)
}
