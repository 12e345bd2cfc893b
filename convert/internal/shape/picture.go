package shape

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Picture is an image, with what it needs if it turns out to be alone in its paragraph.
type Picture struct {
	Image   *doc.Image
	Caption []doc.Inline
	Attrs   attr.List
}

// IsForDarkScreens recognises the half of a light and dark pair that paper has no use for.
func IsForDarkScreens(source string) bool {
	return strings.HasSuffix(source, "#only-dark") || strings.HasSuffix(source, "#gh-dark-mode-only")
}

// TagImage adds the image that a tag stands for.
func (m *Maker) TagImage(source string, attrs attr.List, offset int) {
	if IsForDarkScreens(source) || IsHidden(attrs) {
		return
	}
	alt, hasAlt := attrs.Lookup("alt")
	image := &doc.Image{
		Node:       m.in.At(offset),
		Source:     source,
		Title:      attrs.Get("title"),
		Decorative: hasAlt && alt.Value == "",
	}
	m.AddPicture(Picture{Image: image, Attrs: WithoutKeys(attrs)})
}

// AddPicture adds an image to the paragraph under way.
func (m *Maker) AddPicture(p Picture) {
	image := p.Image
	source, fragment, _ := strings.Cut(image.Source, "#")
	number, isPage := strings.CutPrefix(fragment, "page=")
	if page, err := strconv.Atoi(number); isPage && err == nil && page > 0 {
		image.Source, image.Page = source, page
	} else if fragment == "only-light" || fragment == "gh-light-mode-only" {
		image.Source = source
	}
	m.describe(image, p.Attrs)
	m.tree.Anchor(p.Attrs)
	m.line.Add(image)
	m.pictures[image] = p
}

// describe applies attributes to an image.
func (m *Maker) describe(image *doc.Image, attrs attr.List) {
	if len(attrs) == 0 {
		return
	}
	alt := cmp.Or(attrs.Get("alt", "fig-alt", "aria-label"), image.Alt)
	image.Alt = strings.Join(strings.Fields(alt), " ")
	image.Size.Width = cmp.Or(m.lengthOf(attrs, "width"), image.Size.Width)
	image.Size.Height = cmp.Or(m.lengthOf(attrs, "height"), image.Size.Height)
	image.Size.MaxWidth = cmp.Or(limitOf(attrs.Style("maxwidth")), image.Size.MaxWidth)
	image.Size.MaxHeight = cmp.Or(limitOf(attrs.Style("maxheight")), image.Size.MaxHeight)
	image.Size.Zoom = cmp.Or(zoomOf(attrs.Style("zoom")), image.Size.Zoom)
	image.Side = cmp.Or(m.SideOf(attrs), image.Side)

	role := attrs.Get("role")
	if role == "presentation" || role == "none" || attrs.Has("decorative") || attrs.HasClass("decorative") {
		image.Decorative = true
	}
	if a := attrs.First("page"); a.Value != "" {
		if page, err := strconv.Atoi(a.Value); err == nil && page > 0 {
			image.Page = page
		} else {
			m.log.Add(diag.BadAttribute.Warningf(m.in.Pos(a.Offset), "page %q is not a number from 1 up", a.Value))
		}
	}
}

// lengthOf reads a width or a height. A bare number is in pixels.
func (m *Maker) lengthOf(attrs attr.List, side string) unit.Length {
	a := attrs.First(side)
	text := cmp.Or(attrs.Style(side), a.Value)
	if text == "" || text == "auto" {
		return unit.Length{}
	}
	length, err := ParseLength(text)
	if err != nil && text == a.Value && m.profile.LayoutKeys {
		m.log.Add(diag.BadAttribute.Warningf(m.in.Pos(a.Offset), "%s: %v", side, err))
	}
	return length
}

// limitOf reads the most that a side may measure. All of the room is no limit.
func limitOf(text string) unit.Length {
	if text == "" {
		return unit.Length{}
	}
	if limit, _ := ParseLength(text); limit.Share < 1 {
		return limit
	}
	return unit.Length{}
}

// zoomOf reads "50%" or "0.5".
func zoomOf(text string) float64 {
	const least, most = 0.001, 100
	number, inPercent := strings.CutSuffix(text, "%")
	zoom, _ := strconv.ParseFloat(number, 64)
	if inPercent {
		zoom /= 100
	}
	if zoom >= least && zoom <= most && zoom != 1 {
		return zoom
	}
	return 0
}
