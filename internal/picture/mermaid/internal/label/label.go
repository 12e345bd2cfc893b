// Package label reads the text of labels: their breaks, entities, HTML and Markdown.
package label

import (
	"html"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// Text is the lines of a label. It is empty if the label shows nothing.
type Text []Line

// Line is what stands between two of the author's breaks.
type Line []Span

// Span is text in one format.
type Span struct {
	Text string
	Format
	// Ruled says, of the first span of a line, that a rule goes above the line.
	Ruled bool
}

// Format is how a span differs from the rest of its label.
type Format struct {
	Bold, Italic, Code bool
	Underline, Strike  bool
	Small              bool
	Rise               int8 // 1 for a superscript, -1 for a subscript
	Colored            bool
	Color              draw.Color
}

// Literal returns text that has no markup at all.
func Literal(text string) Text {
	var b builder
	b.write(text, false)
	return b.finish()
}

// Plain reads a label in which only breaks and entities are markup.
func Plain(source string) Text { return read(source, syntax{}) }

// HTML reads a label that may have HTML. Between backticks, it may have Markdown too. Some versions of
// Mermaid took Markdown without them, so what can hardly be anything else is taken as such: **bold** and 1\.
func HTML(source string) Text {
	inside := strings.TrimSpace(source)
	if len(inside) > 2 && inside[0] == '`' && strings.IndexByte(inside[1:], '`') == len(inside)-2 {
		return Markdown(inside[1 : len(inside)-1])
	}
	return read(emphasisAsHTML(source, false), syntax{html: true})
}

// Markdown reads a label that may have emphasis and HTML.
func Markdown(source string) Text {
	return read(emphasisAsHTML(source, true), syntax{html: true})
}

type syntax struct{ html bool }

func read(source string, s syntax) Text {
	var b builder
	start := 0
	for i := 0; i < len(source); {
		length, act := b.markup(source, i, s)
		if length == 0 {
			i++
			continue
		}
		b.write(source[start:i], true)
		act()
		i += length
		start = i
	}
	if b.write(source[start:], true); len(b.lines)+len(b.line) == 0 {
		b.write(b.icon, false)
	}
	return b.finish()
}

// markup returns the length of any markup at an offset, and what it does.
func (b *builder) markup(source string, at int, s syntax) (int, func()) {
	rest := source[at:]
	switch rest[0] {
	case '\n':
		return 1, b.softBreak
	case '\\':
		if s.html && strings.HasPrefix(rest, `\n`) && !inWindowsPath(source[:at]) {
			return 2, b.hardBreak
		}
	case '&':
		// Browsers take a number that lacks its semicolon.
		digits := strings.TrimPrefix(rest[:min(len(rest), len("&#1114111"))], "&#")
		length := len("&#") + len(digits) - len(strings.TrimLeft(digits, "0123456789"))
		if s.html && strings.HasPrefix(rest, "&#") && length > len("&#") && EntityLength(rest) != length+1 {
			return length, func() { b.write(rest[:length]+";", true) }
		}
	case '<':
		if t, ok := readTag(rest); ok && (t.name == "br" || s.html && t.isMarkup(rest)) {
			return t.length, func() { b.apply(t) }
		}
	case 'f':
		if s.html && (at == 0 || !unicode.IsLetter(rune(source[at-1]))) {
			length := iconLength(rest)
			return length, func() { _, b.icon, _ = strings.Cut(rest[:length], "-") }
		}
	}
	return 0, nil
}

// inWindowsPath reports whether text ends within a path such as C:\Users, where \n is no break.
func inWindowsPath(text string) bool {
	const longestPath = 260
	text = text[max(len(text)-longestPath, 0):]
	word := text[strings.LastIndexAny(text, " \t\n>")+1:]
	return len(word) >= 2 && word[1] == ':' && unicode.IsUpper(rune(word[0])) && (len(word) == 2 || word[2] == '\\')
}

// iconLength measures the name of a Font Awesome icon, such as fa:fa-car, which is not drawn.
func iconLength(text string) int {
	for _, prefix := range [...]string{"fa:fa-", "fab:fa-", "fas:fa-", "far:fa-", "fal:fa-", "fak:fa-"} {
		if name, ok := strings.CutPrefix(text, prefix); ok {
			return len(text) - len(strings.TrimLeft(name, "abcdefghijklmnopqrstuvwxyz0123456789-_"))
		}
	}
	return 0
}

// EntityLength measures an entity such as #quot; or &#35; at the start of text. It is 0 if there is none.
func EntityLength(text string) int {
	const longest = 34
	if text == "" || text[0] != '#' && text[0] != '&' {
		return 0
	}
	for i := 1; i < min(len(text), longest); i++ {
		switch c := rune(text[i]); {
		case c == ';' && i > 1:
			return i + 1
		case c == '#' && i == 1 && text[0] == '&':
		case c > unicode.MaxASCII || !unicode.IsLetter(c) && !unicode.IsDigit(c):
			return 0
		}
	}
	return 0
}

// decode replaces HTML's entities, and Mermaid's, which have # in place of &.
func decode(text string) string {
	if !strings.Contains(text, ";") {
		return text
	}
	var out strings.Builder
	for i := 0; i < len(text); {
		length := EntityLength(text[i:])
		if length == 0 {
			out.WriteByte(text[i])
			i++
			continue
		}
		written := text[i : i+length]
		entity := "&" + written[1:]
		if written[0] == '#' && unicode.IsDigit(rune(written[1])) {
			entity = "&" + written
		}
		// In "fixes #12; and more", no form feed is meant.
		meant := html.UnescapeString(entity)
		isText := meant == "\n" || !strings.ContainsFunc(meant, unicode.IsControl)
		if isKnown := meant == ";" || !strings.HasSuffix(meant, ";"); isKnown && isText {
			written = meant
		}
		out.WriteString(written)
		i += length
	}
	return out.String()
}

// String returns the words of a label on one line.
func (t Text) String() string {
	var out strings.Builder
	for _, line := range t {
		for _, span := range line {
			out.WriteString(span.Text)
		}
		out.WriteByte(' ')
	}
	return strings.Join(strings.Fields(out.String()), " ")
}

// builder collects spans, with white space collapsed as a browser does.
type builder struct {
	lines Text
	line  Line
	space bool // is owed before the next word
	ruled bool // a rule is owed above it
	Format
	open []element
	icon string // the name of one, which stands in for it if the label has nothing else
}

func (b *builder) write(text string, entities bool) {
	if entities {
		text = decode(text)
	}
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == ' ' || unicode.IsControl(r):
			b.space = true
			continue
		case b.space && out.Len() == 0 && len(b.line) > 0 && b.line[len(b.line)-1].Format != b.Format:
			b.line = append(b.line, Span{Text: " "}) // It is neither underlined nor as wide as one in code.
		case b.space && (out.Len() > 0 || len(b.line) > 0):
			out.WriteByte(' ')
		}
		b.space = false
		out.WriteRune(r)
	}
	if out.Len() > 0 {
		b.line, b.ruled = append(b.line, Span{out.String(), b.Format, b.ruled}), false
	}
}

func (b *builder) hardBreak() {
	b.lines, b.line = append(b.lines, b.line), nil
}

// softBreak ends the line unless it is empty.
func (b *builder) softBreak() {
	if len(b.line) > 0 {
		b.hardBreak()
	}
}

func (b *builder) finish() Text {
	b.softBreak()
	lines := b.lines
	for len(lines) > 0 && len(lines[0]) == 0 {
		lines = lines[1:]
	}
	for len(lines) > 0 && len(lines[len(lines)-1]) == 0 {
		lines = lines[:len(lines)-1]
	}
	return lines
}
