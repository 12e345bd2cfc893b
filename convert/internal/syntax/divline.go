package syntax

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// divLineRule lets Markdown follow the tag of a div with no blank line between them, as pandoc does. Where
// the page may not be pandoc's, that is only for a figure.
func (p *Parser) divLineRule() blockRule {
	return blockRule{
		triggers: "<",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if !hasPrefix(l.text, "<div") && !hasPrefix(l.text, "</div") && !hasPrefix(l.text, "<center") {
				return decline()
			}
			tag, ok := scanElement(p.src[:l.end()], l.start)
			isSure := p.features.Has(dialect.OnlyPandoc) || strings.HasPrefix(tag.Attrs.Get("id"), "fig:")
			next := p.lineAfter(l.end(), false)
			holdsHTML := byteAt(p.src, next.Start) == '<' // which may be indented, and is no code
			if !ok || tag.End != l.end() || !isSure || holdsHTML {
				return decline()
			}
			l.consume()
			return place(&TagLine{Tags: []Tag{tag}, end: tag.End}, l.start), parser.NoChildren
		},
	}
}
