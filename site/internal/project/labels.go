package project

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// labels finds the IDs of all pages by their folded names.
type labels struct {
	given map[string][]doc.Target // by their authors
	slugs map[string]doc.Target   // the first of each name
	names []string
}

// sharesLabels reports whether the links at a place may name an ID on any page.
func (l *linker) sharesLabels(place int) bool {
	page := l.outline[place].page
	return page >= 0 && (l.site.Links.Label != nil || l.pages[page].Dialect != nil && l.pages[page].Dialect.SharedLabels)
}

func foldLabel(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), " ")) }

func (l *linker) allLabels() *labels {
	if l.labels != nil {
		return l.labels
	}
	all := &labels{given: map[string][]doc.Target{}, slugs: map[string]doc.Target{}}
	for place, at := range l.outline {
		if at.page < 0 {
			continue
		}
		page := l.pages[at.page]
		for _, id := range slices.Concat(page.Labels, formulaLabels(page.Blocks)) {
			all.given[foldLabel(id)] = append(all.given[foldLabel(id)], doc.Target{Source: place, ID: id})
			all.names = append(all.names, id)
		}
		eachBlock(page.Blocks, func(b doc.Block) {
			if equation, ok := b.(*doc.Equation); ok && equation.ID != "" {
				name := doc.EquationPrefix + foldLabel(equation.ID)
				all.given[name] = append(all.given[name], doc.Target{Source: place, ID: equation.ID})
			}
		})
		for _, id := range page.IDs {
			if _, taken := all.slugs[id]; !taken {
				all.slugs[id] = doc.Target{Source: place, ID: id}
			}
		}
	}
	l.labels = all
	return all
}

// formulaLabels returns the names in TeX's own \label{…}.
func formulaLabels(blocks []doc.Block) (names []string) {
	eachBlock(blocks, func(b doc.Block) {
		if equation, ok := b.(*doc.Equation); ok {
			for _, rest := range strings.Split(equation.TeX, `\label{`)[1:] {
				name, _, _ := strings.Cut(rest, "}")
				names = append(names, name)
			}
		}
	})
	return names
}

// find prefers a label on the page that asks to one on any other.
func (all *labels) find(name string, from int) (doc.Target, bool) {
	found := all.given[foldLabel(name)]
	if len(found) == 0 {
		return doc.Target{}, false
	}
	own := slices.IndexFunc(found, func(t doc.Target) bool { return t.Source == from })
	return found[max(own, 0)], true
}

// byLabel resolves a link that means a label, and reports whether it is such a link. A name alone is
// a label before it is a file, and "#name" is on its own page before it is on another.
func (l *linker) byLabel(link *doc.Link, dest string, from int) (t doc.Target, found, isLabel bool) {
	name, onlyLabel := strings.CutPrefix(dest, doc.LabelScheme)
	name, isFragment := strings.CutPrefix(source.Compose(paths.Unescape(name)), "#")
	if name == "" || strings.Contains(name, "://") {
		return t, false, false
	}
	if id, isOwn := l.findID(from, name); isFragment && isOwn && strings.EqualFold(id, name) {
		return doc.Target{Source: from, ID: id}, true, true
	}
	if spell := l.site.Links.Label; spell != nil {
		t, found = l.allLabels().slugs[spell(name)]
		return t, found, found
	}
	if t, found = l.allLabels().find(doc.EquationPrefix+name, from); found && link.Title == doc.NumberMention {
		return t, true, true
	}
	if t, found = l.allLabels().find(name, from); found {
		return t, true, true
	}
	if _, isOwn := l.findID(from, name); isFragment && isOwn || !isFragment && !onlyLabel && l.mayBeFile(link, dest, from) {
		return t, false, false
	}
	if t, found = l.bySlug(name, from); found {
		return t, true, true
	}
	if l.site.Generated != nil && l.site.Generated(name) {
		t, found = l.leave(reference{link: link, from: from}, name+l.site.Suffix, "places outside the book")
		return t, found, true
	}
	l.missLabel(link, name)
	return t, false, true
}

