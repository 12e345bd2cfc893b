package inline

import "github.com/mdtype/mdtype/internal/model/unit"

// Inset shortens the first lines of a paragraph at one side, whatever its shape is otherwise.
type Inset struct {
	Width unit.Pt
	Lines int
}

func (i Inset) at(line int) unit.Pt {
	if line < i.Lines {
		return i.Width
	}
	return 0
}

// applyInsets cuts the insets out of the shape.
func (s *setter) applyInsets() {
	start, end := s.p.LeftInset, s.p.RightInset
	if s.p.RTL {
		start, end = end, start
	}
	lines := max(start.Lines, end.Lines)
	for len(s.shape) <= lines {
		s.shape = append(s.shape, s.shape[len(s.shape)-1])
	}
	for i := range lines {
		line := &s.shape[i]
		limit := min(line.indent+line.width+start.at(i), s.width-end.at(i))
		line.indent += start.at(i)
		line.width = limit - line.indent
	}
}

// Fits reports whether lines of a width would leave whole every word and picture of a paragraph that
// otherwise has a full width.
func (p *Paragraph) Fits(width, full unit.Pt) bool {
	for i := range p.Spans {
		span := &p.Spans[i]
		if picture, ok := span.Object.(*Picture); ok && picture.box(span, full, p.MaxHeight).Width > width {
			return false
		}
	}
	return p.Measure(full).Min <= width
}
