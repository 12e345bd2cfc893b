package furniture

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

const (
	// A text that is fitted to its box wraps at this many ems, and grows to this size at most.
	fittedLineEms = 17
	largestFitted = 190
)

// painted is the drawing that a layer had on the last page, and what that depended on.
type painted struct {
	paper  settings.Size
	values values
	items  []draw.Item
}

// paint puts the layers that are for a kind of page on a sheet, and those that hooks have asked for.
func (f *Furniture) paint(sheet *pages.Sheet, kind layer.Kind, v *values) {
	for _, l := range f.c.Layers.Layers {
		asked := func(pin flow.Pin) bool { return pin.Layer == l.Name }
		if !l.Pages.Has(kind) && !slices.ContainsFunc(sheet.Extra().Pins, asked) {
			continue
		}
		now := painted{paper: sheet.Paper, values: f.text(l.Text).needs(v)}
		if last := f.painted[l]; last != nil && last.paper == now.paper && last.values == now.values {
			now.items = last.items
		} else {
			now.items = f.drawLayer(l, sheet.Paper, v)
			f.painted[l] = &now
		}
		placement := paged.Placement{Items: now.items, Use: paged.Decoration}
		if l.Name == layer.Watermark {
			placement.Use = paged.Watermark
		}
		sheet.AddLayer(l.Depth, placement)
	}
}

func (f *Furniture) drawLayer(l *layer.Layer, size settings.Size, v *values) []draw.Item {
	paper := layer.Paper{Width: size.Width, Height: size.Height, Em: f.c.Style.Size}
	group := &draw.Group{Transform: draw.Scale(1, 1), Transparency: 1 - float64(l.Opacity)}
	// A landscape page is a sheet of the same stationery, turned.
	if size != f.c.Settings.Paper && l.Fit == layer.Cover && l.Text == "" {
		paper.Width, paper.Height = size.Height, size.Width
		group.Transform = draw.Matrix{B: 1, C: -1, E: float64(size.Width)}
	}
	box := l.Box(paper)
	if box.Width <= 0 || box.Height <= 0 {
		return nil
	}
	if l.Fill.Set {
		group.Items = append(group.Items, panel(l, box))
	}
	if picture := f.layerPicture(l); picture != nil {
		item := fitted(shared(picture), l, box, unit.Pt(math.Inf(1)))
		if whole := (layer.Box{Width: paper.Width, Height: paper.Height}); l.Fit == layer.Cover && box != whole {
			item = clipped(item, box)
		}
		group.Items = append(group.Items, item)
	}
	if l.Text != "" {
		group.Items = append(group.Items, f.layerText(l, box, v))
	}
	group.Items = silenced(group.Items)
	if len(group.Items) == 0 || group.Transparency == 0 && group.Transform == draw.Scale(1, 1) {
		return group.Items
	}
	return []draw.Item{{Shape: group, Slot: draw.Artifact}}
}

// panel returns a layer's fill. The angle turns it only if there is nothing on it to turn.
func panel(l *layer.Layer, box layer.Box) draw.Item {
	rect := &draw.Rect{Width: box.Width, Height: box.Height, Color: l.Fill.Color}
	if l.Angle == (layer.Angle{}) || l.Picture != "" || l.Text != "" {
		return draw.Item{X: box.X, Y: box.Y, Shape: rect}
	}
	centred := layer.Layer{Fit: layer.Natural, Angle: l.Angle, Align: layer.Align{X: 0.5, Y: 0.5}}
	return fitted(&draw.Picture{Width: box.Width, Height: box.Height, Items: []draw.Item{{Shape: rect}}}, &centred, box, 1)
}

func (f *Furniture) layerPicture(l *layer.Layer) *draw.Picture {
	loaded := &f.c.Document.Furniture
	if l.Picture == layer.Logo && loaded.Logo != nil {
		return loaded.Logo.Picture
	}
	return loaded.Layers[l.Name]
}

// shared returns a picture that is stored once, however many pages show it.
func shared(p *draw.Picture) *draw.Picture {
	group := &draw.Group{Items: p.Items, Transform: draw.Scale(1, 1), Shared: true}
	return &draw.Picture{Width: p.Width, Height: p.Height, Items: []draw.Item{{Shape: group}}}
}

