package project

import (
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

const summaryName = "SUMMARY.md"

func (f *finder) mdBookSite(dir string) *site {
	name := f.firstFile(dir, "book.toml")
	if name == "" {
		return nil
	}
	config := f.readData(name)
	book, html := config.Get("book"), config.Get("output", "html")
	s := newBook(dir, folder(dir, book.Get("src"), "src"))
	s.set("title", book.Get("title"))
	s.set("subtitle", book.Get("description"))
	s.set("author", book.Get("authors"))
	s.set("lang", book.Get("language"))
	if isTrue(html.Get("no-section-label")) {
		s.numbered = false
	}
	s.options.MathJax = isTrue(html.Get("mathjax-support")) || config.Get("preprocessor", "katex") != nil
	for _, lang := range html.Get("code", "hidelines").Entries() {
		if s.options.HideLines == nil {
			s.options.HideLines = map[string]string{}
		}
		s.options.HideLines[lang.Key] = lang.Value.Text
	}
	if host := html.Get("cname").String(); host != "" {
		s.setAddress("https://" + host)
	}
	s.setAddress(html.Get("site-url").String())
	for _, r := range html.Get("redirect").Entries() {
		to := r.Value.Text
		if scheme(to) == "" && !strings.HasPrefix(to, "/") {
			from, _, _ := strings.Cut(r.Key, "#")
			to = "/" + path.Join(path.Dir(strings.TrimPrefix(from, "/")), to)
		}
		s.redirect(r.Key, to)
	}
	return s
}

func newBook(dir, content string) *site {
	s := newSite(mdBook, dialect.MdBook, dir, content)
	s.suffix, s.numbered = ".html", true
	s.read = func(f *finder) navigation {
		name := f.summaryIn(content)
		if name == "" {
			return navigation{entries: f.plainFolder(content)}
		}
		file, err := f.files.Text(name)
		if err != nil {
			f.fail(name, err)
			return navigation{}
		}
		// mdBook publishes nothing that the summary omits, so nothing is unlisted.
		return navigation{entries: f.summaryEntries(parseSummary(file), content)}
	}
	return s
}

func (f *finder) summaryIn(dir string) string { return f.firstFile(dir, summaryName, "SUMMARY.MD") }

// bareSummary returns the book that a SUMMARY.md describes, unless that is a summary in prose or
// lists nothing of what was asked for.
func (f *finder) bareSummary(dir, asked string) *site {
	name := f.summaryIn(dir)
	if name == "" {
		return nil
	}
	file, err := f.files.Text(name)
	if err != nil {
		return nil
	}
	sum, pages, concerned := parseSummary(file), 0, false
	for _, l := range sum.lines {
		if isPage(l.dest) {
			pages++
			concerned = concerned || isWithin(asked, path.Join(dir, unescape(slashed(l.dest))))
		}
	}
	if pages <= sum.prose || !concerned {
		return nil
	}
	s := newBook(dir, dir)
	switch strings.ToLower(sum.title.title) {
	case "summary", "contents", "table of contents":
	default:
		s.set("title", &data.Node{Kind: data.Scalar, Pos: sum.title.pos, Text: plainTitle(sum.title.title)})
	}
	return s
}

// summaryEntries makes a tree of a summary in dir, and reports the pages that are missing.
func (f *finder) summaryEntries(sum summary, dir string) []*entry {
	var top []*entry
	var part *entry
	var open []summaryLine // the list items that enclose the next
	var parents []*entry
	numbered := false
	for _, l := range sum.lines {
		e := &entry{title: l.title, pos: l.pos, part: l.kind == partLine}
		if l.dest != "" && !f.placePage(e, dir, l.dest) {
			e.found = true // it stays only as a heading for its children
		}
		for n := len(open); n > 0 && (l.kind != itemLine || open[n-1].indent >= l.indent-1 || n >= maxNesting); n-- {
			open, parents = open[:n-1], parents[:n-1]
		}
		switch {
		case l.kind == partLine:
			top, part = append(top, e), e
		case l.kind == linkLine:
			e.unnumbered, e.outside = true, numbered
			top, part = append(top, e), nil
		case len(parents) > 0:
			parent := parents[len(parents)-1]
			parent.children = append(parent.children, e)
		case part != nil:
			part.children = append(part.children, e)
		default:
			top = append(top, e)
		}
		if l.kind == itemLine {
			open, parents, numbered = append(open, l), append(parents, e), true
		}
	}
	return top
}

// placePage gives an entry the page that a link in dir leads to, and reports whether there is one.
func (f *finder) placePage(e *entry, dir, dest string) bool {
	if scheme(dest) != "" {
		return false
	}
	written, _, _ := strings.Cut(slashed(dest), "#")
	for _, spelling := range []string{unescape(written), written} {
		name, isDir := existing(f.files, path.Join(dir, spelling))
		if isDir && written != "" {
			e.folder, name = name, f.firstFile(name, "README.md", "index.md")
		}
		if name != "" && written != "" {
			e.path = name
			return true
		}
	}
	if written != "" && e.folder == "" {
		f.missing(diag.Warning, e.pos, dest, path.Join(dir, unescape(written)))
	}
	return false
}
