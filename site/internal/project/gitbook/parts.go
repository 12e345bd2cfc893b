package gitbook

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// part is the one of a repository's languages or spaces that is built unless another is named.
type part struct {
	dir             string // empty if the repository has only one
	title, language *data.Node
	notes           []diag.Message
}

func choosePart(f *generator.Finder, dir, content string) part {
	if name := f.FirstFile(content, languagesName); name != "" {
		return firstLanguage(f, name)
	}
	name := f.FirstFile(dir, "gitbook-docs.yaml", "docs.yaml")
	if name != "" && !f.IsFile(path.Join(content, generator.SummaryName)) {
		return defaultSpace(f, name)
	}
	return part{}
}

// firstLanguage reads a list of links to folders.
func firstLanguage(f *generator.Finder, list string) part {
	file, err := f.Files.Text(list)
	if err != nil {
		return part{}
	}
	for _, l := range generator.ReadSummary(file).Lines {
		if dir := path.Join(path.Dir(list), paths.Unescape(l.Dest)); l.Dest != "" && f.IsDir(dir) {
			return part{dir: dir, language: languageOf(dir, l.Pos)}
		}
	}
	return part{}
}

// isTranslation reports whether a folder is one of the languages of the book above it.
func isTranslation(f *generator.Finder, dir string) bool {
	return f.IsFile(path.Join(path.Dir(dir), languagesName)) && f.IsFile(path.Join(dir, generator.SummaryName))
}

// languageOf returns a folder's name if that looks like the code of a language, or nil.
func languageOf(dir string, at diag.Pos) *data.Node {
	if code, _, _ := strings.Cut(path.Base(dir), "-"); len(code) != len("en") {
		return nil
	}
	return &data.Node{Kind: data.Scalar, Pos: at, Text: path.Base(dir)}
}

// defaultSpace reads the structure of a site that has several spaces. Many programs have a file of
// that name, so one that cannot be read is no fault.
func defaultSpace(f *generator.Finder, name string) part {
	config := (&generator.Finder{Files: f.Files}).ReadData(name)
	spaces := spacesIn(config.Get("site", "structure"))
	if len(spaces) == 0 {
		return part{}
	}
	folder := func(space *data.Node) string { return generator.Folder(path.Dir(name), space.Get("directory"), ".") }
	p := part{dir: folder(spaces[0]), title: config.Get("site", "title"), language: spaces[0].Get("language")}
	var others []string
	for _, space := range spaces[1:] {
		others = append(others, strconv.Quote(paths.Relative(path.Dir(name), folder(space))))
	}
	if others != nil {
		const text = "the book is the site's default space; there are others in %s"
		m := diag.OtherContent.Notef(spaces[0].Pos, text, strings.Join(others, ", "))
		p.notes = append(p.notes, m.WithHint("name a space's folder to build it"))
	}
	return p
}

// spacesIn returns the content of each space that has a folder, the default first.
func spacesIn(list *data.Node) []*data.Node {
	rank := func(item *data.Node) int {
		if generator.IsTrue(item.Get("default")) {
			return 0
		}
		return 1
	}
	items := slices.Clone(list.Each())
	slices.SortStableFunc(items, func(a, b *data.Node) int { return cmp.Compare(rank(a), rank(b)) })
	var spaces []*data.Node
	for _, item := range items {
		if content := item.Get("content"); content.Get("directory").String() != "" {
			spaces = append(spaces, content)
		}
		spaces = append(spaces, spacesIn(item.Get("children"))...)
	}
	return spaces
}
