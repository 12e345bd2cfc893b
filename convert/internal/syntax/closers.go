package syntax

import (
	"bytes"
	"iter"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Closers finds the closing tags of a source. It reads the source only when it is first asked.
type Closers struct {
	text    []byte
	shown   []int
	offsets map[string][]int
}

// NewClosers returns the closers of a source. Shown holds the offsets, in order, of the tags that
// were escaped.
func NewClosers(src []byte, shown []int) *Closers { return &Closers{text: src, shown: shown} }

// IsShown reports whether the tag at an offset was escaped, and is only text.
func (c *Closers) IsShown(offset int) bool {
	_, found := slices.BinarySearch(c.shown, offset)
	return found
}

// Closer returns the offset of the first tag after the given one that could close it, or -1.
func (c *Closers) Closer(tag Tag) int {
	if c.offsets == nil {
		c.offsets = map[string][]int{}
		c.indexSlashes()
		c.indexEnds()
	}
	offsets := c.offsets[closerKey(tag)]
	if i, _ := slices.BinarySearch(offsets, tag.End); i < len(offsets) {
		return offsets[i]
	}
	return -1
}

func closerKey(tag Tag) string {
	if tag.InBraces() {
		return tag.Key()
	}
	return strings.ToLower(tag.Name)
}

func (c *Closers) add(kind dialect.TagKind, name []byte, offset int) {
	if !c.IsShown(offset) {
		key := closerKey(Tag{Kind: kind, Name: string(name)})
		c.offsets[key] = append(c.offsets[key], offset)
	}
}

// indexSlashes finds </name> and {{< /name >}}.
func (c *Closers) indexSlashes() {
	for at := range occurrences(c.text, "/") {
		before, after := util.TrimRightSpace(c.text[:at]), c.text[at+1:]
		switch {
		case bytes.HasSuffix(before, []byte("{{<")) || bytes.HasSuffix(before, []byte("{{%")):
			after = util.TrimLeftSpace(after)
			c.add(dialect.Shortcode, after[:span(after, isShortcodeNameByte)], len(before)-len("{{<"))
		case byteAt(c.text, at-1) == '<':
			c.add(dialect.Element, after[:span(after, isElementNameByte)], at-1)
		}
	}
}

// indexEnds finds {% endname %}.
func (c *Closers) indexEnds() {
	for at := range occurrences(c.text, "{%") {
		if name, _ := templateTagName(c.text, at); hasPrefix(name, templateEnd) {
			c.add(dialect.TemplateTag, name[len(templateEnd):], at)
		}
	}
}

// occurrences yields the offset of each use of a marker.
func occurrences(src []byte, marker string) iter.Seq[int] {
	return func(yield func(int) bool) {
		for at := 0; ; at += len(marker) {
			next := bytes.Index(src[at:], []byte(marker))
			at += next
			if next < 0 || !yield(at) {
				return
			}
		}
	}
}
