// Package parse reads the PDF files that this program writes: finished documents, and the single
// pages that package picture extracts. It repairs nothing. Whatever is missing or of the wrong type
// reads as a zero value.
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

// Resolve follows references.
func (f *File) Resolve(o Object) Object {
	const maxHops = 8
	for range maxHops {
		ref, ok := o.(Ref)
		if !ok {
			return o
		}
		o = f.load(ref)
	}
	return nil
}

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
