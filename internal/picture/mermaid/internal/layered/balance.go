package layered

// balance chooses among the best solutions. A node with two children costs the same anywhere between
// them, and looks right only in the middle.
func (s *solver) balance() {
	const rounds = 40
	blockOf, blocks := s.rigidBlocks()
	for round, moved := 0, true; moved && round < rounds; round++ {
		moved = false
		for _, block := range blocks {
			if shift := s.bestShift(block, blockOf); shift != 0 {
				moved = true
				for _, point := range block {
					s.x[point] += shift
				}
			}
		}
	}
}

// rigidBlocks groups the points that cannot move against each other without a cost.
func (s *solver) rigidBlocks() (blockOf []int, blocks [][]int) {
	blockOf = make([]int, len(s.x)) // from 1
	for start := range s.x {
		if blockOf[start] != 0 {
			continue
		}
		block := []int{start}
		blockOf[start] = len(blocks) + 1
		for i := 0; i < len(block); i++ {
			for _, j := range s.at[block[i]] {
				a := &s.arcs[j]
				if other := a.from + a.to - block[i]; a.flow > 0 && a.flow < a.capacity && blockOf[other] == 0 {
					blockOf[other], block = blockOf[start], append(block, other)
				}
			}
		}
		blocks = append(blocks, block)
	}
	return blockOf, blocks
}

// bestShift returns the move of a block that evens out its springs, as far as that is free.
func (s *solver) bestShift(block, blockOf []int) int64 {
	var pull, springs int64
	least, most := int64(-unbounded), int64(unbounded)
	for _, point := range block {
		for _, i := range s.at[point] {
			a := &s.arcs[i]
			if blockOf[a.from] == blockOf[a.to] {
				continue
			}
			closing := s.slack(a) // the shift that leaves it no slack
			if point == a.to {
				closing = -closing
			}
			if a.spring {
				pull, springs = pull+closing, springs+1
			}
			// The slack must keep its sign.
			switch {
			case a.capacity == 0:
			case (a.flow == 0) == (point == a.from):
				most = min(most, closing)
			default:
				least = max(least, closing)
			}
		}
	}
	if springs == 0 {
		return 0
	}
	return min(max(pull/springs, least), most)
}
