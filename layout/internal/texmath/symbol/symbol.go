// Package symbol knows the symbols of mathematics: their TeX names, their spacing classes, how
// they are read aloud, and Unicode's maths alphabets.
package symbol

import (
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Class decides the space around an atom.
type Class uint8

// TeX's classes.
const (
	Ord Class = iota
	Op
	Bin
	Rel
	Open
	Close
	Punct
	Inner
)

// Symbol is a character with a class.
type Symbol struct {
	Rune   rune
	Class  Class
	Speech string // empty if the character is best read as it is
}

type index struct {
	byName map[string]Symbol
	byRune map[rune]Symbol
}

// symbols indexes the tables when the first formula needs them.
var symbols = sync.OnceValue(func() index {
	const sizeHint = 800
	x := index{make(map[string]Symbol, sizeHint), make(map[rune]Symbol, sizeHint)}
	for class, table := range [...]string{ordinary, operators, binary, relations + arrows, opening, closing, punctuation, inner} {
		for line := range strings.SplitSeq(table[1:], "\n") {
			r, size := utf8.DecodeRuneInString(line)
			names, speech, _ := strings.Cut(line[size:], ":")
			s := Symbol{r, Class(class), speech}
			for name := range strings.FieldsSeq(names) {
				if x.byName[name] = s; s.Speech == "" {
					s.Speech = name
				}
			}
			if _, known := x.byRune[r]; !known {
				x.byRune[r] = s
			}
		}
	}
	return x
})

// Named returns the symbol that a command stands for. The name has no backslash.
func Named(name string) (Symbol, bool) {
	s, ok := symbols().byName[name]
	return s, ok
}

// Of returns the symbol for a character that is typed as itself.
func Of(r rune) Symbol {
	if r >= 'a' && r <= 'z' || r >= '0' && r <= '9' {
		return Symbol{Rune: r}
	}
	if s, ok := symbols().byRune[r]; ok {
		return s
	}
	return Symbol{Rune: r, Class: classByBlock(r)}
}

// classByBlock classifies the symbols that have no name here by where Unicode puts them.
func classByBlock(r rune) Class {
	in := func(first, last rune) bool { return r >= first && r <= last }
	switch {
	case in(0x2A00, 0x2A1C):
		return Op
	case in(0x2A22, 0x2A65), in(0x29B6, 0x29C8), in(0x2238, 0x223A):
		return Bin
	case in(0x2190, 0x21FF), in(0x223B, 0x22FF), in(0x27F0, 0x27FF), in(0x2900, 0x297F), in(0x2A66, 0x2AFA), in(0x2B30, 0x2B4C):
		return Rel
	case in(0x27E6, 0x27EF) && r%2 == 0, in(0x2983, 0x2998) && r%2 == 1:
		return Open
	case in(0x27E6, 0x27EF), in(0x2983, 0x2998):
		return Close
	}
	return Ord
}

// IsIntegral reports whether r is an integral sign, whose limits stay at its side.
func IsIntegral(r rune) bool { return r >= '∫' && r <= '∳' || r >= '⨋' && r <= '⨜' }

// Negate returns the character that is r with a slash through it, if Unicode has one.
func Negate(r rune) (rune, bool) {
	const slash = "\u0338"
	if r == '|' {
		r = '∣'
	}
	composed := norm.NFC.String(string(r) + slash)
	negated, size := utf8.DecodeRuneInString(composed)
	return negated, size == len(composed)
}
