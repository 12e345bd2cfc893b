package figures

import (
	"cmp"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// captionEms is the narrowest box for a picture with words under it.
const captionEms = 9

// side is a box that text flows around, with how its picture is sized.
type side struct {
	box      *flow.Beside
	pictures compose.Pictures
}

// sideOf returns the box for a figure of one picture that asks for a side. Else the box is nil.
func (f *Figures) sideOf(source *doc.Figure, captioned bool) side {
	c := f.c
	var images []*doc.Image
	doc.Walk(source.Body, func(node doc.Visited) {
		if img, ok := node.(*doc.Image); ok {
			images = append(images, img)
		}
	})
	if len(images) != 1 || c.Pictures != compose.AtSides || f.line > 0 {
		return side{}
	}
	img := images[0]
	asked, drawing := cmp.Or(source.Side, img.Side), c.Document.Pictures[img]
	if asked == doc.NoSide || drawing == nil {
		return side{}
	}
	s := side{box: c.NewBeside(asked, source.Width, &inline.Picture{Picture: drawing, Size: img.Size})}
	s.pictures = compose.InSideBox
	if !source.Width.IsZero() {
		return s
	}
	if img.Size.Width.Share > 0 || img.Size.MaxWidth.Share > 0 {
		s.pictures = compose.FillingBox
	}
	if own, least := s.box.Width, captionEms*c.Style.Size; captioned || loneImage(source.Body) == nil && hasWords(source.Body) {
		s.box.Width = func(line unit.Pt) unit.Pt { return max(own(line), min(least, line)) }
	}
	return s
}

func hasWords(body []doc.Block) (found bool) {
	doc.Walk(body, func(node doc.Visited) {
		text, ok := node.(*doc.Text)
		found = found || ok && doc.PlainText([]doc.Inline{text}) != ""
	})
	return found
}
