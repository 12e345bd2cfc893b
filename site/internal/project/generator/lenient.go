package generator

import (
	"cmp"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// ReadLeniently is ReadData for a configuration without which the pages can still be built. Its
// faults are warnings, and then the result is an empty value. It is never nil.
func (f *Finder) ReadLeniently(name string) *data.Node {
	before := len(f.Messages)
	config := f.ReadData(name)
	for i := before; i < len(f.Messages); i++ {
		f.Messages[i].Severity = diag.Warning
	}
	return cmp.Or(config, new(data.Node))
}
