package build

import "github.com/mdtype/mdtype/internal/model/doc"

// captioned finds the images that a figure's caption describes.
type captioned struct {
	images map[*doc.Image]bool
	notes  map[*doc.Note]bool // those already visited
}

func captionedImages(blocks []doc.Block) map[*doc.Image]bool {
	c := captioned{map[*doc.Image]bool{}, map[*doc.Note]bool{}}
	c.blocks(blocks, false)
	return c.images
}

func (c captioned) blocks(blocks []doc.Block, described bool) {
	for _, block := range blocks {
		figure, isFigure := block.(*doc.Figure)
		isCaptioned := described || isFigure && len(figure.Caption) > 0
		doc.Within(block,
			func(body []doc.Block) { c.blocks(body, isCaptioned) },
			func(inlines []doc.Inline) { c.inlines(inlines, described) })
	}
}

func (c captioned) inlines(inlines []doc.Inline, described bool) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Image:
			c.images[in] = described
		case *doc.Span:
			c.inlines(in.Inlines, described)
		case *doc.Link:
			c.inlines(in.Inlines, described)
		case *doc.NoteMark:
			if !c.notes[in.Note] {
				c.notes[in.Note] = true
				c.blocks(in.Note.Body, false)
			}
		}
	}
}