// byID resolves a link whose label its page does not define, as the plugin autorefs does: to that
// ID on its own page, or else on any.
func (l *linker) byID(link *doc.Link, id string, from int) (doc.Target, bool) {
	if own, ok := l.findID(from, id); ok && own == id {
		return doc.Target{Source: from, ID: id}, true
	}
	if t, ok := l.allLabels().slugs[id]; ok {
		return t, true
	}
	const text = "a link's label is not defined on its page and is no heading's ID, so only its text is printed"
	return l.warn(diag.UndefinedLabel, link, text, "the names that a plugin such as mkdocstrings defines are not known")
}

// bySlug finds a heading by its ID or its words, which the path of its page and a colon may precede.
func (l *linker) bySlug(name string, from int) (doc.Target, bool) {
	route, words, hasRoute := strings.Cut(name, ":")
	if to := l.index().byRoute[l.site.RouteKey(route)]; hasRoute && to != nil && to.place >= 0 {
		id, ok := l.findID(to.place, paths.Slugify(words))
		return doc.Target{Source: to.place, ID: id}, ok
	}
	if id, ok := l.findID(from, paths.Slugify(name)); ok && id != "" {
		return doc.Target{Source: from, ID: id}, true
	}
	t, ok := l.allLabels().slugs[paths.Slugify(name)]
	if !ok {
		return l.allLabels().find(doc.TermPrefix+paths.Slugify(name), from)
	}
	return t, ok
}

// mayBeFile reports whether a link that is no known label is better taken for an address.
func (l *linker) mayBeFile(link *doc.Link, dest string, from int) bool {
	r := parseReference(dest)
	r.link, r.from = link, from
	switch {
	case paths.Scheme(dest) != "":
		return true
	case r.fragment != "", strings.IndexAny(dest, "./") == 0, len(path.Ext(r.path)) > 0 && len(path.Ext(r.path)) <= len(".ipynb"):
		return true
	}
	files, routes := l.candidates(r)
	return l.lookup(r, files, routes) != nil || l.isOnDisk(files)
}

// missLabel reports a label that no page has. It is called broken only if nothing else can have it.
func (l *linker) missLabel(link *doc.Link, name string) {
	maker := l.index().labelMaker
	for page := 0; page < len(l.pages) && maker == ""; page++ {
		if l.pages[page].Unrun != nil {
			maker = "markup that is not run"
		}
	}
	hint := ""
	if len(l.messages) < generator.MaxHints {
		if near := diag.Likely(name, l.allLabels().names); near != "" {
			hint = "did you mean " + strconv.Quote(near) + "?"
		}
	}
	switch {
	case !l.whole && !l.site.Plain:
		l.warn(diag.PlainLink, link, "links to labels that are on no page of the PDF are set as plain text", "")
	case maker != "":
		text := "links to labels that are on no page of the PDF are set as plain text; " + maker + " may define them"
		l.warn(diag.UncheckedLink, link, text, "check the link on the published page")
	default:
		l.warn(diag.BrokenLink, link, "broken link "+strconv.Quote(name)+": there is no such label or page", hint)
	}
}

// resolveCited makes mentions of the citations at a place whose keys are all labels, as @fig-weir may be.
func (l *linker) resolveCited(from int, found func(*doc.Link, doc.Target)) {
	doc.Walk(l.pages[l.outline[from].page].Blocks, func(node doc.Visited) {
		isWork := func(c doc.Cite) bool { _, ok := l.allLabels().find(c.Key, from); return !ok }
		citation, ok := node.(*doc.Citation)
		if !ok || !strings.Contains(citation.Written, "@") || slices.ContainsFunc(citation.Cites, isWork) {
			return
		}
		text := func(words string) []doc.Inline { return []doc.Inline{&doc.Text{Node: citation.Node, Text: words}} }
		var inlines []doc.Inline
		for i, cite := range citation.Cites {
			if i > 0 {
				inlines = append(inlines, text(", ")...)
			}
			if cite.Prefix != nil {
				inlines = slices.Concat(inlines, cite.Prefix, text(" "))
			}
			link := &doc.Link{Node: cite.Node, Dest: doc.LabelScheme + cite.Key, Title: doc.Mention, Inlines: text(cite.Key)}
			l.mentions[link], _ = l.allLabels().find(cite.Key, from)
			found(link, l.mentions[link])
			inlines = slices.Concat(inlines, []doc.Inline{link}, cite.Suffix)
		}
		l.cited[citation] = inlines
	})
}
