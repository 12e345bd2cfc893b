package files

import (
	"errors"
	"io/fs"
	"path"

	"golang.org/x/text/unicode/norm"
)

// spelling returns a name as it is on the disk, where its accents may be composed or not whatever the
// text that names it has. The name as it was typed comes first.
func (r *Reader) spelling(name string) string {
	composed, decomposed := norm.NFC.String(name), norm.NFD.String(name)
	if composed == decomposed {
		return name
	}
	dir, base := path.Split(name)
	for _, form := range [...]string{name, dir + norm.NFC.String(base), dir + norm.NFD.String(base), composed, decomposed} {
		if _, err := r.stat(form, false); !errors.Is(err, fs.ErrNotExist) {
			return form
		}
	}
	return name
}
