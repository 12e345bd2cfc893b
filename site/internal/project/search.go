package project

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

const (
	searchDepth = 3  // folders below the top of a repository
	mostWeighed = 12 // sites whose pages are counted
)

const (
	// neverSites are folders of other people's code, of output and of test material.
	neverSites dialect.Words = "node_modules vendor third_party third-party target dist _site __fixtures__ __tests__ " +
		"fixtures test tests testdata test-data testsuite e2e"
	// docsFolders may hold the pages of a site whose configuration is kept elsewhere.
	docsFolders dialect.Words = "docs doc documentation"
	// seldomSites are folders whose sites show something off, rather than document the repository.
	seldomSites dialect.Words = "example examples sample samples demo demos template templates starter starters " +
		"playground playgrounds benchmark benchmarks archive"
)

// candidate is a site that lies below the folder that was asked for.
type candidate struct {
	dir     string
	tool    string
	pages   int
	aside   bool
	lingers bool
}

// siteBelow returns the project of the site to build in place of top, and whether there is such a site.
func (f *finder) siteBelow(top string, s *generator.Site, r Request) (*Project, bool) {
	// To count a site's pages is to read its navigation, which a site with no rival is spared.
	glance := &finder{Finder: f.Finder, uncounted: true}
	found := glance.candidates(top, r.Dialect)
	if len(found) == 0 {
		return nil, false
	}
	if len(found) == 1 {
		before := len(f.Messages)
		if p := f.findBelow(top, f.choose(top, s, found), r); p != nil {
			return p, true
		}
		f.Messages = f.Messages[:before]
	}
	dir := f.choose(top, s, f.candidates(top, r.Dialect))
	return f.findBelow(top, dir, r), dir != ""
}

// findBelow returns the project in dir, which may be "", as a part of the repository at top.
func (f *finder) findBelow(top, dir string, r Request) *Project {
	if dir == "" {
		return nil
	}
	r.Paths = []string{dir}
	p := f.find(r)
	if p != nil {
		p.repository = paths.Humanize(folderName(top, r.RootName))
	}
	return p
}

// choose returns the folder of the site to build in place of top, which is no site with pages.
// Where top may well be meant as it stands, it only tells of the site, and returns "".
func (f *finder) choose(top string, s *generator.Site, found []candidate) string {
	if s.Lingers && f.IsDir(s.Content) {
		found = slices.DeleteFunc(found, func(c candidate) bool { return c.aside || c.lingers })
	}
	if len(found) == 0 {
		return ""
	}
	best := found[0]
	name := func(c candidate) string { return strconv.Quote(f.Show(c.dir)) }
	isMeant := s.Config != nil || s.Plain && (best.aside || !f.isRepository(top))
	if isMeant {
		const text = "this folder is built as it stands, but %s holds a site for %s"
		f.Report(diag.FoundSite.Notef(diag.Pos{}, text, name(best), best.tool).
			WithHint("to build only that site, run: mdtype build %s", f.Show(best.dir)))
		return ""
	}
	m := diag.FoundSite.Notef(diag.Pos{}, "building the %s site in %s", best.tool, name(best))
	var others []string
	for _, c := range found[1:] {
		others = append(others, name(c))
	}
	if others != nil {
		m = m.WithHint("there are also sites in %s; name one to build it", strings.Join(others, ", "))
	}
	f.Report(m)
	return best.dir
}

// isRepository reports whether a folder is the top of a work tree, or looks like a copy of one:
// it has a README, and no other pages than the likes of it.
func (f *finder) isRepository(dir string) bool {
	if f.IsWorkTree(dir) {
		return true
	}
	hasReadme := false
	for _, d := range f.Contents(dir) {
		isReadme := isReadme(d.Name)
		if !d.IsDir && !isReadme && !isHousekeeping(d.Name) {
			return false
		}
		hasReadme = hasReadme || isReadme
	}
	return hasReadme
}

