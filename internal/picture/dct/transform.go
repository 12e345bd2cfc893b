package dct

import "math"

// cosineBits is the precision of the transform, which is in integers so that all machines agree.
const cosineBits = 13

// transform turns coefficients into samples.
type transform struct {
	cosines   [blockSide][blockSide]int64 // by frequency and position
	places    [blockSize]int              // of each coefficient in its square
	precision int
}

func newTransform(precision int) *transform {
	t := &transform{precision: precision}
	for u := range blockSide {
		for x := range blockSide {
			weight := math.Cos(float64((2*x+1)*u)*math.Pi/(2*blockSide)) / 2
			if u == 0 {
				weight /= math.Sqrt2
			}
			t.cosines[u][x] = int64(math.Round(weight * (1 << cosineBits)))
		}
	}
	k := 0
	for diagonal := range 2*blockSide - 1 {
		for step := range diagonal + 1 {
			x, y := step, diagonal-step
			if diagonal%2 == 1 {
				x, y = y, x
			}
			if max(x, y) < blockSide {
				t.places[k], k = y*blockSide+x, k+1
			}
		}
	}
	return t
}

// paint writes a block's samples at the start of a plane.
func (t *transform) paint(plane []byte, stride int, b *block, quantisation *[blockSize]int) {
	var rows [blockSide][blockSide]int64
	for k, coefficient := range b {
		if coefficient != 0 {
			value, place := int64(coefficient)*int64(quantisation[k]), t.places[k]
			for x, cosine := range &t.cosines[place%blockSide] {
				rows[place/blockSide][x] += value * cosine
			}
		}
	}
	shift := 2*cosineBits + t.precision - 8
	for y := range blockSide {
		for x := range blockSide {
			sum := int64(1) << (shift - 1)
			for v := range blockSide {
				sum += rows[v][x] * t.cosines[v][y]
			}
			plane[y*stride+x] = byte(min(max(sum>>shift+128, 0), 255))
		}
	}
}

func (d *decoder) image() *Image {
	t, channels := newTransform(d.precision), len(d.components)
	img := &Image{Width: d.width, Height: d.height, Channels: channels, Pix: make([]byte, d.width*d.height*channels)}
	for channel, c := range d.components {
		plane, stride := make([]byte, len(c.blocks)*blockSize), c.stride*blockSide
		for i := range c.blocks {
			t.paint(plane[(i/c.stride*stride+i%c.stride)*blockSide:], stride, &c.blocks[i], c.quantisation)
		}
		for y := range d.height {
			from, to := plane[y*c.v/d.maxV*stride:], img.Pix[y*d.width*channels+channel:]
			for x := range d.width {
				to[x*channels] = from[x*c.h/d.maxH]
			}
		}
	}
	return img
}
