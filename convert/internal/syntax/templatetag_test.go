package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestTemplateTags(t *testing.T) {
	check(t, dialect.TemplateTags, []example{
		{
			"{%- hint style=\"a\" -%}\n- b\n{% endhint %}",
			"TagLine{({template hint (style=a)})} List[ListItem[Paragraph[‹b›]]] TagLine{({template hint Closing})}",
		},
		{"{% 5 %} {% a", "Paragraph[‹{% 5 %} {% a›]"},
	})
}
