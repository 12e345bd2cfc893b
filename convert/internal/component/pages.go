package component

import (
	"path"

	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// embed adds the page that a tag names, from the folder of its own file or, with a slash before it,
// from that of the site's pages.
func (r *Reader) embed(c *call) bool {
	at, name := r.In.Pos(c.tag.Start), c.source()
	if name == "" || r.Includes.IsRemote(name, at) {
		return name != ""
	}
	paths := []string{include.Beside(at.File, name), path.Join(r.Options.ContentDir, name)}
	if path.IsAbs(name) {
		paths = paths[1:]
	}
	r.Tree.Flush()
	r.Tree.Part()
	r.Includes.Include(at, name, paths, "", func(f *diag.File) {
		r.Tree.Within(r.Tree.OpenPlain("", c.tag.Start), func() { r.document(r.Includes.Expand(f, r.Includes.BodyStart(f))) })
	})
	return true
}

func (r *Reader) mentions(c *call) {
	r.Tree.Flush()
	r.Tree.Part()
	r.Shape.OpenEnv(c.tag.Key(), c.tag.Start, &doc.Env{Name: c.Env, NoTitle: true}).Mode |= tree.Mentions
}

// list starts a list whose items are tags. A heading in it is an item's title, and no section.
func (r *Reader) list(c *call) {
	f := r.Shape.OpenList(c.tag.Key(), c.tag.Start, &doc.Env{Name: c.Env})
	finish := f.Finish
	f.Finish = func(f *tree.Frame, body []doc.Block) {
		tree.Visitor{Inlines: func([]doc.Inline) {}, Block: func(b doc.Block) {
			if h, ok := b.(*doc.Heading); ok {
				h.Unnumbered, h.Unlisted = true, true
			}
		}}.Walk(body)
		finish(f, body)
	}
}
