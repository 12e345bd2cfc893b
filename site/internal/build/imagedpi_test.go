package build

import (
	"bytes"
	"image"
	"image/png"
	"math/rand/v2"
	"regexp"
	"testing"
	"testing/fstest"
)

func TestPicturesAreScaledForTheirLargestUse(t *testing.T) {
	noise, random := image.NewGray(image.Rect(0, 0, 400, 200)), rand.New(rand.NewPCG(1, 2))
	for i := range noise.Pix {
		noise.Pix[i] = byte(random.Uint32())
	}
	var picture bytes.Buffer
	if err := png.Encode(&picture, noise); err != nil {
		t.Fatal(err)
	}
	session := newSession(Options{Incremental: true})
	for _, c := range []struct{ dpi, width, want string }{
		{"50", "2in", "100 50"}, {"50", "3in", "150 75"}, {"100", "3in", "300 150"}, {"600", "3in", "400 200"}, {"false", "2in", "400 200"},
	} {
		page := "---\nimage-dpi: " + c.dpi + "\n---\n# T\n\n![A](a.png){width=1in}\n\n![B](a.png){width=" + c.width + "}\n"
		in := Input{FS: fstest.MapFS{"a.md": {Data: []byte(page)}, "a.png": {Data: picture.Bytes()}}, Paths: []string{"a.md"}}
		warm, cold := session.Build(t.Context(), in), newSession(Options{}).Build(t.Context(), in)
		if len(warm.Outputs) != 1 || len(warm.Messages) > 0 {
			t.Fatalf("%+v: %v", c, warm.Messages)
		}
		sizes := regexp.MustCompile(`/Width (\d+)\s*/Height (\d+)`).FindAllSubmatch(warm.Outputs[0].Data, -1)
		if len(sizes) != 1 || string(bytes.Join(sizes[0][1:], []byte(" "))) != c.want {
			t.Errorf("%+v: the images are %q", c, sizes)
		}
		if !bytes.Equal(warm.Outputs[0].Data, cold.Outputs[0].Data) {
			t.Errorf("%+v: a rebuild differs from a cold build", c)
		}
	}
}
