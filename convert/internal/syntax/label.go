package syntax

import (
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/text/source"
)

// Label returns the form in which the labels of links and of footnotes are compared. Case, runs of
// space and the way in which an accent was typed do not count.
func Label(typed []byte) string { return source.Compose(util.ToLinkReference(typed)) }

// composedLabels makes goldmark compare labels as Label does.
type composedLabels struct{ parser.Context }

func (c composedLabels) AddLinkDefinition(d parser.LinkDefinition) {
	typed := util.BytesToReadOnlyString(d.Label())
	if label := source.Compose(typed); label != typed {
		d = parser.NewLinkDefinition([]byte(label), d.Destination(), d.Title())
	}
	c.Context.AddLinkDefinition(d)
}

func (c composedLabels) LinkDefinition(label string) (parser.LinkDefinition, bool) {
	if d, ok := c.Context.LinkDefinition(label); ok {
		return d, true
	}
	return c.Context.LinkDefinition(source.Compose(label))
}
