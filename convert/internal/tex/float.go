package tex

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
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
	if scale := options.value("scale"); scale.text != "" && options.value("width").text+options.value("height").text == "" {
		attrs = append(attrs, attr.Attr{Name: "style", Value: "zoom:" + scale.word()})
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
	// hasSeveral says that its boxes have a caption each.
	hasSeveral bool
	columns    int // how many of its boxes fit side by side; 0 if that is not known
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
	if words := r.phrase(short); words != nil {
		r.float.short = words
	}
	if r.float.caption != nil { // a remark in \caption*
		r.float.caption = append(r.float.caption, line.Words(" ", r.In.At(u.start))...)
	}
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
			if len(body) > 1 {
				figure.Columns = min(own.columns, len(body))
			}
			r.Tree.Put(figure)
		}
	})
	frame.Mode |= tree.NoFigures
	r.float = own
	r.Tree.Within(frame, func() { fill(own) })
	r.float = outer
}

// floatEnvironment reads a figure or a table. One with several captions is as many.
func (r *Reader) floatEnvironment(u use, name string, starred bool, body input) {
	outer, where := r.float, body.option()
	for i, part := range body.byCaptions() {
		offset := part.offset
		if i == 0 {
			offset = u.start
		}
		r.floating(offset, func(f *float) {
			f.wide = starred
			f.hasSeveral = strings.Count(part.text, `\caption{`)+strings.Count(part.text, `\caption[`) > 1
			if strings.Contains(where.text, "H") {
				f.place = doc.Fixed
			}
			switch {
			case i > 0:
			case name == "wrapfigure":
				f.readSide(&part)
			case !floatEnvironments.Has(name):
				outer.fit(part.key())
			}
			r.run(part)
		})
	}
}

// byCaptions cuts the body of a float so that each part has one numbered caption. All stand on the same
// side of what they name as the first does.
func (in *input) byCaptions() []input {
	plain := in.withoutComments()
	pieces := plain.split(`\caption`)
	standAbove := !strings.Contains(pieces[0].text, `\includegraphics`) && !strings.Contains(pieces[0].text, `\begin{`)
	captions := slices.DeleteFunc(pieces[1:], func(after input) bool { return strings.HasPrefix(after.text, "*") })
	var parts []input
	rest := *in
	for i := 1; i < len(captions); i++ {
		cut := captions[i].offset - len(`\caption`)
		if before := captions[i-1]; !standAbove {
			before.skipArguments(1)
			if before.skipSpace(); before.skip(`\label`) {
				before.argument()
			}
			cut = before.offset
		}
		parts = append(parts, rest.take(cut-rest.offset))
	}
	return append(parts, rest)
}

// fit learns from the width of a box in a float, which may be nil, how many stand in a row.
func (f *float) fit(width string) {
	const narrowest, slack = 0.1, 0.02 // three boxes of 0.34 are meant to fit
	if length, _ := shape.ParseLength(width); f != nil && f.columns == 0 && length.Share >= narrowest {
		f.columns = int(1 / (length.Share - slack))
	}
}

// captionedBox reads a minipage or a centred block as a figure if it has a caption of its own, and
// reports whether it has.
func (r *Reader) captionedBox(u use, name string) bool {
	if name != "minipage" && name != "center" || !r.Includes.Afford(r.In.Pos(u.start), 0) {
		return false
	}
	ahead := *u.input
	body, closed := ahead.body(name)
	r.Includes.Afford(r.In.Pos(u.start), len(body.text)) // every box within this one reads it again
	plain := body.withoutComments()
	has := func(command string) bool { return len(plain.split(command)) > 1 }
	isOneOfSeveral := r.float != nil && r.float.hasSeveral && name == "minipage" && has(`\caption`)
	if !closed || !isOneOfSeveral && !has(`\captionof`) && !has(`\subcaption`) {
		return false
	}
	*u.input = ahead
	if name == "minipage" {
		body.option()
		body.option()
		body.option()
		r.float.fit(body.key())
	}
	isInFloat := r.float != nil
	r.floating(u.start, func(f *float) {
		if !isInFloat {
			f.place = doc.Fixed
		}
		r.run(body)
	})
	return true
}
