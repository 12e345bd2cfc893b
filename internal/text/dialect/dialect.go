// Package dialect describes each tool's flavour of Markdown, as data.
package dialect

import (
	"fmt"
	"strings"
)

// Profile is a dialect. There is one value for each, which never changes.
type Profile struct {
	Name string
}

func (p *Profile) String() string { return p.Name }

// all lists the dialects, the default first.
var all = [...]*Profile{
	MDType,
	CommonMark,
	GFM,
	MdBook,
	MkDocs,
	Docusaurus,
	Hugo,
}

// Names returns the names that Parse accepts, the default first.
func Names() []string {
	names := make([]string, len(all))
	for i, p := range all {
		names[i] = p.Name
	}
	return names
}

// Parse returns the dialect with the given name, in any case.
func Parse(name string) (*Profile, error) {
	for _, p := range all {
		if strings.EqualFold(p.Name, name) {
			return p, nil
		}
	}
	return MDType, fmt.Errorf("unknown dialect %q: use one of %s", name, strings.Join(Names(), ", "))
}
