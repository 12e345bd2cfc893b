package include

import (
	"bytes"

	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// directive is one kind of thing that is replaced before any Markdown is read.
type directive struct {
	kind    dialect.Includes
	trigger string
	// wholeLine makes a use start where its line does, and not at the trigger.
	wholeLine bool
	// expand adds what stands for the start of p, and returns how much of p that was. With 0 it
	// declines, and must have added nothing.
	expand func(e *Expander, p part) int
}

// directives lists them all. Of two that start at one place, the first is asked first.
func directives(marks markup.Delimiters) []directive {
	return []directive{
		{everyDialect, fence.Escape, false, (*Expander).terminalSequence},
		{dialect.Helpers, `\{{#`, false, (*Expander).escapedHelper},
		{dialect.Helpers, "{{#", false, (*Expander).helper},
		{dialect.Snippets, scissors, true, (*Expander).snippet},
		{dialect.FenceTitles, ` title="`, true, (*Expander).fenceTitle},
		{dialect.CommentIncludes, "<!--", false, (*Expander).commentInclude},
		{dialect.PlainIncludes, "{{", false, (*Expander).plainInclude},
		{dialect.ShortcodeValues, "{{", false, (*Expander).shortcode},
		{dialect.MarkdownIncludes, marks.Include.Open, false, (*Expander).markdownInclude},
		{dialect.Remarks, remarkMark, false, (*Expander).privateRemark},
		{dialect.LinkTags, "{%", false, (*Expander).linkTag},
		{dialect.LinkTags, "{{", false, (*Expander).ownOrigin},
		{dialect.Jinja | dialect.Liquid, marks.Statement.Open, false, (*Expander).statement},
		{dialect.Jinja | dialect.Liquid, marks.Value.Open, false, (*Expander).output},
		{dialect.Jinja, marks.Comment.Open, false, (*Expander).remark},
		{dialect.Variables, marks.Value.Open, false, (*Expander).variable},
		{dialect.Placeholders, placeholderStart, false, (*Expander).placeholder},
		{dialect.BangIncludes, `\{!`, false, (*Expander).escapedBang},
		{dialect.BangIncludes, "{!", false, (*Expander).bang},
		{dialect.StarIncludes, "{*", true, (*Expander).star},
		{dialect.CodeIncludes, codeIncludeStart, false, (*Expander).codeInclude},
		{dialect.RuleLabels, "r[", true, (*Expander).ruleLabel},
	}
}

// mayOccurIn spares the copying of a page that has nothing to replace.
func (d directive) mayOccurIn(p part) bool {
	if d.kind == dialect.Placeholders {
		_, _, length := nextPlaceholder(p.text())
		return length > 0
	}
	return p.has(d.trigger)
}

// everyDialect is the kind of a directive that is always on.
const everyDialect dialect.Includes = 0

// terminalSequence drops the codes for colours in a terminal's output that was pasted or included.
func (e *Expander) terminalSequence(p part) int { return fence.SequenceLength(p.text()) }

// longestDirective bounds the search for the end of a directive.
const longestDirective = 1024

// search is the next place in a part at which a directive may be used.
type search struct {
	*directive
	start, found int // of the use and of its trigger; start is the part's end if there is none
}

// advance finds the first place from an offset on.
func (s *search) advance(p part, from int) {
	src := p.file.Text[:p.end]
	for from < p.end {
		next := bytes.Index(src[from:], []byte(s.trigger))
		if next < 0 {
			break
		}
		s.found = from + next
		s.start = s.found
		if !s.wholeLine {
			return
		}
		s.start = from + bytes.LastIndexByte(src[from:s.found], '\n') + 1
		if s.start == p.start || src[s.start-1] == '\n' {
			return
		}
		from = lineEnd(src, s.found) // another directive has taken the line's start
	}
	s.start = p.end
}

// lineEnd returns the offset after the line with the given offset.
func lineEnd(src []byte, at int) int {
	if i := bytes.IndexByte(src[at:], '\n'); i >= 0 {
		return at + i + 1
	}
	return len(src)
}

// expand adds a part to the output, with its directives replaced.
func (e *Expander) expand(p part) {
	searches := make([]search, len(e.directives))
	for i := range searches {
		searches[i].directive = &e.directives[i]
		searches[i].advance(p, p.start)
	}
	for at := p.start; at < p.end && e.templates.jump == ""; {
		first := &searches[0]
		for i := range searches {
			s := &searches[i]
			if s.start < at {
				s.advance(p, at)
			}
			if s.start < first.start {
				first = s
			}
		}
		e.copy(part{p.file, at, first.start})
		if at = first.start; at == p.end {
			return
		}
		if e.refused { // past the limits nothing more is looked for
			e.copy(part{p.file, at, p.end})
			return
		}
		taken := first.expand(e, part{p.file, at, p.end})
		at += taken
		if taken == 0 {
			first.advance(p, first.found+1)
		}
	}
}

// expandLines adds selected lines of an included file, lined up with the directive.
func (e *Expander) expandLines(selected []part) {
	e.indented(func() {
		for _, p := range joined(selected) {
			e.expand(p)
		}
	})
}
