package project

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// shape is what a page's headings say about its title.
type shape struct {
	first     *doc.Heading
	index     int  // of the block that is or holds first
	afterText bool // there are words before first
	highest   int  // the least level of any heading
	rest      int  // the least level of the headings after first; 0 if there are none
	peers     int  // how many headings have that level
}

func survey(blocks []doc.Block) shape {
	var s shape
	for i := range blocks {
		eachBlock(blocks[i:i+1], func(b doc.Block) {
			h, ok := b.(*doc.Heading)
			if ok && s.first != nil && (s.rest == 0 || h.Level < s.rest) {
				s.rest = h.Level
			}
			switch {
			case !ok:
				s.afterText = s.afterText || s.first == nil && hasWords(b)
			case s.first == nil:
				s.first, s.index, s.highest, s.peers = h, i, h.Level, 1
			case h.Level < s.highest:
				s.highest, s.peers = h.Level, 1
			case h.Level == s.highest:
				s.peers++
			}
		})
	}
	return s
}

// eachBlock visits blocks and those in their bodies, but not those in tables or notes.
func eachBlock(blocks []doc.Block, visit func(doc.Block)) {
	for _, b := range blocks {
		visit(b)
		switch b := b.(type) {
		case *doc.Env:
			eachBlock(b.Body, visit)
		case *doc.Item:
			eachBlock(b.Body, visit)
		}
	}
}

// hasWords reports whether a block itself holds more than pictures and anchors.
func hasWords(b doc.Block) bool {
	switch b := b.(type) {
	case *doc.Paragraph:
		return inlinesHaveWords(b.Inlines)
	case *doc.Code, *doc.Table, *doc.Equation:
		return true
	}
	return false
}

func inlinesHaveWords(inlines []doc.Inline) bool {
	return slices.ContainsFunc(inlines, func(in doc.Inline) bool {
		switch in := in.(type) {
		case *doc.Text:
			return strings.TrimSpace(in.Text) != ""
		case *doc.Link:
			return inlinesHaveWords(in.Inlines)
		case *doc.Image, *doc.Anchor, *doc.Break:
			return false
		}
		return true
	})
}

// firstHeading returns the words of the first heading, or "".
func firstHeading(blocks []doc.Block) string {
	var first *doc.Heading
	for i := 0; i < len(blocks) && first == nil; i++ {
		first = survey(blocks[i : i+1]).first
	}
	if first == nil {
		return ""
	}
	return doc.PlainText(first.Inlines)
}

// isSpacer reports whether a block is a paragraph of only &nbsp; or the like.
func isSpacer(b doc.Block) bool {
	p, ok := b.(*doc.Paragraph)
	return ok && p.ID == "" && !slices.ContainsFunc(p.Inlines, func(in doc.Inline) bool {
		text, ok := in.(*doc.Text)
		return !ok || strings.TrimSpace(text.Text) != ""
	})
}

// withoutBlankHeadings drops the likes of a bare "#", with which authors hide the title of a site's
// page. blocks is not changed.
func withoutBlankHeadings(blocks []doc.Block) []doc.Block {
	isBlank := func(b doc.Block) bool {
		h, ok := b.(*doc.Heading)
		return ok && len(h.Inlines) == 0
	}
	if !slices.ContainsFunc(blocks, isBlank) {
		return blocks
	}
	return slices.DeleteFunc(slices.Clone(blocks), isBlank)
}

// rewrite returns blocks with each replaced by what change gives for it, and so for the bodies of
// those. Only what leads to a change is copied.
func rewrite(blocks []doc.Block, change func(doc.Block) doc.Block) []doc.Block {
	result, copied := blocks, false
	for i, old := range blocks {
		b := change(old)
		switch holder := b.(type) {
		case *doc.Env:
			if body := rewrite(holder.Body, change); !slices.Equal(body, holder.Body) {
				c := *holder
				c.Body, b = body, &c
			}
		case *doc.Item:
			if body := rewrite(holder.Body, change); !slices.Equal(body, holder.Body) {
				c := *holder
				c.Body, b = body, &c
			}
		}
		if b == old {
			continue
		}
		if !copied {
			result, copied = slices.Clone(blocks), true
		}
		result[i] = b
	}
	return result
}
