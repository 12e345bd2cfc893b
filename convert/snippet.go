package convert

import (
	"cmp"
	"path"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// snippet adds the code that "<<< file#region{2,4 language} [label]" names.
func (w *walker) snippet(n *syntax.Snippet) {
	at := w.In.Pos(n.Pos())
	name, label := n.Argument, ""
	if open := strings.LastIndexByte(name, '['); open > 0 && strings.HasSuffix(name, "]") {
		name, label = strings.TrimSpace(name[:open]), name[open+1:len(name)-1]
	}
	name, options, _ := strings.Cut(name, "{")
	name, region, _ := strings.Cut(strings.TrimSpace(name), "#")

	code := &doc.Code{BlockNode: w.Tree.BlockAt(n.Pos()), Text: "<<< " + n.Argument}
	isRead := w.Includes.Include(at, name, w.Includes.FromSource(at.File, name), "#code", func(f *diag.File) {
		code.Text = strings.TrimRight(w.Includes.Region(f, region, at), "\n")
		code.From = include.Whole(f)
	})
	if !isRead {
		w.Tree.Put(code)
		return
	}
	// The lines come before the language here, and after it in a fence.
	rest := strings.TrimLeft(options, "0123456789,- ")
	info := cmp.Or(strings.TrimSuffix(rest, "}"), strings.TrimPrefix(path.Ext(name), "."))
	attrs := fence.Parse(code, info+" "+options[:len(options)-len(rest)], n.Pos())
	if group, ok := n.Parent().(*syntax.Container); ok && group.Name == "code-group" {
		label = cmp.Or(label, path.Base(name))
	}
	code.Title = label
	w.Shape.PutCode(code, attrs)
}
