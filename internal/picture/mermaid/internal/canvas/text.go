package canvas

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
)

// Measures of text, in multiples of its size.
const (
	Leading   = 1.22
	baseline  = 0.92 // from the top of a line
	smallSize = 0.86
	codeSize  = 0.93
	riseStep  = 0.28
	ruleRoom  = 0.45
)

// Typesetter sets the labels of one diagram. It is not safe for concurrent use.
type Typesetter struct {
	Style
	Em float64 // the size of the text
	// Missing lists the characters that no font has.
	Missing []rune

	library  *font.Library
	language string
	stacks   map[face]*font.Stack
	shaped   map[lineKey]line // a label is set at many widths
}

type lineKey struct {
	first *label.Span
	font  Font
}

type face struct {
	font.Style
	mono bool
}

// NewTypesetter returns a typesetter for text in a language.
func NewTypesetter(style Style, library *font.Library, language string) *Typesetter {
	return &Typesetter{
		Style: style, Em: float64(style.Size),
		library: library, language: language, stacks: map[face]*font.Stack{}, shaped: map[lineKey]line{},
	}
}

// Font is how a whole label differs from ordinary text.
type Font struct {
	Bold, Italic bool
	Scale        float64 // 0 for 1
}

// FontOf returns the font that an author's style asks for.
func FontOf(look css.Look) Font { return Font{Bold: look.Bold, Italic: look.Italic, Scale: look.Scale} }

// Block is a label that has been broken into lines. Its zero value is empty.
type Block struct {
	geom.Size
	lines []line
	rules []int // the lines that have one above them
	size  float64
}

// Lines returns how many lines the block has.
func (b *Block) Lines() int { return len(b.lines) }

// Align says where lines stand in their block.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// NoWrap is a width that no label reaches.
const NoWrap = 1e9

// Set breaks a label into lines of about equal length. Only a word that cannot be divided makes
// one wider than limit.
func (t *Typesetter) Set(text label.Text, f Font, limit float64) Block {
	b := Block{size: t.Em * cmp.Or(f.Scale, 1)}
	for _, source := range text {
		key := lineKey{font: f}
		if len(source) > 0 {
			if key.first = &source[0]; key.first.Ruled {
				b.rules = append(b.rules, len(b.lines))
			}
		}
		if t.shaped[key] == nil {
			t.shaped[key] = t.atoms(source, f, b.size)
		}
		b.lines = append(b.lines, wrap(t.shaped[key], limit, b.size)...)
	}
	for _, l := range b.lines {
		b.W = max(b.W, l.width())
	}
	b.H = (float64(len(b.lines))*Leading + float64(len(b.rules))*ruleRoom) * b.size
	return b
}

// Literal sets text that has no markup on one line.
func (t *Typesetter) Literal(text string, f Font) Block { return t.Set(label.Literal(text), f, NoWrap) }

func (t *Typesetter) shape(a *atom, text string, f Font) {
	key := face{font.Style{Bold: f.Bold || a.Bold, Italic: f.Italic || a.Italic}, a.Code}
	stack := t.stacks[key]
	if stack == nil {
		family, class := t.Family, t.Class
		if key.mono {
			family, class = t.MonoFamily, font.Mono
		}
		stack = t.library.Stack(family, class, key.Style, t.language)
		t.stacks[key] = stack
	}
	a.words = stack.Shape(nil, text, font.Options{RTL: a.level%2 == 1, NoLigatures: key.mono})
	for _, w := range a.words {
		a.width += float64(w.Width) * a.size
		const mostMissing = 16
		r, _ := utf8.DecodeRuneInString(w.Text)
		if w.Missing && len(t.Missing) < mostMissing && !slices.Contains(t.Missing, r) {
			t.Missing = append(t.Missing, r)
		}
	}
	if a.level%2 == 1 {
		slices.Reverse(a.words)
	}
}

// Ink is the colour of a label, and of what it stands on.
type Ink struct {
	Author css.Ink
	Ground draw.Color
}

// On returns the ink for the theme's text on a ground.
func On(ground draw.Color) Ink { return Ink{Ground: ground} }

// OnPaper returns the ink for the theme's text on the page itself.
func OnPaper() Ink { return On(css.White()) }

// WriteCentred draws a block around a point, with its lines centred.
func (c *Canvas) WriteCentred(b Block, centre geom.Point, ink Ink) {
	c.Write(b, geom.Around(centre, b.Size).Corner(), Centre, ink)
}

// Write draws a block from its top left corner.
func (c *Canvas) Write(b Block, corner geom.Point, align Align, ink Ink) {
	if len(b.lines) == 0 {
		return
	}
	c.Keep(geom.At(corner, b.Size))
	for i, l := range b.lines {
		if slices.Contains(b.rules, i) {
			start := corner.Plus(geom.Pt(0, (float64(i)*Leading+ruleRoom/2)*b.size))
			color := css.Mix(ink.Ground, c.TextOn(ink.Ground, ink.Author), 0.4)
			c.Stroke(Boxes, geom.Lines(start, start.Plus(geom.Pt(b.W, 0))), color, 0.7)
			corner.Y += ruleRoom * b.size
		}
		pen := corner.Plus(geom.Pt((b.W-l.width())*float64(align)/2, float64(i)*Leading*b.size))
		for atoms := l.visual(); len(atoms) > 0; {
			run := atoms[0]
			run.words = slices.Clone(run.words)
			for atoms = atoms[1:]; len(atoms) > 0 && atoms[0].Format == run.Format; atoms = atoms[1:] {
				run.words, run.width = append(run.words, atoms[0].words...), run.width+atoms[0].width
			}
			c.writeRun(&run, geom.At(pen, geom.Size{W: run.width, H: Leading * b.size}), b.size, ink)
			pen.X += run.width
		}
	}
}

func (c *Canvas) writeRun(run *atom, area geom.Rect, size float64, ink Ink) {
	if run.Colored {
		ink.Author = css.Solid(run.Color)
	}
	color := c.TextOn(ink.Ground, ink.Author)
	y := area.Top + (baseline-riseStep*float64(run.Rise))*size
	text := &draw.Text{Words: run.words, Size: unit.Pt(run.size), Color: color}
	c.add(words, draw.Item{X: unit.Pt(area.Left), Y: unit.Pt(y), Shape: text}, area)
	rule := func(drop float64) {
		bar := geom.At(geom.Pt(area.Left, y+drop*size), geom.Size{W: run.width, H: 0.05 * size})
		c.Fill(words, geom.Box(bar, 0), color)
	}
	if run.Underline {
		rule(0.12)
	}
	if run.Strike {
		rule(-0.3)
	}
}
