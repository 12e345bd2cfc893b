package mdbook

import (
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// followKaTeX reads the options of mdbook-katex, which are nil if the book does not use it. Its
// file of macros has a line `\name:body` for each.
func followKaTeX(f *generator.Finder, s *generator.Site, options *data.Node) {
	if options == nil {
		return
	}
	if options.Get("inline-delimiter") == nil {
		s.Options.Enable |= dialect.SpacedDollars
	}
	name := options.Get("macros")
	if name.String() == "" {
		return
	}
	file, err := f.Files.Text(path.Join(s.Dir, name.Text))
	if err != nil {
		f.Report(diag.UnreadConfig.Warningf(name.Pos, "cannot read %q, so its macros are not defined", name.Text))
		return
	}
	macros, offset := &data.Node{Kind: data.Map, Pos: name.Pos}, 0
	for line := range strings.Lines(string(file.Text)) {
		if command, body, ok := strings.Cut(line, ":"); ok && strings.HasPrefix(command, `\`) {
			at := diag.Pos{File: file, Offset: offset + len(command) + len(":")}
			value := &data.Node{Kind: data.Scalar, Pos: at, Text: strings.TrimSpace(body)}
			macros.Fields = append(macros.Fields, data.Field{Key: strings.TrimSpace(command), Pos: at, Value: value})
		}
		offset += len(line)
	}
	s.Set("macros", macros)
}
