package pdfpage

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/klauspost/compress/zlib"

	"github.com/mdtype/mdtype/internal/pdf/parse"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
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
	*source
	out     []byte
	offsets []int
	numbers map[parse.Ref]int
	queue   []parse.Object
}

func (w *writer) write(form *parse.Stream, width, height float64) []byte {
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
	w.queue = []parse.Object{form}
	for i := 0; i < len(w.queue) && w.err == nil && w.Err() == nil; i++ {
		w.begin()
		if stream, ok := w.queue[i].(*parse.Stream); ok {
			w.stream(stream)
		} else {
			w.value(w.queue[i])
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

func (w *writer) stream(s *parse.Stream) {
	data := s.Raw
	filters, parameters := w.List(w.Get(s, "Filter")), w.List(w.Get(s, "DecodeParms"))
	switch {
	case w.Name(s.Dict["Subtype"]) == "Form":
		data, filters = w.untag(w.decode(s)), nil
	case len(filters) > 0 && w.Name(filters[0]) == "FlateDecode":
		w.fail(w.CheckDeflated(data))
	}
	if len(filters) == 0 {
		w.Spend(parse.StreamCost)
		data = deflate(data)
		filters, parameters = parse.Array{parse.Name("FlateDecode")}, nil
	}
	dict := maps.Clone(s.Dict)
	dict["Filter"] = compact(filters)
	dict["DecodeParms"] = compact(parameters)
	dict["Length"] = parse.Number(len(data))
	w.value(dict)
	w.out = append(append(append(w.out, "\nstream\n"...), data...), "\nendstream"...)
}

func deflate(data []byte) []byte {
	var out bytes.Buffer
	z := zlib.NewWriter(&out)
	_, _ = z.Write(data) // to memory
	_ = z.Close()
	return out.Bytes()
}

// compact is the inverse of parse.File.List.
func compact(list parse.Array) parse.Object {
	switch len(list) {
	case 0:
		return nil
	case 1:
		return list[0]
	}
	return list
}

// isForeign reports whether a key ties an object to the rest of its file, or to other files.
func isForeign(key parse.Name) bool {
	switch key {
	case "StructParent", "StructParents", "OC", "Properties", "Metadata", "PieceInfo", "LastModified",
		"AF", "OPI", "Alternates", "Interpolate", "Ref", "FFilter":
		return true
	}
	return strings.HasPrefix(string(key), "PTEX.")
}

// value charges for what it writes, since a name or a string that has a number is copied at each use.
func (w *writer) value(o parse.Object) {
	if !w.Spend(1) {
		return
	}
	switch o := o.(type) {
	case parse.Bool:
		w.out = strconv.AppendBool(w.out, bool(o))
	case parse.Number:
		w.out = strconv.AppendFloat(w.out, float64(o), 'f', -1, 64)
	case parse.Name:
		w.Spend(len(o))
		name := syntax.Buffer{Bytes: w.out}
		w.out = name.Name(string(o)).Bytes
	case parse.String:
		w.Spend(len(o))
		w.out = appendString(w.out, o)
	case parse.Array:
		w.out = append(w.out, '[')
		for _, item := range o {
			w.value(item)
		}
		w.out = append(w.out, ']')
	case parse.Dict:
		w.Spend(len(o))
		w.out = append(w.out, "<<"...)
		for _, key := range slices.Sorted(maps.Keys(o)) {
			if o[key] != nil && !isForeign(key) {
				w.value(key)
				w.value(o[key])
			}
		}
		w.out = append(w.out, ">>"...)
	case parse.Ref:
		w.reference(o)
	default:
		w.out = append(w.out, "null"...)
	}
	w.out = append(w.out, ' ')
}

func appendString(out []byte, s parse.String) []byte {
	return append(hex.AppendEncode(append(out, '<'), []byte(s)), '>')
}

func (w *writer) reference(ref parse.Ref) {
	target := w.Resolve(ref)
	_, isArray := target.(parse.Array)
	switch kind := w.Name(w.Get(target, "Type")); {
	case kind == "Page" || kind == "Pages" || kind == "Catalog":
		w.value(nil)
	case !isArray && w.Dict(target) == nil:
		w.value(target)
	default:
		if w.numbers[ref] == 0 {
			w.numbers[ref] = formObject + len(w.queue)
			w.queue = append(w.queue, target)
		}
		if w.numbers[ref] > maxObjects {
			w.fail(refusal(fmt.Sprintf("the PDF page needs more than %d objects", maxObjects)))
		}
		w.out = fmt.Appendf(w.out, "%d 0 R", w.numbers[ref])
	}
}
