package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestJSX(t *testing.T) {
	check(t, dialect.MDX, []example{
		{`<A b="c" d={1} e={f} />`, "TagLine{({jsx A (b=c d=1 e={f}) Empty})}"},
		{`a {"}"} </b>`, `Paragraph[‹a › InlineTag{{expression Empty "}"}} ‹ › InlineTag{{b Closing}}]`},
		{"a < b {", "Paragraph[‹a < b {›]"},
	})
}
