package data

import "github.com/mdtype/mdtype/internal/model/diag"

// Limits on one text, far above what a configuration or a theme needs.
const (
	maxSize  = 1 << 20 // bytes
	maxDepth = 100     // lists and maps inside each other
	// maxKeys is for one YAML map, on which the library spends quadratic time.
	maxKeys = 5000
	// maxAliased bounds what aliases add to a YAML text, counting each value once and each byte of
	// its text once more. Readers walk the tree as if every alias were a copy.
	maxAliased = 4 << 20
)

// span is the part of a file that is being read.
type span struct {
	file  *diag.File
	start int
	text  []byte
}

func newSpan(f *diag.File, start, end int, format string) (span, error) {
	s := span{f, start, f.Text[start:end]}
	if len(s.text) > maxSize {
		return s, diag.LimitReached.Errorf(s.at(0), "this %s is larger than the limit of %d MiB", format, maxSize>>20)
	}
	return s, nil
}

func (s span) at(offset int) diag.Pos {
	return diag.Pos{File: s.file, Offset: s.start + min(max(offset, 0), len(s.text))}
}

func tooDeep(at diag.Pos) error {
	return diag.LimitReached.Errorf(at, "lists and maps are nested deeper than the limit of %d", maxDepth)
}
