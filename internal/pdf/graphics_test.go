package pdf

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"math"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/pdf/parse"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
)

var red, blue = draw.Color{R: 200}, draw.Color{B: 200}

func triangle() []draw.Segment {
	to := func(verb draw.Verb, x, y unit.Pt) draw.Segment {
		return draw.Segment{Verb: verb, Points: [3]draw.Point{{X: x, Y: y}}}
	}
	return []draw.Segment{to(draw.MoveTo, 0, 0), to(draw.LineTo, 40, 0), to(draw.LineTo, 0, 40), {Verb: draw.Close}}
}

func moved(x float64, shapes ...draw.Shape) *draw.Group {
	g := &draw.Group{Transform: draw.Matrix{A: 1, D: 1, E: x}}
	for _, s := range shapes {
		g.Items = append(g.Items, draw.Item{Shape: s})
	}
	return g
}

func scaled(by float64, shapes ...draw.Shape) *draw.Group {
	g := moved(0, shapes...)
	g.Transform = draw.Scale(by, by)
	return g
}

// sampleDrawing has every kind of paint and group, side by side.
func sampleDrawing() []draw.Shape {
	linear := &draw.Gradient{To: draw.Point{Y: 1}, Transform: draw.Scale(40, 40), Stops: []draw.Stop{
		{Color: red}, {Offset: 0.5, Color: blue}, {Offset: 0.5, Color: red}, {Offset: 1, Color: blue},
	}}
	fading := &draw.Gradient{Radial: true, ToRadius: 30, Transform: draw.Scale(1, 1), Stops: []draw.Stop{
		{Color: blue}, {Offset: 1, Color: blue, Transparency: 1},
	}}
	filled := func(p draw.Paint) *draw.Path { return &draw.Path{Segments: triangle(), Fill: &p} }
	traced := filled(draw.Paint{Color: red})
	traced.Stroke = &draw.Stroke{Width: 2, Cap: draw.RoundCap, Join: draw.BevelJoin, Dashes: []unit.Pt{4, 4}, DashOffset: -1}
	faded := moved(0, filled(draw.Paint{Gradient: linear}), &draw.Rect{Width: 20, Height: 20}, plain("faded"))
	faded.Transparency = 0.5
	clipped := moved(0, &draw.Rect{Width: 30, Height: 30, Color: blue})
	clipped.Clip = &draw.Clip{Segments: triangle(), EvenOdd: true}
	silent := plain("123")
	silent.Silent, silent.Color = true, red
	var row []draw.Shape
	for i, s := range []draw.Shape{
		traced, filled(draw.Paint{Color: red, Transparency: 0.7}), filled(draw.Paint{Gradient: linear}), filled(draw.Paint{Gradient: fading}),
		&draw.Path{Segments: triangle(), Stroke: &draw.Stroke{Width: 5, Paint: draw.Paint{Gradient: linear}}}, faded, clipped, silent,
	} {
		row = append(row, moved(float64(50*i), s))
	}
	return row
}

func TestShapes(t *testing.T) {
	for _, standard := range standards {
		s := newSheet()
		s.figure(sampleDrawing()...)
		s.y += 50
		s.figure(scaled(0.5, sampleDrawing()...))
		equal(t, "text", read(t, s, standard).Text(), "faded\nfaded\n")
	}
}

func TestGroupsTransformWhatIsInThem(t *testing.T) {
	s := newSheet()
	quarterTurn := &draw.Group{Transform: draw.Matrix{B: 1, C: -1, E: 100}, Items: []draw.Item{{X: 30, Y: 7, Shape: plain("a")}}}
	tiny := plain("b")
	tiny.Size = 0.01
	var deep draw.Shape = plain("c")
	for range 60 { // more than PDF/A-2 lets a stream nest
		deep = scaled(1.001, moved(1, deep))
	}
	s.figure(quarterTurn, scaled(1000, moved(0.01234, tiny)), deep, scaled(0, plain("d")), scaled(math.NaN(), plain("e")))
	var got []string
	for _, g := range read(t, s, a2a).Glyphs(0) {
		got = append(got, fmt.Sprintf("%s %.1f %.1f %.1f", g.Text, g.X-margin, g.Y-float64(s.y), g.Size))
	}
	equal(t, "glyphs", strings.Join(got, ", "), "a 93.0 30.0 10.0, b 12.3 0.0 10.0, c 61.9 0.0 10.6")
}

func TestFigureHasItsBox(t *testing.T) {
	s := newSheet()
	picture := scaled(2, &draw.Rect{Width: 100, Height: 100})
	picture.Clip = &draw.Clip{Segments: triangle()}
	s.figure(picture, moved(90, &draw.Rect{Width: 10, Height: 1}))
	equal(t, "box", read(t, s, ua1).Find("Figure")[0].BBox, [4]float64{50, 698, 150, 778})
}

func TestColoursSurvive(t *testing.T) {
	s := newSheet()
	var shapes []draw.Shape
	for level := range 256 {
		text := plain("x")
		text.Color = draw.Color{R: uint8(level), G: 128, B: 128}
		shapes = append(shapes, text)
	}
	s.draw(s.paragraph(), shapes...)
	for level, g := range read(t, s, ua1).Glyphs(0) {
		equal(t, "colour", g.Color, [3]uint8{uint8(level), 128, 128})
	}
}

