package pdfpage

import (
	"encoding/hex"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// maxObjects is far more than the fonts and images of a real page come to.
const maxObjects = 9998

// The objects that every extract starts with.
const (
	catalogObject = 1 + iota
	treeObject
	pageObject
	contentObject
	formObject
)

// writer copies what one page needs into a new file, numbering objects as it meets them.
type writer struct {
	*reader
	out     []byte
	offsets []int
	numbers map[int]int
	queue   []object
}

func (w *writer) write(form object, width, height float64) []byte {
	w.out = []byte("%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
	const content = "/Page Do"
	for _, body := range [...]string{
		fmt.Sprintf("<</Type /Catalog /Pages %d 0 R>>", treeObject),
		fmt.Sprintf("<</Type /Pages /Count 1 /Kids [%d 0 R]>>", pageObject),
		fmt.Sprintf("<</Type /Page /Parent %d 0 R /MediaBox [0 0 %.2f %.2f] /Contents %d 0 R /Resources <</XObject <</Page %d 0 R>>>>>>",
			treeObject, width, height, contentObject, formObject),
		fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(content), content),
	} {
		w.begin()
		w.out = append(w.out, body+"\nendobj\n"...)
	}
	w.queue = []object{form}
	for i := 0; i < len(w.queue) && w.err == nil; i++ {
		w.begin()
		if o := w.queue[i]; o.kind == stream {
			w.stream(o)
		} else {
			w.value(o)
		}
		w.out = append(w.out, "\nendobj\n"...)
	}
	table := len(w.out)
	w.out = fmt.Appendf(w.out, "xref\n0 %d\n0000000000 65535 f \n", len(w.offsets)+1)
	for _, offset := range w.offsets {
		w.out = fmt.Appendf(w.out, "%010d 00000 n \n", offset)
	}
	return fmt.Appendf(w.out, "trailer\n<</Size %d /Root %d 0 R>>\nstartxref\n%d\n%%%%EOF\n", len(w.offsets)+1, catalogObject, table)
}

func (w *writer) begin() {
	w.offsets = append(w.offsets, len(w.out))
	w.out = fmt.Appendf(w.out, "%d 0 obj\n", len(w.offsets))
}

func (w *writer) stream(s object) {
	filters, parameters := w.get(s, "/Filter").list(), w.get(s, "/DecodeParms").list()
	switch {
	case w.get(s, "/Subtype").word == "/Form":
		s.data, filters, parameters = w.untag(w.decode(s)), nil, nil
	case len(filters) > 0 && w.resolve(filters[0]).word == "/FlateDecode":
		w.unfilter(io.Discard, "/FlateDecode", s.data, maxBytes) // only as a check
	}
	if len(filters) == 0 {
		w.budget.spend(streamCost)
		s.data, filters, parameters = deflate(s.data), []object{nameOf("/FlateDecode")}, nil
	}
	s.kind = dictionary
	w.value(s.with("/Filter", compact(filters)).with("/DecodeParms", compact(parameters)).with("/Length", numberOf(float64(len(s.data)))))
	w.out = append(append(append(w.out, "\nstream\n"...), s.data...), "\nendstream"...)
}

// compact is the inverse of object.list.
func compact(list []object) object {
	switch len(list) {
	case 0:
		return object{}
	case 1:
		return list[0]
	}
	return arrayOf(list...)
}

// isForeign reports whether a key ties an object to the rest of its file, or to other files.
func isForeign(key string) bool {
	switch key {
	case "/StructParent", "/StructParents", "/OC", "/Properties", "/Metadata", "/PieceInfo", "/LastModified",
		"/AF", "/OPI", "/Alternates", "/Interpolate", "/Ref", "/FFilter":
		return true
	}
	return strings.HasPrefix(key, "/PTEX.")
}

func (w *writer) value(o object) {
	if !w.budget.spend(1 + len(o.word) + len(o.data)) {
		w.fail(errTooLarge)
		return
	}
	switch o.kind {
	case keyword, name:
		w.out = append(w.out, o.word...)
	case number:
		w.out = strconv.AppendFloat(w.out, o.number, 'f', -1, 64)
	case text:
		w.out = appendText(w.out, o.data)
	case array:
		w.out = append(w.out, '[')
		for _, item := range o.items {
			w.value(item)
		}
		w.out = append(w.out, ']')
	case dictionary:
		w.out = append(w.out, "<<"...)
		for _, e := range o.entries {
			if !isForeign(e.key) {
				w.out = append(append(w.out, e.key...), ' ')
				w.value(e.value)
			}
		}
		w.out = append(w.out, ">>"...)
	case reference:
		w.reference(o)
	default:
		w.out = append(w.out, "null"...)
	}
	w.out = append(w.out, ' ')
}

func appendText(out, data []byte) []byte {
	return append(hex.AppendEncode(append(out, '<'), data), '>')
}

func (w *writer) reference(o object) {
	target := w.resolve(o)
	switch kind := w.get(target, "/Type").word; {
	case kind == "/Page" || kind == "/Pages" || kind == "/Catalog":
		w.value(object{})
	case target.kind != array && target.kind != dictionary && target.kind != stream:
		w.value(target)
	default:
		if w.numbers[o.int()] == 0 {
			w.numbers[o.int()] = formObject + len(w.queue)
			w.queue = append(w.queue, target)
		}
		if w.numbers[o.int()] > maxObjects {
			w.fail(refusal(fmt.Sprintf("the PDF page needs more than %d objects", maxObjects)))
		}
		w.out = fmt.Appendf(w.out, "%d 0 R", w.numbers[o.int()])
	}
}
