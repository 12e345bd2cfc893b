package build

import (
	"cmp"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/site/internal/project"
)

// findProject finds the project, and again if its mdtype.yaml names an encoding, since the navigation
// and the pages' titles have been read by then.
func (b *build) findProject() *project.Project {
	encodings := source.Encodings{Forced: encodingIn(b.Overrides...)}
	p, config := b.findProjectIn(encodings)
	if encodings.Usual = encodingIn(config); encodings.Usual == "" || encodings.Forced != "" {
		return p
	}
	b.built.close()
	b.built, b.messages = builtSite{}, new(diag.List)
	b.openReaders()
	p, _ = b.findProjectIn(encodings)
	return p
}

// encodingIn returns the last encoding that the layers name. Their faults are reported with the settings.
func encodingIn(layers ...*data.Node) (named source.Encoding) {
	for _, layer := range layers {
		for _, f := range layer.Entries() {
			if settings.Canonical(f.Key) == "encoding" {
				e, _ := source.ParseEncoding(f.Value.String())
				named = cmp.Or(e, named)
			}
		}
	}
	return named
}
