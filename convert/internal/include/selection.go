package include

import (
	"bytes"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// Selection is the part of a file that a directive's options choose.
type Selection struct {
	File  *diag.File
	parts []part
}

// Select reads the file that a directive names, and calls use with what its options choose. In
// Markdown a marker is text within a line, and in code it stands for its whole line.
func (e *Expander) Select(at diag.Pos, name string, options attr.List, isCode bool, use func(Selection)) {
	if e.IsRemote(name, at) {
		return
	}
	paths := []string{Beside(at.File, name), path.Join(e.options.ContentDir, name)}
	if strings.HasPrefix(name, "/") {
		paths = paths[1:]
	}
	// A page may show its own source, or repeat a part of itself.
	key := options.Get("start-after", "start-at", "start-line", "lines")
	if isCode {
		key = fmt.Sprint(" as code ", at.Offset)
	}
	e.Include(at, name, paths, key, func(f *diag.File) {
		text := whole(f, 0)
		if !isCode && !options.Has("start-line") && !options.Has("end-line") {
			text = e.body(f)
		}
		selected, missing := choose(linesOf([]part{text}), options, isCode)
		if missing != "" {
			e.reportNoPart(at, name, missing)
		}
		use(Selection{f, selected})
	})
}

// Code returns the selection as it stands.
func (s Selection) Code() string { return strings.TrimRight(textOf(s.parts), "\n") }

// FirstLine returns the number in its file of the selection's first line.
func (s Selection) FirstLine() int {
	if len(s.parts) == 0 {
		return 1
	}
	return 1 + bytes.Count(s.File.Text[:s.parts[0].start], []byte("\n"))
}

// Markdown returns the selection as a text to be parsed.
func (s Selection) Markdown() Text {
	text := Text{pieces: []piece{{0, diag.Pos{File: s.File}}}}
	for _, p := range merged(s.parts) {
		text.add(p.text(), p.pos())
	}
	text.Bytes = append(text.Bytes, '\n')
	return text
}

// choose returns the lines that some options ask for, and any marker that is not among them.
func choose(all []part, options attr.List, isCode bool) (selected []part, missing string) {
	if name := options.Get("pyobject"); name != "" {
		if selected = pythonObject(all, name); selected == nil {
			return all, name
		}
		all = selected
	}
	all = slice(all, options.Get("start-line"), options.Get("end-line"))
	for _, option := range [...]string{"start-after", "start-at", "end-before", "end-at"} {
		marker := options.Get(option)
		if marker == "" {
			continue
		}
		i := slices.IndexFunc(all, func(line part) bool { return line.has(marker) })
		if i < 0 {
			missing = marker
			continue
		}
		column := bytes.Index(all[i].text(), []byte(marker))
		switch {
		case option == "start-at":
			all = all[i:]
		case option == "end-at":
			all = all[:i+1]
		case option == "start-after" && isCode:
			all = all[i+1:]
		case option == "start-after":
			all[i] = all[i].after(column + len(marker))
			all = all[i:]
		case isCode:
			all = all[:i]
		default:
			all = append(all[:i], all[i].sub(0, column))
		}
	}
	if list := options.Get("lines"); list != "" {
		all = pick(all, lineNumbers(list, len(all)))
	}
	if width, err := strconv.Atoi(options.Get("dedent")); err == nil {
		outdent(all, max(width, 0))
	} else if options.Has("dedent") {
		dedent(all)
	}
	return all, missing
}

// slice takes lines as Python does: from 0, without the last, and from the end if negative.
func slice(all []part, from, to string) []part {
	index := func(text string, usual int) int {
		i, err := strconv.Atoi(text)
		if err != nil {
			return usual
		}
		if i < 0 {
			i += len(all)
		}
		return min(max(i, 0), len(all))
	}
	start := index(from, 0)
	return all[start:max(start, index(to, len(all)))]
}

// pythonObject returns the lines of a class or a function with a dotted name, or nil.
func pythonObject(all []part, dotted string) []part {
	for name := range strings.SplitSeq(dotted, ".") {
		first := slices.IndexFunc(all, func(line part) bool {
			words := strings.FieldsFunc(string(line.text()), func(r rune) bool { return strings.ContainsRune(" \t(:[", r) })
			words = slices.DeleteFunc(words, func(word string) bool { return word == "async" })
			return len(words) > 1 && (words[0] == "def" || words[0] == "class") && words[1] == name
		})
		if first < 0 {
			return nil
		}
		last := first
		for i := first + 1; i < len(all); i++ {
			text := bytes.TrimSpace(all[i].text())
			if len(text) == 0 {
				continue
			}
			if indentOf(all[i]) <= indentOf(all[first]) && text[0] != ')' {
				break
			}
			last = i
		}
		for first > 0 && bytes.HasPrefix(bytes.TrimSpace(all[first-1].text()), []byte("@")) {
			first--
		}
		all = all[first : last+1]
	}
	return all
}
