// Package furniture adds to finished pages what is no part of their text: running heads and feet,
// margin notes, and layers such as a watermark.
package furniture

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/paginate"
	"github.com/mdtype/mdtype/layout/internal/title"
)

// Furniture furnishes the pages of one document, in order.
type Furniture struct {
	c       *compose.Composer
	setter  *flow.Setter
	numbers *paginate.Numbers
	topics  topics
	seen    layer.Kind // the kinds of the pages so far

	head, foot strip
	fixed      values // those that are the same on every page
	texts      map[string]*text
	painted    map[*layer.Layer]*painted
}

// New returns the furniture for numbered pages whose highest headings have a level.
func New(c *compose.Composer, setter *flow.Setter, numbers *paginate.Numbers, topLevel int) *Furniture {
	f := newFurniture(c, setter)
	f.numbers, f.topics = numbers, topics{top: topLevel}
	f.fixed[pagesField] = numbers.Text(numbers.Count() - 1)
	return f
}

func newFurniture(c *compose.Composer, setter *flow.Setter) *Furniture {
	f := &Furniture{
		c: c, setter: setter,
		fixed: values{
			dateField:   clip(c.Settings.Date),
			titleField:  c.Curled(clip(title.Of(&c.Input))),
			authorField: c.Curled(clip(strings.Join(c.Settings.Authors, ", "))),
		},
		texts:   map[string]*text{},
		painted: map[*layer.Layer]*painted{},
	}
	f.strips()
	return f
}

// Add furnishes the next sheet, which has an index.
func (f *Furniture) Add(page int, sheet *pages.Sheet) {
	f.marginNotes(page, sheet)
	topic := f.topics.read(sheet)
	v := f.fixed
	v[pageField] = f.numbers.Text(page)
	v[chapterField] = clip(cmp.Or(topic.chapter, v[titleField]))
	v[sectionField] = clip(cmp.Or(topic.section, v[chapterField]))

	kind := f.kindOf(page, sheet, topic)
	f.seen |= kind
	f.paint(sheet, kind, &v)
	if !sheet.Blank && sheet.Numbering != paged.Cover {
		f.headAndFoot(page, sheet, kind, topic, &v)
	}
}

func (f *Furniture) kindOf(page int, sheet *pages.Sheet, topic topic) layer.Kind {
	kind := layer.AnyPage
	add := func(k layer.Kind, holds bool) {
		if holds {
			kind |= k
		}
	}
	numbered := sheet.Numbering != paged.Cover
	isCover := page == 0 && f.c.Document.Cover != nil
	isFirst := sheet.Numbering == paged.Arabic && f.seen&layer.FirstPage == 0
	add(layer.CoverPage, isCover)
	add(layer.TitlePage, !numbered && !isCover && !sheet.Blank && f.seen&layer.TitlePage == 0)
	add(layer.FirstPage, isFirst)
	add(layer.RestPage, numbered && !isFirst)
	add(layer.BodyPage, numbered)
	// Without two sides, a title page is not counted.
	odd := f.numbers.Label(page).Number%2 == 1
	if f.c.Settings.TwoSide {
		odd = page%2 == 0
	}
	add(layer.OddPage, odd)
	add(layer.EvenPage, !odd)
	add(layer.OpeningPage, topic.opening)
	add(layer.BlankPage, sheet.Blank)
	add(layer.LastPage, page == f.numbers.Count()-1)
	return kind
}
