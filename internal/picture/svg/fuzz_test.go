package svg

import (
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
)

func FuzzDecode(f *testing.F) {
	for _, c := range readCases(f) {
		f.Add(c.source)
	}
	options := testOptions()
	f.Fuzz(func(t *testing.T, source string) { checkDrawing(t, source, options) })
}

func FuzzPath(f *testing.F) {
	f.Add("M1 2a3 4 5 01 6 7t1 2s1 2 3 4zh1v2q1 2 3 4c1 2 3 4 5 6")
	f.Fuzz(func(t *testing.T, data string) {
		if outline, _ := parsePath(data); !soundOutline(outline) {
			t.Errorf("unsound outline %v", outline)
		}
	})
}

func FuzzStyleSheet(f *testing.F) {
	f.Add(`@media print{g>.a:not(#b),[x~="1"]+*{--v:1em;font:bold var(--v)/2 serif;stroke:hsl(1,2%,3%)!important}}`)
	options := testOptions()
	f.Fuzz(func(t *testing.T, css string) {
		checkDrawing(t, wrap("<style><![CDATA["+css+`]]></style><g><rect class="a" x="1" width="1" height="1"/><text id="b">a</text></g>`), options)
	})
}

func TestExtremeNumbers(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	extremes := []string{"0", "-1", "1e-300", "1e300", "1e-8", "-1e9", "1e9%", "1e9em"}
	number, options := regexp.MustCompile(`[0-9.]+`), testOptions()
	for _, c := range readCases(t) {
		for range 40 {
			checkDrawing(t, number.ReplaceAllStringFunc(c.source, func(n string) string {
				if random.IntN(4) > 0 {
					return n
				}
				return extremes[random.IntN(len(extremes))]
			}), options)
		}
	}
}

// checkDrawing asserts what the PDF writer relies on, whatever the source.
func checkDrawing(t *testing.T, source string, options Options) {
	p, _, err := Decode([]byte(source), options)
	if err == nil && !(p.Width > 0 && p.Height > 0 && inRange(p.Width, p.Height) && soundItems(p.Items)) {
		t.Errorf("unsound drawing of %s:\n%q", source, describe(p))
	}
}

func inRange[T ~float64](values ...T) bool {
	return !slices.ContainsFunc(values, func(v T) bool { return !(math.Abs(float64(v)) <= maxNumber) })
}

func soundItems(items []draw.Item) bool {
	for _, item := range items {
		ok := true
		switch s := item.Shape.(type) {
		case *draw.Group:
			ok = usable(s.Transform) && (s.Clip == nil || soundOutline(s.Clip.Segments)) && soundItems(s.Items)
		case *draw.Text:
			ok = s.Size > 0 && s.Expansion > -1 && inRange(float64(s.Size), s.Expansion)
		case *draw.Path:
			ok = soundOutline(s.Segments) && (s.Fill == nil || soundPaint(*s.Fill)) &&
				(s.Stroke == nil || soundPaint(s.Stroke.Paint) && inRange(s.Stroke.Width, s.Stroke.DashOffset) && inRange(s.Stroke.Dashes...))
		}
		if !ok || !inRange(item.X, item.Y) {
			return false
		}
	}
	return true
}

func soundOutline(segments []draw.Segment) bool {
	for i, s := range segments {
		if p := s.Points; i == 0 && s.Verb != draw.MoveTo || !inRange(p[0].X, p[0].Y, p[1].X, p[1].Y, p[2].X, p[2].Y) {
			return false
		}
	}
	return true
}

func soundPaint(p draw.Paint) bool {
	if g := p.Gradient; g != nil {
		ascending := slices.IsSortedFunc(g.Stops, func(a, b draw.Stop) int { return int(math.Floor(a.Offset - b.Offset)) })
		if !ascending || g.Stops[0].Offset != 0 || g.Stops[len(g.Stops)-1].Offset != 1 || !usable(g.Transform) ||
			!inRange(g.From.X, g.From.Y, g.To.X, g.To.Y, g.FromRadius, g.ToRadius) {
			return false
		}
	}
	return p.Transparency >= 0 && p.Transparency <= 1
}
