package flow

import "github.com/mdtype/mdtype/internal/model/unit"

// Panel is a galley that is never divided and never taller than Height. If it would be, it is set on
// longer lines and shrunk.
type Panel struct {
	Galley
	Height unit.Pt
	// AtFoot makes it take all of Height, and stand at the foot of that.
	AtFoot bool
}

// shrinkStep is small enough that a title hardly looks smaller than it need be.
const shrinkStep = 0.92

// shrinkTries bounds the work on a text of any length. What is left to shrink then is done at once.
const shrinkTries = 16

func (p *Panel) set(s *Setter, width unit.Pt) []Row {
	scale := unit.Pt(1)
	placed, height := Stack(s.rows(&p.Galley, width), 0, 0)
	for try := 0; try < shrinkTries && height*scale > p.Height; try++ {
		scale *= shrinkStep
		placed, height = Stack(s.rows(&p.Galley, width/scale), 0, 0)
	}
	content := Row{Height: height}
	content.Add(placed, 0, width/scale)
	if height*scale > p.Height {
		scale = max(p.Height, 1) / height
	}
	if scale < 1 {
		content.scale(scale)
	}
	if !p.AtFoot {
		return []Row{content}
	}
	row := Row{Height: p.Height}
	row.Include(&content, 0, p.Height-content.Height)
	return []Row{row}
}
