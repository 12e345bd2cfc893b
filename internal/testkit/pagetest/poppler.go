package pagetest

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"os/exec"
	"strconv"
	"testing"

	"github.com/mdtype/mdtype/internal/model/paged"
)

// Poppler moves glyphs and rules to whole pixels. So it draws finely, and only the mean colours of
// cells about as large as a letter are compared.
const (
	popplerScale  = 4 // pixels to the point
	cellSize      = 6 // points
	cellTolerance = 24
)

// MatchPoppler fails the test unless poppler shows the PDF as [Render] draws its pages. It thus sees
// what goes wrong in writing them, such as a font that is embedded blank. Without poppler it skips.
func MatchPoppler(t testing.TB, pdf []byte, pages []paged.Page) {
	t.Helper()
	if _, err := exec.LookPath("pdftoppm"); err != nil {
		t.Skip("needs poppler's pdftoppm on the PATH")
	}
	var complaints bytes.Buffer
	cmd := exec.CommandContext(t.Context(), "pdftoppm", "-r", strconv.Itoa(72*popplerScale), "-")
	cmd.Stdin, cmd.Stderr = bytes.NewReader(pdf), &complaints
	output, err := cmd.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("pdftoppm: %v\n%s", err, &complaints)
	}
	stream := bytes.NewBuffer(output)
	for i, page := range pages {
		theirs, err := readPPM(stream)
		if err != nil {
			t.Fatalf("page %d from pdftoppm: %v", i+1, err)
		}
		ours := Render(page)
		if at, gap := worstCell(ours, theirs); gap > cellTolerance {
			folder := keep(t, map[string]image.Image{"ours": ours, "poppler": theirs})
			t.Errorf("on page %d at %v, poppler's colour is %d levels from ours: see %s", i+1, at, gap, folder)
		}
	}
	if stream.Len() > 0 {
		t.Errorf("the PDF has more than %d pages", len(pages))
	}
}

func worstCell(ours, theirs *image.RGBA) (at image.Point, worst uint8) {
	for y := 0; y+cellSize < ours.Rect.Dy(); y += cellSize {
		for x := 0; x+cellSize < ours.Rect.Dx(); x += cellSize {
			corner := image.Pt(x, y)
			gap := distance(mean(ours, corner, cellSize), mean(theirs, corner.Mul(popplerScale), cellSize*popplerScale))
			if gap > worst {
				at, worst = corner, gap
			}
		}
	}
	return at, worst
}

func mean(picture *image.RGBA, corner image.Point, size int) color.RGBA {
	var r, g, b int
	for y := range size {
		for x := range size {
			c := picture.RGBAAt(corner.X+x, corner.Y+y)
			r += int(c.R)
			g += int(c.G)
			b += int(c.B)
		}
	}
	n := size * size
	return color.RGBA{uint8(r / n), uint8(g / n), uint8(b / n), 255}
}

func readPPM(stream *bytes.Buffer) (*image.RGBA, error) {
	var width, height int
	if _, err := fmt.Fscanf(stream, "P6\n%d %d\n255\n", &width, &height); err != nil {
		return nil, err
	}
	samples := stream.Next(3 * width * height)
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	for i := range len(samples) / 3 {
		copy(picture.Pix[4*i:], samples[3*i:3*i+3])
		picture.Pix[4*i+3] = 255
	}
	return picture, nil
}
