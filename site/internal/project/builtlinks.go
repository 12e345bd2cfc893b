package project

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// resolveEither is resolve for a page of either kind. A link that the Markdown cannot explain takes the
// address that the same words have in the page's HTML.
func (l *linker) resolveEither(link *doc.Link, from int) (doc.Target, bool) {
	page := l.pages[l.outline[from].page]
	if page.HTML != nil && link.Pos.File == page.HTML {
		return l.resolveBuilt(link, from, page.HTML.Path)
	}
	before := len(l.messages)
	t, ok := l.resolve(link, from)
	isDoubt := func(m diag.Message) bool {
		return m.Code == diag.BrokenLink || m.Code == diag.UncheckedLink || m.Code == diag.UndefinedLabel
	}
	if page.Twin == nil || page.Twin.HTML == nil || !slices.ContainsFunc(l.messages[before:], isDoubt) {
		return t, ok
	}
	if !l.mayCompare(len(page.Twin.Links)) {
		return t, ok
	}
	twin, doubts := namesake(link, page.Twin.Links), len(l.messages)
	if twin == nil {
		return t, ok
	}
	built, found := l.resolveBuilt(twin, from, page.Twin.HTML.Path)
	if slices.ContainsFunc(l.messages[doubts:], isDoubt) {
		l.messages = l.messages[:doubts] // It is broken on the site too, and the Markdown is what to mend.
		return t, ok
	}
	l.messages = slices.Delete(l.messages, before, doubts)
	return built, found
}

// mayCompare bounds the work on twins, each use of which looks through a whole page.
func (l *linker) mayCompare(count int) bool {
	const mostComparisons = 5_000_000
	l.compared += count
	return l.compared <= mostComparisons
}

// namesake returns the link with the same label or words as another, unless several with other
// addresses have those words.
func namesake(link *doc.Link, among []*doc.Link) (found *doc.Link) {
	wordsOf := func(link *doc.Link) string {
		return strings.TrimSuffix(strings.Join(strings.Fields(doc.PlainText(link.Inlines)), " "), "()")
	}
	words, label := wordsOf(link), lettersOf(strings.TrimPrefix(link.Dest, doc.LabelScheme))
	for _, other := range among {
		_, fragment, _ := strings.Cut(other.Dest, "#")
		if fragment != "" && lettersOf(fragment) == label {
			return other // A tool may spell a label in its own way.
		}
		if wordsOf(other) != words {
			continue
		}
		if found != nil && found.Dest != other.Dest {
			return nil
		}
		found = other
	}
	return found
}

func lettersOf(label string) string {
	return strings.NewReplacer("-", "", "_", "").Replace(paths.Slugify(label))
}

// resolveBuilt reads an address as a browser does on the page in a file of the built site.
func (l *linker) resolveBuilt(link *doc.Link, from int, file string) (doc.Target, bool) {
	if paths.Scheme(link.Dest) != "" || strings.HasPrefix(link.Dest, "//") {
		return l.resolve(link, from)
	}
	r := parseReference(link.Dest)
	r.link, r.from = link, from
	if r.path == "" {
		return l.anchor(r, from)
	}
	name, inside := l.Built.reach(r.path, file)
	route := paths.Relative(l.Built.Dir, name)
	if !inside {
		if up := paths.Relative(l.Built.Dir, path.Dir(file)); !strings.HasPrefix(r.path, "/") {
			route = path.Join(up, r.path)
		}
		return l.leave(r, route, "places outside the book")
	}
	key := l.Built.keyOf(name)
	if to := l.index().byRoute[key]; to != nil && to.place >= 0 {
		return l.anchor(r, to.place)
	}
	switch {
	case l.site.Redirects[key] != "":
		r.path = "/" + key
		return l.follow(r, 0)
	case l.Built.has(name):
		return l.leave(r, route, "pages and files that are not in the PDF")
	case strings.HasPrefix(r.path, "/") && leavesBase(&l.site, r.path), paths.IsPage(r.path):
		return l.resolve(link, from)
	}
	return l.warn(diag.BrokenLink, link, "broken link "+strconv.Quote(link.Dest)+": the built site has no such page or file", "")
}

// twinID returns the ID at a place for a fragment that only the page's other source has: that of the
// heading with the same words, or else the start of the page.
func (l *linker) twinID(place int, fragment string) (string, bool) {
	at := l.outline[place]
	if at.page < 0 || l.pages[at.page].Twin == nil {
		return "", false
	}
	page := l.pages[at.page]
	if !l.mayCompare(len(page.Twin.IDs)+len(page.Twin.Blocks)) || !slices.Contains(page.Twin.IDs, fragment) {
		return "", false
	}
	words, rank := "", 0
	seen := map[string]int{}
	eachHeading(page.Twin, func(h *doc.Heading, title string) {
		if h.ID == fragment {
			words, rank = title, seen[title]
		}
		seen[title]++
	})
	id := ""
	eachHeading(page, func(h *doc.Heading, title string) {
		if title != words {
			return
		}
		if rank == 0 {
			id = h.ID
		}
		rank--
	})
	// What only the Markdown has, and is no heading, is not on the site either.
	return id, id != "" || page.HTML == nil || words != ""
}

func eachHeading(page *markup.Page, visit func(h *doc.Heading, title string)) {
	eachBlock(page.Blocks, func(b doc.Block) {
		if h, ok := b.(*doc.Heading); ok {
			visit(h, paths.Slugify(doc.PlainText(h.Inlines)))
		}
	})
}
