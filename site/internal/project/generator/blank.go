package generator

import (
	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// IsBlank reports whether a page would print nothing, because all that it shows is made by code.
func (f *Finder) IsBlank(name string, d *dialect.Profile) bool {
	file, err := f.Files.Text(name)
	if err != nil {
		return false
	}
	page := convert.File(file, markup.Options{Dialect: d})
	return len(page.Blocks) == 0 && page.Unrun != nil
}
