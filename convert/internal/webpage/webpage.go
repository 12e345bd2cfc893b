// Package webpage reads the pages of a built site. It chooses a page's article, gives each element the
// meaning that the rules of the site's tool have for it, and hands the rest to htmlreader.
package webpage

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/htmlreader"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/input"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// page is a parsed file whose elements have their rules.
type page struct {
	parser
	output        *dialect.Output
	root, article *node
}

func open(f *diag.File, tool *dialect.Output) *page {
	p := &page{output: cmp.Or(tool, &dialect.Output{})}
	p.root = p.parse(f.Text)
	newRuleSet(slices.Concat(p.output.Rules, dialect.AnyOutput.Rules)).apply(p.root)
	p.article = cmp.Or(choose(p.root, p.output.Article+","+dialect.AnyOutput.Article), p.root)
	return p
}

// setsMaths reports whether the page loads a script that finds formulas in its text.
func (p *page) setsMaths() bool {
	return p.root.find(func(n *node) bool {
		address := strings.ToLower(n.attr("src"))
		return n.name == "script" && (strings.Contains(address, "mathjax") || strings.Contains(address, "katex"))
	}) != nil
}

// reader holds the state of one reading of an article.
type reader struct {
	*draft.Draft
	html  *htmlreader.Reader
	maths dialect.Features // how formulas are written in plain text
	ids   map[string]bool  // those that have been given
	taken map[*node]bool   // the elements that are printed in another place than their own

	labels []*node // of the tabs to come
	code   codeState
	notes  map[string]*note
	lent   loans
}

// Read adds the article of a page to a draft. Source is the page as its Markdown reads, which knows
// some things that the HTML has lost. It may be nil.
func Read(d *draft.Draft, f *diag.File, tool *dialect.Output, source *markup.Page) {
	p := open(f, tool)
	r := &reader{Draft: d, html: htmlreader.New(d, plainAddresses{}), ids: map[string]bool{}, taken: map[*node]bool{}}
	if p.setsMaths() {
		r.maths = dialect.Parentheses | dialect.Dollars | d.Profile.Features&dialect.OnlyDoubles
	}
	r.lent = borrow(source, p.article)
	r.findNotes(p.article)

	text := include.Plain(f.Text, diag.Pos{File: f})
	d.In.Enter(input.Source{Text: text, Closers: syntax.NewClosers(text.Bytes, nil)}, func() {
		r.content(p.article)
		r.putLabels()
		if p.deepAt > 0 {
			const deep = "elements are nested more than %d deep; deeper ones are printed as plain text"
			d.Log.Add(diag.LimitReached.Warningf(d.In.Pos(p.deepAt), deep, maxDepth))
		}
		if p.cutAt > 0 {
			const cut = "the page has more than %d elements and texts, so the rest of it is not printed"
			d.Log.Add(diag.LimitReached.Warningf(d.In.Pos(p.cutAt), cut, maxNodes))
		}
	})
}

// plainAddresses is the htmlreader.Foreign of a page in which every component has been run.
type plainAddresses struct{}

func (plainAddresses) Open(syntax.Tag)             {}
func (plainAddresses) Address(value string) string { return strings.TrimSpace(value) }
