package syntax

import (
	"sync"
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestPiecesShareTheirLinkDefinitions(t *testing.T) {
	const src = "[a] is used here\n\n## One\n\n## Two\n\n[a]: u\n\nand that is all\n"
	whole := NewParser(dialect.GFM, len(src)).Parse([]byte(src), nil)
	pieces := NewParser(dialect.GFM, 8).parseInPieces([]byte(src), nil)
	if pieces == nil || outline(pieces) != outline(whole) {
		t.Errorf("want %s in pieces too, got %v", outline(whole), pieces)
	}
}

func TestACutInAFenceIsNoCut(t *testing.T) {
	const src = "```\nsome code\n\n## no heading\n\nmore code\n```\n"
	if NewParser(dialect.GFM, 8).parseInPieces([]byte(src), nil) != nil {
		t.Error("the pieces were taken for a whole")
	}
}

func TestAPanicInOnePieceEndsNoProgramAndBlocksNoOther(t *testing.T) {
	var blocksDone sync.WaitGroup
	pieces := []*piece{{blocksDone: &blocksDone, sound: true}, {blocksDone: &blocksDone, sound: true}}
	blocksDone.Add(len(pieces))
	whole := parseAll(pieces, func(p *piece) {
		if p == pieces[0] {
			panic("a fault of the parser")
		}
		p.arrive()
		blocksDone.Wait()
	})
	if whole {
		t.Error("the pieces were taken for a whole")
	}
}
