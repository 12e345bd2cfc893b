package content

import (
	"crypto/sha256"
	"encoding/binary"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/pdf/cff"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// SubsetKey is equal for subsets that give the same Font.
type SubsetKey struct {
	face    *font.Face
	letters string
}

// Key returns the key of the subset as it is now.
func (s *Subset) Key() SubsetKey {
	var key []byte
	for _, l := range s.letters {
		if l != nil {
			cut := &l.slice
			for _, n := range [...]int{int(l.code), int(l.glyph), int(l.width), int(cut.dx), int(cut.dy), len(l.text), len(cut.more)} {
				key = binary.AppendVarint(key, int64(n))
			}
			key = strconv.AppendBool(append(append(key, l.text...), cut.more...), cut.blank)
		}
	}
	return SubsetKey{s.face, string(key)}
}

// Font is a subset in the form of PDF objects, less their references to each other.
type Font struct {
	Program, ToUnicode  string // stream objects
	Entries, Descriptor string // of the two dictionaries
	LongestText         int    // in bytes, as replacement text
}

// Embed returns the objects of the subset.
func (s *Subset) Embed() *Font {
	f := new(Font)
	var letters []*letter
	var glyphs []cff.Glyph
	for _, l := range s.letters {
		if l != nil {
			letters = append(letters, l)
			glyphs = append(glyphs, cff.Glyph{Code: l.code, Width: int(l.width), Outline: l.outline()})
			f.LongestText = max(f.LongestText, new(syntax.Buffer).Text(l.text).Longest)
		}
	}
	name := s.fontName()
	program, box := cff.Encode(name, glyphs)
	f.Program = syntax.Compressed("/Subtype/Type1C", program)
	f.ToUnicode = syntax.Compressed("", toUnicode(letters))

	var dict syntax.Buffer
	first, last := int(letters[0].code), int(letters[len(letters)-1].code)
	dict.Raw("/Type/Font/Subtype/Type1/BaseFont").Name(name).Raw("/FirstChar").Int(first).Raw("/LastChar").Int(last).Raw("/Widths[")
	for _, l := range s.letters[first : last+1] {
		if l == nil {
			dict.Int(0)
		} else {
			dict.Int(int(l.width))
		}
	}
	dict.Raw("]/Encoding<</Differences[")
	for i, l := range letters {
		if i == 0 || letters[i-1].code != l.code-1 {
			dict.Int(int(l.code))
		}
		dict.Name(cff.GlyphName(l.code))
	}
	f.Entries = string(dict.Raw("]>>").Bytes)
	f.Descriptor = descriptor(name, s.face.Metrics(), box)
	return f
}

// fontName returns the face's name behind the six letters that tell one subset from another.
func (s *Subset) fontName() string {
	const maxLength = 100 // of the 127 bytes that a name may have
	name := strings.Map(func(r rune) rune {
		if r <= ' ' || r > '~' || strings.ContainsRune("[](){}<>/%#", r) {
			return -1
		}
		return r
	}, s.face.Name())
	if name == "" {
		name = "Font"
	}
	sum := sha256.Sum256([]byte(name + s.Key().letters))
	prefix := sum[:6]
	for i, c := range prefix {
		prefix[i] = 'A' + c%26
	}
	return string(prefix) + "+" + name[:min(len(name), maxLength)]
}

func descriptor(name string, m font.Metrics, box cff.Box) string {
	const fixedPitch, symbolic, italic = 1, 4, 64
	// Readers use the width of stems only to imitate a font that is missing, so a guess will do.
	flags, stem, weight := symbolic, 80, 400
	if m.Monospace {
		flags |= fixedPitch
	}
	if m.ItalicAngle != 0 {
		flags |= italic
	}
	if m.Bold {
		stem, weight = 140, 700
	}
	var dict syntax.Buffer
	dict.Raw("/Type/FontDescriptor/FontName").Name(name).Raw("/Flags").Int(flags).Raw("/FontBBox[")
	for _, n := range box {
		dict.Int(n)
	}
	// Viewers take a selection's height from these. A face's own include the gap between lines,
	// or the tallest symbol, and would make neighbouring lines overlap.
	const maxAscent, maxDescent = 0.85, 0.25
	dict.Raw("]/Ascent").Int(cff.Units(min(m.Ascent, maxAscent))).Raw("/Descent").Int(-cff.Units(min(m.Descent, maxDescent)))
	dict.Raw("/ItalicAngle").Real(float64(m.ItalicAngle), 1).Raw("/CapHeight").Int(cff.Units(m.CapHeight))
	return string(dict.Raw("/StemV").Int(stem).Raw("/FontWeight").Int(weight).Bytes)
}

// maxMapped is the most UTF-8 bytes of text that one code maps to. PDF allows 512 in UTF-16, but
// readers' buffers are smaller.
const maxMapped = 32

// isMappable reports whether the standards let a code map to r.
func isMappable(r rune) bool { return r != 0 && r != 0xFEFF && r != 0xFFFE }

// mappedText returns what a code maps to. Where that is not the letter's text, the stream has
// replacement text too.
func mappedText(text string) []rune {
	var runes []rune
	for i, r := range text {
		if i < maxMapped && isMappable(r) {
			runes = append(runes, r)
		}
	}
	if runes == nil {
		return []rune{'\u200b'} // every code must map to something, and this shows least
	}
	return runes
}

func toUnicode(letters []*letter) []byte {
	const maxEntries = 100 // in one section
	var out syntax.Buffer
	out.Raw("/CIDInit/ProcSet findresource begin\n12 dict begin\nbegincmap\n" +
		"/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n/CMapName/Adobe-Identity-UCS def\n/CMapType 2 def\n" +
		"1 begincodespacerange\n<00> <FF>\nendcodespacerange\n")
	for len(letters) > 0 {
		n := min(len(letters), maxEntries)
		out.Int(n).Op("beginbfchar\n")
		for _, l := range letters[:n] {
			out.Raw("<").Hex(l.code).Raw("> <")
			for _, u := range utf16.Encode(mappedText(l.text)) {
				out.Hex(byte(u>>8), byte(u))
			}
			out.Raw(">\n")
		}
		out.Raw("endbfchar\n")
		letters = letters[n:]
	}
	return out.Raw("endcmap\nCMapName currentdict/CMap defineresource pop\nend\nend\n").Bytes
}
