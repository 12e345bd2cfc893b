package preview

import (
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// leafInfo is what the structure tree and the pages say about a leaf.
type leafInfo struct {
	block       *tag.Element // the paragraph, cell or code block that it is in
	code        bool
	codeLine    bool
	listed      bool // it is in the contents or the index
	first, last int  // its pages, from 1; 0 if it is not drawn
}

// leaves is indexed by tag.Content.
type leaves []leafInfo

func surveyLeaves(d *paged.Document) leaves {
	all := make(leaves, d.Leaves)
	if d.Root != nil {
		all.collect(d.Root, leafInfo{})
	}
	for n := range d.Pages {
		for i := range d.Pages[n].Placements {
			p := &d.Pages[n].Placements[i]
			for _, item := range p.Items {
				if leaf, ok := leafOf(p, item); ok && p.Use == paged.Body && int(leaf) < len(all) {
					all[leaf].drawnOn(n + 1)
				}
			}
		}
	}
	return all
}

func (l *leafInfo) drawnOn(page int) {
	if l.first == 0 {
		l.first = page
	}
	l.last = page
}

func (l leaves) at(leaf tag.Content) leafInfo {
	if leaf < 0 || int(leaf) >= len(l) {
		return leafInfo{}
	}
	return l[leaf]
}

func (l leaves) collect(e *tag.Element, info leafInfo) {
	switch {
	case e.Type == tag.CodeLine:
		info.code, info.codeLine = true, true
	case e.Type == tag.Index || e.Type.Role == "TOC":
		info.listed = true
	case e.Type.Role == "Code" && holdsText(info.block):
		info.code = true
	case !isInline(e.Type.Role) || !holdsText(info.block) && e.Type.Role != "Lbl":
		info.block = e
	}
	for _, kid := range e.Kids {
		if kid.Element != nil {
			l.collect(kid.Element, info)
		} else if int(kid.Content) < len(l) {
			l[kid.Content] = info
		}
	}
}

// isInline reports whether an element of a role may stand within a line.
func isInline(role tag.Role) bool {
	switch role {
	case "Span", "Em", "Strong", "Link", "Reference", "Quote", "Lbl", "Sub", "BibEntry", "Formula", "Figure",
		"Ruby", "RB":
		return true
	}
	return false
}

// holdsText reports whether a block is one line of thought, and not a container of other blocks.
func holdsText(block *tag.Element) bool {
	if block == nil {
		return false
	}
	switch role := block.Type.Role; role {
	case "P", "Title", "Caption", "TD", "TH", "Code":
		return true
	default:
		return isInline(role) || len(role) == 2 && role[0] == 'H'
	}
}
