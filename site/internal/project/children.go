package project

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// madeLink is a link that stands in no page's Markdown.
type madeLink struct {
	link *doc.Link
	to   int // index in Project.outline
}

// listChildren returns the blocks of a place, with a list of links for each doc.ChildList among them.
// titleOf returns the title of any place. The nodes that change are copies.
func (l *linker) listChildren(from int, blocks []doc.Block, titleOf func(place int) string) []doc.Block {
	return rewrite(blocks, func(b doc.Block) doc.Block {
		marker, ok := b.(*doc.ChildList)
		if !ok {
			return b
		}
		list := &doc.Env{BlockNode: marker.BlockNode, Name: "itemize", Tight: true}
		for _, to := range l.children(from) {
			list.Body = append(list.Body, l.childItem(from, to, titleOf(to), marker.Node))
		}
		if list.Body == nil {
			return b
		}
		return list
	})
}

func (l *linker) childItem(from, to int, title string, at doc.Node) doc.Block {
	link := &doc.Link{Node: at, Inlines: []doc.Inline{&doc.Text{Node: at, Text: title}}}
	l.made[from] = append(l.made[from], madeLink{link, to})
	line := &doc.Paragraph{BlockNode: doc.BlockNode{Node: at}, Inlines: []doc.Inline{link}}
	description := l.outline[to].Description
	if page := l.outline[to].page; page >= 0 {
		description = generator.Field(l.pages[page].FrontMatter, "description").String()
	}
	if description = generator.PlainTitle(description); description != "" {
		line.Inlines = append(line.Inlines, &doc.Text{Node: at, Text: " – " + description})
	}
	return &doc.Item{BlockNode: line.BlockNode, Body: []doc.Block{line}}
}

// children returns the places directly under one or, if it has none, those that follow at its level.
func (l *linker) children(parent int) []int {
	depth := l.outline[parent].depth
	if next := parent + 1; next < len(l.outline) && l.outline[next].depth > depth {
		depth++
	}
	var places []int
	for i := parent + 1; i < len(l.outline) && l.outline[i].depth >= depth && !l.outline[i].Part; i++ {
		if l.outline[i].depth == depth {
			places = append(places, i)
		}
	}
	return places
}
