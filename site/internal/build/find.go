package build

import (
	"cmp"
	"path/filepath"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/site/internal/files"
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

// findProjectIn also returns the project's mdtype.yaml, even if the project has errors.
func (b *build) findProjectIn(encodings source.Encodings) (p *project.Project, config *data.Node) {
	b.root.Encodings = encodings
	if b.host != nil {
		b.host.Encodings = encodings
	}
	if s := b.in.stdin; s != nil {
		file, messages := encodings.Decode(s.name, s.path, s.raw)
		if b.messages.Add(messages...); file == nil {
			return nil, nil
		}
		b.root.Stdin = file
	}
	request := project.Request{Paths: b.in.Paths, Stdin: b.in.stdin != nil, Dialect: b.Dialect}
	request.Built = b.builtFolder
	request.Configured = func(found *data.Node) { config = cmp.Or(config, found) }
	if b.in.disk != nil {
		request.RootName = filepath.Base(b.in.disk.Base)
	}
	p, messages := project.Find(files.Pages{Reader: b.root}, request)
	if b.messages.Add(messages...); p != nil {
		config = p.Config
	}
	return p, config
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
