package include

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/internal/model/diag"
)

const (
	codeIncludeStart = "<!--codeinclude-->"
	codeIncludeEnd   = "<!--/codeinclude-->"
)

// codeInclude replaces the links between mkdocs-codeinclude-plugin's two comments by blocks of
// code. After a link may stand "lines:1-3,7", "block:word" or "inside_block:word".
func (e *Expander) codeInclude(p part) int {
	length := bytes.Index(p.text(), []byte(codeIncludeEnd))
	if length < 0 {
		e.Afford(p.pos(), len(p.text())) // the search was in vain, and may be repeated
		return 0
	}
	// Among other words, the comment is only spoken of.
	if start := p.sub(0, lineEnd(p.text(), 0)); string(bytes.TrimSpace(start.text())) != codeIncludeStart {
		return 0
	}
	e.indented(func() {
		e.insert("\n", p.pos())
		for rest := p.sub(len(codeIncludeStart), length); rest.has("]("); {
			rest = rest.after(e.includeLink(rest))
		}
	})
	return length + len(codeIncludeEnd)
}

// includeLink adds the code of the first link in p, and returns how much of p it has read.
func (e *Expander) includeLink(p part) int {
	before, after, _ := bytes.Cut(p.text(), []byte("]("))
	start := bytes.LastIndexByte(before, '[')
	target, after, _ := bytes.Cut(after, []byte(")"))
	selection, _, _ := bytes.Cut(after, []byte("["))
	title, name, at := string(before[start+1:]), string(target), p.after(max(start, 0)).pos()

	e.Include(at, name, []string{Beside(p.file, name)}, "", func(f *diag.File) {
		selected := lines(f)
		switch kind, value, _ := strings.Cut(string(bytes.TrimSpace(selection)), ":"); kind {
		case "lines":
			selected = pick(selected, lineNumbers(value, len(selected)))
		case "block", "inside_block":
			selected = selectBlocks(selected, value, kind == "block")
		}
		if len(selected) == 0 && len(f.Text) > 0 {
			e.reportNoPart(at, name, string(bytes.TrimSpace(selection)))
		}
		info := fmt.Sprintf("%s title=%q", languageOf(f), title)
		e.insertCode(info, fence.Dedent(textOf(selected)), at)
	})
	return len(p.text()) - len(after)
}

// selectBlocks picks each block in braces that opens on or after a line with a word or, if no line
// has that word, with a part of one.
func selectBlocks(all []part, word string, withEnds bool) (selected []part) {
	opens := func(line part) bool { return hasWord(line.text(), word) }
	if !slices.ContainsFunc(all, opens) {
		opens = func(line part) bool { return line.has(word) }
	}
	for i := 0; i < len(all); i++ {
		if !opens(all[i]) {
			continue
		}
		first, opening, depth := i, -1, 0
		for ; i < len(all)-1; i++ {
			text := all[i].text()
			depth += bytes.Count(text, []byte("{")) - bytes.Count(text, []byte("}"))
			if opening < 0 && all[i].has("{") {
				opening = i
			}
			if opening >= 0 && depth <= 0 {
				break
			}
		}
		if withEnds {
			selected = append(selected, all[first:i+1]...)
		} else if 0 <= opening && opening < i {
			selected = append(selected, all[opening+1:i]...)
		}
	}
	return selected
}

func hasWord(line []byte, word string) bool {
	isBreak := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '-' }
	return slices.Contains(strings.FieldsFunc(string(line), isBreak), word)
}
