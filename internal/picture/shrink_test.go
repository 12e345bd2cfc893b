package picture

import (
	"bytes"
	"image"
	"image/color"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
)

func noise(side int) *image.NRGBA {
	img, random := image.NewNRGBA(image.Rect(0, 0, side, side)), rand.New(rand.NewPCG(1, 2))
	for i := range img.Pix {
		img.Pix[i] = byte(random.Uint32())
		if i%4 == 3 {
			img.Pix[i] = opaque
		}
	}
	return img
}

func TestShrinkKeepsFormatAndProfile(t *testing.T) {
	photo, err := photoRaster(noise(200))
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range []*draw.Raster{photo, losslessRaster(noise(200))} {
		r.Profile = profileFor("RGB ")
		small := Shrink(r, image.Pt(20, 20))
		if small.Width != 20 || small.Format != r.Format || !bytes.Equal(small.Profile, r.Profile) || small.Key == r.Key {
			t.Errorf("format %d became %d, %d wide", r.Format, small.Format, small.Width)
		}
		// Picking pixels, and not averaging them, would leave the noise.
		if c := colorAt(t, small, 7, 7); c.G < 100 || c.G > 156 {
			t.Errorf("the noise became %v, want grey", c)
		}
		if Shrink(r, image.Pt(400, 400)) != r {
			t.Error("it was scaled up")
		}
	}
}

func TestShrinkNeverAddsBytes(t *testing.T) {
	dots, random := image.NewPaletted(image.Rect(0, 0, 200, 200), color.Palette{left, right}), rand.New(rand.NewPCG(1, 2))
	for i := range dots.Pix {
		dots.Pix[i] = byte(random.IntN(2))
	}
	if r := losslessRaster(dots); Shrink(r, image.Pt(170, 170)) != r {
		t.Error("two colours became many")
	}
}

func TestHiddenColoursDoNotBleed(t *testing.T) {
	img := noise(200)
	for i := range 200 * 200 {
		if img.Pix[4*i+3] = 0; i%200 < 105 {
			img.SetNRGBA(i%200, i/200, left)
		}
	}
	small := Shrink(losslessRaster(img), image.Pt(20, 20))
	edge, half := colorAt(t, small, 10, 5), left
	if half.A = 128; !near(edge, half) || colorAt(t, small, 2, 5) != left || colorAt(t, small, 18, 5).A != 0 {
		t.Errorf("the edge is %v, want %v", edge, half)
	}
}

func TestFlatColourSurvivesEveryReduction(t *testing.T) {
	const level = 12345
	for from := 1; from < 40; from++ {
		for to := 1; to <= from; to++ {
			got := resample(image.Pt(from, from), image.Pt(to, to), 1, func(_ int, row []uint16) {
				copy(row, slices.Repeat([]uint16{level}, from))
			})
			if len(got) != to*to || slices.Min(got) != level || slices.Max(got) != level {
				t.Fatalf("from %d to %d: %v", from, to, got)
			}
		}
	}
}

func BenchmarkShrink(b *testing.B) {
	photo, _ := photoRaster(noise(2000))
	for b.Loop() {
		Shrink(photo, image.Pt(600, 600))
	}
}
