package project

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// nowhere is the Source of a mention whose target was not found.
const nowhere = -1

// wording returns what a mention reads as: its target's number if that has one, and else its title.
// Only layout knows numbers, and only those of its own document. The second result says whether the
// inlines hold such a reference, which is a link by itself.
func (l *linker) wording(link *doc.Link, to doc.Target, isHere bool, titleOf func(int) string) ([]doc.Inline, bool) {
	text := func(words string) doc.Inline { return &doc.Text{Node: link.Node, Text: words} }
	block, id := l.blockAt(to)
	title := plainCopy(titleOfBlock(block))
	pattern := doc.PlainText(link.Inlines)
	if link.Title != doc.NumberMention || !doc.AsksForNumber(pattern) {
		pattern = ""
	}
	_, isEquation := block.(*doc.Equation)
	_, isHeading := block.(*doc.Heading)
	isEquation = isEquation || block == nil && to.ID != "" && to.Source != nowhere && l.sharesLabels(to.Source) && !l.hasID(to)
	if isEquation {
		pattern = cmp.Or(pattern, "(%s)")
	}
	hasNumber := isHere && (isEquation || isNumbered(block) || isHeading && link.Title == doc.NumberMention)

	switch {
	case pattern == "" && hasNumber:
		return []doc.Inline{&doc.Ref{Node: link.Node, ID: id}}, true
	case pattern == "" && title != nil:
		return title, false
	case pattern == "" && (to.Source == nowhere || isNumbered(block)):
		return link.Inlines, false
	case pattern == "":
		return []doc.Inline{text(titleOf(to.Source))}, false
	}
	label := strings.TrimPrefix(strings.TrimPrefix(link.Dest, doc.LabelScheme), "#")
	pattern = strings.NewReplacer("{number}", "%s", "{name}", cmp.Or(doc.PlainText(title), label)).Replace(pattern)
	before, after, hasPlace := strings.Cut(pattern, "%s")
	if !hasPlace || !hasNumber {
		return []doc.Inline{text(strings.ReplaceAll(pattern, "%s", label))}, false
	}
	if word, isSpaced := strings.CutSuffix(before, " "); isSpaced {
		before = word + "\u00a0"
	}
	return []doc.Inline{text(before), &doc.Ref{Node: link.Node, ID: id, Bare: true}, text(after)}, true
}

// hasID is false for a label within a formula.
func (l *linker) hasID(t doc.Target) bool {
	id, _ := l.findID(t.Source, t.ID)
	return id == t.ID
}

// blockAt returns the block that a target names, or nil, and the ID by which layout knows that.
func (l *linker) blockAt(t doc.Target) (doc.Block, string) {
	if t.ID == "" || t.Source == nowhere || l.outline[t.Source].page < 0 {
		return nil, t.ID
	}
	if l.blocks[t.Source] == nil {
		l.blocks[t.Source] = blocksByID(l.pages[l.outline[t.Source].page].Blocks)
	}
	block := l.blocks[t.Source][t.ID]
	if block == nil {
		return nil, t.ID
	}
	return block, cmp.Or(block.Common().ID, t.ID)
}

// blocksByID also takes an anchor in a heading for that heading, and a paragraph of nothing but
// anchors for the block after it.
func blocksByID(blocks []doc.Block) map[string]doc.Block {
	byID := map[string]doc.Block{}
	var waiting []string
	doc.Walk(blocks, func(node doc.Visited) {
		block, ok := node.(doc.Block)
		if !ok {
			return
		}
		ids := append([]string{block.Common().ID}, waiting...)
		waiting = nil
		switch block := block.(type) {
		case *doc.Heading:
			ids = append(ids, anchorsIn(block.Inlines)...)
		case *doc.Paragraph:
			if anchors := anchorsIn(block.Inlines); len(anchors) == len(block.Inlines) {
				waiting = anchors
			}
		}
		for _, id := range ids {
			if byID[id] == nil {
				byID[id] = block
			}
		}
	})
	return byID
}

func anchorsIn(inlines []doc.Inline) (ids []string) {
	for _, in := range inlines {
		if anchor, ok := in.(*doc.Anchor); ok {
			ids = append(ids, anchor.ID)
		}
	}
	return ids
}

// statements are the environments that every theme numbers.
const statements dialect.Words = "theorem lemma corollary proposition definition example remark"

func isNumbered(block doc.Block) bool {
	if block == nil || block.Common().ID == "" {
		return false
	}
	switch b := block.(type) {
	case *doc.Figure:
		return b.Caption != nil && !b.Unnumbered
	case *doc.Table:
		return b.Caption != nil
	case *doc.Code:
		return b.Caption != nil
	case *doc.Env:
		return statements.Has(b.Name)
	}
	return false
}

func titleOfBlock(block doc.Block) []doc.Inline {
	switch b := block.(type) {
	case *doc.Heading:
		return b.Inlines
	case *doc.Figure:
		return b.Caption
	case *doc.Table:
		return b.Caption
	case *doc.Code:
		return b.Caption
	case *doc.Env:
		return b.Title
	case *doc.Item:
		return b.Label
	}
	return nil
}

// plainCopy returns inlines that can stand in a link: words, styles and formulas.
func plainCopy(inlines []doc.Inline) (kept []doc.Inline) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Text, *doc.Math:
			kept = append(kept, in)
		case *doc.Link:
			kept = append(kept, plainCopy(in.Inlines)...)
		case *doc.Span:
			c := *in
			c.Inlines = plainCopy(in.Inlines)
			kept = append(kept, &c)
		case *doc.Break:
			kept = append(kept, &doc.Text{Node: in.Node, Text: " "})
		}
	}
	return kept
}
