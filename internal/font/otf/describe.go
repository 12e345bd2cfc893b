package otf

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf16"
)

// Weights and the normal width, on the scales of the OS/2 table.
const (
	RegularWeight  = 400
	SemiboldWeight = 600
	BoldWeight     = 700
	NormalWidth    = 5
)

// Description is what tells one face from another.
type Description struct {
	Family     string // such as "Noto Sans"
	MenuFamily string // the family of at most four styles, such as "Noto Sans Light"
	Style      string // such as "Light Italic"
	Weight     int
	Width      int
	Italic     bool
	// MinWeight and MaxWeight differ in a variable font with a weight axis.
	MinWeight, MaxWeight int
	Slants               bool // an axis gives both upright and italic
}

// Describe reads a face's names and style. It refuses a face that has no outlines to embed.
func (t Tables) Describe() (Description, error) {
	switch {
	case t.Has("COLR") && t.hasOutlines():
	case t.Has("CBDT") || t.Has("sbix"): // any outlines are blanks
		return Description{}, errors.New("its colour glyphs are bitmaps, and only those of a COLR font can be used")
	case t.Has("SVG ") && !t.hasOutlines():
		return Description{}, errors.New("its colour glyphs are SVG, and only those of a COLR font can be used")
	case !t.hasOutlines():
		return Description{}, errors.New("it has no outlines, and bitmaps cannot be used")
	}
	names, os2 := t.Table("name"), t.Table("OS/2")
	d := Description{
		Family:     name(names, typographicFamilyID, familyID),
		MenuFamily: name(names, familyID),
		Style:      name(names, typographicStyleID, styleID),
		Weight:     u16(os2, 4),
		Width:      u16(os2, 6),
		Italic:     u16(os2, 62)&(italicBit|obliqueBit) != 0,
	}
	if d.Weight == 0 {
		macStyle := u16(t.Table("head"), 44)
		d.Weight, d.Width, d.Italic = RegularWeight, NormalWidth, macStyle&2 != 0
		if macStyle&1 != 0 {
			d.Weight = BoldWeight
		}
	}
	d.MinWeight, d.MaxWeight = d.Weight, d.Weight
	if weight, ok := t.axis("wght"); ok {
		d.MinWeight, d.MaxWeight = int(weight.least), int(weight.most)
	}
	d.Slants = t.slants(d.Italic)
	if d.Italic { // some variable fonts make their italic a family of its own
		d.Family = strings.TrimSuffix(d.Family, " Italic")
	}
	return d, nil
}

func (t Tables) hasOutlines() bool { return t.Has("glyf") || t.Has("CFF ") || t.Has("CFF2") }

// FamilyName returns the name of the face's family, or "".
func (t Tables) FamilyName() string { return name(t.Table("name"), typographicFamilyID, familyID) }

// Restriction returns what the face's fsType says against embedding a subset of its outlines, or "".
func (t Tables) Restriction() string {
	const restricted, printable, editable, whole, bitmapsOnly = 1 << 1, 1 << 2, 1 << 3, 1 << 8, 1 << 9
	switch fsType := u16(t.Table("OS/2"), 8); {
	case fsType&(restricted|printable|editable) == restricted: // the least restrictive bit holds
		return "forbids embedding"
	case fsType&bitmapsOnly != 0:
		return "forbids embedding its outlines"
	case fsType&whole != 0:
		return "forbids embedding a subset"
	}
	return ""
}

// Bits of the OS/2 table's fsSelection.
const (
	italicBit      = 1 << 0
	typoMetricsBit = 1 << 7
	obliqueBit     = 1 << 9
)

// Entries of the name table.
const (
	familyID            = 1
	styleID             = 2
	postScriptID        = 6
	typographicFamilyID = 16
	typographicStyleID  = 17
)

// name returns the first of the entries that the table has, in English if it can.
func name(table []byte, ids ...int) string {
	const (
		macintosh, windows = 1, 3
		americanEnglish    = 0x409
		maxLength          = 256
	)
	for _, id := range ids {
		best, bestRank := "", 0
		for i := range u16(table, 2) {
			record := span(table, 6+12*i, 12)
			if u16(record, 6) != id {
				continue
			}
			platform, language := u16(record, 0), u16(record, 4)
			rank := 1
			if platform == windows && language == americanEnglish {
				rank = 3
			} else if platform == macintosh && language == 0 {
				rank = 2
			}
			if raw := span(table, u16(table, 4)+u16(record, 10), min(u16(record, 8), maxLength)); rank > bestRank && len(raw) > 0 {
				best, bestRank = decodeName(raw, platform != macintosh), rank
			}
		}
		if best != "" {
			return best
		}
	}
	return ""
}

func decodeName(raw []byte, wide bool) string {
	text := string(raw)
	if wide {
		units := make([]uint16, len(raw)/2)
		for i := range units {
			units[i] = uint16(u16(raw, 2*i))
		}
		text = string(utf16.Decode(units))
	}
	// Names are printed on terminals.
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) || r == unicode.ReplacementChar {
			return -1
		}
		return r
	}, text)
}
