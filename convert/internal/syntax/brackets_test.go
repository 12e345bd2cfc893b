package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestBrackets(t *testing.T) {
	check(t, dialect.Attributes|dialect.InlineNotes, []example{
		{"[a]{.b}", "Paragraph[Span{(class=b)}[‹a›]]"},
		{"a^[b *c*]", "Paragraph[‹a› InlineNote[‹b › Mark[‹c›]]]"},
		{"[a] b", "Paragraph[‹[a] b›]"},
	})
}
