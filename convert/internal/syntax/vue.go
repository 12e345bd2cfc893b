package syntax

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Snippet is a line such as "<<< @/file.js#region{2 ts} [label]", which stands for a block of code.
type Snippet struct {
	block
	Argument string
}

func snippetRule() blockRule {
	return blockRule{
		triggers: "<",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if run(l.text, '<') != len("<<<") || len(l.text) == len("<<<") {
				return decline()
			}
			l.consume()
			return place(&Snippet{Argument: string(bytes.TrimSpace(l.text[len("<<<"):]))}, l.start), parser.NoChildren
		},
	}
}

// scanVueTag reads the tags that CommonMark would take for text: those with an attribute such as
// @click or #slot, and those of components that run over several lines.
func scanVueTag(src []byte, at int) (Tag, bool) {
	tag, ok := scanElement(src, at)
	hasShorthand := slices.ContainsFunc(tag.Attrs, func(a attr.Attr) bool { return strings.ContainsAny(a.Name, "@#") })
	isLong := tag.Kind == dialect.JSX && bytes.IndexByte(src[at:min(tag.End, len(src))], '\n') >= 0
	tag.Kind, tag.Name = dialect.Element, strings.ToLower(tag.Name)
	return tag, ok && (hasShorthand || isLong)
}

// parseInterpolation reads a {{ … }} whose value needs no code: a string, or one from the front matter.
func (p *Parser) parseInterpolation(c cursor) ast.Node {
	const longest = 256
	inside, opened := bytes.CutPrefix(c.rest[:min(len(c.rest), longest)], []byte("{{"))
	inside, _, closed := bytes.Cut(inside, []byte("}}"))
	if !opened || !closed || IsPreserved(p.src[:c.at]) {
		return nil
	}
	code := string(bytes.TrimSpace(inside))
	if key, ok := strings.CutPrefix(code, "$frontmatter."); ok {
		code = "frontMatter." + key
	} else if _, isLiteral := Literal(code); !isLiteral {
		return nil
	}
	tag := Tag{Kind: dialect.Expression, Empty: true, Body: code, Start: c.at, End: c.at + len("{{}}") + len(inside)}
	c.advanceTo(tag.End)
	return place(&InlineTag{Tag: tag}, c.at)
}

// IsPreserved reports whether a text ends within an element or a container that has v-pre.
func IsPreserved(before []byte) bool {
	const farthest = 2048
	before = before[max(0, len(before)-farthest):]
	mark := bytes.LastIndex(before, []byte("v-pre"))
	return mark >= 0 && !bytes.Contains(before[mark:], []byte("</")) && !bytes.Contains(before[mark:], []byte(":::"))
}
