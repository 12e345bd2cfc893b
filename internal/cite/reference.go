package cite

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/source"
)

// referencePrefixes start the IDs of figures and the like, before our colon or Quarto's hyphen.
const referencePrefixes = "fig tbl tab sec eq thm item lst lem cor prop prp cnj def ex exm exr rem sol ch chap app"

// referenceID returns the ID that a key such as "fig-hull" or "Fig:hull" stands for, or "".
func referenceID(key string) string {
	end := strings.IndexAny(key, ":-")
	if end < 0 || !slices.Contains(strings.Fields(referencePrefixes), strings.ToLower(key[:end])) {
		return ""
	}
	return strings.ToLower(key[:end]) + key[end:]
}

// isReference reports whether a citation's keys are no works but figures, tables or sections, which are
// written in the same way.
func (l *library) isReference(c *doc.Citation) bool {
	return !slices.ContainsFunc(c.Cites, func(cite doc.Cite) bool {
		_, isWork := l.entries[source.Compose(cite.Key)]
		return isWork || referenceID(cite.Key) == ""
	})
}

// asReferences returns the references that a citation stands for. Brackets stay around words of the author's.
func asReferences(c *doc.Citation) []doc.Inline {
	var inlines []doc.Inline
	text := func(s string) []doc.Inline { return []doc.Inline{&doc.Text{Node: c.Node, Text: s}} }
	hasWords := false
	for i, cite := range c.Cites {
		if i > 0 {
			inlines = append(inlines, text(", ")...)
		}
		if len(cite.Prefix) > 0 {
			inlines = slices.Concat(inlines, cite.Prefix, text(" "))
		}
		inlines = append(inlines, &doc.Ref{Node: cite.Node, ID: referenceID(cite.Key), Bare: cite.Mode == doc.NoAuthor})
		inlines = append(inlines, cite.Suffix...)
		hasWords = hasWords || len(cite.Prefix)+len(cite.Suffix) > 0
	}
	if hasWords && strings.HasPrefix(c.Written, "[") {
		return slices.Concat(text("["), inlines, text("]"))
	}
	return inlines
}
