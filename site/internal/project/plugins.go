package project

import (
	"fmt"
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// pluginMessages names each of the site's plugins that may have changed what is built. For a part
// of the site that is less likely, and so it is only advice.
func (p *Project) pluginMessages(pages []*markup.Page) []diag.Message {
	hasMarkup := slices.ContainsFunc(pages, func(page *markup.Page) bool { return page.Unrun != nil })
	var messages []diag.Message
	for _, plugin := range p.plugins() {
		loss := "whatever it adds or changes is missing"
		switch {
		case plugin.Effect == generator.AddsPages:
			loss = "any pages that it makes are not in the PDF"
		case plugin.Effect == generator.Expands && !hasMarkup:
			continue
		}
		m := diag.PluginNotRun.Warningf(plugin.Pos, "%s is not run, so %s", plugin, loss).
			WithHint("if the PDF lacks nothing that you need, pass --allow %s", diag.PluginNotRun)
		if !p.whole {
			m.Severity = diag.Note
		}
		messages = append(messages, m)
	}
	return messages
}

// plugins returns those that the configuration names and, for a book, those among its pages.
func (p *Project) plugins() []generator.Plugin {
	if !p.Book {
		return p.site.Plugins
	}
	return slices.Concat(p.site.Plugins, p.index().plugins)
}

// pageMaker returns a plugin that may publish a page at a route.
func (l *linker) pageMaker(route string) (generator.Plugin, bool) {
	for _, plugin := range slices.Concat(l.site.Plugins, l.index().plugins) {
		if plugin.MayMake(route) || plugin.MayMake(paths.FileKey(route)) {
			return plugin, true
		}
	}
	return generator.Plugin{}, false
}

// anchorMaker names what may put anchors on a page that are not in its Markdown, or returns "".
func (l *linker) anchorMaker(page int) string {
	if page >= 0 && l.pages[page].Unrun != nil {
		return "markup on that page that is not run"
	}
	if plugin, ok := l.rewriter(); ok {
		return plugin.String()
	}
	return ""
}

// rewriter returns a plugin that may change any page.
func (l *linker) rewriter() (generator.Plugin, bool) {
	for _, plugin := range l.site.Plugins {
		if plugin.Effect&generator.Rewrites != 0 {
			return plugin, true
		}
	}
	return generator.Plugin{}, false
}

// uncheckedName gives up on a link to a bare name, which a plugin may know the meaning of.
func (l *linker) uncheckedName(r reference, plugin generator.Plugin) (doc.Target, bool) {
	text := fmt.Sprintf("links to names that are no page or file are set as plain text; %s may resolve them", plugin)
	return l.warn(diag.UncheckedLink, r.link, text, "check the link on the published page")
}

// uncheckedAnchor leads a link to the start of the page whose anchor cannot be seen.
func (l *linker) uncheckedAnchor(r reference, place int, maker string) (doc.Target, bool) {
	const text = "links to anchors that are not in the Markdown lead to the start of their page; %s may make them"
	m := diag.UncheckedLink.Warningf(r.link.Pos, text, maker)
	l.messages = append(l.messages, m.WithHint("check that the anchor is on the published page"))
	return doc.Target{Source: place}, true
}

// uncheckedPage leads a link to the published site, where a plugin may have made its page.
func (l *linker) uncheckedPage(r reference, route string, maker generator.Plugin) (doc.Target, bool) {
	fate := "lead to the published site"
	if l.site.Origin == "" {
		fate = "are set as plain text"
	}
	m := diag.UncheckedLink.Warningf(r.link.Pos, "links to pages that have no Markdown %s; %s may make them", fate, maker)
	l.messages = append(l.messages, m.WithHint("check that the page is on the published site"))
	if l.site.Origin == "" {
		return doc.Target{}, false
	}
	if paths.IsPage(route) {
		route = l.publishedAt(&page{path: route, route: paths.FileKey(route)})
	}
	return l.leave(r, route, "")
}
