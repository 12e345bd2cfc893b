package gitgraph

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
)

// dot is the radius of a commit, in ems.
const dot = 0.48

// drawer is one run of Draw. It calls the axis of time "along".
type drawer struct {
	*canvas.Canvas
	*history
	vertical     bool
	names        []canvas.Block // by lane
	labels, tags []canvas.Block // by commit
	along        []float64      // by commit
	lanes        []float64
	end          float64
}

// CanTurn implements kind.Turner.
func (h *history) CanTurn(turn kind.Turn) bool { return turn == kind.TurnAll && !h.vertical }

func (h *history) Draw(c *canvas.Canvas, fit kind.Fit) {
	d := drawer{Canvas: c, history: h, vertical: h.vertical || fit.Turn == kind.TurnAll}
	limit := 0.5 * fit.Wrap
	if d.vertical {
		limit = 1.6 * fit.Wrap
	}
	set := func(text string, shown bool, f canvas.Font, limit float64) canvas.Block {
		if !shown {
			text = ""
		}
		return c.Set(label.Literal(text), f, limit)
	}
	for _, b := range h.branches {
		d.names = append(d.names, set(b.name, h.showNames, canvas.Font{Bold: true}, 0.7*fit.Wrap))
	}
	for _, commit := range h.commits {
		d.labels = append(d.labels, set(commit.label(), h.showLabels, canvas.Font{}, limit))
		d.tags = append(d.tags, set(strings.Join(commit.tags, ", "), true, canvas.Font{}, limit))
	}
	if d.vertical {
		d.placeRows(fit)
	} else {
		d.placeColumns(fit)
	}
	for lane := range h.branches {
		d.paintLane(lane)
	}
	for _, commit := range h.commits {
		d.paintLinks(commit)
		d.paintCommit(commit)
		d.paintTexts(commit)
	}
}

// placeColumns leaves room for labels below the commits, and for tags above.
func (d *drawer) placeColumns(fit kind.Fit) {
	above, below := make([]float64, len(d.branches)), make([]float64, len(d.branches))
	for i, c := range d.commits {
		width := max(d.labels[i].W+0.5*d.Em, d.tags[i].W+d.Em, fit.Pick(2.6, 1.9)*d.Em)
		d.along, d.end = append(d.along, d.end+width/2), d.end+width
		above[c.branch.lane] = max(above[c.branch.lane], d.tags[i].H*1.2)
		below[c.branch.lane] = max(below[c.branch.lane], d.labels[i].H)
	}
	y := 0.0
	for lane, name := range d.names {
		y += max(above[lane]+1.2*d.Em, name.H/2+0.5*d.Em)
		d.lanes = append(d.lanes, y)
		y += max(below[lane]+1.2*d.Em, name.H/2+0.5*d.Em)
	}
}

// placeRows lists the labels beside the lanes, as git log does.
func (d *drawer) placeRows(fit kind.Fit) {
	for i := range d.commits {
		height := max(d.labels[i].H, d.tags[i].H, d.Em) + fit.Pick(0.9, 0.6)*d.Em
		d.along, d.end = append(d.along, d.end+height/2), d.end+height
	}
	x := 0.0
	for _, name := range d.names {
		width := max(name.W+1.4*d.Em, 2*d.Em)
		d.lanes, x = append(d.lanes, x+width/2), x+width
	}
}

func (d *drawer) point(along, across float64) geom.Point {
	switch {
	case d.upward:
		return geom.Pt(across, -along)
	case d.vertical:
		return geom.Pt(across, along)
	}
	return geom.Pt(along, across)
}

func (d *drawer) place(c *commit) geom.Point {
	return d.point(d.along[c.index], d.lanes[c.branch.lane])
}

func (d *drawer) paintLane(lane int) {
	if !d.showNames {
		return
	}
	name, hue := d.names[lane], d.Hue(lane)
	size := geom.Size{W: name.W + d.Em, H: name.H + 0.4*d.Em}
	reach := size.W
	if d.vertical {
		reach = size.H
	}
	centre := d.point(-0.5*d.Em-reach/2, d.lanes[lane])
	guide := css.Look{Stroke: css.Solid(d.Group.Border), Dashes: canvas.Dashed()}
	d.Paint(canvas.Guides, geom.Lines(centre, d.point(d.end, d.lanes[lane])), guide)
	d.Fill(canvas.Boxes, geom.Box(geom.Around(centre, size), 0.3*d.Em), hue)
	d.WriteCentred(name, centre, canvas.On(hue))
}

