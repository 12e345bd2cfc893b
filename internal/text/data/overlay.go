package data

import (
	"cmp"
	"slices"
)

// Overlay lays one value over another, either of which may be nil. Two maps are merged, and so are
// the maps in them; else the upper value wins. A key that both have stands once, where it did below.
func Overlay(under, over *Node) *Node {
	if under == nil || over == nil || under.Kind != Map || over.Kind != Map {
		return cmp.Or(over, under)
	}
	merged := *over
	merged.Fields = slices.Clone(under.Fields)
	places := make(map[string]int, len(under.Fields))
	for i, f := range under.Fields {
		places[f.Key] = i
	}
	for _, f := range over.Fields {
		if i, ok := places[f.Key]; ok {
			f.Value = Overlay(merged.Fields[i].Value, f.Value)
			merged.Fields[i] = f
		} else {
			merged.Fields = append(merged.Fields, f)
		}
	}
	return &merged
}
