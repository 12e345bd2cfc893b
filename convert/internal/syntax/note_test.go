package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestNotes(t *testing.T) {
	check(t, dialect.GitHub, []example{
		{"a[^b]\n\n[^b]: c\n\n    d", "Paragraph[‹a› NoteMark{b}] NoteDefinition{b}[Paragraph[‹c›] Paragraph[‹d›]]"},
		{"[^1.2](u)", "Paragraph[Link[‹^1.2›]]"},
	})
}
