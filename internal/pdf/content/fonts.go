package content

import (
	"encoding/binary"
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/pdf/cff"
)

// letter is a glyph together with the text that it stands for. Each has a code of its own, so the
// map from codes to text is exact, even where one glyph has several meanings.
type letter struct {
	letterKey
	face   *font.Face
	width  int32 // in thousandths of an em
	subset int32
	stamp  int32 // of the last page that used it
	code   byte
}

type letterKey struct {
	text  string
	glyph font.GlyphID
	slice slice
}

// slice describes a letter that is cut from a cluster, in thousandths of an em.
type slice struct {
	width, dx, dy int16
	cut, blank    bool
	// more holds the glyphs that it draws beside its own, packed so that keys can be compared.
	more string
}

// packedGlyph is the bytes of a glyph's number and its two offsets in slice.more.
const packedGlyph = 12

func packGlyph(more string, glyph font.GlyphID, dx, dy int) string {
	packed := []byte(more)
	for _, n := range [...]int{int(glyph), dx, dy} {
		packed = binary.BigEndian.AppendUint32(packed, uint32(n))
	}
	return string(packed)
}

// outline returns what the letter draws.
func (l *letter) outline() []font.Segment {
	if outline := l.plainOutline(); outline != nil || !l.slice.blank && !l.face.HasColors() {
		return outline
	}
	// A line that encloses nothing, since PDFium skips a glyph with no extent.
	end := font.Point{X: font.Em(l.width) / cff.UnitsPerEm}
	return []font.Segment{{Verb: font.MoveTo}, {Verb: font.LineTo, Points: [3]font.Point{end}}}
}

// plainOutline leaves out colour glyphs, which are painted apart from the text.
func (l *letter) plainOutline() []font.Segment {
	outlineOf := func(g font.GlyphID) []font.Segment {
		if l.slice.blank || l.face.Layers(g) != nil {
			return nil
		}
		return l.face.Outline(g)
	}
	if !l.slice.cut {
		return outlineOf(l.glyph)
	}
	outline := appendMoved(nil, outlineOf(l.glyph), int32(l.slice.dx), int32(l.slice.dy))
	for packed := range slices.Chunk([]byte(l.slice.more), packedGlyph) {
		field := func(i int) int32 { return int32(binary.BigEndian.Uint32(packed[4*i:])) }
		outline = appendMoved(outline, outlineOf(font.GlyphID(field(0))), field(1), field(2))
	}
	return outline
}

func appendMoved(outline, glyph []font.Segment, dx, dy int32) []font.Segment {
	for _, s := range glyph {
		for k := range s.Points {
			s.Points[k].X += font.Em(dx) / cff.UnitsPerEm
			s.Points[k].Y += font.Em(dy) / cff.UnitsPerEm
		}
		outline = append(outline, s)
	}
	return outline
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
	subsets  []*Subset
	faces    map[*font.Face]*faceCodes
	last     *faceCodes
	starts   []font.Em // of the glyphs of one word, and the end of the last
	clusters []cluster // of that word
}

type faceCodes struct {
	face        *font.Face
	first, open int32 // subsets
	next        int   // the lowest code of the open subset that may be free
	others      map[letterKey]*letter
}

func isPrintable(c int) bool { return ' ' <= c && c <= '~' }

func (s *fontSet) letter(face *font.Face, key letterKey) *letter {
	f := s.last
	if f == nil || f.face != face {
		f = s.codesOf(face)
	}
	ascii := len(key.text) == 1 && isPrintable(int(key.text[0])) && !key.slice.cut
	if ascii {
		if l := s.subsets[f.first].letters[key.text[0]]; l != nil && l.glyph == key.glyph {
			return l
		}
	}
	if l := f.others[key]; l != nil {
		return l
	}
	l := &letter{letterKey: key, face: face, width: int32(key.slice.width)}
	if !key.slice.cut {
		l.width = int32(cff.Units(face.Advance(key.glyph)))
	}
	if ascii && isUsualGlyph(face, key.glyph, rune(key.text[0])) {
		l.subset, l.code = f.first, key.text[0]
	} else {
		l.subset, l.code = s.freeCode(f)
		f.others[key] = l
	}
	s.subsets[l.subset].letters[l.code] = l
	return l
}

func isUsualGlyph(face *font.Face, glyph font.GlyphID, r rune) bool {
	usual, ok := face.Glyph(r)
	return ok && usual == glyph
}

func (s *fontSet) codesOf(face *font.Face) *faceCodes {
	s.last = s.faces[face]
	if s.last == nil {
		if s.faces == nil {
			s.faces = map[*font.Face]*faceCodes{}
		}
		first := s.addSubset(face)
		s.last = &faceCodes{face: face, first: first, open: first, next: 1, others: map[letterKey]*letter{}}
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
