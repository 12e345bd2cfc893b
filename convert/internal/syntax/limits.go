package syntax

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/internal/model/diag"
)

const (
	// MaxLevels is how deep lists may nest. Quotations and divs may go twice as deep, since a
	// list takes two nodes for a level.
	MaxLevels = 128

	// patiencePerByte bounds the bytes that failed searches for a closing delimiter may read, in
	// proportion to the source. Real documents use a small fraction of it.
	patiencePerByte = 32
	// shortSearch is how far a search may still look when patience has run out.
	shortSearch = 128

	// definitionBatch is how many lines goldmark gets at a time to find link definitions in: it
	// moves all the remaining lines once for each definition.
	definitionBatch = 256
)

// window returns the source up to where a search that starts at from must give up. Together with
// failed, it keeps time linear when a text is full of openers that are never closed.
func (p *Parser) window(from, limit int) []byte {
	return p.src[:min(limit, from+max(p.patience, shortSearch))]
}

// failed records that a search read n bytes in vain.
func (p *Parser) failed(n int) { p.patience -= n }

// find returns the offset of the first closer in src[from:limit], or -1.
func (p *Parser) find(closer string, from, limit int) int {
	src := p.window(from, limit)
	if from > len(src) {
		return -1
	}
	i := bytes.Index(src[from:], []byte(closer))
	if i < 0 {
		p.failed(len(src) - from)
		return -1
	}
	return from + i
}

// bounded opens no block beyond the limit of nesting. The line then stays text.
type bounded struct {
	parser.BlockParser
	p *Parser
}

func (b bounded) Open(parent ast.Node, r text.Reader, pc parser.Context) (ast.Node, parser.State) {
	depth := 0
	if _, isList := parent.(*ast.List); !isList && len(pc.OpenedBlocks()) >= 2*MaxLevels {
		for n := parent; n != nil; n = n.Parent() {
			depth++
		}
	}
	if depth <= 2*MaxLevels {
		return b.BlockParser.Open(parent, r, pc)
	}
	if !b.p.tooDeep {
		b.p.tooDeep = true
		warning := fmt.Sprintf("blocks are nested more than %d deep; deeper markup is printed as text", MaxLevels)
		b.p.warn(diag.LimitReached, peek(r, pc).start, warning, "")
	}
	return decline()
}

// takeLinkDefinitions runs goldmark's search for link definitions, in batches.
func takeLinkDefinitions(n *ast.Paragraph, r text.Reader, pc parser.Context) {
	src, parent := r.Source(), n.Parent()
	startsLabel := func(s text.Segment) bool { return byteAt(src, s.Start) == '[' }
	for lines := n.Source(); len(lines) > 0 && startsLabel(lines[0]); lines = n.Source() {
		cut := -1
		if len(lines) > definitionBatch {
			cut = slices.IndexFunc(lines[definitionBatch:], startsLabel)
		}
		if cut < 0 {
			parser.LinkReferenceParagraphTransformer.Transform(n, r, pc)
			return
		}
		cut += definitionBatch
		batch := ast.NewParagraph()
		batch.SetSource(slices.Clone(lines[:cut]))
		batch.SetBlankPreviousLines(n.HasBlankPreviousLines())
		parent.InsertBefore(n, batch)
		parser.LinkReferenceParagraphTransformer.Transform(batch, r, pc)
		if batch.Parent() != nil {
			cut -= len(batch.Source())
			parent.RemoveChild(batch)
		}
		if cut == 0 {
			return
		}
		n.SetSource(lines[cut:])
		n.SetBlankPreviousLines(false)
	}
}

// codeSpans spares goldmark the search for a closing run of backticks that the paragraph lacks.
type codeSpans struct {
	parser.InlineParser
	indexed ast.Node    // the paragraph that last describes
	last    map[int]int // the offset of the last run of each length
}

func (s *codeSpans) Parse(parent ast.Node, r text.Reader, pc parser.Context) ast.Node {
	rest, segment := r.PeekLine()
	length := run(rest, '`')
	if s.indexed == parent && s.last[length] <= segment.Start {
		r.Advance(length)
		return newText(r, segment.Start, segment.Start+length)
	}
	n := s.InlineParser.Parse(parent, r, pc)
	if _, unclosed := n.(*ast.Text); unclosed && s.indexed != parent {
		s.indexed, s.last = parent, map[int]int{}
		src := r.Source()[:cursor{parent: parent}.limit()]
		for i := segment.Start; i < len(src); i++ {
			if length := run(src[i:], '`'); length > 0 {
				s.last[length] = i
				i += length
			}
		}
	}
	return n
}

func newText(r text.Reader, start, stop int) *ast.Text {
	return ast.NewText(text.NewSingleLineValueFromIndex(text.NewIndex(start, stop), r.Decoder()))
}
