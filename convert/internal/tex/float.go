package tex

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
)

func (r *Reader) picture(u use) {
	options := u.option()
	var attrs attr.List
	for _, key := range [...]string{"width", "height", "page", "alt"} {
		if value := options.value(key); value.text != "" {
			attrs = append(attrs, attr.Attr{Name: key, Value: shape.Length(value.word()), Offset: value.offset})
		}
	}
	r.Shape.AddPicture(shape.Picture{Image: &doc.Image{Node: r.In.At(u.start), Source: u.key()}, Attrs: attrs})
}

// float is a figure or a table that is being read.
type float struct {
	id      string
	caption []doc.Inline
	short   []doc.Inline
	wide    bool
	place   doc.Float
	side    doc.Side
	width   unit.Length
}

// readSide reads the arguments of wrapfigure. A picture that is measured by the page gives the width itself.
func (f *float) readSide(arguments *input) {
	f.side = doc.RightSide
	if strings.ContainsAny(arguments.key(), "lLiI") {
		f.side = doc.LeftSide
	}
	arguments.option()
	if width, _ := shape.ParseLength(arguments.key()); !strings.Contains(arguments.text, `\textwidth`) {
		f.width = width
	}
}

func (r *Reader) caption(u use) {
	if u.command == "captionof" {
		u.argument()
	}
	short := u.option()
	if r.float == nil {
		r.paragraph()
		r.run(u.argument())
		r.paragraph()
		return
	}
	r.float.short = r.phrase(short)
	r.float.caption = append(r.float.caption, r.phrase(u.argument())...)
}

// floating makes a figure of what fill adds. If that is one table, the caption is the table's.
func (r *Reader) floating(offset int, fill func(*float)) {
	outer, own := r.float, &float{}
	frame := r.Tree.Open("", offset, func(f *tree.Frame, body []doc.Block) {
		if len(body) == 1 {
			if centred, ok := body[0].(*doc.Env); ok && centred.Name == "center" {
				body = centred.Body
			}
		}
		f.Node.ID = own.id
		i := slices.IndexFunc(body, func(b doc.Block) bool { _, ok := b.(*doc.Table); return ok })
		switch {
		case i >= 0 && body[i].(*doc.Table).Caption == nil:
			table := body[i].(*doc.Table)
			table.ID, table.Caption, table.Wide = cmp.Or(own.id, table.ID), own.caption, own.wide
			table.ShortCaption = own.short
			r.Tree.Put(body...)
		case len(body) > 0 || own.caption != nil:
			figure := &doc.Figure{BlockNode: f.Node, Body: body, Caption: own.caption, ShortCaption: own.short, Wide: own.wide}
			figure.Side, figure.Width, figure.Float = own.side, own.width, own.place
			r.Tree.Put(figure)
		}
	})
	frame.Mode |= tree.NoFigures
	r.float = own
	r.Tree.Within(frame, func() { fill(own) })
	r.float = outer
}
