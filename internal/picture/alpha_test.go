package picture

import (
	"bytes"
	"image"
	"image/png"
	"math/rand/v2"
	"testing"
)

// filterRow applies one of PNG's filters, as its specification defines them.
func filterRow(filter byte, row, above []byte, pixelSize int) []byte {
	out := []byte{filter}
	for i, v := range row {
		a, b, c := 0, int(above[i]), 0
		if i >= pixelSize {
			a, c = int(row[i-pixelSize]), int(above[i-pixelSize])
		}
		distance := func(n int) int { return max(a+b-c-n, n-(a+b-c)) }
		nearest := a
		for _, n := range []int{b, c} {
			if distance(n) < distance(nearest) {
				nearest = n
			}
		}
		out = append(out, v-byte([]int{0, a, b, (a + b) / 2, nearest}[filter]))
	}
	return out
}

func TestSplittingAlphaKeepsEveryPixel(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		h := pngHeader{width: 1 + random.IntN(11), height: 1 + random.IntN(4), depth: 8, color: withAlpha | colorType(2*random.IntN(2))}
		w, size, allOpaque := newPNGWriter(h), h.color.channels(), true
		above := make([]byte, h.width*size)
		for range h.height {
			row := make([]byte, len(above))
			for i := range row {
				if row[i] = byte(random.Uint32()); i%size == size-1 && random.IntN(20) > 0 {
					row[i] = opaque
				}
				allOpaque = allOpaque && (i%size != size-1 || row[i] == opaque)
			}
			w.writeRow(filterRow(byte(random.IntN(5)), row, above, size))
			above = row
		}
		file := w.finish()
		want, err := png.Decode(bytes.NewReader(file))
		if err != nil {
			t.Fatal(err)
		}
		_, _, r := decode(t, file)
		if (r.Alpha == nil) != allOpaque {
			t.Fatalf("%+v: opaque is %v, but the mask has %d bytes", h, allOpaque, len(r.Alpha))
		}
		at := pixels(t, r)
		for i := range h.width * h.height {
			if x, y := i%h.width, i/h.width; at(x, y) != want.At(x, y) {
				t.Fatalf("%+v: pixel %d,%d is %v, want %v", h, x, y, at(x, y), want.At(x, y))
			}
		}
	}
}

// screenshot returns a PNG of lines of letter-like marks on white.
func screenshot(color colorType, cornerAlpha byte) []byte {
	const width, height, cell, letters = 3000, 1500, 20, 40
	random := rand.New(rand.NewPCG(5, 6))
	font := image.NewGray(image.Rect(0, 0, letters*cell, cell))
	for i := range font.Pix {
		font.Pix[i] = [...]byte{0, 0, 0, 0, 0, 0, 120, 230}[random.IntN(8)]
	}
	w, size := newPNGWriter(pngHeader{width: width, height: height, depth: 8, color: color}), color.channels()
	above, line := make([]byte, width*size), []int(nil)
	for y := range height {
		if y%(3*cell) == 0 {
			line = append(random.Perm(letters), random.Perm(letters)...)
		}
		row := bytes.Repeat([]byte{opaque}, len(above))
		for x := 0; y%(3*cell) < cell && x < len(line)*cell; x++ {
			shade := ^font.GrayAt(line[x/cell]*cell+x%cell, y%cell).Y
			copy(row[x*size:], []byte{shade, shade, shade})
		}
		if y == 0 {
			row[size-1] = cornerAlpha
		}
		w.writeRow(filterRow(filterUp, row, above, size))
		above = row
	}
	return w.finish()
}

func BenchmarkScreenshot(b *testing.B) {
	run := func(name string, data []byte) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				_, _, r := decode(b, data)
				b.ReportMetric(float64(len(r.Data)+len(r.Alpha))/1024, "KiB")
			}
		})
	}
	run("RGB", screenshot(rgb, opaque))
	run("opaque RGBA", screenshot(rgb|withAlpha, opaque))
	run("translucent RGBA", screenshot(rgb|withAlpha, 0))
}
