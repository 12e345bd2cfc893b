package otf

import (
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	ot "github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
)

// plainShaper sets the words that need nothing but ligatures and kerning, which is nearly all of
// the scripts in scriptTag, with the very result that HarfBuzz would give. It has no tables to parse first, and is
// several times as fast. A word that any other lookup might touch is left to HarfBuzz.
type plainShaper struct {
	font         *Font
	glyphClasses []byte
	// lookups has those of GSUB and then those of GPOS, in the order in which they apply.
	lookups []lookup
	pairs   uint64 // the set of lookups that kern

	ascii  [utf8.RuneSelf]plainGlyph // zero until first used
	others map[uint16]plainGlyph
	kerns  *[1 << kernBits]kern // the latest pair that has each hash
	masks  []uint64             // scratch: plainGlyph.lookups for each glyph of the word
}

type plainGlyph struct {
	id      uint16 // 0 if it needs HarfBuzz
	advance int32
	lookups uint64 // the set of lookups that cover it
}

type kern struct {
	pair   uint32 // no pair starts with glyph 0
	amount int16
	ok     bool
}

const kernBits = 12

// defaultFeatures is what HarfBuzz applies to horizontal text from left to right.
const defaultFeatures = "rvrn ltra ltrm rand Harf HARF Buzz BUZZ abvm blwm ccmp locl mark mkmk rlig calt clig curs dist kern liga rclt"

// languageSystem returns OpenType's tag for a language. Only HarfBuzz knows the rarer ones.
func languageSystem(lang string) (tag string, ok bool) {
	const known = " en:ENG de:DEU fr:FRA es:ESP it:ITA pt:PTG nl:NLD sv:SVE da:DAN fi:FIN pl:PLK cs:CSY tr:TRK " +
		"ru:RUS uk:UKR bg:BGR el:ELL ja:JAN ko:KOR "
	if lang == "zh" || lang == "zh-cn" || lang == "zh-hans" {
		return "ZHS ", true
	}
	primary, region, _ := strings.Cut(lang, "-")
	_, rest, ok := strings.Cut(known, " "+primary+":")
	if !ok || len(region) > len("419") {
		return "", lang == ""
	}
	return rest[:3] + " ", true
}

// scriptTag returns OpenType's tag for a script whose letters stand apart and in order, else "".
func scriptTag(script language.Script) string {
	switch script {
	case language.Latin:
		return "latn"
	case language.Cyrillic:
		return "cyrl"
	case language.Greek:
		return "grek"
	case language.Han:
		return "hani"
	case language.Hiragana, language.Katakana:
		return "kana"
	case language.Hangul:
		return "hang"
	}
	return ""
}

// plan is what decides the lookups for a word.
type plan struct {
	script   language.Script
	language language.Language
	off      [4]ot.Tag // default features that are turned off
}

// planOf fails for what only HarfBuzz does.
func planOf(props harfbuzz.SegmentProperties, features []harfbuzz.Feature) (p plan, ok bool) {
	p = plan{script: props.Script, language: props.Language}
	for i, f := range features {
		if i == len(p.off) || f.Value != 0 {
			return p, false
		}
		p.off[i] = f.Tag
	}
	return p, props.Direction == harfbuzz.LeftToRight
}

// applies reports whether a feature, whose tag has four bytes, is on.
func (p plan) applies(tag string) bool {
	return strings.Contains(defaultFeatures, tag) && !slices.Contains(p.off[:], ot.MustNewTag(tag))
}

// newPlainShaper returns nil if the font or the plan needs HarfBuzz for every word.
func newPlainShaper(f *Font, p plan) *plainShaper {
	tag, ok := languageSystem(string(p.language))
	if !ok || scriptTag(p.script) == "" || f.instance != nil || f.Has("morx") || !f.layoutOK() {
		return nil
	}
	s := &plainShaper{font: f, glyphClasses: at(f.Table("GDEF"), 4), others: map[uint16]plainGlyph{}}
	if !s.addLookups(layoutTable{f.Table("GSUB"), false}, p, tag) || !s.addLookups(layoutTable{f.Table("GPOS"), true}, p, tag) {
		return nil
	}
	if s.pairs == 0 && f.Has("kern") && p.applies("kern") {
		return nil
	}
	return s
}

func (s *plainShaper) addLookups(t layoutTable, p plan, languageTag string) bool {
	const none, maxLookups = 0xFFFF, 64
	script := tagged(at(t.data, 4), 0, scriptTag(p.script), "DFLT", "dflt", "latn")
	system := tagged(script, 2, languageTag, "dflt")
	if system == nil {
		system = at(script, 0)
	}
	if system != nil && u16(system, 2) != none {
		return false // a required feature
	}
	var tags []string
	var indices []int
	for i := range u16(system, 4) {
		tag, lookups := t.feature(u16(system, 6+2*i))
		if len(tag) < 4 || !p.applies(tag) || slices.Contains(tags, tag) {
			continue
		}
		if tag == "rvrn" && len(lookups) > 0 {
			return false // it applies ahead of the others
		}
		tags = append(tags, tag)
		for j := 0; j < len(lookups); j += 2 {
			indices = append(indices, u16(lookups, j))
		}
	}
	slices.Sort(indices)
	for _, i := range slices.Compact(indices) {
		l := t.lookup(i)
		if l.skips || len(s.lookups) == maxLookups {
			return false
		}
		if l.effect == pair {
			s.pairs |= 1 << len(s.lookups)
		}
		s.lookups = append(s.lookups, l)
	}
	return true
}

