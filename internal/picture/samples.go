package picture

import (
	"image"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// packedSample returns the sample with an index from a row in which each has so many bits, the highest first.
func packedSample(row []byte, index, depth int) uint64 {
	first, end := index*depth, (index+1)*depth
	var value uint64
	for _, b := range row[first/8 : (end+7)/8] {
		value = value<<8 | uint64(b)
	}
	return value >> (-end & 7) & (1<<depth - 1)
}

// toByte scales a sample from the range up to most.
func toByte(value, most uint64) byte { return byte((value*opaque + most/2) / most) }

// imageOf makes an opaque image of grey, RGB or CMYK samples, which it may keep.
func imageOf(pix []byte, channels int, bounds image.Rectangle) image.Image {
	switch channels {
	case 1:
		return &image.Gray{Pix: pix, Stride: bounds.Dx(), Rect: bounds}
	case 4:
		return &image.CMYK{Pix: pix, Stride: 4 * bounds.Dx(), Rect: bounds}
	}
	img := image.NewRGBA(bounds)
	for to := img.Pix; len(to) >= 4; to, pix = to[4:], pix[3:] {
		to[0], to[1], to[2], to[3] = pix[0], pix[1], pix[2], opaque
	}
	return img
}

// anyRaster stores opaque pixels, which it may change: as JPEG if they were lossy, else without loss.
func anyRaster(img image.Image, profile []byte, lossy bool) (raster *draw.Raster, err error) {
	var inks []byte
	if cmyk, ok := img.(*image.CMYK); ok {
		if usableProfile(profile, 4) != nil {
			inks = deflateInks(cmyk)
		}
		img = inksToRGB(cmyk, profile != nil)
	}
	if lossy {
		raster, err = photoRaster(img)
	} else {
		raster = losslessRaster(img)
	}
	raster.Inks = inks
	return raster, err
}
