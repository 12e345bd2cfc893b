package svg

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// The attributes that place single characters.
const (
	absoluteX = iota
	absoluteY
	relativeX
	relativeY
	turn
	placements
)

// minStretch keeps text that a textLength squeezes from vanishing.
const minStretch = 0.05

// character is one character of a <text>, with what its ancestors say about its position.
type character struct {
	r      rune
	has    [placements]bool
	place  [placements]float64
	style  *style
	fitted *fitting
	path   *node // the textPath that it follows
}

// fitting is a textLength, and the runs that must take up that length together.
type fitting struct {
	length       float64
	scalesGlyphs bool
	runs         []*run
}

func (c *converter) text(n *node, s *style) (items []draw.Item) {
	if s.sideways {
		c.warn("<text> in a vertical writing mode is drawn turned on its side")
	}
	for _, r := range c.layOutText(n, s) {
		items = append(items, c.drawRun(r)...)
	}
	return items
}

// chunk is runs that are anchored together. Each starts at an absolute position.
type chunk struct {
	runs   []*run
	starts []*character // of each run
}

func (c *converter) layOutText(n *node, s *style) (runs []*run) {
	characters := c.collect(nil, n, s, nil)
	if last := len(characters) - 1; last >= 0 && characters[last].r == ' ' && !characters[last].style.keepsSpaces {
		characters = characters[:last]
	}
	chunks := c.shapeChunks(characters)
	for _, ch := range chunks {
		for _, start := range ch.starts {
			start.fitted.apply()
		}
	}
	var pen point
	for _, ch := range chunks {
		if path := ch.starts[0].path; path != nil {
			pen = c.followPath(ch, path, pen)
		} else {
			pen = ch.place(pen, s.sideways)
		}
		runs = append(runs, ch.runs...)
	}
	return runs
}

// collect appends the characters inside n, with white space collapsed.
func (c *converter) collect(list []character, n *node, s *style, path *node) []character {
	start := len(list)
	for _, child := range n.children {
		if !c.spend(1 + 2*len(child.text)) {
			return list
		}
		list = slices.Grow(list, len(child.text))
		for _, r := range child.text {
			if strings.ContainsRune(spaces, r) {
				r = ' '
			}
			if r != ' ' || s.keepsSpaces || len(list) > 0 && list[len(list)-1].r != ' ' {
				list = append(list, character{r: r, style: s, path: path})
			}
		}
		if !drawable(child) || !conditionsHold(child) {
			continue
		}
		inner := c.compute(child, s)
		inner.fillOpacity *= inner.opacity
		switch {
		case inner.display == "none":
		case child.name == "textPath":
			list = c.collect(list, child, inner, child)
		case child.name == "tspan" || child.name == "a":
			list = c.collect(list, child, inner, path)
		default:
			c.warn("<%.40s> in a <text> cannot be drawn", child.name)
		}
	}
	c.spend((len(list) - start) / bytesPerWork)
	position(list[start:], n, s)
	return list
}

// position gives an element's lists of positions to its characters. Inner elements have had
// their say already, and it stands.
func position(characters []character, n *node, s *style) {
	for kind, name := range [placements]string{"x", "y", "dx", "dy", "rotate"} {
		whole := s.viewport.w
		if kind == absoluteY || kind == relativeY {
			whole = s.viewport.h
		}
		values := parseLengths(n.attr(name), s.fontSize, whole)
		count := min(len(values), len(characters))
		if kind == turn && count > 0 { // the last angle holds for the rest
			count = len(characters)
		}
		for i := range count {
			if ch := &characters[i]; !ch.has[kind] {
				ch.has[kind], ch.place[kind] = true, values[min(i, len(values)-1)]
			}
		}
	}
	if length := s.horizontal(n.attr("textLength")); length > 0 {
		f := &fitting{length: length, scalesGlyphs: n.attr("lengthAdjust") == "spacingAndGlyphs"}
		for i := range characters {
			if characters[i].fitted == nil {
				characters[i].fitted = f
			}
		}
	}
}

func (ch *character) startsChunk(previous *character) bool {
	return ch.path != previous.path || ch.path == nil && (ch.has[absoluteX] || ch.has[absoluteY])
}

func (ch *character) startsRun(previous *character) bool {
	if unicode.Is(unicode.M, ch.r) {
		return false
	}
	return ch.style != previous.style || ch.startsChunk(previous) || ch.path != nil ||
		ch.place[relativeX] != 0 || ch.place[relativeY] != 0 || ch.place[turn] != 0 || previous.place[turn] != 0
}

