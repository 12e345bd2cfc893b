package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestMarks(t *testing.T) {
	check(t, dialect.Highlights|dialect.Insertions|dialect.Scripts, []example{
		{"==a== ^^b^^", "Paragraph[Mark{mark}[‹a›] ‹ › Mark{ins}[‹b›]]"},
		{"H~2~O x^2^", "Paragraph[‹H› Mark{sub}[‹2›] ‹O x› Mark{sup}[‹2›]]"},
		{"1~2 or 3~4 a == b", "Paragraph[‹1~2 or 3~4 a == b›]"},
	})
}
