package sequence

import (
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// iconHeight is that of an actor's figure and its like, in ems.
const iconHeight = 2.3

// head is a participant's name, in a shape or under an icon.
type head struct {
	geom.Size
	name   canvas.Block
	figure string
	shape  *shape.Shape // nil for an icon
	least  float64      // the width that the title of its box needs
}

func setHead(c *canvas.Canvas, p *participant, limit, padding float64) head {
	h := head{name: c.Set(p.name, canvas.Font{}, limit), figure: p.figure}
	switch p.figure {
	case "actor", "boundary", "control", "entity":
		h.Size = geom.Size{W: max(h.name.W, 2.8*c.Em), H: h.name.H + (iconHeight+0.3)*c.Em}
		return h
	case "database":
		h.shape = shape.Named("cylinder")
	case "queue":
		h.shape = shape.Named("h-cyl")
	case "collections":
		h.shape = shape.Named("st-rect")
	default:
		h.shape = shape.Named("rect")
	}
	h.Size = h.shape.Size(h.name.Size, padding, c.Em)
	h.W = max(h.W, 4*padding+1.5*c.Em)
	return h
}

// levelHeads gives the plain boxes one height, and returns that of the tallest head.
func levelHeads(heads []head) (tallest float64) {
	plain, height := shape.Named("rect"), 0.0
	for _, h := range heads {
		if tallest = max(tallest, h.H); h.shape == plain {
			height = max(height, h.H)
		}
	}
	for i := range heads {
		if heads[i].shape == plain {
			heads[i].H = height
		}
	}
	return tallest
}

// paint draws a head from the middle of its top.
func (h *head) paint(c *canvas.Canvas, x, top float64, ground canvas.Ink) {
	box := geom.At(geom.Pt(x-h.W/2, top), h.Size)
	c.Keep(box)
	if h.shape != nil {
		h.shape.In(box, c.Em).Paint(c, c.Node.Look())
		c.WriteCentred(h.name, h.shape.LabelCentre(box, c.Em), canvas.On(c.Node.Fill))
		return
	}
	c.WriteCentred(h.name, geom.Pt(x, box.Bottom-h.name.H/2-0.15*c.Em), ground)
	at := func(dx, dy float64) geom.Point { return geom.Pt(x+dx*c.Em, top+dy*c.Em) }
	disc, lines := geom.Circle(at(0, 1.25), 0.9*c.Em), geom.Path{}
	switch h.figure {
	case "actor":
		disc = geom.Circle(at(0, 0.5), 0.42*c.Em)
		lines = geom.Lines(at(0, 0.92), at(0, 1.6), at(-0.55, 2.25)).Move(at(0, 1.6)).Line(at(0.55, 2.25))
		lines = lines.Move(at(-0.65, 1.2)).Line(at(0.65, 1.2))
	case "boundary":
		lines = geom.Lines(at(-0.9, 1.25), at(-1.4, 1.25)).Move(at(-1.4, 0.45)).Line(at(-1.4, 2.05))
	case "control":
		lines = geom.Lines(at(0.3, 0.05), at(-0.1, 0.35), at(0.3, 0.68))
	case "entity":
		lines = geom.Lines(at(-0.9, 2.17), at(0.9, 2.17))
	}
	look := c.Node.Look()
	look.Weight = 1.2
	c.Paint(canvas.Boxes, disc, look)
	c.Stroke(canvas.Boxes, lines, c.Node.Border, look.Weight)
}
