package passage

import "github.com/mdtype/mdtype/internal/model/diag"

// Follow notes where each position of a passage lies in a later one with the same key.
func (p *Passage) Follow(later *Passage, moves map[diag.Pos]diag.Pos) {
	if p.content == later.content {
		return
	}
	for i, pos := range p.positions {
		if now := later.positions[i]; now != pos {
			moves[pos] = now
		}
	}
}
