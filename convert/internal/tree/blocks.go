package tree

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Part says that the next block is not joined to the one before it.
func (s *Stack) Part() { s.parted = true }

// BlockAt ends the paragraph under way, and returns the common part of the block after it.
func (s *Stack) BlockAt(offset int) doc.BlockNode {
	s.Flush()
	return s.nextNode(s.in.Pos(offset))
}

func (s *Stack) nextNode(pos diag.Pos) doc.BlockNode {
	node := doc.BlockNode{Node: doc.Node{Pos: pos}, Joined: !s.parted, Lang: s.Lang()}
	s.parted = false
	return node
}

// Last returns the latest block of the innermost frame, or nil.
func (s *Stack) Last() doc.Block {
	if len(s.blocks) == s.Top().start {
		return nil
	}
	return s.blocks[len(s.blocks)-1]
}

// ReplaceLast puts a block in the place of the one that Last returns.
func (s *Stack) ReplaceLast(block doc.Block) {
	s.blocks = s.blocks[:len(s.blocks)-1]
	s.Put(block)
}

// RemoveLast takes back the block that Last returns.
func (s *Stack) RemoveLast() { s.blocks = s.blocks[:len(s.blocks)-1] }

// Put adds finished blocks to the innermost frame.
func (s *Stack) Put(blocks ...doc.Block) {
	if s.in.Muted {
		return
	}
	for _, block := range blocks {
		before := s.Last()
		_, afterText := before.(*doc.Paragraph)
		_, isText := block.(*doc.Paragraph)
		if StandsAlone(before) || StandsAlone(block) || afterText && isText {
			block.Common().Joined = false
		}
		s.blocks = append(s.blocks, block)
	}
}

// StandsAlone reports whether a block can be no part of a logical paragraph.
func StandsAlone(block doc.Block) bool {
	switch block.(type) {
	case nil, *doc.Heading, *doc.Item, *doc.Rule, *doc.PageBreak, *doc.Contents, *doc.Bibliography,
		*doc.Division, *doc.Generated, *doc.Definition:
		return true
	}
	return false
}

// Unwrap is the Finish of a frame that leaves no block of its own. Its ID goes to its first block.
func (s *Stack) Unwrap(f *Frame, body []doc.Block) {
	if s.IsBibliography(f.Node.ID) {
		body = append(body[:len(body):len(body)], &doc.Bibliography{BlockNode: doc.BlockNode{Node: f.Node.Node}})
	}
	body = dressed(f.Node, body)
	switch id := f.Node.ID; {
	case id == "":
	case len(body) == 0:
		s.anchors = append(s.anchors, &doc.Anchor{Node: f.Node.Node, ID: id})
	case body[0].Common().ID == "" && !isNumberedByID(body[0]):
		body[0].Common().ID = id
	default:
		s.Put(ParagraphOf([]doc.Inline{&doc.Anchor{Node: f.Node.Node, ID: id}}))
	}
	if len(body) > 0 {
		body[0].Common().Joined = f.Node.Joined
	}
	s.Put(body...)
}

// dressed hands the look of a frame to its blocks. Several that share a background get a box.
func dressed(frame doc.BlockNode, body []doc.Block) []doc.Block {
	if frame.Look == nil || len(body) == 0 {
		return body
	}
	words := *frame.Look
	_, isText := body[0].(*doc.Paragraph)
	needsBox := words.Background.Set && (len(body) > 1 || !isText)
	if needsBox {
		words.Background = doc.Paint{}
	}
	unsized := words
	unsized.Size = unit.Length{}
	for _, block := range body {
		inherited := &words
		if h, isHeading := block.(*doc.Heading); isHeading {
			inherited = &unsized
			needsBox = needsBox && h.Level > 1 // it may start a page, and the frame is then a page's backdrop
		}
		block.Common().Look = block.Common().Look.Within(inherited)
	}
	if !needsBox {
		return body
	}
	body[0].Common().Joined = false
	node := doc.BlockNode{Node: frame.Node, Look: &doc.Look{Background: frame.Look.Background}}
	return []doc.Block{&doc.Env{BlockNode: node, Name: "displayblock", Optional: true, Body: body}}
}

// IsBibliography reports whether the list of the cited works ends the element with an ID.
func (s *Stack) IsBibliography(id string) bool { return s.Citing && id == "refs" }

func isNumberedByID(block doc.Block) bool {
	switch block.(type) {
	case *doc.Heading, *doc.Equation:
		return true
	}
	return false
}
