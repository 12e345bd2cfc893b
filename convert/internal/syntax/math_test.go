package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestDollars(t *testing.T) {
	check(t, dialect.Dollars, []example{
		{"$a*b*$", "Paragraph[Math{{a*b*}}]"},
		{"$$\na\n$$ {#eq:b}", "Display{{a (id=eq:b)}}"},
		{"$5 or $9, $HOME/$USER", "Paragraph[‹$5 or $9, $HOME/$USER›]"},
	})
}

func TestDoubtfulParentheses(t *testing.T) {
	check(t, dialect.Parentheses|dialect.Doubtful, []example{
		{`\(x^2\) \(words\)`, `Paragraph[Math{{x^2}} ‹ \(words\)›]`},
		{`a \[[1](https://example.org?b=c)\]`, `Paragraph[‹a \[› Link[‹1›] ‹\]›]`},
	})
}
