package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"testing"
)

// spot returns a PNG with a square of ink on a background.
func spot(t *testing.T, ink, background color.Color) string {
	img := image.NewNRGBA(image.Rect(0, 0, 20, 20))
	for i := range 400 {
		img.Set(i%20, i/20, background)
		if i%20 < 10 && i/20 < 10 {
			img.Set(i%20, i/20, ink)
		}
	}
	var b bytes.Buffer
	if err := png.Encode(&b, img); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestToneOf(t *testing.T) {
	svg := func(attributes string) string {
		return `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4" ` + attributes + `/></svg>`
	}
	for name, c := range map[string]struct {
		content string
		want    Tone
	}{
		"black":          {svg(""), Visible},
		"yellow":         {svg(`fill="yellow"`), Visible},
		"outlined":       {svg(`fill="white" stroke="navy"`), Visible},
		"white":          {svg(`fill="#fafafa"`), Pale},
		"unpainted":      {svg(`fill="none"`), Blank},
		"black on clear": {spot(t, color.Black, color.Transparent), Visible},
		"black on white": {spot(t, color.Black, color.White), Visible},
		"white on clear": {spot(t, color.White, color.Transparent), Pale},
		"white on white": {spot(t, color.White, color.White), Blank},
		"clear":          {spot(t, color.Transparent, color.Transparent), Blank},
	} {
		p, _, err := Decode(Request{Data: []byte(c.content)})
		if err != nil {
			t.Fatal(name, err)
		}
		if got := ToneOf(p); got != c.want {
			t.Errorf("%s has tone %d", name, got)
		}
	}
}
