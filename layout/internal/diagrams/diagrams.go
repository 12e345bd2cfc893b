// Package diagrams draws Mermaid diagrams in the theme's style, for the room that they have on the page.
package diagrams

import (
	"strconv"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid"
	"github.com/mdtype/mdtype/layout/internal/compose"
)

// unreadable is the size of text, in points, under which a diagram fails on paper.
const unreadable = 5

// Request asks for a drawing in some rooms. Its style does not depend on the blocks around it.
func Request(c *compose.Composer, rooms []mermaid.Room) mermaid.Request {
	design := &c.Theme.Diagrams
	text := c.Styles.With(c.Styles.Body(), &design.Font)
	code := text.Look
	code.Class = font.Mono

	s := mermaid.Palette(c.Theme.Accent(), text.Color)
	s.Family, s.Class, s.MonoFamily = c.Styles.Family(&text.Look), text.Class, c.Styles.Family(&code)
	const thinnest = 0.1
	s.Size, s.Weight = text.Size, min(max(design.LineWidth.Resolve(text.Size, 0), thinnest), text.Size)
	set := func(color *draw.Color, ink style.Ink) {
		if ink.Set {
			*color = ink.Color
		}
	}
	set(&s.Line, design.Line)
	set(&s.Node.Fill, design.NodeBackground)
	set(&s.Node.Border, design.NodeBorder)
	set(&s.Group.Fill, design.GroupBackground)
	set(&s.Group.Border, design.GroupBorder)
	set(&s.Note.Fill, design.NoteBackground)
	set(&s.Note.Border, design.NoteBorder)
	for i := range s.Series {
		if color, ok := c.Theme.Catalog.Sheet.Colors["diagram-"+strconv.Itoa(i+1)]; ok {
			s.Series[i] = color
		}
	}
	return mermaid.Request{Style: s, Fonts: c.Styles.Fonts(), Language: c.Settings.Lang, Rooms: rooms}
}

// Draw draws a diagram that was written at a place, and reports what the reader would miss.
func Draw(c *compose.Composer, d *mermaid.Diagram, r mermaid.Request, pos diag.Pos) *mermaid.Drawing {
	drawing := d.Draw(r)
	if drawing.TextSize < min(unreadable, r.Style.Size) {
		const tooSmall = "this diagram fits the page only with %.1f pt text"
		c.Messages.Add(diag.SmallDiagram.Warningf(pos, tooSmall, drawing.TextSize).
			WithHint("divide it into smaller ones, or use larger paper"))
	}
	for _, missing := range drawing.Missing {
		c.Messages.Add(diag.MissingGlyph.Warningf(pos.Find(string(missing)), "no font has the character %U", missing).
			WithHint("install a font that has it, or name its file in the setting fallbackfonts"))
	}
	return drawing
}

// InLine returns a diagram as one picture that fits the present line.
func InLine(c *compose.Composer, d *mermaid.Diagram, pos diag.Pos) *draw.Picture {
	r := Request(c, []mermaid.Room{{Width: c.Room(), Height: c.MaxHeight}})
	r.Whole = true
	return Draw(c, d, r, pos).Strips[0]
}
