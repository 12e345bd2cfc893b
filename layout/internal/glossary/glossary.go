// Package glossary sets the uses of defined terms and abbreviations, and their two lists.
package glossary

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/layout/internal/alphabet"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/phrase"
)

// Glossary is the definitions of one document.
type Glossary struct {
	c     *compose.Composer
	byKey map[string]*doc.Definition
	all   []*doc.Definition
	used  map[*doc.Definition]bool
	// printed says whether the list of abbreviations, or else of terms, is in the document.
	printed func(abbreviations bool) bool
}

// New returns a glossary of definitions. Of two with one key, the first holds.
func New(c *compose.Composer, definitions []*doc.Definition, printed func(abbreviations bool) bool) *Glossary {
	g := &Glossary{c: c, byKey: map[string]*doc.Definition{}, used: map[*doc.Definition]bool{}, printed: printed}
	for _, d := range definitions {
		if key := source.Compose(d.Key); g.byKey[key] == nil {
			g.byKey[key] = d
			g.all = append(g.all, d)
		}
	}
	return g
}

// The entries belong to no source, so their anchors stand in the first, under IDs that no author can write.
const anchorSource = 0

func anchorID(d *doc.Definition) string { return "term " + d.Key }

// Term writes a use of a definition.
func (g *Glossary) Term(p compose.Pen, t *doc.Term) {
	c, d := g.c, g.byKey[source.Compose(t.Key)]
	if d == nil {
		g.undefined(p, t)
		return
	}
	if !p.Quoting && !p.Linked && g.printed(d.Abbreviation) {
		dest := &c.Refs.Anchor(anchorSource, anchorID(d)).Dest
		p = p.Link(&tag.Link{Dest: dest, Description: cmp.Or(doc.PlainText(d.Name), d.Key)}).Named("term")
	}
	form := t.Form
	if form == doc.FullAtFirst && (g.used[d] || p.Quoting) {
		form = doc.Short
	} else if form == doc.FullAtFirst {
		form = doc.Full
		g.used[d] = true
	}
	// A definition's words are set at each use, and may not bring their notes and marks along.
	quoted := p
	quoted.Quoting = true
	switch {
	case len(t.Inlines) > 0:
		c.Inlines(p, t.Inlines)
	case !d.Abbreviation:
		g.inflected(quoted, d.Name, t.Capital, t)
	case form == doc.Short:
		short := &doc.Span{Kind: doc.Abbreviation, Value: doc.PlainText(d.Meaning)}
		g.inflected(phrase.Span(c, quoted, short), d.Name, t.Capital, t)
	case form == doc.Long:
		g.inflected(quoted, d.Meaning, t.Capital, t)
	default:
		g.inflected(quoted, d.Meaning, t.Capital, t)
		p.Write(" (", t.Pos)
		g.inflected(quoted, d.Name, false, t)
		p.Write(")", t.Pos)
	}
}

func (g *Glossary) undefined(p compose.Pen, t *doc.Term) {
	hint := "define it in the setting glossary or abbreviations"
	if len(g.byKey) > 0 {
		hint = fmt.Sprintf("the nearest is %q", diag.Nearest(t.Key, slices.Sorted(maps.Keys(g.byKey))))
	}
	if !p.Quoting {
		g.c.Messages.Add(diag.BrokenReference.Warningf(t.Pos, "the term %q is not defined", t.Key).WithHint("%s", hint))
	}
	if len(t.Inlines) > 0 {
		g.c.Inlines(p, t.Inlines)
	} else {
		p.Write(t.Key, t.Pos)
	}
}

// inflected writes words of a definition. A term within them is written as its key, so that
// definitions which use each other end.
func (g *Glossary) inflected(p compose.Pen, words []doc.Inline, capital bool, t *doc.Term) {
	words = g.withoutTerms(words)
	if capital && len(words) > 0 {
		if text, ok := words[0].(*doc.Text); ok && text.Text != "" {
			first, size := utf8.DecodeRuneInString(text.Text)
			words[0] = &doc.Text{Node: text.Node, Text: string(unicode.ToTitle(first)) + text.Text[size:]}
		}
	}
	g.c.Inlines(p, words)
	if t.Plural {
		p.Write("s", t.Pos)
	}
}

// withoutTerms returns a copy of words in which each term is the plain text of its name.
func (g *Glossary) withoutTerms(words []doc.Inline) []doc.Inline {
	plain := slices.Clone(words)
	for i, in := range plain {
		switch in := in.(type) {
		case *doc.Term:
			name := words[i : i+1]
			if d := g.byKey[source.Compose(in.Key)]; d != nil && len(in.Inlines) == 0 {
				name = d.Name
			}
			plain[i] = &doc.Text{Node: in.Node, Text: doc.PlainText(name)}
		case *doc.Span:
			span := *in
			span.Inlines = g.withoutTerms(in.Inlines)
			plain[i] = &span
		case *doc.Link:
			plain[i] = &doc.Span{Node: in.Node, Kind: doc.Styled, Inlines: g.withoutTerms(in.Inlines)}
		}
	}
	return plain
}

// Entries returns the abbreviations, or else the terms.
func (g *Glossary) Entries(abbreviations bool) []*doc.Definition {
	return slices.DeleteFunc(slices.Clone(g.all), func(d *doc.Definition) bool { return d.Abbreviation != abbreviations })
}

// List sets the abbreviations, or else the terms, in order, as the theme's environment for them.
func (g *Glossary) List(abbreviations bool, at doc.Node) {
	c, entries := g.c, g.Entries(abbreviations)
	alphabet.Sort(alphabet.New(c.Settings.Lang), entries, func(d *doc.Definition) string { return doc.PlainText(d.Name) })
	list := &doc.Env{Name: "glossary", Tight: abbreviations}
	if abbreviations {
		list.Name = "abbreviations"
	}
	list.Node = at
	for _, d := range entries {
		meaning := &doc.Paragraph{Inlines: d.Meaning}
		meaning.Node = d.Node
		item := &doc.Item{Label: g.withoutTerms(d.Name), Body: []doc.Block{meaning}}
		item.Node = d.Node
		item.ID = anchorID(d)
		list.Body = append(list.Body, item)
	}
	// A use within a list is not the reader's first.
	source, used := c.Refs.Source, g.used
	c.Refs.Source = anchorSource
	g.used = maps.Clone(used)
	c.Block(list)
	c.Refs.Source, g.used = source, used
}
