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

// fittedLogo is the logo at its size. Its picture is nil if there is none.
type fittedLogo struct {
	picture *draw.Picture
	height  unit.Pt
	sep     unit.Glue
}

// taken returns the room that it needs.
func (l fittedLogo) taken() unit.Pt { return l.height + l.sep.Width }

// logo fits the logo to a height, or to the width that the settings give.
func (b *block) logo(height unit.Length) fittedLogo {
	c, source := b.c, b.c.Document.Logo
	if source == nil {
		return fittedLogo{}
	}
	tallest := min(height.Resolve(c.Style.Size, c.PageHeight()), c.MaxHeight)
	widest := min(c.Length(b.design.LogoWidth), c.Room())
	// A plate's margin is part of the height, so a pale logo may be given that much more.
	most := mostScale(source.Picture)
	if source.Pale {
		most *= 1 + 2*plateShare
	}
	scale := min(tallest/source.Height, widest/source.Width, most)
	if asked := c.Length(c.Settings.LogoWidth); asked > 0 {
		scale = min(min(asked, c.Room())/source.Width, c.MaxHeight/2/source.Height)
	}
	if scale <= 0 {
		return fittedLogo{}
	}
	return fittedLogo{picture: source.Picture, height: source.Height * scale, sep: c.Skip(b.design.LogoSep)}
}

// setLogo sets the logo, whose top will lie at about a distance from that of the paper.
func (b *block) setLogo(l fittedLogo, top unit.Pt) {
	if l.picture == nil {
		return
	}
	c, instance := b.c, b.design.ParaInstance
	if b.ownPage {
		instance = b.design.PageLogoPara
	}
	picture := l.picture
	if ground, known := b.ground(instance, top+l.height/2); known {
		picture = visibleOn(ground, c.Document.Logo, c.Theme.Accent())
	}
	var figure *tag.Element
	if alt := c.Settings.LogoAlt; alt != "" {
		figure = c.Tags.Root.Add(tag.Standard("Figure"))
		tags.Extra(figure).Alt = alt
	}
	barePicture(c, picture, picture.Width*l.height/picture.Height, figure, instance)
	c.Keep()
	c.AddSpace(l.sep)
}

// LogoOnPaper returns a logo as it shows on white.
func LogoOnPaper(c *compose.Composer, logo *doc.Logo) *draw.Picture {
	return visibleOn(draw.White(), logo, c.Theme.Accent())
}

// visibleOn gives a logo a plate if it was drawn for another ground.
func visibleOn(ground draw.Color, logo *doc.Logo, accent draw.Color) *draw.Picture {
	switch dark := ground.ContrastOnWhite() >= largeContrast; {
	case logo.Pale && !dark:
		return onPlate(logo.Picture, accent)
	case !logo.Pale && dark:
		return onPlate(logo.Picture, draw.White())
	}
	return logo.Picture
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
