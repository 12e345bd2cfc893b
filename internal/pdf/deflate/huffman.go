package deflate

import (
	"math/bits"
	"slices"
)

// code is a canonical Huffman code for any of the alphabets.
type code struct {
	counts [literalSymbols]uint32
	widths [literalSymbols]uint8
	words  [literalSymbols]uint16 // with the first bit lowest
}

func (c *code) word(symbol uint) (word, width uint) {
	return uint(c.words[symbol]), uint(c.widths[symbol])
}

// symbolBits hold a symbol below its count, so that sorting numbers sorts both.
const symbolBits = 9

// build gives words to the symbols that were counted, and returns one more than the last of them.
func (c *code) build(symbols, widest int) (used int) {
	var room [literalSymbols]uint32
	leaves := room[:0]
	for symbol, count := range c.counts[:symbols] {
		if count > 0 {
			leaves = append(leaves, count<<symbolBits|uint32(symbol))
		}
	}
	// Some readers refuse a code that has fewer than two words.
	for symbol := 0; len(leaves) < 2; symbol++ {
		if c.counts[symbol] == 0 {
			leaves = append(leaves, uint32(symbol))
		}
	}
	slices.Sort(leaves)

	perWidth := limited(depths(leaves), widest)
	clear(c.widths[:symbols])
	for width := widest; width > 0; width-- {
		for _, leaf := range leaves[:perWidth[width]] {
			symbol := int(leaf & (1<<symbolBits - 1))
			c.widths[symbol] = uint8(width)
			used = max(used, symbol+1)
		}
		leaves = leaves[perWidth[width]:]
	}

	var next histogram
	for width := 1; width <= widest; width++ {
		next[width] = (next[width-1] + perWidth[width-1]) << 1
	}
	for symbol, width := range c.widths[:used] {
		if width > 0 {
			c.words[symbol] = bits.Reverse16(uint16(next[width])) >> (16 - width)
			next[width]++
		}
	}
	return used
}

// histogram counts words by their width. No tree over a block's tokens is deeper.
type histogram [32]int

// depths returns how many leaves of Huffman's tree lie at each depth. The leaves are sorted, so
// the two lightest trees are always at the front of them or of the joints made so far.
func depths(leaves []uint32) (perDepth histogram) {
	var weights [literalSymbols]uint32
	var leafParents, jointParents [literalSymbols]uint16
	leaf, joint, joints := 0, 0, len(leaves)-1
	for made := range joints {
		for range 2 {
			if leaf < len(leaves) && (joint == made || leaves[leaf]>>symbolBits <= weights[joint]) {
				weights[made] += leaves[leaf] >> symbolBits
				leafParents[leaf] = uint16(made)
				leaf++
			} else {
				weights[made] += weights[joint]
				jointParents[joint] = uint16(made)
				joint++
			}
		}
	}
	var jointDepths [literalSymbols]uint8
	for i := joints - 2; i >= 0; i-- {
		jointDepths[i] = jointDepths[jointParents[i]] + 1
	}
	for _, parent := range leafParents[:len(leaves)] {
		perDepth[jointDepths[parent]+1]++
	}
	return perDepth
}

// limited lifts the leaves that lie too deep. Of two siblings there, one takes their parent's
// place, and the other joins a leaf from further up.
func limited(perDepth histogram, deepest int) histogram {
	for depth := len(perDepth) - 1; depth > deepest; depth-- {
		for perDepth[depth] > 0 {
			above := depth - 2
			for perDepth[above] == 0 {
				above--
			}
			perDepth[depth] -= 2
			perDepth[depth-1]++
			perDepth[above]--
			perDepth[above+1] += 2
		}
	}
	return perDepth
}
