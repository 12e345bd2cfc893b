package picture

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/gif"
	"image/png"
	"os"
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
)

const cell, cells = 8, 40

// step draws a mark in one cell of a row, or the whole row blank if cell is negative.
type step struct {
	cell     int
	disposal disposal
}

func (s step) image() *image.Paletted {
	palette := color.Palette{color.White, color.Black, color.Transparent}
	if s.cell < 0 {
		return image.NewPaletted(image.Rect(0, 0, cell*cells, cell), palette)
	}
	img := image.NewPaletted(image.Rect(s.cell*cell, 0, (s.cell+1)*cell, cell), palette)
	for i := range img.Pix {
		img.Pix[i] = 2
	}
	img.SetColorIndex(s.cell*cell+1, 1, 1)
	return img
}

func encodeGIF(t testing.TB, steps []step) []byte {
	g := &gif.GIF{Delay: make([]int, len(steps))}
	for _, s := range steps {
		g.Image, g.Disposal = append(g.Image, s.image()), append(g.Disposal, byte(s.disposal)+gif.DisposalNone)
	}
	var out bytes.Buffer
	if err := gif.EncodeAll(&out, g); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func encodeAPNG(t testing.TB, steps []step) []byte {
	numbers := func(list ...int) (out []byte) {
		for _, n := range list {
			out = binary.BigEndian.AppendUint32(out, uint32(n))
		}
		return out
	}
	chunk := func(name string, parts ...[]byte) []byte {
		body := append([]byte(name), slices.Concat(parts...)...)
		return slices.Concat(numbers(len(body)-len(name)), body, numbers(int(crc32.ChecksumIEEE(body))))
	}
	var file []byte
	for i, s := range steps {
		const blend = 1
		still, area := encodePNG(t, s.image()), s.image().Rect
		head, rest, _ := bytes.Cut(still, []byte("IDAT"))
		pixels := rest[:len(rest)-4-chunkOverhead]
		control := chunk("fcTL", numbers(max(2*i-1, 0), area.Dx(), area.Dy(), area.Min.X, 0, 0), []byte{byte(s.disposal), blend})
		if i == 0 {
			file = slices.Concat(head[:len(head)-4], chunk("acTL", numbers(len(steps), 0)), control, chunk("IDAT", pixels))
		} else {
			file = slices.Concat(file, control, chunk("fdAT", numbers(2*i), pixels))
		}
	}
	return append(file, chunk("IEND")...)
}

// marks returns the cells that are marked in the picture that a file gives.
func marks(t *testing.T, file []byte) (marked []int) {
	t.Helper()
	p, _, err := Decode(Request{Data: file})
	if err != nil {
		t.Fatal(err)
	}
	raster := p.Items[0].Shape.(*draw.Group).Items[0].Shape.(*draw.Raster)
	img, err := png.Decode(bytes.NewReader(raster.Data))
	if err != nil {
		t.Fatal(err)
	}
	for i := range cells {
		mark, paper := straight(img.At(i*cell+1, 1)), straight(img.At(i*cell+2, 1))
		if mark.R == 0 && paper.R == opaque {
			marked = append(marked, i)
		}
	}
	return marked
}

func TestAnimationShowsItsContent(t *testing.T) {
	blank := step{cell: -1}
	for name, c := range map[string]struct {
		steps []step
		want  []int
	}{
		"frames add up":          {[]step{blank, {cell: 1}, {cell: 3}}, []int{1, 3}},
		"a screen is cleared":    {[]step{blank, {cell: 1}, {cell: 3}, blank, {cell: 5}}, []int{1, 3}},
		"a frame is taken back":  {[]step{blank, {cell: 1}, {2, restoreArea}, {cell: 3}, {cell: 4}}, []int{1, 3, 4}},
		"a frame's area is gone": {[]step{blank, {2, clearArea}, {cell: 3}, {cell: 4}}, []int{3, 4}},
		"nothing ever comes":     {[]step{blank, blank}, nil},
	} {
		for format, encode := range map[string]func(testing.TB, []step) []byte{"GIF": encodeGIF, "APNG": encodeAPNG} {
			if got := marks(t, encode(t, c.steps)); !slices.Equal(got, c.want) {
				t.Errorf("%s, %s: cells %v are marked, want %v", name, format, got, c.want)
			}
		}
	}
}

// The file was made by libwebp's img2webp from four whole frames: none, one, two and none of the marks.
func TestAnimatedWebP(t *testing.T) {
	file, err := os.ReadFile("testdata/animation/marks.webp")
	if err != nil {
		t.Fatal(err)
	}
	if got := marks(t, file); !slices.Equal(got, []int{1, 3}) {
		t.Errorf("cells %v are marked", got)
	}
}

func TestDamagedAnimationKeepsWhatCameBefore(t *testing.T) {
	file := encodeGIF(t, []step{{cell: -1}, {cell: 1}, {cell: 3}})
	if got := marks(t, file[:len(file)-6]); !slices.Equal(got, []int{1}) {
		t.Errorf("cells %v are marked", got)
	}
}

func TestSearchOfAnEndlessAnimationEnds(t *testing.T) {
	decoded := 0
	pixel := image.NewRGBA(image.Rect(0, 0, 1, 1))
	f := frame{area: pixel.Rect, decode: func() (image.Image, error) { decoded++; return pixel, nil }}
	laterFrame(image.Pt(100, 100), func(yield func(frame) bool) {
		for more := true; more; {
			more = yield(f)
		}
	})
	if decoded == 0 || decoded > searchPixels/frameCost {
		t.Errorf("%d frames were decoded", decoded)
	}
}

func FuzzAnimation(f *testing.F) {
	steps := []step{{cell: -1}, {1, clearArea}, {3, restoreArea}}
	f.Add(encodeGIF(f, steps))
	f.Add(encodeAPNG(f, steps))
	if file, err := os.ReadFile("testdata/animation/marks.webp"); err == nil {
		f.Add(file)
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		if p, _, err := Decode(Request{Data: file}); err == nil && (p.Width <= 0 || p.Height <= 0) {
			t.Fatalf("the picture is %v by %v", p.Width, p.Height)
		}
	})
}
