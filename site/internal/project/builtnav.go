package project

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// extender adds the pages that only a built site has to a navigation.
type extender struct {
	*Built
	root    *generator.Entry // above the entries at the top
	parents map[*generator.Entry]*generator.Entry
	placed  map[string]*generator.Entry // by key
	spare   map[string]string           // the files that no page of the source explains, by key
	queue   []*generator.Entry          // the pages whose HTML is to be searched for further ones
	lang    string
	added   []string // the keys of the pages that had no Markdown
}

// extend returns a navigation with the generated pages in it, less the warnings that they are missing.
// If mayAdd is false, the user has listed the pages.
func (f *finder) extend(nav generator.Navigation, mayAdd bool) generator.Navigation {
	x := &extender{Built: f.built, root: &generator.Entry{Children: nav.Entries}}
	x.parents, x.placed, x.spare = map[*generator.Entry]*generator.Entry{}, map[string]*generator.Entry{}, map[string]string{}
	var wanted []*generator.Entry
	generator.Walk(nav.Entries, func(e *generator.Entry) {
		if e.Path+e.Unread != "" && x.routesOf(e) != nil {
			wanted = append(wanted, e)
		}
	})
	if !x.settle(f, wanted) {
		return nav
	}
	x.plugins = append(x.plugins, nav.Plugins...)
	x.findSpare(nav.Unlisted)
	x.enter(x.root)
	if mayAdd {
		x.search(nav.Messages)
		nav.Messages = append(nav.Messages, x.leftOver()...)
	}
	nav.Entries, nav.Plugins = x.root.Children, nil
	if nav.LabelMaker != "" {
		nav.LabelMaker = "the site's own tool"
	}
	nav.Messages = slices.DeleteFunc(nav.Messages, x.answers)
	f.Messages = slices.DeleteFunc(f.Messages, x.answers)
	return nav
}

func (x *extender) findSpare(unlisted []*generator.Entry) {
	noPages := dialect.AnyOutput.NoPages
	if x.Tool != nil {
		noPages += " " + x.Tool.NoPages
	}
	for key, names := range x.byKey {
		isMeans := false
		for pattern := range noPages.All() {
			for route := key; route != "." && !isMeans; route = path.Dir(route) {
				isMeans = paths.MatchName(pattern, route) || paths.MatchName(strings.ToLower(pattern), route)
			}
		}
		if !isMeans && key != "." {
			x.spare[key] = names[0]
		}
	}
	generator.Walk(unlisted, func(e *generator.Entry) {
		x.pages[e.Path] = BuiltPage{File: x.fileOf(e)}
		x.explain(e)
	})
}

// explain takes the pages at an entry's routes from the spare ones.
func (x *extender) explain(e *generator.Entry) {
	for _, route := range x.routesOf(e) {
		delete(x.spare, x.site.RouteKey(route))
	}
}

// enter takes note of the entries below one, and gives those in other formats their HTML.
func (x *extender) enter(parent *generator.Entry) {
	for _, e := range parent.Children {
		x.parents[e] = parent
		x.explain(e)
		file := x.fileOf(e)
		if file != "" && x.placed[x.keyOf(file)] == nil {
			x.placed[x.keyOf(file)] = e
		}
		switch {
		case e.Path != "":
			x.pages[e.Path] = BuiltPage{File: file}
		case e.Unread != "" && file != "":
			e.Path, e.Unread = e.Unread, ""
			x.pages[e.Path] = BuiltPage{File: file, Generated: true, Source: e.Path}
			x.added = append(x.added, x.keyOf(file))
		}
		if e.Path != "" && file != "" {
			x.queue = append(x.queue, e)
		}
		x.enter(e)
	}
}

// search reads the menu of each page in the book, since a theme may show only the branch that the
// reader is in. So the pages of other versions and languages, which have menus of their own, stay out.
func (x *extender) search(messages []diag.Message) {
	var links []linkFrom
	for next := 0; len(x.spare) > 0; next++ {
		for next == len(x.queue) && len(links) > 0 {
			x.adopt(links[0].key, links[0].from)
			links = links[1:]
		}
		if next == len(x.queue) {
			x.adoptForetold(messages)
		}
		if next == len(x.queue) {
			return
		}
		from := x.queue[next]
		file := x.pages[from.Path].File
		survey := x.Survey(file, x.Tool)
		if survey == nil {
			continue
		}
		x.lang = cmp.Or(x.lang, survey.Lang)
		x.merge(survey.Menu, file, x.root, nil)
		for _, address := range survey.Links {
			if key := x.keyAt(address, file); x.spare[key] != "" {
				links = append(links, linkFrom{key, from})
			}
		}
	}
}

type linkFrom struct {
	key  string
	from *generator.Entry
}

// keyAt returns the key of the page that an address on a built page leads to, or "".
func (x *extender) keyAt(address, file string) string {
	r := parseReference(x.withoutOrigin(address))
	switch {
	case !x.Holds(address) || r.fragment != "":
		return ""
	case r.path == "":
		return x.keyOf(file)
	}
	name, _ := x.reach(r.path, file)
	return x.keyOf(name)
}

// take returns the entry for a spare page, or nil if there is none or it is no page of the book.
func (x *extender) take(key, title string) *generator.Entry {
	file := x.spare[key]
	survey := x.surveyOfSpare(key)
	if survey == nil {
		return nil
	}
	delete(x.spare, key)
	rel, _ := paths.Within(x.top, file)
	route := paths.FileKey(rel)
	e := &generator.Entry{Path: path.Join(x.site.Content, route+".html"), Routes: []string{route}}
	e.Title = literalTitle(cmp.Or(title, survey.Title))
	x.pages[e.Path] = BuiltPage{File: file, Generated: true}
	x.placed[key], x.queue, x.added = e, append(x.queue, e), append(x.added, key)
	return e
}

