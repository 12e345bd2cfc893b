package picture

import (
	"bytes"
	"encoding/binary"
	"io"
	"slices"

	"github.com/klauspost/compress/zlib"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// maxProfileSize is several times that of a press's profile, the largest kind.
const maxProfileSize = 16 << 20

// usableProfile returns an ICC profile without its padding, or nil if it is damaged, is not for so
// many channels, or is of a kind that PDF/A forbids. A viewer may draw nothing with such a one.
func usableProfile(profile []byte, channels int) []byte {
	const headerSize, entrySize, latestVersion = 132, 12, 4
	be := binary.BigEndian
	if len(profile) < headerSize || !holds(profile, 36, "acsp") {
		return nil
	}
	size, count := int64(be.Uint32(profile)), int64(be.Uint32(profile[headerSize-4:]))
	if size > min(int64(len(profile)), maxProfileSize) || headerSize+count*entrySize > size {
		return nil
	}
	version, class, space, connection := profile[8], string(profile[12:16]), string(profile[16:20]), string(profile[20:24])
	describesColours := slices.Contains([]string{"mntr", "scnr", "prtr", "spac"}, class) &&
		(connection == "XYZ " || connection == "Lab ")
	if version < 2 || version > latestVersion || !describesColours {
		return nil
	}
	types := map[string]string{}
	for entry := range slices.Chunk(profile[headerSize:headerSize+count*entrySize], entrySize) {
		offset, length := int64(be.Uint32(entry[4:])), int64(be.Uint32(entry[8:]))
		if offset+length > size {
			return nil
		}
		types[string(entry[:4])] = string(profile[offset : offset+min(length, 4)])
	}
	if !canConvert(space, channels, types) {
		return nil
	}
	return profile[:size]
}

// canConvert reports whether a profile's tags, which are given with their types, lead from the channels to a colour.
func canConvert(space string, channels int, types map[string]string) bool {
	isCurve := func(tag string) bool { return types[tag] == "curv" || types[tag] == "para" }
	isPrimary := func(letter string) bool { return types[letter+"XYZ"] == "XYZ " && isCurve(letter+"TRC") }
	hasTable := slices.Contains([]string{"mft1", "mft2", "mAB "}, types["A2B0"])
	switch space {
	case "GRAY":
		return channels == 1 && (hasTable || isCurve("kTRC"))
	case "RGB ":
		return channels == 3 && (hasTable || isPrimary("r") && isPrimary("g") && isPrimary("b"))
	case "CMYK":
		return channels == 4 && hasTable
	}
	return false
}

// channelsOf returns how many channels a PDF will find in a raster. A palette's colours have three.
func channelsOf(r *draw.Raster) int {
	const colorTypeOffset = 25
	switch {
	case r.Inks != nil:
		return 4
	case r.Format == draw.JPEG:
		if f, err := parseJPEG(r.Data); err == nil {
			return f.channels
		}
	case colorType(r.Data[colorTypeOffset]) == grey:
		return 1
	}
	return 3
}

// pngProfile inflates the body of the chunk iCCP, and returns nil if that is damaged.
func pngProfile(body []byte) []byte {
	_, compressed, _ := bytes.Cut(body, []byte{0, 0}) // the end of its name, and the one method
	z, err := zlib.NewReader(bytes.NewReader(compressed))
	if err != nil {
		return nil
	}
	profile, err := io.ReadAll(io.LimitReader(z, maxProfileSize))
	if err != nil {
		return nil
	}
	return profile
}
