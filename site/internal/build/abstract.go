package build

import (
	"slices"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// readAbstract converts the setting of that name. Its links and images count as the first page's,
// which is replaced by a copy that lists them.
func (b *build) readAbstract(pages []*markup.Page, profile *dialect.Profile, s *settings.Settings) []doc.Block {
	if s.Abstract == "" {
		return nil
	}
	options := b.project.Options
	options.Dialect, options.Lang = profile, s.Lang
	options.Enable |= citationSyntax(s)
	// The blank line keeps a rule at the start from being read as front matter.
	abstract := convert.File(diag.Excerpt(s.Origin["abstract"], "\n"+s.Abstract), options)
	b.messages.Add(abstract.Messages...)

	first := *pages[0]
	first.Links = slices.Concat(abstract.Links, first.Links)
	first.Images = slices.Concat(abstract.Images, first.Images)
	first.Codes = slices.Concat(abstract.Codes, first.Codes)
	first.Cites = first.Cites || abstract.Cites
	pages[0] = &first
	return abstract.Blocks
}