// literalTitle keeps a name such as __init__ from being read as Markdown.
func literalTitle(title string) string {
	if strings.ContainsAny(title, "_*") && !strings.ContainsAny(title, "` ") {
		return "`" + title + "`"
	}
	return title
}

// surveyOfSpare returns nil for a redirect or a translation, which is then no longer spare.
func (x *extender) surveyOfSpare(key string) *markup.Survey {
	if x.spare[key] == "" {
		return nil
	}
	survey := x.Survey(x.spare[key], x.Tool)
	if survey == nil || survey.Redirects || survey.Lang != "" && x.lang != "" && survey.Lang != x.lang {
		delete(x.spare, key)
		return nil
	}
	return survey
}

// adopt places a page that an article links to and that is in no menu so far. Its own menu may show
// where. If it has none, it must be a plugin's work, and goes below the page that links to it.
func (x *extender) adopt(key string, from *generator.Entry) {
	survey := x.surveyOfSpare(key)
	if survey == nil {
		return
	}
	file := x.spare[key]
	if x.firstPlaced(survey.Menu, file) != nil {
		x.merge(survey.Menu, file, x.root, nil)
	} else if x.hasSpare(survey.Menu, file) {
		return // It belongs to another book.
	}
	if x.spare[key] != "" && x.mayBeMade(key) && x.depth(from) < generator.MaxNesting {
		x.insert(x.take(key, ""), cmp.Or(x.sectionOf(key), from), nil, nil)
	}
}

func (x *extender) mayBeMade(key string) bool {
	isListing := x.site.Generated != nil && x.site.Generated(key)
	return generator.IsMade(x.plugins, key) && !isListing
}

// sectionOf returns the entry of the nearest folder above a route, or nil if that is the top.
func (x *extender) sectionOf(key string) *generator.Entry {
	for dir := path.Dir(key); dir != "."; dir = path.Dir(dir) {
		if e := x.placed[dir]; e != nil {
			return e
		}
	}
	return nil
}

// adoptForetold places the pages that the source is known to lack, in the sections of their routes.
func (x *extender) adoptForetold(messages []diag.Message) {
	var routes []string
	for _, m := range messages {
		if m.Code == diag.UnreadPage {
			routes = append(routes, x.routeNamedBy(m))
		}
	}
	for _, key := range slices.SortedFunc(maps.Keys(x.spare), paths.CompareNatural) {
		isUnder := func(p generator.Plugin) bool { return p.Under != "" && p.MayMake(key) }
		if !slices.Contains(routes, key) && (!slices.ContainsFunc(x.plugins, isUnder) || !x.mayBeMade(key)) {
			continue
		}
		if e := x.take(key, ""); e != nil {
			x.insert(e, cmp.Or(x.sectionOf(key), x.root), nil, nil)
		}
	}
}

// routeNamedBy returns the key, or the end of the key, of the page that a message says is missing.
func (x *extender) routeNamedBy(m diag.Message) string {
	name := ""
	if quote := strings.IndexByte(m.Text, '"'); quote >= 0 {
		quoted, _ := strconv.QuotedPrefix(m.Text[quote:])
		name, _ = strconv.Unquote(quoted)
	} else if file := m.Pos.File; file != nil && m.Pos.Offset == 0 {
		name, _ = paths.Within(x.site.Content, file.Path)
	} else if file != nil { // a line of a navigation, which ends in the name
		line, _, _ := strings.Cut(string(file.Text[min(m.Pos.Offset, len(file.Text)):]), "\n")
		name = strings.Trim(line[strings.LastIndexAny(line, " <")+1:], `"'>`)
	}
	if dialect.Words(".rst .adoc .asciidoc .org .py .ipynb .astro .mdoc .tex").Has(path.Ext(name)) {
		name = strings.TrimSuffix(name, path.Ext(name)) + ".html"
	}
	if name = strings.TrimLeft(path.Clean(name), "./"); name == "" {
		return ""
	}
	return x.site.RouteKey(name)
}

// answers reports whether the built site has what a message says is missing.
func (x *extender) answers(m diag.Message) bool {
	switch m.Code {
	case diag.PluginNotRun:
		if m.Pos.File == nil || x.pages[m.Pos.File.Path].File == "" {
			return false
		}
		page := x.pages[m.Pos.File.Path]
		page.Filled = true
		x.pages[m.Pos.File.Path] = page
		return true
	case diag.UnreadPage, diag.MissingPage:
		route := x.routeNamedBy(m)
		return route != "" && slices.ContainsFunc(x.added, func(key string) bool {
			// An index has the key of its folder, which a name from within that folder does not say.
			return key == route || strings.HasSuffix(key, "/"+route) || route == "." && m.Code == diag.UnreadPage
		})
	}
	return false
}

// leftOver names the pages that nothing in the book leads to. Only a plugin's may be missed.
func (x *extender) leftOver() []diag.Message {
	const named = 5
	var names []string
	severity := diag.Note
	for _, key := range slices.SortedFunc(maps.Keys(x.spare), paths.CompareNatural) {
		isListing := x.site.Generated != nil && x.site.Generated(key)
		if isListing || x.surveyOfSpare(key) == nil {
			continue
		}
		if names = append(names, paths.Relative(x.Dir, x.spare[key])); x.mayBeMade(key) {
			severity = diag.Warning
		}
	}
	if names == nil {
		return nil
	}
	const text = "pages of the built site that are in none of its menus are not in the PDF: %s"
	m := diag.UnlistedPage.Warningf(x.Pos, text, paths.FirstFew(names, named))
	m.Severity = severity
	return []diag.Message{m.WithHint("to print one, list it in the site's navigation")}
}
