package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestModules(t *testing.T) {
	check(t, dialect.MDX, []example{
		{"import A from './a.md'\nexport const b = 'c'\n\nd", "Module{({A ./a.md Imported} {b c})} Paragraph[‹d›]"},
		{"import the file", "Paragraph[‹import the file›]"},
		{"    # a", "Indented[Heading[‹a›]]"},
	})
}
