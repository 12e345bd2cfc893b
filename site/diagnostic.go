package site

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Severity says whether a [Diagnostic] fails the build.
type Severity string

// The severities.
const (
	Warning Severity = "warning"
	Error   Severity = "error"
	// Note is advice about output that is right. It is found only in [Report.Notes].
	Note Severity = "note"
)

// Position is a place in a source. The zero Position is nowhere.
type Position struct {
	File string `json:"file,omitempty"`
	// Line and Column count from 1. Columns count characters, not bytes.
	Line   int `json:"line,omitempty"`
	Column int `json:"column,omitempty"`
}

// String returns "file:line:column".
func (p Position) String() string {
	if p.File == "" {
		return ""
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Diagnostic is one thing that the author should know. Its texts quote the documents, so escape
// them before showing them on a terminal or in a web page.
type Diagnostic struct {
	Severity Severity `json:"severity"`
	Position
	Message string `json:"message"`
	// Code names the kind of message, such as "broken-link". Unlike the wording, it never changes.
	Code string `json:"code"`
	// Hint says how to mend the cause. It may be empty.
	Hint string `json:"hint,omitempty"`
	// Source is the line at Position or, if that is long, a part of it with "…" for the rest.
	Source string `json:"source,omitempty"`
	// Caret is the byte offset of Position in Source.
	Caret int `json:"-"`
	// Repeats are the further places that have the same message.
	Repeats []Position `json:"repeats,omitempty"`
}

// Error returns "file:line:column: severity: message".
func (d Diagnostic) Error() string {
	if d.File == "" {
		return fmt.Sprintf("%s: %s", d.Severity, d.Message)
	}
	return fmt.Sprintf("%s: %s: %s", d.Position, d.Severity, d.Message)
}

// String is the same as Error.
func (d Diagnostic) String() string { return d.Error() }

// Limits in bytes, so that a line or a word of a megabyte gives a message that can be read.
const (
	longestSource  = 110
	longestMessage = 1000
)

// diagnose sorts messages and folds the repeats. The result does not depend on the order in which
// parallel stages reported them.
func diagnose(messages []diag.Message) []Diagnostic {
	slices.SortFunc(messages, compareMessages)
	type cause struct {
		severity diag.Severity
		code     diag.Code
		text     string
	}
	var list []Diagnostic
	var at cursor
	first := map[cause]int{}
	for _, m := range messages {
		position := at.moveTo(m.Pos)
		if i, seen := first[cause{m.Severity, m.Code, m.Text}]; seen {
			d := &list[i]
			last := d.Position
			if n := len(d.Repeats); n > 0 {
				last = d.Repeats[n-1]
			}
			if position != last && position.File != "" {
				d.Repeats = append(d.Repeats, position)
			}
			continue
		}
		first[cause{m.Severity, m.Code, m.Text}] = len(list)
		d := Diagnostic{
			Severity: severityOf(m), Code: string(m.Code), Position: position,
			Message: shorten(m.Text), Hint: shorten(m.Hint),
		}
		d.Source, d.Caret = at.excerpt()
		list = append(list, d)
	}
	return list
}

func severityOf(m diag.Message) Severity {
	switch m.Severity {
	case diag.Note:
		return Note
	case diag.Error:
		return Error
	default:
		return Warning
	}
}

// unplacedError is an error of the build as a whole.
func unplacedError(code diag.Code, text string) Diagnostic {
	return Diagnostic{Severity: Error, Code: string(code), Message: text}
}

func compareMessages(a, b diag.Message) int {
	if order := a.Pos.Compare(b.Pos); order != 0 {
		return order
	}
	return cmp.Or(
		cmp.Compare(a.Severity, b.Severity), cmp.Compare(a.Text, b.Text),
		cmp.Compare(a.Hint, b.Hint), cmp.Compare(a.Code, b.Code),
	)
}

// cursor finds lines and columns by going on from the last position, so that many messages about
// one long line take linear time.
type cursor struct {
	diag.Pos
	lines, columns int // before Pos
}

func (c *cursor) moveTo(p diag.Pos) Position {
	if p.File != c.File || p.Offset < c.Offset {
		*c = cursor{Pos: diag.Pos{File: p.File}}
	}
	if p.File == nil {
		return Position{}
	}
	end := min(max(p.Offset, 0), len(p.File.Text))
	passed := p.File.Text[c.Offset:end]
	if last := bytes.LastIndexByte(passed, '\n'); last >= 0 {
		c.lines, c.columns = c.lines+bytes.Count(passed, []byte{'\n'}), 0
		passed = passed[last+1:]
	}
	c.Offset, c.columns = end, c.columns+utf8.RuneCount(passed)
	return Position{p.File.Name, c.lines + 1, c.columns + 1}
}

// excerpt returns the line around the cursor, and the cursor's offset in it.
func (c *cursor) excerpt() (source string, caret int) {
	if c.File == nil {
		return "", 0
	}
	text := c.File.Text
	before := string(text[max(0, c.Offset-longestSource-1):c.Offset])
	before = before[strings.LastIndexByte(before, '\n')+1:]
	after, _, _ := strings.Cut(string(text[c.Offset:min(len(text), c.Offset+longestSource+1)]), "\n")
	if len(before)+len(after) > longestSource {
		// What follows the place matters more, as that is what the message is about.
		before = tail(before, max(longestSource/3, longestSource-len(after)))
		after = head(after, longestSource-min(len(before), longestSource/3))
	}
	return before + after, len(before)
}

func shorten(text string) string {
	if len(text) <= longestMessage {
		return text
	}
	return head(text, longestMessage/4) + strings.TrimPrefix(tail(text, longestMessage/4), "…")
}

// head keeps at most n bytes of whole characters from the start, and marks the cut.
func head(text string, n int) string {
	if len(text) <= n {
		return text
	}
	for n > 0 && !utf8.RuneStart(text[n]) {
		n--
	}
	return text[:n] + "…"
}

// tail is head for the other end.
func tail(text string, n int) string {
	if len(text) <= n {
		return text
	}
	start := len(text) - n
	for start < len(text) && !utf8.RuneStart(text[start]) {
		start++
	}
	return "…" + text[start:]
}

func firstError(list []Diagnostic) error {
	for _, d := range list {
		if d.Severity == Error {
			return d
		}
	}
	return nil
}
