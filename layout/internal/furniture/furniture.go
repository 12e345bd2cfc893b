// Package furniture adds what stands in the margins of finished pages: running heads and feet, and
// margin notes.
package furniture

import (
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// Furniture furnishes the pages of one document, in order.
type Furniture struct {
	c       *compose.Composer
	setter  *flow.Setter
	numbers *paginate.Numbers
	topics  topics
}

// New returns the furniture for numbered pages whose highest headings have a level.
func New(c *compose.Composer, setter *flow.Setter, numbers *paginate.Numbers, topLevel int) *Furniture {
	return &Furniture{c: c, setter: setter, numbers: numbers, topics: topics{top: topLevel}}
}

// Add furnishes the next sheet, which has an index.
func (f *Furniture) Add(page int, sheet *pages.Sheet) {
	f.marginNotes(sheet)
	topic := f.topics.read(sheet)
	if !sheet.Blank && sheet.Numbering != paged.Cover {
		f.headAndFoot(page, sheet, topic)
	}
}
