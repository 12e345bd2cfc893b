package blockenv

import (
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Horizontal names one of the five lengths in
// leftmargin + item-indent = label-indent + label-width + label-sep.
type Horizontal uint8

// The lengths, in the order in which they give way when equally firmly set.
const (
	LabelWidth Horizontal = iota
	LabelIndent
	ItemIndent
	LeftMargin
	LabelSep
)

// derived picks the length that was set least firmly: a default gives way before a level's value,
// that before an instance's, and that before a use's.
func derived(block, list []template.Keys, autoWidth bool) Horizontal {
	layers := [...]int{
		LabelWidth:  template.Layer("label-width", list),
		LabelIndent: template.Layer("label-indent", list),
		ItemIndent:  template.Layer("item-indent", list),
		LeftMargin:  template.Layer("leftmargin", block),
		LabelSep:    template.Layer("label-sep", list),
	}
	if autoWidth {
		layers[LabelWidth] = -1
		// Labels of unknown width should move the margin, not indent the first line alone.
		layers[ItemIndent] = min(layers[ItemIndent], layers[LeftMargin]-1)
	}
	weakest := LabelWidth
	for h, layer := range layers {
		// The gap after a label gives way only to four lengths that were all set above the level.
		if layer > layers[weakest] && (Horizontal(h) != LabelSep || layers[weakest] < len(list)-1) {
			weakest = Horizontal(h)
		}
	}
	return weakest
}

// Geometry is the five lengths, indexed by Horizontal.
type Geometry [5]unit.Pt

// Geometry solves for the derived length. widest is the width of the widest label.
func (u *Use) Geometry(em, available, widest unit.Pt) Geometry {
	g := Geometry{
		LabelWidth:  u.List.LabelWidth.Length.Resolve(em, available),
		LabelIndent: u.List.LabelIndent.Resolve(em, available),
		ItemIndent:  u.List.ItemIndent.Resolve(em, available),
		LeftMargin:  u.Block.LeftMargin.Resolve(em, available),
		LabelSep:    u.List.LabelSep.Resolve(em, available),
	}
	if u.List.LabelWidth.Auto {
		g[LabelWidth] = widest
	}
	excess := g[LeftMargin] + g[ItemIndent] - g[LabelIndent] - g[LabelWidth] - g[LabelSep]
	if u.Derived == LeftMargin || u.Derived == ItemIndent {
		excess = -excess
	}
	g[u.Derived] += excess
	if u.List.LabelWidth.Auto && u.Derived == LabelIndent && g[LabelIndent] < 0 {
		// Wide labels push the list in, and stay out of the margin.
		g[LeftMargin] -= g[LabelIndent]
		g[LabelIndent] = 0
	}
	return g
}

func (u *Use) applyShorthands() {
	scale := 1.0
	if u.List.NoSep {
		scale = 0
	} else if u.List.MidSep {
		scale = 0.5
	}
	b := &u.Block
	if b.ParSkip == nil && scale == 0 {
		b.ParSkip = &unit.Skip{}
	}
	vertical := []*unit.Skip{
		&b.BeginSep, &b.BeginParSkip, &b.EndSkip, &b.EndParSkip, b.ParSkip, &u.List.ItemSkip, u.List.TightSkip,
	}
	for _, s := range vertical {
		if s != nil {
			*s = s.Scaled(scale)
		}
	}
}
