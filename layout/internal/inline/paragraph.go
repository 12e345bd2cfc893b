// Package inline sets paragraphs and code as lines. A paragraph goes through four steps: collect
// makes boxes, glue and penalties of its spans; split adds the breaks within words; the line
// breaker chooses among them; and each line is then justified and drawn.
//
// Setting is a pure function of its input, so it runs in parallel and its results are cached.
package inline

import (
	"sync"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath"
)

// Paragraph is a horizontal list with the parameters for breaking it.
type Paragraph struct {
	Spans []Span
	Params
	Shape blockenv.Shape
}

// Params say how a paragraph is broken. In right-to-left text, left and right change places.
type Params struct {
	Style                        *Style // gives every line its least height
	LeftSkip, RightSkip, EndSkip unit.Glue
	LeftInset, RightInset        Inset // as the page sees them
	HangIndent                   unit.Pt
	HangAfter, Looseness         int
	FinalHyphenDemerits          int
	CR                           blockenv.LineEnd
	Expansion                    float64
	MaxHeight                    unit.Pt // of a picture or a formula
	FixedSpaces, Hyphenate       bool
	Protrusion, RTL              bool
}

// Span is text in one style or, if Object is set, something else in the line.
type Span struct {
	Text   string
	Object Object
	Style  *Style
	Pos    diag.Pos
	Slot   draw.Slot
	Linked bool
}

// Object is Kern, Skip, Fill, Penalty, Break, Mark, *Label, *Ruby, *Picture or *Formula.
type Object interface{ object() }

type (
	// Kern is space that is never dropped and never changes.
	Kern unit.Pt
	// Skip is glue.
	Skip unit.Glue
	// Penalty is the cost of a break.
	Penalty int
	// Break is a forced line break, which follows Params.CR.
	Break struct{}
	// Mark asks which line the text after it falls on.
	Mark int
)

// Label is material in a box of its own. One that is wider than the box pushes on what follows it,
// unless it wraps.
type Label struct {
	Spans []Span
	Width unit.Pt
	Align blockenv.LabelAlign
	Strut bool // its own line height counts in the line
}

// Picture is an image at the size that the author asked for, as far as it fits.
type Picture struct {
	*draw.Picture
	Size doc.Size
	// Decorative makes it an artifact, though its span may still be a link.
	Decorative bool
	// Smallest is the scale down to which it may shrink to fit what is left of a page; 0 for none.
	Smallest float64
}

// Formula is mathematics in the line.
type Formula struct {
	*texmath.Formula
	Options texmath.Options
}

func (Kern) object()     {}
func (Skip) object()     {}
func (Penalty) object()  {}
func (Break) object()    {}
func (Mark) object()     {}
func (*Label) object()   {}
func (*Picture) object() {}
func (*Formula) object() {}

// Lines is a paragraph or a code block as set. It holds nothing of the source, and does not change
// until it is released.
type Lines struct {
	Lines   []Line
	Missing []Missing
	Scale   unit.Pt // at which they are to be drawn; 0 for their own size
	cached  bool
}

var spareLines = sync.Pool{New: func() any { return new(Lines) }}

// Release lets the list be used again, unless a cache holds it. The items of its lines stay valid.
func (l *Lines) Release() {
	if !l.cached {
		*l = Lines{Lines: l.Lines[:0]}
		spareLines.Put(l)
	}
}

// Line is drawn from the left edge of its paragraph, on its baseline.
type Line struct {
	Items         []draw.Item
	Marks         []Mark
	Height, Depth unit.Pt
	Left, Right   unit.Pt // where its content starts and ends
	Hyphenated    bool
	Continued     bool // the rest of a line of code
	Blank         bool // an empty line of code
}

// Missing is a cluster that no font has, in the span with an index.
type Missing struct {
	Text string
	Span int
}