func (d *drawer) paintLinks(c *commit) {
	for _, from := range [2]*commit{c.parent, c.source} {
		if from == nil {
			continue
		}
		start, end := d.along[from.index], d.along[c.index]
		fromLane, toLane := d.lanes[from.branch.lane], d.lanes[c.branch.lane]
		// Lines change lanes between commits, where there are no labels. A new branch leaves at once, and a
		// merge comes in late unless its own lane has gone on.
		look := css.Look{Stroke: css.Solid(d.Hue(c.branch.lane)), Weight: 2.6}
		leave, arrive := d.boundary(from.index), d.boundary(c.index-1)
		points := []geom.Point{
			d.point(start, fromLane), d.point(leave, fromLane), d.point(leave, toLane), d.point(end, toLane),
		}
		if from == c.source {
			look.Stroke = css.Solid(d.Hue(from.branch.lane))
			points[1], points[2] = d.point(arrive, fromLane), d.point(arrive, toLane)
			between := d.commits[from.index+1 : c.index]
			goesOn := slices.ContainsFunc(between, func(o *commit) bool { return o.branch == from.branch })
			if beside := fromLane + min(max(toLane-fromLane, -0.8*d.Em), 0.8*d.Em); goesOn {
				detour := []geom.Point{d.point(leave, fromLane), d.point(leave, beside), d.point(arrive, beside)}
				points = slices.Replace(points, 1, 2, detour...)
			}
		}
		if from == c.source && c.picked {
			look.Weight, look.Dashes = 1.5, canvas.Dashed()
		}
		if fromLane == toLane {
			points = []geom.Point{points[0], points[len(points)-1]}
		}
		d.Paint(canvas.Lines, geom.Rounded(points, 0.8*d.Em), look)
	}
}

// boundary returns where the room of a commit ends, and that of the next begins.
func (d *drawer) boundary(index int) (along float64) {
	for _, middle := range d.along[:index+1] {
		along += 2 * (middle - along)
	}
	return along
}

func (d *drawer) paintCommit(c *commit) {
	at, hue, radius := d.place(c), d.Hue(c.branch.lane), dot*d.Em
	square := func(half float64) geom.Rect { return geom.Around(at, geom.Size{W: 2 * half, H: 2 * half}) }
	d.Keep(square(radius))
	d.Fill(canvas.Boxes, geom.Circle(at, radius), hue)
	switch {
	case c.mark == "HIGHLIGHT":
		look := css.Look{Fill: css.Solid(css.White()), Stroke: css.Solid(hue), Weight: 2}
		d.Paint(canvas.Boxes, geom.Box(square(radius), 0), look)
		d.Fill(canvas.Boxes, geom.Box(square(radius/2), 0), hue)
	case c.mark == "REVERSE":
		d.Stroke(canvas.Boxes, geom.Cross(square(radius/2)), css.White(), 1.6)
	case c.source != nil:
		d.Fill(canvas.Boxes, geom.Circle(at, radius*0.55), css.White())
	}
}

func (d *drawer) paintTexts(c *commit) {
	at, text, tag := d.place(c), d.labels[c.index], d.tags[c.index]
	badge := geom.Size{W: tag.W + 0.6*d.Em, H: tag.H + 0.1*d.Em}
	textCentre := at.Plus(geom.Pt(0, (dot+0.35)*d.Em+text.H/2))
	tagCentre := at.Minus(geom.Pt(0, (dot+0.35)*d.Em+badge.H/2))
	align := canvas.Centre
	if d.vertical {
		left := d.lanes[len(d.lanes)-1] + 1.4*d.Em
		align, textCentre, tagCentre = canvas.Left, geom.Pt(left+text.W/2, at.Y), geom.Pt(left+badge.W/2, at.Y)
		if text.Lines() > 0 {
			tagCentre.X += text.W + 0.5*d.Em
		}
		if text.Lines()+tag.Lines() > 0 {
			d.Stroke(canvas.Ground, geom.Lines(at, geom.Pt(left-0.3*d.Em, at.Y)), d.Group.Border, 0.5)
		}
	}
	d.Write(text, geom.Around(textCentre, text.Size).Corner(), align, canvas.OnPaper())
	if tag.Lines() > 0 {
		d.Paint(canvas.Boxes, geom.Box(geom.Around(tagCentre, badge), 0.2*d.Em), d.Note.Look())
		d.WriteCentred(tag, tagCentre, canvas.On(d.Note.Fill))
	}
}
