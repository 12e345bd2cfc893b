package syntax

import (
	"bytes"
	"slices"
	"sync"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/internal/parallel"
)

// DefaultPieceSize is large enough that starting a parser costs next to nothing, and small enough
// to spread a book over eight cores. The cuts do not depend on how many there are.
const DefaultPieceSize = 160 << 10

// maxPieces bounds the copies of the link definitions, of which each piece needs all.
const maxPieces = 16

// piece parses a part of a large source, while other pieces parse the rest. It starts at a
// heading and ends with the next piece's heading. If that turns out to be a heading at the top
// level, nothing was open at the cut, and the pieces together are what one parser would give.
//
// Only links and footnotes reach across the cuts, so the pieces wait for each other once, between
// goldmark's block phase and its inline phase.
type piece struct {
	*Parser
	start, next int // next is 0 for the last piece
	sound       bool
	all         []*piece
	blocksDone  *sync.WaitGroup
	opened      bool
	arrived     bool
	notes       []*NoteDefinition
}

// cuts returns the offsets at which pieces start. They are at "## " rather than at "# ", which is
// too often a comment in code.
func cuts(src []byte, size int) []int {
	offsets := []int{0}
	for at := size; at < len(src)-size/2; at += size {
		i := bytes.Index(src[at:], []byte("\n\n## "))
		if i < 0 {
			break
		}
		at += i + len("\n\n")
		offsets = append(offsets, at)
	}
	return offsets
}

// parseInPieces returns nil if the source cannot be cut.
func (p *Parser) parseInPieces(src []byte, shown []int) *Tree {
	offsets := cuts(src, max(p.pieceSize, len(src)/maxPieces))
	if len(offsets) < 2 || p.features.Has(serialFeatures) {
		return nil
	}
	if first := bytes.TrimLeft(src, "\n"); first[0] <= ' ' { // seek could not be the first to see it
		return nil
	}
	pieces := make([]*piece, len(offsets))
	var blocksDone sync.WaitGroup
	blocksDone.Add(len(pieces))
	for i, start := range offsets {
		own := NewParser(p.profile, p.pieceSize)
		pieces[i] = &piece{Parser: own, start: start, all: pieces, blocksDone: &blocksDone}
		if i > 0 {
			pieces[i-1].next = start
		}
	}
	if !parseAll(pieces, func(piece *piece) { piece.parse(src) }) {
		return nil
	}
	whole := newTree(src, shown)
	whole.Root, whole.Notes = ast.NewDocument(), pieces[0].Notes
	for _, piece := range pieces {
		piece.Root.RemoveChild(piece.Root.FirstChild())
		for n := range piece.Root.Children() {
			whole.Root.AppendChild(n)
		}
		whole.Abbreviations = append(whole.Abbreviations, piece.Abbreviations...)
		whole.Warnings = append(whole.Warnings, piece.Warnings...)
	}
	return whole
}

// parseAll gives each piece a goroutine, since they wait for each other, and reports whether they
// make a whole. After a panic they do not: the caller parses the source itself, so that the fault
// comes about where it can be recovered.
func parseAll(pieces []*piece, parse func(*piece)) bool {
	var group parallel.Group
	for _, piece := range pieces {
		group.Go(func() error {
			defer piece.arrive() // however it ends, the others must not wait for ever
			parse(piece)
			return nil
		})
	}
	return group.Wait() == nil && !slices.ContainsFunc(pieces, (*piece).isUnsound)
}

// arrive says, once, that the piece's block phase is over.
func (p *piece) arrive() {
	if !p.arrived {
		p.arrived = true
		p.blocksDone.Done()
	}
}

func (p *piece) isUnsound() bool { return !p.sound }

func (p *piece) parse(src []byte) {
	end := len(src)
	if p.next > 0 {
		end = p.next + len(restOfLine(src, p.next)) + 1
	}
	p.Tree = newTree(src, nil)
	p.patience = patiencePerByte * (end - p.start)
	p.definitions = parser.NewContext()
	seek := blockRule{triggers: string(bytes.TrimLeft(src, "\n")[:1]), open: p.seek}
	options := append(p.blockOptions(), p.inlineOptions()...)
	p.Root = parser.New(append(options, withBlock(seek, 0), withInline(rendezvous{p}, 0))...).Parse(src[:end])
}

// seek moves goldmark from the start of the source to the start of the piece. It leaves a first
// node with a byte of inline content, so that the inline phase begins with the rendezvous.
func (p *piece) seek(_ ast.Node, l line) (ast.Node, parser.State) {
	if p.opened {
		return decline()
	}
	p.opened = true
	l.reader.SetPosition(0, text.NewSegment(p.start, p.start))
	marker := place(&seekMarker{}, 0)
	marker.AppendSource(text.NewSegment(l.start, l.start+1))
	return marker, parser.NoChildren
}

type seekMarker struct{ block }

// rendezvous is told when goldmark has parsed the inline content of a block.
type rendezvous struct{ *piece }

func (rendezvous) Trigger() []byte                                      { return nil }
func (rendezvous) Parse(ast.Node, text.Reader, parser.Context) ast.Node { return nil }

func (r rendezvous) CloseBlock(n ast.Node, _ text.Reader, pc parser.Context) {
	if _, first := n.(*seekMarker); !first {
		return
	}
	root := n.Parent()
	heading, isHeading := root.LastChild().(*ast.Heading)
	endsAtCut := r.next > 0 && isHeading && heading.Pos() == r.next
	if endsAtCut {
		root.RemoveChild(heading)
	}
	r.notes, r.Notes = r.Notes, nil
	r.sound = r.next == 0 || endsAtCut
	r.arrive()
	r.blocksDone.Wait()
	if slices.ContainsFunc(r.all, (*piece).isUnsound) {
		root.RemoveChildren()
		return
	}
	for _, other := range r.all {
		r.Notes = append(r.Notes, other.notes...)
		for _, definition := range other.definitions.LinkDefinitions() {
			pc.AddLinkDefinition(definition)
		}
	}
}
