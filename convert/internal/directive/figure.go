package directive

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// figure sets apart the image that the argument names, or else the pictures in the content. The
// first paragraph of words is the caption, and what follows it is a legend.
func (r *Reader) figure(u *use) {
	if u.Options.HasClass("only-dark") {
		return
	}
	figure := &doc.Figure{BlockNode: r.Tree.BlockAt(u.offset), Unnumbered: u.Options.Get("enumerated") == "false"}
	figure.ID = cmp.Or(u.label(), u.args.Get(string(u.Key)))
	figure.Side = r.Shape.SideOf(attr.List{u.Options.First("align")})
	figure.Width = shape.WidthOf(attr.List{{Name: "width", Value: u.Options.Get("figwidth")}})
	content, _ := r.Tree.Capture(tree.NoFigures, u.children)
	source := u.args.Get(string(u.Source))
	var legend []doc.Block
	switch i := slices.IndexFunc(content, isWords); {
	case u.Does == dialect.Image:
		legend = content
	case i >= 0:
		figure.Body, figure.Caption, legend = content[:i:i], content[i].(*doc.Paragraph).Inlines, content[i+1:]
		figure.ID = cmp.Or(figure.ID, content[i].Common().ID)
	default:
		figure.Body = content
	}
	switch {
	case IsLabel(source):
		link, _ := r.Tree.Capture(tree.NoFigures, func() { r.Embed(source, u.offset) })
		figure.Body = append(link, figure.Body...)
	case u.Guess:
		const text = "a figure that shows the output of a cell elsewhere has only its caption"
		r.Log.Unrun(diag.ScriptNotRun.Warningf(r.In.Pos(u.offset), text))
		name, _ := r.Tree.Capture(tree.NoFigures, func() { r.Line.Styled(doc.InlineCode, u.Argument.Value, u.offset) })
		figure.Body = append(name, figure.Body...)
	case source != "":
		figure.Body = append(r.image(u, source, doc.PlainText(figure.Caption)), figure.Body...)
	case figure.Body == nil:
		figure.Body, legend = legend, nil
	}
	if source == "" {
		figure.Body = parts(figure.Body, doc.PlainText(figure.Caption))
	}
	if u.Does == dialect.Image && r.Tree.In(tree.NoFigures) && len(figure.Body) > 0 {
		figure.Body[0].Common().ID = figure.ID
		r.Tree.Put(figure.Body...)
	} else if len(figure.Body) > 0 || figure.Caption != nil {
		r.Tree.Put(figure)
	}
	r.Tree.Put(legend...)
}

func (r *Reader) image(u *use, source, caption string) []doc.Block {
	attrs := attr.List{{Name: "aria-label", Value: caption}}
	for _, name := range [...]string{"alt", "width", "height"} {
		if a := u.Options.First(name); a.Value != "" {
			attrs = append(attrs, a)
		}
	}
	if percent := strings.Trim(u.Options.Get("scale"), " %"); percent != "" && u.Options.Get("width", "height") == "" {
		attrs = append(attrs, attr.Attr{Name: "style", Value: "zoom:" + percent + "%"})
	}
	blocks, _ := r.Tree.Capture(tree.NoFigures, func() {
		link := line.LinkTo(u.Options.Get("target"), r.In.At(u.offset))
		r.Line.Within(link, func() { r.Shape.TagImage(source, attrs, u.Argument.Offset) })
	})
	return blocks
}

// imagesOf returns the images of a paragraph that has nothing else.
func imagesOf(block doc.Block) (images []*doc.Image) {
	p, ok := block.(*doc.Paragraph)
	if !ok {
		return nil
	}
	for _, in := range p.Inlines {
		switch in := in.(type) {
		case *doc.Image:
			images = append(images, in)
		case *doc.Text:
			if strings.TrimSpace(in.Text) != "" {
				return nil
			}
		default:
			return nil
		}
	}
	return images
}

func isWords(block doc.Block) bool {
	_, isParagraph := block.(*doc.Paragraph)
	return isParagraph && imagesOf(block) == nil
}

// parts makes a lettered part of each of several images, with its text as its caption. An image
// with no text is described by the caption of the whole.
func parts(body []doc.Block, caption string) []doc.Block {
	var result []doc.Block
	for _, block := range body {
		images := imagesOf(block)
		if len(images) == 0 || len(images) == 1 && len(body) == 1 {
			result = append(result, block)
		}
		for _, image := range images {
			if len(images) > 1 || len(body) > 1 {
				part := &doc.Figure{BlockNode: doc.BlockNode{Node: image.Node}}
				part.Body = []doc.Block{tree.ParagraphOf([]doc.Inline{image})}
				if image.Alt != "" {
					part.Caption = line.Words(image.Alt, image.Node)
				}
				if image == images[0] {
					part.ID = block.Common().ID
				}
				result = append(result, part)
			}
			image.Alt = cmp.Or(image.Alt, caption)
		}
	}
	return result
}

// IsLabel reports whether an image's address names a label, in this project or in another.
func IsLabel(source string) bool {
	return strings.HasPrefix(source, "#") || strings.HasPrefix(source, "xref:")
}
