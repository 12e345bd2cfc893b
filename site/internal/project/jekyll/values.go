package jekyll

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// leadKey is the value of a page that stands under its title. No front matter has such a key.
const leadKey = " lead"

// adjust gives a page the values that Liquid would have for it.
func (s *site) adjust(f *generator.Finder, name string, o *markup.Options) {
	file, err := f.Files.Text(name)
	if err != nil {
		return
	}
	// Such a page was written to be read in the repository as well, where braces are only text.
	if !bytes.HasPrefix(file.Text, []byte("---")) && !o.ForceDialect && !hasOwnMarkup(f, name) {
		o.PageDialect = dialect.MDType
		return
	}
	if bytes.Contains(file.Text, []byte("{{")) || bytes.Contains(file.Text, []byte("{%")) {
		o.Values = s.siteValues(f)
	}
	p := s.byPath[name]
	if p == nil { // it is built alone, or although it is not published
		p = cmp.Or(s.readPage(f, name, loose, s.Content), &page{})
	}
	s.urls[name], o.Cascade = p.url, p.values()
	if lead := s.lead(p); lead != "" {
		o.Lead = leadKey
		text := &data.Node{Kind: data.Scalar, Pos: f.Start(name), Text: lead}
		o.Cascade = data.Overlay(o.Cascade, generator.Nested(text, leadKey))
	}
}

// lead returns what the common layouts print under a title: a post's date, and a subtitle.
func (s *site) lead(p *page) string {
	subtitle := cmp.Or(p.get("subtitle"), p.get("summary"))
	if strings.Contains(themeOf(s.config), "chirpy") {
		subtitle = cmp.Or(subtitle, p.get("description"))
	}
	if p.collection != posts {
		return subtitle
	}
	parts := []string{p.date[:min(len(p.date), len("2006-01-02"))], p.get("author"), subtitle}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

// values returns the front matter, with what Jekyll adds to it.
func (p *page) values() *data.Node {
	made := &data.Node{Kind: data.Map}
	for _, pair := range [][2]string{
		{"url", p.url}, {"path", p.rel}, {"name", path.Base(p.rel)}, {"slug", p.slug}, {"date", p.date}, {"title", p.title()},
	} {
		if pair[1] != "" {
			made.Fields = append(made.Fields, data.Field{Key: pair[0], Value: generator.Scalar(pair[1])})
		}
	}
	return data.Overlay(made, p.front)
}

// title is empty for a page that has none. A document of a collection is named after its file.
func (p *page) title() string {
	if title := p.get("title"); title != "" || p.collection == loose || paths.IsIndexStem(p.slug) {
		return title
	}
	return paths.Humanize(p.slug)
}

// siteValues returns the configuration, the data files and the lists of pages, under the name "site".
func (s *site) siteValues(f *generator.Finder) *data.Node {
	if s.values != nil {
		return s.values
	}
	s.readPages(f)
	all := &data.Node{Kind: data.Map}
	add := func(key string, v *data.Node) { all.Fields = append(all.Fields, data.Field{Key: key, Value: v}) }
	add("url", generator.Scalar(s.Origin))
	add("baseurl", generator.Scalar(""))
	all.Fields = append(all.Fields, s.config.Entries()...)
	add("data", readData(f, s.dataDir(), 0))
	for _, name := range append([]string{loose, posts}, s.collections()...) {
		list := &data.Node{Kind: data.List}
		for _, p := range s.sorted(name) {
			list.Items = append(list.Items, p.values())
		}
		add(name, list)
	}
	s.values = generator.Nested(all, "site")
	return s.values
}

func (s *site) dataDir() string {
	return generator.Folder(s.Content, s.config.Get("data_dir"), "_data")
}

// readData returns the files of a folder by their names. One that cannot be read is left out, and
// a page that needs it will say that its values are not known.
func readData(f *generator.Finder, dir string, depth int) *data.Node {
	const formats dialect.Words = ".yml .yaml .json"
	const deepest = 4
	quiet := &generator.Finder{Files: f.Files}
	all := &data.Node{Kind: data.Map}
	for _, d := range f.List(dir) {
		var value *data.Node
		if name := path.Join(dir, d.Name); d.IsDir && depth < deepest {
			value = readData(f, name, depth+1)
		} else if formats.Has(path.Ext(name)) {
			value = quiet.ReadData(name)
		}
		if value != nil {
			all.Fields = append(all.Fields, data.Field{Key: paths.Stem(d.Name), Value: value})
		}
	}
	return all
}
