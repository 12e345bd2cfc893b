package pagetest

import (
	"image"
	"math"
)

// cover tells visit what share of each pixel a shape covers. It sums signed areas, as
// golang.org/x/image/vector does; that package cannot give the even-odd rule.
func cover(shape []contour, evenOdd bool, within image.Rectangle, visit func(x, y int, share float64)) {
	bounds := boundsOf(shape, within)
	if bounds.Empty() {
		return
	}
	steps := grid{bounds, make([]float64, (bounds.Dx()+1)*bounds.Dy())}
	for _, c := range shape {
		for i, p := range c.points {
			steps.edge(p, c.points[(i+1)%len(c.points)])
		}
	}
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		winding := 0.0
		for i, step := range steps.row(y)[:bounds.Dx()] {
			winding += step
			share := min(math.Abs(winding), 1)
			if evenOdd {
				share = math.Abs(math.Remainder(winding, 2))
			}
			if share > 1e-9 {
				visit(bounds.Min.X+i, y, share)
			}
		}
	}
}

func boundsOf(shape []contour, within image.Rectangle) image.Rectangle {
	bounds := image.Rectangle{Min: within.Max, Max: within.Min}
	for _, c := range shape {
		for _, p := range c.points {
			x := int(max(float64(within.Min.X), min(p.x, float64(within.Max.X-1))))
			y := int(max(float64(within.Min.Y), min(p.y, float64(within.Max.Y-1))))
			bounds.Min = image.Pt(min(bounds.Min.X, x), min(bounds.Min.Y, y))
			bounds.Max = image.Pt(max(bounds.Max.X, x+1), max(bounds.Max.Y, y+1))
		}
	}
	return bounds
}

// grid holds how much more each pixel is wound about than the one on its left.
type grid struct {
	bounds image.Rectangle
	steps  []float64 // with one spare at the end of each row
}

func (g grid) row(y int) []float64 {
	width := g.bounds.Dx() + 1
	return g.steps[(y-g.bounds.Min.Y)*width:][:width]
}

func (g grid) edge(from, to point) {
	sign := 1.0
	if from.y > to.y {
		from, to, sign = to, from, -1
	}
	xAt := func(y float64) float64 {
		return from.toward(to, (y-from.y)/(to.y-from.y)).x - float64(g.bounds.Min.X)
	}
	end := min(to.y, float64(g.bounds.Max.Y))
	for top := max(from.y, float64(g.bounds.Min.Y)); top < end; {
		bottom := min(math.Floor(top)+1, end)
		a, b := xAt(top), xAt(bottom)
		cross(g.row(int(top)), min(a, b), max(a, b), sign*(bottom-top))
		top = bottom
	}
}

// cross adds the part of an edge that lies in one row, pixel by pixel.
func cross(row []float64, left, right, height float64) {
	right = max(right, left+1e-6) // An upright edge then needs no case of its own.
	slope := height / (right - left)
	row[0] += slope * (min(right, 0) - min(left, 0))
	end := min(right, float64(len(row)-1))
	for x := max(left, 0); x < end; {
		column := math.Floor(x)
		next := min(column+1, end)
		rise := slope * (next - x)
		uncovered := (x+next)/2 - column
		row[int(column)] += rise * (1 - uncovered)
		row[int(column)+1] += rise * uncovered
		x = next
	}
}
