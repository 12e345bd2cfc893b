package parse

import "errors"

// An object or a stream is charged about the memory that it takes, beyond its bytes.
const (
	objectCost = 256
	// StreamCost is for the state of a compressor or a decompressor.
	StreamCost = 16 << 10
)

// ErrTooLarge is the error for a file that exceeds its [Limits].
var ErrTooLarge = errors.New("the PDF is too large")

// Limits bound the work on a file, in bytes.
type Limits struct {
	Total  int // all that is read and decompressed
	Stream int // one stream that is held decompressed
}

// Spend charges work to the file's budget, and reports whether the budget still holds.
func (f *File) Spend(bytes int) bool {
	if f.budget >= 0 {
		f.budget -= bytes
	}
	return f.budget >= 0
}

// Err returns ErrTooLarge once the budget is spent, and else the first fault in the file's objects.
func (f *File) Err() error {
	if f.budget < 0 {
		return ErrTooLarge
	}
	return f.err
}

func (f *File) fail(err error) {
	if f.err == nil {
		f.err = err
	}
}
