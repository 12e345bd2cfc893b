package layout

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// list is the list template while it runs.
type list struct {
	*use
	items       []*doc.Item
	counter     *counter
	first, step int
	geometry    blockenv.Geometry
	labelX      unit.Pt
	itemSkip    unit.Glue
}

// The labels of a task list.
const (
	openTask = "☐"
	doneTask = "☑"
)

func (b *builder) list(u *use) {
	l := &list{use: u, items: itemsOf(u.Body), first: 1, step: 1}
	b.startCounter(l)
	if numeral := u.List.Numeral(&u.Item); u.List.Counter != "" && numeral != 0 {
		extra(u.element).Numbering = numeral.ListNumbering()
	}
	if u.Block.Flow == blockenv.Inline {
		b.runEnvHook(u.Name, "begin", u.Pos)
		b.inlineItems(l)
		return
	}
	if l.itemSkip = b.skip(u.List.ItemSkip); u.Tight && u.List.TightSkip != nil {
		b.parSkip = b.skip(*u.List.TightSkip)
	}
	if u.List.Columns <= 1 {
		b.items(l)
		return
	}
	// More columns than items would stay empty.
	columns := &flow.Columns{Count: min(u.List.Columns, max(len(l.items), 1)), Sep: max(b.length(u.List.ColumnSep), 0), RTL: b.rtl}
	b.within(&columns.Galley, b.room()/unit.Pt(columns.Count), func() {
		b.maxHeight *= cellShare
		b.items(l)
	})
	b.add(columns)
}

// itemsOf returns the items of a list. Other blocks in it make an item with no label.
func itemsOf(body []doc.Block) []*doc.Item {
	var items []*doc.Item
	var stray *doc.Item
	for _, block := range body {
		if item, ok := block.(*doc.Item); ok {
			items, stray = append(items, item), nil
			continue
		}
		if stray == nil {
			stray = &doc.Item{BlockNode: doc.BlockNode{Node: block.Common().Node}, Label: []doc.Inline{&doc.Text{}}}
			items = append(items, stray)
		}
		stray.Body = append(stray.Body, block)
	}
	return items
}

func (b *builder) startCounter(l *list) {
	// Each level counts by itself, so that a list can resume across the lists within it.
	l.counter = b.counter("list " + l.List.Counter + " " + strconv.Itoa(b.innerLevels[l.Use.Env.InnerLevelCounter]))
	if l.List.Reversed {
		l.first, l.step = len(l.items), -1
	}
	if l.List.Resume {
		l.first = l.counter.value + l.step
	} else if l.counter.widest = 0; l.List.Start != nil {
		l.first = *l.List.Start
	}
	l.counter.value = l.first + l.step*(len(l.items)-1)
}

// widestLabel measures the labels of a list and of the later ones that resume it.
func (b *builder) widestLabel(l *list) unit.Pt {
	count := len(l.items)
	for _, block := range l.following {
		if next, ok := block.(*doc.Env); ok && next.Name == l.Name {
			if l.List.Resume || !slices.ContainsFunc(next.Keys, func(k doc.Key) bool { return k.Name == "resume" && k.Value != "false" }) {
				break
			}
			count += len(next.Body)
		}
	}
	st := b.styles.with(b.style, &l.Item.LabelFont)
	for i := range count {
		text := l.List.Label(&l.Item, l.first+i*l.step)
		if i < len(l.items) && len(l.items[i].Label) > 0 {
			text = doc.PlainText(l.items[i].Label)
		}
		spans := []inline.Span{{Text: blockenv.Fill(l.Item.LabelFormat, b.words(text)), Style: st}}
		l.counter.widest = max(l.counter.widest, inline.Width(spans, st))
	}
	return min(l.counter.widest, b.room()/2)
}

func (b *builder) items(l *list) {
	var widest unit.Pt
	if l.List.LabelWidth.Auto {
		widest = b.widestLabel(l)
	}
	g := l.Geometry(b.style.Size, b.room(), widest)
	b.indent(g[blockenv.LeftMargin], 0)
	l.geometry = g
	l.labelX = max(b.start-g[blockenv.LeftMargin]+g[blockenv.LabelIndent], min(b.start, 0)-b.Settings.Margin.Left+paperEdge)
	b.runEnvHook(l.Name, "begin", l.Pos)
	for i, item := range l.items {
		if b.endUnit(); i > 0 {
			b.flushLabels()
			if len(l.items[i-1].Body) == 0 && len(l.items[i-1].Label) > 0 {
				b.keep() // another term for the same definition
				b.v.noParSkip = true
			} else {
				b.addPenalty(l.penaltyBefore(i))
				b.addSpace(l.itemSkip)
			}
		}
		b.item(l, item, l.first+i*l.step)
	}
}

// loneItemPenalty discourages a page break that leaves a list's first or last item by itself.
const loneItemPenalty = 200

