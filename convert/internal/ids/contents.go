package ids

import (
	"net/url"

	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// contents is a list of a page's own headings, which can be filled only once they have their IDs.
type contents struct {
	list     *doc.Env
	deepest  int
	headings []*doc.Heading
}

// Contents asks that an empty list be filled with links to the headings after it, down to a level.
// Those before it are behind the reader, and those after another such list are that one's.
func (x *Index) Contents(list *doc.Env, deepest int) {
	if x.contents == nil {
		x.contents = map[*doc.Env]*contents{}
	}
	x.contents[list] = &contents{list: list, deepest: deepest}
}

// KeepFromContents leaves a heading out of such lists.
func (x *Index) KeepFromContents(h *doc.Heading) {
	if x.unlisted == nil {
		x.unlisted = map[*doc.Heading]bool{}
	}
	x.unlisted[h] = true
}

// collect is shown each block, in reading order.
func (x *Index) collect(block doc.Block) {
	switch block := block.(type) {
	case *doc.Env:
		if c := x.contents[block]; c != nil {
			x.lists = append(x.lists, c)
		}
	case *doc.Heading:
		if len(x.lists) == 0 || x.unlisted[block] {
			return
		}
		if c := x.lists[len(x.lists)-1]; 1 < block.Level && block.Level <= c.deepest && !block.Unlisted {
			c.headings = append(c.headings, block)
		}
	}
}

func (x *Index) fillContents() {
	for _, c := range x.lists {
		if c.list.Body = x.items(c.headings, c.list.Node); c.list.Body == nil {
			c.list.Name = "displayblock" // a list must have an item
		}
	}
}

// items returns an item for each heading, with a list in it for the deeper ones that follow.
func (x *Index) items(headings []*doc.Heading, at doc.Node) []doc.Block {
	var items []doc.Block
	for len(headings) > 0 {
		h := headings[0]
		end := 1
		for end < len(headings) && headings[end].Level > h.Level {
			end++
		}
		node := doc.BlockNode{Node: at}
		item := &doc.Item{BlockNode: node}
		if words := wordsOf(h.Inlines); len(words) > 0 {
			link := &doc.Link{Node: at, Dest: "#" + url.PathEscape(h.ID), Inlines: words}
			x.page.Links = append(x.page.Links, link)
			item.Body = append(item.Body, tree.ParagraphOf([]doc.Inline{link}))
		}
		if inner := x.items(headings[1:end], at); inner != nil {
			item.Body = append(item.Body, &doc.Env{BlockNode: node, Name: "itemize", Tight: true, Body: inner})
		}
		items = append(items, item)
		headings = headings[end:]
	}
	return items
}

// wordsOf returns inlines without what may stand only once: links, anchors, notes and pictures.
func wordsOf(inlines []doc.Inline) []doc.Inline {
	var words []doc.Inline
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Text, *doc.Math:
			words = append(words, in)
		case *doc.Link:
			words = append(words, wordsOf(in.Inlines)...)
		case *doc.Span:
			span := *in
			span.Inlines = wordsOf(in.Inlines)
			words = append(words, &span)
		}
	}
	return words
}
