package content

import (
	"strconv"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/pdf/cff"
)

type faceGlyph struct {
	face  *font.Face
	glyph font.GlyphID
}

// letter is a glyph together with the text that it stands for. Each has a code of its own, so the
// map from codes to text is exact, even where one glyph has several meanings.
type letter struct {
	faceGlyph
	text   string
	width  int32 // in thousandths of an em
	subset int32
	stamp  int32 // of the last page that used it
	code   byte
}

// Subset is a font of up to 255 letters of one face.
type Subset struct {
	Name    string // among a stream's resources
	face    *font.Face
	letters [256]*letter
}

// fontSet gives out codes. A face's first subset keeps printable ASCII at its own codes. The space
// is thus code 32, the only one that Tw widens, and most edits leave all codes as they were.
type fontSet struct {
	subsets []*Subset
	faces   map[*font.Face]*faceCodes
	last    *faceCodes
}

type faceCodes struct {
	face        *font.Face
	first, open int32 // subsets
	next        int   // the lowest code of the open subset that may be free
	others      map[glyphText]*letter
}

type glyphText struct {
	glyph font.GlyphID
	text  string
}

func isPrintable(c int) bool { return ' ' <= c && c <= '~' }

func (s *fontSet) letter(g faceGlyph, text string) *letter {
	f := s.last
	if f == nil || f.face != g.face {
		f = s.codesOf(g.face)
	}
	ascii := len(text) == 1 && isPrintable(int(text[0]))
	if ascii {
		if l := s.subsets[f.first].letters[text[0]]; l != nil && l.glyph == g.glyph {
			return l
		}
	}
	key := glyphText{g.glyph, text}
	if l := f.others[key]; l != nil {
		return l
	}
	l := &letter{faceGlyph: g, text: text, width: int32(cff.Units(g.face.Advance(g.glyph)))}
	if ascii && isUsualGlyph(g, rune(text[0])) {
		l.subset, l.code = f.first, text[0]
	} else {
		l.subset, l.code = s.freeCode(f)
		f.others[key] = l
	}
	s.subsets[l.subset].letters[l.code] = l
	return l
}

func isUsualGlyph(g faceGlyph, r rune) bool {
	usual, ok := g.face.Glyph(r)
	return ok && usual == g.glyph
}

func (s *fontSet) codesOf(face *font.Face) *faceCodes {
	s.last = s.faces[face]
	if s.last == nil {
		if s.faces == nil {
			s.faces = map[*font.Face]*faceCodes{}
		}
		first := s.addSubset(face)
		s.last = &faceCodes{face: face, first: first, open: first, next: 1, others: map[glyphText]*letter{}}
		s.faces[face] = s.last
	}
	return s.last
}

func (s *fontSet) addSubset(face *font.Face) int32 {
	s.subsets = append(s.subsets, &Subset{Name: "F" + strconv.Itoa(len(s.subsets)), face: face})
	return int32(len(s.subsets) - 1)
}

func (s *fontSet) freeCode(f *faceCodes) (subset int32, code byte) {
	for f.next == ' ' || f.open == f.first && isPrintable(f.next) {
		f.next++
	}
	if f.next > 255 {
		f.open, f.next = s.addSubset(f.face), 1
	}
	f.next++
	return f.open, byte(f.next - 1)
}
