package flow

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Row is a line, or anything else that a page break cannot divide. What it holds is placed from
// X and from its top.
type Row struct {
	Gap
	X, Height unit.Pt
	Baseline  unit.Pt // of its first text; 0 if it has none
	Parts     []paged.Placement
	Frame     *Frame
	Leeway    *Leeway // of the paragraph of the main text that it starts
	extra     *Extra  // nil for most

	fullness   float32 // the share of the measure that a paragraph's last line takes
	StartsNode bool
	// IsTail says that it is a short last line which starts with the rest of a word.
	IsTail bool
	// StartsPart says that it is a heading or a rule of the main text, or comes after the end of a source.
	StartsPart bool
}

// Extra is what a plain line lacks. A book has too many of those to give each room for it.
type Extra struct {
	Fills    []Fill // under the parts
	Pins     []Pin
	Header   *Row // goes before it at the top of a page
	Float    *Float
	Give     Give
	Passable *Passable // only in the main text
}

var noExtra Extra

// Extra returns what the row has beyond a plain line. It is for reading: see [Row.Edit].
func (r *Row) Extra() *Extra {
	if r.extra == nil {
		return &noExtra
	}
	return r.extra
}

// Edit returns an Extra that may be changed, since no copy of the row shares it.
func (r *Row) Edit() *Extra {
	r.extra = new(*r.Extra())
	return r.extra
}

// AddFills adds fills over those that the row has.
func (r *Row) AddFills(fills ...Fill) {
	if len(fills) > 0 {
		own := r.Edit()
		own.Fills = append(own.Fills, fills...)
	}
}

func (r *Row) addPin(p Pin) {
	own := r.Edit()
	own.Pins = append(own.Pins, p)
}

// Fill is a rectangle of decoration. Unlike a part, it can be cut.
type Fill struct {
	X, Y, Width, Height unit.Pt
	Color               draw.Color
}

// Mark is something that has to know where it ends up. One of its fields is set.
type Mark struct {
	Dest    *tag.Dest
	Note    *Galley
	Margin  *inline.Paragraph
	Heading *Heading
	PageRef *PageRef
	Layer   string // the name of one that its page is to show
	// Late says that the node which holds the mark is set again if the pages change its content.
	Late bool
}

// Heading is what running heads show.
type Heading struct {
	Level     int
	Title     string
	OpensPage bool
	// OfSitePage says that it is the title of a page of a site.
	OfSitePage bool
}

// PageRef ends a line of the contents with leaders and the page number of a place.
type PageRef struct {
	Target        *tag.Dest
	Leaf          tag.Content
	Style, Leader *inline.Style
	LeaderText    string
	RTL           bool
}

// Pin is a mark at its place.
type Pin struct {
	*Mark
	Top, Baseline unit.Pt
	Left, Right   unit.Pt // the edges of its paragraph
	Start, End    unit.Pt // those of the line's content
	NoteRows      []*Row
	Part          int // how many parts come before it
}

func (s *Setter) pin(m *Mark, p Pin) Pin {
	if p.Mark = m; m.Note != nil {
		p.NoteRows = s.rows(m.Note, s.Width)
		// A note within a note follows it.
		for _, r := range p.NoteRows {
			pins := r.Extra().Pins
			for i := range pins {
				p.NoteRows, pins[i].NoteRows = append(p.NoteRows, pins[i].NoteRows...), nil
			}
		}
	}
	return p
}

// Include adds all that another row holds, with that row's top at y and its galley's edge at x.
func (r *Row) Include(other *Row, x, y unit.Pt) {
	x += other.X
	if theirs := other.Extra(); len(theirs.Pins)+len(theirs.Fills) > 0 {
		own := r.Edit()
		for _, p := range theirs.Pins {
			p.Left, p.Right, p.Start, p.End = p.Left+x, p.Right+x, p.Start+x, p.End+x
			p.Top, p.Baseline, p.Part = p.Top+y, p.Baseline+y, p.Part+len(r.Parts)
			own.Pins = append(own.Pins, p)
		}
		for _, f := range theirs.Fills {
			f.X, f.Y = f.X+x, f.Y+y
			own.Fills = append(own.Fills, f)
		}
	}
	for _, p := range other.Parts {
		p.X, p.Y = p.X+x, p.Y+y
		r.Parts = append(r.Parts, p)
	}
}

// Placed is a row with its top at Y.
type Placed struct {
	*Row
	Y unit.Pt
}

