package pdf

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image/color"
	"image/jpeg"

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

// addRaster adds an image, after its mask if it has one, and returns its number.
func (f *file) addRaster(b *body, r *draw.Raster) (int, error) {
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

// addImage leaves to gopdf what it can do. It cannot attach a mask that is already prepared, and
// ends a palette in a way that PDF/A forbids.
func (f *file) addImage(b *body, r *draw.Raster, mask int) (int, error) {
	if mask == 0 && !hasPalette(r) && len(r.Data) <= maxGopdfImage {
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
	if r.Format == draw.JPEG {
		describe = describeJPEG
	}
	parts, err := describe(&dict, r)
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

// Types of colour in a PNG's header.
const rgb, indexed = 2, 3

func hasPalette(r *draw.Raster) bool {
	const colorType = 25 // its offset in the file
	return r.Format == draw.PNG && len(r.Data) > colorType && r.Data[colorType] == indexed
}

func describeJPEG(dict *syntax.Buffer, r *draw.Raster) ([][]byte, error) {
	config, err := jpeg.DecodeConfig(bytes.NewReader(r.Data))
	space := "/DeviceRGB"
	if config.ColorModel == color.GrayModel {
		space = "/DeviceGray"
	}
	dict.Raw("/Filter/DCTDecode/BitsPerComponent 8/ColorSpace").Raw(space)
	return [][]byte{r.Data}, err
}

// describePNG returns the file's compressed rows, which PDF reads as they are.
func describePNG(dict *syntax.Buffer, r *draw.Raster) ([][]byte, error) {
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
		dict.Raw("/DeviceRGB")
	case indexed:
		dict.Raw("[/Indexed/DeviceRGB").Int(len(palette)/3 - 1).Raw("<").Hex(palette...).Raw(">]")
	default:
		dict.Raw("/DeviceGray")
	}
	dict.Raw("/BitsPerComponent").Int(depth).Raw("/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors").Int(colors)
	dict.Raw("/BitsPerComponent").Int(depth).Raw("/Columns").Int(r.Width).Raw(">>")
	return rows, nil
}
