package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestTheProfileSaysWhichTagsHoldCode(t *testing.T) {
	components := []dialect.Component{{Names: "show", If: "raw", Does: dialect.Code}}
	profile := &dialect.Profile{
		Features:   dialect.TemplateTags,
		Components: []dialect.Table{{Kind: dialect.TemplateTag, Components: components}},
	}
	checkIn(t, profile, []example{
		{"{% show raw %}*a*{% endshow %}", "TagLine{({template show (raw=) Empty *a*})}"},
		{
			"{% show %}*a*{% endshow %}",
			"Paragraph[InlineTag{{template show}} Mark[‹a›] InlineTag{{template show Closing}}]",
		},
	})
}