func TestEachImageIsEmbeddedOnce(t *testing.T) {
	bounds := image.Rect(0, 0, 16, 16)
	rgb, gray := image.NewRGBA(bounds), image.NewGray(bounds)
	indexed := image.NewPaletted(bounds, color.Palette{color.RGBA{200, 0, 0, 255}, color.RGBA{0, 0, 200, 255}})
	for i := range 256 {
		rgb.Set(i%16, i/16, color.RGBA{uint8(i), 0, uint8(255 - i), 255})
		gray.Pix[i], indexed.Pix[i] = uint8(i), uint8(i/128)
	}
	encode := func(format draw.RasterFormat, m image.Image) []byte {
		var out bytes.Buffer
		err := png.Encode(&out, m)
		if format == draw.JPEG {
			out.Reset()
			err = jpeg.Encode(&out, m, nil)
		}
		if err != nil {
			t.Fatal(err)
		}
		return out.Bytes()
	}
	s := newSheet()
	for range 2 {
		for _, alpha := range [][]byte{nil, encode(draw.PNG, gray)} {
			for i, m := range []image.Image{rgb, gray, indexed, rgb, gray} {
				r := &draw.Raster{Format: draw.RasterFormat(i / 3), Alpha: alpha, Width: 16, Height: 16}
				r.Data = encode(r.Format, m)
				r.Key = sha256.Sum256(append(r.Data, alpha...))
				s.figure(moved(float64(20*i), scaled(13, r)))
			}
		}
		s.newPage()
	}
	equal(t, "images", read(t, s, a2a).Images(), 10)
	data, _ := write(t, &s.Document, Options{Standard: a4f})
	file, err := parse.Open(data)
	if err != nil {
		t.Fatal(err)
	}
	masked := 0
	for _, object := range file.Dict(file.Get(file.Pages()[0].Dict, "Resources", "XObject")) {
		if file.Name(file.Get(object, "SMask", "ColorSpace")) == "DeviceGray" {
			masked++
		}
	}
	equal(t, "images with a mask", masked, 5)
	o := Options{Standard: a4f, Cache: NewCache()}
	for range 2 {
		cached, _ := write(t, &s.Document, o)
		equal(t, "same bytes with a cache", bytes.Equal(cached, data), true)
	}
}

// foreignPage returns a PDF of 200 by 100 points. Its objects are numbered from 5.
func foreignPage(resources, content string, objects ...string) *draw.ForeignPage {
	data := []byte("%PDF-1.7\n")
	table := "0000000000 65535 f \n"
	objects = append([]string{
		"<</Pages 2 0 R>>", "<</Kids[3 0 R]>>", "<</MediaBox[0 0 200 100]/Contents 4 0 R/Resources<<" + resources + ">>>>",
		fmt.Sprintf("<</Length %d>>stream\n%s\nendstream", len(content), content),
	}, objects...)
	for i, o := range objects {
		table += fmt.Sprintf("%010d 00000 n \n", len(data))
		data = fmt.Appendf(data, "%d 0 obj\n%s\nendobj\n", i+1, o)
	}
	data = fmt.Appendf(data, "xref\n0 %d\n%strailer<</Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", len(objects)+1, table, len(data))
	return &draw.ForeignPage{File: data, Page: 1, Key: sha256.Sum256(data)}
}

func TestForeignPages(t *testing.T) {
	const font, text = "/Font<</F 5 0 R>>", "BT/F 10 Tf 100 25 Td<0000>Tj ET"
	for name, c := range map[string]struct {
		page           *draw.ForeignPage
		claims, reason string
	}{
		"plain":     {foreignPage("/ExtGState<</A 5 0 R/B 5 0 R/C<</ca .5>>>>", "/C gs 0 0 100 25 re f", "<</LW 2/LC 1>>"), "ua-1,a-2a", ""},
		"CMYK":      {foreignPage("", "1 0 0 0 k 0 0 9 9 re f"), "ua-1", "on page 1 uses CMYK colours"},
		"inline":    {foreignPage("", "BI/W 1/H 1/BPC 8/CS/CMYK ID k K  EI"), "ua-1", "uses CMYK colours"},
		"base font": {foreignPage(font, text, "<</Subtype/Type1/BaseFont/Helvetica>>"), "", `does not embed the font "Helvetica"`},
		"no text":   {foreignPage(font, text, "<</Subtype/Type3>>"), "", "does not say which text the glyphs of a font stand for"},
		"unused":    {foreignPage(font, "0 0 9 9 re f", "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>"), "ua-1,a-2a", ""},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSheet()
			s.figure(scaled(100, c.page))
			s.figure(scaled(50, c.page))
			data, warnings := write(t, &s.Document, Options{Standard: a2a})
			f := pdftest.Read(t, data)
			equal(t, "claims", f.Claims(), c.claims)
			if all := strings.Join(warnings, "\n"); !strings.Contains(all, c.reason) || (all == "") != (c.reason == "") {
				t.Errorf("warnings %q, want %q", warnings, c.reason)
			}
			if glyphs := f.Glyphs(0); len(glyphs) > 0 {
				equal(t, "position", fmt.Sprintf("%.1f %.1f", glyphs[0].X-margin, glyphs[0].Y-margin-leading), "50.0 75.0")
			}
			again, _ := write(t, &s.Document, Options{Standard: a2a})
			equal(t, "same bytes", bytes.Equal(data, again), true)
		})
	}
}

func FuzzForeignPage(f *testing.F) {
	f.Add(foreignPage("/Font<</F 5 0 R>>", "q BT/F 9 Tf[(a\\051)<41>]TJ ET Q BI/W 1 ID x EI", "<</Subtype/Type0/ToUnicode 4 0 R>>").File)
	f.Fuzz(func(t *testing.T, data []byte) {
		s := newSheet()
		s.figure(&draw.ForeignPage{File: data, Page: 1})
		var out bytes.Buffer
		if _, err := Write(t.Context(), &out, &s.Document, Options{}); err != nil {
			return
		}
		if _, err := parse.Open(out.Bytes()); err != nil {
			t.Error(err)
		}
	})
}
