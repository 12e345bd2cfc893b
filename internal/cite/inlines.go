package cite

import (
	"strings"

	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// writer makes the nodes of one document.
type writer struct {
	*stage
	document *doc.Document
	// listed holds the keys that have an entry, in the source listSource.
	listed     map[string]bool
	listSource int
}

// entryID is the ID of a work's entry.
func entryID(key string) string { return "ref-" + key }

// surroundings are what the open marks say of a piece.
type surroundings struct {
	look   rich.Look
	target doc.Target // zero outside links
}

// run is neighbouring pieces that have the same surroundings.
type run struct {
	surroundings
	inlines []doc.Inline
}

// inlines makes nodes of text. Links cannot nest, so an address within a cite interrupts the link to its entry.
func (w *writer) inlines(t rich.Text, at doc.Node, mayLink bool) []doc.Inline {
	var out []doc.Inline
	var link *doc.Link
	for _, r := range w.runs(t, at, mayLink) {
		content := styled(r.inlines, r.look, at)
		switch {
		case r.target == doc.Target{}:
			link, out = nil, append(out, content...)
		case link != nil && w.document.Targets[link] == r.target:
			link.Inlines = append(link.Inlines, content...)
		default:
			link = &doc.Link{Node: at, Dest: r.target.URI, Inlines: content}
			w.document.Targets[link] = r.target
			out = append(out, link)
		}
	}
	return out
}

func (w *writer) runs(t rich.Text, at doc.Node, mayLink bool) []run {
	var runs []run
	var words strings.Builder
	flush := func() {
		if words.Len() > 0 {
			last := &runs[len(runs)-1]
			last.inlines = append(last.inlines, &doc.Text{Node: at, Text: words.String()})
			words.Reset()
		}
	}
	open := []surroundings{{}}
	newLine := false
	for _, p := range t {
		now := open[len(open)-1]
		newLine = newLine || p.Mark == rich.Block || p.Mark == rich.Indent
		if p.Kind == rich.Open {
			open = append(open, w.inside(now, p, mayLink))
			continue
		}
		if p.Kind == rich.Close {
			open = open[:len(open)-1]
			continue
		}
		if len(runs) == 0 || runs[len(runs)-1].surroundings != now || newLine || p.Kind == rich.Math || p.Kind == rich.Foreign {
			flush()
			runs = append(runs, run{surroundings: now})
		}
		last := &runs[len(runs)-1]
		if newLine && len(runs) > 1 {
			last.inlines = append(last.inlines, &doc.Break{Node: at})
		}
		switch newLine = false; p.Kind {
		case rich.Math:
			last.inlines = append(last.inlines, &doc.Math{Node: at, TeX: p.Text})
		case rich.Foreign:
			last.inlines = append(last.inlines, w.foreign[p.Ref])
		default:
			words.WriteString(p.Text)
		}
	}
	flush()
	return runs
}

// inside returns the surroundings within a mark.
func (w *writer) inside(outer surroundings, mark rich.Piece, mayLink bool) surroundings {
	inner := surroundings{look: outer.look.With(mark.Mark), target: outer.target}
	switch {
	case !mayLink:
	case mark.Mark == rich.Link && w.LinkBibliography && isWebAddress(mark.Text):
		inner.target = doc.Target{URI: mark.Text}
	case mark.Mark == rich.Work && w.LinkCitations && w.listed[mark.Text]:
		inner.target = doc.Target{Source: w.listSource, ID: entryID(mark.Text), Style: "citation-link"}
		if w.Style.Notes {
			inner.target.Style = "citation-note"
		}
	}
	return inner
}

// isWebAddress keeps a bibliography from making links that run scripts or open files.
func isWebAddress(s string) bool {
	scheme, _, _ := strings.Cut(strings.ToLower(s), "://")
	return (scheme == "http" || scheme == "https" || scheme == "ftp") && len(scheme) < len(s)
}

func styled(inlines []doc.Inline, look rich.Look, at doc.Node) []doc.Inline {
	spans := [...]struct {
		on    bool
		kind  doc.SpanKind
		value string
	}{
		{look.Code, doc.InlineCode, ""},
		{look.Italic, doc.Emphasis, ""},
		{look.Bold, doc.Strong, ""},
		{look.SmallCaps, doc.SmallCaps, ""},
		{look.Underline, doc.Styled, "citation-underline"},
		{look.Position == rich.Superscript, doc.Superscript, ""},
		{look.Position == rich.Subscript, doc.Subscript, ""},
	}
	for _, s := range &spans {
		if s.on {
			inlines = []doc.Inline{&doc.Span{Node: at, Kind: s.kind, Value: s.value, Inlines: inlines}}
		}
	}
	return inlines
}
