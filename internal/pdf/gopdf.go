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
)

// body is the part of the file that gopdf writes. This file is the only one that knows gopdf.
type body struct {
	pdf  gopdf.GoPdf
	size int // about how many bytes it comes to
}

// framing is about what gopdf adds for each object.
const framing = 64

// newBody gives gopdf one page, which it needs to take images. The update section has the real
// ones, since gopdf's own would cost 100 bytes each and be listed in quadratic time.
func newBody(first *paged.Page) *body {
	b := new(body)
	size := gopdf.Rect{W: float64(first.Width), H: float64(first.Height)}
	b.pdf.Start(gopdf.Config{Unit: gopdf.UnitPT, PageSize: size})
	// For the one stream that it makes itself, which no page ends up using. Uncompressed, its
	// length would be one too many for PDF/A.
	b.pdf.SetCompressLevel(1)
	b.pdf.AddPage()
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

// WriteString spares a copy of each object.
func (t *tableFinder) WriteString(s string) (int, error) {
	if s == tableKeyword {
		t.table = t.out.offset
	}
	t.out.put(s)
	return len(s), nil
}
