package svg

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/go-text/typesetting/bidi"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	// firstRTL is where the right-to-left scripts begin. Text below it needs no reordering.
	firstRTL = 0x590
	// maxBidiText bounds the reordering of one run, which is not linear in every case.
	maxBidiText  = 4096
	maxLanguages = 16

	strikeHeight = 0.28 // in ems
)

// run is shaped text in one style on one straight baseline.
type run struct {
	style   *style
	words   []*font.Word // from left to right
	size    float64
	stretch float64 // 1 is the natural width
	at      point
	angle   float64
}

func (c *converter) shapeRun(text string, s *style) *run {
	name, class, scale := s.family.font()
	r := &run{style: s, size: clamp(s.fontSize * scale), stretch: 1}
	if r.size < 1/maxNumber || !c.spend(len(text)) {
		return r
	}
	switch s.textCase {
	case "uppercase":
		text = strings.ToUpper(text)
	case "lowercase":
		text = strings.ToLower(text)
	}
	stack := c.Fonts.Stack(name, class, s.face, c.language(s.language))
	for _, part := range visualOrder(text, s.rtl) {
		first := len(r.words)
		options := font.Options{RTL: part.level%2 == 1, SmallCaps: s.smallCaps, NoLigatures: class == font.Mono || s.letterSpacing != 0}
		for rest := part.text; rest != ""; {
			end := strings.IndexByte(rest, ' ')
			if end < 0 {
				end = len(rest)
			}
			end = max(end, 1)
			r.words, rest = stack.Shape(r.words, rest[:end], options), rest[end:]
		}
		if options.RTL {
			slices.Reverse(r.words[first:])
		}
	}
	for _, w := range r.words {
		if w.Missing {
			missing, _ := utf8.DecodeRuneInString(w.Text)
			c.warn("<text> has the character %U, which no font has", missing)
		}
	}
	r.space(s.letterSpacing, s.wordSpacing)
	return r
}

// language returns a tag, or none once the document has used too many. The font library keeps
// a stack for each.
func (j *job) language(tag string) string {
	if !slices.Contains(j.languages, tag) {
		if len(j.languages) == maxLanguages {
			return ""
		}
		j.languages = append(j.languages, tag)
	}
	return tag
}

type directed struct {
	text  string
	level bidi.Level
}

// visualOrder splits text where its direction changes, and returns the parts from left to right.
func visualOrder(text string, rtl bool) []directed {
	if len(text) > maxBidiText || !strings.ContainsFunc(text, func(r rune) bool { return r >= firstRTL }) {
		return []directed{{text: text}}
	}
	direction := bidi.LeftToRight
	if rtl {
		direction = bidi.RightToLeft
	}
	characters := []rune(text)
	runs := new(bidi.Paragraph).Segment(characters, direction)
	parts := make([]directed, runs.NumRuns())
	var deepest bidi.Level
	for i := range parts {
		r := runs.Run(i)
		parts[i], deepest = directed{string(characters[r.Start:r.End]), r.Level}, max(deepest, r.Level)
	}
	for level := deepest; level > 0; level-- {
		for start := 0; start < len(parts); start++ {
			end := start
			for end < len(parts) && parts[end].level >= level {
				end++
			}
			slices.Reverse(parts[start:end])
			start = end
		}
	}
	return parts
}

func (r *run) width() float64 {
	var ems float64
	for _, w := range r.words {
		ems += float64(w.Width)
	}
	return ems * r.size * r.stretch
}

func endsCluster(w *font.Word, i int) bool {
	return i+1 == len(w.Glyphs) || w.Glyphs[i+1].Cluster != w.Glyphs[i].Cluster
}

func (r *run) clusters() (count int) {
	for _, w := range r.words {
		for i := range w.Glyphs {
			if endsCluster(w, i) {
				count++
			}
		}
	}
	return count
}

// space adds room after each letter and each space. It goes into copies of the words, which
// keeps them whole for a reader.
func (r *run) space(letters, words float64) {
	if letters == 0 && words == 0 {
		return
	}
	const maxEms = 1000
	for i, original := range r.words {
		extra := letters
		if original.IsSpace() {
			extra += words
		}
		ems := font.Em(min(max(extra/r.size, -maxEms), maxEms))
		w := *original
		w.Glyphs = slices.Clone(w.Glyphs)
		for j := range w.Glyphs {
			if endsCluster(&w, j) {
				w.Glyphs[j].Advance += ems
				w.Width += ems
			}
		}
		r.words[i] = &w
	}
}