func (l *list) penaltyBefore(i int) int {
	cost := l.List.ItemPenalty
	if (i == 1 || i == len(l.items)-1) && cost > linebreak.Always {
		cost += loneItemPenalty
	}
	return cost
}

func (b *builder) item(l *list, item *doc.Item, n int) {
	outer, design := b.scope, b.itemDesign(l, item)
	li := l.element.Add(tag.Standard("LI"))
	g := &l.geometry
	lbl := label{
		x: l.labelX, width: max(g[blockenv.LabelWidth], 0), gap: unit.Glue{Width: g[blockenv.LabelSep]}, edge: b.start,
		design: design, style: b.styles.with(b.style, &design.LabelFont),
	}
	lbl.parent, lbl.write = b.itemLabel(l, li, item, design, n)
	b.place(item.ID, li)
	b.v.labels = append(b.v.labels, lbl)
	b.parent, b.tagging, b.style = li.Add(tag.Standard("LBody")), unitAndText, b.styles.with(b.style, &design.TextFont)
	if l.Use.Env.ParaFlattened {
		b.tagging = textOnly
	}
	b.runHook(hook.ItemBegin, item.Pos)
	b.blocks(item.Body)
	b.runHook(hook.ItemEnd, item.Pos)
	b.endUnit()
	b.flushLabels()
	b.scope = outer
}

func (b *builder) itemDesign(l *list, item *doc.Item) *blockenv.Item {
	if len(item.Keys) == 0 {
		return &l.Item
	}
	keys := template.Keys{}
	for _, k := range item.Keys {
		b.report(b.catalog.SetItem(keys, k.Name, template.Value{Text: k.Value, Pos: k.Pos}), diag.Warning)
	}
	design, err := b.catalog.Item(append([]template.Keys{keys}, l.ItemKeys...)...)
	b.report(err, diag.Error)
	return &design
}

// itemLabel notes how item n is referred to, and returns the element and the writer of its label.
func (b *builder) itemLabel(l *list, li *tag.Element, item *doc.Item, design *blockenv.Item, n int) (*tag.Element, func(pen)) {
	text := b.words(l.List.Label(design, n))
	ref := doc.PlainText(item.Label)
	if ref == "" {
		ref = l.List.Reference(design, n)
	}
	if l.List.Counter != "" {
		ref = b.itemRef + ref
		b.itemRef = ref
	}
	ref = blockenv.Fill(design.LabelRef, ref)
	b.itemName = name{ref, strings.ReplaceAll(blockenv.Fill(b.words(design.LabelAutoref), ref), " ", "\u00a0")}
	b.describe(item.ID, ref, b.itemName.label)

	box := [...]string{doc.Open: openTask, doc.Done: doneTask}[item.Task]
	if text+box == "" && len(item.Label) == 0 {
		return nil, func(pen) {}
	}
	element := li.Add(tag.Standard("Lbl"))
	if box != "" && l.List.Counter == "" {
		text = box
		extra(element).Alt = b.word([...]string{doc.Open: "open", doc.Done: "done"}[item.Task])
	} else if box != "" {
		text += " " + box
	}
	return element, func(p pen) {
		before, after, _ := strings.Cut(design.LabelFormat, "#1")
		if p.write(before, item.Pos); len(item.Label) > 0 {
			b.inlines(p, item.Label)
		} else {
			p.write(text, item.Pos)
		}
		p.write(after, item.Pos)
	}
}

// inlineItems runs the items into the open paragraph. A block in one of them ends that paragraph,
// and the next item starts another.
func (b *builder) inlineItems(l *list) {
	for i, item := range l.items {
		outer, design := b.scope, b.itemDesign(l, item)
		if b.v.para == nil {
			b.beginParagraph(item.Pos, b.rtl)
		}
		p := b.v.para
		around := p.pen
		li := l.element.Add(tag.Standard("LI"))
		element, write := b.itemLabel(l, li, item, design, l.first+i*l.step)
		p.parent = element
		b.placeInline(p.pen, item.ID)
		write(p.with(&design.LabelFont))
		p.write("\u00a0", item.Pos)
		p.parent = li.Add(tag.Standard("LBody"))
		p.pen, p.awaitsText, b.parent = p.with(&design.TextFont), true, p.parent
		b.runHook(hook.ItemBegin, item.Pos)
		b.blocks(item.Body)
		b.runHook(hook.ItemEnd, item.Pos)
		if b.v.para != p {
			b.endUnit()
		} else if i < len(l.items)-1 {
			p.write(" ", item.Pos)
		}
		p.pen, b.scope = around, outer
	}
}

// inlineEdge adds the space and the break at one end of an inline block.
func (b *builder) inlineEdge(p *paragraph, penalty int, skip unit.Skip) {
	if len(p.text.Spans) == 0 {
		return
	}
	if penalty != 0 {
		p.object(inline.Penalty(penalty))
	}
	if g := b.skip(skip); g != (unit.Glue{}) {
		p.object(inline.Skip(g))
	}
	if !p.runsOn {
		p.write(" ", p.pos)
	}
}
