package dct

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/jpeg"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

const limit = 10_000

// The files are one picture of noise, which jpegtran has coded in each way without loss.
func read(t testing.TB, name string) []byte {
	data, err := os.ReadFile(filepath.Join("testdata", name+".jpg"))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// twelveBits makes the same picture of an 8-bit file, with samples that are sixteen times as large.
func twelveBits(data []byte) []byte {
	out := slices.Clone(data[:2])
	for rest := data[2:]; ; {
		if rest[1] == sos {
			return append(out, rest...)
		}
		segment := slices.Clone(rest[:2+binary.BigEndian.Uint16(rest[2:])])
		rest = rest[len(segment):]
		switch segment[1] {
		case sof0:
			segment[1], segment[4] = sof1, 12
		case dqt:
			wide := []byte{0xff, dqt, 0, 3 + 2*blockSize, 0x10 | segment[4]}
			for _, step := range segment[5:] {
				wide = binary.BigEndian.AppendUint16(wide, 16*uint16(step))
			}
			segment = wide
		}
		out = append(out, segment...)
	}
}

func TestEveryCodingGivesTheStandardDecodersSamples(t *testing.T) {
	decoded, err := jpeg.Decode(bytes.NewReader(read(t, "baseline")))
	if err != nil {
		t.Fatal(err)
	}
	want := decoded.(*image.YCbCr)
	files := map[string][]byte{"12 bits": twelveBits(read(t, "baseline"))}
	for _, name := range []string{"baseline", "progressive", "arithmetic", "arithmetic-progressive"} {
		files[name] = read(t, name)
	}
	for name, data := range files {
		img, err := Decode(data, limit)
		if err != nil || image.Pt(img.Width, img.Height) != want.Rect.Size() {
			t.Fatalf("%s: %v", name, err)
		}
		for i, got := range img.Pix {
			c := want.YCbCrAt(i/3%img.Width, i/3/img.Width)
			if sample := [...]uint8{c.Y, c.Cb, c.Cr}[i%3]; max(got, sample)-min(got, sample) > 1 {
				t.Fatalf("%s: sample %d is %d, want %d", name, i, got, sample)
			}
		}
	}
}

func TestShortOrLargeFilesAreRefused(t *testing.T) {
	data := read(t, "baseline")
	if _, err := Decode(data[:len(data)-50], limit); err == nil {
		t.Error("a file that is cut short was decoded")
	}
	if _, err := Decode(data, 100); err == nil {
		t.Error("the limit was not kept")
	}
}

func TestDamageCausesNoPanic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, name := range []string{"baseline", "progressive", "arithmetic", "arithmetic-progressive"} {
		sound := read(t, name)
		for range 2000 {
			data := slices.Clone(sound)
			for _, reach := range []int{300, len(data)} { // The first change is to a header.
				data[random.IntN(reach)] = byte(random.Uint32())
			}
			if img, err := Decode(data, limit); err == nil && len(img.Pix) != img.Width*img.Height*img.Channels {
				t.Fatalf("%s: %d samples", name, len(img.Pix))
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, name := range []string{"baseline", "progressive", "arithmetic", "arithmetic-progressive"} {
		f.Add(read(f, name))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if img, err := Decode(data, limit); err == nil && len(img.Pix) != img.Width*img.Height*img.Channels {
			t.Errorf("%d samples", len(img.Pix))
		}
	})
}
