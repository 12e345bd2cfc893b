package picture

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/color"
	"slices"
)

// golang.org/x/image/tiff refuses CMYK, grey with alpha, JPEG, 4 bits and floats, and misreads separate
// planes in silence. So only its decompressors are used.

// What a TIFF's samples mean.
const (
	whiteIsZero, blackIsZero, tiffRGB, tiffPalette, tiffCMYK, tiffYCbCr = 0, 1, 2, 3, 5, 6

	premultipliedAlpha, straightAlpha = 1, 2
)

// tiffFile is the first image of a file.
type tiffFile struct {
	tiffDirectory
	width, height int
	depth         int // bits in each sample
	stored        int // samples in each pixel
	model         int
	channels      int // of those, for its colour
	alphaKind     int // 0 if the next sample is not alpha
	compression   int

	colors, alpha []byte
}

func isTIFF(data []byte) bool {
	return holds(data, 0, "II*\x00") || holds(data, 0, "MM\x00*") || holds(data, 0, "II+\x00") || holds(data, 0, "MM\x00+")
}

func unsupportedTIFF(feature string) error {
	return refusal(fmt.Sprintf("a TIFF with %s is not supported; save the image as PNG", feature))
}

func readTIFF(data []byte) (bitmap, error) {
	f, err := parseTIFF(data)
	if err == nil {
		err = f.readPixels()
	}
	if err != nil {
		return bitmap{}, err
	}
	m := f.metadata()
	raster, err := anyRaster(f.image(), m.profile, f.compression == tiffJPEG)
	if f.model == tiffCMYK && raster.Inks == nil {
		m.profile = nil
	}
	if slices.ContainsFunc(f.alpha, func(a byte) bool { return a != opaque }) {
		raster.Alpha = losslessRaster(imageOf(f.alpha, 1, f.bounds())).Data
	}
	return bitmap{raster, m}, err
}

func parseTIFF(data []byte) (*tiffFile, error) {
	d, err := readTIFFDirectory(data)
	if err != nil {
		return nil, err
	}
	f := &tiffFile{
		tiffDirectory: d, width: d.number(tagWidth, 0), height: d.number(tagHeight, 0),
		depth: d.number(tagDepth, 1), stored: d.number(tagSamples, 1),
		model: d.number(tagModel, whiteIsZero), compression: d.number(tagCompression, tiffPlain),
	}
	switch f.model {
	case whiteIsZero, blackIsZero, tiffPalette:
		f.channels = 1
	case tiffRGB, tiffYCbCr:
		f.channels = 3
	case tiffCMYK:
		f.channels = 4
	default:
		return nil, unsupportedTIFF("colours other than grey, RGB and CMYK")
	}
	if kind := d.number(tagExtraSamples, straightAlpha); f.stored > f.channels && kind <= straightAlpha {
		f.alphaKind = kind
	}
	const maxSamples = 16
	isFloat := d.number(tagSampleFormat, 0) == floatSamples
	switch {
	case f.stored < f.channels || f.stored > maxSamples || f.depth == 0:
		return nil, errors.New("bad header")
	case isFloat && f.depth != 16 && f.depth != 32 && f.depth != 64, !isFloat && f.depth > 32,
		f.model == tiffPalette && f.depth > 8, d.numberAt(tagDepth, f.channels-1, f.depth) != f.depth:
		return nil, unsupportedTIFF(fmt.Sprintf("such samples (%d bits)", f.depth))
	case f.model == tiffYCbCr && f.compression != tiffJPEG && d.number(tagSubsampling, 2) != 1:
		return nil, unsupportedTIFF("subsampled YCbCr")
	}
	return f, checkSize(f.width, f.height)
}

func (f *tiffFile) bounds() image.Rectangle { return image.Rect(0, 0, f.width, f.height) }

func (f *tiffFile) metadata() metadata {
	m := metadata{orientation: orientation(f.number(tagOrientation, 0)), profile: f.fields[tagProfile].values}
	m.density = f.ratio(tagXResolution)
	const mostStretch = 4
	if stretch := m.density / cmp.Or(f.ratio(tagYResolution), -1); stretch > 1./mostStretch && stretch < mostStretch {
		m.stretch = stretch
	}
	if f.number(tagResolutionUnit, 0) == exifCentimetres {
		m.density *= centimetresPerInch
	}
	return m
}

// image gives the samples their meaning.
func (f *tiffFile) image() image.Image {
	switch f.model {
	case tiffPalette:
		return &image.Paletted{Pix: f.colors, Stride: f.width, Rect: f.bounds(), Palette: f.palette()}
	case tiffYCbCr:
		fromYCbCr(f.colors, f.channels)
	}
	for i, v := range f.colors {
		if f.alphaKind == premultipliedAlpha {
			v = unmultiply(uint64(v), uint64(f.alpha[i/f.channels]))
		}
		if f.model == whiteIsZero {
			v = ^v
		}
		f.colors[i] = v
	}
	return imageOf(f.colors, f.channels, f.bounds())
}

// unmultiply returns a colour that has been multiplied by its alpha as it was before.
func unmultiply(value, alpha uint64) byte { return toByte(min(value, alpha), max(alpha, 1)) }

// palette reads all the reds, then the greens and the blues.
func (f *tiffFile) palette() color.Palette {
	palette := make(color.Palette, 1<<f.depth)
	for i := range palette {
		part := func(n int) byte { return byte(f.numberAt(tagPalette, n*len(palette)+i, 0) >> 8) }
		palette[i] = color.NRGBA{R: part(0), G: part(1), B: part(2), A: opaque}
	}
	return palette
}
