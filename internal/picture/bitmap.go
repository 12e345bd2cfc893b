package picture

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	// maxPixels admits any camera's photograph and bounds what a small file can make us allocate.
	maxPixels = 120_000_000
	// proofPixels is the size up to which data that is passed through is also decoded as a check.
	// Above it decoding would cost more than the rest of the build, so only the framing is checked.
	proofPixels = 100_000

	// A stated density counts only between these. Most files that say 72 mean nothing by it, and
	// PNG's pixels to the metre turn 96 into a little more.
	screenDensity = 96
	minDensity    = 97
	maxDensity    = 1200
)

func checkSize(width, height int) error {
	if width <= 0 || height <= 0 {
		return errors.New("it has no pixels")
	}
	if width > maxPixels/height {
		return refusal(fmt.Sprintf("the image has %d × %d pixels; the limit is %d million", width, height, maxPixels/1_000_000))
	}
	return nil
}

// bitmap is a raster and what its file says about showing it.
type bitmap struct {
	raster *draw.Raster
	metadata
}

// metadata is zero where the file is silent.
type metadata struct {
	density     float64 // pixels to the inch
	stretch     float64 // how many times as high as wide a pixel is, as in a fax
	orientation orientation
	profile     []byte // ICC, not yet checked
}

func (b bitmap) picture() *draw.Picture {
	density := b.density
	if density < minDensity || density > maxDensity {
		density = screenDensity
	}
	pixel := float64(unit.Inch) / density
	width, height := float64(b.raster.Width)*pixel, float64(b.raster.Height)*pixel*cmp.Or(b.stretch, 1)
	if b.orientation.swapsAxes() {
		width, height = height, width
	}
	return fill(b.raster, b.orientation.matrix(width, height), width, height)
}

// fill returns a picture of a shape that occupies the unit square.
func fill(shape draw.Shape, m draw.Matrix, width, height float64) *draw.Picture {
	group := &draw.Group{Items: []draw.Item{{Shape: shape}}, Transform: m}
	return &draw.Picture{Width: unit.Pt(width), Height: unit.Pt(height), Items: []draw.Item{{Shape: group}}}
}
