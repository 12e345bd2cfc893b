package syntax

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Tag opens or closes something. Tags need not nest properly with Markdown's own blocks, so they
// stay apart in the tree, and convert pairs them.
type Tag struct {
	Kind       dialect.TagKind
	Name       string // in lower case for an Element
	Attrs      attr.List
	Closing    bool
	Empty      bool   // it closes itself
	Body       string // content that is no Markdown; the code of an expression
	Start, End int
}

// HeadingKey is the key of h1 to h6, any of which closes any other.
const HeadingKey = "h1"

// Key returns what a tag shares with the one that closes it.
func (t Tag) Key() string {
	switch {
	case t.Kind == dialect.Shortcode:
		return "{" + t.Name
	case t.Kind == dialect.TemplateTag:
		return "%" + t.Name
	case HeadingLevel(t.Name) > 0:
		return HeadingKey
	}
	return t.Name
}

// InBraces reports whether a tag is a shortcode or a template's. Such a tag need not be closed.
func (t Tag) InBraces() bool { return t.Kind == dialect.Shortcode || t.Kind == dialect.TemplateTag }

// HeadingLevel returns the level of the elements h1 to h6, and 0 for any other.
func HeadingLevel(name string) int {
	if len(name) == 2 && name[0] == 'h' && '1' <= name[1] && name[1] <= '6' {
		return int(name[1] - '0')
	}
	return 0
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
	case c == '{' && p.features.Has(dialect.Shortcodes|dialect.TemplateTags):
		tag, ok = p.scanBraces(src, at)
	case c == '{' && p.features.Has(dialect.MDX):
		tag, ok = scanExpression(src, at)
	case c == '<' && p.features.Has(dialect.Vue):
		tag, ok = scanVueTag(src, at)
	case c == '<' && p.features.Has(dialect.MDX|dialect.MarkdownInHTML):
		tag, ok = scanElement(src, at)
		if !p.features.Has(dialect.MDX) { // in HTML, a capital means nothing
			tag.Kind, tag.Name = dialect.Element, strings.ToLower(tag.Name)
		}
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
		indented: p.features.Has(dialect.MDX | dialect.Shortcodes | dialect.TemplateTags),
		open:     p.openTagLine,
		next: func(n ast.Node, l line) parser.State {
			end := n.(*TagLine).end
			if l.start >= end {
				return parser.Close
			}
			if end < l.end() {
				l.skip(end - l.start)
				return parser.Continue | parser.HasChildren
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
	if p.features.Has(dialect.MarkdownInHTML) && l.text[0] == '<' {
		// md_in_html: what follows a tag with the markdown attribute is Markdown, with no blank line.
		opens := slices.ContainsFunc(tags, func(t Tag) bool { return t.Attrs.Has("markdown") })
		if opens && !alone && end < l.end() {
			l.skip(end - l.start)
			return place(&TagLine{Tags: tags, end: end}, l.start), parser.HasChildren
		}
		alone = alone && len(tags) > 0 && (opens || tags[0].Closing)
	}
	// Content that is no Markdown may have blank lines, so no paragraph could hold it.
	holdsLines := len(tags) > 0 && tags[0].InBraces() && strings.Contains(tags[len(tags)-1].Body, "\n")
	if !alone && !holdsLines || len(tags) == 0 {
		p.failed(end - l.start)
		return decline()
	}
	l.consume()
	return place(&TagLine{Tags: tags, end: end}, l.start), parser.NoChildren
}
