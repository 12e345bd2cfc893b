package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestShortcodes(t *testing.T) {
	check(t, dialect.Shortcodes, []example{
		{`{{< a b c=">}}" />}}`, "TagLine{({shortcode a (b= c=>}}) Empty})}"},
		{"a {{% /b %}}", "Paragraph[‹a › InlineTag{{shortcode b Closing}}]"},
		{"{{ a }} {{< b", "Paragraph[‹{{ a }} {{< b›]"},
	})
}
