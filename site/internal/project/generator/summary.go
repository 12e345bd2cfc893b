package generator

import (
	"bytes"
	"html"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Summary is a table of contents written in Markdown, as mdBook, GitBook and literate-nav read it.
type Summary struct {
	heading SummaryLine
	Lines   []SummaryLine
	Prose   int // lines that are no part of the navigation
}

// SummaryLine is a heading or a link of a Summary.
type SummaryLine struct {
	Kind        LineKind
	Title, Dest string
	Pos         diag.Pos
	indent      int
}

// LineKind is what a SummaryLine is in the Markdown.
type LineKind uint8

// The kinds.
const (
	PartLine LineKind = iota // a heading
	LinkLine                 // a link outside any list
	ItemLine
)

// ReadSummary finds the navigation in a page.
func ReadSummary(file *diag.File) Summary {
	var sum Summary
	sum.addBlocks(convert.File(file, markup.Options{Dialect: dialect.GFM}).Blocks)
	return sum
}

func (sum *Summary) addBlocks(blocks []doc.Block) {
	for _, b := range blocks {
		switch b := b.(type) {
		case *doc.Heading:
			sum.addHeading(b)
		case *doc.Paragraph:
			sum.addLinks(b.Inlines, LinkLine)
		case *doc.Item:
			sum.addItem(b)
		case *doc.Env:
			sum.addBlocks(b.Body)
		}
	}
}

func (sum *Summary) addHeading(h *doc.Heading) {
	l := SummaryLine{Kind: PartLine, Title: asTitle(h.Inlines), Pos: h.Pos}
	isFirst := len(sum.Lines) == 0
	switch {
	case isFirst && h.Level == 1 && sum.heading.Title == "":
		sum.heading = l
	case isFirst && namesItself(l.Title), l.Title == "":
	default:
		if links, wholly := leadingLinks(h.Inlines, PartLine); wholly && len(links) == 1 && isChapterFile(links[0].Dest) {
			l.Title, l.Dest = links[0].Title, links[0].Dest
		}
		sum.Lines = append(sum.Lines, l)
	}
}

// namesItself reports whether a heading says only that a summary follows.
func namesItself(title string) bool {
	switch strings.ToLower(title) {
	case "summary", "contents", "table of contents":
		return true
	}
	return false
}

// BookTitle returns the title that a summary's heading gives its book, or nil.
func (sum *Summary) BookTitle() *data.Node {
	if h := sum.heading; h.Title != "" && !namesItself(h.Title) {
		return &data.Node{Kind: data.Scalar, Pos: h.Pos, Text: PlainTitle(h.Title)}
	}
	return nil
}

func isChapterFile(dest string) bool {
	return paths.IsPage(dest) && paths.Scheme(dest) == "" && path.Base(dest) != SummaryName
}

// addItem takes the link that an item starts with, or else its words as a heading for what is under it.
func (sum *Summary) addItem(item *doc.Item) {
	if len(item.Body) == 0 {
		return
	}
	p, ok := item.Body[0].(*doc.Paragraph)
	if !ok {
		sum.addBlocks(item.Body)
		return
	}
	if before := len(sum.Lines); !sum.addLinks(p.Inlines, ItemLine) {
		l := newLine(ItemLine, asTitle(p.Inlines), "", p.Pos)
		if name := doc.PlainText(p.Inlines); paths.IsPage(name) && !strings.Contains(name, " ") {
			l.Title, l.Dest = "", name
			sum.Prose--
		}
		sum.Lines = slices.Insert(sum.Lines, before, l)
	}
	sum.addBlocks(item.Body[1:])
}

// addLinks takes the links that start the lines of a paragraph, and reports whether the first line
// has one. An item that is indented too far is such a line, since Markdown makes no list of it.
func (sum *Summary) addLinks(inlines []doc.Inline, kind LineKind) (startsWithLink bool) {
	for i, line := range splitLines(inlines) {
		links, wholly := leadingLinks(line, kind)
		switch {
		case len(links) > 0 && kind == ItemLine:
			sum.Lines = append(sum.Lines, links[0])
		case len(links) > 0 && wholly:
			sum.Lines = append(sum.Lines, links...)
		default:
			sum.Prose++
			continue
		}
		startsWithLink = startsWithLink || i == 0
	}
	return startsWithLink
}

// splitLines returns the lines of a paragraph as they were written, with its emphasis undone.
func splitLines(inlines []doc.Inline) [][]doc.Inline {
	lines := [][]doc.Inline{nil}
	add := func(in doc.Inline) { lines[len(lines)-1] = append(lines[len(lines)-1], in) }
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Break:
			lines = append(lines, nil)
		case *doc.Anchor:
		case *doc.Span:
			if in.Kind != doc.Strong && in.Kind != doc.Emphasis {
				add(in)
				continue
			}
			for _, inner := range in.Inlines {
				add(inner)
			}
		case *doc.Text:
			at := in.Pos
			for i, text := range strings.Split(in.Text, "\n") {
				if i > 0 {
					lines = append(lines, nil)
					at = at.Find("\n").Find(text)
				}
				add(&doc.Text{Node: doc.Node{Pos: at}, Text: text})
			}
		default:
			add(in)
		}
	}
	return lines
}

