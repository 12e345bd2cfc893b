package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestBareLinks(t *testing.T) {
	check(t, dialect.GitHub, []example{
		{"(https://example.org/a_(b)).", "Paragraph[‹(› AutoLink ‹).›]"},
		{"a@example.org, b@1.2", "Paragraph[AutoLink ‹, b@1.2›]"},
	})
}