// IsPlainLatin reports whether a character is a letter or a sign that HarfBuzz maps as it is.
func IsPlainLatin(r rune) bool {
	return ' ' <= r && r <= '~' || '¡' <= r && r <= 'ɏ' && r != '\u00ad' || '‐' <= r && r <= '‧'
}

// plainRanges are the other characters that HarfBuzz maps as they are, each as a cluster of its own.
var plainRanges = [...][2]rune{
	{'Ά', 'ώ'}, {'Ѐ', 'ҁ'}, {'Ҋ', 'ӿ'},
	{0x2100, 0x2BFF}, // letterlike signs, arrows, operators, box drawing and dingbats
	{'、', '】'}, {'ぁ', 'ゖ'}, {'ァ', 'ー'}, {0x4E00, 0x9FFF}, {'가', '힣'}, {'！', '～'},
	{0x1F300, 0x1F3FA}, {0x1F400, 0x1FAFF}, // emoji, but for the tones of skin
}

func isPlain(r rune) bool {
	return IsPlainLatin(r) || slices.ContainsFunc(plainRanges[:], func(ends [2]rune) bool { return ends[0] <= r && r <= ends[1] })
}

func (s *plainShaper) character(r rune) plainGlyph {
	switch {
	case r < utf8.RuneSelf && s.ascii[r].id != 0:
		return s.ascii[r]
	case !isPlain(r):
		return plainGlyph{}
	}
	g := s.glyph(s.font.Glyph(r))
	if r < utf8.RuneSelf {
		s.ascii[r] = g
	}
	return g
}

func (s *plainShaper) glyph(id uint16) plainGlyph {
	const mark = 3
	g, ok := s.others[id]
	if ok {
		return g
	}
	if c, _ := class(s.glyphClasses, id); c != mark && int(id) < s.font.NumGlyphs {
		g = plainGlyph{id: id, advance: int32(s.font.Advance(id))}
		for i := range s.lookups {
			if s.lookups[i].covers(id) {
				g.lookups |= 1 << i
			}
		}
	}
	s.others[id] = g
	return g
}

// shape overwrites buffer with the glyphs of text, or fails.
func (s *plainShaper) shape(buffer []Glyph, text string) (glyphs []Glyph, ok bool) {
	glyphs, s.masks = buffer[:0], s.masks[:0]
	var pending uint64
	for i, r := range text {
		g := s.character(r)
		if g.id == 0 {
			return glyphs, false
		}
		glyphs, s.masks = append(glyphs, Glyph{ID: g.id, Cluster: int32(i), Advance: g.advance}), append(s.masks, g.lookups)
		pending |= g.lookups
	}
	for pending &^= s.pairs; pending != 0; pending &= pending - 1 {
		current := pending & -pending
		l := &s.lookups[bits.TrailingZeros64(pending)]
		for i := 0; i < len(glyphs); i++ {
			if s.masks[i]&current == 0 {
				continue
			}
			if l.effect != ligature {
				if l.mayMatch(glyphs, i) {
					return glyphs, false
				}
			} else if id, n := l.ligature(glyphs[i:]); n > 0 {
				g := s.glyph(id)
				if g.id == 0 {
					return glyphs, false
				}
				glyphs[i].ID, glyphs[i].Advance, s.masks[i] = id, g.advance, g.lookups
				glyphs, s.masks = slices.Delete(glyphs, i+1, i+n), slices.Delete(s.masks, i+1, i+n)
				pending |= g.lookups &^ s.pairs &^ (current - 1) // later lookups see the ligature
			}
		}
	}
	for i := 1; i < len(glyphs); i++ {
		if lookups := s.masks[i-1] & s.pairs; lookups != 0 {
			k := s.kern(glyphs[i-1].ID, glyphs[i].ID, lookups)
			if !k.ok {
				return glyphs, false
			}
			glyphs[i-1].Advance += int32(k.amount)
		}
	}
	return glyphs, true
}

func (s *plainShaper) kern(left, right uint16, lookups uint64) kern {
	const scatter = 0x9E3779B1
	if s.kerns == nil {
		s.kerns = new([1 << kernBits]kern)
	}
	pair := uint32(left)<<16 | uint32(right)
	known := &s.kerns[pair*scatter>>(32-kernBits)]
	if known.pair != pair {
		sum, ok := 0, true
		for ; lookups != 0 && ok; lookups &= lookups - 1 {
			var amount int
			amount, ok = s.lookups[bits.TrailingZeros64(lookups)].kern(left, right)
			sum += amount
		}
		*known = kern{pair, int16(sum), ok && sum == int(int16(sum))}
	}
	return *known
}
