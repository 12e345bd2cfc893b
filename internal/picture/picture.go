// Package picture turns the bytes of an image file into a drawing at its natural size. It checks
// and converts the data beforehand, so that the PDF writer only has to copy it.
package picture

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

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

// Decode recognises a format by its content. The warnings name what could not be drawn. The picture
// may share r.Data, which must not change afterwards.
func Decode(r Request) (p *draw.Picture, warnings []string, err error) {
	decode, err := decoderFor(r.Data)
	if err != nil {
		return nil, nil, err
	}
	return decode(r)
}

// Recognise says why data is in no format that Decode reads. It looks only at the start.
func Recognise(data []byte) error {
	if isOtherMarkup(data) {
		return errors.New("it is a web page, not an image")
	}
	_, err := decoderFor(data)
	return err
}

type decoder func(Request) (*draw.Picture, []string, error)

func decoderFor(data []byte) (decoder, error) {
	switch {
	case len(data) == 0:
		return nil, errors.New("the file is empty")
	case holds(data, 0, pngSignature):
		return bitmapDecoder("PNG", readPNG), nil
	case holds(data, 0, "\xff\xd8\xff"):
		return bitmapDecoder("JPEG", readJPEG), nil
	case holds(data, 0, "GIF8"):
		return bitmapDecoder("GIF", readGIF), nil
	case holds(data, 0, "RIFF") && holds(data, 8, "WEBP"):
		return bitmapDecoder("WebP", readWebP), nil
	case isTIFF(data):
		return bitmapDecoder("TIFF", readTIFF), nil
	case isBMP(data):
		return bitmapDecoder("BMP", readBMP), nil
	case svg.Sniff(data):
		return decodeSVG, nil
	case pdfpage.Sniff(data):
		return decodePDF, nil
	}
	return nil, unknownFormat(data)
}

// isOtherMarkup knows the page that a server sends in place of an image, which may have an SVG logo in it.
func isOtherMarkup(data []byte) bool {
	start := bytes.TrimLeft(data, "\ufeff \t\r\n")
	if !holds(start, 0, "<") || holds(start, 1, "\x00") {
		return false
	}
	tokens := xml.NewDecoder(bytes.NewReader(start))
	tokens.Strict = false
	tokens.CharsetReader = func(_ string, raw io.Reader) (io.Reader, error) { return raw, nil }
	for {
		token, err := tokens.RawToken()
		if err != nil {
			return !bytes.Contains(start, []byte("<svg"))
		}
		if root, ok := token.(xml.StartElement); ok {
			return !strings.EqualFold(root.Name.Local, "svg")
		}
	}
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

func bitmapDecoder(format string, read func([]byte) (bitmap, error)) decoder {
	return func(r Request) (*draw.Picture, []string, error) {
		b, err := read(r.Data)
		if _, refused := errors.AsType[refusal](err); refused {
			return nil, nil, err
		}
		if err != nil {
			return nil, nil, fmt.Errorf("damaged %s file: %w", format, err)
		}
		if b.profile != nil {
			b.raster.Profile = bytes.Clone(usableProfile(b.profile, channelsOf(b.raster)))
		}
		b.raster.Key = sha256.Sum256(r.Data)
		return b.picture(), nil, nil
	}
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
	case holds(data, 0, "%!PS"):
		format = "PostScript"
	default:
		return errors.New("not a PNG, JPEG, GIF, WebP, TIFF, BMP, SVG or PDF file")
	}
	return fmt.Errorf("%s is not supported; save the image as PNG, JPEG, SVG or PDF", format)
}

// holds reports whether data has text at an offset.
func holds(data []byte, offset int, text string) bool {
	return len(data) >= offset+len(text) && string(data[offset:offset+len(text)]) == text
}
