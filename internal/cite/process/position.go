package process

import "cmp"

// position says how a cite stands to the earlier ones of its work.
type position uint8

const (
	first position = iota
	subsequent
	ibid
	ibidWithLocator
)

// cite is a Cite in its place. An entry of the bibliography is one that has only a work.
type cite struct {
	Cite
	work     *work // nil if it is unknown
	position position
	nearNote bool
}

// history remembers the citations so far. Those in the text and those in the notes are read apart, so
// "ibid." never leads from one to the other.
type history struct {
	nearDistance int
	lastNote     map[*work]int // of each work that was cited; 0 if only in the text
	inText       []cite        // the last citation there
	inNotes      []cite
	note         int // that holds inNotes
	noteCites    int // how many cites that note has
}

func newHistory(nearDistance int) *history {
	return &history{nearDistance: nearDistance, lastNote: map[*work]int{}}
}

// place gives each cite of the next citation its position.
func (h *history) place(cites []cite, note int) {
	before := h.inText
	if note > 0 {
		before = h.inNotes
		// A note between them, or several works in the last note, would leave the reader in doubt.
		if note > h.note+1 || note != h.note && h.noteCites > 1 {
			before = nil
		}
	}
	for i := range cites {
		c := &cites[i]
		last, seen := h.lastNote[c.work]
		if i > 0 {
			before = cites[i-1 : i]
		}
		if seen {
			c.position = positionAfter(before, c)
			c.nearNote = note > 0 && last > 0 && note-last <= h.nearDistance
		}
		h.lastNote[c.work] = cmp.Or(note, last)
	}
	if note == 0 {
		h.inText = cites
		return
	}
	if note != h.note {
		h.noteCites = 0
	}
	h.inNotes, h.note = cites, note
	h.noteCites += len(cites)
}

func positionAfter(before []cite, c *cite) position {
	switch {
	case len(before) != 1 || before[0].work != c.work:
		return subsequent
	case before[0].Locator == c.Locator && cmp.Or(before[0].Label, "page") == cmp.Or(c.Label, "page"):
		return ibid
	case c.Locator == "":
		return subsequent
	}
	return ibidWithLocator
}
