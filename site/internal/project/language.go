package project

import (
	"bytes"
	"slices"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// guessedSettings returns the language of a book whose site names none, if its pages leave no doubt
// and it is not the default.
func (f *finder) guessedSettings(p *Project) *data.Node {
	if !p.Book || p.Site.Get("lang") != nil || p.Config.Get("lang") != nil {
		return nil
	}
	const samples = 4
	var pages []string
	for i := range samples {
		pages = append(pages, p.Pages[(2*i+1)*len(p.Pages)/(2*samples)])
	}
	var prose []byte
	for _, name := range slices.Compact(pages) {
		file, err := f.Files.Text(name)
		if err != nil {
			continue
		}
		// A page that names its own language says nothing about the others.
		if head := frontmatter.Read(file, p.Options.Dialect); head.Values.Get("lang") == nil {
			prose = appendProse(prose, file.Text[head.BodyStart:])
		}
	}
	tag := lang.Guess(string(prose))
	if tag == "" || tag == "en" {
		return nil
	}
	return generator.Nested(generator.Scalar(tag), "lang")
}

// appendProse adds the first lines of a page, less those that are surely code or markup.
func appendProse(prose, page []byte) []byte {
	const sampleSize = 2000
	enough, inCode := len(prose)+sampleSize, false
	for line := range bytes.Lines(page) {
		line = bytes.TrimLeft(line, " \t")
		isFence := bytes.HasPrefix(line, []byte("```")) || bytes.HasPrefix(line, []byte("~~~"))
		isMarkup := bytes.HasPrefix(line, []byte("<")) || bytes.Contains(line, []byte("://"))
		switch {
		case len(prose) >= enough:
			return prose
		case isFence:
			inCode = !inCode
		case !inCode && !isMarkup:
			prose = append(prose, line[:min(len(line), sampleSize)]...)
		}
	}
	return prose
}
