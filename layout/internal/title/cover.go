package title

import (
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// Cover puts the cover picture in the middle of a page without margins, as large as it fits.
func Cover(c *compose.Composer, format pages.Format) {
	format.Margin = settings.Margins{}
	c.NewPages(format)
	picture, paper := c.Document.Cover, format.Paper
	width := min(paper.Width, picture.Width*paper.Height/picture.Height)
	height := picture.Height * width / picture.Width
	c.MaxHeight = paper.Height
	c.Add(&flow.Band{Above: (paper.Height - height) / 2})
	c.Keep()

	figure := c.Tags.Root.Add(tag.Standard("Figure"))
	tags.Extra(figure).Alt = c.Word("cover") + ": " + Of(&c.Input)
	barePicture(c, picture, width, figure, "center")
}