// layerText sets a layer's text in its box.
func (f *Furniture) layerText(l *layer.Layer, box layer.Box, v *values) draw.Item {
	c := f.c
	st := c.Styles.Inked(c.Font(&l.Font), l.Color)
	fit := *l
	width := fittedLineEms * st.Size
	if l.Fit == layer.Auto || l.Fit == layer.Natural {
		fit.Fit = layer.Natural
		sin, cos := math.Sincos(l.Angle.Radians(box))
		width = min(box.Width/unit.Pt(math.Abs(cos)), box.Height/unit.Pt(math.Abs(sin)))
	} else {
		fit.Fit = layer.Contain // words are never cut off or distorted
	}
	p := f.write(f.text(l.Text), v, st, aligned[int(2*l.Align.X)], l.TextPos)
	width = max(min(width, p.Measure(width).Max+slack), 1)
	placed, height := flow.Stack(f.setter.Alone(p, width), 0, 0)
	var row flow.Row
	row.Add(placed, 0, width)
	words := &draw.Picture{Width: width, Height: height}
	for _, part := range row.Parts {
		words.Items = append(words.Items, draw.Item{X: part.X, Y: part.Y, Shape: &draw.Group{
			Items: part.Items, Transform: draw.Scale(1, 1),
		}})
	}
	return fitted(words, &fit, box, largestFitted/st.Size)
}

// fitted scales a picture by no more than most, turns it, and aligns it in a box.
func fitted(p *draw.Picture, l *layer.Layer, box layer.Box, most unit.Pt) draw.Item {
	sin, cos := math.Sincos(l.Angle.Radians(box))
	across, along := unit.Pt(math.Abs(sin)), unit.Pt(math.Abs(cos))
	width, height := p.Width*along+p.Height*across, p.Width*across+p.Height*along
	x, y := box.Width/width, box.Height/height
	switch l.Fit {
	case layer.Natural:
		x, y = 1, 1
	case layer.Cover:
		x, y = max(x, y), max(x, y)
	case layer.Auto, layer.Contain:
		x, y = min(x, y, most), min(x, y, most)
	case layer.Stretch:
	}
	turn := draw.Matrix{A: cos * float64(x), B: -sin * float64(y), C: sin * float64(x), D: cos * float64(y)}
	centred := draw.Item{X: -p.Width / 2, Y: -p.Height / 2, Shape: &draw.Group{Items: p.Items, Transform: draw.Scale(1, 1)}}
	return draw.Item{
		X:     box.X + (box.Width-width*x)*unit.Pt(l.Align.X) + width*x/2,
		Y:     box.Y + (box.Height-height*y)*unit.Pt(l.Align.Y) + height*y/2,
		Shape: &draw.Group{Items: []draw.Item{centred}, Transform: turn},
	}
}

func clipped(item draw.Item, box layer.Box) draw.Item {
	to := func(verb draw.Verb, x, y unit.Pt) draw.Segment {
		return draw.Segment{Verb: verb, Points: [3]draw.Point{{X: box.X + x, Y: box.Y + y}}}
	}
	clip := &draw.Clip{Segments: []draw.Segment{
		to(draw.MoveTo, 0, 0), to(draw.LineTo, box.Width, 0), to(draw.LineTo, box.Width, box.Height),
		to(draw.LineTo, 0, box.Height), {Verb: draw.Close},
	}}
	return draw.Item{Shape: &draw.Group{Items: []draw.Item{item}, Transform: draw.Scale(1, 1), Clip: clip}}
}

// silenced returns a drawing whose text is outlines, so that a watermark does not turn up in the
// middle of a sentence that is copied or searched.
func silenced(items []draw.Item) []draw.Item {
	items = slices.Clone(items)
	for i, item := range items {
		switch shape := item.Shape.(type) {
		case *draw.Text:
			text := *shape
			text.Silent = true
			items[i].Shape = &text
		case *draw.Group:
			group := *shape
			group.Items = silenced(shape.Items)
			items[i].Shape = &group
		}
	}
	return items
}
