package project

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// summary is a table of contents written in Markdown, as mdBook, GitBook and literate-nav read it.
type summary struct {
	title summaryLine
	lines []summaryLine
	prose int // lines that are no part of the navigation
}

type summaryLine struct {
	kind        lineKind
	indent      int
	title, dest string
	pos         diag.Pos
}

type lineKind uint8

const (
	partLine lineKind = iota // a heading
	linkLine                 // a link outside any list
	itemLine
)

const tabWidth = 4

func parseSummary(file *diag.File) summary {
	var sum summary
	text := blankComments(string(file.Text))
	labels := linkDefinitions(text)
	offset, fenced := 0, false
	for raw := range strings.Lines(text) {
		line := strings.TrimLeft(raw, " \t")
		lead := raw[:len(raw)-len(line)]
		l := summaryLine{indent: len(lead) + (tabWidth-1)*strings.Count(lead, "\t"), pos: diag.Pos{File: file, Offset: offset + len(lead)}}
		offset += len(raw)
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "```") {
			fenced = !fenced
		}
		if _, _, defines := linkDefinition(line); fenced || defines || strings.Trim(line, "-*_=` \t") == "" {
			continue
		}
		if title := strings.TrimLeft(line, "#"); title != line && strings.TrimLeft(title, " \t") != title {
			l.title = strings.TrimSpace(strings.TrimSuffix(title, " "+line[:len(line)-len(title)]))
			if sum.title.title == "" && len(sum.lines) == 0 && len(line)-len(title) == 1 {
				sum.title = l
			} else {
				sum.lines = append(sum.lines, l)
			}
			continue
		}
		l.kind = linkLine
		if rest, ok := cutListMarker(line); ok {
			l.kind, l.pos.Offset, line = itemLine, l.pos.Offset+len(line)-len(rest), rest
		}
		sum.add(l, line, labels)
	}
	return sum
}

// add records the link of a list item, or the links that fill a line.
func (sum *summary) add(l summaryLine, line string, labels map[string]string) {
	if l.kind == itemLine {
		var ok bool
		if l.title, l.dest, _, ok = cutLink(strings.TrimLeft(line, "*_"), labels); !ok {
			l.title = line
			if isPage(line) && !strings.Contains(line, " ") {
				l.title, l.dest = "", line
			} else {
				sum.prose++
			}
		}
		sum.lines = append(sum.lines, l)
		return
	}
	before := len(sum.lines)
	for line != "" {
		var ok bool
		if l.title, l.dest, line, ok = cutLink(line, labels); !ok {
			sum.lines, sum.prose = sum.lines[:before], sum.prose+1
			return
		}
		sum.lines, line = append(sum.lines, l), strings.TrimLeft(line, ` \`)
	}
}

// blankComments puts spaces in the place of HTML comments, so that offsets stay true.
func blankComments(text string) string {
	var b strings.Builder
	for {
		before, rest, found := strings.Cut(text, "<!--")
		comment, after, closed := strings.Cut(rest, "-->")
		if !found || !closed {
			return b.String() + text
		}
		b.WriteString(before)
		for _, c := range []byte("<!--" + comment + "-->") {
			if c != '\n' {
				c = ' '
			}
			b.WriteByte(c)
		}
		text = after
	}
}

func cutListMarker(line string) (rest string, ok bool) {
	markers := "-*+"
	if rest = strings.TrimLeft(line, digits); rest != line {
		markers = ".)"
	}
	if len(rest) < 2 || !strings.Contains(markers, rest[:1]) || rest[1] != ' ' && rest[1] != '\t' {
		return line, false
	}
	return strings.TrimSpace(rest[1:]), true
}

func linkDefinitions(text string) map[string]string {
	labels := map[string]string{}
	for line := range strings.Lines(text) {
		if label, dest, ok := linkDefinition(strings.TrimSpace(line)); ok {
			labels[strings.ToLower(label)] = dest
		}
	}
	return labels
}

func linkDefinition(line string) (label, dest string, ok bool) {
	label, rest, ok := cutBracketed(line, '[', ']')
	rest, defines := strings.CutPrefix(rest, ":")
	return label, destination(rest), ok && defines
}

// cutLink reads an inline link or a reference at the start of text.
func cutLink(text string, labels map[string]string) (title, dest, rest string, ok bool) {
	if title, rest, ok = cutBracketed(text, '[', ']'); !ok {
		return "", "", "", false
	}
	if dest, after, ok := cutBracketed(rest, '(', ')'); ok {
		return title, destination(dest), after, true
	}
	label := title
	if named, after, ok := cutBracketed(rest, '[', ']'); ok {
		if rest = after; named != "" {
			label = named
		}
	}
	dest, ok = labels[strings.ToLower(label)]
	return title, dest, rest, ok
}

// cutBracketed returns what the bracket at the start of text encloses, and what follows.
func cutBracketed(text string, opener, closer byte) (inside, rest string, ok bool) {
	if text == "" || text[0] != opener {
		return "", text, false
	}
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '`':
			i += strings.IndexByte(text[i+1:], '`') + 1
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				return text[1:i], text[i+1:], true
			}
		}
	}
	return "", text, false
}

// destination drops a link's angle brackets and its title.
func destination(text string) string {
	text = strings.TrimSpace(text)
	if inside, _, ok := cutBracketed(text, '<', '>'); ok {
		return inside
	}
	text, _, _ = strings.Cut(text, ` "`)
	return strings.NewReplacer(`\_`, "_", `\(`, "(", `\)`, ")").Replace(strings.TrimSpace(text))
}
