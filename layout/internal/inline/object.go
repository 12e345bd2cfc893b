package inline

import (
	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// objectReplacement stands for a picture or a formula where characters are compared.
const objectReplacement = '\ufffc'

func (s *setter) object(object Object, room unit.Pt) {
	switch o := object.(type) {
	case Kern:
		if s.space != nil {
			s.flushSpace(0)
		}
		s.kern(unit.Pt(o))
	case Skip:
		if len(s.items) == 0 {
			s.kern(0)
		}
		s.glue(unit.Glue(o), nil)
	case Fill:
		s.fill()
	case Penalty:
		s.penalty(int(o))
	case Break:
		s.forcedBreak()
	case Mark:
		s.marks = append(s.marks, o)
	case *Label:
		s.label(o, room)
	case *Ruby:
		s.ruby(o, room)
	case *Picture:
		s.box(o.box(s.span, room, s.p.MaxHeight))
	case *Formula:
		s.formula(o, room)
	}
}

func (s *setter) box(b *draw.Box) {
	// Pictures with nothing between them, such as a row of badges, may still part.
	if s.space == nil && s.last == objectReplacement {
		s.penalty(0)
	}
	s.flushSpace(objectReplacement)
	s.add(linebreak.Item{Width: b.Width}, piece{box: b})
	s.last = objectReplacement
}

// iconEms is the height up to which a picture is centred on the text beside it.
const iconEms = 2

func (p *Picture) box(span *Span, room, maxHeight unit.Pt) *draw.Box {
	em := span.Style.Size
	scale := p.scale(em, room, maxHeight)
	b := &draw.Box{Width: p.Width * scale, Height: p.Height * scale}
	if b.Height <= iconEms*em {
		b.Depth = max(0, b.Height/2-(baselineDrop+0.05)*em)
		b.Height -= b.Depth
	}
	group := &draw.Group{Items: p.Items, Transform: draw.Scale(float64(scale), float64(scale))}
	b.Items = []draw.Item{{Y: -b.Height, Shape: group, Slot: span.Slot}}
	if p.Decorative {
		b.Items[0].Slot = draw.Artifact
	}
	return b
}

func (s *setter) formula(f *Formula, room unit.Pt) {
	options := f.Options
	options.MaxWidth = room
	options.OnMissing = func(r rune) { s.missing(string(r)) }
	parts := f.Inline(options)
	for i, part := range parts {
		s.box(Fit(part.Box, s.span.Slot, s.p.MaxHeight))
		if i < len(parts)-1 {
			s.penalty(part.Penalty)
			if s.p.FixedSpaces {
				part.After = unit.Glue{Width: part.After.Width}
			}
			s.glue(part.After, nil)
		}
	}
}

// Fit takes over a box's items and puts them in one slot, scaled down if it is taller than maxHeight.
func Fit(b draw.Box, slot draw.Slot, maxHeight unit.Pt) *draw.Box {
	if k := maxHeight / (b.Height + b.Depth); k < 1 && k > 0 {
		group := &draw.Group{Items: b.Items, Transform: draw.Scale(float64(k), float64(k))}
		b = draw.Box{Width: b.Width * k, Height: b.Height * k, Depth: b.Depth * k, Items: []draw.Item{{Shape: group}}}
	}
	for i := range b.Items {
		b.Items[i].Slot = slot
	}
	return &b
}

// label sets a label as a paragraph of its own, and adds that as one box.
func (s *setter) label(l *Label, room unit.Pt) {
	st := s.span.Style
	inner := Paragraph{Spans: l.Spans, Params: Params{
		Style: st, RightSkip: unit.Glue{Fil: 1}, EndSkip: unit.Glue{Fil: 1},
		MaxHeight: s.p.MaxHeight, FixedSpaces: true, Hyphenate: true, RTL: s.p.RTL,
	}}
	width := min(inner.Measure(room).Max, room)
	if l.Align == blockenv.LabelParLeft {
		width = max(l.Width, st.Size)
	}
	set := inner.Set(width)
	for _, m := range set.Missing {
		s.missing(m.Text)
	}
	b := &draw.Box{Width: max(width, l.Width)}
	x := b.Width - width
	if l.Align == blockenv.LabelCenter {
		x /= 2
	} else if (l.Align == blockenv.LabelRight) == s.p.RTL {
		x = 0
	}
	var y unit.Pt
	for i, line := range set.Lines {
		if i > 0 {
			y += set.Lines[i-1].Depth + line.Height
		}
		s.marks = append(s.marks, line.Marks...)
		b.Items = appendMoved(b.Items, line.Items, x, y)
	}
	if l.Strut {
		b.Height, b.Depth = st.Strut()
	}
	s.add(linebreak.Item{Width: b.Width}, piece{box: b})
	if y > 0 {
		s.hang = max(s.hang, y+set.Lines[len(set.Lines)-1].Depth)
	}
}

func appendMoved(dst, items []draw.Item, x, y unit.Pt) []draw.Item {
	for _, item := range items {
		item.X += x
		item.Y += y
		dst = append(dst, item)
	}
	return dst
}
