package otf

import (
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// lenientGPOS reads a table that go-text v0.3.5 has dropped. It drops all kerning and every mark's
// place if one subtable has a class that no glyph is in, as some of Linux Libertine's have. Here a
// lookup that cannot be read is left out alone, and a real fault shows when a word is shaped.
func (f *Font) lenientGPOS() (gpos font.GPOS) {
	layout, _, err := tables.ParseLayout(f.Table("GPOS"))
	if err != nil {
		return gpos
	}
	for i, script := range layout.ScriptList.Scripts {
		gpos.Scripts = append(gpos.Scripts, font.Script{Script: script, Tag: layout.ScriptList.Records[i].Tag})
	}
	for i, feature := range layout.FeatureList.Features {
		gpos.Features = append(gpos.Features, font.Feature{Feature: feature, Tag: layout.FeatureList.Records[i].Tag})
	}
	if layout.FeatureVariations != nil {
		gpos.FeatureVariations = layout.FeatureVariations.FeatureVariationRecords
	}
	for _, lookup := range layout.LookupList.Lookups {
		options := font.LookupOptions{Flag: lookup.LookupFlag, MarkFilteringSet: lookup.MarkFilteringSet}
		gpos.Lookups = append(gpos.Lookups, font.GPOSLookup{LookupOptions: options, Subtables: positionings(lookup)})
	}
	return gpos
}

func positionings(lookup tables.Lookup) []tables.GPOSLookup {
	subtables, err := lookup.AsGPOSLookups()
	if err != nil {
		return nil
	}
	for i, subtable := range subtables {
		if extension, ok := subtable.(tables.ExtensionPos); ok {
			if subtables[i], err = extension.Resolve(); err != nil {
				return nil
			}
		}
	}
	return slices.DeleteFunc(subtables, isUnsound)
}

// isUnsound applies go-text's own checks, but for that on the count of classes.
func isUnsound(subtable tables.GPOSLookup) bool {
	switch s := subtable.(type) {
	case tables.SinglePos:
		return s.Sanitize() != nil
	case tables.PairPos:
		_, byClass := s.Data.(tables.PairPosData2)
		return !byClass && s.Sanitize() != nil
	case tables.MarkBasePos:
		return s.Sanitize() != nil
	case tables.MarkLigPos:
		return s.Sanitize() != nil
	}
	return false
}
