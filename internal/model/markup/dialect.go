package markup

import (
	"fmt"
	"slices"
	"strings"
)

// Dialect is a tool's flavour of Markdown.
type Dialect uint8

// The dialects.
const (
	MDType Dialect = iota
	CommonMark
	GFM
	MdBook
	MkDocs
	Docusaurus
	Hugo
)

var names = [...]string{"mdtype", "commonmark", "gfm", "mdbook", "mkdocs", "docusaurus", "hugo"}

// DialectNames returns the names that ParseDialect accepts, the default first.
func DialectNames() []string { return slices.Clone(names[:]) }

// ParseDialect returns the dialect with the given name, in any case.
func ParseDialect(name string) (Dialect, error) {
	if i := slices.Index(names[:], strings.ToLower(name)); i >= 0 {
		return Dialect(i), nil
	}
	return MDType, fmt.Errorf("unknown dialect %q: use one of %s", name, strings.Join(names[:], ", "))
}

func (d Dialect) String() string { return names[d] }
