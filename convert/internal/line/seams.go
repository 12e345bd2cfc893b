package line

import (
	"bytes"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// longestGap is the most source that is searched for line ends between two writes.
const longestGap = 4 << 10

// seams keeps the places where counting the line ends of the text under way would lose its source.
type seams struct {
	first, last *doc.Seam
	at          int      // where the latest write starts in the text
	pos         diag.Pos // and in the source
}

// note is told that what follows text comes from pos.
func (s *seams) note(text []byte, pos diag.Pos) {
	if len(text) == 0 {
		*s = seams{}
	} else if !s.leadsTo(text[s.at:], pos) {
		seam := &doc.Seam{At: len(text), Pos: pos}
		if s.last == nil {
			s.first = seam
		} else {
			s.last.Next = seam
		}
		s.last = seam
	}
	s.at, s.pos = len(text), pos
}

// leadsTo reports whether the latest write has as many line ends as the source has from it to pos.
func (s *seams) leadsTo(written []byte, pos diag.Pos) bool {
	length := pos.Offset - s.pos.Offset
	if pos.File != s.pos.File || length < 0 || length > len(written)+longestGap {
		return false
	}
	source := diag.Range{Pos: s.pos, Length: length}.Bytes()
	return bytes.Equal(source, written) || bytes.Count(source, []byte("\n")) == bytes.Count(written, []byte("\n"))
}

// noteInserts finds the included text within s, which was just written from an offset of the source.
func (w *Writer) noteInserts(s string, offset int) {
	end := offset + len(s)
	if !w.in.IsPieced() || end > len(w.in.Bytes) || string(w.in.Bytes[offset:end]) != s {
		return
	}
	for at := w.in.NextPiece(offset); at < end; at = w.in.NextPiece(at) {
		// White space at the start of s may have been dropped.
		if cut := len(w.text) - (end - at); cut >= w.seams.at {
			w.seams.note(w.text[:cut], w.in.Pos(at))
			if cut == 0 {
				w.textPos = w.in.Pos(at)
			}
		}
	}
}
