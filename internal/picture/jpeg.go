package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"image/jpeg"
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/dct"
)

// JPEG's markers.
const (
	markerSOF0  = 0xc0
	markerSOF2  = 0xc2
	markerDHT   = 0xc4
	markerSOF9  = 0xc9
	markerSOF10 = 0xca
	markerDAC   = 0xcc
	markerSOF15 = 0xcf
	markerRST0  = 0xd0
	markerRST7  = 0xd7
	markerEOI   = 0xd9
	markerSOS   = 0xda
	markerDNL   = 0xdc
	markerDRI   = 0xdd
	markerAPP0  = 0xe0
	markerAPP1  = 0xe1
	markerAPP2  = 0xe2
	markerAPP14 = 0xee
)

const (
	profileHeader = "ICC_PROFILE\x00"
	// The sizes of the fixed part of a frame's header, and of its part for each channel.
	frameSize, channelSize = 6, 3
)

type jpegFile struct {
	metadata
	data   []byte // up to its end: phones append videos and depth maps, which a PDF has no use for
	coding byte   // the frame's marker
	frame  []byte

	width, height, channels int
	lateHeight              bool // It follows the pixels, as a scanner may write it.
	restarts                bool
	jfif, adobe             bool
	transformed             bool // Adobe's segment says that the first three channels are YCbCr.
	profileParts            [][]byte
}

func readJPEG(data []byte) (bitmap, error) {
	f, err := parseJPEG(data)
	if err != nil {
		return bitmap{}, err
	}
	if f.fitsPDF() {
		if f.width*f.height <= proofPixels {
			_, err = f.decode()
		}
		return bitmap{&draw.Raster{Format: draw.JPEG, Data: f.data, Width: f.width, Height: f.height}, f.metadata}, err
	}
	img, err := f.decode()
	if err != nil {
		return bitmap{}, err
	}
	raster, err := anyRaster(img, f.profile, true)
	f.profile = usableProfile(f.profile, f.channels) // One for RGB must not pass for CMYK that is now RGB.
	return bitmap{raster, f.metadata}, err
}

// fitsPDF reports whether every viewer can read the data as it is. They disagree on RGB that is not
// stored as YCbCr, and PDF/A forbids CMYK without a profile beside an RGB output intent.
func (f *jpegFile) fitsPDF() bool {
	if f.coding > markerSOF2 || f.frame[0] != 8 || f.lateHeight || !f.hasWholeRatios() {
		return false
	}
	if f.channels == 4 {
		return f.adobe && usableProfile(f.profile, 4) != nil
	}
	return f.channels == 1 || f.isYCbCr()
}

// hasWholeRatios reports whether each channel's samples cover a whole number of pixels.
func (f *jpegFile) hasWholeRatios() bool {
	var most [2]byte
	for channel := range slices.Chunk(f.frame[frameSize:], channelSize) {
		most = [2]byte{max(most[0], channel[1]>>4), max(most[1], channel[1]&15)}
	}
	for channel := range slices.Chunk(f.frame[frameSize:], channelSize) {
		if h, v := channel[1]>>4, channel[1]&15; h == 0 || v == 0 || most[0]%h != 0 || most[1]%v != 0 {
			return false
		}
	}
	return true
}

func (f *jpegFile) isYCbCr() bool {
	switch ids := f.frame[frameSize:]; {
	case f.channels == 3 && f.jfif:
		return true
	case f.adobe:
		return f.transformed
	default:
		return f.channels == 3 && string([]byte{ids[0], ids[channelSize], ids[2*channelSize]}) != "RGB"
	}
}

// parseJPEG walks every segment to the end marker. That finds truncation and most overwritten
// data, since coded pixels may hold a 0xff byte only before a zero or a restart marker.
func parseJPEG(data []byte) (*jpegFile, error) {
	f := new(jpegFile)
	scanned, frameAt := false, 0
	for at := 2; ; {
		skip := bytes.IndexByte(data[at:], 0xff)
		if skip < 0 || at+skip+1 >= len(data) {
			return nil, errTruncated
		}
		at += skip + 1
		marker := data[at]
		switch {
		case marker == 0 || marker == 0xff || marker >= markerRST0 && marker <= markerRST7:
			continue
		case marker == markerEOI && scanned:
			f.data = data[:at+1]
			return f, f.finish(frameAt)
		case marker < markerSOF0 || marker > markerRST7 && marker < markerSOS:
			return nil, errors.New("stray marker in its data")
		case at+3 > len(data):
			return nil, errTruncated
		}
		end := at + 1 + int(binary.BigEndian.Uint16(data[at+1:]))
		if end < at+3 || end > len(data) {
			return nil, errTruncated
		}
		if marker <= markerSOF15 && marker != markerDHT && marker != markerDAC && !scanned {
			f.coding, f.frame, frameAt = marker, data[at+3:end], at+3
		}
		f.addSegment(marker, data[at+3:end])
		scanned = scanned || marker == markerSOS
		at = end
	}
}

