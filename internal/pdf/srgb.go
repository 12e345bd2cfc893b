package pdf

import (
	"encoding/binary"
	"math"
	"slices"
)

// srgbProfile returns a version 2 ICC display profile for sRGB, made from the constants of
// IEC 61966-2-1.
func srgbProfile() []byte {
	be := binary.BigEndian
	xyz := func(values ...float64) []byte {
		out := []byte("XYZ \x00\x00\x00\x00")
		for _, v := range values {
			out = be.AppendUint32(out, uint32(math.Round(v*(1<<16))))
		}
		return out
	}
	const samples = 256
	curve := be.AppendUint32([]byte("curv\x00\x00\x00\x00"), samples)
	for i := range samples {
		encoded := float64(i) / (samples - 1)
		linear := encoded / 12.92
		if encoded > 0.04045 {
			linear = math.Pow((encoded+0.055)/1.055, 2.4)
		}
		curve = be.AppendUint16(curve, uint16(math.Round(linear*math.MaxUint16)))
	}
	const name, emptyTranslations = "sRGB\x00", 78
	description := append(be.AppendUint32([]byte("desc\x00\x00\x00\x00"), uint32(len(name))), name...)
	d50 := xyz(0.9642, 1, 0.8249)
	entries := []struct {
		signature string
		data      []byte
	}{
		{"desc", append(description, make([]byte, emptyTranslations)...)},
		{"cprt", []byte("text\x00\x00\x00\x00No copyright\x00")},
		{"wtpt", d50},
		// The primaries, adapted from D65 to D50 by the Bradford transform.
		{"rXYZ", xyz(0.43607, 0.22249, 0.01392)},
		{"gXYZ", xyz(0.38515, 0.71687, 0.09708)},
		{"bXYZ", xyz(0.14307, 0.06061, 0.71410)},
		{"rTRC", curve}, {"gTRC", curve}, {"bTRC", curve},
	}

	const headerSize, entrySize = 128, 12
	profile := make([]byte, headerSize+4+entrySize*len(entries))
	copy(profile[8:], "\x02\x10\x00\x00mntrRGB XYZ ")
	copy(profile[24:], "\x07\xD0\x00\x01\x00\x01") // a fixed date, the first of January 2000
	copy(profile[36:], "acsp")
	copy(profile[68:], d50[8:])
	be.PutUint32(profile[headerSize:], uint32(len(entries)))
	for i, e := range entries {
		at := profile[headerSize+4+entrySize*i:]
		copy(at, e.signature)
		be.PutUint32(at[4:], uint32(len(profile)))
		be.PutUint32(at[8:], uint32(len(e.data)))
		profile = slices.Concat(profile, e.data, make([]byte, -len(e.data)&3))
	}
	be.PutUint32(profile, uint32(len(profile)))
	return profile
}
