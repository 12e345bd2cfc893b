package diagrams

import (
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/picture/mermaid"
	"github.com/mdtype/mdtype/layout/internal/compose"
)

// edge is the margin that a diagram leaves when it takes a page's whole width.
const edge = 11 * unit.Millimetre

// Place is somewhere that a diagram can stand.
type Place struct {
	mermaid.Room
	// Apart says that it leaves the indents and the frames around it.
	Apart     bool
	Spanning  bool // all the columns
	Landscape bool
	Reach     unit.Pt // into each margin
}

// Places returns where a diagram can stand, the least disruptive first. reserved is height that
// something under it needs.
func Places(c *compose.Composer, reserved unit.Pt) []Place {
	room := func(width, height unit.Pt) mermaid.Room {
		return mermaid.Room{Width: width, Height: max(height-reserved, height/3)}
	}
	places := []Place{{Room: room(c.Room(), c.MaxHeight)}}
	if !CanLeave(c) {
		return places
	}
	format := c.Format()
	share := c.MaxHeight / format.TextHeight()
	reach := max(min(format.Margin.Left, format.Margin.Right)-edge, 0)
	add := func(p Place) {
		width := format.Paper.Width - format.Margin.Left - format.Margin.Right
		height := share * format.TextHeight()
		if p.Room = room(width+2*p.Reach, height); p.Width > places[len(places)-1].Width && height > 9*c.Style.Size {
			places = append(places, p)
		}
	}
	if format.Columns > 1 {
		add(Place{Apart: true, Spanning: true})
	}
	add(Place{Apart: true, Spanning: format.Columns > 1, Reach: reach})
	if format.Paper.Width < format.Paper.Height {
		// It has that page to itself, and its caption.
		format.Paper, share = settings.Size{Width: format.Paper.Height, Height: format.Paper.Width}, 0.9
		add(Place{Apart: true, Landscape: true, Reach: reach})
	}
	return places
}

// CanLeave reports whether a diagram here is in the main text, and so may leave its column or its page.
func CanLeave(c *compose.Composer) bool {
	frame := c.Frame
	defer func() { c.Frame = frame }()
	c.Frame = nil
	return c.CanFloat()
}

// Rooms returns the room of each place.
func Rooms(places []Place) []mermaid.Room {
	rooms := make([]mermaid.Room, len(places))
	for i, p := range places {
		rooms[i] = p.Room
	}
	return rooms
}
