// Package svg converts an SVG document into vector shapes and real text.
//
// Shapes keep the document's own coordinates, inside groups that carry its transforms, so a
// unit.Pt below the outermost group is really one of SVG's user units.
package svg

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	// maxDepth bounds the nesting of elements, counting those reached through references.
	maxDepth = 256

	// A unit of work is about one path segment or one character. The allowance grows with the
	// file, so that a large chart is drawn but a small file cannot multiply itself through <use>.
	baseWork     = 2_000_000
	workPerByte  = 4
	maxWork      = 50_000_000
	elementWork  = 16
	bytesPerWork = 8
	// maxCompression is how much larger than its file a document may count for that allowance.
	maxCompression = 16

	maxWarnings = 20

	// The size of a document that states none and draws nothing, as in browsers.
	defaultWidth, defaultHeight = 300, 150
	// minSide keeps a picture's proportions within what layout can divide by.
	minSide = 1e-3
)

var (
	errTooDeep = fmt.Errorf("the SVG nests elements more than %d deep", maxDepth)
	errTooMuch = errors.New("the SVG expands too far: it draws more than is allowed for a file of its size")
)

// Options are what a document needs from outside.
type Options struct {
	Fonts *font.Library
	// Read returns the bytes that an <image> refers to, and Raster decodes them unless they are SVG.
	Read   func(ref string) ([]byte, error)
	Raster func(data []byte) (*draw.Picture, error)
}

// job is shared by a document and those that it embeds.
type job struct {
	Options
	warnings  []string
	languages []string
	work      int // spent so far
	limit     int
	depth     int
	err       error
}

// converter draws one document.
type converter struct {
	*job
	ids    map[string]*node
	sheet  styleSheet
	base   *style // what the root inherits
	folder string // of this document, from the outermost one's
	level  int    // how many documents enclose it
	images map[string]*embedded
}

// Decode draws a document, which may be compressed. Each warning names an element that could
// not be drawn, or not exactly.
func Decode(data []byte, o Options) (p *draw.Picture, warnings []string, err error) {
	c := converter{job: &job{Options: o, limit: baseWork}}
	if p, err = c.document(data); err != nil {
		return nil, nil, err
	}
	return p, c.warnings, nil
}

func (c *converter) document(data []byte) (*draw.Picture, error) {
	text, err := sourceText(data)
	if err != nil {
		return nil, err
	}
	size := min(len(text), maxCompression*len(data))
	c.limit = min(c.limit+workPerByte*size, maxWork)
	c.spend(len(text) / bytesPerWork)
	tree, err := parseTree(text)
	if err != nil {
		return nil, err
	}
	if tree.root.hasReplacement() && !bytes.Contains(data, []byte("\ufffd")) {
		c.warn("its text has bytes that are not valid in its encoding, shown as \ufffd; save it as UTF-8")
	}
	c.ids, c.images = tree.ids, map[string]*embedded{}
	c.sheet.steps = baseWork + matchStepsPerByte*size
	for _, n := range tree.styles {
		if mediaApplies(n.attr("media")) {
			c.sheet.parse(n.textContent(), 0)
		}
	}
	p := c.root(tree.root)
	p.Title = title(tree.root)
	if c.err == nil && min(p.Width, p.Height) < minSide {
		return nil, errors.New("the SVG has no width or no height")
	}
	return p, c.err
}

// title returns the name that a browser gives a document for screen readers.
func title(root *node) string {
	name := strings.Fields(root.attr("aria-label"))
	for _, n := range root.children {
		if len(name) == 0 && n.name == "title" {
			name = strings.Fields(n.textContent())
		}
	}
	// A title is often the file's own name or an editor's default, which describes nothing.
	if len(name) == 1 && strings.HasSuffix(name[0], ".svg") || len(name) > 0 && name[0] == "Untitled" {
		return ""
	}
	return strings.Clone(strings.Join(name, " "))
}

func (c *converter) root(n *node) *draw.Picture {
	c.base = initialStyle()
	s := c.compute(n, c.base)
	view, hasView := parseViewBox(n.attr("viewBox"))
	size, sized := rootSize(n, s, view, hasView)
	if !hasView {
		view = size
	}
	c.base.viewport, s.viewport = view, view
	items := c.decorate(n, s, c.children(n, s))
	if !sized {
		if ink := c.bounds(items); !ink.empty() {
			size = rect{w: clamp(ink.x + ink.w), h: clamp(ink.y + ink.h)}
			view = size
		}
	}
	items = transformed(items, fit(view, size, n.attr("preserveAspectRatio")))
	if c.err == nil {
		items, _ = visible(items, size)
	}
	if s.background.alpha > 0 {
		items = slices.Insert(items, 0, filledRect(size, s.background))
	}
	pixel := float64(unit.Pixel)
	group := &draw.Group{Items: items, Transform: draw.Scale(pixel, pixel), Clip: &draw.Clip{Segments: size.outline()}}
	return &draw.Picture{Width: unit.Pt(size.w) * unit.Pixel, Height: unit.Pt(size.h) * unit.Pixel, Items: []draw.Item{{Shape: group}}}
}

// rootSize returns the size in pixels. A percentage says nothing, since no page is known here.
func rootSize(n *node, s *style, view rect, hasView bool) (size rect, stated bool) {
	side := func(name string) float64 {
		if l, ok := parseLength(n.attr(name), s.fontSize); ok && !l.percent {
			return l.value
		}
		l, _ := parseLength(s.box.get(name), s.fontSize)
		return l.of(0)
	}
	w, h := side("width"), side("height")
	switch {
	case w > 0 && h > 0:
	case !hasView:
		return rect{w: defaultWidth, h: defaultHeight}, false
	case w > 0:
		h = clamp(w * view.h / view.w)
	case h > 0:
		w = clamp(h * view.w / view.h)
	default:
		w, h = view.w, view.h
	}
	return rect{w: w, h: h}, true
}

// spend counts work and reports whether the conversion may go on.
func (j *job) spend(work int) bool {
	if j.work += work; j.work > j.limit {
		j.fail(errTooMuch)
	}
	return j.err == nil
}

func (j *job) fail(err error) {
	if j.err == nil {
		j.err = err
	}
}

// warn records a warning once, however many elements cause it.
func (j *job) warn(format string, args ...any) {
	if len(j.warnings) > maxWarnings {
		return
	}
	text := fmt.Sprintf(format, args...)
	if slices.Contains(j.warnings, text) {
		return
	}
	if len(j.warnings) == maxWarnings {
		text = "more parts of the SVG cannot be drawn"
	}
	j.warnings = append(j.warnings, text)
}
