package notes

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/tag"
)

// Settle moves each note in the tags from its first mark to the end of the paragraph, heading,
// caption or table that holds the mark, so that it is not read in the middle of a sentence.
// The root's children before an index hold none that has not been moved.
func (all *Notes) Settle(from int) {
	if !all.unsettled {
		return
	}
	root := all.c.Tags.Root
	rest := tag.Element{Type: root.Type, Kids: root.Kids[from:]}
	new(mover).blocks(&rest)
	root.Kids = append(root.Kids[:from], rest.Kids...)
	all.unsettled = false
}

// mover holds the notes that have been taken out and wait for a place, in the order of their marks.
type mover struct{ waiting []tag.Kid }

// blocks puts the notes of each block in a group after that block.
func (m *mover) blocks(group *tag.Element) {
	kids := group.Kids
	for i := 0; i < len(kids); i++ {
		switch e := kids[i].Element; {
		case e == nil:
		case e.Type == tag.Footnote:
			m.takeNote(kids[i])
			kids = slices.Delete(kids, i, i+1)
			i--
		case holdsBlocks(e):
			m.blocks(e)
		default:
			m.takeFrom(e)
		}
		if len(m.waiting) > 0 && mayFollow(group, kids, i) {
			kids = slices.Insert(kids, i+1, m.waiting...)
			i += len(m.waiting)
			m.waiting = m.waiting[:0]
		}
	}
	group.Kids = kids
}

// takeNote makes a note wait, and after it those that it cites.
func (m *mover) takeNote(note tag.Kid) {
	m.waiting = append(m.waiting, note)
	m.takeFrom(note.Element)
}

// takeFrom takes out all the notes below an element.
func (m *mover) takeFrom(e *tag.Element) {
	e.Kids = slices.DeleteFunc(e.Kids, func(kid tag.Kid) bool {
		isNote := kid.Element != nil && kid.Element.Type == tag.Footnote
		if isNote {
			m.takeNote(kid)
		} else if kid.Element != nil {
			m.takeFrom(kid.Element)
		}
		return isNote
	})
}

func holdsBlocks(e *tag.Element) bool {
	switch e.Type.Role {
	case "Part", "Sect", "Div", "Aside", "BlockQuote", "L", "LI", "LBody":
		return true
	}
	return false
}

// mayFollow reports whether notes can stand after kids[i].
func mayFollow(group *tag.Element, kids []tag.Kid, i int) bool {
	if role := group.Type.Role; role == "L" || role == "LI" {
		return false
	}
	if i == len(kids)-1 {
		return i <= 0 || roleOf(kids[i]) != "Caption" // which has to be first or last
	}
	// A sentence runs on through a displayed formula, whose number stands beside it.
	isFormula := func(kid tag.Kid) bool { return roleOf(kid) == "Formula" }
	if group.Type == tag.TextUnit && slices.ContainsFunc(kids, isFormula) {
		return false
	}
	return i >= 0 && !isInline(kids[i]) && !isInline(kids[i+1])
}

func roleOf(kid tag.Kid) tag.Role {
	if kid.Element == nil {
		return ""
	}
	return kid.Element.Type.Role
}

func isInline(kid tag.Kid) bool {
	switch roleOf(kid) {
	case "", "Span", "Em", "Strong", "Quote", "Link", "Reference":
		return true
	}
	return false
}
