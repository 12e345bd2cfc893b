package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"image/jpeg"
	"math"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// JPEG's markers.
const (
	markerSOF0  = 0xc0
	markerSOF2  = 0xc2
	markerDHT   = 0xc4
	markerSOF15 = 0xcf
	markerRST0  = 0xd0
	markerRST7  = 0xd7
	markerEOI   = 0xd9
	markerSOS   = 0xda
	markerAPP0  = 0xe0
	markerAPP1  = 0xe1
	markerAPP2  = 0xe2
	markerAPP14 = 0xee
)

// plainCMYK is the Adobe segment that says four channels are stored without a transform.
const plainCMYK = "\xff\xee\x00\x0eAdobe\x00\x64\x00\x00\x00\x00\x00"

type jpegFile struct {
	metadata
	end      int // phones append videos and depth maps, which a PDF has no use for
	profiled bool
	adobe    bool
}

func readJPEG(data []byte) (bitmap, error) {
	f, err := parseJPEG(data)
	if err != nil {
		return bitmap{}, err
	}
	data = data[:f.end]
	config, err := jpeg.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return bitmap{}, jpegError(err)
	}
	if err := checkSize(config.Width, config.Height); err != nil {
		return bitmap{}, err
	}
	raster := &draw.Raster{Format: draw.JPEG, Data: data, Width: config.Width, Height: config.Height}
	if config.ColorModel != color.YCbCrModel && config.ColorModel != color.GrayModel {
		raster, err = f.convert(data, config.ColorModel == color.CMYKModel)
	} else if config.Width*config.Height <= proofPixels {
		_, err = jpeg.Decode(bytes.NewReader(data))
	}
	return bitmap{raster, f.metadata}, jpegError(err)
}

func jpegError(err error) error {
	if feature, ok := errors.AsType[jpeg.UnsupportedError](err); ok {
		return refusal("this kind of JPEG is not supported (" + string(feature) + "); save it as a baseline JPEG")
	}
	return err
}

// parseJPEG walks every segment to the end marker. That finds truncation and most overwritten
// data, since coded pixels may hold a 0xff byte only before a zero or a restart marker.
func parseJPEG(data []byte) (jpegFile, error) {
	var f jpegFile
	scanned := false
	for at := 2; ; {
		skip := bytes.IndexByte(data[at:], 0xff)
		if skip < 0 || at+skip+1 >= len(data) {
			return f, errTruncated
		}
		at += skip + 1
		marker := data[at]
		switch {
		case marker == 0 || marker == 0xff || marker >= markerRST0 && marker <= markerRST7:
			continue
		case marker == markerEOI && scanned:
			f.end = at + 1
			return f, nil
		case marker < markerSOF0 || marker > markerRST7 && marker < markerSOS:
			return f, errors.New("stray marker in its data")
		case marker > markerSOF2 && marker <= markerSOF15 && marker != markerDHT && !scanned:
			return f, jpegError(jpeg.UnsupportedError("lossless or arithmetic coding"))
		case at+3 > len(data):
			return f, errTruncated
		}
		end := at + 1 + int(binary.BigEndian.Uint16(data[at+1:]))
		if end < at+3 || end > len(data) {
			return f, errTruncated
		}
		f.addSegment(marker, data[at+3:end])
		scanned = scanned || marker == markerSOS
		at = end
	}
}

func (f *jpegFile) addSegment(marker byte, body []byte) {
	switch {
	case marker == markerAPP0 && holds(body, 0, "JFIF\x00") && len(body) >= 12:
		const perInch, perCentimetre = 1, 2
		switch density := float64(binary.BigEndian.Uint16(body[8:])); body[7] {
		case perInch:
			f.density = density
		case perCentimetre:
			f.density = math.Round(density * centimetresPerInch)
		}
	case marker == markerAPP1 && holds(body, 0, exifHeader):
		f.readEXIF(body)
	case marker == markerAPP2 && holds(body, 0, "ICC_PROFILE"):
		f.profiled = true
	case marker == markerAPP14 && holds(body, 0, "Adobe"):
		f.adobe = true
	}
}

// convert re-encodes CMYK, which PDF/A forbids beside an RGB output intent, and untransformed
// RGB, which gopdf refuses.
func (f *jpegFile) convert(data []byte, cmyk bool) (*draw.Raster, error) {
	// The decoder reads only Adobe's CMYK, in which the values are inverted.
	bare := cmyk && !f.adobe
	if bare {
		data = bytes.Join([][]byte{data[:2], data[2:]}, []byte(plainCMYK))
	}
	img, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if inks, ok := img.(*image.CMYK); ok {
		if bare {
			for i, v := range inks.Pix {
				inks.Pix[i] = ^v
			}
		}
		img = inksToRGB(inks, f.profiled)
	}
	return photoRaster(img)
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
