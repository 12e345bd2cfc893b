package picture

import (
	"encoding/binary"
	"image"
	"image/color"
	imagedraw "image/draw"
	"iter"
	"time"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// Paper shows one frame of an animation. The first is often empty, as that of a terminal's recording
// is, so the frames are composed in turn and the one with the most detail is kept.

const (
	// maxCanvasPixels admits a 4K screen. The search holds up to four copies of the canvas.
	maxCanvasPixels = 9_000_000
	// searchPixels ends the search within about a second. Each frame counts for its area, and for
	// frameCost more.
	searchPixels = 64_000_000
	frameCost    = 4096

	// Detail is the number of places where a pixel differs from the next by more than edgeContrast.
	edgeContrast = 32
	// A first frame with one such place in richSpacing pixels is full already, and costs no search.
	richSpacing = 20
	// firstBonus keeps the first frame, which the author saw as the picture, unless another has clearly more.
	firstBonus = 1.25
	// holdBonus favours a frame that is held for holdTime over one that only leads up to it.
	holdBonus = 0.15
	holdTime  = time.Second
)

// disposal says what becomes of a frame's area before the next is drawn.
type disposal uint8

const (
	keepArea disposal = iota
	clearArea
	restoreArea
)

// frame is one step of an animation.
type frame struct {
	area     image.Rectangle // on the canvas
	delay    time.Duration
	disposal disposal
	replaces bool // its clear pixels erase what is under them
	// decode is called only once area has been checked, and must refuse pixels of another size.
	decode func() (image.Image, error)
}

// laterFrame returns the canvas at the frame that has the content, or nil if that is the first.
// A damaged frame ends the search.
func laterFrame(size image.Point, frames iter.Seq[frame]) *image.NRGBA {
	if size.X <= 0 || size.Y <= 0 || size.X > maxCanvasPixels/size.Y || !hasSeveral(frames) {
		return nil
	}
	p := player{canvas: image.NewRGBA(image.Rectangle{Max: size})}
	var best float64
	work, first := 0, true
	for f := range frames {
		if !f.area.In(p.canvas.Rect) {
			break
		}
		if work += frameCost + f.area.Dx()*f.area.Dy(); work > searchPixels || !p.show(f) {
			break
		}
		score := float64(p.detail) * (1 + holdBonus*min(f.delay, holdTime).Seconds())
		switch {
		case first && p.detail*richSpacing >= size.X*size.Y:
			return nil
		case first:
			best, first = float64(p.detail)*firstBonus, false
		case score > best:
			best = score
			p.keep()
		}
		p.dispose(f)
	}
	if p.kept == nil {
		return nil
	}
	chosen := image.NewNRGBA(p.kept.Rect)
	imagedraw.Draw(chosen, chosen.Rect, p.kept, image.Point{}, imagedraw.Src)
	return chosen
}

func hasSeveral(frames iter.Seq[frame]) bool {
	seen := false
	for range frames {
		if seen {
			return true
		}
		seen = true
	}
	return false
}

// player composes frames. Its work for one is in proportion to the frame's area, not the canvas's.
type player struct {
	canvas  *image.RGBA
	detail  int
	under   *image.RGBA // what the frame on show covers, if that is to be restored
	kept    *image.RGBA
	changed []image.Rectangle // since kept was brought up to date
}

func (p *player) show(f frame) bool {
	img, err := f.decode()
	if err != nil || img.Bounds().Size() != f.area.Size() {
		return false
	}
	if f.disposal == restoreArea {
		p.under = image.NewRGBA(f.area)
		copyArea(p.under, p.canvas, f.area)
	}
	paletted, _ := img.(*image.Paletted)
	if palette, ok := plainPalette(paletted); ok && !f.replaces {
		p.overlay(f.area, paletted, &palette)
		return true
	}
	op := imagedraw.Over
	if f.replaces {
		op = imagedraw.Src
	}
	p.change(f.area, func() { imagedraw.Draw(p.canvas, f.area, img, img.Bounds().Min, op) })
	return true
}

func (p *player) dispose(f frame) {
	switch f.disposal {
	case clearArea:
		p.change(f.area, func() { imagedraw.Draw(p.canvas, f.area, image.Transparent, image.Point{}, imagedraw.Src) })
	case restoreArea:
		p.change(f.area, func() { copyArea(p.canvas, p.under, f.area) })
	case keepArea:
	}
}

func (p *player) change(area image.Rectangle, paint func()) {
	p.detail -= detail(p.canvas, area)
	paint()
	p.detail += detail(p.canvas, area)
	p.changed = append(p.changed, area)
}

func (p *player) keep() {
	if p.kept == nil {
		p.kept = image.NewRGBA(p.canvas.Rect)
	}
	for _, area := range p.changed {
		copyArea(p.kept, p.canvas, area)
	}
	p.changed = p.changed[:0]
}

func copyArea(to, from *image.RGBA, area image.Rectangle) {
	imagedraw.Draw(to, area, from, area.Min, imagedraw.Src)
}

// plainPalette returns the colours as a canvas holds them, if each is opaque or clear, as a GIF's are.
func plainPalette(img *image.Paletted) (palette [256]uint32, ok bool) {
	if img == nil {
		return palette, false
	}
	for i, entry := range img.Palette {
		c := color.RGBAModel.Convert(entry).(color.RGBA)
		if c.A != 0 && c.A != opaque {
			return palette, false
		}
		palette[i] = binary.LittleEndian.Uint32([]byte{c.R, c.G, c.B, c.A})
	}
	return palette, true
}

// overlay paints and measures only the part of each row that changes, which in a recording is little.
func (p *player) overlay(area image.Rectangle, img *image.Paletted, palette *[256]uint32) {
	le := binary.LittleEndian
	for y := range area.Dy() {
		row, indexes := p.canvas.Pix[p.canvas.PixOffset(area.Min.X, area.Min.Y+y):], img.Pix[y*img.Stride:][:area.Dx()]
		stays := func(x int) bool { return palette[indexes[x]] == 0 || palette[indexes[x]] == le.Uint32(row[4*x:]) }
		from, to := 0, len(indexes)
		for from < to && stays(from) {
			from++
		}
		if from == to {
			continue
		}
		for stays(to - 1) {
			to--
		}
		part := image.Rect(from, y, to, y+1).Add(area.Min)
		p.detail -= detail(p.canvas, part)
		for x := from; x < to; x++ {
			if c := palette[indexes[x]]; c != 0 {
				le.PutUint32(row[4*x:], c)
			}
		}
		p.detail += detail(p.canvas, part)
	}
	p.changed = append(p.changed, area)
}

// detail counts the edges between neighbours in a row, of which at least one is in area.
func detail(canvas *image.RGBA, area image.Rectangle) (edges int) {
	left, right := max(area.Min.X-1, 0), min(area.Max.X+1, canvas.Rect.Max.X)
	for y := area.Min.Y; y < area.Max.Y && left < right; y++ {
		row := canvas.Pix[canvas.PixOffset(left, y):canvas.PixOffset(right, y)]
		for before := lightness(row); len(row) >= 4; row = row[4:] {
			now := lightness(row)
			if max(now-before, before-now) > edgeContrast {
				edges++
			}
			before = now
		}
	}
	return edges
}

// lightness is that of a premultiplied pixel on white paper.
func lightness(pixel []byte) int {
	return (int(pixel[0])+2*int(pixel[1])+int(pixel[2]))/4 + opaque - int(pixel[3])
}

// laterRaster is laterFrame, stored without loss.
func laterRaster(size image.Point, frames iter.Seq[frame]) *draw.Raster {
	if chosen := laterFrame(size, frames); chosen != nil {
		return losslessRaster(chosen)
	}
	return nil
}
