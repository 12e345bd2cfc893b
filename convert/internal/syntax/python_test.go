package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestAbbreviations(t *testing.T) {
	check(t, dialect.Abbreviations, []example{
		{"*[ETA]: arrival", "Abbreviation{ETA arrival}"},
	})
}

func TestFourSpaceLists(t *testing.T) {
	check(t, dialect.FourSpaceLists, []example{
		{"- a\n\n    ```\n    b\n    ```", "List[ListItem[Paragraph[‹a›] CodeBlock]]"},
		{"1. a\n      ```\n      ```\n   b\n2. c", "List[ListItem[Paragraph[‹a›] CodeBlock Paragraph[‹b›]] ListItem[Paragraph[‹c›]]]"},
	})
}
