package picture

import (
	"image"
	"math"
)

// The filter is Catmull-Rom, widened by the reduction. It is in integers, so that all machines give the
// same bytes. golang.org/x/image/draw is in floating point, and takes four times the memory.

const weightBits = 14

// taps is the weights of the samples, from the first on, that make one new sample.
type taps struct {
	first   int
	weights []int64
}

// catmullRom is the kernel at a distance, both in units of 1/one.
func catmullRom(distance, one int64) int64 {
	square := distance * distance / one
	cube := square * distance / one
	switch {
	case distance < one:
		return (3*cube - 5*square + 2*one) / 2
	case distance < 2*one:
		return (-cube + 5*square - 8*distance + 4*one) / 2
	}
	return 0
}

// tapsFor reduces a row of from samples to one of to.
func tapsFor(from, to int) []taps {
	const one, support = 1 << 16, 2
	all := make([]taps, to)
	for i := range all {
		first, end := max((i-support)*from/to, 0), min((i+1+support)*from/to+1, from)
		var running []int64
		var total int64
		for j := first; j < end; j++ {
			offset := int64(2*j+1)*int64(to) - int64(2*i+1)*int64(from)
			weight := catmullRom(max(offset, -offset)*one/int64(2*from), one)
			if weight == 0 && running == nil {
				first++
				continue
			}
			total += weight
			running = append(running, total)
		}
		// Rounding the running sum makes the weights add up to one exactly, so a flat colour stays as it is.
		var before int64
		for j, sum := range running {
			sum = sum << weightBits / total
			running[j], before = sum-before, sum
		}
		for running[len(running)-1] == 0 {
			running = running[:len(running)-1]
		}
		all[i] = taps{first, running}
	}
	return all
}

func roundSample(sum int64) uint16 {
	return uint16(min(max((sum+1<<(weightBits-1))>>weightBits, 0), math.MaxUint16))
}

// resample reduces an image that has so many samples in each pixel, and whose rows readRow gives.
func resample(from, to image.Point, planes int, readRow func(y int, row []uint16)) []uint16 {
	stride := to.X * planes
	row, narrowed := make([]uint16, from.X*planes), make([]uint16, 0, stride*from.Y)
	columns := tapsFor(from.X, to.X)
	for y := range from.Y {
		readRow(y, row)
		for _, t := range columns {
			for plane := range planes {
				samples := row[t.first*planes+plane:]
				var sum int64
				for i, weight := range t.weights {
					sum += weight * int64(samples[i*planes])
				}
				narrowed = append(narrowed, roundSample(sum))
			}
		}
	}
	out, sums := make([]uint16, 0, stride*to.Y), make([]int64, stride)
	for _, t := range tapsFor(from.Y, to.Y) {
		clear(sums)
		for i, weight := range t.weights {
			for x, sample := range narrowed[(t.first+i)*stride:][:stride] {
				sums[x] += weight * int64(sample)
			}
		}
		for _, sum := range sums {
			out = append(out, roundSample(sum))
		}
	}
	return out
}