// candidates returns the sites below top, the likeliest first. If a dialect is asked for, they are
// only those of its tool.
func (f *finder) candidates(top string, d *dialect.Profile) []candidate {
	var found []candidate
	level := f.foldersIn(top)
	for depth := 1; depth <= searchDepth; depth++ {
		var next []string
		for _, dir := range level {
			if c, ok := f.weigh(dir, d); ok {
				rel, _ := paths.Within(top, dir)
				words := strings.FieldsFunc(strings.ToLower(rel), func(r rune) bool { return r == '/' || r == '_' })
				c.aside = slices.ContainsFunc(words, seldomSites.Has)
				found = append(found, c)
			} else if depth < searchDepth {
				next = append(next, f.foldersIn(dir)...)
			}
			if len(found) == mostWeighed {
				return byLikelihood(found)
			}
		}
		level = next
	}
	return byLikelihood(found)
}

func byLikelihood(found []candidate) []candidate {
	slices.SortStableFunc(found, func(a, b candidate) int {
		switch {
		case a.aside == b.aside:
			return cmp.Compare(b.pages, a.pages)
		case a.aside:
			return 1
		}
		return -1
	})
	return found
}

func (f *finder) foldersIn(dir string) []string {
	var folders []string
	for _, d := range f.List(dir) {
		if d.IsDir && !d.IsLink && !neverSites.Has(strings.ToLower(d.Name)) {
			folders = append(folders, path.Join(dir, d.Name))
		}
	}
	// Of translations that lie side by side, the English one is taken for the original.
	if english := path.Join(dir, "en"); slices.Contains(folders, english) {
		folders = slices.DeleteFunc(folders, func(name string) bool { return name != english && isLanguageCode(path.Base(name)) })
	}
	return folders
}

func isLanguageCode(name string) bool {
	code, _, _ := strings.Cut(strings.ReplaceAll(name, "_", "-"), "-")
	_, err := language.ParseBase(code)
	return len(code) == len("en") && err == nil
}

// weigh counts the pages of the site whose configuration is in dir. Its faults wait until it is built.
func (f *finder) weigh(dir string, d *dialect.Profile) (candidate, bool) {
	trial := &finder{Finder: &generator.Finder{Files: f.Files, HasHTML: f.HasHTML}}
	entries, _ := f.Files.ReadDir(dir)
	holds := func(name string) bool {
		first, _, _ := strings.Cut(name, "/")
		return slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == first })
	}
	tool := ""
	if d == nil && slices.ContainsFunc(configNames, holds) {
		tool = "mdtype"
	}
	for _, g := range generators {
		isMarked := slices.ContainsFunc(g.Configs, holds) || slices.ContainsFunc(g.Signs, holds)
		if isMarked && (d == nil || d == g.Dialect) && trial.open(g, dir, func(*generator.Site) bool { return true }) != nil {
			tool = g.Name
			break
		}
	}
	for _, g := range generators {
		mayGuess := g.Guess != nil && (d == nil || d == g.Dialect)
		if tool == "" && docsFolders.Has(path.Base(dir)) && mayGuess && g.Guess(trial.Finder, dir, dir) != nil {
			tool = g.Name
		}
	}
	if tool == "" {
		return candidate{}, false
	}
	s := trial.locate(dir, true)
	c := candidate{dir: dir, tool: tool, lingers: s.Lingers || s.Plain}
	if f.uncounted {
		return c, true
	}
	_, pages := flatten(trial.navigation(s).Entries)
	c.pages = len(pages)
	return c, c.pages > 0 || trial.HasHTML
}

// mayHoldSite reports whether a folder, in which s was found, is no site with pages of its own.
func (f *finder) mayHoldSite(dir string, s *generator.Site) bool {
	if dir != s.Dir || s.Config.Get("chapters") != nil {
		return false
	}
	// The docs folder of a repository can look like a section of a site that is all of it.
	isGuess := s.Nests && f.IsWorkTree(dir) && !slices.ContainsFunc(f.Contents(dir), func(d generator.DirEntry) bool {
		return paths.Stem(d.Name) == "_index"
	})
	mayBeLeftOver := s.Lingers && s.Content == dir && f.IsWorkTree(dir)
	return s.Plain || isGuess || mayBeLeftOver || !f.IsDir(s.Content) && !paths.Climbs(s.Content)
}
