package component

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/input"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Matter adds the text that a page keeps in its front matter, such as the cards of a home page.
func (r *Reader) Matter() {
	for _, table := range r.Profile.Components {
		for i := 0; table.Kind == dialect.Matter && i < len(table.Components); i++ {
			entry := &table.Components[i]
			if value := r.FrontMatter.Get(strings.Split(string(entry.Names), ".")...); value != nil && value.Pos.File != nil {
				whole := include.Plain(value.Pos.File.Text, diag.Pos{File: value.Pos.File})
				r.In.Enter(input.Source{Text: whole, Closers: syntax.NewClosers(nil, nil)}, func() { r.matter(entry, value) })
			}
		}
	}
}

func (r *Reader) matter(entry *dialect.Component, value *data.Node) {
	for _, item := range value.Each() {
		tag := syntax.Tag{Kind: dialect.Matter, Name: string(entry.Names), Empty: true, Start: item.Pos.Offset}
		for _, field := range item.Entries() {
			if isNamed(entry, field.Key) {
				text := strings.TrimSpace(field.Value.Text)
				tag.Attrs = append(tag.Attrs, attr.Attr{Name: field.Key, Value: text, Offset: field.Pos.Offset})
			}
		}
		if r.Line.Before() != 0 { // buttons stand side by side
			r.Line.Write(" · ", tag.Start)
		}
		r.act(r.newCall(tag, entry))
		r.Tree.CloseTag(tag.Key())
	}
	r.Tree.EndParagraph()
	r.Tree.Part()
}

// isNamed reports whether an entry prints an argument.
func isNamed(entry *dialect.Component, key string) bool {
	return entry.Title.Has(key) || entry.Caption.Has(key) || strings.Contains(string(entry.Text+entry.Address), "{"+key+"}")
}
