package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestDivs(t *testing.T) {
	check(t, dialect.Divs, []example{
		{"::: tip A *b* {#c}\nd\n:::", "Container{tip (id=c)}[Title[‹A › Mark[‹b›]] Paragraph[‹d›]]"},
		{":::: a\n::: b\nc\n::::\nd", "Container{a}[Container{b}[Paragraph[‹c›]]] Paragraph[‹d›]"},
		{"::: a\n```\n:::\n```\n:::", "Container{a}[CodeBlock]"},
		{"::: a\nb", "Container{a}[Paragraph[‹b›]] !unclosed-markup"},
		{":::", "Paragraph[‹:::›]"},
	})
}

func TestSlashBlocks(t *testing.T) {
	check(t, dialect.SlashBlocks, []example{
		{"/// note | A\n    type: tip\nb\n///", "Container{note (type=tip)}[Title[‹A›] Paragraph[‹b›]]"},
		{"/// note |\n///", "Container{note NoTitle}"},
	})
}
