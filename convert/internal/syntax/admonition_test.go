package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestAdmonitions(t *testing.T) {
	check(t, dialect.Admonitions, []example{
		{"!!! Tip \"A\"\n    b\n\nc", "Container{tip}[Title[‹A›] Paragraph[‹b›]] Paragraph[‹c›]"},
		{"=== \"A\"\n  b", "Container{tab}[Title[‹A›] Paragraph[‹b›]]"},
		{"!!! wow\nno body", "Paragraph[‹!!! wowno body›]"},
	})
}
