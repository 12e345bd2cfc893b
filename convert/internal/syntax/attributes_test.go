package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestAttributes(t *testing.T) {
	check(t, dialect.Attributes, []example{
		{"# A {#b .c}", "Heading[‹A › InlineAttributes{(id=b class=c)}]"},
		{"a\n{.b}", "Paragraph[‹a›] AttributeLine{(class=b)}"},
		{"`a`{.b}", "Paragraph[CodeSpan InlineAttributes{(class=b) Attached}]"},
		{"# A {: #b own-word }", "Heading[‹A › InlineAttributes{(id=b)}]"},
		{"## A ## {#b}", "Heading[‹A › InlineAttributes{(id=b)}]"},
		{"## C# {#b}", "Heading[‹C# › InlineAttributes{(id=b)}]"},
		{"a {b} c", "Paragraph[‹a {b} c›]"},
	})
}
