package colr

import (
	"cmp"
	"math"
	"slices"
)

// Gradient runs from From to To, or between two circles about them, and extends its end colours.
type Gradient struct {
	Radial               bool
	From, To             Point
	FromRadius, ToRadius float64
	Transform            Matrix // from the gradient's units to ems
	Stops                []Stop // at least two, ascending from 0 to 1
}

// Stop is a gradient's colour at an offset.
type Stop struct {
	Offset float64
	Color  Color
}

// What a colour line does beyond its stops.
const (
	pad = iota
	repeat
	reflect
)

// maxPeriods is how often a colour line is repeated to each side.
const maxPeriods = 64

// colorLine has at least one stop, in ascending order.
type colorLine struct {
	stops  []Stop
	extend int
}

func (p *painter) colorLine(d data, variable bool) (colorLine, bool) {
	const first = 3
	size, count := 6, d.u16(1)
	if variable {
		size += 4
	}
	if !p.require(count > 0 && len(d) >= first+size*count) || !p.spend(count) {
		return colorLine{}, false
	}
	line := colorLine{extend: d.u8(0)}
	for i := range count {
		stop := d[first+size*i:]
		line.stops = append(line.stops, Stop{stop.fraction(0), p.entry(stop.u16(2), stop.fraction(4))})
	}
	slices.SortStableFunc(line.stops, func(a, b Stop) int { return cmp.Compare(a.Offset, b.Offset) })
	return line, true
}

// covering spells out the repetitions of a line between two offsets.
func (l colorLine) covering(from, to float64) []Stop {
	start := l.stops[0].Offset
	period := l.stops[len(l.stops)-1].Offset - start
	if l.extend != repeat && l.extend != reflect || period == 0 {
		return slices.Clone(l.stops)
	}
	periodOf := func(offset float64) int {
		return int(max(-maxPeriods, min(math.Floor((offset-start)/period), maxPeriods)))
	}
	var stops []Stop
	for n := periodOf(from); n <= periodOf(to); n++ {
		for i, stop := range l.stops {
			if l.extend == reflect && n%2 != 0 {
				stop = l.stops[len(l.stops)-1-i]
				stop.Offset = start + period - (stop.Offset - start)
			}
			stop.Offset += float64(n) * period
			stops = append(stops, stop)
		}
	}
	return stops
}

func colorAt(stops []Stop, offset float64) Color {
	next := slices.IndexFunc(stops, func(s Stop) bool { return s.Offset > offset })
	switch next {
	case 0:
		return stops[0].Color
	case -1:
		return stops[len(stops)-1].Color
	}
	a, b := stops[next-1].Color, stops[next].Color
	share := (offset - stops[next-1].Offset) / (stops[next].Offset - stops[next-1].Offset)
	mix := func(a, b uint8) uint8 { return uint8(math.Round(between(float64(a), float64(b), share))) }
	return Color{
		R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), OfText: a.OfText && b.OfText,
		Transparency: between(a.Transparency, b.Transparency, share),
	}
}

func between(a, b, share float64) float64 { return a + float64((b-a)*share) }

