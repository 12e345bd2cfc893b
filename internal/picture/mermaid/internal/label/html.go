package label

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
)

const (
	longestTag = 1000
	deepest    = 16

	inlineTags = " a abbr b big cite code del em font i img ins kbd mark s samp small span strike strong sub sup" +
		" td th tt u var "
	blockTags = " center div h1 h2 h3 h4 h5 h6 hr li ol p pre table tbody thead tr ul "
)

type tag struct {
	name, attributes string
	closes           bool
	length           int
}

// element is an open tag, with the format that its end brings back.
type element struct {
	name  string
	outer Format
}

func readTag(text string) (t tag, ok bool) {
	end := strings.IndexByte(text[:min(len(text), longestTag)], '>')
	if end < 0 {
		return t, false
	}
	inside, closes := strings.CutPrefix(text[1:end], "/")
	inside, t.closes = strings.TrimSuffix(inside, "/"), closes
	t.name, t.attributes, _ = strings.Cut(inside, " ")
	t.name, _, _ = strings.Cut(t.name, "=")
	t.length = end + 1
	// In List<T> or Pair<A, B>, a single capital is a type's parameter.
	if len(t.name) > 1 {
		t.name = strings.ToLower(t.name)
	}
	return t, t.name != "" || t.closes
}

// isMarkup reports whether a tag, which text starts with, is HTML or is one of a pair. Anything else in
// angle brackets is the author's text.
func (t tag) isMarkup(text string) bool {
	if t.closes {
		return !strings.Contains(t.name, "/")
	}
	if strings.Contains(text[:min(len(text), longestTag)], "</"+t.name+">") {
		return true
	}
	isProse := strings.TrimSpace(t.attributes) != "" && !strings.Contains(t.attributes, "=")
	return !isProse && (strings.Contains(inlineTags, " "+t.name+" ") || t.isBlock())
}

func (t tag) isBlock() bool { return strings.Contains(blockTags, " "+t.name+" ") }

func (t tag) attribute(name string) string {
	_, value, _ := strings.Cut(" "+t.attributes, " "+name+"=")
	end := " "
	if value != "" && (value[0] == '"' || value[0] == '\'') {
		end, value = value[:1], value[1:]
	}
	value, _, _ = strings.Cut(value, end)
	return value
}

func (b *builder) apply(t tag) {
	if t.isBlock() {
		b.softBreak()
	}
	switch {
	case t.name == "br":
		b.hardBreak()
	case t.name == "hr":
		b.ruled = true
	case t.name == "img":
		b.write(t.attribute("alt"), true)
	case t.closes:
		for i, e := range slices.Backward(b.open) {
			if e.name == t.name {
				b.Format, b.open = e.outer, b.open[:i]
				break
			}
		}
	case len(b.open) < deepest:
		b.open = append(b.open, element{t.name, b.Format})
		b.enter(t)
	}
}

func (b *builder) enter(t tag) {
	switch t.name {
	case "b", "strong", "h1", "h2", "h3", "h4", "h5", "h6":
		b.Bold = true
	case "i", "em", "cite", "var":
		b.Italic = true
	case "code", "tt", "kbd", "samp", "pre":
		b.Code = true
	case "u", "ins":
		b.Underline = true
	case "s", "del", "strike":
		b.Strike = true
	case "small":
		b.Small = true
	case "sup":
		b.Rise = 1
	case "sub":
		b.Rise = -1
	case "li":
		b.write("• ", false)
	case "td", "th":
		b.space = true
	}
	look := css.Parse("color:" + t.attribute("color") + ";" + t.attribute("style"))
	b.Bold, b.Italic = b.Bold || look.Bold, b.Italic || look.Italic
	if look.Text.Visible() {
		b.Colored, b.Color = true, look.Text.Color
	}
}
