package svg

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
)

func testOptions() Options {
	files := map[string]string{
		"wide.png":     "pixels",
		"in/wide.png":  "pixels",
		"in/outer.svg": `<svg width="8" height="8"><image href="wide.png" width="8"/></svg>`,
		"self.svg":     wrap(strings.Repeat(`<image href="self.svg"/>`, 100)),
	}
	return Options{
		Fonts: font.NewLibrary(),
		Read: func(ref string) ([]byte, error) {
			if data, ok := files[ref]; ok {
				return []byte(data), nil
			}
			return nil, errors.New("not found")
		},
		Raster: func([]byte) (*draw.Picture, error) {
			return &draw.Picture{Width: 2, Height: 1, Items: transformed([]draw.Item{{Shape: new(draw.Raster)}}, draw.Scale(2, 1))}, nil
		},
	}
}

func wrap(content string) string { return `<svg width="100" height="100">` + content + `</svg>` }

type testCase struct{ name, source, want string }

// readCases reads files in which each case is "== name", SVG content, "--" and its description.
func readCases(t testing.TB) (cases []testCase) {
	files, _ := filepath.Glob("testdata/*.txt")
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range strings.Split("\n"+strings.ReplaceAll(string(data), "\r", ""), "\n== ")[1:] {
			name, text, _ := strings.Cut(text, "\n")
			source, want, _ := strings.Cut(text, "\n--")
			cases = append(cases, testCase{name, wrap(source), strings.TrimSpace(want)})
		}
	}
	if len(cases) == 0 {
		t.Fatal("no cases")
	}
	return cases
}

func TestCases(t *testing.T) {
	options := testOptions()
	for _, c := range readCases(t) {
		t.Run(c.name, func(t *testing.T) {
			p, warnings, err := Decode([]byte(c.source), options)
			if err != nil {
				t.Fatal(err)
			}
			lines := describe(p)
			for _, w := range warnings {
				lines = append(lines, "warning: "+w)
			}
			if got := strings.Join(lines, "\n"); got != c.want {
				t.Errorf("got\n%s\nwant\n%s", got, c.want)
			}
		})
	}
}

func TestSize(t *testing.T) {
	for source, want := range map[string]string{
		`<svg width="96" height="1in"/>`:                "72x72",
		`<svg width="100%" viewBox="5 5 40 20"/>`:       "30x15",
		`<svg height="30pt" viewBox="0 0 40 20"/>`:      "60x30",
		`<svg style="width:40px;height:8px"/>`:          "30x6",
		`<svg><rect x="4" width="4" height="4"/></svg>`: "6x3",
		`<s:svg xmlns:s="http://www.w3.org/2000/svg"/>`: "225x112.5",
	} {
		p, _, err := Decode([]byte(source), testOptions())
		if err != nil {
			t.Fatal(err)
		}
		if got := show(float64(p.Width)) + "x" + show(float64(p.Height)); got != want {
			t.Errorf("%s is %s, want %s", source, got, want)
		}
	}
}

func TestFamilies(t *testing.T) {
	for attributes, want := range map[string]string{
		``: "SourceSerif4",
		`font-family="Unheard Of, serif" font-style="italic"`: "It",
		`font-family="'Helvetica Neue'"`:                      "SourceSans3",
		`font-family="Verdana,Geneva"`:                        "DejaVuSans",
		`style="font: 700 9px 'Fira Code'"`:                   "SourceCodePro-SemiBold",
	} {
		p, _, err := Decode([]byte(wrap("<text "+attributes+">a</text>")), testOptions())
		if err != nil {
			t.Fatal(err)
		}
		text := p.Items[0].Shape.(*draw.Group).Items[0].Shape.(*draw.Text)
		if got := text.Words[0].Face.Name(); !strings.Contains(got, want) {
			t.Errorf("%s gives %s, want %s", attributes, got, want)
		}
	}
}

func TestLanguagesAreBounded(t *testing.T) {
	var j job
	for i := range maxLanguages {
		j.language(fmt.Sprint("x", i))
	}
	if known, extra := j.language("x0"), j.language("y"); known != "x0" || extra != "" {
		t.Errorf("got %q and %q", known, extra)
	}
}

func TestVisualOrder(t *testing.T) {
	want := []directed{{"a ", 0}, {" גד", 1}, {"12", 2}, {"אב ", 1}}
	if got := visualOrder("a אב 12 גד", false); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFilesAsTheyAreSaved(t *testing.T) {
	plain := wrap("<text>café</text>")
	encode := func(e encoding.Encoding, text string) string {
		out, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return out
	}
	var zipped bytes.Buffer
	z := gzip.NewWriter(&zipped)
	fmt.Fprint(z, plain)
	z.Close()
	for name, source := range map[string]string{
		"BOM":        "\ufeff\n" + plain,
		"UTF-16LE":   encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), `<?xml version="1.0" encoding="UTF-16"?>`+plain),
		"UTF-16BE":   encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), plain),
		"declared":   encode(charmap.Macintosh, `<?xml version="1.1" encoding='macintosh'?>`+plain),
		"undeclared": encode(charmap.Windows1252, plain),
		"svgz":       zipped.String(),
		"entities":   `<!DOCTYPE svg [<!ENTITY e "&eacute;"><!ENTITY x SYSTEM "x.txt"><!ENTITY t '<text>caf&e;</text>'>]>` + wrap("&t;"),
	} {
		p, _, err := Decode([]byte(source), testOptions())
		if err != nil || !Sniff([]byte(source)) {
			t.Errorf("%s is not read: %v", name, err)
		} else if got := describe(p); len(got) != 1 || !strings.HasPrefix(got[0], `text "café"`) {
			t.Errorf("%s gives %q", name, got)
		}
	}
}