func (r *run) placement() draw.Matrix { return compose(translation(r.at.x, r.at.y), rotation(r.angle)) }

// drawRun draws the fill as real text. What text cannot have, a stroke or a gradient, is added
// from the glyphs' outlines.
func (c *converter) drawRun(r *run) []draw.Item {
	s := r.style
	if s.invisible || len(r.words) == 0 || !c.spend(elementWork/2) {
		return nil
	}
	local := r.placement()
	var items []draw.Item
	fill := s.resolve(s.fill)
	if server := c.ids[fill.server]; server != nil && isGradient(server) {
		if stops := c.stops(c.lineage(server)); len(stops) > 0 {
			items = faded(r.placed(stops[0].Color), s.fillOpacity*(1-stops[0].Transparency))
		}
	} else if fill.kind == plainColor && fill.color.alpha*s.fillOpacity > 0 {
		items = faded(r.placed(fill.color.Color), fill.color.alpha*s.fillOpacity)
	}
	if fill.server != "" || s.stroke != (paint{}) {
		outlines := c.paintOutline(transformOutline(c.glyphOutlines(r), local), s, fill.server != "", 1)
		if s.strokeFirst && fill.server == "" {
			items = append(outlines, items...)
		} else {
			items = append(items, outlines...)
		}
	}
	m := r.words[0].Face.Metrics()
	rule := func(top float64) {
		line := rect{0, top * r.size, r.width(), float64(m.UnderlineThickness) * r.size}
		items = append(items, c.paintOutline(transformOutline(line.outline(), local), s, true, 1)...)
	}
	if s.underline {
		rule(float64(m.UnderlineOffset))
	}
	if s.strike {
		rule(-strikeHeight)
	}
	return items
}

// placed returns the run's text at its position.
func (r *run) placed(c draw.Color) []draw.Item {
	items := r.texts(c)
	if r.angle != 0 {
		return transformed(items, r.placement())
	}
	for i := range items {
		at := r.at.plus(point{x: float64(items[i].X)}).draw()
		items[i].X, items[i].Y = at.X, at.Y
	}
	return items
}

// texts returns one item for each stretch of words in one face, starting at the origin.
func (r *run) texts(c draw.Color) (items []draw.Item) {
	isShadow := r.style.unread && r.style.fillOpacity < 1 // as under a badge's label, which is copied once
	x := 0.0
	for rest := r.words; len(rest) > 0; {
		end := 1
		for end < len(rest) && rest[end].Face == rest[0].Face {
			end++
		}
		text := &draw.Text{Words: rest[:end:end], Size: unit.Pt(r.size), Expansion: r.stretch - 1, Color: c, Silent: isShadow}
		items = append(items, draw.Item{X: unit.Pt(clamp(x)), Shape: text})
		for _, w := range text.Words {
			x += float64(w.Width) * r.size * r.stretch
		}
		rest = rest[end:]
	}
	return items
}

// glyphOutlines returns the run's shapes, starting at the origin.
func (c *converter) glyphOutlines(r *run) []draw.Segment {
	var p pen
	var x font.Em
	for _, w := range r.words {
		for _, g := range w.Glyphs {
			at := func(q font.Point) point {
				return point{float64(x+g.DX+q.X) * r.size * r.stretch, -float64(g.DY+q.Y) * r.size}
			}
			segments := w.Face.Outline(g.ID)
			if w.Face.Layers(g.ID) != nil {
				segments = nil // an emoji keeps its own colours
			}
			if !c.spend(len(segments)) {
				return nil
			}
			for _, s := range segments {
				switch s.Verb {
				case font.MoveTo:
					p.close()
					p.moveTo(at(s.Points[0]))
				case font.LineTo:
					p.lineTo(at(s.Points[0]))
				case font.QuadTo:
					p.quadTo(at(s.Points[0]), at(s.Points[1]))
				case font.CubicTo:
					p.cubicTo(at(s.Points[0]), at(s.Points[1]), at(s.Points[2]))
				}
			}
			p.close()
			x += g.Advance
		}
	}
	return p.segments
}
