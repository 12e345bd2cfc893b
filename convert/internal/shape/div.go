package shape

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// IsListName reports whether the built-in themes have a list of this name.
func IsListName(name string) bool {
	switch strings.TrimSuffix(name, "*") {
	case "itemize", "enumerate", "description", "list", "trivlist":
		return true
	}
	return false
}

// IsPlainName reports whether the built-in themes have an environment of this name that is neither
// a list nor a callout.
func IsPlainName(name string) bool {
	switch name {
	case "quote", "quotation", "center", "flushleft", "flushright", "displayblock", "displayblockflattened",
		"verbatim", "verbatim*", "theorem", "lemma", "corollary", "proposition", "definition", "example", "remark",
		"proof", "tab", "details", "abstract", "landscape":
		return true
	}
	return false
}

// OpenDiv starts a use of any environment. Around just one list or one fence, it may stand for it.
func (m *Maker) OpenDiv(offset int, name string, title []doc.Inline) *tree.Frame {
	env := &doc.Env{Name: cmp.Or(name, "displayblock"), Optional: m.profile.FreeClasses}
	env.Optional = env.Optional || name == FullWidth || IsFloatClass(name) // a theme may have one of this name
	if !IsListName(name) {
		env.Title = title
	}
	f := m.OpenEnv("", offset, env)
	wrap := f.Finish
	f.Finish = func(f *tree.Frame, body []doc.Block) {
		switch {
		case title == nil && len(body) == 1 && mergeDiv(name, f.Node, body[0]):
			if list, ok := body[0].(*doc.Env); ok {
				list.Optional = env.Optional
			}
			m.tree.Put(body[0])
		case name == "wide" && len(body) == 1 && isFloat(body[0]):
			env.Optional = true // a theme may have an environment of this name
			wrap(f, body)
		case name == "" && title == nil && len(f.Node.Keys) == 0:
			m.tree.Unwrap(f, body)
		case IsListName(name):
			wrap(f, asItems(title, body))
		default:
			wrap(f, body)
		}
	}
	return f
}

func isFloat(block doc.Block) bool {
	switch block.(type) {
	case *doc.Figure, *doc.Table:
		return true
	}
	return false
}

// mergeDiv gives a div's name and attributes to its only block, and reports whether it could.
func mergeDiv(name string, div doc.BlockNode, only doc.Block) bool {
	node := only.Common()
	if div.ID != "" && node.ID != "" {
		return false
	}
	list, isEnv := only.(*doc.Env)
	code, isCode := only.(*doc.Code)
	switch {
	case isEnv && IsListName(list.Name) && !IsPlainName(name):
		renameList(list, name, div.Keys)
	case isCode && (name == "verbatim" || name == "verbatim*"):
		code.Env = name
	default:
		return false
	}
	node.Pos, node.Joined = div.Pos, div.Joined
	node.ID = cmp.Or(div.ID, node.ID)
	node.Look = node.Look.Within(div.Look)
	node.Keys = append(node.Keys, div.Keys...)
	return true
}

func renameList(list *doc.Env, name string, keys []doc.Key) {
	// If the name turns out to be no list, only this says that the items were numbered.
	list.Ordered = list.Name == "enumerate" && name != "" && !IsListName(name)
	if slices.ContainsFunc(keys, func(k doc.Key) bool { return k.Name == "resume" }) {
		list.Keys = slices.DeleteFunc(list.Keys, func(k doc.Key) bool { return k.Name == "start" })
	}
	list.Name = cmp.Or(name, list.Name)
}

// asItems makes a list's body of any blocks. Lists give their items, and other blocks join the
// item before them. Before the first list, each block is an item. A title is the first.
func asItems(title []doc.Inline, blocks []doc.Block) []doc.Block {
	if title != nil {
		blocks = append([]doc.Block{tree.ParagraphOf(title)}, blocks...)
	}
	var items []doc.Block
	var last *doc.Item
	for _, block := range blocks {
		list, isEnv := block.(*doc.Env)
		switch {
		case isEnv && IsListName(list.Name) && len(list.Body) > 0:
			items = append(items, list.Body...)
			last = items[len(items)-1].(*doc.Item)
		case last != nil:
			block.Common().Joined = false
			last.Body = append(last.Body, block)
		default:
			block.Common().Joined = false
			node := doc.BlockNode{Node: block.Common().Node}
			items = append(items, &doc.Item{BlockNode: node, Body: []doc.Block{block}})
		}
	}
	return items
}
