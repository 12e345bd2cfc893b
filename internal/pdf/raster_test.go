package pdf

import (
	"bytes"
	"image"
	"image/jpeg"
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/pdf/parse"
)

func TestProfileIsStoredOnce(t *testing.T) {
	const ownCopy = "\xff\xe2\x00\x10ICC_PROFILE\x00\x01\x01"
	var photo bytes.Buffer
	if err := jpeg.Encode(&photo, image.NewRGBA(image.Rect(0, 0, 8, 8)), nil); err != nil {
		t.Fatal(err)
	}
	data := slices.Insert(photo.Bytes(), 2, []byte(ownCopy)...)
	s := newSheet()
	for i := range byte(3) {
		r := &draw.Raster{Format: draw.JPEG, Data: data, Width: 8, Height: 8, Profile: srgbProfile(), Key: [32]byte{i}}
		s.figure(moved(20*float64(i), scaled(13, r)))
	}
	out, _ := write(t, &s.Document, Options{})
	file, err := parse.Open(out)
	if err != nil {
		t.Fatal(err)
	}
	profiles := map[parse.Object]int{}
	for _, object := range file.Dict(file.Get(file.Pages()[0].Dict, "Resources", "XObject")) {
		space := file.Array(file.Get(object, "ColorSpace"))
		equal(t, "colour space", file.Name(space[0]), "ICCBased")
		profiles[space[1]]++
	}
	equal(t, "profiles", len(profiles), 1)
	equal(t, "the JPEG keeps its own copy", bytes.Contains(out, []byte(ownCopy)), false)
}
