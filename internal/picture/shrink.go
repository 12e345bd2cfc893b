package picture

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// shrunkQuality shows no faults at the size for which a photograph has been scaled.
const shrunkQuality = 85

// Shrink returns a raster with at most so many pixels each way, in the same format. It returns r itself
// if that is small enough, would not take fewer bytes, or cannot be decoded.
func Shrink(r *draw.Raster, size image.Point) *draw.Raster {
	size = image.Pt(min(max(size.X, 1), r.Width), min(max(size.Y, 1), r.Height))
	if size == image.Pt(r.Width, r.Height) {
		return r
	}
	small, err := shrink(r, size)
	if err != nil || storedSize(small) >= storedSize(r) {
		return r
	}
	small.Key = sha256.Sum256(fmt.Append(r.Key[:len(r.Key):len(r.Key)], size))
	return small
}

func storedSize(r *draw.Raster) int {
	if r.Inks != nil {
		return len(r.Inks) + len(r.Alpha)
	}
	return len(r.Data) + len(r.Alpha)
}

func shrink(r *draw.Raster, size image.Point) (*draw.Raster, error) {
	source, err := decodeRaster(r)
	if err != nil {
		return nil, err
	}
	colors, alpha := source.resample(size)
	small := &draw.Raster{Format: r.Format, Width: size.X, Height: size.Y}
	if r.Profile != nil && channelsOf(r) == source.channels {
		small.Profile = r.Profile
	}
	if small.Data, err = encode(colors, r.Format); err == nil && alpha != nil {
		small.Alpha, err = encode(alpha, draw.PNG)
	}
	return small, err
}

// encode uses the standard PNG encoder, which takes time to choose the best filter for each row.
func encode(img image.Image, format draw.RasterFormat) ([]byte, error) {
	var out bytes.Buffer
	var err error
	if format == draw.JPEG {
		err = jpeg.Encode(&out, img, &jpeg.Options{Quality: shrunkQuality})
	} else {
		err = png.Encode(&out, img)
	}
	return bytes.Clone(out.Bytes()), err
}

// decodedRaster is the pixels of a raster.
type decodedRaster struct {
	colors   image.Image
	channels int         // 1 or 3
	alpha    *image.Gray // nil if it is opaque
}

// decodeRaster turns CMYK into RGB, since the JPEG encoder writes nothing else.
func decodeRaster(r *draw.Raster) (d decodedRaster, err error) {
	if r.Format == draw.PNG {
		d.colors, err = png.Decode(bytes.NewReader(r.Data))
	} else {
		var f *jpegFile
		if f, err = parseJPEG(r.Data); err == nil {
			d.colors, err = f.decode()
		}
	}
	if err != nil {
		return d, err
	}
	d.channels = 3
	switch img := d.colors.(type) {
	case *image.Gray:
		d.channels = 1
	case *image.CMYK:
		d.colors = inksToRGB(img, true)
	}
	if r.Alpha != nil {
		var mask image.Image
		mask, err = png.Decode(bytes.NewReader(r.Alpha))
		d.alpha, _ = mask.(*image.Gray)
	}
	return d, err
}

// resample weighs each colour by its alpha, so that what is hidden does not bleed into the edges.
func (d decodedRaster) resample(size image.Point) (colors, alpha image.Image) {
	planes := d.channels
	if d.alpha != nil {
		planes++
	}
	at, from := pixelReader(d.colors), d.colors.Bounds().Size()
	readRow := func(y int, row []uint16) {
		for x := range from.X {
			c, cover := at(x, y), uint16(opaque)
			pixel := row[x*planes:][:planes]
			if d.alpha != nil {
				cover = uint16(d.alpha.Pix[y*d.alpha.Stride+x])
				pixel[d.channels] = cover * opaque
			}
			putColor(pixel[:d.channels], c, cover)
		}
	}
	scaled := resample(from, size, planes, readRow)

	bounds := image.Rectangle{Max: size}
	pix, mask := make([]byte, 0, size.X*size.Y*d.channels), image.NewGray(bounds)
	for i := range mask.Pix {
		const full = opaque * opaque
		pixel, cover := scaled[i*planes:][:planes], uint64(full)
		if d.alpha != nil {
			cover = uint64(pixel[d.channels])
		}
		mask.Pix[i] = toByte(min(cover, full), full)
		for _, value := range pixel[:d.channels] {
			pix = append(pix, unmultiply(uint64(value), cover))
		}
	}
	if d.alpha == nil {
		return imageOf(pix, d.channels, bounds), nil
	}
	return imageOf(pix, d.channels, bounds), mask
}

func putColor(pixel []uint16, c color.NRGBA, cover uint16) {
	pixel[0] = uint16(c.R) * cover
	if len(pixel) == 3 {
		pixel[1], pixel[2] = uint16(c.G)*cover, uint16(c.B)*cover
	}
}
