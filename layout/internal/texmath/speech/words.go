package speech

import (
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// alphabetWords names an alphabet, unless it is one of those that carry no meaning.
func alphabetWords(a symbol.Alphabet) string {
	name := [...]string{
		symbol.Script:       "script",
		symbol.Roundhand:    "script",
		symbol.Fraktur:      "fraktur",
		symbol.DoubleStruck: "blackboard",
		symbol.Mono:         "",
	}[a.Family()]
	if a&symbol.Bold != 0 {
		return "bold " + name
	}
	return name
}

func numberSet(letter rune) string {
	switch letter {
	case 'N':
		return "the natural numbers"
	case 'Z':
		return "the integers"
	case 'Q':
		return "the rational numbers"
	case 'R':
		return "the real numbers"
	case 'C':
		return "the complex numbers"
	}
	return ""
}

// powerWords returns the reading of a superscript that has one of its own.
func powerWords(r rune) string {
	switch r {
	case '2':
		return "squared"
	case '3':
		return "cubed"
	case '∘':
		return "degrees"
	case '⊤', '⊺':
		return "transpose"
	case '∗', '⋆':
		return "star"
	case '†':
		return "dagger"
	case '⟂', '⊥':
		return "perp"
	case '+':
		return "super plus"
	case '−':
		return "super minus"
	}
	return ""
}

func functionWords(name string) string {
	switch name {
	case "sin":
		return "sine"
	case "cos":
		return "cosine"
	case "tan":
		return "tangent"
	case "cot":
		return "cotangent"
	case "sec":
		return "secant"
	case "csc":
		return "cosecant"
	case "arcsin":
		return "arc sine"
	case "arccos":
		return "arc cosine"
	case "arctan":
		return "arc tangent"
	case "sinh":
		return "hyperbolic sine"
	case "cosh":
		return "hyperbolic cosine"
	case "tanh":
		return "hyperbolic tangent"
	case "coth":
		return "hyperbolic cotangent"
	case "ln":
		return "natural log"
	case "exp":
		return "exponential"
	case "lim":
		return "limit"
	case "max":
		return "maximum"
	case "min":
		return "minimum"
	case "sup":
		return "supremum"
	case "inf":
		return "infimum"
	case "det":
		return "determinant"
	case "dim":
		return "dimension"
	case "ker":
		return "kernel"
	case "deg":
		return "degree"
	case "gcd":
		return "greatest common divisor"
	case "Pr":
		return "probability"
	}
	return name
}

func accentWords(mark rune) string {
	switch mark {
	case '\u0300':
		return "grave"
	case '\u0301':
		return "acute"
	case '\u0302':
		return "hat"
	case '\u0303':
		return "tilde"
	case '\u0304', mlist.Overline:
		return "bar"
	case '\u0306':
		return "breve"
	case '\u0307':
		return "dot"
	case '\u0308':
		return "double dot"
	case '\u20db':
		return "triple dot"
	case '\u20dc':
		return "quadruple dot"
	case '\u030a':
		return "ring"
	case '\u030c':
		return "check"
	case '\u20d7':
		return "vector"
	case '\u20d6', '\u20ee':
		return "left arrow"
	case '\u20ef', '⇒':
		return "right arrow"
	case '\u20e1', '\u034d':
		return "left right arrow"
	case '\u20d0', '\u20d1':
		return "harpoon"
	case '\u0330':
		return "under tilde"
	case mlist.Underline:
		return "underline"
	}
	return "accent"
}
