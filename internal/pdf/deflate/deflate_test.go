package deflate

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"
)

func roundTrip(t *testing.T, c *Compressor, parts ...Part) []byte {
	t.Helper()
	var want []byte
	for _, p := range parts {
		want = append(want, p.Data...)
	}
	packed := c.Append(nil, parts...)
	r, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(r); err != nil || !bytes.Equal(got, want) {
		t.Fatalf("%d bytes come back as %d, with the error %v", len(want), len(got), err)
	}
	return packed
}

// sample returns data with runs, near and far repeats, and letters of very uneven frequency.
func sample(random *rand.Rand, size int) []byte {
	var data []byte
	kinds := 1 + random.IntN(5)
	for len(data) < size {
		switch random.IntN(kinds) {
		case 0:
			data = append(data, byte(random.ExpFloat64()*1.5))
		case 1:
			data = append(data, byte(random.Uint32()))
		case 2:
			data = fmt.Appendf(data, "%d ", len(data))
		case 3:
			from := random.IntN(len(data) + 1)
			data = append(data, data[from:min(from+random.IntN(300), len(data))]...)
		default:
			data = append(data, bytes.Repeat([]byte{' '}, random.IntN(600))...)
		}
	}
	return data
}

func TestAnyDataComesBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	used := new(Compressor)
	for range 200 {
		parts := make([]Part, random.IntN(3))
		for i := range parts {
			parts[i] = Part{sample(random, random.IntN(1<<random.IntN(19))), random.IntN(4) == 0}
		}
		if !bytes.Equal(roundTrip(t, used, parts...), new(Compressor).Append(nil, parts...)) {
			t.Fatal("the output depends on earlier streams")
		}
	}
}

// Counts that grow as Fibonacci's numbers do make the deepest tree.
func TestDeepCodesAreLimitedAndComplete(t *testing.T) {
	for _, widest := range []int{7, 15} {
		var c code
		c.counts[0], c.counts[1] = 1, 1
		for i := 2; i < 22; i++ {
			c.counts[i] = c.counts[i-1] + c.counts[i-2]
		}
		sum := 0
		for _, width := range c.widths[:c.build(literalSymbols, widest)] {
			if width == 0 || int(width) > widest {
				t.Fatalf("the widths are %v", c.widths[:22])
			}
			sum += 1 << (widest - int(width))
		}
		if sum != 1<<widest {
			t.Errorf("the words fill %d of %d", sum, 1<<widest)
		}
	}
}

func TestNoiseIsStored(t *testing.T) {
	noise := make([]byte, 3*longestPiece)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	if size := len(roundTrip(t, new(Compressor), Part{Data: noise})); size > len(noise)+24 {
		t.Errorf("%d bytes grew to %d", len(noise), size)
	}
}

func TestCountingBeatsMatching(t *testing.T) {
	var index []byte
	for i := range 600 {
		index = fmt.Appendf(index, "%d %d ", 12000+i, 50*i)
	}
	c := new(Compressor)
	if counting, plain := roundTrip(t, c, Part{index, true}), roundTrip(t, c, Part{index, false}); len(counting) >= len(plain) {
		t.Errorf("%d bytes against %d", len(counting), len(plain))
	}
}

func FuzzAppend(f *testing.F) {
	f.Add([]byte("1 0 2 40 3 80 "), []byte("abcabcabcabd"))
	c := new(Compressor)
	f.Fuzz(func(t *testing.T, index, body []byte) { roundTrip(t, c, Part{index, true}, Part{body, false}) })
}
