package picture

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// Every sample is a square of each of these colours, side by side. Some have a clear third square.
var (
	left  = color.NRGBA{200, 50, 20, 255}
	right = color.NRGBA{20, 100, 200, 255}
)

const square = 16

func paint[T interface {
	image.Image
	Set(x, y int, c color.Color)
}](img T) T {
	for y := range square {
		for x := range 2 * square {
			img.Set(x, y, [...]color.NRGBA{left, right}[x/square])
		}
	}
	return img
}

func encodePNG(t testing.TB, img image.Image) []byte {
	var out bytes.Buffer
	if err := png.Encode(&out, img); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func samples(t testing.TB) map[string][]byte {
	two, three := image.Rect(0, 0, 2*square, square), image.Rect(0, 0, 3*square, square)
	palette := color.Palette{color.NRGBA{}, left, right}
	var photo, animation, partial bytes.Buffer
	frames := []*image.Paletted{paint(image.NewPaletted(three, palette)), image.NewPaletted(three, palette)}
	screen := image.Config{Width: three.Dx(), Height: three.Dy(), ColorModel: palette}
	for _, err := range []error{
		jpeg.Encode(&photo, paint(image.NewRGBA(two)), nil),
		gif.EncodeAll(&animation, &gif.GIF{Image: frames, Delay: []int{1, 1}}),
		gif.EncodeAll(&partial, &gif.GIF{Image: []*image.Paletted{paint(image.NewPaletted(two, palette))}, Delay: []int{1}, Config: screen}),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	files := map[string][]byte{
		"rgb.png":      encodePNG(t, paint(image.NewRGBA(two))),
		"alpha.png":    encodePNG(t, paint(image.NewNRGBA(three))),
		"deep.png":     encodePNG(t, paint(image.NewNRGBA64(three))),
		"palette.png":  encodePNG(t, paint(image.NewPaletted(two, palette[1:]))),
		"clear.png":    encodePNG(t, frames[0]),
		"baseline.jpg": photo.Bytes(),
		"animated.gif": animation.Bytes(),
		"partial.gif":  partial.Bytes(),
	}
	names, _ := filepath.Glob("testdata/*.*")
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		files[filepath.Base(name)] = data
	}
	files["animated.webp"] = animate(files["lossy.webp"][riffHeaderSize:], files["lossless.webp"][riffHeaderSize:])
	return files
}

// animate returns a WebP of three squares whose frames are the given chunks.
func animate(frames ...[]byte) []byte {
	riff := func(name string, body ...[]byte) []byte {
		joined := slices.Concat(body...)
		return append(binary.LittleEndian.AppendUint32([]byte(name), uint32(len(joined))), joined...)
	}
	body := slices.Concat(riff("VP8X", []byte{0x12, 0, 0, 0, 3*square - 1, 0, 0, square - 1, 0, 0}), riff("ANIM", make([]byte, 6)))
	for _, frame := range frames {
		body = append(body, riff("ANMF", make([]byte, frameHeaderSize), frame)...)
	}
	return riff("RIFF", []byte("WEBP"), body)
}

func decode(t testing.TB, data []byte) (*draw.Picture, *draw.Group, *draw.Raster) {
	t.Helper()
	p, _, err := Decode(Request{Data: data})
	if err != nil {
		t.Fatal(err)
	}
	group := p.Items[0].Shape.(*draw.Group)
	return p, group, group.Items[0].Shape.(*draw.Raster)
}

// pixels reads a raster back, and checks that it has a form that draw.Raster allows.
func pixels(t *testing.T, r *draw.Raster) func(x, y int) color.NRGBA {
	t.Helper()
	read := func(data []byte) image.Image {
		img, format, err := image.Decode(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		if format == "png" {
			if f, _ := parsePNG(data); f.depth > 8 || f.interlaced || f.keyed || f.emptyChunk || f.color&withAlpha != 0 {
				t.Fatalf("a PDF cannot hold this PNG: %+v", f.pngHeader)
			}
		}
		if img.ColorModel() == color.CMYKModel || img.Bounds() != image.Rect(0, 0, r.Width, r.Height) {
			t.Fatalf("got a %T of %v", img, img.Bounds())
		}
		return img
	}
	colors, alpha := read(r.Data), image.Image(image.White)
	if r.Alpha != nil {
		alpha = read(r.Alpha).(*image.Gray)
	}
	return func(x, y int) color.NRGBA {
		c := straight(colors.At(x, y))
		c.A = straight(alpha.At(x, y)).R
		return c
	}
}

func near(a, b color.NRGBA) bool {
	const tolerance = 5
	off := func(a, b uint8) uint8 { return max(a, b) - min(a, b) }
	return max(off(a.R, b.R), off(a.G, b.G), off(a.B, b.B), off(a.A, b.A)) <= tolerance
}

func TestFormats(t *testing.T) {
	untouched := []string{"rgb.png", "palette.png", "baseline.jpg", "progressive.jpg"}
	for name, data := range samples(t) {
		t.Run(name, func(t *testing.T) {
			p, _, r := decode(t, data)
			at := pixels(t, r)
			if a, b := at(4, 8), at(square+8, 8); !near(a, left) || !near(b, right) {
				t.Errorf("the colours are %v and %v, want %v and %v", a, b, left, right)
			}
			if hasClear := r.Width == 3*square; hasClear != (r.Alpha != nil) || hasClear && at(2*square+8, 8).A != 0 {
				t.Errorf("wrong transparency at the width %d", r.Width)
			}
			if p.Height != square*0.75 {
				t.Errorf("it is %v high", p.Height)
			}
			if same := bytes.Equal(r.Data, data); same != slices.Contains(untouched, name) {
				t.Errorf("passed through: %v", same)
			}
		})
	}
}

func TestTruncatedFilesAreErrors(t *testing.T) {
	for name, data := range samples(t) {
		if strings.HasSuffix(name, ".gif") { // only the first frame has to be whole
			data = data[:len(data)/2]
		}
		for end := range len(data) - 8 {
			if _, _, err := Decode(Request{Data: data[:end]}); err == nil {
				t.Fatalf("%s is accepted with %d of its %d bytes", name, end, len(data))
			}
		}
	}
}

func chunk(name string, body []byte) []byte {
	var w pngWriter
	w.chunk(name, body)
	return w.file.Bytes()
}

func withChunk(file []byte, name string, body []byte) []byte {
	const afterHeader = 33
	return slices.Concat(file[:afterHeader], chunk(name, body), file[afterHeader:])
}

func withSegment(file []byte, marker byte, body string) []byte {
	return slices.Concat(file[:2], binary.BigEndian.AppendUint16([]byte{0xff, marker}, uint16(len(body)+2)), []byte(body), file[2:])
}

func TestADamagedOptionalChunkIsSkipped(t *testing.T) {
	const inItsBody = 42
	sound := samples(t)["rgb.png"]
	damaged := withChunk(sound, "iCCP", []byte("profile"))
	damaged[inItsBody] ^= 1
	if _, err := readPNG(damaged); err != nil || !slices.Equal(withoutDamagedExtras(damaged), sound) {
		t.Errorf("the picture is not the sound one: %v", err)
	}
}

func TestErrors(t *testing.T) {
	files := samples(t)
	flipped, overwritten := slices.Clone(files["rgb.png"]), slices.Clone(files["baseline.jpg"])
	flipped[50] ^= 1
	copy(overwritten[len(overwritten)-10:], "\xff\x12")
	rowless := func(width, height int) []byte {
		return newPNGWriter(pngHeader{width: width, height: height, depth: 8}).finish()
	}
	for _, c := range []struct{ data, want string }{
		{string(flipped), "damaged PNG file: wrong checksum"},
		{string(overwritten), "damaged JPEG file"},
		{string(rowless(10, 10)), "cut short"},
		{string(rowless(9000, 9000)), "cut short"},
		{string(rowless(50_000, 50_000)), "the limit is 120 million"},
		{"GIF89a\xff\xff\xff\xff\x00\x00\x00", "the limit is 120 million"},
		{strings.Replace(string(files["baseline.jpg"]), "\xff\xc0", "\xff\xc3", 1), "cannot hold a lossless"},
		{"version https://git-lfs.github.com/spec/v1", "git lfs pull"},
		{"\x00\x00\x00\x1cftypavif", "AVIF is not supported"},
		{"%PDF-1.4\n", "damaged PDF file"},
		{"hello", "not a PNG"},
	} {
		if _, _, err := Decode(Request{Data: []byte(c.data)}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestDensity(t *testing.T) {
	files := samples(t)
	for dpi, want := range map[float64]float64{72: 12, 96: 12, 144: 8, 288: 4, 50_000: 12} {
		perMetre := binary.BigEndian.AppendUint32(nil, uint32(dpi*inchesInMetre))
		perInch := string(binary.BigEndian.AppendUint16(nil, uint16(dpi)))
		for _, data := range [][]byte{
			withChunk(files["rgb.png"], "pHYs", slices.Concat(perMetre, perMetre, []byte{1})),
			withSegment(files["baseline.jpg"], markerAPP0, "JFIF\x00\x01\x01\x01"+perInch+perInch+"\x00\x00"),
		} {
			if p, _, _ := decode(t, data); float64(p.Height) != want {
				t.Errorf("at %v dpi the height is %v, want %v", dpi, p.Height, want)
			}
		}
	}
}

func TestOrientation(t *testing.T) {
	// Where the first and the last pixel of the stored top row are shown.
	corners := [...][4]float64{
		1: {0, 0, 24, 0}, 2: {24, 0, 0, 0}, 3: {24, 12, 0, 12}, 4: {0, 12, 24, 12},
		5: {0, 0, 0, 24}, 6: {12, 0, 12, 24}, 7: {12, 24, 12, 0}, 8: {0, 24, 0, 0},
	}
	photo := samples(t)["baseline.jpg"]
	for o := 1; o < len(corners); o++ {
		exif := exifHeader + "II*\x00\x08\x00\x00\x00\x01\x00\x12\x01\x03\x00\x01\x00\x00\x00" + string(rune(o)) + "\x00\x00\x00"
		p, group, _ := decode(t, withSegment(photo, markerAPP1, exif))
		m := group.Transform
		if got := [4]float64{m.E, m.F, m.A + m.E, m.B + m.F}; got != corners[o] {
			t.Errorf("orientation %d puts the top row at %v, want %v", o, got, corners[o])
		}
		if x, y := m.A+m.C+2*m.E, m.B+m.D+2*m.F; x != float64(p.Width) || y != float64(p.Height) {
			t.Errorf("orientation %d is off centre", o)
		}
	}
}

func TestPressColor(t *testing.T) {
	for inks, want := range map[color.CMYK][3]uint8{
		{}: {255, 255, 255}, {K: 255}: {35, 31, 32}, {M: 255, Y: 255}: {237, 28, 36},
	} {
		if r, g, b := pressColor(inks.C, inks.M, inks.Y, inks.K); [3]uint8{r, g, b} != want {
			t.Errorf("%v gives %d %d %d, want %v", inks, r, g, b, want)
		}
	}
}

func TestDataURI(t *testing.T) {
	for uri, want := range map[string]string{
		"data:image/png;base64,aGk/Pw==":        "hi??",
		"DATA:;BASE64,aGk_\n Pw":                "hi??",
		"data:;base64,aGk%2FPw%3D%3D":           "hi??",
		"data:image/svg+xml;utf8,%3Ca w='5%'/>": "<a w='5%'/>",
		"data:;base64,!":                        "",
		"data:nothing":                          "",
	} {
		if got, err := DataURI(uri); string(got) != want || (err != nil) != (want == "") {
			t.Errorf("%s gives %q, %v; want %q", uri, got, err, want)
		}
	}
}

func TestSVGReadsOnlyThroughTheRequest(t *testing.T) {
	inline := "data:image/png;base64," + base64.StdEncoding.EncodeToString(samples(t)["rgb.png"])
	source := `<svg><image href="` + inline + `"/><image href="testdata/keyed.png"/></svg>`
	p, warnings, err := Decode(Request{Data: []byte(source)})
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], "keyed.png") || p.Width != 24 {
		t.Errorf("without Read: %v, %q, %v", p, warnings, err)
	}
	p, warnings, err = Decode(Request{Data: []byte(source), Read: os.ReadFile})
	if err != nil || len(warnings) != 0 || p.Width != 36 {
		t.Errorf("with Read: %v, %q, %v", p, warnings, err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, data := range samples(f) {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if p, _, err := Decode(Request{Data: data}); err == nil && (p.Width <= 0 || p.Height <= 0) {
			t.Errorf("the size is %v by %v", p.Width, p.Height)
		}
	})
}

func TestWebPagesAreNotTakenForImages(t *testing.T) {
	for text, isImage := range map[string]bool{
		`<?xml version="1.0" encoding="ISO-8859-1"?><!-- <html> --><svg/>`: true,
		`<s:svg xmlns:s="http://www.w3.org/2000/svg"/>`:                    true,
		`<!DOCTYPE html><title>Sign in</title><svg/>`:                      false,
		`<?xml version="1.0"?><Error>Denied</Error>`:                       false,
		`{"error": "denied"}`:                                              false,
	} {
		if err := Recognise([]byte(text)); (err == nil) != isImage {
			t.Errorf("%s: %v", text, err)
		}
	}
}
