package convert

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// nearestCallout returns which of our five callouts another tool's type is, or "".
func nearestCallout(name string) string {
	switch name {
	case "note", "info", "question", "seealso":
		return "note"
	case "tip", "hint", "success":
		return "tip"
	case "important", "attention":
		return "important"
	case "warning", "warn":
		return "warning"
	case "caution", "danger", "error", "failure", "bug":
		return "caution"
	}
	return ""
}

// callout returns the environment for a callout of any type. A type that is not one of ours keeps
// its own word as the title.
func callout(name string, title []doc.Inline, at doc.Node) *doc.Env {
	name = strings.ToLower(name)
	env := &doc.Env{Name: cmp.Or(nearestCallout(name), "note"), Title: title}
	if title == nil && name != env.Name && name != "" {
		first, size := utf8.DecodeRuneInString(name)
		env.Title = textNode(string(unicode.ToUpper(first))+strings.ReplaceAll(name[size:], "-", " "), at)
	}
	return env
}

func isListName(name string) bool {
	switch strings.TrimSuffix(name, "*") {
	case "itemize", "enumerate", "description", "list", "trivlist":
		return true
	}
	return false
}

// isPlainName reports whether the built-in themes have an environment of this name that is no list.
func isPlainName(name string) bool {
	switch name {
	case "quote", "quotation", "center", "flushleft", "flushright", "displayblock", "displayblockflattened",
		"verbatim", "verbatim*", "theorem", "lemma", "corollary", "proposition", "definition", "example", "remark",
		"proof", "tab", "details", "abstract", "landscape":
		return true
	}
	return nearestCallout(name) != ""
}

// container adds a fenced div, an admonition or a tab.
func (b *builder) container(n *syntax.Container) {
	name, title := n.Name, b.titleOf(n)
	if classes := n.Attrs.Classes(); name == "" && len(classes) > 0 {
		name = classes[0]
	}
	if title == nil {
		title = b.attributePhrase(n.Attrs.First("title", "name", "caption"))
	}
	if lower := strings.TrimPrefix(strings.ToLower(name), "callout-"); isPlainName(lower) {
		name = lower
	}
	offset, id := n.Pos(), n.Attrs.Get("id")
	var f *frame
	switch isDiv := n.Marker == ':' && b.options.Dialect != dialect.Docusaurus; {
	case name == "tab" || name == "details":
		f = b.openEnv("", offset, &doc.Env{Name: name, Title: title})
	case n.Marker == '/' && strings.HasSuffix(name, "caption"):
		f = b.openCaption(offset, name != "caption")
	case n.Marker == '/' && (name == "html" || name == "define"):
		f = b.open("", offset, b.unwrap)
	case !isDiv || nearestCallout(name) != "":
		if name == "admonition" {
			name = n.Attrs.Get("type")
		}
		env := callout(name, title, b.at(offset))
		if env.NoTitle = n.NoTitle; n.NoTitle {
			env.Title = nil
		}
		f = b.openEnv("", offset, env)
	case name == "figure" || name == "" && strings.HasPrefix(id, "fig:"):
		f = b.openFigure("", offset, n.Attrs, true)
		f.title = title
	case name == "pagebreak" || name == "page-break" || name == "newpage":
		b.pageBreak(offset)
		f = b.open("", offset, b.unwrap)
	default:
		f = b.openDiv(offset, name, title)
	}
	f.node.ID, f.node.Keys = id, b.keys(n.Attrs)
	b.within(f, func() {
		if n.Attrs.Has("lang") {
			s := b.spanOf(attr.List{n.Attrs.First("lang")}, offset)
			s.tag, s.lasting = ":::", true
			b.openSpan(s)
		}
		b.children(n)
	})
}

// asItems makes a list's body of any blocks. Lists give their items, and other blocks join the
// item before them. Before the first list, each block is an item. A title is the first.
func asItems(title []doc.Inline, blocks []doc.Block) []doc.Block {
	if title != nil {
		blocks = append([]doc.Block{paragraphOf(title)}, blocks...)
	}
	var items []doc.Block
	var last *doc.Item
	for _, block := range blocks {
		list, isEnv := block.(*doc.Env)
		switch {
		case isEnv && isListName(list.Name) && len(list.Body) > 0:
			items = append(items, list.Body...)
			last = items[len(items)-1].(*doc.Item)
		case last != nil:
			block.Common().Joined = false
			last.Body = append(last.Body, block)
		default:
			block.Common().Joined = false
			items = append(items, &doc.Item{BlockNode: doc.BlockNode{Node: block.Common().Node}, Body: []doc.Block{block}})
		}
	}
	return items
}

func paragraphOf(inlines []doc.Inline) *doc.Paragraph {
	return &doc.Paragraph{BlockNode: doc.BlockNode{Node: doc.Node{Pos: inlines[0].Position()}}, Inlines: inlines}
}

// openDiv starts a use of any environment. Around just one list or one fence, it may stand for it.
func (b *builder) openDiv(offset int, name string, title []doc.Inline) *frame {
	env := &doc.Env{Name: cmp.Or(name, "displayblock")}
	if !isListName(name) {
		env.Title = title
	}
	f := b.openEnv("", offset, env)
	wrap := f.finish
	f.finish = func(f *frame, body []doc.Block) {
		var only doc.Block
		if len(body) == 1 && title == nil && (f.node.ID == "" || body[0].Common().ID == "") {
			only = body[0]
		}
		list, isEnv := only.(*doc.Env)
		code, isCode := only.(*doc.Code)
		switch {
		case isEnv && isListName(list.Name) && !isPlainName(name):
			// If the name turns out to be no list, only this key says that the items were numbered.
			if list.Name == "enumerate" && len(list.Keys) == 0 && name != "" && !isListName(name) {
				list.Keys = []doc.Key{{Name: "start", Value: "1", Pos: list.Pos}}
			}
			if slices.ContainsFunc(f.node.Keys, func(k doc.Key) bool { return k.Name == "resume" }) {
				list.Keys = slices.DeleteFunc(list.Keys, func(k doc.Key) bool { return k.Name == "start" })
			}
			list.Name = cmp.Or(name, list.Name)
		case isCode && (name == "verbatim" || name == "verbatim*"):
			code.Env = name
		case name == "" && title == nil && len(f.node.Keys) == 0:
			b.unwrap(f, body)
			return
		case isListName(name):
			wrap(f, asItems(title, body))
			return
		default:
			wrap(f, body)
			return
		}
		node := only.Common()
		node.Pos, node.Joined, node.ID = f.node.Pos, f.node.Joined, cmp.Or(f.node.ID, node.ID)
		node.Keys = append(node.Keys, f.node.Keys...)
		b.put(only)
	}
	return f
}
