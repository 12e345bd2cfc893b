package speech

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// isMixedNumber reports whether a token and what follows it are a number such as 2½.
func isMixedNumber(token, rest mlist.List) bool {
	if !isWholeNumber(token) {
		return false
	}
	if len(rest) > 0 {
		if space, ok := rest[0].(mlist.Space); ok && space.Em < 1 {
			rest = rest[1:]
		}
	}
	f := fractionOf(rest[:min(len(rest), 1)])
	return f != nil && f.HasBar() && isWholeNumber(f.Above) && isWholeNumber(f.Below)
}

func isWholeNumber(list mlist.List) bool {
	text, n := list.Token()
	return n > 0 && n == len(list) && isShort(list) && strings.Trim(text, "0123456789") == ""
}

// fractionOf returns the fraction that is all of a list, in whatever style, or nil.
func fractionOf(list mlist.List) *mlist.Fraction {
	switch n := list.Only().(type) {
	case *mlist.Fraction:
		return n
	case nil:
		if len(list) != 1 {
			return nil
		}
		a, _ := list[0].(*mlist.Atom)
		if a == nil || a.Sub != nil || a.Sup != nil {
			return nil
		}
		inner, _ := a.Nucleus.(mlist.List)
		return fractionOf(slices.DeleteFunc(slices.Clone(inner), func(n mlist.Node) bool {
			_, isStyle := n.(mlist.Style)
			return isStyle
		}))
	}
	return nil
}

// isCross reports whether list[i] is a × between vectors.
func isCross(list mlist.List, i int) bool {
	return i > 0 && i < len(list)-1 && runeOf(list[i:i+1]) == '×' && isVector(list[i-1]) && isVector(list[i+1])
}

func isVector(n mlist.Node) bool {
	a, _ := n.(*mlist.Atom)
	if a == nil {
		return false
	}
	switch n := a.Nucleus.(type) {
	case mlist.Char:
		return n.Rune == '∇' || n.Alphabet&symbol.Bold != 0 && n.Rune > '9'
	case *mlist.Accent:
		return n.Mark == '\u20d7' || len(n.Body) == 1 && isVector(n.Body[0])
	case mlist.List:
		return len(n) == 1 && isVector(n[0])
	}
	return false
}

// caseOf returns "capital" for a letter that the formula has in both cases, which sound alike.
func (s *speaker) caseOf(r rune) string {
	switch {
	case 'a' <= r && r <= 'z':
		s.small |= 1 << (r - 'a')
	case 'A' <= r && r <= 'Z':
		s.capitals |= 1 << (r - 'A')
		if s.bothCases&(1<<(r-'A')) != 0 {
			return "capital"
		}
	}
	return ""
}
