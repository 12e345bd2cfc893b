package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestEmoji(t *testing.T) {
	check(t, dialect.GitHub|dialect.Icons, []example{
		{":anchor: :material-check:", "Paragraph[Emoji{anchor ⚓} ‹ › Emoji{material-check ✓}]"},
		{"10:100:1 :nosuch:", "Paragraph[‹10:100:1 :nosuch:›]"},
	})
}
