package convert

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// container adds a fenced div, an admonition or a tab.
func (w *walker) container(n *syntax.Container) {
	if w.Profile.Features.Has(dialect.Cells) && w.quartoDiv(n) {
		return
	}
	name, title := w.containerName(n), w.containerTitle(n)
	f := w.openContainer(n, name, title)
	if finish := f.Finish; f.Role != tree.Titled && shape.IsWide(attributesOf(n)) {
		f.Finish = func(f *tree.Frame, body []doc.Block) {
			shape.Widen(body)
			finish(f, body)
		}
	}
	f.Node.ID = n.Attrs.Get("id")
	f.Node.Keys = w.Shape.Keys(n.Attrs)
	f.Node.Lang = cmp.Or(w.Shape.SureLangOf(n.Attrs), f.Node.Lang)
	w.Shape.SizeTablesIn(f, attributesOf(n))
	w.Shape.Arrange(f, attributesOf(n), title == nil && (name == "" || shape.IsFloatClass(name)))
	w.Tree.Within(f, func() { w.children(n) })
}

// containerName returns the name or else the first class. One that we know may be in any case.
func (w *walker) containerName(n *syntax.Container) string {
	name := n.Name
	if classes := n.Attrs.Classes(); name == "" && len(classes) > 0 {
		name = classes[0]
	}
	known := strings.TrimPrefix(strings.ToLower(name), "callout-")
	if shape.IsPlainName(known) || w.Shape.IsCallout(known) {
		return known
	}
	return name
}

func (w *walker) containerTitle(n *syntax.Container) []doc.Inline {
	if title := w.titleOf(n); title != nil {
		return title
	}
	return w.Shape.Phrase(n.Attrs.First("title", "name", "caption"))
}

func (w *walker) openContainer(n *syntax.Container, name string, title []doc.Inline) *tree.Frame {
	offset := n.Pos()
	isDiv := n.Marker == ':' && !w.Profile.DivsAreCallouts
	id, isQuarto := n.Attrs.Get("id"), w.Profile.Features.Has(dialect.Cells)
	hasNoName := name == "" || name == "wide" || isQuarto
	switch {
	case hasNoName && (w.Shape.Names("tbl", id) && w.Profile.Features.Has(dialect.PandocText) || w.Shape.Names("lst", id)):
		return w.Shape.OpenCaptioned(offset, attributesOf(n))
	case name == "figure" && isDiv || hasNoName && isDiv && w.Shape.Names("fig", id):
		f := w.Shape.OpenFigure("", offset, n.Attrs, true)
		f.Title = title
		return f
	case hasNoName && shape.ColumnsOf(n.Attrs, 1) > 0:
		return w.Shape.OpenPanel(offset, n.Attrs)
	case isQuarto && shape.IsWide(attributesOf(n)):
		return w.Tree.OpenPlain("", offset)
	case w.Profile.Groups.Has(name), w.Tree.IsBibliography(n.Attrs.Get("id")):
		return w.Tree.OpenPlain("", offset)
	case name == "tab" || name == "details":
		return w.Shape.OpenEnv("", offset, &doc.Env{Name: name, Title: title})
	case n.Marker == '/' && strings.HasSuffix(name, "caption"):
		return w.Shape.OpenCaption(offset, name != "caption")
	case n.Marker == '/' && (name == "html" || name == "define"):
		return w.Tree.OpenPlain("", offset)
	case !isDiv || w.Shape.IsCallout(name):
		if name == "admonition" {
			name = n.Attrs.Get("type")
		}
		return w.openCallout(offset, name, title, n.NoTitle || n.Attrs.Has("no-title"))
	case name == "pagebreak" || name == "page-break" || name == "newpage":
		w.Shape.PageBreak(offset)
		return w.Tree.OpenPlain("", offset)
	}
	return w.Shape.OpenDiv(offset, name, title)
}

func (w *walker) openCallout(offset int, name string, title []doc.Inline, untitled bool) *tree.Frame {
	env := w.Shape.Callout(name, title, w.In.At(offset))
	if untitled {
		env.NoTitle, env.Title = true, nil
	}
	return w.Shape.OpenEnv("", offset, env)
}
