package webpage

import (
	"cmp"
	"encoding/base64"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// boundOf returns the small max-width with which a theme shrinks an <img> that has no size, or "".
func boundOf(tag syntax.Tag) string {
	const smallInPoints, pointsPerEm = 240, 12
	bound := tag.Attrs.Style("maxwidth")
	length, err := unit.ParseLength(bound)
	isSmall := err == nil && length.Share == 0 && float64(length.Pt)+pointsPerEm*float64(length.Em) <= smallInPoints
	if tag.Name != "img" || !isSmall || tag.Attrs.Get("width", "height") != "" {
		return ""
	}
	return bound
}

// picture returns an <svg> as an image.
func (r *reader) picture(svg *node) *doc.Image {
	alt := svg.attr("aria-label")
	if title := svg.find(named("title")); alt == "" && title != nil {
		alt = title.words()
	}
	source := "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(r.In.Bytes[svg.start:svg.end])
	return &doc.Image{Node: r.In.At(svg.start), Source: source, Alt: alt}
}

// drawing adds an <svg>. One that is drawn on the small grid of an icon gets its size from a style
// sheet, and one that only names a shape elsewhere on the page has nothing to draw.
func (r *reader) drawing(svg *node) {
	const largestIcon = 64
	box := strings.Fields(svg.attr("viewbox"))
	side := svg.attr("height")
	if len(box) > 0 {
		side = cmp.Or(side, box[len(box)-1])
	}
	height, err := strconv.ParseFloat(strings.TrimSuffix(side, "px"), 64)
	switch {
	case svg.find(func(n *node) bool { return n.name != "" && n != svg && n.name != "use" && n.name != "title" }) == nil:
	case err == nil && height <= largestIcon, strings.HasSuffix(side, "em"):
		r.symbol(svg)
	default:
		r.Line.Add(r.picture(svg))
	}
}

// symbol adds an emoji or an icon.
func (r *reader) symbol(n *node) {
	if n.name != "svg" {
		r.Line.Write(n.attr("alt"), n.start)
		return
	}
	image := r.picture(n)
	image.Size.Height, image.Decorative = unit.Length{Em: 0.9}, image.Alt == ""
	r.Line.Add(image)
}
