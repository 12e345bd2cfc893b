package paged

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// Origin says where in the source a leaf's content comes from. A leaf may have several, in the order
// of its text. Drawings hold no positions, so they stay valid when an edit moves their source.
type Origin struct {
	Leaf tag.Content
	Kind OriginKind
	// Quoted is for text that appears a second time, as a heading does in the contents.
	Quoted bool
	Text   string
	Pos    diag.Pos
	From   []diag.Range // as in doc.Code
}

// OriginKind says how an Origin's Text relates to what is drawn.
type OriginKind uint8

// The kinds.
const (
	FromProse   OriginKind = iota // the leaf draws Text
	FromCode                      // line n of Text, from 0, is drawn in the leaf Leaf + n
	FromObject                    // a picture or a formula; Text is its source, if that is known
	FromDiagram                   // its labels are words of Text
)

// Move replaces each position that has a new place.
func (o *Origin) Move(moves map[diag.Pos]diag.Pos) {
	if now, ok := moves[o.Pos]; ok {
		o.Pos = now
	}
	o.From = slices.Clone(o.From) // it is the tree's
	for i := range o.From {
		if now, ok := moves[o.From[i].Pos]; ok {
			o.From[i].Pos = now
		}
	}
}
