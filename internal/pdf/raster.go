package pdf

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image/color"
	"image/jpeg"

	"github.com/mdtype/mdtype/internal/draw"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// addRaster adds an image and returns its number. gopdf cannot attach a mask that is already
// prepared, and ends a palette in a way that PDF/A forbids. Those images, and any that it refuses,
// get their dictionaries here.
func addRaster(b *body, r *draw.Raster) (int, error) {
	var dict syntax.Buffer
	if r.Alpha != nil {
		mask, err := addRaster(b, &draw.Raster{Format: draw.PNG, Data: r.Alpha, Width: r.Width, Height: r.Height})
		if err != nil {
			return 0, err
		}
		dict.Raw("/SMask").Ref(mask)
	} else if !hasPalette(r) {
		if object, ok := b.addImage(r.Data); ok {
			return object, nil
		}
	}
	dict.Raw("/Type/XObject/Subtype/Image/Width").Int(r.Width).Raw("/Height").Int(r.Height)
	describe := describePNG
	if r.Format == draw.JPEG {
		describe = describeJPEG
	}
	data, err := describe(&dict, r)
	if err != nil {
		return 0, err
	}
	return b.add(syntax.Stream(string(dict.Bytes), data)), nil
}

// Types of colour in a PNG's header.
const rgb, indexed = 2, 3

func hasPalette(r *draw.Raster) bool {
	const colorType = 25 // its offset in the file
	return r.Format == draw.PNG && len(r.Data) > colorType && r.Data[colorType] == indexed
}

func describeJPEG(dict *syntax.Buffer, r *draw.Raster) ([]byte, error) {
	config, err := jpeg.DecodeConfig(bytes.NewReader(r.Data))
	space := "/DeviceRGB"
	if config.ColorModel == color.GrayModel {
		space = "/DeviceGray"
	}
	dict.Raw("/Filter/DCTDecode/BitsPerComponent 8/ColorSpace").Raw(space)
	return r.Data, err
}

// describePNG returns the file's compressed rows, which PDF reads as they are.
func describePNG(dict *syntax.Buffer, r *draw.Raster) ([]byte, error) {
	const signature, framing, headerSize = 8, 12, 13
	var header, palette []byte
	rows := make([]byte, 0, len(r.Data))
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
			rows = append(rows, data...)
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
