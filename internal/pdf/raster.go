package pdf

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"errors"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// maxGopdfImage is the largest image file that gopdf gets. It copies each four times in every
// build, and holds two of the copies to the end.
const maxGopdfImage = 128 << 10

// imageKey is equal for images that give the same object.
type imageKey struct {
	raster  [32]byte
	entries string
}

// addRaster adds an image, after its mask and its profile if it has them, and returns its number.
func (f *file) addRaster(b *body, r *draw.Raster) (int, error) {
	r = cmp.Or(f.Substitutes[r.Key], r)
	mask := 0
	if r.Alpha != nil {
		var err error
		alpha := &draw.Raster{Format: draw.PNG, Data: r.Alpha, Width: r.Width, Height: r.Height, Key: r.Key}
		if mask, err = f.addImage(b, alpha, 0); err != nil {
			return 0, err
		}
	}
	return f.addImage(b, r, mask)
}

// addImage leaves to gopdf what it can do. It cannot attach a profile or a mask that is already
// prepared, and ends a palette in a way that PDF/A forbids.
func (f *file) addImage(b *body, r *draw.Raster, mask int) (int, error) {
	if mask == 0 && r.Profile == nil && !hasPalette(r) && len(r.Data) <= maxGopdfImage {
		if object, ok := b.addImage(r.Data); ok {
			return object, nil
		}
	}
	var dict syntax.Buffer
	dict.Raw("/Type/XObject/Subtype/Image/Width").Int(r.Width).Raw("/Height").Int(r.Height)
	if mask != 0 {
		dict.Raw("/SMask").Ref(mask)
	}
	describe := describePNG
	switch {
	case r.Inks != nil:
		describe = describeInks
	case r.Format == draw.JPEG:
		describe = describeJPEG
	}
	parts, err := describe(&dict, r, f.addProfile(b, r.Profile))
	if err != nil {
		return 0, err
	}
	key := imageKey{r.Key, string(dict.Bytes)}
	object, ok := f.old.images[key]
	if !ok {
		object = syntax.Stream(key.entries, parts...)
	}
	f.work.images[key] = object
	return b.add(object), nil
}

// colorSpace is the number of an ICC profile's object, or 0 for the device's colours.
type colorSpace int

func (s colorSpace) write(dict *syntax.Buffer, channels int) *syntax.Buffer {
	switch {
	case s != 0:
		return dict.Raw("[/ICCBased").Ref(int(s)).Raw("]")
	case channels == 1:
		return dict.Raw("/DeviceGray")
	}
	return dict.Raw("/DeviceRGB")
}

// addProfile adds a profile once, however many images have it.
func (f *file) addProfile(b *body, profile []byte) colorSpace {
	if profile == nil {
		return 0
	}
	const spaceOffset = 16
	key := imageKey{raster: sha256.Sum256(profile), entries: "/N 3"}
	switch string(profile[spaceOffset:][:4]) {
	case "GRAY":
		key.entries = "/N 1"
	case "CMYK":
		key.entries = "/N 4"
	}
	known, name := f.numbers.resources.Objects, "profile "+string(key.raster[:])
	if known[name] == 0 {
		object, ok := f.old.images[key]
		if !ok {
			object = syntax.Compressed(key.entries, profile)
		}
		f.work.images[key], known[name] = object, b.add(object)
	}
	return colorSpace(known[name])
}

// Types of colour in a PNG's header.
const rgb, indexed = 2, 3

func hasPalette(r *draw.Raster) bool {
	const colorType = 25 // its offset in the file
	return r.Format == draw.PNG && len(r.Data) > colorType && r.Data[colorType] == indexed
}

func describeInks(dict *syntax.Buffer, r *draw.Raster, space colorSpace) ([][]byte, error) {
	space.write(dict.Raw("/Filter/FlateDecode/BitsPerComponent 8/ColorSpace"), 4)
	return [][]byte{r.Inks}, nil
}

// describeJPEG returns the file without its own copy of the profile, which no viewer reads.
func describeJPEG(dict *syntax.Buffer, r *draw.Raster, space colorSpace) ([][]byte, error) {
	const firstFrame, lastFrame, scan, profile = 0xc0, 0xc2, 0xda, 0xe2
	const markerSize, channelsOffset = 2, 9
	var parts [][]byte
	kept, channels := 0, 0
	for at := markerSize; at+2*markerSize <= len(r.Data); {
		marker := r.Data[at+1]
		if r.Data[at] != 0xff || marker == 0xff || marker == 0 {
			at++
			continue
		}
		end := at + markerSize + int(binary.BigEndian.Uint16(r.Data[at+markerSize:]))
		if marker == scan || end > len(r.Data) {
			break
		}
		switch segment := r.Data[at:end]; {
		case marker >= firstFrame && marker <= lastFrame && len(segment) > channelsOffset:
			channels = int(segment[channelsOffset])
		case marker == profile && bytes.HasPrefix(r.Data[at+2*markerSize:], []byte("ICC_PROFILE\x00")):
			parts, kept = append(parts, r.Data[kept:at]), end
		}
		at = end
	}
	space.write(dict.Raw("/Filter/DCTDecode/BitsPerComponent 8/ColorSpace"), channels)
	if channels == 4 {
		dict.Raw("/Decode[1 0 1 0 1 0 1 0]")
	}
	return append(parts, r.Data[kept:]), nil
}

// describePNG returns the file's compressed rows, which PDF reads as they are.
func describePNG(dict *syntax.Buffer, r *draw.Raster, space colorSpace) ([][]byte, error) {
	const signature, framing, headerSize = 8, 12, 13
	var header, palette []byte
	var rows [][]byte
	for rest := r.Data[min(signature, len(r.Data)):]; len(rest) >= framing; {
		size := int64(binary.BigEndian.Uint32(rest))
		if size > int64(len(rest)-framing) {
			break
		}
		switch data := rest[8 : 8+size]; string(rest[4:8]) {
		case "IHDR":
			header = data
		case "PLTE":
			palette = data
		case "IDAT":
			rows = append(rows, data)
		}
		rest = rest[framing+size:]
	}
	if len(header) != headerSize || len(rows) == 0 {
		return nil, errors.New("the PNG file is damaged")
	}
	depth, colors := int(header[8]), 1
	switch dict.Raw("/ColorSpace"); header[9] {
	case rgb:
		colors = 3
		space.write(dict, colors)
	case indexed:
		space.write(dict.Raw("[/Indexed"), 3).Int(len(palette)/3 - 1).Raw("<").Hex(palette...).Raw(">]")
	default:
		space.write(dict, colors)
	}
	dict.Raw("/BitsPerComponent").Int(depth).Raw("/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors").Int(colors)
	dict.Raw("/BitsPerComponent").Int(depth).Raw("/Columns").Int(r.Width).Raw(">>")
	return rows, nil
}
