package inline

import (
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/slab"
)

// canvas turns cells into display lists.
type canvas struct {
	drawn    []draw.Item  // of the line in hand
	runWords []*font.Word // of the run in hand

	items  slab.Of[draw.Item]
	texts  slab.Of[draw.Text]
	words  slab.Of[*font.Word]
	shared [1 << sharedBits]*draw.Text
}

// paint is sketch for a whole line. Its items are all that has been drawn since the last one.
func (c *canvas) paint(cells []cell, x unit.Pt, expansion float64, strut *Style) Line {
	line := c.sketch(cells, x, expansion, strut)
	line.Items, c.drawn = c.items.Copy(c.drawn), c.drawn[:0]
	return line
}

// sketch draws cells from x on, and returns an empty line at least as tall as the strut's style.
func (c *canvas) sketch(cells []cell, x unit.Pt, expansion float64, strut *Style) Line {
	var line Line
	line.Height, line.Depth = strut.Strut()
	mixed := slices.ContainsFunc(cells, func(c cell) bool { return c.level > 0 })
	if mixed {
		for i := range cells {
			cells[i].order = int32(i)
		}
		reorder(cells)
	}
	var order []int32 // of each item from content on, if mixed
	c.decorate(cells, x)
	content := len(c.drawn)
	for i := 0; i < len(cells); {
		at, n := &cells[i], 1
		switch {
		case at.word != nil:
			n = c.run(cells[i:], x, expansion)
			if at.style.Stressed {
				c.emphasisMarks(cells[i:i+n], x, expansion)
			}
			if at.style.Size > strut.Size {
				size := at.style.Size
				line.Height, line.Depth = max(line.Height, 0.8*size), max(line.Depth, 0.2*size)
			}
		case at.box != nil:
			c.drawn = appendMoved(c.drawn, at.box.Items, x, -at.style.Rise)
			leeway := overlap * strut.LineHeight()
			if at.box.Height > iconEms*strut.Size {
				leeway = 0
			}
			line.Height, line.Depth = max(line.Height, at.box.Height-leeway), max(line.Depth, at.box.Depth-leeway)
		}
		for mixed && content+len(order) < len(c.drawn) {
			order = append(order, at.order)
		}
		for end := i + n; i < end; i++ {
			x += cells[i].width
		}
	}
	if mixed {
		sortItems(c.drawn[content:], order)
	}
	return line
}

// sortItems puts items back in the order of reading, which is the order in which text is copied.
func sortItems(items []draw.Item, order []int32) {
	index := make([]int, len(items))
	for i := range index {
		index[i] = i
	}
	slices.SortStableFunc(index, func(a, b int) int { return int(order[a] - order[b]) })
	visual := slices.Clone(items)
	for i, from := range index {
		items[i] = visual[from]
	}
}

// run draws as many cells as can be one piece of text, and returns how many that is.
func (c *canvas) run(cells []cell, x unit.Pt, expansion float64) int {
	head, st := &cells[0], cells[0].style
	silent := head.slot == draw.Artifact && st.Manner == Literal
	text := draw.Text{Size: st.Size, Color: st.Color, Expansion: expansion, Silent: silent}
	n, spaced := 0, false
	c.runWords = c.runWords[:0]
	for ; n < len(cells); n++ {
		at := &cells[n]
		if at.word == nil && at.box == nil && at.width == 0 {
			continue
		}
		if at.word == nil || at.style != st || at.slot != head.slot || at.level != head.level || at.word.Face != head.word.Face {
			break
		}
		if at.glue {
			extra := at.width - st.width(at.word)*unit.Pt(1+expansion)
			if spaced && max(extra-text.WordSpace, text.WordSpace-extra) > fitSlop {
				break // a piece of text has spaces of one width
			}
			text.WordSpace, spaced = extra, true
		}
		c.runWords = append(c.runWords, at.word)
	}
	text.Words = c.runWords
	c.drawn = append(c.drawn, draw.Item{X: x, Y: -st.Rise, Shape: c.store(&text), Slot: head.slot})
	return n
}

const sharedBits = 11

