package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"slices"
	"testing"

	"github.com/klauspost/compress/zlib"
)

// profileFor returns the outline of a profile with one table.
func profileFor(space string) []byte {
	profile := make([]byte, 160)
	binary.BigEndian.PutUint32(profile, uint32(len(profile)))
	copy(profile[8:], "\x02\x10\x00\x00prtr"+space+"Lab ")
	copy(profile[36:], "acsp")
	copy(profile[128:], "\x00\x00\x00\x01A2B0\x00\x00\x00\x90\x00\x00\x00\x10mft2")
	return profile
}

func pngWith(data, profile []byte) []byte {
	body := bytes.NewBufferString("name\x00\x00")
	z := zlib.NewWriter(body)
	_, _ = z.Write(profile)
	z.Close()
	return withChunk(data, "iCCP", body.Bytes())
}

// jpegWith stores the second half of the profile before the first.
func jpegWith(data, profile []byte) []byte {
	data = withSegment(data, markerAPP2, profileHeader+"\x01\x02"+string(profile[:50]))
	return withSegment(data, markerAPP2, profileHeader+"\x02\x02"+string(profile[50:]))
}

func webpWith(data, profile []byte) []byte {
	le := binary.LittleEndian
	body := slices.Concat([]byte("WEBP"), le.AppendUint32([]byte("ICCP"), uint32(len(profile))), profile, data[riffHeaderSize:])
	return append(le.AppendUint32([]byte("RIFF"), uint32(len(body))), body...)
}

// tiffWith gives a little-endian file a new directory, with one more field.
func tiffWith(data, profile []byte) []byte {
	le := binary.LittleEndian
	directory := data[le.Uint32(data[4:]):]
	count := le.Uint16(directory)
	out := le.AppendUint16(slices.Concat(data, profile), count+1)
	le.PutUint32(out[4:], uint32(len(out)-2))
	out = append(out, directory[2:][:int(count)*exifEntrySize]...)
	out = le.AppendUint16(le.AppendUint16(out, tagProfile), 7)
	return le.AppendUint32(le.AppendUint32(out, uint32(len(profile))), uint32(len(data)))
}

func TestOnlyAMatchingProfileIsKept(t *testing.T) {
	files, variants := samples(t), filesIn(t, "variants")
	for name, c := range map[string]struct {
		data  []byte
		with  func(data, profile []byte) []byte
		space string
	}{
		"PNG":            {files["alpha.png"], pngWith, "RGB "},
		"palette":        {files["palette.png"], pngWith, "RGB "},
		"grey":           {encodePNG(t, paint(image.NewGray16(image.Rect(0, 0, 9, 9)))), pngWith, "GRAY"},
		"JPEG":           {files["baseline.jpg"], jpegWith, "RGB "},
		"CMYK JPEG":      {files["cmyk.jpg"], jpegWith, "CMYK"},
		"converted JPEG": {variants["ycck.jpg"], jpegWith, "CMYK"},
		"WebP":           {files["lossy.webp"], webpWith, "RGB "},
		"TIFF":           {variants["planes.tif"], tiffWith, "RGB "},
		"CMYK TIFF":      {variants["cmyk.tif"], tiffWith, "CMYK"},
	} {
		for _, space := range []string{"GRAY", "RGB ", "CMYK", "Lab "} {
			profile := profileFor(space)
			_, _, r := decode(t, c.with(c.data, profile))
			if kept := bytes.Equal(r.Profile, profile); kept != (space == c.space) || !kept && r.Profile != nil {
				t.Errorf("%s with a profile for %s: %d bytes are kept", name, space, len(r.Profile))
			}
			if isCMYK := channelsOf(r) == 4; isCMYK != (space == "CMYK" && c.space == space) {
				t.Errorf("%s with a profile for %s: CMYK is %v", name, space, isCMYK)
			}
		}
	}
}

func TestBrokenProfilesAreDropped(t *testing.T) {
	for fault, at := range map[string]int{
		"size": 2, "version": 8, "class": 12, "connection": 20, "signature": 36,
		"count": 131, "no table": 132, "offset": 138, "type": 144,
	} {
		profile := profileFor("RGB ")
		profile[at] = 5
		if _, _, r := decode(t, pngWith(samples(t)["rgb.png"], profile)); r.Profile != nil {
			t.Errorf("a profile with a wrong %s is kept", fault)
		}
	}
}
