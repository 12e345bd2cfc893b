package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestCriticMarks(t *testing.T) {
	check(t, dialect.Critic, []example{
		{"{~~a~>b~~}", "Paragraph[Edit{({del a} {ins b})}]"},
		{"{++a", "Paragraph[‹{++a›]"},
	})
}
