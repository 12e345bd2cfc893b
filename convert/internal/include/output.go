package include

import (
	"bytes"
	"cmp"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// copy adds a part to the output.
func (e *Expander) copy(p part) {
	if len(e.indent) == 0 {
		e.out.add(p.text(), p.pos())
		return
	}
	for line := range bytes.Lines(p.text()) {
		e.addLine(line, p.pos())
		p = p.after(len(line))
	}
}

// insert adds text that is in no file, for the directive at a place.
func (e *Expander) insert(text string, at diag.Pos) {
	if e.Afford(at, len(text)) {
		for line := range strings.Lines(text) {
			e.addLine([]byte(line), at)
		}
	}
}

func (e *Expander) addLine(line []byte, from diag.Pos) {
	if len(e.indent) > 0 && bytes.HasSuffix(e.out.Bytes, []byte("\n")) && e.Afford(from, len(e.indent)) {
		e.out.Bytes = append(e.out.Bytes, e.indent...)
	}
	e.out.add(line, from)
}

// show adds a part that starts like markup, and marks it as only text. It returns the part's length.
func (e *Expander) show(p part) int {
	e.copy(p.sub(0, 1))
	e.out.Shown = append(e.out.Shown, len(e.out.Bytes)-1)
	e.copy(p.after(1))
	return p.end - p.start
}

// insertCode adds a fenced block, which nothing in the code can close.
func (e *Expander) insertCode(info, code string, at diag.Pos) {
	longest, run := 0, 0
	for _, c := range []byte(code) {
		if run++; c != '`' {
			run = 0
		}
		longest = max(longest, run)
	}
	marks := strings.Repeat("`", max(len("```"), longest+1))
	info = strings.NewReplacer("`", "", "\n", " ").Replace(info)
	if before := bytes.TrimRight(e.out.tail(), " \t>"); len(before) > 0 && !bytes.HasSuffix(before, []byte("\n")) {
		e.insert("\n", at)
	}
	e.indented(func() { e.insert(marks+info+"\n"+strings.TrimRight(code, "\n")+"\n"+marks+"\n", at) })
}

// languageOf returns a file's suffix, which is also a name of its language.
func languageOf(f *diag.File) string {
	return cmp.Or(strings.TrimPrefix(path.Ext(f.Path), "."), strings.ToLower(path.Base(f.Path)))
}

// textOf returns the text of some lines.
func textOf(selected []part) string {
	var text strings.Builder
	for _, p := range selected {
		text.Write(p.text())
	}
	return text.String()
}

// indented runs expand so that the lines it adds line up with the first, if only white space and
// the markers of quotations come before that.
func (e *Expander) indented(expand func()) {
	outer := e.indent
	tail := e.out.tail()
	start := len(e.out.Bytes) - len(tail) + len(bytes.TrimRight(tail, " \t>"))
	if start < len(e.out.Bytes) && (start == 0 || e.out.Bytes[start-1] == '\n') {
		e.indent = bytes.Clone(e.out.Bytes[start:])
	}
	expand()
	e.indent = outer
}
