package build

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/site/internal/files"
)

// origin says whether a page is set from its Markdown or from its HTML.
type origin struct {
	reason   string // why its Markdown will not do; empty if it will
	isAlien  bool   // its HTML is missing, or is about something else
	messages []diag.Message
}

// needsSite reports whether a message is about markup that the site's own code may have read.
func needsSite(m diag.Message) bool {
	switch m.Code {
	case diag.PluginNotRun, diag.ScriptNotRun, diag.UnknownTag, diag.UnknownValue, diag.RawMarkup, diag.UndefinedLabel,
		diag.OtherFormat:
		return m.Severity == diag.Warning
	}
	return false
}

// choose returns the page to print, given its Markdown, which is nil if it has none. The choice
// depends on what the files hold, and never on their times.
func (b *build) choose(name string, options markup.Options, source *markup.Page) (*markup.Page, origin) {
	built := b.project.Built.Page(name)
	o := origin{reason: unreadIn(source)}
	if built.Filled {
		o.reason = "the site's templates fill it"
	}
	if built.File == "" {
		if o.isAlien = true; o.reason != "" || b.project.Built.Rewriter != "" {
			const text = "the built site has no HTML for this page, so it is set from its Markdown alone"
			o.messages = append(o.messages, diag.StaleHTML.Warningf(b.startOf(name), text).WithHint("build the site again"))
		}
		o.reason = ""
		return source, o
	}
	html, err := b.convertArticle(built.File, options, source)
	if err != nil {
		m := files.Unreadable(diag.Pos{}, "page", b.built.reader.Show(built.File), err)
		if source == nil {
			b.messages.Add(m)
		}
		return source, origin{messages: []diag.Message{asWarning(m)}}
	}
	chosen := *html
	if source != nil {
		written, shown := wordsOf(source.Blocks), wordsOf(html.Blocks)
		lacking := written.without(shown)
		const leastTelling = 20
		o.isAlien = len(written) >= leastTelling && 3*len(lacking) > 2*len(written)
		differs := len(lacking) > 0 || len(shown.without(written).without(titleWords(source, html))) > 0
		if rewriter := b.project.Built.Rewriter; o.reason == "" && rewriter != "" && differs {
			o.reason = "its words differ on the site, where " + rewriter + " has run"
		}
		if o.reason == "" && linksNames(html, source) {
			o.reason = "names in it are links on the site"
		}
		if o.reason == "" && fillsCode(html, source) {
			o.reason = "the site has filled in a template in its code"
		}
		chosen.Twin = source
		keepLead(&chosen, source, shown)
		if len(html.Blocks) == 0 && len(written) > 0 && o.reason != "" {
			o.reason = "" // Only a script fills the page, so the Markdown and its warnings say more.
		}
		if o.reason == "" {
			chosen = *source
			chosen.Twin = html
		}
	}
	o.messages = b.staleness(cmp.Or(built.Source, name), built.File, o)
	return &chosen, o
}

// unreadIn says what a page holds that could not be read, or returns "".
func unreadIn(source *markup.Page) string {
	if source == nil {
		return "it has no Markdown"
	}
	m := source.Unrun
	if i := slices.IndexFunc(source.Messages, needsSite); m == nil && i >= 0 {
		m = &source.Messages[i]
	}
	if m == nil {
		return ""
	}
	return fmt.Sprintf("%s: %s", m.Pos, m.Text)
}

// fillsCode reports whether the braces of a template, which in code get no warning, are gone on the site.
func fillsCode(html, source *markup.Page) bool {
	count := func(page *markup.Page) (braces int) {
		for _, code := range page.Codes {
			braces += strings.Count(code.Text, "{{") + strings.Count(code.Text, "{%")
		}
		return braces
	}
	return count(html) < count(source)
}

// linksNames reports whether the site has made links to its API entries of what is only code in the Markdown.
func linksNames(html, source *markup.Page) bool {
	linked := map[string]bool{}
	for _, link := range source.Links {
		linked[doc.PlainText(link.Inlines)] = true
	}
	return slices.ContainsFunc(html.Links, func(link *doc.Link) bool {
		if len(link.Inlines) != 1 || strings.Contains(link.Dest, "//") || strings.Index(link.Dest, "#") <= 0 {
			return false
		}
		code, isSpan := link.Inlines[0].(*doc.Span)
		return isSpan && code.Kind == doc.InlineCode && !linked[doc.PlainText(code.Inlines)]
	})
}

// keepLead sets the summary in a page's front matter as on the pages around it, whether or not the
// site's theme shows that.
func keepLead(page, source *markup.Page, shown wordSet) {
	summary := wordsOf(source.Lead)
	if len(summary) > 0 && len(page.Blocks) > 1 && maps.Equal(summary, wordsOf(page.Blocks[1:2])) {
		lead := &doc.Env{Name: "lead", Body: page.Blocks[1:2]}
		if box, ok := page.Blocks[1].(*doc.Env); ok && box.Title == nil {
			lead.Body, lead.ID = box.Body, box.ID
		}
		lead.Pos = page.Blocks[1].Position()
		page.Blocks = slices.Concat(page.Blocks[:1], []doc.Block{lead}, page.Blocks[2:])
	}
	if len(summary.without(shown)) == 0 {
		return
	}
	page.Lead = source.Lead
	doc.Walk(source.Lead, func(node doc.Visited) {
		switch node := node.(type) {
		case *doc.Link:
			page.Links = append(slices.Clip(page.Links), node)
		case *doc.Image:
			page.Images = append(slices.Clip(page.Images), node)
		}
	})
}

func (b *build) startOf(name string) diag.Pos {
	file, _ := b.root.Text(name)
	return diag.Pos{File: file}
}

// staleness tells of HTML that is older than its source. That spoils only a page that is set from it.
func (b *build) staleness(source, html string, o origin) []diag.Message {
	written, err := b.root.Stat(source)
	if err != nil {
		return nil
	}
	made, err := b.built.reader.Stat(html)
	if err != nil || !written.ModTime().After(made.ModTime()) {
		return nil
	}
	const text = "this page is set from HTML that is older than it, so its latest changes may be missing"
	m := diag.StaleHTML.Warningf(b.startOf(source), text)
	if o.reason == "" {
		m = diag.StaleHTML.Notef(m.Pos, "this page is newer than its HTML, and is set from its Markdown")
	}
	return []diag.Message{m.WithHint("build the site again")}
}

// reportOrigins traces the choices, and refuses a folder whose pages have the site's routes but not its words.
func (b *build) reportOrigins(pages []*markup.Page) {
	aliens := 0
	for i, name := range b.project.Pages {
		o := b.origins[i]
		if b.messages.Add(o.messages...); o.isAlien {
			aliens++
		}
		switch {
		case !b.Trace.Pages || pages[i] == nil:
		case o.reason != "":
			fmt.Fprintf(b.Trace.Log, "page: %s: from %s (%s)\n", b.root.Show(name), pages[i].HTML.Name, o.reason)
		default:
			why := whyMarkdown(pages[i], b.project.Built != nil)
			fmt.Fprintf(b.Trace.Log, "page: %s: from its Markdown (%s)\n", b.root.Show(name), why)
		}
	}
	if b.project.Book && 2*aliens > len(pages) {
		b.messages.Add(b.project.Built.Foreign("most of its pages have other words than their Markdown"))
	}
}

func whyMarkdown(page *markup.Page, hasFolder bool) string {
	switch {
	case unreadIn(page) == "":
		return "it is read in full"
	case hasFolder:
		return "the built site has no text for it"
	}
	return "no built site is named"
}
