package picture

import (
	"bytes"
	"hash/adler32"
	"math/rand/v2"
	"testing"
)

// sparse returns zeros with a few runs of noise.
func sparse(random *rand.Rand, size int) []byte {
	row := make([]byte, size)
	for range random.IntN(4) {
		start := random.IntN(size)
		for i := range row[start:min(start+random.IntN(2*blankSize), size)] {
			row[start+i] = byte(random.Uint32())
		}
	}
	return row
}

func TestAdlerAgreesWithTheStandardOne(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	got, want := adler{a: 1}, adler32.New()
	rows := [][]byte{bytes.Repeat([]byte{0xff}, 3<<20)}
	for range 200 {
		rows = append(rows, sparse(random, 1+random.IntN(3000)))
	}
	for i, row := range rows {
		got.add(row)
		if want.Write(row); got.value() != want.Sum32() {
			t.Fatalf("after row %d the sum is %x, want %x", i, got.value(), want.Sum32())
		}
	}
}

func TestSplittingSkipsOnlyZeros(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 200 {
		width := 1 + random.IntN(700)
		pixels := sparse(random, 4*width)
		colors, alpha := bytes.Repeat([]byte{1}, 3*width+splitSlack), bytes.Repeat([]byte{1}, width)
		splitRGBA(colors, alpha, pixels)
		for x := range width {
			if !bytes.Equal(colors[3*x:][:3], pixels[4*x:][:3]) || alpha[x] != pixels[4*x+3] {
				t.Fatalf("pixel %d of %d differs", x, width)
			}
		}
	}
}
