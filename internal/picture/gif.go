package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	imagedraw "image/draw"
	"image/gif"
	"slices"
	"time"
)

// The sizes of a GIF's fixed parts, and the bytes that start its blocks.
const (
	gifScreenSize, gifDescriptorSize, gifControlSize = 13, 10, 8

	gifExtension, gifImage, gifTrailer = '!', ',', ';'
	gifControlLabel                    = 0xf9
)

func readGIF(data []byte) (bitmap, error) {
	config, err := gif.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return bitmap{}, err
	}
	if err := checkSize(config.Width, config.Height); err != nil {
		return bitmap{}, err
	}
	if later := laterRaster(image.Pt(config.Width, config.Height), gifFile(data).eachFrame); later != nil {
		return bitmap{raster: later}, nil
	}
	frame, err := gif.Decode(bytes.NewReader(data))
	if err != nil {
		return bitmap{}, err
	}
	if screen := image.Rect(0, 0, config.Width, config.Height); frame.Bounds() != screen {
		frame = onCanvas(screen, frame, frame.Bounds().Min)
	}
	return bitmap{raster: losslessRaster(frame)}, nil
}

// gifFile is a GIF whose header has been checked.
type gifFile []byte

// eachFrame finds the frames, since the decoder reads only the first, or holds them all at once.
func (g gifFile) eachFrame(yield func(frame) bool) {
	start := gifScreenSize + gifPaletteSize(g[10])
	var control []byte
	for at := start; at+gifDescriptorSize < len(g); {
		block := g[at:]
		switch block[0] {
		case gifExtension:
			if block[1] == gifControlLabel {
				control = block[:gifControlSize]
			}
			at = g.pastData(at + 2)
		case gifImage:
			const codeSizeLength = 1
			end := g.pastData(at + gifDescriptorSize + gifPaletteSize(block[9]) + codeSizeLength)
			if !yield(gifFrame(g[:start], control, g[at:end])) {
				return
			}
			at, control = end, nil
		default:
			return
		}
	}
}

// pastData returns the end of a run of pieces, each of which starts with its length.
func (g gifFile) pastData(at int) int {
	for at < len(g) && g[at] != 0 {
		at += 1 + int(g[at])
	}
	return min(at+1, len(g))
}

func gifPaletteSize(flags byte) int {
	const present, sizeMask = 0x80, 7
	if flags&present == 0 {
		return 0
	}
	return 3 << (1 + flags&sizeMask)
}

// gifFrame reads an image block. control is the extension before it, or nil.
func gifFrame(header, control, block []byte) frame {
	number := func(b []byte) int { return int(binary.LittleEndian.Uint16(b)) }
	x, y := number(block[1:]), number(block[3:])
	f := frame{
		area: image.Rect(x, y, x+number(block[5:]), y+number(block[7:])),
		decode: func() (image.Image, error) {
			return gif.Decode(bytes.NewReader(slices.Concat(header, control, block, []byte{gifTrailer})))
		},
	}
	if control == nil {
		return f
	}
	f.delay = time.Duration(number(control[4:])) * time.Second / 100
	switch control[3] >> 2 & 7 {
	case gif.DisposalBackground:
		f.disposal = clearArea
	case gif.DisposalPrevious:
		f.disposal = restoreArea
	}
	return f
}

// onCanvas places a frame that covers only a part of its animation on a clear background.
func onCanvas(canvas image.Rectangle, frame image.Image, at image.Point) image.Image {
	whole := image.NewNRGBA(canvas)
	bounds := frame.Bounds()
	imagedraw.Draw(whole, bounds.Sub(bounds.Min).Add(at), frame, bounds.Min, imagedraw.Src)
	return whole
}
