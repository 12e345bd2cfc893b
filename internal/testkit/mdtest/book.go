package mdtest

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// vocabulary is about as many different words as a technical book has.
const vocabulary = 12_000

// Book returns a technical book with about 20 pages to a chapter. As in real text, a few words are
// very frequent and most are rare.
func Book(chapters int) string {
	random := rand.New(rand.NewPCG(1, 2))
	rank := rand.NewZipf(random, 1.1, 2, vocabulary)
	word := func() string {
		n := int(rank.Uint64()) + 1
		return syllables(n) + []string{"e", "s", "ing", "ation", ""}[n%5]
	}
	sentence := func(words int) string {
		parts := make([]string, words)
		for i := range parts {
			switch parts[i] = word(); random.IntN(60) {
			case 0, 1:
				parts[i] = "`" + parts[i] + "`"
			case 2:
				parts[i] = "*" + parts[i] + "*"
			}
		}
		return "The " + strings.Join(parts, " ")
	}
	var b strings.Builder
	b.WriteString("---\ntitle: A Generated Book\ntoc: true\n---\n")
	for range chapters {
		fmt.Fprintf(&b, "\n# %s\n", sentence(2))
		for section := range 20 {
			fmt.Fprintf(&b, "\n## %s\n", sentence(3))
			for range 6 {
				for range 2 + random.IntN(5) {
					fmt.Fprintf(&b, "\n%s.", sentence(8+random.IntN(20)))
				}
				b.WriteString("\n")
			}
			for range 2 {
				b.WriteString("\n```go\nfunc " + word() + "() {\n")
				for range 2 + random.IntN(12) {
					fmt.Fprintf(&b, "\t%s := %s(%q, %d) // %s\n", word(), word(), word(), random.IntN(100), word())
				}
				b.WriteString("}\n```\n")
			}
			switch section % 4 {
			case 0:
				fmt.Fprintf(&b, "\n- %s\n- %s\n  1. %s\n", sentence(20), sentence(9), sentence(14))
			case 1:
				fmt.Fprintf(&b, "\n> %s, [%s](https://example.org/).\n", sentence(40), word())
			case 2:
				fmt.Fprintf(&b, "\n| %s | %s |\n|---|---|\n| %s | %s |\n", word(), word(), word(), sentence(12))
			}
		}
	}
	return b.String()
}
