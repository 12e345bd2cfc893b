package svg

import (
	"fmt"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	// maxLevels is how deep SVG files may embed each other, which also ends any cycle.
	maxLevels = 4
	// imageWork is the price of reading a file, so that embedding cannot read without end.
	imageWork = 500
)

// embedded is a decoded image, which is nil if that failed, and the work of drawing it again.
type embedded struct {
	picture *draw.Picture
	work    int
}

func (c *converter) image(n *node, s *style) []draw.Item {
	ref := n.attr("href")
	if ref == "" || s.invisible {
		return nil
	}
	p := c.embed(n, ref)
	if p == nil {
		return nil
	}
	view := rect{w: float64(p.Width), h: float64(p.Height)}
	at := s.point(n, "x", "y")
	w, hasWidth := parseLength(s.box.get("width"), s.fontSize)
	h, hasHeight := parseLength(s.box.get("height"), s.fontSize)
	port := rect{at.x, at.y, w.of(s.viewport.w), h.of(s.viewport.h)}
	switch {
	case !hasWidth && !hasHeight:
		port.w, port.h = float64(p.Width/unit.Pixel), float64(p.Height/unit.Pixel)
	case !hasWidth:
		port.w = port.h * view.w / view.h
	case !hasHeight:
		port.h = port.w * view.h / view.w
	}
	if port.empty() {
		return nil
	}
	aspect := n.attr("preserveAspectRatio")
	items := transformed(p.Items, fit(view, port, aspect))
	if strings.Contains(aspect, "slice") {
		return clipped(items, &draw.Clip{Segments: port.outline()})
	}
	return items
}

// embed decodes each image once, however often it is named or drawn.
func (c *converter) embed(n *node, ref string) *draw.Picture {
	if n.image == nil {
		n.image = c.images[ref]
	}
	if n.image != nil {
		c.spend(n.image.work)
		return n.image.picture
	}
	if !c.spend(imageWork) {
		return nil
	}
	before := c.work
	p, err := c.load(ref)
	if err != nil {
		c.warn("<image> %.60q cannot be drawn: %v", ref, err)
	}
	n.image = &embedded{p, c.work - before}
	c.images[ref] = n.image
	return p
}

func (c *converter) load(ref string) (*draw.Picture, error) {
	folder := c.folder
	if !strings.Contains(ref, ":") {
		if folder != "" && !path.IsAbs(ref) {
			ref = path.Join(folder, ref)
		}
		folder = path.Dir(ref)
	}
	data, err := c.Read(ref)
	switch {
	case err != nil:
		return nil, err
	case !Sniff(data):
		return c.Raster(data)
	case c.level == maxLevels:
		return nil, fmt.Errorf("SVG files embed each other more than %d deep", maxLevels)
	}
	inner := converter{job: c.job, folder: folder, level: c.level + 1}
	p, err := inner.document(data)
	if err != nil {
		return nil, err
	}
	return p, nil
}
