// Package passage cuts a document at its headings, and tells which of the pieces are as they were
// in an earlier build.
package passage

import (
	"context"
	"hash/maphash"
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/picture/mermaid"
	"github.com/mdtype/mdtype/layout/internal/compose"
)

// Passage is a run of a source's blocks.
type Passage struct {
	Source int
	Blocks []doc.Block
	// First and Last say that it starts or ends its source.
	First, Last bool

	// Key is equal for passages with the same content, wherever that stands in its file. It is zero
	// for one that must be walked in every build.
	Key Key
	*content
	// drawings keeps the addresses in the key from being given to others.
	drawings []any
}

// Key is a hash.
type Key uint64

// content is what can be known of blocks without the tables beside the tree.
type content struct {
	blocks []doc.Block
	sum    uint64
	// isTied says that it holds something which shares state with other passages, beyond the journal.
	isTied bool
	notes  []*doc.Note
	listed []any // the nodes that those tables may hold
	// positions are those of all its nodes, in order, if they were asked for.
	positions []diag.Pos
}

// Cut returns the passages of a document, with no keys.
func Cut(d *doc.Document) []*Passage {
	var all []*Passage
	for source := range d.Sources {
		blocks, start := d.Sources[source].Blocks, 0
		for i := 1; i < len(blocks); i++ {
			if _, isHeading := blocks[i].(*doc.Heading); isHeading && !isOnlyPlace(blocks[i-1]) {
				all = append(all, &Passage{Source: source, Blocks: blocks[start:i], First: start == 0})
				start = i
			}
		}
		all = append(all, &Passage{Source: source, Blocks: blocks[start:], First: start == 0, Last: true})
	}
	return all
}

// isOnlyPlace reports whether a block just gives an ID to what follows it.
func isOnlyPlace(block doc.Block) bool {
	p, ok := block.(*doc.Paragraph)
	return ok && compose.OnlyPlaces(p)
}

// Keyer gives passages their keys. It does not read again the blocks that it saw last time.
type Keyer struct {
	seed maphash.Seed
	seen map[doc.Block]*content // by first block
}

// NewKeyer returns a keyer whose keys can be compared only with each other.
func NewKeyer() *Keyer { return &Keyer{seed: maphash.MakeSeed()} }

// Book is a document with all that stands beside its tree.
type Book struct {
	*doc.Document
	Mermaid map[*doc.Node]*mermaid.Diagram
	// WantsPositions asks for those of each passage.
	WantsPositions bool
}

// Of returns the key of any value, less the positions in it.
func (k *Keyer) Of(value any) Key {
	p := printer{content: new(content), book: &Book{Document: new(doc.Document)}}
	p.any(value)
	return Key(maphash.Bytes(k.seed, p.bytes))
}

// Identify gives keys to the passages of a book. They are unsound if ctx ends.
func (k *Keyer) Identify(ctx context.Context, book *Book, all []*Passage) {
	parallel.For(ctx, len(all), func(i int) { k.identify(book, all[i]) })
	if ctx.Err() != nil {
		return
	}
	k.seen = make(map[doc.Block]*content, len(all))
	citing := map[*doc.Note]*Passage{}
	for _, p := range all {
		if len(p.Blocks) > 0 && len(book.Citations) == 0 {
			k.seen[p.Blocks[0]] = p.content
		}
		// A note belongs to the passage that cites it first, and lists the marks of all.
		for _, note := range p.notes {
			if other := citing[note]; other != nil {
				p.Key, other.Key = 0, 0
			}
			citing[note] = p
		}
	}
}

func (k *Keyer) identify(book *Book, p *Passage) {
	out := newPrinter(book)
	defer out.release()
	if len(p.Blocks) > 0 && len(book.Citations) == 0 {
		p.content = k.seen[p.Blocks[0]]
	}
	if p.content == nil || !slices.Equal(p.blocks, p.Blocks) {
		p.content = &content{blocks: p.Blocks}
		out.content = p.content
		out.any(p.Blocks)
		p.sum = maphash.Bytes(k.seed, out.bytes)
		out.bytes = out.bytes[:0]
	}
	if p.isTied {
		return
	}
	source := book.Sources[p.Source]
	source.Blocks = nil
	out.number(p.sum)
	out.any(struct {
		doc.Source
		index       int
		first, last bool
	}{source, p.Source, p.First, p.Last})
	for _, node := range p.listed {
		p.drawings = out.beside(node, p.drawings)
	}
	p.Key = Key(maphash.Bytes(k.seed, out.bytes))
}