// leadingLinks returns the links at the start of a line, and whether it holds nothing else.
func leadingLinks(line []doc.Inline, kind LineKind) (links []SummaryLine, wholly bool) {
	for i, in := range line {
		switch in := in.(type) {
		case *doc.Link:
			links = append(links, newLine(kind, asTitle(in.Inlines), in.Dest, in.Pos))
		case *doc.Text:
			if strings.Trim(in.Text, " -*+") == "" {
				continue
			}
			if title, dest, ok := spacedLink(asTitle(line[i:])); ok {
				return append(links, newLine(kind, title, html.UnescapeString(dest), in.Pos)), true
			}
			return links, false
		default:
			return links, false
		}
	}
	return links, true
}

// spacedLink reads [Title](my page.md). It is no link in Markdown, but GitBook takes it for one.
func spacedLink(text string) (title, dest string, ok bool) {
	text, opens := strings.CutPrefix(text, "[")
	text, closes := strings.CutSuffix(text, ")")
	title, dest, found := strings.Cut(text, "](")
	return title, dest, opens && closes && found
}

// newLine notes how far a line is indented. Items nest by that, since people indent by eye.
func newLine(kind LineKind, title, dest string, at diag.Pos) SummaryLine {
	const tabWidth = 4
	_, _, text := at.Place()
	lead := text[:len(text)-len(bytes.TrimLeft(text, " \t"))]
	indent := len(lead) + (tabWidth-1)*bytes.Count(lead, []byte{'\t'})
	return SummaryLine{Kind: kind, Title: title, Dest: dest, Pos: at, indent: indent}
}

// SummaryName is the usual name of a Summary.
const SummaryName = "SUMMARY.md"

// SummaryEntries makes a tree of a summary in dir, and reports the pages that are missing.
func (f *Finder) SummaryEntries(sum Summary, dir string) []*Entry {
	var top []*Entry
	var part *Entry
	var open []SummaryLine // the list items that enclose the next
	var parents []*Entry
	numbered := false
	for i, l := range sum.Lines {
		hasItems := i+1 < len(sum.Lines) && sum.Lines[i+1].Kind == ItemLine
		if l.Kind == PartLine && l.Dest != "" && !hasItems {
			l.Kind = LinkLine
		}
		e := &Entry{Title: l.Title, Pos: l.Pos, Part: l.Kind == PartLine}
		if l.Dest != "" && !f.placePage(e, dir, l.Dest) {
			e.Found = true // it stays only as a heading for its children
		}
		for n := len(open); n > 0 && (l.Kind != ItemLine || open[n-1].indent >= l.indent-1 || n >= MaxNesting); n-- {
			open, parents = open[:n-1], parents[:n-1]
		}
		switch {
		case l.Kind == PartLine:
			if e.Path != "" { // the page that a heading leads to opens its part
				e.Children, e.Path = []*Entry{{Path: e.Path, Title: e.Title, Pos: e.Pos, Unnumbered: true}}, ""
			}
			top, part = append(top, e), e
		case l.Kind == LinkLine:
			e.Unnumbered, e.Outside = true, numbered
			top, part = append(top, e), nil
		case len(parents) > 0:
			parent := parents[len(parents)-1]
			parent.Children = append(parent.Children, e)
		case part != nil:
			part.Children = append(part.Children, e)
		default:
			top = append(top, e)
		}
		if l.Kind == ItemLine {
			open, parents, numbered = append(open, l), append(parents, e), true
		}
	}
	return top
}

// placePage gives an entry the page that a link in dir leads to, and reports whether there is one.
func (f *Finder) placePage(e *Entry, dir, dest string) bool {
	if paths.Scheme(dest) != "" {
		return false
	}
	written, _, _ := strings.Cut(paths.Slashed(dest), "#")
	for _, spelling := range []string{paths.Unescape(written), written} {
		name, isDir := Existing(f.Files, path.Join(dir, spelling))
		if isDir && written != "" {
			e.Folder, name = name, f.FirstFile(name, "README.md", "index.md")
		}
		if name != "" && written != "" {
			e.Path = name
			return true
		}
	}
	if written != "" && e.Folder == "" {
		f.Missing(diag.Warning, e.Pos, dest, path.Join(dir, paths.Unescape(written)))
	}
	return false
}
