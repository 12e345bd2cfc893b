package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestTables(t *testing.T) {
	check(t, dialect.GitHub|dialect.TableCaptions, []example{
		{"a|b\n-|-:\nc\n\nTable: d", "Table{(default right) (2 1)}[Cell[‹a›] Cell[‹b›] Cell[‹c›] Title[‹d›]]"},
		{"|a|\n|-|\n|b|c|", "Table{(default) (1 1)}[Cell[‹a›] Cell[‹b|c›]] !surplus-cells"},
	})
}
