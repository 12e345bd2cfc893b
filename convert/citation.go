package convert

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// citation adds a citation. In the text of a link, a bare @name is somebody's name.
func (w *walker) citation(n *syntax.Citation) {
	if w.Line.InLink() && strings.HasPrefix(n.Written, "@") {
		w.Line.Write(n.Written, n.Pos())
		return
	}
	c := &doc.Citation{Node: w.In.At(n.Pos()), Written: strings.Join(strings.Fields(n.Written), " ")}
	for _, cite := range n.Cites {
		c.Cites = append(c.Cites, doc.Cite{
			Node:   w.In.At(cite.Offset),
			Key:    cite.Key,
			Mode:   cite.Mode,
			Prefix: w.affix(cite.Prefix, cite.PrefixOffset),
			Suffix: w.affix(cite.Suffix, cite.SuffixOffset),
		})
	}
	w.Line.Add(c)
	w.Line.Record(c.Written)
}

// affix reads the words beside a key. It keeps the space that they start with, and the braces of a locator,
// which are no attributes.
func (w *walker) affix(typed string, offset int) []doc.Inline {
	if strings.TrimSpace(typed) == "" {
		return nil
	}
	rest := strings.TrimLeft(typed, ","+line.WhiteSpace)
	if _, after, found := strings.Cut(rest, "}"); found && rest[0] == '{' {
		rest = strings.TrimLeft(after, ","+line.WhiteSpace)
	}
	lead := strings.NewReplacer("\n", " ", "--", "–").Replace(typed[:len(typed)-len(rest)])
	inlines, _ := w.Tree.Phrase(func() { w.markdown(rest, offset+len(typed)-len(rest)) })
	if lead == "" {
		return inlines
	}
	if len(inlines) > 0 {
		if text, ok := inlines[0].(*doc.Text); ok {
			lead, inlines = lead+text.Text, inlines[1:]
		}
	}
	return append([]doc.Inline{&doc.Text{Node: w.In.At(offset), Text: lead}}, inlines...)
}
