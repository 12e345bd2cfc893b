package title

import (
	"math"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// plateShare of a pale logo's height is the margin of the plate that it stands on.
const plateShare = 0.22

// logo fits the logo, if there is one, to a height. It returns the room that it takes, and what sets it.
func logo(c *compose.Composer, height unit.Length) (taken unit.Pt, set func()) {
	source, design := c.Document.Logo, &c.Theme.TitleBlock
	if source == nil {
		return 0, func() {}
	}
	picture := source.Picture
	if source.Pale {
		picture = onPlate(picture, c.Theme.Accent())
	}
	tallest := min(height.Resolve(c.Style.Size, c.PageHeight()), c.MaxHeight)
	widest := min(c.Length(design.LogoWidth), c.Room())
	scale := min(tallest/picture.Height, widest/picture.Width, mostScale(source.Picture))
	if scale <= 0 {
		return 0, func() {}
	}
	sep := c.Skip(design.LogoSep)
	return picture.Height*scale + sep.Width, func() {
		var figure *tag.Element
		if alt := c.Settings.LogoAlt; alt != "" {
			figure = c.Tags.Root.Add(tag.Standard("Figure"))
			tags.Extra(figure).Alt = alt
		}
		barePicture(c, picture, picture.Width*scale, figure, design.ParaInstance)
		c.Keep()
		c.AddSpace(sep)
	}
}

// fewestPixels to a point, which is about 60 to the inch, keeps a site's small icon from being
// blown up into a blur.
const fewestPixels = 0.85

// mostScale returns how far a picture can be enlarged.
func mostScale(picture *draw.Picture) unit.Pt {
	for items := picture.Items; len(items) == 1; {
		switch shape := items[0].Shape.(type) {
		case *draw.Raster:
			return unit.Pt(max(shape.Width, shape.Height)) / fewestPixels / max(picture.Width, picture.Height)
		case *draw.Group:
			items = shape.Items
			continue
		}
		break
	}
	return unit.Pt(math.Inf(1))
}

// onPlate puts a picture on a rounded plate of a colour, as a site's header bar does.
func onPlate(picture *draw.Picture, color draw.Color) *draw.Picture {
	margin := plateShare * picture.Height
	// A round stroke as wide as both margins gives the plate its corners.
	paint := draw.Paint{Color: color}
	plate := &draw.Path{
		Fill:   &paint,
		Stroke: &draw.Stroke{Paint: paint, Width: 2 * margin, Join: draw.RoundJoin},
		Segments: []draw.Segment{
			{Verb: draw.MoveTo},
			{Verb: draw.LineTo, Points: [3]draw.Point{{X: picture.Width}}},
			{Verb: draw.LineTo, Points: [3]draw.Point{{X: picture.Width, Y: picture.Height}}},
			{Verb: draw.LineTo, Points: [3]draw.Point{{Y: picture.Height}}},
			{Verb: draw.Close},
		},
	}
	return &draw.Picture{
		Width:  picture.Width + 2*margin,
		Height: picture.Height + 2*margin,
		Items: []draw.Item{
			{X: margin, Y: margin, Shape: plate},
			{X: margin, Y: margin, Shape: &draw.Group{Items: picture.Items, Transform: draw.Scale(1, 1)}},
		},
	}
}

// barePicture sets a picture on a line that is no taller than it. With no element it is an artifact.
func barePicture(c *compose.Composer, picture *draw.Picture, width unit.Pt, element *tag.Element, instance string) {
	// The smallest strut adds nothing under the picture.
	tiny := c.Style.Look
	tiny.Leading = 0.54
	tiny.Size = 0.001
	c.RawParagraph(c.Styles.Get(tiny), element, instance, func(p compose.Pen) {
		size := doc.Size{Width: unit.Length{Pt: width}}
		p.Content(&inline.Picture{Picture: picture, Size: size}, diag.Pos{})
	})
}
