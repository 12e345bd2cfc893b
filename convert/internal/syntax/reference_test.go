package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestReferences(t *testing.T) {
	check(t, dialect.References, []example{
		{"[@fig:a; -@tbl:b].", "Paragraph[References{({fig:a} {tbl:b Bare})} ‹.›]"},
		{"@name me@fig:a", "Paragraph[‹@name me@fig:a›]"},
	})
}
