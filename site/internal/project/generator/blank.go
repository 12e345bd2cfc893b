package generator

import (
	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// IsEmpty reports whether a page would print nothing.
func (f *Finder) IsEmpty(name string, d *dialect.Profile) bool { return f.emptyPage(name, d) != nil }

// IsBlank reports whether a page would print nothing, because all that it shows is made by code.
func (f *Finder) IsBlank(name string, d *dialect.Profile) bool {
	page := f.emptyPage(name, d)
	return page != nil && page.Unrun != nil
}

// emptyPage returns nil for a page that has content, or cannot be read.
func (f *Finder) emptyPage(name string, d *dialect.Profile) *markup.Page {
	file, err := f.Files.Text(name)
	if err != nil {
		return nil
	}
	if page := convert.File(file, markup.Options{Dialect: d}); len(page.Blocks) == 0 {
		return page
	}
	return nil
}
