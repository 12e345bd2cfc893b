package convert

import (
	"cmp"
	"path"
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// sizeFromTitle applies ":size=50x100" and its like. It reports false for what only gives a cover
// its background: ![color](#f0f0f0).
func (w *walker) sizeFromTitle(p *shape.Picture, offset int) bool {
	var options attr.List
	p.Image.Title, options = syntax.CutOptions(p.Image.Title, offset)
	if size := options.Get("size"); size != "" {
		width, height, _ := strings.Cut(strings.ReplaceAll(size, "px", ""), "x")
		p.Attrs = append(p.Attrs, attr.Attr{Name: "width", Value: width}, attr.Attr{Name: "height", Value: height})
	}
	return p.Image.Alt != "color" || path.Ext(p.Image.Source) != "" && !strings.Contains(p.Image.Source, "(")
}

// includeLink puts a file in place of a link whose title has ":include", and reports whether it did.
func (w *walker) includeLink(n *ast.Link) bool {
	at := w.In.Pos(n.Pos())
	name := n.Destination.Value(w.In.Bytes)
	language, options := syntax.CutOptions(n.Title.Value(w.In.Bytes), n.Pos())
	suffix := strings.TrimPrefix(strings.ToLower(path.Ext(name)), ".")
	kind := cmp.Or(options.Get("type"), suffix)
	// Paper cannot play these, so the link stays.
	isMedia := dialect.Words("iframe html htm video mp4 ogg audio mp3").Has(kind)
	if !options.Has("include") || isMedia || w.Tree.TooDeep(n.Pos()) {
		return false
	}
	if strings.Contains(name, "//") {
		w.Log.Unrun(diag.BadInclude.Warningf(at, "remote file %q is not fetched, so a link stands for it", name))
		return false
	}
	fragment := options.Get("fragment")
	paths := []string{include.Beside(at.File, name), path.Join(".", w.Options.ContentDir, name)}
	return w.Includes.Include(at, name, paths, fragment, func(f *diag.File) {
		from := include.Whole(f)
		if fragment != "" {
			f = diag.Excerpt(diag.Pos{File: f}, w.Includes.Fragment(f, fragment, at))
		}
		w.Tree.Flush()
		if kind == "md" || kind == "markdown" {
			w.document(w.Includes.Expand(f, w.Includes.BodyStart(f)))
			return
		}
		if kind == "mmd" || kind == "mermaid" {
			language = "mermaid"
		}
		text := strings.TrimRight(string(f.Text), "\n")
		code := &doc.Code{BlockNode: w.Tree.BlockAt(n.Pos()), Lang: cmp.Or(language, suffix), Text: text, From: from}
		w.Shape.PutCode(code, nil)
	})
}
