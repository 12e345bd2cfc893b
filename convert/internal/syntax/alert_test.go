package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestAlerts(t *testing.T) {
	check(t, dialect.GitHub, []example{
		{"> [!TIP] A\n> b", "Blockquote[Alert{tip}[Title[‹A›]] Paragraph[‹b›]]"},
		{"> [!TIP] All", "Blockquote[Alert{tip} Paragraph[‹All›]]"},
		{"[!TIP] a", "Paragraph[‹[!TIP] a›]"},
	})
}

func TestLabelledCallouts(t *testing.T) {
	check(t, dialect.GitHub|dialect.LabelledCallouts, []example{
		{"NOTE: a", "Blockquote[Alert{note} Paragraph[‹a›]]"},
		{"TODO: a", "Paragraph[‹TODO: a›]"},
	})
}