// store returns a lasting copy of a text. Those that are not justified often recur, as keywords and
// brackets do, and then share one.
func (c *canvas) store(text *draw.Text) *draw.Text {
	var shared **draw.Text
	if text.Expansion == 0 && text.WordSpace == 0 {
		slot := uint64(text.Color.R)
		for _, w := range text.Words {
			slot = 3*slot + w.Slot(sharedBits)
		}
		shared = &c.shared[slot%(1<<sharedBits)]
		if *shared != nil && isAlike(*shared, text) {
			return *shared
		}
	}
	stored := c.texts.New(*text)
	stored.Words = c.words.Copy(text.Words)
	if shared != nil {
		*shared = stored
	}
	return stored
}

// isAlike compares two texts that are not justified.
func isAlike(a, b *draw.Text) bool {
	return a.Size == b.Size && a.Color == b.Color && a.Silent == b.Silent && slices.Equal(a.Words, b.Words)
}

// decorate draws what lies under the text: backgrounds, lines and the areas of links.
func (c *canvas) decorate(cells []cell, x unit.Pt) {
	for i := 0; i < len(cells); {
		head := &cells[i]
		if head.beyond || !head.linked && !head.style.decorated() {
			x += head.width
			i++
			continue
		}
		st := head.style
		var width unit.Pt
		hasWords := false
		top, bottom := -st.Rise-0.88*st.Size, -st.Rise+0.26*st.Size
		for ; i < len(cells) && cells[i].decoratedLike(head); i++ {
			width += cells[i].width
			hasWords = hasWords || cells[i].word != nil
			if b := cells[i].box; b != nil {
				top, bottom = min(top, -b.Height), max(bottom, b.Depth)
			}
		}
		if width > 0 {
			c.adorn(head, x, top, width, bottom-top)
		}
		if width > 0 && hasWords {
			c.hairline(st, x, width)
		}
		x += width
	}
}

func (c *cell) decoratedLike(other *cell) bool {
	return c.style == other.style && c.slot == other.slot && c.linked == other.linked && !c.beyond
}

func (c *canvas) adorn(head *cell, x, top, width, height unit.Pt) {
	st := head.style
	thickness := st.Size / 18
	if st.Background.Set {
		c.rect(x, top, width, height, st.Background.Color)
	}
	if st.Outline.Set {
		c.stroke(x, top, st.Outline.Color, thickness,
			draw.Point{}, draw.Point{X: width}, draw.Point{X: width, Y: height}, draw.Point{Y: height}, draw.Point{})
	}
	if st.Underline {
		c.rect(x, -st.Rise+0.12*st.Size, width, thickness, st.Color)
	}
	if st.Dotted {
		c.dots(st, x, width)
	}
	if st.Strike {
		c.rect(x, -st.Rise-baselineDrop*st.Size, width, thickness, st.Color)
	}
	if head.linked {
		c.drawn = append(c.drawn, draw.Item{X: x, Y: top, Shape: &draw.Hotspot{Width: width, Height: height}, Slot: head.slot})
	}
}

// hairline draws the fine line under a link. Text that is raised, framed or underlined stands out without it.
func (c *canvas) hairline(st *Style, x, width unit.Pt) {
	const drop, thickness = 0.15, 0.036 // in em
	if line := st.Hairline; line.Set && st.Rise <= 0 && !st.Outline.Set && !st.Underline {
		c.rect(x, drop*line.Size, width, thickness*line.Size, line.Color)
	}
}

func (c *canvas) rect(x, y, width, height unit.Pt, color draw.Color) {
	rect := &draw.Rect{Width: width, Height: height, Color: color}
	c.drawn = append(c.drawn, draw.Item{X: x, Y: y, Shape: rect, Slot: draw.Artifact})
}

func (c *canvas) stroke(x, y unit.Pt, color draw.Color, width unit.Pt, points ...draw.Point) {
	stroke := &draw.Stroke{Paint: draw.Paint{Color: color}, Width: width, Cap: draw.RoundCap, Join: draw.RoundJoin}
	path := &draw.Path{Stroke: stroke}
	for _, p := range points {
		path.Segments = append(path.Segments, draw.Segment{Verb: draw.LineTo, Points: [3]draw.Point{p}})
	}
	path.Segments[0].Verb = draw.MoveTo
	c.drawn = append(c.drawn, draw.Item{X: x, Y: y, Shape: path, Slot: draw.Artifact})
}
