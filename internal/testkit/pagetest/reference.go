package pagetest

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/paged"
)

const (
	// A stored picture has only every levelStep-th level of a colour, which makes its file smaller.
	levelStep = 5
	// tolerance is how many levels of 255 a pixel may be off: half a step, and the rounding of
	// another CPU. A rule that moves by a fiftieth of a point is off by more.
	tolerance = levelStep/2 + 1

	pagesAcross = 4
)

// Sheet draws the pages of a document side by side.
func Sheet(pages []paged.Page) *image.RGBA { return SheetOn(color.Gray{Y: 160}, 4, pages) }

// SheetOn is Sheet on a ground of some colour, with a gutter of so many pixels around each page.
func SheetOn(ground color.Color, gutter int, pages []paged.Page) *image.RGBA {
	var cell image.Point
	pictures := make([]*image.RGBA, len(pages))
	for i, page := range pages {
		pictures[i] = Render(page)
		size := pictures[i].Rect.Size()
		cell = image.Pt(max(cell.X, size.X+gutter), max(cell.Y, size.Y+gutter))
	}
	rows := (len(pages) + pagesAcross - 1) / pagesAcross
	sheet := image.NewRGBA(image.Rect(0, 0, cell.X*min(len(pages), pagesAcross)+gutter, cell.Y*rows+gutter))
	draw.Draw(sheet, sheet.Rect, image.NewUniform(ground), image.Point{}, draw.Src)
	for i, picture := range pictures {
		corner := image.Pt(gutter+i%pagesAcross*cell.X, gutter+i/pagesAcross*cell.Y)
		draw.Draw(sheet, picture.Rect.Add(corner), picture, image.Point{}, draw.Src)
	}
	return sheet
}

// Match fails the test unless got looks like the PNG file, and leaves the old, the new and the
// difference in a temporary folder. With update, it replaces a file that differs instead.
func Match(t testing.TB, file string, got *image.RGBA, update bool) {
	t.Helper()
	want, err := readPNG(file)
	if err != nil {
		want = image.NewRGBA(image.Rectangle{})
	}
	marked, count := Difference(want, got)
	switch {
	case count == 0:
	case update:
		writePNG(t, file, coarse(got))
	case err != nil:
		t.Errorf("%v; -update makes the picture, which you should then look at", err)
	default:
		folder := keep(t, map[string]image.Image{"old": want, "new": got, "difference": marked})
		t.Errorf("%s differs in %d pixels: see %s; -update accepts the new picture", file, count, folder)
	}
}

// Difference counts the pixels that differ by more than the tolerance, and marks them in red on
// a pale copy of b.
func Difference(a, b *image.RGBA) (marked *image.RGBA, count int) {
	marked = image.NewRGBA(a.Rect.Union(b.Rect))
	for y := range marked.Rect.Dy() {
		for x := range marked.Rect.Dx() {
			p, q := a.RGBAAt(x, y), b.RGBAAt(x, y)
			pale := 255 - (255-q.G)/4
			marked.SetRGBA(x, y, color.RGBA{pale, pale, pale, 255})
			if distance(p, q) > tolerance {
				marked.SetRGBA(x, y, color.RGBA{R: 255, A: 255})
				count++
			}
		}
	}
	return marked, count
}

func distance(p, q color.RGBA) uint8 {
	gap := func(a, b uint8) uint8 { return max(a, b) - min(a, b) }
	return max(gap(p.R, q.R), gap(p.G, q.G), gap(p.B, q.B), gap(p.A, q.A))
}

func coarse(picture *image.RGBA) *image.RGBA {
	rounded := image.NewRGBA(picture.Rect)
	for i, level := range picture.Pix {
		rounded.Pix[i] = uint8((int(level) + levelStep/2) / levelStep * levelStep)
	}
	return rounded
}

// keep writes pictures to a folder that outlives the test.
func keep(t testing.TB, pictures map[string]image.Image) (folder string) {
	t.Helper()
	folder, err := os.MkdirTemp("", "mdtype-"+strings.ReplaceAll(t.Name(), "/", "-")+"-")
	if err != nil {
		t.Fatal(err)
	}
	for name, picture := range pictures {
		writePNG(t, filepath.Join(folder, name+".png"), picture)
	}
	return folder
}

func readPNG(file string) (*image.RGBA, error) {
	content, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	picture, err := png.Decode(bytes.NewReader(content))
	if err != nil {
		return nil, err
	}
	rgba := image.NewRGBA(picture.Bounds())
	draw.Draw(rgba, rgba.Rect, picture, image.Point{}, draw.Src)
	return rgba, nil
}

func writePNG(t testing.TB, file string, picture image.Image) {
	t.Helper()
	var content bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	if err := encoder.Encode(&content, picture); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(file, content.Bytes(), 0o644); err != nil {
		t.Fatal(err)
	}
}
