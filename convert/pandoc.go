package convert

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/slug"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tex"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// signs are what a page shows of having been written for a dialect with more syntax than its own.
type signs struct {
	features dialect.Features
	tex      tex.Signs
}

// lacking returns the syntax that the page uses and its dialect lacks.
func (w *walker) lacking() dialect.Features {
	used := w.signs.features
	if w.signs.tex.Found(w.Options.WantsIndex || w.FrontMatter.Get("index") != nil) {
		used |= dialect.RawTeX
	}
	return used &^ w.Profile.Features
}

// preamble follows the definitions in what would go into LaTeX's preamble.
func (w *walker) preamble() {
	if !w.Profile.Features.Has(dialect.RawTeX) {
		return
	}
	read := func(f *diag.File) { w.within(f, func() { w.tex.Preamble(string(f.Text), 0) }) }
	for _, scope := range [...]*data.Node{w.Options.Cascade, w.FrontMatter} {
		for _, options := range [...]*data.Node{scope, scope.Get("format", "pdf")} {
			for _, value := range options.Get("header-includes").Each() {
				read(diag.Excerpt(value.Pos, value.String()))
			}
			for _, value := range options.Get("include-in-header").Each() {
				if text := value.Get("text"); text != nil {
					read(diag.Excerpt(text.Pos, text.String()))
				} else if name := cmp.Or(value.Get("file"), value).String(); strings.HasSuffix(name, ".tex") {
					w.Includes.Include(value.Pos, name, []string{include.Beside(value.Pos.File, name)}, "", read)
				}
			}
		}
	}
}

// markedList makes one list of a run of items, and returns the last of them.
func (w *walker) markedList(first *syntax.MarkedItem) ast.Node {
	list, last := &doc.Env{Name: "enumerate", Tight: true}, first
	f := w.Shape.OpenList("", first.Pos(), list)
	numeral, open := string(first.Numeral), first.Open
	if first.Numeral == '#' || first.Numeral == '@' {
		numeral = "1"
		w.signs.features |= dialect.PandocText
	}
	if first.Numeral != '#' || first.Close != "." {
		f.Node.Keys = append(f.Node.Keys, doc.Key{Name: "item-label", Value: open + numeral + first.Close, Pos: f.Node.Pos})
	}
	if first.Number != 1 {
		f.Node.Keys = append(f.Node.Keys, doc.Key{Name: "start", Value: strconv.Itoa(first.Number), Pos: f.Node.Pos})
	}
	w.Tree.Within(f, func() {
		for n, ok := first, true; ok && (n == first || n.Continues); n, ok = n.NextSibling().(*syntax.MarkedItem) {
			last = n
			list.Tight = list.Tight && (n == first || !syntax.FollowsBlankLine(w.In.Bytes, n.Pos()))
			w.Tree.Within(w.Shape.OpenItem("", n.Pos(), &doc.Item{}), func() { w.children(n) })
		}
	})
	return last
}

// lineBlock sets verse flush left, with no indent for its first line. An empty line ends a stanza.
func (w *walker) lineBlock(n *syntax.LineBlock) {
	w.Tree.Within(w.Shape.OpenEnv("", n.Pos(), &doc.Env{Name: "flushleft"}), func() {
		for child := range n.Children() {
			verse := child.(*syntax.Verse)
			if len(verse.Source()) == 0 && !w.Line.IsEmpty() {
				w.Line.Break(verse.Pos())
				w.Line.Write("\u00a0", verse.Pos())
				continue
			}
			w.Line.Break(verse.Pos())
			w.Line.Write(strings.Repeat("\u00a0", verse.Indent), verse.Pos())
			w.leaf(verse)
		}
	})
}

func (w *walker) listingCaption(n *syntax.ListingCaption) {
	title := n.FirstChild().(*syntax.Title)
	code, ok := w.Tree.Last().(*doc.Code)
	if !ok {
		w.leaf(title)
		return
	}
	var attrs attr.List
	code.Caption, attrs = w.Tree.Phrase(func() { w.leaf(title) })
	code.ID = cmp.Or(attrs.Get("id"), code.ID)
}

// headingLink returns the span of a link to a heading. Of two headings with one text, the first has the plain ID.
func (w *walker) headingLink(n *syntax.HeadingLink) line.Span {
	id := cmp.Or(n.Heading.ID, slug.Make(n.Heading.Text, w.Profile.Slug), "section")
	return line.LinkTo("#"+id, w.In.At(n.Pos()))
}

// raw adds what is written in the language of one format.
func (w *walker) raw(format, text string, offset int) {
	switch strings.ToLower(format) {
	case "latex", "tex":
		w.tex.Read(text, offset)
	case "html", "html4", "html5", "markdown":
		w.markdown(text, offset)
	default:
		w.LeaveOut(format, offset)
	}
}

// lateMetadata reports settings that stand below the top of a page.
func (w *walker) lateMetadata(n *syntax.Metadata) {
	const printed dialect.Words = "title subtitle author authors date abstract keywords bibliography references nocite csl"
	m := diag.RawMarkup.Notef(w.In.Pos(n.Pos()), "metadata below the top of a page is left out")
	if slices.ContainsFunc(n.Keys, printed.Has) {
		m.Severity = diag.Warning
	}
	w.Log.Add(m.WithHint("move it into the front matter of the first page"))
}