func distance(a, b Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

func (p *painter) gradient(d data, s scope) []Layer {
	line, ok := p.colorLine(d.follow(d.u24(1)), d.u8(0)&1 != 0)
	inverse, invertible := s.transform.inverse()
	if !ok || !invertible {
		return nil
	}
	corners := s.area.bounds().corners(inverse) // in the gradient's units
	var g *Gradient
	switch d.u8(0) &^ 1 {
	case linearGradient:
		g = linear(d, line, corners)
	case radialGradient:
		g = radial(d, line, corners)
	case sweepGradient:
		p.spend(wedges * len(line.stops))
		return sweep(d, line, corners, s)
	}
	if g == nil || !p.spend(len(g.Stops)) {
		return nil
	}
	g.Transform = s.transform
	g.normalize()
	return s.filled(Fill{Gradient: g})
}

// linear reads a gradient whose lines of equal colour are parallel to that from its first point to
// its third. It returns nil for one that the format says is not painted.
func linear(d data, line colorLine, corners []Point) *Gradient {
	from, to, third := d.point(4), d.point(8), d.point(12)
	normal := Point{third.Y - from.Y, from.X - third.X}
	along := func(p Point) float64 { return float64((p.X-from.X)*normal.X) + float64((p.Y-from.Y)*normal.Y) }
	if along(to) == 0 {
		return nil
	}
	least, most := math.Inf(1), math.Inf(-1)
	for _, corner := range corners {
		offset := along(corner) / along(to)
		least, most = min(least, offset), max(most, offset)
	}
	ahead := Point{from.X + normal.X, from.Y + normal.Y}
	return &Gradient{From: from, To: from.toward(ahead, along(to)/along(ahead)), Stops: line.covering(least, most)}
}

func radial(d data, line colorLine, corners []Point) *Gradient {
	g := &Gradient{
		Radial: true,
		From:   d.point(4), FromRadius: float64(d.u16(8)),
		To: d.point(10), ToRadius: float64(d.u16(14)),
	}
	growth, drift := g.ToRadius-g.FromRadius, distance(g.From, g.To)
	if growth == 0 && drift == 0 {
		return nil
	}
	// By this offset the circles have passed every corner.
	reach := 0.0
	for _, corner := range corners {
		reach = max(reach, (distance(corner, g.From)+g.FromRadius)/max(math.Abs(math.Abs(growth)-drift), 1))
	}
	g.Stops = line.covering(-reach, reach)
	if growth != 0 {
		g.Stops = cutAt(g.Stops, -g.FromRadius/growth, growth)
	}
	return g
}

// cutAt drops the stops beyond the offset where the radius is 0, since no circle is smaller.
func cutAt(stops []Stop, tip, growth float64) []Stop {
	end := Stop{tip, colorAt(stops, tip)}
	count := len(stops)
	stops = slices.DeleteFunc(stops, func(s Stop) bool { return (s.Offset-tip)*growth < 0 })
	switch {
	case len(stops) == count:
		return stops
	case growth > 0:
		return slices.Insert(stops, 0, end)
	}
	return append(stops, end)
}

// normalize moves the gradient's ends to its first and last stops, which then lie at 0 and 1.
func (g *Gradient) normalize() {
	last := g.Stops[len(g.Stops)-1]
	if last.Offset == g.Stops[0].Offset {
		const edge = 0.01
		g.Stops = append(g.Stops, Stop{last.Offset + edge, last.Color})
	}
	start, end := g.Stops[0].Offset, g.Stops[len(g.Stops)-1].Offset
	g.From, g.To = g.From.toward(g.To, start), g.From.toward(g.To, end)
	g.FromRadius, g.ToRadius = between(g.FromRadius, g.ToRadius, start), between(g.FromRadius, g.ToRadius, end)
	for i := range g.Stops {
		g.Stops[i].Offset = (g.Stops[i].Offset - start) / (end - start)
	}
}

// wedges is how many plain colours make a sweep, which neither PDF nor SVG has.
const wedges = 120

func sweep(d data, line colorLine, corners []Point, s scope) []Layer {
	const fullTurn = 2
	centre := d.point(4)
	start, end := d.fraction(8)+1, d.fraction(10)+1
	if start == end {
		end += 1e-6 // an edge between the first colour and the last
	}
	offsetOf := func(angle float64) float64 { return (angle - start) / (end - start) }
	stops := line.covering(min(offsetOf(0), offsetOf(fullTurn)), max(offsetOf(0), offsetOf(fullTurn)))
	radius := 0.0
	for _, corner := range corners {
		radius = max(radius, 2*distance(corner, centre))
	}
	rim := func(angle float64) Point {
		return rotation(angle).then(translation(centre)).then(s.transform).apply(Point{X: radius})
	}
	const width = float64(fullTurn) / wedges
	layers := make([]Layer, wedges)
	for i := range layers {
		from, to := float64(i)*width, float64(i+1)*width
		color := colorAt(stops, offsetOf(from+width/2))
		if color.Transparency == 0 { // it can lie under the next ones, so that no seam shows
			to = min(to+wedges/8*width, fullTurn)
		}
		layers[i] = Layer{Outline: polygon(s.transform.apply(centre), rim(from), rim(to)), Fill: &Fill{Color: color}}
	}
	return []Layer{{Outline: s.area, Layers: layers}}
}
