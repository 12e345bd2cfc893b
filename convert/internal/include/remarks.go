package include

import (
	"bytes"
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
)

const remarkMark = "%%"

// remark is a private comment, by its offsets in a file.
type remark struct {
	start, end int
	unclosed   bool
}

// privateRemark drops %%a remark%%, which may run over any number of blocks.
func (e *Expander) privateRemark(p part) int {
	if e.remarks[p.file] == nil {
		if e.remarks == nil {
			e.remarks = map[*diag.File][]remark{}
		}
		e.remarks[p.file] = findRemarks(p.file.Text, frontmatter.Read(p.file, e.options.Dialect).BodyStart)
	}
	all := e.remarks[p.file]
	i, found := slices.BinarySearchFunc(all, p.start, func(r remark, start int) int { return r.start - start })
	if !found {
		return 0
	}
	r := all[i]
	if r.unclosed {
		e.log.Once(diag.UnclosedMarkup.Warningf(p.pos(), "a comment in %%%% is never closed, so the text after it is left out").
			WithHint(`close it with %%%%, or write \%%%% to print the marks`))
	}
	// A remark with lines of its own leaves no blank line, which would part a paragraph or a table.
	before := e.out.Bytes
	hasOwnLines := len(before) == 0 || before[len(before)-1] == '\n'
	if rest := p.file.Text[r.end:lineEnd(p.file.Text, r.end)]; hasOwnLines && len(bytes.TrimSpace(rest)) == 0 {
		r.end += len(rest)
	}
	return min(r.end, p.end) - p.start
}

// findRemarks returns the remarks of a text from an offset on, in order. It is never nil. The
// marks mean nothing in code and in displayed maths, where Mermaid and TeX use them.
func findRemarks(src []byte, at int) []remark {
	found := []remark{}
	var code fences
	unpaired := map[string]int{} // by opener: the offset before which it has no closer
	skip := func(opener []byte) {
		at += len(opener)
		if at < unpaired[string(opener)] {
			return
		}
		if next, end := closerInParagraph(src, at, opener); next >= 0 {
			at = next
		} else {
			unpaired[string(opener)] = end
		}
	}
	for at < len(src) {
		if startsLine := at == 0 || src[at-1] == '\n'; startsLine && code.hold(src[at:lineEnd(src, at)]) {
			at = lineEnd(src, at)
			continue
		}
		switch rest := src[at:]; {
		case rest[0] == '\\' && len(rest) > 1 && rest[1] != '\n':
			at += len(`\%`)
		case rest[0] == '`':
			skip(rest[:len(rest)-len(bytes.TrimLeft(rest, "`"))])
		case bytes.HasPrefix(rest, []byte("$$")):
			skip(rest[:len("$$")])
		case bytes.HasPrefix(rest, []byte(remarkMark)):
			r, ok := remarkAt(src, at)
			if ok {
				found = append(found, r)
			}
			at = r.end
		default:
			at++
		}
	}
	return found
}

// closerInParagraph returns the offset after the next run like opener, or else -1 and where the
// paragraph ends.
func closerInParagraph(src []byte, at int, opener []byte) (next, end int) {
	for at < len(src) {
		switch src[at] {
		case opener[0]:
			length := len(src[at:]) - len(bytes.TrimLeft(src[at:], string(opener[:1])))
			if at += length; length == len(opener) {
				return at, at
			}
		case '\n':
			at++
			line := bytes.TrimLeft(src[at:lineEnd(src, at)], " \t>")
			startsBlock := bytes.HasPrefix(line, []byte("- ")) || bytes.HasPrefix(line, []byte("```"))
			if len(bytes.TrimSpace(line)) == 0 || opener[0] == '`' && startsBlock {
				return -1, at
			}
		default:
			at++
		}
	}
	return -1, at
}

// remarkAt reads the remark that opens at an offset. One that is never closed hides the rest of the
// note, unless its marks end a word, as in "100%% sure".
func remarkAt(src []byte, at int) (r remark, ok bool) {
	r = remark{start: at, end: at + len(remarkMark)}
	if length := bytes.Index(src[r.end:], []byte(remarkMark)); length >= 0 {
		r.end += length + len(remarkMark)
		return r, true
	}
	if at > 0 && !bytes.ContainsAny(src[at-1:at], whiteSpace) {
		return r, false
	}
	return remark{at, len(src), true}, true
}
