// Package dialect describes each tool's flavour of Markdown, as data. Other packages ask a Profile
// what it can do, and never which one it is.
//
// A new dialect is a file with its Profile, and a line in the list below.
package dialect

import (
	"cmp"
	"fmt"
	"iter"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
)

// all lists the dialects, the default first.
var all = [...]*Profile{
	MDType,
	CommonMark,
	GFM,
	MDXFile,
	VitePress,
	Starlight,
	Docsify,
	MdBook,
	MkDocs,
	Docusaurus,
	Hugo,
	RMarkdown, // before the others that claim its suffix
	MyST,
	GitBook,
	Obsidian,
	Jekyll,
	Pandoc,
	Quarto,
}

// All returns the dialects, the default first.
func All() iter.Seq[*Profile] { return slices.Values(all[:]) }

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

// ForFile returns the dialect of one file in a project of this dialect.
func (p *Profile) ForFile(name string) *Profile { return p.forFile(name, all[:]) }

func (p *Profile) forFile(name string, among []*Profile) *Profile {
	if p.Claims(name) {
		return p
	}
	for _, other := range among {
		if other.Claims(name) {
			return other
		}
	}
	return p
}

// Claims reports whether a file's name ends in one of the dialect's own suffixes.
func (p *Profile) Claims(name string) bool { return p.Suffixes.Has(strings.ToLower(path.Ext(name))) }

// ForFrontMatter returns the dialect that a page's front matter gives away, or else this one.
func (p *Profile) ForFrontMatter(values *data.Node) *Profile { return p.forFrontMatter(values, all[:]) }

func (p *Profile) forFrontMatter(values *data.Node, among []*Profile) *Profile {
	if !p.Yields {
		return p
	}
	for _, other := range among {
		if slices.ContainsFunc(values.Entries(), func(f data.Field) bool { return other.OwnKeys.Has(f.Key) }) {
			return cmp.Or(other.Guessed, other)
		}
	}
	return p
}

// ForSyntax returns the dialect that a page gives away by using syntax which this one lacks, or else this one.
func (p *Profile) ForSyntax(used Features) *Profile {
	for _, other := range all {
		if p.Yields && other.Guessed != nil && other.Guessed.Features.Has(used) {
			return other.Guessed
		}
	}
	return p
}
