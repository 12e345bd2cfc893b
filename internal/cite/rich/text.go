// Package rich is the formatted text that bibliographies hold and the citation processor makes.
//
// A Text is a flat list of words and of marks that open and close, because most work on it (case,
// punctuation, quotation marks) looks at neighbours and pays no heed to nesting.
package rich

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Text is a list of pieces whose marks nest. A Text without words is empty. Texts share their
// pieces, so no function changes one that it is given.
type Text []Piece

// Piece is one element of a Text.
type Piece struct {
	Kind Kind
	Mark Mark  // Open and Close
	Ref  int32 // Foreign
	// Text is the words or the formula, or the value of a mark that opens.
	Text string
}

// Kind is what a Piece is.
type Kind uint8

// The kinds.
const (
	Words   Kind = iota
	Literal      // words that nothing may change, such as an address
	Math         // a formula in TeX
	Foreign      // a node of the caller's, who knows it by Ref; Text is its words
	Open
	Close
)

// Mark is a look or a meaning that a stretch of text has.
type Mark uint8

// The marks. Italic, Bold and SmallCaps undo themselves when they nest.
const (
	NoMark Mark = iota
	Italic
	Bold
	SmallCaps
	Underline
	Superscript
	Subscript
	Upright
	NotBold
	NotSmallCaps
	NotUnderlined
	Baseline
	Code
	Quoted
	KeepCase // a change of case passes over it
	Link     // the value is an address
	Work     // the value is the key of the work that is cited here
	Block
	LeftMargin
	RightInline
	Indent
)

// IsDisplay reports whether the mark sets its text apart from the rest of an entry.
func (m Mark) IsDisplay() bool { return m >= Block }

// Plain returns s as a Text.
func Plain(s string) Text {
	if s == "" {
		return nil
	}
	return Text{{Text: s}}
}

// Verbatim returns s as a Text that keeps its case and its punctuation.
func Verbatim(s string) Text {
	if s == "" {
		return nil
	}
	return Text{{Kind: Literal, Text: s}}
}

// In returns t inside a mark.
func (t Text) In(mark Mark) Text { return t.InValue(mark, "") }

// InValue returns t inside a mark that has a value.
func (t Text) InValue(mark Mark, value string) Text {
	if len(t) == 0 || mark == NoMark {
		return t
	}
	out := make(Text, 0, len(t)+2)
	out = append(out, Piece{Kind: Open, Mark: mark, Text: value})
	out = append(out, t...)
	return append(out, Piece{Kind: Close, Mark: mark})
}

// Between returns t with a prefix and a suffix, unless it is empty.
func (t Text) Between(prefix, suffix string) Text {
	if len(t) == 0 || prefix == "" && suffix == "" {
		return t
	}
	out := make(Text, 0, len(t)+2).add(prefix)
	return append(out, t...).add(suffix)
}

func (t Text) add(words string) Text {
	if words == "" {
		return t
	}
	return append(t, Piece{Text: words})
}

// Join puts a delimiter between those of parts that are not empty.
func Join(delimiter string, parts ...Text) Text {
	var only Text
	size, count := 0, 0
	for _, part := range parts {
		if len(part) > 0 {
			only = part
			size += len(part) + 1
			count++
		}
	}
	if count < 2 {
		return only
	}
	out := make(Text, 0, size)
	for _, part := range parts {
		if len(part) > 0 && len(out) > 0 {
			out = out.add(delimiter)
		}
		out = append(out, part...)
	}
	return out
}

func (p Piece) isMark() bool { return p.Kind == Open || p.Kind == Close }

// String returns the words without their marks.
func (t Text) String() string {
	if len(t) == 1 {
		return t[0].Text
	}
	var b strings.Builder
	for _, p := range t {
		if !p.isMark() {
			b.WriteString(p.Text)
		}
	}
	return b.String()
}

// Size returns the number of bytes in t.
func (t Text) Size() int {
	size := 0
	for _, p := range t {
		size += len(p.Text)
	}
	return size
}

// First returns the first character of the words, or 0.
func (t Text) First() rune {
	for _, p := range t {
		if !p.isMark() && p.Text != "" {
			r, _ := utf8.DecodeRuneInString(p.Text)
			return r
		}
	}
	return 0
}

// Last returns the last character of the words, or 0.
func (t Text) Last() rune {
	for _, p := range slices.Backward(t) {
		if !p.isMark() && p.Text != "" {
			r, _ := utf8.DecodeLastRuneInString(p.Text)
			return r
		}
	}
	return 0
}

// Map returns t with its words changed.
func (t Text) Map(change func(string) string) Text {
	out := slices.Clone(t)
	for i, p := range out {
		if p.Kind == Words {
			out[i].Text = change(p.Text)
		}
	}
	return out.compact()
}

// Trim returns t without spaces at its ends.
func (t Text) Trim() Text {
	if t.First() != ' ' && t.Last() != ' ' {
		return t
	}
	out := slices.Clone(t)
	trimEnd := func(p *Piece, trim func(string, string) string) (done bool) {
		if p.Kind == Words {
			p.Text = trim(p.Text, " ")
		}
		return !p.isMark() && p.Text != ""
	}
	for i := range out {
		if trimEnd(&out[i], strings.TrimLeft) {
			break
		}
	}
	for i := range slices.Backward(out) {
		if trimEnd(&out[i], strings.TrimRight) {
			break
		}
	}
	return out.compact()
}

// compact removes, in place, empty words and marks around nothing.
func (t Text) compact() Text {
	out := t[:0]
	for _, p := range t {
		switch {
		case p.Kind == Words && p.Text == "":
		case p.Kind == Close && len(out) > 0 && out[len(out)-1].Kind == Open:
			out = out[:len(out)-1]
		default:
			out = append(out, p)
		}
	}
	return out
}

// Before returns what precedes the first sep in the words, and whether there is one.
func (t Text) Before(sep string) (Text, bool) {
	var open []Mark
	for i, p := range t {
		switch p.Kind {
		case Open:
			open = append(open, p.Mark)
		case Close:
			open = open[:len(open)-1]
		case Words:
			words, _, found := strings.Cut(p.Text, sep)
			if !found {
				continue
			}
			out := slices.Clone(t[:i]).add(words)
			for _, mark := range slices.Backward(open) {
				out = append(out, Piece{Kind: Close, Mark: mark})
			}
			return out.compact(), true
		}
	}
	return t, false
}
