// Package parse is the one PDF reader: for strangers' files, and for those that this program wrote.
// All its work on a file is charged to a budget, so that no file can take unbounded time or memory.
//
// Whatever is missing or of the wrong type reads as a zero value, and a File keeps its first fault.
// So a caller follows references without a check at each step, and asks [File.Err] at the end.
package parse

// Object is nil, Bool, Number, Name, String, Array, Dict, *Stream, Ref or, in a content stream, Keyword.
type Object interface{ object() }

type (
	// Bool is true or false.
	Bool bool
	// Number is an integer or a real.
	Number float64
	// Name has no slash.
	Name string
	// String is bytes, in no particular encoding.
	String string
	// Keyword is an operator.
	Keyword string
	// Array is a list of objects.
	Array []Object
	// Dict is a dictionary.
	Dict map[Name]Object
	// Ref is the number of an indirect object.
	Ref int
)

// Stream is a dictionary with data that is still encoded.
type Stream struct {
	Dict Dict
	Raw  []byte
}

func (Bool) object()    {}
func (Number) object()  {}
func (Name) object()    {}
func (String) object()  {}
func (Keyword) object() {}
func (Array) object()   {}
func (Dict) object()    {}
func (Ref) object()     {}
func (*Stream) object() {}

// Get follows a path of keys from a dictionary or a stream, and resolves what it finds.
func (f *File) Get(o Object, keys ...Name) Object {
	for _, key := range keys {
		o = f.Dict(o)[key]
	}
	return f.Resolve(o)
}

// Dict returns a dictionary, or that of a stream.
func (f *File) Dict(o Object) Dict {
	switch o := f.Resolve(o).(type) {
	case Dict:
		return o
	case *Stream:
		return o.Dict
	}
	return nil
}

// Array returns the items of an array.
func (f *File) Array(o Object) Array {
	items, _ := f.Resolve(o).(Array)
	return items
}

// List returns the items of an array, or else o as the only item.
func (f *File) List(o Object) Array {
	switch resolved := f.Resolve(o).(type) {
	case nil:
		return nil
	case Array:
		return resolved
	}
	return Array{o}
}

// Number returns a number.
func (f *File) Number(o Object) float64 {
	n, _ := f.Resolve(o).(Number)
	return float64(n)
}

// Int returns a number as an integer of at most 32 bits.
func (f *File) Int(o Object) int {
	const limit = 1<<31 - 1
	return int(max(-limit, min(f.Number(o), limit)))
}

// Name returns a name.
func (f *File) Name(o Object) Name {
	n, _ := f.Resolve(o).(Name)
	return n
}

// Page is a page's object.
type Page struct {
	Ref  Ref
	Dict Dict
}

// Pages returns the pages of a file whose page tree has no branches, as this program writes it.
func (f *File) Pages() []Page {
	var pages []Page
	for _, kid := range f.List(f.Get(f.Trailer, "Root", "Pages", "Kids")) {
		ref, _ := kid.(Ref)
		pages = append(pages, Page{ref, f.Dict(kid)})
	}
	return pages
}
