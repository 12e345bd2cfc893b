package pagetest

import (
	"image"
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
)

func pageOf(x, y unit.Pt, shapes ...draw.Shape) paged.Page {
	var items []draw.Item
	for _, s := range shapes {
		items = append(items, draw.Item{Shape: s})
	}
	return paged.Page{Width: 60, Height: 60, Placements: []paged.Placement{{X: x, Y: y, Items: items}}}
}

func polyline(coordinates ...unit.Pt) []draw.Segment {
	var segments []draw.Segment
	for verb := draw.MoveTo; len(coordinates) > 0; verb = draw.LineTo {
		at := draw.Point{X: coordinates[0], Y: coordinates[1]}
		segments = append(segments, draw.Segment{Verb: verb, Points: [3]draw.Point{at}})
		coordinates = coordinates[2:]
	}
	return segments
}

func word(text string) *draw.Text {
	stack := font.NewLibrary().Stack("", font.Serif, font.Style{}, "en")
	return &draw.Text{Words: stack.Shape(nil, text, font.Options{}), Size: 10}
}

func TestTheInkOfAShapeIsItsArea(t *testing.T) {
	line, corner := polyline(0, 0, 20, 0), polyline(0, 0, 20, 0, 20, 20)
	nested := append(polyline(0, 0, 20, 0, 20, 20, 0, 20), polyline(5, 5, 15, 5, 15, 15, 5, 15)...)
	square := []draw.Item{{Shape: &draw.Rect{Width: 10, Height: 10}}}
	stroke := func(segments []draw.Segment, s draw.Stroke) draw.Shape {
		s.Width = 4
		return &draw.Path{Segments: segments, Stroke: &s}
	}
	for name, c := range map[string]struct {
		shape draw.Shape
		area  float64
	}{
		"triangle":     {&draw.Path{Segments: corner, Fill: &draw.Paint{}}, 200},
		"non-zero":     {&draw.Path{Segments: nested, Fill: &draw.Paint{}}, 400},
		"even-odd":     {&draw.Path{Segments: nested, Fill: &draw.Paint{}, EvenOdd: true}, 300},
		"off the page": {&draw.Path{Segments: polyline(-99, -99, 199, -99, -99, 199), Fill: &draw.Paint{}}, 3600},
		"butt caps":    {stroke(line, draw.Stroke{}), 80},
		"square caps":  {stroke(line, draw.Stroke{Cap: draw.SquareCap}), 96},
		"round caps":   {stroke(line, draw.Stroke{Cap: draw.RoundCap}), 80 + 4*math.Pi},
		"miter":        {stroke(corner, draw.Stroke{}), 160},
		"bevel":        {stroke(corner, draw.Stroke{Join: draw.BevelJoin}), 158},
		"dashes":       {stroke(line, draw.Stroke{Dashes: []unit.Pt{3, 5}, DashOffset: 1}), 4 * 8},
		"faded":        {&draw.Group{Items: append(square, square...), Transform: draw.Scale(2, 1), Transparency: 0.8}, 40},
		"clipped":      {&draw.Group{Items: square, Transform: draw.Scale(1, 1), Clip: &draw.Clip{Segments: corner}}, 50},
	} {
		picture := Render(pageOf(10, 10, c.shape))
		area := 0.0
		for i := 0; i < len(picture.Pix); i += 4 {
			area += 1 - float64(picture.Pix[i])/255
		}
		if math.Abs(area-c.area) > 0.3 {
			t.Errorf("%s covers %.2f square points, want %.2f", name, area, c.area)
		}
	}
}

func TestToleranceForgivesRoundingAndNothingElse(t *testing.T) {
	text, shade := word("Tide."), &draw.Rect{Width: 9, Height: 9, Color: draw.Color{R: 244, G: 245, B: 247}}
	tinted := *text
	tinted.Color.B = 12
	stored := coarse(Render(pageOf(20, 20, text, shade)))
	for name, c := range map[string]struct {
		page paged.Page
		same bool
	}{
		"last bits":    {pageOf(20-1e-6, 20+1e-6, text, shade), true},
		"moved":        {pageOf(20, 20.1, text, shade), false},
		"tinted":       {pageOf(20, 20, &tinted, shade), false},
		"no shade":     {pageOf(20, 20, text), false},
		"no full stop": {pageOf(20, 20, word("Tide"), shade), false},
	} {
		if _, count := Difference(stored, Render(c.page)); (count == 0) != c.same {
			t.Errorf("%s: %d pixels differ", name, count)
		}
	}
}

func TestOneBlankLetterExceedsPopplersTolerance(t *testing.T) {
	blank := image.NewRGBA(image.Rect(0, 0, 60*popplerScale, 60*popplerScale))
	for i := range blank.Pix {
		blank.Pix[i] = 255
	}
	for shift := unit.Pt(0); shift < cellSize; shift++ {
		if _, gap := worstCell(Render(pageOf(20+shift, 20+shift, word("R"))), blank); gap <= cellTolerance {
			t.Errorf("at %v the gap is only %d", shift, gap)
		}
	}
}

// spy keeps a failure from failing the test.
type spy struct {
	testing.TB
	failed bool
}

func (s *spy) Errorf(string, ...any) { s.failed = true }

func TestMatchLeavesPicturesAndUpdateAccepts(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("TMPDIR", dir)
	t.Setenv("TMP", dir)
	file := filepath.Join(dir, "page.png")
	ebb, flood := Render(pageOf(5, 20, word("Ebb"))), Render(pageOf(5, 20, word("Flood")))
	Match(t, file, ebb, true)
	s := &spy{TB: t}
	Match(s, file, flood, false)
	left, _ := filepath.Glob(filepath.Join(os.TempDir(), "mdtype-*", "*.png"))
	if !s.failed || len(left) != 3 {
		t.Errorf("failed: %v, leaving %q", s.failed, left)
	}
	Match(t, file, flood, true)
	Match(t, file, flood, false)
}
