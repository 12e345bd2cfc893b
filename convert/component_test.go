package convert

import (
	"testing"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestADialectIsOnlyData(t *testing.T) {
	profile := &dialect.Profile{
		Features: dialect.GitHub | dialect.TemplateTags,
		Callouts: []dialect.Callout{{Types: "storm", Nearest: "warning"}},
		Components: []dialect.Table{{Kind: dialect.TemplateTag, Components: []dialect.Component{
			{Names: "sign", Does: dialect.Admonition, Kind: "* =tip", Title: "*"},
			{Names: "flag", Does: dialect.Badge, Text: "v{*}"},
			{Names: "buoy", Does: dialect.Card, Title: "title", Text: "{about}", Address: "/{to}/"},
			{Names: "log", Does: dialect.Drop},
		}}},
	}
	for source, want := range map[string]string{
		"{% sign storm \"*A*\" %}\n- b\n{% endsign %}": "warning title (em \"A\")\n  itemize tight\n    item\n      p \"b\"\n",
		"<div>{% sign %}a{% endsign %}</div>":          "tip\n  p \"a\"\n",
		"a {% flag 2 %} b{% log %}c{% endlog %}":       "p \"a \" (styled badge \"v2\") \" b\"\n",
		"{% buoy title=A about=b to=c %}":              "card title (link </c/> \"A\")\n  p \"b\"\n",
		"{% other %}a{% endother %}": "p \"a\"\n" +
			"warning in.md:1:1: unknown tag {% other %}: only its text is printed\n",
	} {
		if got := dump(File(file("in.md", source), markup.Options{Dialect: profile})); got != want {
			t.Errorf("%q:\ngot:\n%swant:\n%s", source, got, want)
		}
	}
}
