// Package mermaid draws Mermaid diagrams. Draw is a pure function: equal requests give equal drawings.
//
// Each kind of diagram has a package, which kinds lists. What they share is under internal.
package mermaid

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/text/lang"
)

type (
	// Style is what a theme says about diagrams.
	Style = canvas.Style
	// Colors are those of one kind of box.
	Colors = canvas.Colors
	// Error is a fault at an offset in the source.
	Error = scan.Error
)

// Diagram is a diagram that has been read and arranged. It is safe for concurrent use.
type Diagram struct {
	body   kind.Diagram
	source *source

	mu     sync.Mutex
	recent []answer // the latest last
}

type answer struct {
	Request
	drawing *Drawing
}

// Parse reads a diagram, and does the costly part of its layout, which depends on nothing but the source.
// The error is an *Error.
func Parse(text string) (*Diagram, error) {
	s, err := readSource(text)
	if err != nil {
		return nil, err
	}
	parse, err := takeKind(&s.Body)
	if err != nil {
		return nil, err
	}
	body, err := parse(&s.Source)
	if err != nil {
		return nil, err
	}
	return &Diagram{body: body, source: s}, nil
}

// Reading returns the diagram's alt text: what its author wrote for that, or else the diagram told in sentences.
func (d *Diagram) Reading(language string) string {
	primary, _, _ := strings.Cut(strings.ToLower(cmp.Or(language, "en")), "-")
	r := kind.Reading{English: primary == "en"}
	if d.source.accTitle != "" || d.source.accDescr != "" {
		r.Add(d.source.accTitle)
		if r.Add(d.source.accDescr); d.source.accDescr != "" {
			return r.String()
		}
	} else {
		if !r.English {
			r.Add(lang.For(language).Word("diagram"))
		}
		r.Add(label.Plain(d.source.Title).String())
	}
	d.body.Read(&r)
	return r.String()
}

// Request says how and where a diagram is to be drawn.
type Request struct {
	Style    Style
	Fonts    *font.Library
	Language string
	// Rooms are the places where it could stand, the best first. There must be one.
	Rooms []Room
	// Whole says that it cannot go on over several pages.
	Whole bool
}

func (r *Request) equals(other *Request) bool {
	return r.Style == other.Style && r.Fonts == other.Fonts && r.Language == other.Language &&
		r.Whole == other.Whole && slices.Equal(r.Rooms, other.Rooms)
}

// Room is the space that a diagram may take on a page.
type Room struct{ Width, Height unit.Pt }

// Drawing is a diagram that fits one of the rooms.
type Drawing struct {
	Room int // which
	// Strips is the whole drawing, or if that is taller than the room, the parts between which a page may break.
	Strips []*draw.Picture
	// Head, if set, goes above the strips on each further page.
	Head *draw.Picture
	// TextSize is the size that ordinary text has come out at.
	TextSize unit.Pt
	// Missing lists the characters that no font has.
	Missing []rune
}

// Draw draws the diagram in the first room where its text is large enough, or else where it is largest.
// It remembers its last few drawings, which must not be changed.
func (d *Diagram) Draw(r Request) *Drawing {
	const remembered = 4
	d.mu.Lock()
	defer d.mu.Unlock()
	for _, a := range d.recent {
		if a.equals(&r) {
			return a.drawing
		}
	}
	d.recent = append(d.recent[max(len(d.recent)+1-remembered, 0):], answer{r, d.draw(r)})
	return d.recent[len(d.recent)-1].drawing
}

func (d *Diagram) draw(r Request) *Drawing {
	typesetter := canvas.NewTypesetter(d.source.restyled(r.Style), r.Fonts, r.Language)
	f := fitter{Diagram: d, Typesetter: typesetter, rooms: r.Rooms, whole: r.Whole, drawn: map[kind.Fit]*canvas.Canvas{}}
	best := f.choose()
	drawing := &Drawing{Room: best.room, TextSize: r.Style.Size * unit.Pt(best.scale), Missing: typesetter.Missing}
	if best.divided {
		drawing.Strips, drawing.Head = best.canvas.Strips(best.scale), best.canvas.Head(best.scale)
	} else {
		drawing.Strips = []*draw.Picture{best.canvas.Picture(best.scale)}
	}
	return drawing
}
