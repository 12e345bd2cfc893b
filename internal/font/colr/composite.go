package colr

import "slices"

// Blend is how a group's colours mix with those under it. It is the name of a blend mode in PDF,
// such as "SoftLight", or empty for plain covering.
type Blend string

// mode is how a composite paint combines its source with its backdrop.
type mode int

const (
	clearBoth mode = iota
	sourceOnly
	backdropOnly
	sourceOver
	backdropOver
	sourceIn
	backdropIn
	sourceOut
	backdropOut
	sourceAtop
	backdropAtop
	exclusiveOr
	firstBlend
)

// blends are the modes from firstBlend on. The first is a sum, to which Screen is nearest in PDF.
var blends = [...]Blend{
	"Screen", "Screen", "Overlay", "Darken", "Lighten", "ColorDodge", "ColorBurn", "HardLight", "SoftLight",
	"Difference", "Exclusion", "Multiply", "Hue", "Saturation", "Color", "Luminosity",
}

func (p *painter) composite(m mode, source, backdrop []Layer) []Layer {
	switch m {
	case clearBoth:
		return nil
	case sourceOnly:
		return source
	case backdropOnly:
		return backdrop
	case sourceOver:
		return slices.Concat(backdrop, source)
	case backdropOver:
		return slices.Concat(source, backdrop)
	case sourceIn:
		return p.inside(source, backdrop)
	case backdropIn:
		return p.inside(backdrop, source)
	case sourceOut:
		return p.outside(source, backdrop)
	case backdropOut:
		return p.outside(backdrop, source)
	case sourceAtop:
		return slices.Concat(backdrop, p.inside(source, backdrop))
	case backdropAtop:
		return slices.Concat(source, p.inside(backdrop, source))
	case exclusiveOr:
		return slices.Concat(p.outside(backdrop, source), p.outside(source, backdrop))
	}
	if !p.require(int(m-firstBlend) < len(blends)) {
		return nil
	}
	blended := Layer{Layers: source, Blend: blends[m-firstBlend]}
	return []Layer{{Layers: slices.Concat(backdrop, []Layer{blended}), Isolated: true}}
}

// veil returns the transparency of a mask that is one colour everywhere, which is how a font fades
// a group. Any other mask counts as opaque within its outlines, so that it can be a clip.
func veil(mask []Layer) (transparency float64, ok bool) {
	if len(mask) != 1 || !mask[0].whole || mask[0].Fill.Gradient != nil {
		return 0, false
	}
	return mask[0].Fill.Color.Transparency, true
}

func (p *painter) inside(layers, mask []Layer) []Layer {
	if transparency, ok := veil(mask); ok {
		return []Layer{{Layers: layers, Transparency: transparency}}
	}
	if !p.copies(layers, mask) {
		return nil
	}
	outline := Silhouette(mask)
	if outline == nil {
		return nil
	}
	return []Layer{{Outline: outline, Layers: layers}}
}

func (p *painter) outside(layers, mask []Layer) []Layer {
	if transparency, ok := veil(mask); ok {
		return []Layer{{Layers: layers, Transparency: 1 - transparency}}
	}
	extent := slices.Concat(shapes(layers)...)
	if len(extent) == 0 || !p.copies(layers, mask) {
		return nil
	}
	for _, hole := range shapes(mask) {
		layers = []Layer{{Outline: slices.Concat(extent.bounds().path(), hole), EvenOdd: true, Layers: layers}}
	}
	return layers
}

// copies charges for layers that are used once more, since nested composites double each time.
func (p *painter) copies(groups ...[]Layer) bool {
	for _, l := range slices.Concat(groups...) {
		work := 1
		for _, c := range l.Outline {
			work += len(c.Steps)
		}
		if !p.spend(work) || !p.copies(l.Layers) {
			return false
		}
	}
	return true
}
