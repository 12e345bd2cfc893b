// Package picture turns the bytes of an image file into a drawing at its natural size. It checks
// and converts the data beforehand, so that the PDF writer only has to copy it.
package picture

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/pdfpage"
	"github.com/mdtype/mdtype/internal/picture/svg"
)

// Request is an image file and what is needed to draw it.
type Request struct {
	Data  []byte
	Page  int // of a PDF, from 1; 0 also means the first
	Fonts *font.Library
	// Read returns a file that an SVG names. If it is nil, only data URIs can be drawn.
	Read func(ref string) ([]byte, error)
}

// Decode recognises PNG, JPEG, GIF, WebP, SVG and PDF by content. The warnings name what could
// not be drawn. The picture may share r.Data, which must not change afterwards.
func Decode(r Request) (p *draw.Picture, warnings []string, err error) {
	data := r.Data
	switch {
	case len(data) == 0:
		return nil, nil, errors.New("the file is empty")
	case bytes.HasPrefix(data, []byte(pngSignature)):
		return decodeBitmap("PNG", data, readPNG)
	case bytes.HasPrefix(data, []byte("\xff\xd8\xff")):
		return decodeBitmap("JPEG", data, readJPEG)
	case bytes.HasPrefix(data, []byte("GIF8")):
		return decodeBitmap("GIF", data, readGIF)
	case holds(data, 0, "RIFF") && holds(data, 8, "WEBP"):
		return decodeBitmap("WebP", data, readWebP)
	case svg.Sniff(data):
		return decodeSVG(r)
	case pdfpage.Sniff(data):
		return decodePDF(r)
	}
	return nil, nil, unknownFormat(data)
}

func decodePDF(r Request) (*draw.Picture, []string, error) {
	page, err := pdfpage.Extract(r.Data, cmp.Or(r.Page, 1))
	if err != nil {
		return nil, nil, err
	}
	shape := &draw.ForeignPage{File: page.File, Page: 1, Key: sha256.Sum256(page.File)}
	return fill(shape, draw.Scale(page.Width, page.Height), page.Width, page.Height), page.Warnings, nil
}

func decodeSVG(r Request) (*draw.Picture, []string, error) {
	if r.Fonts == nil {
		r.Fonts = font.NewLibrary()
	}
	read := func(ref string) ([]byte, error) {
		switch {
		case isDataURI(ref):
			return DataURI(ref)
		case r.Read == nil:
			return nil, errors.New("other files cannot be read from here")
		}
		return r.Read(ref)
	}
	raster := func(data []byte) (*draw.Picture, error) {
		p, _, err := Decode(Request{Data: data})
		return p, err
	}
	return svg.Decode(r.Data, svg.Options{Fonts: r.Fonts, Read: read, Raster: raster})
}

func decodeBitmap(format string, data []byte, read func([]byte) (bitmap, error)) (*draw.Picture, []string, error) {
	b, err := read(data)
	if _, refused := errors.AsType[refusal](err); refused {
		return nil, nil, err
	}
	if err != nil {
		return nil, nil, fmt.Errorf("damaged %s file: %w", format, err)
	}
	b.raster.Key = sha256.Sum256(data)
	return b.picture(), nil, nil
}

// refusal is the error for a sound file that is past a limit or of an unsupported kind.
type refusal string

func (r refusal) Error() string { return string(r) }

var errTruncated = errors.New("it is cut short")

// unknownFormat names the files that people most often mistake for a supported image.
func unknownFormat(data []byte) error {
	var format string
	switch {
	case holds(data, 0, "version https://git-lfs"):
		return errors.New("the file is a Git LFS pointer; run `git lfs pull` to get the image")
	case holds(data, 4, "ftypavi"):
		format = "AVIF"
	case holds(data, 4, "ftyphei"), holds(data, 4, "ftypmif"):
		format = "HEIC"
	case holds(data, 0, "II*\x00"), holds(data, 0, "MM\x00*"):
		format = "TIFF"
	case holds(data, 0, "BM"):
		format = "BMP"
	case holds(data, 0, "%!PS"):
		format = "PostScript"
	default:
		return errors.New("not a PNG, JPEG, GIF, WebP, SVG or PDF file")
	}
	return fmt.Errorf("%s is not supported; save the image as PNG, JPEG, SVG or PDF", format)
}

// holds reports whether data has text at an offset.
func holds(data []byte, offset int, text string) bool {
	return len(data) >= offset+len(text) && string(data[offset:offset+len(text)]) == text
}
