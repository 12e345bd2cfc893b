package symbol

import (
	"slices"
	"strings"
)

// Alphabet is a family of letters, perhaps with the Bold flag.
type Alphabet uint8

// The families. Normal is TeX's convention: letters are italic, but for Greek capitals.
const (
	Normal Alphabet = iota
	Upright
	Italic
	Script
	Roundhand // the same characters as Script, in a more ornate hand if the font has one
	Fraktur
	DoubleStruck
	Sans
	SansItalic
	Mono

	Bold Alphabet = 1 << 7
)

// Family returns the alphabet without the Bold flag.
func (a Alphabet) Family() Alphabet { return a &^ Bold }

// starts holds where an alphabet's Latin letters, Greek letters and digits begin, or 0.
type starts struct{ latin, greek, digits rune }

// blocks has the regular and the bold form of each family.
var blocks = [...][2]starts{
	Upright:      {{}, {0x1D400, 0x1D6A8, 0x1D7CE}},
	Italic:       {{0x1D434, 0x1D6E2, 0}, {0x1D468, 0x1D71C, 0x1D7CE}},
	Script:       {{0x1D49C, 0, 0}, {0x1D4D0, 0, 0}},
	Roundhand:    {{0x1D49C, 0, 0}, {0x1D4D0, 0, 0}},
	Fraktur:      {{0x1D504, 0, 0}, {0x1D56C, 0, 0}},
	DoubleStruck: {{0x1D538, 0, 0x1D7D8}, {0x1D538, 0, 0x1D7D8}},
	Sans:         {{0x1D5A0, 0, 0x1D7E2}, {0x1D5D4, 0x1D756, 0x1D7EC}},
	SansItalic:   {{0x1D608, 0, 0x1D7E2}, {0x1D63C, 0x1D790, 0x1D7EC}},
	Mono:         {{0x1D670, 0, 0x1D7F6}, {0x1D670, 0, 0x1D7F6}},
}

// The characters of a block, in Unicode's order.
const latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

var greek = []rune("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ")

const greekCapitals = 26 // with nabla

// Some letters were in Unicode before their alphabets, which have holes in their place.
var (
	holes = []rune{
		0x1D455, 0x1D49D, 0x1D4A0, 0x1D4A1, 0x1D4A3, 0x1D4A4, 0x1D4A7, 0x1D4A8, 0x1D4AD, 0x1D4BA, 0x1D4BC, 0x1D4C4,
		0x1D506, 0x1D50B, 0x1D50C, 0x1D515, 0x1D51D, 0x1D53A, 0x1D53F, 0x1D545, 0x1D547, 0x1D548, 0x1D549, 0x1D551,
	}
	letterlike = []rune("ℎℬℰℱℋℐℒℳℛℯℊℴℭℌℑℜℨℂℍℕℙℚℝℤ")
)

// Apply returns the form of r in the alphabet, or r if there is none.
func (a Alphabet) Apply(r rune) rune {
	family, weight := a.Family(), int(a/Bold)
	inGreek := -1
	if r >= 'Α' {
		inGreek = slices.Index(greek, r)
	}
	if family == Normal {
		if family = Italic; inGreek >= 0 && inGreek < greekCapitals {
			family = Upright
		}
	}
	block := blocks[family][weight]
	switch {
	case r >= '0' && r <= '9' && block.digits != 0:
		return block.digits + r - '0'
	case inGreek >= 0 && block.greek != 0:
		return block.greek + rune(inGreek)
	case inGreek >= 0 && family > Italic:
		return (a & Bold).Apply(r)
	case r == 'ı' && family == Italic:
		return '𝚤'
	case r == 'ȷ' && family == Italic:
		return '𝚥'
	}
	i := strings.IndexRune(latin, r)
	if i < 0 || block.latin == 0 {
		return r
	}
	r = block.latin + rune(i)
	if hole, found := slices.BinarySearch(holes, r); found {
		return letterlike[hole]
	}
	return r
}

// Split is the reverse of Apply: it takes a character such as ℝ apart.
func Split(r rune) (base rune, a Alphabet, ok bool) {
	if r < 'ℂ' {
		return r, Normal, false
	}
	if i := slices.Index(letterlike, r); i >= 0 {
		r = holes[i]
	}
	for family, weights := range blocks {
		for weight, block := range weights {
			a := Alphabet(family) | Alphabet(weight)*Bold
			within := func(start rune, n int) bool { return start != 0 && r >= start && r < start+rune(n) }
			switch {
			case within(block.latin, len(latin)):
				return rune(latin[r-block.latin]), a, true
			case within(block.greek, len(greek)):
				return greek[r-block.greek], a, true
			case within(block.digits, 10):
				return '0' + r - block.digits, a, true
			}
		}
	}
	return r, Normal, false
}
