package project

import (
	"path"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// withoutMetadata takes out of the files of a command line those that hold only settings, as pandoc's
// metadata.yaml does, and returns their fields. In the first place such a file is the front matter anyway.
func (f *finder) withoutMetadata(asked []string) (pages []string, metadata []data.Field) {
	for i, name := range asked {
		_, isDir := f.subject(name)
		if i == 0 || isDir || !dialect.Words(".yml .yaml").Has(path.Ext(name)) || !f.IsFile(name) {
			pages = append(pages, name)
			continue
		}
		values := f.FrontMatter(name, dialect.MDType)
		if values == nil {
			values = f.ReadData(name)
		}
		metadata = append(metadata, values.Entries()...)
	}
	return pages, metadata
}

// sharedDialect returns the dialect that any of the pieces of one document gives away, or else the project's.
func (f *finder) sharedDialect(p *Project, metadata []data.Field) *dialect.Profile {
	own := p.Options.Dialect
	if p.Options.ForceDialect || f.FrontMatter(p.Pages[0], own).Get("dialect") != nil {
		return own
	}
	chosen := own.ForFrontMatter(&data.Node{Kind: data.Map, Fields: metadata})
	for _, page := range p.Pages {
		if chosen == own {
			chosen = own.ForFrontMatter(f.FrontMatter(page, own))
		}
	}
	return chosen
}
