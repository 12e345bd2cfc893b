package picture

import (
	"bytes"
	"image"
	"image/color"

	"github.com/klauspost/compress/zlib"
)

// deflateInks compresses CMYK samples for the PDF.
func deflateInks(img *image.CMYK) []byte {
	var out bytes.Buffer
	z, _ := zlib.NewWriterLevel(&out, compressionLevel)
	for y := range img.Rect.Dy() {
		_, _ = z.Write(img.Pix[y*img.Stride:][:4*img.Rect.Dx()]) // It writes to memory.
	}
	_ = z.Close()
	return out.Bytes()
}

// inksToRGB converts in place. A file with a colour profile was separated for a press, whose inks
// are duller than the complements of red, green and blue that other files assume.
func inksToRGB(img *image.CMYK, press bool) *image.RGBA {
	convert := color.CMYKToRGB
	if press {
		convert = pressColor
	}
	for p := img.Pix; len(p) >= 4; p = p[4:] {
		p[0], p[1], p[2] = convert(p[0], p[1], p[2], p[3])
		p[3] = opaque
	}
	return &image.RGBA{Pix: img.Pix, Stride: img.Stride, Rect: img.Rect}
}

// overprints is the sRGB look of solid process inks on coated paper, indexed by the bits
// cyan (1), magenta (2) and yellow (4). pressBlack is that of the black ink.
var (
	overprints = [8][3]int{
		{255, 255, 255}, {0, 174, 239}, {236, 0, 140}, {46, 49, 146},
		{255, 242, 0}, {0, 166, 81}, {237, 28, 36}, {54, 54, 57},
	}
	pressBlack = [3]int{35, 31, 32}
)

// pressColor interpolates between the overprints.
func pressColor(c, m, y, k uint8) (r, g, b uint8) {
	mix := func(from, to int, amount uint8) int { return from + (to-from)*int(amount)/255 }
	var out [3]uint8
	for i := range out {
		withCyan := func(base int) int { return mix(overprints[base][i], overprints[base+1][i], c) }
		inks := mix(mix(withCyan(0), withCyan(2), m), mix(withCyan(4), withCyan(6), m), y)
		out[i] = uint8(inks * mix(255, pressBlack[i], k) / 255)
	}
	return out[0], out[1], out[2]
}
