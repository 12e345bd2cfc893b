package hugo

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// tree is the content as Hugo sees it: one folder, with further files and folders mounted in it.
// A path in it starts at its top.
type tree struct {
	content string
	config  *data.Node
	lang    string
	mounts  []mount
}

// mount shows a file or folder at a path of the tree.
type mount struct{ source, at string }

// item is a page or a folder of the tree.
type item struct {
	name  string
	file  string
	isDir bool
}

// contentMounts returns the mounts of the content in one language.
func contentMounts(dir string, config *data.Node, lang string) []mount {
	var mounts []mount
	for _, m := range generator.Field(config, "module", "mounts").Each() {
		langs := cmp.Or(generator.Field(m, "sites", "matrix", "languages"), generator.Field(m, "lang")).Each()
		isOurs := len(langs) == 0 || slices.ContainsFunc(langs, func(l *data.Node) bool { return paths.MatchName(l.Text, lang) })
		if at, ok := paths.Within("content", path.Clean(generator.Field(m, "target").String())); ok && isOurs {
			mounts = append(mounts, mount{generator.Folder(dir, generator.Field(m, "source"), "content"), at})
		}
	}
	return mounts
}

// list returns what a folder of the tree holds. Of two with one name, the earlier mount wins.
func (t *tree) list(f *generator.Finder, at string) []item {
	var items []item
	seen := map[string]bool{}
	add := func(it item) {
		if !seen[it.name] {
			seen[it.name], items = true, append(items, it)
		}
	}
	for _, m := range slices.Concat([]mount{{t.content, "."}}, t.mounts) {
		if rest, ok := paths.Within(m.at, at); ok && f.IsDir(path.Join(m.source, rest)) {
			for _, d := range f.Contents(path.Join(m.source, rest)) {
				add(item{d.Name, path.Join(m.source, rest, d.Name), d.IsDir})
			}
		} else if rest, ok := paths.Within(at, m.at); ok && rest != "." {
			name, _, deeper := strings.Cut(rest, "/")
			if f.IsDir(m.source) || paths.IsPage(m.at) && f.IsFile(m.source) {
				add(item{name, m.source, deeper || f.IsDir(m.source)})
			}
		}
	}
	return items
}

// pageStem returns a page's name without its language, and whether that is the site's own.
func (t *tree) pageStem(name string) (string, bool) {
	name = paths.Stem(name)
	lang := strings.TrimPrefix(path.Ext(name), ".")
	isOurs := strings.EqualFold(lang, t.lang)
	if !isOurs && generator.Field(t.config, "languages", lang) == nil {
		return name, true
	}
	return paths.Stem(name), isOurs
}
