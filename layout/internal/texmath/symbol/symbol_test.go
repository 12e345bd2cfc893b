package symbol

import (
	"strings"
	"testing"
)

func TestNoCommandIsDefinedTwice(t *testing.T) {
	seen := map[string]bool{}
	for line := range strings.SplitSeq((ordinary + operators + binary + relations + arrows + opening + closing + punctuation + inner)[1:], "\n") {
		names, _, _ := strings.Cut(string([]rune(line)[1:]), ":")
		for name := range strings.FieldsSeq(names) {
			if seen[name] {
				t.Errorf(`\%s is defined twice`, name)
			}
			seen[name] = true
		}
	}
}

func TestAlphabets(t *testing.T) {
	for alphabet, want := range map[Alphabet]string{
		Normal: "𝑅ℎ1𝛼Γ", Bold: "𝑹𝒉𝟏𝜶𝚪", Upright: "Rh1αΓ", Upright | Bold: "𝐑𝐡𝟏𝛂𝚪", Italic: "𝑅ℎ1𝛼𝛤",
		Script: "ℛ𝒽1𝛼Γ", Fraktur: "ℜ𝔥1𝛼Γ", DoubleStruck: "ℝ𝕙𝟙𝛼Γ", Sans | Bold: "𝗥𝗵𝟭𝝰𝝘", Mono: "𝚁𝚑𝟷𝛼Γ",
	} {
		got := strings.Map(alphabet.Apply, "Rh1αΓ")
		if got != want {
			t.Errorf("alphabet %d: got %s, want %s", alphabet, got, want)
		}
		for _, r := range got {
			if base, a, ok := Split(r); ok && a.Apply(base) != r {
				t.Errorf("%c splits into %c and alphabet %d", r, base, a)
			}
		}
	}
}