// Stack places rows one under another from y on, and returns where they end. Their glue is
// stretched by ratio, or shrunk if that is negative.
func Stack(rows []*Row, y unit.Pt, ratio float64) ([]Placed, unit.Pt) {
	return AppendStack(make([]Placed, 0, len(rows)), rows, y, ratio)
}

// AppendStack is Stack that adds to a list.
func AppendStack(placed []Placed, rows []*Row, y unit.Pt, ratio float64) ([]Placed, unit.Pt) {
	for i, r := range rows {
		if give := r.Glue.Stretch; i > 0 {
			if ratio < 0 {
				give = r.Glue.Shrink
			}
			y += r.Glue.Width + give*unit.Pt(ratio)
		}
		placed = append(placed, Placed{r, y})
		y += r.Height
	}
	return placed, y
}

// Frames returns the backgrounds and borders behind placed rows, outermost first.
func Frames(placed []Placed, x, width unit.Pt) []Fill { return framesWithin(nil, placed, x, width) }

// framesWithin is Frames for those that lie within one, which all the rows must be in.
func framesWithin(outer *Frame, placed []Placed, x, width unit.Pt) []Fill {
	type extent struct {
		*Frame
		top, bottom unit.Pt
	}
	var all []extent
	var open []int // the indexes in all of the last row's frames, from the outermost
	var chain []*Frame
	for _, p := range placed {
		chain = chain[:0]
		for f := p.Frame; f != outer; f = f.Parent {
			chain = append(chain, f)
		}
		slices.Reverse(chain)
		open = open[:min(len(open), len(chain))]
		for depth, f := range chain {
			if depth == len(open) || all[open[depth]].Frame != f {
				open, all = append(open[:depth], len(all)), append(all, extent{Frame: f, top: p.Y})
			}
			all[open[depth]].bottom = p.Y + p.Height
		}
	}
	var fills []Fill
	for _, e := range all {
		left, inner, height := x+e.Left, width-e.Left-e.Right, e.bottom-e.top
		if inner <= 0 {
			continue
		}
		if e.Background.Set {
			fills = append(fills, Fill{left, e.top, inner, height, e.Background.Color})
		}
		if e.LeftBorder > 0 {
			fills = append(fills, Fill{left, e.top, e.LeftBorder, height, e.Border})
		}
		if e.RightBorder > 0 {
			fills = append(fills, Fill{left + inner - e.RightBorder, e.top, e.RightBorder, height, e.Border})
		}
	}
	return fills
}

// Add includes placed rows, with their frames, in a galley of a width whose edge is at x.
func (r *Row) Add(placed []Placed, x, width unit.Pt) {
	r.AddFills(Frames(placed, x, width)...)
	for _, p := range placed {
		r.Include(p.Row, x, p.Y)
	}
}

// scale shrinks a row. Each item is scaled by itself, since a group would merge their tags.
func (r *Row) scale(k unit.Pt) {
	r.Height, r.Baseline = r.Height*k, r.Baseline*k
	fills, pins := r.Extra().Fills, r.Extra().Pins
	for i := range fills {
		f := &fills[i]
		f.X, f.Y, f.Width, f.Height = f.X*k, f.Y*k, f.Width*k, f.Height*k
	}
	for i := range pins {
		p := &pins[i]
		p.Top, p.Baseline, p.Left, p.Right, p.Start, p.End = p.Top*k, p.Baseline*k, p.Left*k, p.Right*k, p.Start*k, p.End*k
	}
	for i := range r.Parts {
		p := &r.Parts[i]
		p.X, p.Y, p.Items = p.X*k, p.Y*k, slices.Clone(p.Items)
		for j, item := range p.Items {
			p.Items[j] = draw.Item{X: item.X * k, Y: item.Y * k, Slot: item.Slot, Shape: scaled(item.Shape, k)}
		}
	}
}

func scaled(shape draw.Shape, k unit.Pt) draw.Shape {
	switch s := shape.(type) {
	case *draw.Text:
		text := *s
		text.Size, text.WordSpace = s.Size*k, s.WordSpace*k
		return &text
	case *draw.Rect:
		return &draw.Rect{Width: s.Width * k, Height: s.Height * k, Color: s.Color}
	case *draw.Group:
		group, m, by := *s, s.Transform, float64(k)
		group.Transform = draw.Matrix{A: m.A * by, B: m.B * by, C: m.C * by, D: m.D * by, E: m.E * by, F: m.F * by}
		return &group
	case *draw.Hotspot:
		return &draw.Hotspot{Width: s.Width * k, Height: s.Height * k}
	}
	return &draw.Group{Items: []draw.Item{{Shape: shape}}, Transform: draw.Scale(float64(k), float64(k))}
}
