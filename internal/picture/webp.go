package picture

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"image"
	"slices"
	"time"

	"golang.org/x/image/vp8"
	"golang.org/x/image/vp8l"
	"golang.org/x/image/webp"

	"github.com/mdtype/mdtype/internal/model/draw"
)

const (
	riffHeaderSize  = 12
	frameHeaderSize = 16
	webpAlphaFlag   = 0x10
)

// webpFile is the chunks of a still image, or of the first frame of an animation.
type webpFile struct {
	metadata
	canvas, offset image.Point // zero unless the file states them
	alpha, pixels  []byte      // whole chunks
	frames         [][]byte    // the bodies of all chunks ANMF
}

func readWebP(data []byte) (bitmap, error) {
	size := uint64(binary.LittleEndian.Uint32(data[4:])) + 8
	if size > uint64(len(data)) || size < riffHeaderSize {
		return bitmap{}, errTruncated
	}
	var f webpFile
	if err := f.addChunks(data[riffHeaderSize:size], true); err != nil {
		return bitmap{}, err
	}
	if later := laterRaster(f.canvas, f.eachFrame); later != nil {
		return bitmap{later, f.metadata}, nil
	}
	img, err := f.decode()
	if err != nil {
		return bitmap{}, err
	}
	if f.canvas != (image.Point{}) && f.canvas != img.Bounds().Size() {
		if err := checkSize(f.canvas.X, f.canvas.Y); err != nil {
			return bitmap{}, err
		}
		img = onCanvas(image.Rectangle{Max: f.canvas}, img, f.offset)
	}
	raster, err := webpRaster(img)
	return bitmap{raster, f.metadata}, err
}

func webpRaster(img image.Image) (*draw.Raster, error) {
	switch img := img.(type) {
	case *image.YCbCr:
		return photoRaster(img)
	case *image.NYCbCrA:
		raster, err := photoRaster(&img.YCbCr)
		if !img.Opaque() {
			raster.Alpha = losslessRaster(&image.Gray{Pix: img.A, Stride: img.AStride, Rect: img.Rect}).Data
		}
		return raster, err
	}
	return losslessRaster(img), nil
}

func (f *webpFile) addChunks(data []byte, outermost bool) error {
	for len(data) >= 8 {
		size := uint64(binary.LittleEndian.Uint32(data[4:]))
		if size > uint64(len(data)-8) {
			return errTruncated
		}
		body := data[8 : 8+size]
		chunk := data[:min(8+size+size&1, uint64(len(data)))]
		name := string(data[:4])
		isFrame := name == "ANMF" && outermost && len(body) >= frameHeaderSize
		if isFrame {
			f.frames = append(f.frames, body)
		}
		switch {
		case name == "EXIF":
			f.readEXIF(body)
		case name == "ICCP":
			f.profile = body
		case f.pixels != nil:
		case name == "VP8X" && len(body) >= 10:
			f.canvas = image.Pt(uint24(body[4:])+1, uint24(body[7:])+1)
		case name == "ALPH":
			f.alpha = chunk
		case name == "VP8 " || name == "VP8L":
			f.pixels = chunk
		case isFrame:
			f.offset = image.Pt(2*uint24(body), 2*uint24(body[3:]))
			if err := f.addChunks(body[frameHeaderSize:], false); err != nil {
				return err
			}
		}
		data = data[len(chunk):]
	}
	return nil
}

func (f *webpFile) eachFrame(yield func(frame) bool) {
	const disposeFlag, replaceFlag = 1, 2
	for _, body := range f.frames {
		at := image.Pt(2*uint24(body), 2*uint24(body[3:]))
		size := image.Pt(uint24(body[6:])+1, uint24(body[9:])+1)
		flags := body[15]
		next := frame{
			area:     image.Rectangle{Min: at, Max: at.Add(size)},
			delay:    time.Duration(uint24(body[12:])) * time.Millisecond,
			replaces: flags&replaceFlag != 0,
			decode:   func() (image.Image, error) { return decodeWebPFrame(body[frameHeaderSize:], size) },
		}
		if flags&disposeFlag != 0 {
			next.disposal = clearArea
		}
		if !yield(next) {
			return
		}
	}
}

func decodeWebPFrame(chunks []byte, size image.Point) (image.Image, error) {
	var still webpFile
	if err := still.addChunks(chunks, false); err != nil {
		return nil, err
	}
	if own, err := still.frameSize(); err != nil || own != size {
		return nil, cmp.Or(err, errors.New("a frame has two sizes"))
	}
	return still.decode()
}

func uint24(b []byte) int { return int(b[0]) | int(b[1])<<8 | int(b[2])<<16 }

// decode wraps the frame as a still image, since the decoder knows nothing of animation.
func (f *webpFile) decode() (image.Image, error) {
	size, err := f.frameSize()
	if err != nil {
		return nil, err
	}
	if err := checkSize(size.X, size.Y); err != nil {
		return nil, err
	}
	chunks := f.pixels
	if f.alpha != nil && holds(f.pixels, 0, "VP8 ") {
		w, h := size.X-1, size.Y-1
		header := []byte{webpAlphaFlag, 0, 0, 0, byte(w), byte(w >> 8), 0, byte(h), byte(h >> 8), 0}
		chunks = slices.Concat([]byte("VP8X\x0a\x00\x00\x00"), header, f.alpha, f.pixels)
	}
	riff := binary.LittleEndian.AppendUint32([]byte("RIFF"), uint32(4+len(chunks)))
	img, err := webp.Decode(bytes.NewReader(slices.Concat(riff, []byte("WEBP"), chunks)))
	switch img := img.(type) {
	case *image.YCbCr:
		widenRange(img)
	case *image.NYCbCrA:
		widenRange(&img.YCbCr)
	}
	return img, err
}

// frameSize reads the size that the decoder will allocate, whatever the container claims.
func (f *webpFile) frameSize() (image.Point, error) {
	if f.pixels == nil {
		return image.Point{}, errors.New("it has no pixels")
	}
	body := bytes.NewReader(f.pixels[8:])
	if holds(f.pixels, 0, "VP8L") {
		config, err := vp8l.DecodeConfig(body)
		return image.Pt(config.Width, config.Height), err
	}
	d := vp8.NewDecoder()
	d.Init(body, body.Len())
	header, err := d.DecodeFrameHeader()
	return image.Pt(header.Width, header.Height), err
}

// widenRange turns lossy WebP's video levels (black at 16, white at 235) into the full range
// that image.YCbCr and JPEG mean. The decoder leaves that to its caller.
func widenRange(img *image.YCbCr) {
	var luma, chroma [256]uint8
	for v := range 256 {
		luma[v] = uint8(min(max(float64(v-16)*255/219+0.5, 0), 255))
		chroma[v] = uint8(min(max(float64(v-128)*255/224+128.5, 0), 255))
	}
	for i, v := range img.Y {
		img.Y[i] = luma[v]
	}
	for i := range img.Cb {
		img.Cb[i], img.Cr[i] = chroma[img.Cb[i]], chroma[img.Cr[i]]
	}
}
