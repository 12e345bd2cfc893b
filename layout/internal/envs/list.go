package envs

import (
	"slices"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/journal"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// list is the list template while it runs.
type list struct {
	*use
	c           *compose.Composer
	items       []*doc.Item
	following   []doc.Block
	counter     *listCounter
	outer       string // the numbers of the enclosing items
	first, step int
	geometry    blockenv.Geometry
	labelX      unit.Pt
	itemSkip    unit.Glue
}

// listKey names a counter. Each level counts by itself, so that a list can resume across the lists
// within it.
type listKey struct {
	counter string
	level   int
}

// listCounter is what a list leaves to one that resumes it.
type listCounter struct {
	last   int
	widest unit.Pt // of the labels
}

func (e *Environments) counter(key listKey) *listCounter {
	if e.lists[key] == nil {
		e.lists[key] = &listCounter{}
	}
	return e.lists[key]
}

// keepCounter tells the journal where a list has left its counter.
func (e *Environments) keepCounter(key listKey) {
	left := *e.counter(key)
	e.c.Journal.OnReplay(func() { *e.counter(key) = left })
}

func (e *Environments) list(u *use, following []doc.Block) {
	c := e.c
	key := listKey{u.List.Counter, c.Nesting.Depth(u.Env.InnerLevelCounter)}
	if u.List.Resume {
		journal.Ask(c.Journal, func() listCounter { return *e.counter(key) })
	}
	defer e.keepCounter(key)
	l := &list{use: u, c: c, items: itemsOf(u.source.Body), following: following, counter: e.counter(key), outer: c.ItemPath}
	l.chooseNumbering()
	l.startCounter()
	if numeral := u.List.Numeral(&u.Item); u.List.Counter != "" && numeral != 0 {
		tags.Extra(u.element).Numbering = numeral.ListNumbering()
	}
	if u.Block.Flow == blockenv.Inline {
		l.inlineItems()
		return
	}
	l.itemSkip = c.Skip(u.List.ItemSkip)
	if u.source.Tight && u.List.TightSkip != nil {
		c.ParSkip = c.Skip(*u.List.TightSkip)
	}
	if u.List.Columns > 1 {
		l.itemsInColumns()
	} else {
		l.displayItems()
	}
}

// itemsOf returns the items of a list. Other blocks in it make an item with no label.
func itemsOf(body []doc.Block) []*doc.Item {
	var items []*doc.Item
	var stray *doc.Item
	for _, block := range body {
		if item, ok := block.(*doc.Item); ok {
			items = append(items, item)
			stray = nil
			continue
		}
		if stray == nil {
			stray = &doc.Item{Label: []doc.Inline{&doc.Text{}}}
			stray.Pos = block.Position()
			items = append(items, stray)
		}
		stray.Body = append(stray.Body, block)
	}
	return items
}

func (l *list) startCounter() {
	l.first, l.step = 1, 1
	if l.List.Reversed {
		l.first, l.step = len(l.items), -1
	}
	if l.List.Resume {
		l.first = l.counter.last + l.step
	} else {
		l.counter.widest = 0
		if l.List.Start != nil {
			l.first = *l.List.Start
		}
	}
	l.counter.last = l.number(len(l.items) - 1)
}

// number returns the counter's value at the item with an index.
func (l *list) number(i int) int { return l.first + i*l.step }

// widestLabel measures the labels of a list and of the later ones that resume it.
func (l *list) widestLabel() unit.Pt {
	st := l.c.Font(&l.Item.LabelFont)
	for i := range len(l.items) + l.resumingItems() {
		text := l.label(&l.Item, l.number(i))
		if i < len(l.items) && len(l.items[i].Label) > 0 {
			text = doc.PlainText(l.items[i].Label)
		}
		text = blockenv.Fill(l.Item.LabelFormat, text)
		l.counter.widest = max(l.counter.widest, st.TextWidth(text))
	}
	return min(l.counter.widest, l.c.Room()/2)
}

// resumingItems counts the items of the later lists that resume this one, if it is the first.
func (l *list) resumingItems() (count int) {
	resumes := func(k doc.Key) bool { return k.Name == "resume" && k.Value != "false" }
	for _, block := range l.following {
		next, ok := block.(*doc.Env)
		if !ok || next.Name != l.source.Name {
			continue
		}
		if l.List.Resume || !slices.ContainsFunc(next.Keys, resumes) {
			break
		}
		count += len(next.Body)
	}
	return count
}

func (l *list) itemsInColumns() {
	c := l.c
	columns := &flow.Columns{
		Count: min(l.List.Columns, max(len(l.items), 1)), // more columns than items would stay empty
		Sep:   max(c.Length(l.List.ColumnSep), 0),
		RTL:   c.RTL,
	}
	c.Within(&columns.Galley, c.Room()/unit.Pt(columns.Count), func() {
		c.MaxHeight *= compose.CellShare
		l.displayItems()
	})
	c.Add(columns)
}

func (l *list) displayItems() {
	c := l.c
	var widest unit.Pt
	if l.List.LabelWidth.Auto {
		widest = l.widestLabel()
	}
	g := l.Geometry(c.Style.Size, c.Room(), widest)
	c.Indent(g[blockenv.LeftMargin], 0)
	l.geometry = g
	leftmost := min(c.Start, 0) - c.Settings.Margin.Left + compose.PaperEdge
	l.labelX = max(c.Start-g[blockenv.LeftMargin]+g[blockenv.LabelIndent], leftmost)
	c.RunEnvHook(l.source.Name, "begin", l.source.Pos)
	for i, item := range l.items {
		c.EndUnit()
		if i > 0 {
			l.gapBefore(i)
		}
		l.displayItem(item, l.number(i))
	}
}

// loneItemPenalty discourages a page break that leaves a list's first or last item by itself.
const loneItemPenalty = 200

func (l *list) gapBefore(i int) {
	c := l.c
	c.FlushLabels()
	if before := l.items[i-1]; len(before.Body) == 0 && len(before.Label) > 0 {
		c.Keep() // another term for the same definition
		c.OmitParSkip()
		return
	}
	cost := l.List.ItemPenalty
	if leavesOne := i == 1 || i == len(l.items)-1; leavesOne && cost > linebreak.Always {
		cost += loneItemPenalty
	}
	c.AddPenalty(cost)
	c.AddSpace(l.itemSkip)
}
