package contents

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/captions"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// Captions sets a list of figures, tables or listings. all is asked when the walk is over.
func Captions(c *compose.Composer, all func() []*captions.Caption) {
	c.EndUnit()
	addLate(c, func(toc *tree, _ *paginate.Numbers) { writeCaptions(c, toc, all()) })
}

func writeCaptions(c *compose.Composer, toc *tree, all []*captions.Caption) {
	var widest unit.Pt
	for _, caption := range all {
		widest = max(widest, numberWidth(caption.Name.Number, c.Style))
	}
	last := ""
	for _, caption := range all {
		// Where the numbers start anew in each chapter, a little space parts the chapters.
		chapter := caption.Name.Number[:strings.LastIndex(caption.Name.Number, ".")+1]
		if chapter != last {
			c.AddSkip(c.Theme.Contents.TopSkip)
		}
		last = chapter
		c.Refs.Source = caption.Source
		writeLine(c, toc, &line{
			number:      caption.Name.Number,
			numberWidth: widest,
			text:        caption.Listed,
			pos:         caption.Pos,
			dest:        &caption.Dest,
			style:       c.Style,
			leaders:     true,
		})
	}
}
