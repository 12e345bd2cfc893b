package project

import (
	"cmp"
	"path"
	"slices"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// layers works out the settings that the site gives. section is the subtree that is built, if any.
func (f *finder) layers(p *Project, whole bool, section *generator.Entry) {
	s := p.site
	fields := s.About
	if p.Book {
		on := generator.Scalar("true")
		fields = slices.Concat([]data.Field{{Key: "titlepage", Value: on}, {Key: "toc", Value: on}}, fields)
		if s.Numbered {
			fields = append(fields, data.Field{Key: "numbersections", Value: on})
		}
	} else {
		fields = withoutWholeBook(fields)
		if s.LoneTitle != nil {
			if title := s.LoneTitle(f.Finder, p.Pages[0]); title != "" {
				fields = append(fields, data.Field{Key: "title", Value: generator.Scalar(title)})
			}
		}
		if s.Config != nil && (s.Config.Get("chapters") != nil || !s.Plain) {
			p.Config = &data.Node{Kind: s.Config.Kind, Pos: s.Config.Pos, Fields: withoutWholeBook(s.Config.Fields)}
		}
	}
	if p.Book && !whole && section != nil {
		title := section.Title
		if title == "" && section.Path != "" {
			title = f.FrontMatter(section.Path, p.Options.Dialect).Get("title").String()
		}
		if title = cmp.Or(title, paths.Humanize(path.Base(section.Folder))); title != "." {
			subtitle := data.Field{Key: "subtitle", Value: generator.Scalar(generator.PlainTitle(title))}
			fields = append(without(fields, "subtitle"), subtitle)
			p.Config = withoutKeys(s.Config, "subtitle")
		}
	}
	if len(fields) > 0 {
		p.Site = &data.Node{Kind: data.Map, Fields: fields}
	}
}

func without(fields []data.Field, keys ...string) []data.Field {
	isNamed := func(f data.Field) bool { return slices.Contains(keys, settings.Canonical(f.Key)) }
	return slices.DeleteFunc(slices.Clone(fields), isNamed)
}

func withoutKeys(layer *data.Node, keys ...string) *data.Node {
	if layer == nil {
		return nil
	}
	rest := *layer
	rest.Fields = without(layer.Fields, keys...)
	return &rest
}

// withoutWholeBook drops the settings that a page does not take from its book when it is built alone.
func withoutWholeBook(fields []data.Field) []data.Field {
	return slices.DeleteFunc(slices.Clone(fields), func(f data.Field) bool { return settings.OfWholeBook(f.Key) })
}
