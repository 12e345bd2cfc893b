// Package envs sets block environments by LaTeX's templates: quotations, lists, theorems, callouts
// and code. What each looks like is in the theme's instances.
package envs

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/refs"
)

// Environments sets the environments of one document.
type Environments struct {
	c        *compose.Composer
	counters *refs.Counters
	resolved map[useKey]*blockenv.Use
	lists    map[listKey]*listCounter
}

// New returns the environments of a composer, whose numbers come from counters.
func New(c *compose.Composer, counters *refs.Counters) *Environments {
	return &Environments{
		c:        c,
		counters: counters,
		resolved: map[useKey]*blockenv.Use{},
		lists:    map[listKey]*listCounter{},
	}
}

// use is an environment while it is open.
type use struct {
	*blockenv.Use
	source  *doc.Env
	level   int
	element *tag.Element // what its content goes in
	around  *tag.Element // what that stands in
}

func (u *use) isList() bool { return u.Env.Recipe == blockenv.ListRecipe }

// Set sets an environment. Among the blocks that follow it, a list looks for those that resume it.
func (e *Environments) Set(source *doc.Env, following []doc.Block) {
	e.use(source, func(u *use) {
		if u.isList() {
			e.list(u, following)
		} else {
			e.passOnNumbering(source)
			e.c.Blocks(wrapItems(source))
		}
	})
}

// StrayItem sets an item that is in no list.
func (e *Environments) StrayItem(item *doc.Item) {
	list := &doc.Env{Name: "itemize", Body: []doc.Block{item}}
	list.Pos = item.Pos
	e.Set(list, nil)
}

// wrapItems returns the body of an environment that is no list. If the environment was put around
// a list, and so has taken its items, they become a list again: a numbered one if they were.
func wrapItems(source *doc.Env) []doc.Block {
	notItem := func(b doc.Block) bool {
		_, ok := b.(*doc.Item)
		return !ok
	}
	if len(source.Body) == 0 || slices.ContainsFunc(source.Body, notItem) {
		return source.Body
	}
	list := &doc.Env{Name: "itemize", Tight: source.Tight, Body: source.Body}
	list.Pos = source.Body[0].Position()
	if source.Ordered {
		list.Name = "enumerate"
	}
	if i := slices.IndexFunc(source.Keys, func(k doc.Key) bool { return k.Name == "start" }); i >= 0 {
		list.Name = "enumerate"
		list.Keys = source.Keys[i : i+1]
	}
	return []doc.Block{list}
}

// use takes the steps of LaTeX's blockenv template around content.
func (e *Environments) use(source *doc.Env, content func(*use)) {
	c, pos := e.c, source.Pos
	c.RunEnvHook(source.Name, "before", pos)
	u := e.resolve(source)
	runIn := u.Block.Flow == blockenv.Inline
	if !runIn {
		c.EndParagraph()
	} else if c.Open() == nil {
		c.BeginParagraph(pos, c.BlockDirection(source))
	}
	if c.Trace.Blocks {
		c.Tracef(pos, "begin %s (level %d, %s, recipe %s)", u.Env.Name, u.level, u.Instance(u.level), u.Env.Recipe)
	}

	outer := c.Scope
	c.Env = source.Name
	c.Level = u.level
	c.Nesting = &compose.Nesting{Counter: u.Env.InnerLevelCounter, Outer: c.Nesting}
	c.RunCode(u.Env.SetupCode, pos)
	inside := func() {
		if u.Para != nil {
			c.Para = &compose.Para{Para: u.Para, Keys: u.ParaKeys}
		}
		c.RunCode(u.Env.FinalCode, pos)
		if !u.isList() {
			c.RunEnvHook(source.Name, "begin", pos)
		}
		content(u)
		c.RunEnvHook(source.Name, "end", pos)
	}
	if runIn {
		e.inlineBlock(u, inside)
	} else {
		e.displayBlock(u, outer.Style.Size, inside)
	}
	c.Scope = outer
	if c.Trace.Blocks {
		c.Tracef(pos, "end %s", u.Env.Name)
	}
	c.RunEnvHook(source.Name, "after", pos)
}

// displayBlock is the block template for vertical material. em is the size of the font around it,
// in which its margins and skips are measured. The rest is measured in its own.
func (e *Environments) displayBlock(u *use, em unit.Pt, inside func()) {
	c, block := e.c, &u.Block
	edges := c.Edges(block)
	landscape := u.Env.Landscape && c.TurnPages(true)
	c.OpenEdge(edges, u.isList())

	enclosing := e.openRecipe(u)
	c.Place(u.source.ID, u.element)
	c.Style = c.Styles.Inked(c.Font(&block.Font), block.Color)
	if block.ParSkip != nil {
		c.ParSkip = block.ParSkip.Resolve(em, c.Room())
	}
	c.ParIndent = c.Length(block.ParIndent)
	left := block.LeftMargin.Resolve(em, c.Room())
	if u.isList() {
		left = 0 // it depends on the labels
	}
	c.Indent(left, block.RightMargin.Resolve(em, c.Room()))
	c.Aside = c.Aside || u.Env.StandsAside()

	closeFrame := c.OpenDressedFrame(block, u.source.Look)
	before := c.LastNode()
	e.heading(u)
	inside()
	c.EndUnit()
	c.FlushLabels()
	e.endMark(u, before)
	closeFrame()

	c.CloseEdge(edges, enclosing)
	if landscape {
		c.TurnPages(false)
	}
}

// Paragraph sets a paragraph that has a look.
func (e *Environments) Paragraph(p *doc.Paragraph) {
	c := e.c
	if !p.Look.Shaded() {
		outer := c.Style
		c.Style = c.Dressed(outer, p.Look)
		c.Paragraph(p)
		c.Style = outer
		return
	}
	plain := *p
	plain.Look = nil
	box := &doc.Env{Name: "displayblock", Optional: true, Body: []doc.Block{&plain}}
	box.Pos, box.Look = p.Pos, p.Look
	e.Set(box, nil)
}

// openRecipe opens the elements of a use. It returns the unit that text after it may continue.
func (e *Environments) openRecipe(u *use) (enclosing *tag.Element) {
	c := e.c
	u.around = c.Parent
	if u.Env.Recipe != blockenv.Standalone {
		enclosing = c.OpenUnit()
		u.around = enclosing
	}
	u.element = u.around
	if u.Env.Recipe != blockenv.Basic {
		u.element = u.around.Add(u.Env.Tag())
		u.element.Class = tag.Class(u.Env.TagClass)
	}
	c.LeaveUnit()
	c.Parent = u.element
	c.Tagging = u.tagging()
	return enclosing
}

func (u *use) tagging() compose.Tagging {
	if u.Env.ParaFlattened {
		return compose.TextOnly
	}
	return compose.UnitAndText
}

// inlineBlock is the block template for material that runs into its paragraph.
func (e *Environments) inlineBlock(u *use, inside func()) {
	c, block := e.c, &u.Block
	p := c.Open()
	outer := p.Pen
	p.Edge(block.BeginPenalty, block.BeginSep)
	if u.Env.Recipe != blockenv.Basic {
		p.Pen = p.In(u.Env.Tag())
		p.Parent.Class = tag.Class(u.Env.TagClass)
	}
	u.element = p.Parent
	p.Place(u.source.ID)
	p.Style = c.Styles.Inked(c.Styles.With(p.Style, &block.Font), block.Color)
	if title := cmp.Or(doc.PlainText(u.source.Title), c.Words(block.Heading)); title != "" {
		p.With(&block.HeadingFont).Write(title+block.HeadingEnd+" ", u.source.Pos)
	}
	p.AwaitText()
	inside()
	if c.Open() == p {
		p.Pen = outer
		p.RunOn()
		p.Edge(block.EndPenalty, block.EndSkip)
	}
}
