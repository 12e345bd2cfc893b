package build

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// reads are the files that a cached value was made from. Each tells whether a later build would
// find the same.
type reads []func(*build) bool

func (r reads) unchanged(b *build) bool {
	for _, same := range r {
		if !same(b) {
			return false
		}
	}
	return true
}

func (r *reads) text(b *build, at location) (*diag.File, error) {
	file, err := b.reader(at).TextIn(at.path, at.encoding)
	*r = append(*r, func(b *build) bool {
		now, errNow := b.reader(at).TextIn(at.path, at.encoding)
		return now == file && sameError(err, errNow)
	})
	return file, err
}

// page is text for the page itself. An include takes a notebook as the JSON that it is.
func (r *reads) page(b *build, path string) (*diag.File, []diag.Message, error) {
	file, messages, err := b.root.Page(path)
	*r = append(*r, func(b *build) bool {
		now, _, errNow := b.root.Page(path)
		return now == file && sameError(err, errNow)
	})
	return file, messages, err
}

// names lists a folder of the root as markup.Options.List does.
func (r *reads) names(b *build, dir string) []string {
	list := func(b *build) []string {
		entries, _ := b.root.ReadDir(dir) // what cannot be listed matches nothing
		var names []string
		for _, e := range entries {
			if e.IsDir() {
				names = append(names, e.Name()+"/")
			} else {
				names = append(names, e.Name())
			}
		}
		slices.Sort(names)
		return names
	}
	names := list(b)
	*r = append(*r, func(b *build) bool { return slices.Equal(list(b), names) })
	return names
}

func (r *reads) bytes(b *build, at location) ([]byte, error) {
	blob, err := b.reader(at).Blob(at.path)
	sum := blob.Sum
	var content []byte
	if err == nil {
		content, err = blob.Bytes()
	}
	*r = append(*r, func(b *build) bool {
		now, errNow := b.reader(at).Blob(at.path)
		return now.Sum == sum && sameError(err, errNow)
	})
	return content, err
}

func sameError(a, b error) bool {
	return a == nil && b == nil || a != nil && b != nil && a.Error() == b.Error()
}
