package figures

import (
	"math"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// isPart reports whether a block in a figure's body can be a part of it.
func isPart(block doc.Block) bool {
	switch block.(type) {
	case *doc.Figure, *doc.Table:
		return true
	}
	return false
}

func countParts(body []doc.Block) (count int) {
	for _, block := range body {
		if isPart(block) {
			count++
		}
	}
	return count
}

// parts sets the body of a figure that has parts. Neighbouring ones stand side by side.
func (f *Figures) parts(source *doc.Figure) {
	c := f.c
	for body := source.Body; len(body) > 0; {
		n := 1
		for n < len(body) && isPart(body[n]) == isPart(body[0]) {
			n++
		}
		if isPart(body[0]) {
			f.galleries(body[:n], source.Columns)
		} else {
			c.Blocks(body[:n])
		}
		body = body[n:]
	}
}

// slot is a part with the share of the line that it asks for.
type slot struct {
	block doc.Block
	share unit.Pt
	sized bool // its picture has a width of its own
}

// mostAbreast is how many parts of no given width stand side by side.
const mostAbreast = 3

// slots finds what each part asks for. Without a number of columns, the width of a picture is
// measured in the whole line, so that two of 45% fill it.
func (f *Figures) slots(blocks []doc.Block, columns int) []slot {
	abreast := columns
	if columns <= 0 {
		lines := (len(blocks) + mostAbreast - 1) / mostAbreast
		abreast = (len(blocks) + lines - 1) / lines
	}
	// A part needs room for a few letters of its caption.
	const fewestEms = 4
	room := max(f.c.Room(), 1)
	least := min(fewestEms*f.c.Style.Size/room, 1)

	slots := make([]slot, len(blocks))
	for i, block := range blocks {
		slots[i] = slot{block: block, share: 1 / unit.Pt(abreast)}
		if figure, ok := block.(*doc.Figure); ok && columns <= 0 {
			if img := loneImage(figure.Body); img != nil && !img.Size.Width.IsZero() {
				slots[i].share = f.c.Length(img.Size.Width) / room
				slots[i].sized = true
			}
		}
		slots[i].share = min(max(slots[i].share, least), 1)
	}
	return slots
}

// fullLine forgives widths such as three of 33.4%.
const fullLine = 1.02

// galleries sets parts in as many lines as they need.
func (f *Figures) galleries(blocks []doc.Block, columns int) {
	c := f.c
	c.EndUnit()
	var lines [][]slot
	used := unit.Pt(math.Inf(1))
	for _, s := range f.slots(blocks, columns) {
		if used+s.share > fullLine {
			lines = append(lines, nil)
			used = 0
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], s)
		used += s.share
	}
	outer := c.Scope
	// Up to a few lines share a page. More than that may be divided.
	const mostLinesTogether = 3
	together := len(lines) <= mostLinesTogether
	c.MaxHeight /= unit.Pt(min(len(lines), mostLinesTogether))
	for i, line := range lines {
		if i > 0 {
			c.AddSkip(c.Theme.Figures.CaptionSep.Scaled(2))
			if together {
				c.Keep()
			}
		}
		c.AddTagged(f.gallery(line), c.Parent)
	}
	c.Scope = outer
}

func (f *Figures) gallery(line []slot) *flow.Gallery {
	c := f.c
	g := &flow.Gallery{Sep: max(c.Length(c.Theme.Figures.PartSep), 0), RTL: c.RTL}
	var total unit.Pt
	allSized := true
	for _, s := range line {
		total += s.share
		allSized = allSized && s.sized
	}
	// Pictures that keep their size leave their captions half of what is spare.
	stretch := 1 / max(total, 1)
	if allSized && total < 1 {
		stretch = (1 + total) / 2 / total
	}
	room, outerLine := c.Room(), f.line
	for _, s := range line {
		part := &flow.Part{Share: s.share * stretch}
		f.line = 0
		if s.sized {
			f.line = room
		}
		f.endedInCaption = false
		c.Within(&part.Galley, room*part.Share, func() { c.Block(s.block) })
		part.Captioned = f.endedInCaption
		g.Parts = append(g.Parts, part)
	}
	f.line = outerLine
	return g
}
