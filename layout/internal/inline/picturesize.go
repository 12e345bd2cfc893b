package inline

import "github.com/mdtype/mdtype/internal/model/unit"

// WidthIn returns how wide a picture is in a line with a font size and a width.
func (p *Picture) WidthIn(em, room, maxHeight unit.Pt) unit.Pt {
	return p.Width * p.scale(em, room, maxHeight)
}

// scale returns the factor by which a picture is drawn. Given both sides, it fits within them and
// keeps its proportions.
func (p *Picture) scale(em, room, maxHeight unit.Pt) unit.Pt {
	width, height := p.Size.Width.Resolve(em, room), p.Size.Height.Resolve(em, maxHeight)
	scale := unit.Pt(1)
	switch {
	case width > 0 && height > 0:
		scale = min(width/p.Width, height/p.Height)
	case width > 0:
		scale = width / p.Width
	case height > 0:
		scale = height / p.Height
	}
	if p.Size.Zoom > 0 && p.Size.Width.Share == 0 {
		scale *= unit.Pt(p.Size.Zoom)
	}
	if most := p.Size.MaxWidth.Resolve(em, room); most > 0 {
		room = min(room, most)
	}
	if most := p.Size.MaxHeight.Resolve(em, maxHeight); most > 0 {
		maxHeight = min(maxHeight, most)
	}
	return min(scale, room/p.Width, maxHeight/p.Height)
}
