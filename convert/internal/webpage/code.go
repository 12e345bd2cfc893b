package webpage

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// codeState is what is known of the next block of code before it is reached.
type codeState struct {
	lang      string
	title     *node
	numbered  bool
	firstLine int
}

// number takes note of a line's number, or of a column of them.
func (c *codeState) number(n *node) {
	if c.numbered {
		return
	}
	const highest = 1_000_000_000
	first, _, _ := strings.Cut(cmp.Or(strings.TrimSpace(n.attr("data-linenos")), n.words()), " ")
	if number, err := strconv.Atoi(first); err == nil && 0 <= number && number < highest {
		c.numbered, c.firstLine = true, number
	} else if first == "" {
		c.numbered, c.firstLine = true, 1
	}
}

// isNumberColumn reports whether a <pre> in the first cell of a row holds only the numbers of lines.
func isNumberColumn(pre *node) bool {
	cell := pre.parent
	const mostParts = 8 // of such a row and such a cell, with the white space between them
	isFirst := cell.name == "td" && len(cell.children)+len(cell.parent.children) <= mostParts &&
		cell.parent.find(named("td")) == cell
	return isFirst && pre.words() != "" && strings.Trim(pre.words(), "0123456789 ") == "" && isBesideCode(cell)
}

func isBesideCode(cell *node) bool {
	return slices.ContainsFunc(cell.parent.children, func(n *node) bool { return n != cell && n.find(named("pre")) != nil })
}

// listing is highlighted code on its way back to text.
type listing struct {
	text   []byte
	lines  int // how many have ended
	marked []doc.LineRange
	state  *codeState
}

func (l *listing) write(text string) {
	l.text = append(l.text, text...)
	l.lines += strings.Count(text, "\n")
}

func (l *listing) endsLine() bool { return bytes.HasSuffix(l.text, []byte("\n")) }

func (l *listing) content(parent *node) {
	for i, n := range parent.children {
		switch {
		case n.name == "":
			l.write(n.text)
		case n.name == "br":
			l.write("\n")
		case n.means(dialect.LineNumber):
			l.state.number(n)
		case n.isLeftOut() || n.name == "button":
		case n.means(dialect.CodeLine, dialect.MarkedLine):
			l.line(n, i+1 < len(parent.children) && strings.HasPrefix(parent.children[i+1].text, "\n"))
		default:
			l.content(n)
		}
	}
}

func (l *listing) line(n *node, newlineFollows bool) {
	first := l.lines + 1
	l.write(n.rule.Name)
	l.content(n)
	if hasEnded := l.lines >= first && l.endsLine(); !hasEnded && !newlineFollows {
		l.write("\n")
	}
	if n.means(dialect.MarkedLine) {
		l.marked = append(l.marked, doc.LineRange{First: first, Last: max(first, l.lines)})
	}
}

func (r *reader) codeBlock(pre *node) {
	if isNumberColumn(pre) {
		r.code.number(pre)
		return
	}
	l := listing{state: &r.code}
	l.content(pre)
	known := r.code
	r.code = codeState{lang: known.lang}

	text := strings.TrimRight(strings.TrimLeft(string(l.text), "\n"), line.WhiteSpace)
	code := &doc.Code{Text: text, Numbered: known.numbered, FirstLine: known.firstLine}
	if known.title != nil {
		code.Title = known.title.words()
	}
	if text == "" && code.Title == "" {
		return
	}
	above, last := len(l.text)-len(bytes.TrimLeft(l.text, "\n")), strings.Count(text, "\n")+1
	for _, marked := range l.marked {
		if first := marked.First - above; 1 <= first && first <= last {
			code.Marked = append(code.Marked, doc.LineRange{First: first, Last: min(marked.Last-above, last)})
		}
	}
	code.Lang = cmp.Or(languageOf(pre), r.lent.languages[text], known.lang)
	if code.Lang == "output" {
		code.Env = "verbatim-output"
	}
	r.putCode(pre, code)
}

// putCode leaves the text as it is, since the tool has taken its own marks out already.
func (r *reader) putCode(n *node, code *doc.Code) {
	r.Tree.Flush()
	r.Tree.Part()
	code.BlockNode = r.Tree.BlockAt(n.start)
	code.ID = cmp.Or(r.claim(n), r.Tree.TakeAnchor())
	r.Tree.Put(code)
	r.Tree.Part()
}

func (r *reader) diagram(n *node) {
	if n.find(named("svg")) != nil || n.words() == "" { // It has been drawn already, or a script has its source.
		r.unwrap(n, func() { r.content(n) })
		return
	}
	text := fence.Dedent(strings.Trim(n.source(), "\n"))
	r.putCode(n, &doc.Code{Lang: n.rule.Name, Text: strings.TrimRight(text, line.WhiteSpace)})
}

// languageOf looks for the name of a language on a block's <code>, on the block, and around it.
func languageOf(pre *node) string {
	const farthest = 8 // Pygments puts a table between a block and the element that has its language.
	n := cmp.Or(pre.find(named("code")), pre)
	for up := 0; n != nil && up <= farthest; n, up = n.parent, up+1 {
		if lang := cmp.Or(n.attr("data-lang"), n.attr("data-language")); lang != "" && lang != "fallback" {
			return lang
		}
		for i, class := range n.classes {
			prefix, lang, _ := strings.Cut(class, "-")
			if (prefix == "language" || prefix == "highlight") && lang != "" && lang != "default" {
				return lang
			}
			if i == 1 && n.classes[0] == "sourceCode" { // pandoc's
				return class
			}
		}
	}
	return ""
}
