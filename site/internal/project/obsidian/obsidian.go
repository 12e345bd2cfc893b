// Package obsidian reads the vaults of Obsidian.
package obsidian

import (
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Generator is Obsidian.
var Generator = &generator.Generator{
	Name:    "Obsidian",
	Dialect: dialect.Obsidian,
	Signs:   []string{ownFolder, publishConfig},
	Open:    open,
	Guess:   guess,
	Adopt:   func(f *generator.Finder, dir string) *generator.Site { return newVault(f, dir).Site },
}

const (
	ownFolder     = ".obsidian"
	publishConfig = "site-options.json" // of Obsidian Publish
)

// vault is a folder of notes, and the settings that it keeps.
type vault struct {
	*generator.Site
	app, publish *data.Node
}

func open(f *generator.Finder, dir string) *generator.Site {
	if !f.IsDir(path.Join(dir, ownFolder)) && readSettings(f, dir, publishConfig).Get("indexFile") == nil {
		return nil
	}
	v := newVault(f, dir)
	v.Lingers = true
	v.Yields = true // people open the pages of any tool's site as a vault
	v.Set("title", v.publish.Get("siteName"))
	v.SetLogo(f, v.publish.Get("logo"), dir)
	v.SetAccent(readSettings(f, dir, ownFolder, "appearance.json").Get("accentColor").String())
	for _, name := range readSettings(f, dir, ownFolder, "community-plugins.json").Each() {
		v.Uses(&plugins, name.Text, name.Pos)
	}
	return v.Site
}

// readSettings returns nil for a file that is absent or unsound: the vault is whole without it.
func readSettings(f *generator.Finder, name ...string) *data.Node {
	if !f.IsFile(path.Join(name...)) {
		return nil
	}
	return (&generator.Finder{Files: f.Files}).ReadData(path.Join(name...))
}

func newVault(f *generator.Finder, dir string) *vault {
	v := &vault{
		Site:    generator.NewSite(dialect.Obsidian, dir, dir),
		app:     readSettings(f, dir, ownFolder, "app.json"),
		publish: readSettings(f, dir, publishConfig),
	}
	if generator.IsTrue(data.Overlay(v.app, v.publish).Get("strictLineBreaks")) {
		v.Options.Disable = dialect.HardBreaks
	}
	v.Read, v.LoneTitle = v.navigation, loneTitle
	followNames(v.Site, sync.OnceValue(func() markup.Catalogue { return catalogue(f.Files, dir, mostFiles) }))
	return v
}

// followNames makes a site's links, images and embeds find their files anywhere in the vault.
func followNames(s *generator.Site, files func() markup.Catalogue) {
	s.Adjust = func(_ *generator.Finder, _ string, o *markup.Options) { o.Catalogue = files() }
	s.Links.Locate = func(written, from, _ string) string { return files().Find(written, from) }
	s.Links.FindAnchor, s.Links.FilesFirst = findAnchor, true
}

const mostFiles = 500_000

// catalogue lists the files below a folder, the nearest first, until it has seen some number of names.
func catalogue(files generator.Files, top string, most int) markup.Catalogue {
	f := &generator.Finder{Files: files}
	var found []string
	for dirs := []string{top}; len(dirs) > 0 && most > 0; dirs = dirs[1:] {
		for _, d := range f.List(dirs[0]) {
			switch name := path.Join(dirs[0], d.Name); {
			case !d.IsDir:
				found = append(found, name)
			case d.Name != "node_modules" && (!d.IsLink || slices.Contains(f.Contents(dirs[0]), d)):
				dirs = append(dirs, name)
			}
			most--
		}
	}
	return markup.NewCatalogue(top, found)
}

// findAnchor reads a heading's words, or several headings with "#" between them, each under the
// one before. Obsidian ignores case and most punctuation.
func findAnchor(fragment string, ids []string) (found string) {
	for heading := range strings.SplitSeq(fragment, "#") {
		wanted := generator.Letters(heading)
		matches := func(id string) bool {
			return strings.HasPrefix(id, "^") == strings.HasPrefix(heading, "^") && generator.Letters(id) == wanted
		}
		isRepeat := func(id string) bool { return matches(strings.TrimRight(id, "0123456789")) }
		i := slices.IndexFunc(ids, matches)
		if i < 0 && found != "" {
			i = slices.IndexFunc(ids, isRepeat)
		}
		if i < 0 && strings.HasSuffix(fragment, heading) {
			return ""
		}
		if i >= 0 { // the note's title may start the chain, and has no ID
			found, ids = ids[i], ids[i+1:]
		}
	}
	return found
}

// loneTitle is a note's name, unless the note opens with its only level-one heading.
func loneTitle(f *generator.Finder, note string) string {
	file, err := f.Files.Text(note)
	if err != nil || paths.IsIndexStem(paths.Stem(note)) {
		return ""
	}
	blocks := convert.File(file, markup.Options{Dialect: dialect.Obsidian}).Blocks
	isTop := func(b doc.Block) bool {
		h, ok := b.(*doc.Heading)
		return ok && h.Level == 1
	}
	if first := slices.IndexFunc(blocks, isTop); first >= 0 {
		words := doc.PlainText(blocks[first].(*doc.Heading).Inlines)
		if strings.EqualFold(words, paths.Stem(note)) || first == 0 && !slices.ContainsFunc(blocks[1:], isTop) {
			return ""
		}
	}
	return paths.Stem(note)
}

// plugins are mostly for the editor. Those that fill a note do so from markup of their own.
var plugins = generator.Plugins{
	Kind: "plugin",
	Known: []generator.Known{
		{
			Patterns: "dataview datacore obsidian-tasks-plugin *charts* *leaflet* obsidian-tracker *plantuml *tikz*",
			Effect:   generator.Expands,
		},
	},
}
