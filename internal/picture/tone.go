package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// Tone says how a picture shows on white paper.
type Tone uint8

// The tones, from the least visible.
const (
	Blank Tone = iota // it shows on no background
	Pale              // it was drawn for a dark background
	Visible
)

const (
	// paleContrast is the ratio to white below which ink hardly shows.
	paleContrast = 1.35
	// A raster is visible if one in so many of its inked pixels is.
	fewestVisible = 20
	// samplesAcross is about how many pixels are looked at along each side of a raster.
	samplesAcross = 128
)

// ToneOf looks at the ink of a picture. What it cannot look into counts as visible.
func ToneOf(p *draw.Picture) Tone { return itemsTone(p.Items) }

func itemsTone(items []draw.Item) Tone {
	tone := Blank
	for i := 0; i < len(items) && tone != Visible; i++ {
		tone = max(tone, shapeTone(items[i].Shape))
	}
	return tone
}

func shapeTone(shape draw.Shape) Tone {
	switch s := shape.(type) {
	case *draw.Group:
		if s.Transparency >= 1 {
			return Blank
		}
		return itemsTone(s.Items)
	case *draw.Text:
		return colorTone(s.Color)
	case *draw.Rect:
		return colorTone(s.Color)
	case *draw.Path:
		if s.Stroke != nil {
			return max(paintTone(s.Fill), paintTone(&s.Stroke.Paint))
		}
		return paintTone(s.Fill)
	case *draw.Raster:
		return rasterTone(s)
	case *draw.Hotspot:
		return Blank
	}
	return Visible
}

func paintTone(paint *draw.Paint) Tone {
	switch {
	case paint == nil || paint.Transparency >= 1:
		return Blank
	case paint.Gradient == nil:
		return colorTone(paint.Color)
	}
	tone := Blank
	for _, stop := range paint.Gradient.Stops {
		tone = max(tone, paintTone(&draw.Paint{Color: stop.Color, Transparency: stop.Transparency}))
	}
	return tone
}

// colorTone takes only near-greys for pale, since a bright yellow or cyan shows by its hue.
func colorTone(c draw.Color) Tone {
	const vivid = 96
	if c.ContrastOnWhite() < paleContrast && max(c.R, c.G, c.B)-min(c.R, c.G, c.B) < vivid {
		return Pale
	}
	return Visible
}

func rasterTone(r *draw.Raster) Tone {
	decode := png.Decode
	if r.Format == draw.JPEG {
		decode = jpeg.Decode
	}
	pixels, err := decode(bytes.NewReader(r.Data))
	var alpha image.Image = image.White
	if err == nil && r.Alpha != nil {
		alpha, err = png.Decode(bytes.NewReader(r.Alpha))
	}
	if err != nil {
		return Visible
	}
	inked, visible := countInk(pixels, alpha)
	switch {
	case visible > 0 && (r.Alpha == nil || visible*fewestVisible >= inked):
		return Visible
	case inked == 0 || r.Alpha == nil:
		return Blank
	}
	return Pale
}

// countInk samples a raster for the pixels that are mostly opaque, and those of them that show on white.
func countInk(pixels, alpha image.Image) (inked, visible int) {
	size := pixels.Bounds().Size()
	for y := 0; y < size.Y; y += 1 + size.Y/samplesAcross {
		for x := 0; x < size.X; x += 1 + size.X/samplesAcross {
			if color.GrayModel.Convert(alpha.At(x, y)).(color.Gray).Y < 64 {
				continue
			}
			inked++
			c := color.NRGBAModel.Convert(pixels.At(x, y)).(color.NRGBA)
			if colorTone(draw.Color{R: c.R, G: c.G, B: c.B}) == Visible {
				visible++
			}
		}
	}
	return inked, visible
}
