package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestDefinitions(t *testing.T) {
	check(t, dialect.Definitions, []example{
		{"a\nb\n: c\n: d", "Definition[Title[‹a›] Title[‹b›] Paragraph[‹c›]] Definition[Paragraph[‹d›]]"},
		{": a", "Paragraph[‹: a›]"},
	})
}