func (f *jpegFile) addSegment(marker byte, body []byte) {
	const adobeTransform = 11 // its offset
	switch {
	case marker == markerAPP0 && holds(body, 0, "JFIF\x00") && len(body) >= 12:
		const perInch, perCentimetre = 1, 2
		f.jfif = true
		switch density := float64(binary.BigEndian.Uint16(body[8:])); body[7] {
		case perInch:
			f.density = density
		case perCentimetre:
			f.density = math.Round(density * centimetresPerInch)
		}
	case marker == markerAPP1 && holds(body, 0, exifHeader):
		f.readEXIF(body)
	case marker == markerAPP2 && holds(body, 0, profileHeader) && len(body) >= len(profileHeader)+2:
		f.profileParts = append(f.profileParts, body[len(profileHeader):])
	case marker == markerAPP14 && holds(body, 0, "Adobe") && len(body) > adobeTransform:
		f.adobe, f.transformed = true, body[adobeTransform] != 0
	case marker == markerDRI:
		f.restarts = true
	case marker == markerDNL && len(body) == 2:
		f.height = int(binary.BigEndian.Uint16(body))
	}
}

// finish reads the header of the frame, which is at an offset in the data.
func (f *jpegFile) finish(frameAt int) error {
	if len(f.frame) <= frameSize || len(f.frame) != frameSize+channelSize*int(f.frame[5]) {
		return errors.New("bad header")
	}
	f.width, f.channels = int(binary.BigEndian.Uint16(f.frame[3:])), int(f.frame[5])
	if height := int(binary.BigEndian.Uint16(f.frame[1:])); height > 0 {
		f.height = height
	} else {
		f.data, f.lateHeight = bytes.Clone(f.data), true
		binary.BigEndian.PutUint16(f.data[frameAt+1:], uint16(f.height))
	}
	// Each part starts with its number and their count.
	slices.SortStableFunc(f.profileParts, func(a, b []byte) int { return int(a[0]) - int(b[0]) })
	for _, part := range f.profileParts {
		f.profile = append(f.profile, part[2:]...)
	}
	switch {
	case f.coding > markerSOF2 && f.coding != markerSOF9 && f.coding != markerSOF10:
		return refusal("a PDF cannot hold a lossless or hierarchical JPEG; save the image as PNG or as an ordinary JPEG")
	case f.channels == 2 || f.channels > 4:
		return refusal("the JPEG's channels are not those of grey, RGB or CMYK")
	}
	return checkSize(f.width, f.height)
}

// decode leaves to the standard decoder, which is faster, all that it reads rightly.
func (f *jpegFile) decode() (image.Image, error) {
	if miscountsRestarts := f.restarts && f.coding == markerSOF2; !miscountsRestarts {
		if img, err := jpeg.Decode(bytes.NewReader(f.data)); err == nil {
			return img, nil
		}
	}
	decoded, err := dct.Decode(f.data, maxPixels)
	if err != nil {
		return nil, err
	}
	if decoded.Channels != f.channels {
		return nil, errors.New("bad header")
	}
	if f.isYCbCr() && f.channels >= 3 {
		fromYCbCr(decoded.Pix, f.channels)
	}
	if f.channels == 4 && f.adobe {
		// Adobe inverts the inks, and the transform has inverted three of them again.
		for i, v := range decoded.Pix {
			if !f.transformed || i%4 == 3 {
				decoded.Pix[i] = ^v
			}
		}
	}
	return imageOf(decoded.Pix, f.channels, image.Rect(0, 0, decoded.Width, decoded.Height)), nil
}

// fromYCbCr converts the first three channels of each pixel in place.
func fromYCbCr(pix []byte, channels int) {
	for p := range slices.Chunk(pix, channels) {
		p[0], p[1], p[2] = color.YCbCrToRGB(p[0], p[1], p[2])
	}
}
