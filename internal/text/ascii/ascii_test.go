package ascii

import (
	"strings"
	"testing"
	"unicode"
)

func TestACharacterIsFoundAtAnyOffset(t *testing.T) {
	for n := range 40 {
		plain := strings.Repeat("a", n)
		if got := Prefix(plain + "é" + plain); got != n {
			t.Errorf("the prefix of %d letters is %d", n, got)
		}
		if got := IndexBeyond(plain+"’\xff"+plain+"é", unicode.IsLetter); got != 2*n+4 {
			t.Errorf("a letter at %d is found at %d", 2*n+4, got)
		}
		if got := IndexBeyond(plain, unicode.IsLetter); got != -1 || Prefix(plain) != n {
			t.Errorf("%q has something beyond ASCII at %d", plain, got)
		}
	}
}
