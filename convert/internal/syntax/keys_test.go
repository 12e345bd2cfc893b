package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestKeys(t *testing.T) {
	check(t, dialect.Keys, []example{
		{"++control+page-up++", "Paragraph[Keys{(Ctrl Page Up)}]"},
		{"C++ and C++", "Paragraph[‹C++ and C++›]"},
	})
}
