package picture

import (
	"bytes"
	"encoding/binary"
	"image/color"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
)

func filesIn(t *testing.T, folder string) map[string][]byte {
	t.Helper()
	names, _ := filepath.Glob(filepath.Join("testdata", folder, "*"))
	files := map[string][]byte{}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		files[filepath.Base(name)] = data
	}
	if len(files) == 0 {
		t.Fatal("no files in", folder)
	}
	return files
}

func colorAt(t *testing.T, r *draw.Raster, x, y int) color.NRGBA {
	t.Helper()
	d, err := decodeRaster(r)
	if err != nil {
		t.Fatal(err)
	}
	c := straight(d.colors.At(x, y))
	if d.alpha != nil {
		c.A = d.alpha.GrayAt(x, y).Y
	}
	return c
}

// runsBMP has the two squares in run lengths, with a stretch of single pixels in each row.
func runsBMP() []byte {
	const pixelsAt = bmpFileHeader + bmpInfo + 8
	data := []byte("BM")
	for _, field := range []uint32{0, 0, pixelsAt, bmpInfo, 2 * square, square, 4<<16 | 1, bmpRuns4, 0, 0, 0, 2, 0} {
		data = binary.LittleEndian.AppendUint32(data, field)
	}
	data = append(data, left.B, left.G, left.R, 0, right.B, right.G, right.R, 0)
	row := []byte{square - 2, 0x00, 0, 5, 0x00, 0x11, 0x10, 0, square - 3, 0x11, 0, 0}
	return append(data, bytes.Repeat(row, square)...)
}

// withLateHeight moves a JPEG's height behind its pixels.
func withLateHeight(data []byte) []byte {
	data = slices.Clone(data)
	data[bytes.Index(data, []byte{0xff, markerSOF0})+6] = 0
	return slices.Insert(data, len(data)-2, 0xff, markerDNL, 0, 4, 0, square)
}

func TestVariants(t *testing.T) {
	files := filesIn(t, "variants")
	files["runs.bmp"], files["late.jpg"] = runsBMP(), withLateHeight(samples(t)["baseline.jpg"])
	for name, data := range files {
		t.Run(name, func(t *testing.T) {
			_, _, r := decode(t, data)
			if a, b := colorAt(t, r, 4, 8), colorAt(t, r, square+10, 8); !near(a, left) || !near(b, right) {
				t.Errorf("the colours are %v and %v, want %v and %v", a, b, left, right)
			}
			if hasClear := r.Width == 3*square; hasClear != (r.Alpha != nil) || hasClear && colorAt(t, r, 40, 8).A != 0 {
				t.Errorf("wrong transparency at the width %d", r.Width)
			}
			if same := bytes.Equal(r.Data, data); same != (name == "sampled-3x1.jpg" || name == "restarts.jpg") {
				t.Errorf("passed through: %v", same)
			}
		})
	}
}

func TestFaxes(t *testing.T) {
	for name, data := range filesIn(t, "bilevel") {
		_, _, r := decode(t, data)
		if a, b := colorAt(t, r, 4, square-1), colorAt(t, r, square+4, square-1); a.R != 0 || b.R != opaque {
			t.Errorf("%s: got %v and %v, want black and white", name, a, b)
		}
	}
}

func TestDamagedVariantsGiveAnErrorOrAPicture(t *testing.T) {
	files := filesIn(t, "variants")
	files["runs.bmp"], files["fax.tif"] = runsBMP(), filesIn(t, "bilevel")["group3.tif"]
	for name, sound := range files {
		random := rand.New(rand.NewPCG(1, uint64(len(sound))))
		for range 200 {
			data := slices.Clone(sound)
			data[random.IntN(len(data))] = byte(random.IntN(20))
			if random.IntN(4) == 0 {
				data = data[:random.IntN(len(data))]
			}
			if p, _, err := Decode(Request{Data: data}); err == nil && (p.Width <= 0 || p.Height <= 0) {
				t.Errorf("%s gives a picture of no size", name)
			}
		}
	}
}

func TestRefusalsSayWhy(t *testing.T) {
	files := filesIn(t, "variants")
	const deflated, zstandard = "\x03\x01\x03\x00\x01\x00\x00\x00\x08\x00", "\x03\x01\x03\x00\x01\x00\x00\x00\x50\xc3"
	data := strings.Replace(string(files["cmyk.tif"]), deflated, zstandard, 1)
	if _, _, err := Decode(Request{Data: []byte(data)}); err == nil || !strings.HasPrefix(err.Error(), "a TIFF with this compression") {
		t.Errorf("got %v", err)
	}
}
