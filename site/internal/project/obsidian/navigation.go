package obsidian

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// reader puts the notes of a vault in order.
type reader struct {
	*generator.Finder
	*vault
	ranks    map[string]int // by path from the vault's top
	excluded []func(rel string) bool
	nav      generator.Navigation
}

// navigation is the folders, in the order that Obsidian Publish is given or else as a plain folder.
func (v *vault) navigation(f *generator.Finder) generator.Navigation {
	r := &reader{Finder: f, vault: v, ranks: map[string]int{}}
	order := v.publish.Get("navigationOrdering").Each()
	for i, item := range order {
		r.ranks[item.Text] = i - len(order)
	}
	for _, home := range []string{"Introduction", "Welcome", "Start here", "Start Here", "Home"} {
		if order == nil {
			r.ranks[home+".md"] = -1
		}
	}
	r.ranks[strings.TrimSuffix(v.publish.Get("indexFile").String(), ".md")+".md"] = -len(order) - 2
	r.readExclusions()

	top := f.Search(v.Dir, r.skips)
	r.arrange(top)
	r.nav.Entries = generator.Spread(top)
	if listed := r.summary(); listed != nil {
		for _, e := range generator.Unlisted(r.nav.Entries, listed) {
			e.Intended, r.nav.Unlisted = true, append(r.nav.Unlisted, e)
		}
		r.nav.Entries = listed
	}
	return r.nav
}

// summary returns the entries of a SUMMARY.md, for a book that is only edited in Obsidian.
func (r *reader) summary() []*generator.Entry {
	name := path.Join(r.Dir, generator.SummaryName)
	if !r.IsFile(name) {
		return nil
	}
	file, err := r.Files.Text(name)
	if err != nil {
		return nil
	}
	sum := generator.ReadSummary(file)
	pages := slices.DeleteFunc(slices.Clone(sum.Lines), func(l generator.SummaryLine) bool { return !paths.IsPage(l.Dest) })
	if len(pages) <= sum.Prose {
		return nil
	}
	return r.SummaryEntries(sum, r.Dir)
}

// readExclusions reads the folders of templates, the excluded files, and what Publish hides.
func (r *reader) readExclusions() {
	own := path.Join(r.Dir, ownFolder)
	named := append(slices.Clone(r.publish.Get("navigationHiddenItems").Each()),
		readSettings(r.Finder, own, "templates.json").Get("folder"),
		readSettings(r.Finder, own, "plugins/templater-obsidian/data.json").Get("templates_folder"))
	for _, item := range named {
		if name := strings.Trim(item.String(), "/"); name != "" {
			r.excluded = append(r.excluded, func(rel string) bool { return paths.IsWithin(name, rel) })
		}
	}
	for _, filter := range r.app.Get("userIgnoreFilters").Each() {
		text := filter.Text
		if len(text) > len("//") && text[0] == '/' && text[len(text)-1] == '/' {
			if pattern, err := regexp.Compile(text[1 : len(text)-1]); err == nil {
				r.excluded = append(r.excluded, pattern.MatchString)
			}
		} else if text != "" {
			r.excluded = append(r.excluded, func(rel string) bool { return strings.HasPrefix(rel, text) })
		}
	}
}

func (r *reader) relative(name string) string {
	rel, _ := paths.Within(r.Dir, name)
	return norm.NFC.String(rel)
}

// skips reports whether a note or a folder is no part of the book.
func (r *reader) skips(name string) bool {
	// A vault sorts a folder first by an underscore, so there that hides only templates.
	base := strings.ToLower(path.Base(name))
	if paths.IsAside(name) && (r.Plain || base[0] != '_' || strings.Contains(base, "template")) {
		return true
	}
	if !paths.IsPage(name) {
		return false
	}
	rel, front := r.relative(name), r.FrontMatter(name, dialect.Obsidian)
	isExcluded := slices.ContainsFunc(r.excluded, func(matches func(string) bool) bool { return matches(rel) })
	switch {
	case isExcluded, generator.IsFalse(front.Get("publish")), generator.IsTrue(front.Get("draft")):
	case front.Get("excalidraw-plugin") != nil:
		r.nav.Messages = append(r.nav.Messages, generator.Unread(r.Start(name), "a.excalidraw"))
	default:
		return false
	}
	r.nav.Unlisted = append(r.nav.Unlisted, &generator.Entry{Path: name, Intended: true})
	return true
}

// arrange names and sorts what is in a folder. A note with its folder's name stands for that folder.
func (r *reader) arrange(e *generator.Entry) {
	if e.Folder == "" {
		e.Title, e.Named = paths.Stem(e.Path), true
		return
	}
	for _, d := range r.List(e.Folder) {
		if name := path.Join(e.Folder, d.Name); !d.IsDir && path.Ext(name) == ".canvas" {
			r.nav.Messages = append(r.nav.Messages, generator.Unread(r.Start(name), name))
		}
	}
	if e.Folder != r.Dir {
		e.Title, e.Named = path.Base(e.Folder), true
		isOwn := func(c *generator.Entry) bool { return c.Folder == "" && paths.Stem(c.Path) == e.Title }
		if i := slices.IndexFunc(e.Children, isOwn); i >= 0 && e.Path == "" {
			e.Path = e.Children[i].Path
			e.Children = slices.Delete(e.Children, i, i+1)
		}
	}
	for _, child := range e.Children {
		r.arrange(child)
	}
	rank := func(c *generator.Entry) int { return r.ranks[r.relative(cmp.Or(c.Folder, c.Path))] }
	slices.SortStableFunc(e.Children, func(a, b *generator.Entry) int { return cmp.Compare(rank(a), rank(b)) })
}
