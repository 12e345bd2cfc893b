package gitbook

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// navigation is the summary, after the introduction, which GitBook publishes listed or not. It
// publishes no other page that the summary omits.
func (b *book) navigation(f *generator.Finder) generator.Navigation {
	nav := generator.Navigation{Messages: b.notes}
	if b.summary == "" {
		nav.Entries = f.PlainFolder(b.Content)
	} else {
		nav.Entries = f.SummaryEntries(b.readSummary(f), b.linksStart(f))
	}
	unlisted := func(name string) []*generator.Entry {
		return generator.Unlisted([]*generator.Entry{{Path: name, Unnumbered: true}}, nav.Entries)
	}
	glossary := unlisted(b.glossary)
	for _, e := range glossary {
		e.Outside = true
	}
	nav.Entries = slices.Concat(unlisted(b.readme), nav.Entries, glossary)
	nav.Entries = withoutHidden(f, nav.Entries, &nav.Unlisted)
	return nav
}

// linksStart returns the folder at which the summary's links start: its own for the service, and
// the book's for the old tool.
func (b *book) linksStart(f *generator.Finder) string {
	own := path.Dir(b.summary)
	if own == b.Content || slices.ContainsFunc(b.readSummary(f).Lines, func(l generator.SummaryLine) bool {
		return l.Dest != "" && f.IsFile(path.Join(own, l.Dest))
	}) {
		return own
	}
	return b.Content
}

// withoutHidden moves each hidden page, and what is under it, to a list of their own.
func withoutHidden(f *generator.Finder, entries []*generator.Entry, hidden *[]*generator.Entry) []*generator.Entry {
	return slices.DeleteFunc(entries, func(e *generator.Entry) bool {
		if e.Path != "" && generator.IsTrue(f.FrontMatter(e.Path, dialect.GitBook).Get("hidden")) {
			for _, page := range generator.Unlisted([]*generator.Entry{e}, nil) {
				page.Intended, *hidden = true, append(*hidden, page)
			}
			return true
		}
		wasGroup := len(e.Children) > 0
		e.Children = withoutHidden(f, e.Children, hidden)
		return wasGroup && e.Path == "" && len(e.Children) == 0
	})
}

// findAnchor compares only letters and digits. GitBook's rule for IDs is not published and has
// changed over the years: today it keeps full stops, parts camelCase, spells "&" as "and", and
// puts "id-" before a digit.
func findAnchor(fragment string, ids []string) string {
	key := func(id string) string {
		return generator.Letters(strings.ReplaceAll(strings.TrimPrefix(id, "id-"), "-and-", "-"))
	}
	wanted := key(fragment)
	if i := slices.IndexFunc(ids, func(id string) bool { return key(id) == wanted }); i >= 0 && wanted != "" {
		return ids[i]
	}
	return ""
}
