package syntax

import (
	"bytes"
	"slices"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// ListingCaption is ": text {#lst:id}" below a block of code. Its child is a Title.
type ListingCaption struct{ block }

func (p *Parser) takeListingCaption(n *ast.Paragraph) {
	if _, afterCode := n.PreviousSibling().(*ast.CodeBlock); !afterCode {
		return
	}
	lines := slices.Clone(n.Source())
	marker, _, found := bytes.Cut(lines[0].Bytes(p.src), []byte(": "))
	hasID := bytes.Contains(lines[len(lines)-1].Bytes(p.src), []byte("{#lst:"))
	if !found || !hasID || len(marker) > 0 && string(marker) != "Listing" {
		return
	}
	lines[0] = lines[0].WithStart(lines[0].Start + len(marker) + len(": "))
	title := place(&Title{}, lines[0].Start)
	title.SetSource(lines)
	caption := place(&ListingCaption{}, lines[0].Start)
	caption.AppendChild(title)
	n.Parent().InsertAfter(n, caption)
	n.Parent().RemoveChild(n)
}

// startsCaption reports whether a line that starts with ": " is the caption of a table below it, and
// not the definition of the paragraph above.
func (p *Parser) startsCaption(parent ast.Node, l line) bool {
	above, ok := parent.LastChild().(*ast.Paragraph)
	if !ok || !p.features.Has(dialect.PandocText) || l.inParagraph() {
		return false
	}
	term := bytes.TrimSpace(above.Source()[len(above.Source())-1].Bytes(p.src))
	isSentence := len(above.Source()) > 1 || bytes.HasSuffix(term, []byte(".")) || bytes.HasSuffix(term, []byte(":"))
	if !isSentence && !p.features.Has(dialect.OnlyPandoc) {
		return false
	}
	quoted := l.isQuoted()
	next := text.NewSegment(l.start, l.end())
	for !next.IsEmpty() && next.Start-l.start < longestLabel {
		next = p.lineAfter(next.Stop, quoted)
	}
	first := p.lineAfter(next.Stop, quoted)
	second := p.lineAfter(first.Stop, quoted)
	isRuled := p.isDashes(first) && !second.IsEmpty() || isGridBorder(p.src[first.Start:first.Stop])
	isIndented := first.Start-lineStart(p.src, first.Start) >= l.start-lineStart(p.src, l.start)+fullIndent
	return !isIndented && (isRuled || p.isColumnRule(second) || !second.IsEmpty() && p.alignments(second) != nil)
}
