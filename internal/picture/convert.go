package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// photoQuality is for pictures that were lossy to begin with. The second loss cannot be seen,
// and a lossless copy would be several times as large.
const photoQuality = 95

// losslessRaster stores decoded pixels as 8-bit PNG, keeping grey and palette images compact.
func losslessRaster(img image.Image) *draw.Raster {
	_, isGrey := img.(*image.Gray)
	return storePixels(img, isGrey)
}

// storePixels is losslessRaster for pixels that may be grey though their type does not say so.
func storePixels(img image.Image, isGrey bool) *draw.Raster {
	bounds := img.Bounds()
	header := pngHeader{width: bounds.Dx(), height: bounds.Dy(), depth: 8, color: rgb}
	paletted, _ := img.(*image.Paletted)
	if isGrey {
		header.color = grey
	} else if paletted != nil {
		header.color, header.palette = indexed, paletteBytes(paletted.Palette)
	}
	out := newPNGWriter(header)
	mask := maskWriter{width: header.width, height: header.height}
	at := pixelReader(img)
	row, above, filtered := make([]byte, header.rowSize()), make([]byte, header.rowSize()), make([]byte, header.rowSize())
	alpha := make([]byte, 1+header.width)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := range header.width {
			c := at(bounds.Min.X+x, y)
			alpha[1+x] = c.A
			switch header.color {
			case grey:
				row[1+x] = c.R
			case indexed:
				row[1+x] = paletted.ColorIndexAt(bounds.Min.X+x, y)
			default:
				row[1+3*x], row[2+3*x], row[3+3*x] = c.R, c.G, c.B
			}
		}
		mask.writeRow(alpha)
		if header.color == indexed { // differences between indexes mean nothing
			out.writeRow(row)
			continue
		}
		for i := range row {
			filtered[i] = row[i] - above[i]
		}
		filtered[0] = filterUp
		out.writeRow(filtered)
		row, above = above, row
	}
	return &draw.Raster{Format: draw.PNG, Data: out.finish(), Alpha: mask.finish(), Width: header.width, Height: header.height}
}

// paletteBytes pads to 256 colours, so that every index is in range.
func paletteBytes(palette color.Palette) []byte {
	out := make([]byte, 3*256)
	for i, c := range palette {
		n := straight(c)
		out[3*i], out[3*i+1], out[3*i+2] = n.R, n.G, n.B
	}
	return out
}

func straight(c color.Color) color.NRGBA { return color.NRGBAModel.Convert(c).(color.NRGBA) }

// pixelReader returns a function that reads colours, not premultiplied, without allocating.
func pixelReader(img image.Image) func(x, y int) color.NRGBA {
	switch img := img.(type) {
	case *image.NRGBA:
		return img.NRGBAAt
	case *image.YCbCr:
		return func(x, y int) color.NRGBA {
			c := img.YCbCrAt(x, y)
			r, g, b := color.YCbCrToRGB(c.Y, c.Cb, c.Cr)
			return color.NRGBA{R: r, G: g, B: b, A: opaque}
		}
	case *image.NRGBA64:
		return func(x, y int) color.NRGBA { return narrow(img.NRGBA64At(x, y)) }
	case *image.Paletted:
		var palette [256]color.NRGBA
		for i, c := range img.Palette {
			palette[i] = straight(c)
		}
		return func(x, y int) color.NRGBA { return palette[img.ColorIndexAt(x, y)] }
	case image.RGBA64Image: // the decoders use the remaining types only for opaque images
		return func(x, y int) color.NRGBA { return narrow(color.NRGBA64(img.RGBA64At(x, y))) }
	}
	return func(x, y int) color.NRGBA { return straight(img.At(x, y)) }
}

func narrow(c color.NRGBA64) color.NRGBA {
	return color.NRGBA{R: uint8(c.R >> 8), G: uint8(c.G >> 8), B: uint8(c.B >> 8), A: uint8(c.A >> 8)}
}

// photoRaster stores opaque pixels as JPEG.
func photoRaster(img image.Image) (*draw.Raster, error) {
	var out bytes.Buffer
	err := jpeg.Encode(&out, img, &jpeg.Options{Quality: photoQuality})
	size := img.Bounds().Size()
	return &draw.Raster{Format: draw.JPEG, Data: out.Bytes(), Width: size.X, Height: size.Y}, err
}
