package syntax

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
)

// TagKind is the language of a Tag.
type TagKind uint8

// The kinds.
const (
	Element    TagKind = iota // of HTML
	Component                 // of JSX, with a capital
	Shortcode                 // of Hugo
	Expression                // of JavaScript, in braces; Body is its text
)

// Tag opens or closes something. Tags need not nest properly with Markdown's own blocks, so they
// stay apart in the tree, and convert pairs them.
type Tag struct {
	Kind       TagKind
	Name       string // in lower case for an Element
	Attrs      attr.List
	Closing    bool
	Empty      bool   // it closes itself
	Body       string // content that is no Markdown
	Start, End int
}

// TagLine is lines with only tags on them. What follows on the last line is its child.
type TagLine struct {
	block
	Tags []Tag
	end  int
}

// InlineTag is a tag within a paragraph.
type InlineTag struct {
	inline
	Tag Tag
}

// scanTag reads a tag of the languages that are on.
func (p *Parser) scanTag(at, limit int) (tag Tag, ok bool) {
	src := p.window(at, limit)
	switch c := byteAt(src, at); {
	case c == '{' && p.features.Has(Shortcodes):
		tag, ok = p.scanShortcode(src, at)
	case c == '{' && p.features.Has(MDX):
		tag, ok = scanExpression(src, at)
	case c == '<' && p.features.Has(MDX|PythonMarkdown):
		tag, ok = scanElement(src, at)
	}
	if !ok {
		p.failed(max(0, tag.End-at))
	}
	return tag, ok
}

func (p *Parser) parseTag(c cursor) ast.Node {
	tag, ok := p.scanTag(c.at, c.limit())
	if !ok {
		return nil
	}
	c.advanceTo(tag.End)
	return place(&InlineTag{Tag: tag}, c.at)
}

func (p *Parser) tagLineRule() blockRule {
	return blockRule{
		triggers: "<{",
		indented: p.features.Has(MDX | Shortcodes),
		open:     p.openTagLine,
		next: func(n ast.Node, l line) parser.State {
			if l.start >= n.(*TagLine).end {
				return parser.Close
			}
			l.consume()
			return parser.Continue | parser.NoChildren
		},
	}
}

func (p *Parser) openTagLine(_ ast.Node, l line) (ast.Node, parser.State) {
	var tags []Tag
	end := l.start
	for p.src[end] != '\n' {
		tag, ok := p.scanTag(end, len(p.src))
		if !ok {
			break
		}
		tags = append(tags, tag)
		end = tag.End + span(p.src[tag.End:], isBlank)
	}
	alone := p.src[end] == '\n'
	if p.features.Has(PythonMarkdown) {
		// md_in_html: what follows a tag with the markdown attribute is Markdown, with no blank line.
		opens := slices.ContainsFunc(tags, func(t Tag) bool { return t.Attrs.Has("markdown") })
		if opens && !alone && end < l.end() {
			l.skip(end - l.start)
			return place(&TagLine{Tags: tags, end: end}, l.start), parser.HasChildren
		}
		alone = alone && len(tags) > 0 && (opens || tags[0].Closing)
	}
	if !alone || len(tags) == 0 {
		p.failed(end - l.start)
		return decline()
	}
	l.consume()
	return place(&TagLine{Tags: tags, end: end}, l.start), parser.NoChildren
}

// Closer returns the offset of the first tag after the given one that could close it, or -1.
func (t *Tree) Closer(tag Tag) int {
	if t.closers == nil {
		t.indexClosers()
	}
	offsets := t.closers[closerKey(tag.Kind == Shortcode, tag.Name)]
	if i, _ := slices.BinarySearch(offsets, tag.End); i < len(offsets) {
		return offsets[i]
	}
	return -1
}

func closerKey(shortcode bool, name string) string {
	if shortcode {
		return "{" + name
	}
	return strings.ToLower(name)
}

func (t *Tree) indexClosers() {
	t.closers = map[string][]int{}
	for at := 0; ; at++ {
		slash := bytes.IndexByte(t.src[at:], '/')
		if slash < 0 {
			return
		}
		at += slash
		before := util.TrimRightSpace(t.src[:at])
		shortcode := bytes.HasSuffix(before, []byte("{{<")) || bytes.HasSuffix(before, []byte("{{%"))
		start, name := at-len("<"), t.src[at+1:]
		switch {
		case shortcode:
			start, name = len(before)-len("{{<"), util.TrimLeftSpace(name)
			name = name[:span(name, isShortcodeNameByte)]
		case byteAt(t.src, start) == '<':
			name = name[:span(name, isElementNameByte)]
		default:
			continue
		}
		if key := closerKey(shortcode, string(name)); !t.IsShown(start) {
			t.closers[key] = append(t.closers[key], start)
		}
	}
}
