package pdf

import (
	"bytes"
	"io"
	"strconv"

	"github.com/signintech/gopdf"

	"github.com/mdtype/mdtype/internal/model/paged"
)

// The objects that gopdf starts every file with. The update section replaces them all.
const (
	catalogObject = 1 + iota
	pageTreeObject
	outlineObject
	fontsObject // gopdf's one resource dictionary
	firstPageObject
)

// body is the part of the file that gopdf writes. This file is the only one that knows gopdf.
type body struct {
	pdf  gopdf.GoPdf
	size int // about how many bytes it comes to
}

// framing is about what gopdf adds for each object, with a page's dictionary on top.
const framing = 128

// listedPages is how many pages gopdf is told of, since it lists them in quadratic time. For the
// rest it only keeps a number, which the update section fills.
const listedPages = 1000

func newBody(pages []paged.Page) *body {
	b := &body{size: framing * len(pages)}
	size := gopdf.Rect{W: float64(pages[0].Width), H: float64(pages[0].Height)}
	b.pdf.Start(gopdf.Config{Unit: gopdf.UnitPT, PageSize: size})
	// For the one stream that it makes itself, which no page ends up using. Uncompressed, its
	// length would be one too many for PDF/A.
	b.pdf.SetCompressLevel(1)
	for i := range pages {
		if i < listedPages {
			b.pdf.AddPage()
		} else {
			b.add("null\n")
		}
	}
	return b
}

// next returns the number that the next object gets.
func (b *body) next() int { return b.pdf.GetNextObjectID() }

// add takes an object, less the keywords around it, and returns its number.
func (b *body) add(object string) int {
	n := b.next()
	b.size += len(object) + framing
	b.pdf.ImportObjects(map[int]string{n: object}, n)
	return n
}

type imageHolder struct {
	io.Reader
	id string
}

func (h imageHolder) ID() string { return h.id }

// addImage takes an opaque PNG or JPEG file and returns the number of its object. gopdf refuses a
// few valid files, and then adds nothing.
func (b *body) addImage(data []byte) (object int, ok bool) {
	n := b.next()
	b.size += len(data) + 4*framing
	// With a size given, gopdf does not decode the pixels.
	err := b.pdf.ImageByHolder(imageHolder{bytes.NewReader(data), strconv.Itoa(n)}, 0, 0, &gopdf.Rect{W: 1, H: 1})
	return n, err == nil
}

// writeTo writes the body and returns the offset of its object table. Errors stay in out.
func (b *body) writeTo(out *output) int {
	w := tableFinder{out: out}
	_, _ = b.pdf.WriteTo(&w)
	return w.table
}

// tableFinder notes where gopdf writes the keyword that starts its table. An image could hold the
// same bytes, but the table comes last.
type tableFinder struct {
	out   *output
	table int
}

const tableKeyword = "xref\n"

func (t *tableFinder) Write(p []byte) (int, error) {
	if string(p) == tableKeyword {
		t.table = t.out.offset
	}
	return t.out.Write(p)
}
