package htmlreader

import (
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
)

func numberingKeys(attrs attr.List, node doc.BlockNode) []doc.Key {
	var keys []doc.Key
	if start, err := strconv.Atoi(attrs.Get("start")); err == nil && (start != 1 || attrs.Has("reversed")) {
		keys = append(keys, doc.Key{Name: "start", Value: strconv.Itoa(start), Pos: node.Pos})
	}
	if attrs.Has("reversed") {
		keys = append(keys, doc.Key{Name: "reversed", Value: "true", Pos: node.Pos})
	}
	switch style := attrs.Get("type"); style {
	case "a", "A", "i", "I":
		keys = append(keys, doc.Key{Name: "item-label", Value: style + ".", Pos: node.Pos})
	}
	return keys
}

// openListElement starts an item, a term or a definition, which ends the one before it.
func (r *Reader) openListElement(tag syntax.Tag) *tree.Frame {
	if list := r.Tree.Enclosing(func(f *tree.Frame) bool { return f.Role == tree.List }); list != nil {
		r.Tree.CloseInside(list)
	} else if tag.Name == "li" {
		r.Shape.OpenList("ul", tag.Start, &doc.Env{Name: "itemize", Tight: true})
	} else {
		r.Shape.OpenList("dl", tag.Start, &doc.Env{Name: "description", Tight: true})
	}
	switch tag.Name {
	case "dt":
		f := r.Tree.Open(tag.Name, tag.Start, func(f *tree.Frame, body []doc.Block) {
			r.Tree.Put(&doc.Item{BlockNode: f.Node, Label: tree.Flatten(body)})
		})
		f.Mode |= tree.NoFigures
		return f
	case "dd":
		if r.Tree.Last() != nil {
			return r.Tree.OpenPlain(tag.Name, tag.Start) // the list gives it to the term
		}
	}
	r.count(tag)
	f := r.Shape.OpenItem(tag.Name, tag.Start, &doc.Item{})
	f.Mode |= tree.NoFigures
	return f
}

// count follows the numbers of an open <ol>. An item whose value breaks their order starts a list anew.
func (r *Reader) count(item syntax.Tag) {
	list := r.Tree.Top()
	named := func(name string) func(doc.Key) bool { return func(k doc.Key) bool { return k.Name == name } }
	if list.Tag != "ol" || slices.ContainsFunc(list.Node.Keys, named("reversed")) {
		return
	}
	number, hasItems := r.nextNumbers[list]
	if !hasItems {
		number = 1
		if i := slices.IndexFunc(list.Node.Keys, named("start")); i >= 0 {
			number, _ = strconv.Atoi(list.Node.Keys[i].Value)
		}
	}
	if value, err := strconv.Atoi(item.Attrs.Get("value")); err == nil && value != number {
		keys, lang := slices.DeleteFunc(slices.Clone(list.Node.Keys), named("start")), list.Node.Lang
		if hasItems {
			r.Tree.CloseTop()
			list = r.Shape.OpenList("ol", item.Start, &doc.Env{Name: "enumerate", Tight: true})
		}
		keys = append(keys, doc.Key{Name: "start", Value: strconv.Itoa(value), Pos: r.In.Pos(item.Start)})
		list.Node.Keys, list.Node.Lang, number = keys, lang, value
	}
	r.nextNumbers[list] = number + 1
}
