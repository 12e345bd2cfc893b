package mlist

import (
	"strings"

	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// Token finds a number such as 3.14, or a word in upright letters, at the start of the list. It
// returns its characters and the count of its atoms, of which only the last may have scripts.
// The count is 0 if there is neither.
func (l List) Token() (text string, n int) {
	first, _ := l.charAt(0)
	digits := isDigit(first.Rune)
	family := first.Alphabet.Family()
	if !digits && family != symbol.Upright && family != symbol.Sans && family != symbol.Mono {
		return "", 0
	}
	var b strings.Builder
	for {
		c, scripted := l.charAt(n)
		next, _ := l.charAt(n + 1)
		if separator, ok := l.separatorAt(n); ok && digits && next.Alphabet == first.Alphabet {
			b.WriteString(separator)
			n++
			continue
		}
		inNumber := isDigit(c.Rune) || c.Rune == '.' && isDigit(next.Rune) && next.Alphabet == c.Alphabet && !scripted
		inWord := c.Rune >= 'a' && c.Rune <= 'z' || c.Rune >= 'A' && c.Rune <= 'Z'
		if c.Alphabet != first.Alphabet || digits && !inNumber || !digits && !inWord {
			return b.String(), n
		}
		b.WriteRune(c.Rune)
		if n++; scripted {
			return b.String(), n
		}
	}
}

// separatorAt reports whether l[i] stands within a number, and returns how it is written. TeX sets
// a comma as a list's unless it is in braces, so a bare one counts only before a group such as 000.
func (l List) separatorAt(i int) (text string, ok bool) {
	digits := 0
	for scripted := false; digits <= 3 && !scripted; digits++ {
		var c Char
		if c, scripted = l.charAt(i + 1 + digits); !isDigit(c.Rune) {
			break
		}
	}
	if digits == 0 {
		return "", false
	}
	if space, isSpace := l[i].(Space); isSpace {
		return "", digits == 3 && space == Space{Mu: 3}
	}
	c, _ := l[i : i+1].Only().(Char)
	bare, _ := l.charAt(i)
	next, _ := l.charAt(i + 1)
	inBraces := bare.Rune == 0 && (c.Rune == ',' || c.Rune == '.')
	return string(c.Rune), inBraces || c.Rune == ',' && digits == 3 && next.Rune == '0'
}

func (l List) charAt(i int) (c Char, scripted bool) {
	if i < len(l) {
		if a, ok := l[i].(*Atom); ok {
			c, _ = a.Nucleus.(Char)
			return c, a.Sub != nil || a.Sup != nil
		}
	}
	return c, false
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }
