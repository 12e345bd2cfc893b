package envs

import (
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/refs"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// tasks gives the label of each state of a task, and the word that describes it.
var tasks = [...]struct{ box, word string }{
	doc.Open: {"☐", "open"},
	doc.Done: {"☑", "done"},
}

func (l *list) displayItem(item *doc.Item, n int) {
	c := l.c
	outer := c.Scope
	design := l.itemDesign(item)
	c.Style = c.Dressed(c.Style, item.Look)
	li := l.element.Add(tag.Standard("LI"))
	c.EnterLanguage(item.Lang, li)
	label := compose.Label{
		X:      l.labelX,
		Width:  max(l.geometry[blockenv.LabelWidth], 0),
		Gap:    unit.Glue{Width: l.geometry[blockenv.LabelSep]},
		Design: design,
		Style:  c.Font(&design.LabelFont),
	}
	l.nameItem(item, design, n)
	label.Parent, label.Write = l.itemLabel(li, item, design, n)
	c.Place(item.ID, li)
	c.AddLabel(label)

	c.Parent = li.Add(tag.Standard("LBody"))
	c.Tagging = l.tagging()
	c.Style = c.Font(&design.TextFont)
	l.itemBody(item)
	c.EndUnit()
	c.FlushLabels()
	c.Scope = outer
}

// inlineItems runs the items into the open paragraph. A block in one of them ends that paragraph,
// and the next item starts another.
func (l *list) inlineItems() {
	c := l.c
	c.RunEnvHook(l.source.Name, "begin", l.source.Pos)
	for i, item := range l.items {
		outer := c.Scope
		design := l.itemDesign(item)
		if c.Open() == nil {
			c.BeginParagraph(item.Pos, c.RTL)
		}
		p := c.Open()
		around := p.Pen
		li := l.element.Add(tag.Standard("LI"))
		l.nameItem(item, design, l.number(i))
		element, write := l.itemLabel(li, item, design, l.number(i))
		p.Parent = element
		p.Place(item.ID)
		write(p.With(&design.LabelFont))
		p.Write("\u00a0", item.Pos)

		p.Parent = li.Add(tag.Standard("LBody"))
		p.Pen = p.With(&design.TextFont)
		p.AwaitText()
		c.Parent = p.Parent
		l.itemBody(item)
		if c.Open() != p {
			c.EndUnit()
		} else if i < len(l.items)-1 {
			p.Write(" ", item.Pos)
		}
		p.Pen = around
		c.Scope = outer
	}
}

func (l *list) itemBody(item *doc.Item) {
	l.c.RunHook(hook.ItemBegin, item.Pos)
	l.c.Blocks(item.Body)
	l.c.RunHook(hook.ItemEnd, item.Pos)
}

func (l *list) itemDesign(item *doc.Item) *blockenv.Item {
	if len(item.Keys) == 0 {
		return &l.Item
	}
	c, keys := l.c, template.Keys{}
	for _, k := range item.Keys {
		c.Report(c.Theme.Catalog.SetItem(keys, k.Name, template.Value{Text: k.Value, Pos: k.Pos}), diag.Warning)
	}
	design, err := c.Theme.Catalog.Item(append([]template.Keys{keys}, l.ItemKeys...)...)
	c.Report(err, diag.Error)
	return &design
}

// nameItem notes in the scope how item n is referred to.
func (l *list) nameItem(item *doc.Item, design *blockenv.Item, n int) {
	c := l.c
	ref := doc.PlainText(item.Label)
	if ref == "" {
		ref = l.List.Reference(design, n)
	}
	if l.List.Counter != "" {
		ref = l.enterNumber(design, n, ref)
	}
	ref = blockenv.Fill(design.LabelRef, ref)
	label := blockenv.Fill(c.NumberFormat(design.LabelAutoref), ref)
	c.ItemName = refs.Name{Number: ref, Label: strings.ReplaceAll(label, " ", "\u00a0")}
	c.Refs.Describe(item.ID, c.ItemName)
}

// itemLabel returns the element and the writer of the label of item n.
func (l *list) itemLabel(li *tag.Element, item *doc.Item, design *blockenv.Item, n int) (*tag.Element, func(compose.Pen)) {
	c := l.c
	text := l.label(design, n)
	task := tasks[item.Task]
	if text == "" && task.box == "" && len(item.Label) == 0 {
		return nil, func(compose.Pen) {}
	}
	element := li.Add(tag.Standard("Lbl"))
	if task.box != "" && l.List.Counter == "" {
		text = task.box
		tags.Extra(element).Alt = c.Word(task.word)
	} else if task.box != "" {
		text += " " + task.box
	}
	return element, func(p compose.Pen) {
		before, after, _ := strings.Cut(design.LabelFormat, "#1")
		p.Write(before, item.Pos)
		if len(item.Label) > 0 {
			c.Inlines(p, item.Label)
		} else {
			p.Write(text, item.Pos)
		}
		p.Write(after, item.Pos)
	}
}