func TestStrayByteIsReportedWhereItShows(t *testing.T) {
	for body, want := range map[string]int{"<g><text>é \xeb</text></g>": 1, "<!-- \xeb --><text>é</text>": 0} {
		if _, warnings, err := Decode([]byte(wrap(body)), testOptions()); err != nil || len(warnings) != want {
			t.Errorf("%q: %q, %v", body, warnings, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	var uses, entities, variables, chain string
	for i := range 12 {
		uses += fmt.Sprintf(`<g id="g%d">%s</g>`, i, strings.Repeat(fmt.Sprintf(`<use href="#g%d"/>`, i+1), 10))
		entities += fmt.Sprintf(`<!ENTITY e%d "%s">`, i, strings.Repeat(fmt.Sprintf("&e%d;", i+1), 10))
	}
	for i := range 6 {
		variables += fmt.Sprintf("--v%d:%s;", i, strings.Repeat(fmt.Sprintf("var(--v%d,a)", i+1), 50))
	}
	for i := range 2 * maxDepth {
		chain += fmt.Sprintf(`<use id="u%d" href="#u%d"/>`, i, i+1)
	}
	nest := func(n int) string { return strings.Repeat("<g>", n) + strings.Repeat("</g>", n) }
	for name, c := range map[string]struct{ source, want string }{
		"use":       {wrap(uses), "expands too far"},
		"images":    {wrap(`<image href="self.svg"/>`), "expands too far"},
		"variables": {wrap(`<g style="` + variables + `"/>`), "expands too far"},
		"entities":  {"<!DOCTYPE svg [" + entities + "]>" + wrap("&e0;"), "entities expand"},
		"selectors": {wrap("<style>a " + strings.Repeat("g ", 20) + "{fill:red}</style>" + nest(100)), "too long to match"},
		"nesting":   {wrap(nest(maxDepth)), "deep"},
		"use chain": {wrap(chain), "deep"},
		"truncated": {`<svg><g>`, "cut short"},
		"HTML":      {`<!DOCTYPE html><html></html>`, "starts with <html>"},
		"flat":      {`<svg viewBox="0 0 1e9 1e-8"/>`, "no width or no height"},
	} {
		if _, _, err := Decode([]byte(c.source), testOptions()); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
	}
}

// chart is a scatter plot as plotting libraries write it.
func chart(points int) []byte {
	var b strings.Builder
	b.WriteString(`<defs><path id="dot" d="M0 3C1 3 3 1 3 0C3 -1 1 -3 0 -3C-1 -3 -3 -1 -3 0C-3 1 -1 3 0 3z"/></defs>`)
	for i := range points {
		fmt.Fprintf(&b, `<use href="#dot" x="%d.5" y="%d.5" style="fill: #1f77b4; stroke: #1f77b4"/>`+"\n", i%100, i/1000)
	}
	return []byte(wrap(b.String()))
}

func TestLargeChartIsWithinTheAllowance(t *testing.T) {
	const points = 50_000
	p, _, err := Decode(chart(points), testOptions())
	if err != nil {
		t.Fatal(err)
	}
	if got := len(p.Items[0].Shape.(*draw.Group).Items); got != points {
		t.Errorf("drew %d points, want %d", got, points)
	}
}

func TestArcsStayOnTheirEllipse(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		radii, tilt := point{1 + random.Float64()*50, 1 + random.Float64()*50}, random.Float64()*7
		ellipse := compose(translation(7, -3), rotation(tilt), draw.Scale(radii.x, radii.y))
		start, sweep := random.Float64()*7, (random.Float64()*2-1)*6.2
		var p pen
		p.moveTo(onCircle(start).through(ellipse))
		p.arcTo(radii, tilt, math.Abs(sweep) > math.Pi, sweep > 0, onCircle(start+sweep).through(ellipse))
		turned := 0.0
		flatten(transformOutline(p.segments, inverse(ellipse)), func(from, to point) {
			if math.Abs(to.norm()-1) > 1e-3 {
				t.Fatalf("radii %v, sweep %v: %v is off the ellipse", radii, sweep, to)
			}
			turned += math.Remainder(to.angle()-from.angle(), 2*math.Pi)
		})
		if math.Abs(turned-sweep) > 1e-3 {
			t.Fatalf("turned %v, want %v", turned, sweep)
		}
	}
}

func TestUnionTurnsOutlinesTheSameWay(t *testing.T) {
	clockwise, _ := parsePath("M0 0H9V9H0z")
	counter, _ := parsePath("M0 0V9H9C9 5 9 3 9 0z")
	area := 0.0
	flatten(union([]draw.Clip{{Segments: clockwise}, {Segments: counter}}).Segments, func(from, to point) {
		area += (from.x*to.y - from.y*to.x) / 2
	})
	if math.Abs(area-2*81) > 1e-6 {
		t.Errorf("the areas add up to %v, want 162", area)
	}
}

func BenchmarkChart(b *testing.B) {
	for _, points := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(points), func(b *testing.B) {
			data, options := chart(points), testOptions()
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				if _, _, err := Decode(data, options); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
