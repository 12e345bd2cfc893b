package build

import (
	"image"
	"math"
	"sync"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/picture"
)

// worthScaling is the share of its width above which a picture would lose more in sharpness than it saved.
const worthScaling = 0.9

type rasterKey = [32]byte

type scaledKey struct {
	raster rasterKey
	size   image.Point
}

// use is the largest size at which a raster is shown, in points for each of its pixels.
type use struct {
	raster *draw.Raster
	pixel  float64
}

// scalers bounds how many pictures a build scales at once, over all the pieces of a split.
type scalers struct {
	once  sync.Once
	slots chan struct{}
}

func (s *scalers) run(job func()) {
	s.once.Do(func() { s.slots = make(chan struct{}, decoders()) })
	s.slots <- struct{}{}
	defer func() { <-s.slots }()
	job()
}

// scalePictures returns smaller copies of the rasters that have more pixels to the inch than dpi,
// which is 0 for no limit. Layout never sees them, so the pages are the same with any dpi.
func (b *build) scalePictures(laid *paged.Document, dpi int) map[rasterKey]*draw.Raster {
	if dpi == 0 {
		return nil
	}
	var excessive []use
	for _, u := range rasterUses(laid) {
		if u.share(dpi) < worthScaling {
			excessive = append(excessive, u)
		}
	}
	var mu sync.Mutex
	smaller := map[rasterKey]*draw.Raster{}
	parallel.For(b.ctx, len(excessive), func(i int) {
		r, size := excessive[i].raster, excessive[i].size(dpi)
		scaled, _ := b.scaled.Get(scaledKey{r.Key, size}, func() (scaled *draw.Raster, _ error) {
			b.scalers.run(func() { scaled = picture.Shrink(r, size) })
			return scaled, nil
		})
		mu.Lock()
		defer mu.Unlock()
		smaller[r.Key] = scaled
	})
	return smaller
}

// share returns how much of the raster's width and height it needs.
func (u use) share(dpi int) float64 { return u.pixel * float64(dpi) / float64(unit.Inch) }

func (u use) size(dpi int) image.Point {
	const slack = 0.01 // keeps an error of rounding from adding a pixel
	needed := func(pixels int) int { return int(math.Ceil(float64(float64(pixels)*u.share(dpi)) - slack)) }
	return image.Pt(needed(u.raster.Width), needed(u.raster.Height))
}

func rasterUses(laid *paged.Document) map[rasterKey]use {
	uses := map[rasterKey]use{}
	for _, page := range laid.Pages {
		for _, placement := range page.Placements {
			addUses(uses, placement.Items, draw.Scale(1, 1))
		}
	}
	return uses
}

// addUses looks through items that m maps to the page. Where on it they lie does not matter.
func addUses(uses map[rasterKey]use, items []draw.Item, m draw.Matrix) {
	for _, item := range items {
		switch shape := item.Shape.(type) {
		case *draw.Group:
			t := shape.Transform
			addUses(uses, shape.Items, draw.Matrix{
				A: t.A*m.A + t.B*m.C, B: t.A*m.B + t.B*m.D,
				C: t.C*m.A + t.D*m.C, D: t.C*m.B + t.D*m.D,
			})
		case *draw.Raster:
			pixel := max(math.Hypot(m.A, m.B)/float64(shape.Width), math.Hypot(m.C, m.D)/float64(shape.Height))
			if pixel > uses[shape.Key].pixel {
				uses[shape.Key] = use{shape, pixel}
			}
		}
	}
}