func (c *converter) shapeChunks(characters []character) (chunks []chunk) {
	for start, end := 0, 0; start < len(characters) && c.err == nil; start = end {
		first := &characters[start]
		var text strings.Builder
		for end < len(characters) && (end == start || !characters[end].startsRun(&characters[end-1])) {
			text.WriteRune(characters[end].r)
			end++
		}
		if start == 0 || first.startsChunk(&characters[start-1]) {
			chunks = append(chunks, chunk{})
		}
		r, ch := c.shapeRun(text.String(), first.style), &chunks[len(chunks)-1]
		ch.runs, ch.starts = append(ch.runs, r), append(ch.starts, first)
		if first.fitted != nil {
			first.fitted.runs = append(first.fitted.runs, r)
		}
	}
	return chunks
}

// apply fits the runs to the length, once. It accepts nil.
func (f *fitting) apply() {
	if f == nil {
		return
	}
	natural, clusters := 0.0, 0
	for _, r := range f.runs {
		natural += r.width()
		clusters += r.clusters()
	}
	for _, r := range f.runs {
		switch {
		case natural <= 0:
		case f.scalesGlyphs || f.length < natural: // with our fonts, closing up could make letters collide
			r.stretch = clamp(max(f.length/natural, minStretch))
		case clusters > 1:
			r.space((f.length-natural)/float64(clusters), 0)
		}
	}
	f.runs = nil
}

// place sets the runs one after another from the pen, and returns where that leaves it.
func (ch chunk) place(pen point, vertical bool) point {
	first := ch.starts[0]
	if first.has[absoluteX] {
		pen.x = first.place[absoluteX]
	}
	if first.has[absoluteY] {
		pen.y = first.place[absoluteY]
	}
	forward, down := point{1, 0}, point{0, 1}
	if vertical {
		forward, down = point{0, 1}, point{-1, 0}
	}
	share := first.style.anchor.share()
	order := make([]int, len(ch.runs))
	for i := range order {
		order[i] = i
	}
	if first.style.rtl {
		share = 1 - share
		slices.Reverse(order)
	}
	width := -first.place[relativeX]
	for _, i := range order {
		r, start := ch.runs[i], ch.starts[i]
		pen = pen.plus(point{start.place[relativeX], start.place[relativeY]})
		drop := r.style.baselineDrop()
		if vertical {
			drop = centralBaseline * r.style.fontSize
		}
		r.at, r.angle = pen.plus(down.times(drop)), forward.angle()+radians(start.place[turn], "")
		pen = pen.plus(forward.times(r.width()))
		width += start.place[relativeX] + r.width()
	}
	for _, r := range ch.runs {
		r.at = r.at.minus(forward.times(width * share))
	}
	return pen
}

func (s *style) baselineDrop() float64 { return s.baseline*s.fontSize - s.shift }

// leg is a straight piece of a path that text follows.
type leg struct {
	from, direction point
	start           float64 // the distance along the path
}

// followPath sets runs of one character each along a textPath, and returns where they end.
// Text that is longer than the path goes straight on, since none may be lost.
func (c *converter) followPath(ch chunk, n *node, pen point) point {
	var outline []draw.Segment
	if target := c.linked(n); target != nil {
		s := c.styleInTree(target)
		c.spend(target.weight)
		outline = transformOutline(c.outline(target, s), parseTransform(s.transform))
	} else {
		outline, _ = parsePath(n.attr("path"))
	}
	var legs []leg
	total := 0.0
	if c.spend(n.weight + len(outline)*curveSteps) {
		flatten(outline, func(from, to point) {
			if length := to.minus(from).norm(); length > 1/maxNumber {
				legs = append(legs, leg{from, to.minus(from).times(1 / length), total})
				total += length
			}
		})
	}
	if len(legs) == 0 {
		c.warn("<textPath> has no path to follow, so its text is set straight")
		return ch.place(pen, false)
	}
	s := ch.starts[0].style
	along, across := s.length(n.attr("startOffset"), total), 0.0
	for _, r := range ch.runs {
		along -= r.width() * s.anchor.share()
	}
	for i, r := range ch.runs {
		along += ch.starts[i].place[relativeX]
		across += ch.starts[i].place[relativeY]
		middle := along + r.width()/2
		l := legs[max(0, sort.Search(len(legs), func(j int) bool { return legs[j].start > middle })-1)]
		down := point{-l.direction.y, l.direction.x}
		r.at = l.from.plus(l.direction.times(along - l.start)).plus(down.times(across + r.style.baselineDrop()))
		r.angle = l.direction.angle() + radians(ch.starts[i].place[turn], "")
		along += r.width()
		pen = r.at.plus(l.direction.times(r.width()))
	}
	return pen
}
