package layout

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// useKey identifies a use that has no keys of its own, of which a document has only a few kinds.
type useKey struct {
	name              string
	level, innerLevel int
	outerPara         *paraSetup
}

// use is an environment while it is open.
type use struct {
	*blockenv.Use
	*doc.Env
	level   int
	element *tag.Element // what its content goes in
	around  *tag.Element // what that stands in
	// following is the blocks after it, among which a list looks for those that resume it.
	following []doc.Block
}

func (b *builder) environment(e *doc.Env, following []doc.Block) {
	b.useEnvironment(e, following, func(u *use) {
		if u.Use.Env.Recipe == blockenv.ListRecipe {
			b.list(u)
		} else {
			b.blocks(wrapItems(e))
		}
	})
}

// wrapItems returns the body of an environment that is no list. If the environment was put around
// a list, and so has taken its items, they become a list again: a numbered one if it has a start.
func wrapItems(e *doc.Env) []doc.Block {
	if len(e.Body) == 0 || slices.ContainsFunc(e.Body, func(b doc.Block) bool { _, ok := b.(*doc.Item); return !ok }) {
		return e.Body
	}
	list := &doc.Env{Name: "itemize", Tight: e.Tight, Body: e.Body}
	list.Pos = e.Body[0].Position()
	if i := slices.IndexFunc(e.Keys, func(k doc.Key) bool { return k.Name == "start" }); i >= 0 {
		list.Name, list.Keys = "enumerate", e.Keys[i:i+1]
	}
	return []doc.Block{list}
}

// useEnvironment takes the steps of LaTeX's blockenv template around content.
func (b *builder) useEnvironment(e *doc.Env, following []doc.Block, content func(*use)) {
	b.runEnvHook(e.Name, "before", e.Pos)
	u := &use{Env: e, following: following}
	u.Use, u.level = b.resolve(e)
	env := &u.Use.Env
	runIn := u.Block.Flow == blockenv.Inline
	if !runIn {
		b.endParagraph()
	} else if b.v.para == nil {
		b.beginParagraph(e.Pos, b.blockDirection(e))
	}
	b.trace(b.TraceBlocks, e.Pos, "begin %s (level %d, %s, recipe %s)", env.Name, u.level, u.Instance(u.level), env.Recipe)

	outer := b.scope
	b.env, b.level = e.Name, u.level
	b.innerLevels[env.InnerLevelCounter]++
	b.runCode(env.SetupCode, e.Pos)
	inside := func() {
		if u.Para != nil {
			b.para = &paraSetup{u.Para, u.ParaKeys}
		}
		b.runCode(env.FinalCode, e.Pos)
		if env.Recipe != blockenv.ListRecipe {
			b.runEnvHook(e.Name, "begin", e.Pos)
		}
		content(u)
		b.runEnvHook(e.Name, "end", e.Pos)
	}
	if runIn {
		b.inlineBlock(u, inside)
	} else {
		b.displayBlock(u, &outer, inside)
	}
	b.innerLevels[env.InnerLevelCounter]--
	b.scope = outer
	b.trace(b.TraceBlocks, e.Pos, "end %s", env.Name)
	b.runEnvHook(e.Name, "after", e.Pos)
}

// resolve finds the instances for a use, and the level inside it.
func (b *builder) resolve(e *doc.Env) (*blockenv.Use, int) {
	name := e.Name
	if b.catalog.Envs[name] == nil {
		b.Messages.Add(diag.UnknownEnvironment.Warningf(e.Pos, "unknown environment %q; its content is kept", name).
			WithHint("the nearest is %q; a theme can declare more", diag.Nearest(name, b.catalog.Envs.Names())))
		name = "displayblock"
	}
	var keys template.Keys
	for _, k := range e.Keys {
		if keys == nil {
			keys = template.Keys{}
		}
		b.report(b.catalog.SetAny(keys, k.Name, template.Value{Text: k.Value, Pos: k.Pos}), diag.Warning)
	}
	key := useKey{name, b.level, -1, b.para}
	u := b.uses[key]
	var env blockenv.Env
	if u != nil && keys == nil {
		env = u.Env
	} else {
		env, _ = b.catalog.Env(name, keys) // Resolve reports the same error
	}
	level, innerLevel := b.level, 1
	if env.LevelIncrease {
		level++
	}
	if env.InnerLevelCounter != "" {
		innerLevel += b.innerLevels[env.InnerLevelCounter]
	}
	b.checkDepth(e, &env, level, innerLevel)

	exact := useKey{name, level, innerLevel, b.para}
	if u = b.uses[exact]; u == nil || keys != nil {
		var err error
		u, err = b.catalog.Resolve(name, keys, level, innerLevel, b.para.keys)
		if b.report(err, diag.Error); keys == nil {
			b.uses[key], b.uses[exact] = u, u
		}
	}
	return u, level
}

func (b *builder) checkDepth(e *doc.Env, env *blockenv.Env, level, innerLevel int) {
	if most := b.Theme.MaxBlockLevels; most > 0 && level == most+1 && env.LevelIncrease {
		b.Messages.Add(diag.LimitReached.Errorf(e.Pos, "%s is nested too deeply: the theme sets maxblocklevels to %d", env.Name, most))
	}
	if most := env.MaxInnerLevels; most > 0 && innerLevel == most+1 {
		b.Messages.Add(diag.LimitReached.Errorf(e.Pos, "%s is nested too deeply: its max-inner-levels is %d", env.Name, most))
	}
}

// displayBlock is the block template for vertical material. outer is the scope around it.
func (b *builder) displayBlock(u *use, outer *scope, inside func()) {
	v, block := b.v, &u.Block
	begin, end := b.skip(block.BeginSep), b.skip(block.EndSkip)
	if v.unit == nil {
		begin, end = begin.Plus(b.skip(block.BeginParSkip)), end.Plus(b.skip(block.EndParSkip))
	}
	landscape := u.Use.Env.Landscape && b.turnPages(true)
	b.flushHeadingLabels()
	if v.introduces || v.unit != nil && u.Use.Env.Recipe == blockenv.ListRecipe {
		b.keep()
	}
	b.addPenalty(block.BeginPenalty)
	switch framed := block.Background.Set || block.Border != (blockenv.Block{}).Border; {
	case len(v.labels) > 0: // it opens an item, whose space stands for its own
		b.addParSkip()
	case v.afterHeading && !framed:
		b.addParSkip()
	default:
		b.addSpace(begin.Plus(b.parSkip))
	}
	v.noParSkip = true

	enclosing := b.openRecipe(u)
	b.place(u.ID, u.element)
	b.style = b.styles.inked(b.styles.with(b.style, &block.Font), block.Color)
	// Margins and skips are measured in the font around the block, and the rest in its own.
	em := outer.style.Size
	if block.ParSkip != nil {
		b.parSkip = block.ParSkip.Resolve(em, b.room())
	}
	b.parIndent = b.length(block.ParIndent)
	if u.Use.Env.Recipe == blockenv.ListRecipe {
		b.indent(0, block.RightMargin.Resolve(em, b.room()))
	} else {
		b.indent(block.LeftMargin.Resolve(em, b.room()), block.RightMargin.Resolve(em, b.room()))
	}
	b.aside = b.aside || u.Use.Env.LevelIncrease || u.Use.Env.Tag().Role != "Div"
	closeFrame := b.openFrame(block)
	b.blockHeading(u)
	inside()
	b.endUnit()
	b.flushLabels()
	b.endMark(u)
	closeFrame()

	v.unit = enclosing
	if v.gap.Glue.Width > 0 {
		v.gap.Glue.Width += b.parSkip.Width - outer.parSkip.Width
		v.gap.Glue.Width = max(v.gap.Glue.Width, 0)
	}
	v.noParSkip, v.introduces, v.noIndent = false, false, false
	b.addPenalty(block.EndPenalty)
	b.addSpace(end)
	if landscape {
		b.turnPages(false)
	}
}

// openRecipe opens the elements of a use. It returns the unit that text after it may continue.
func (b *builder) openRecipe(u *use) *tag.Element {
	env := &u.Use.Env
	var enclosing *tag.Element
	if u.element = b.parent; env.Recipe != blockenv.Standalone {
		enclosing = b.openUnit()
		u.element = enclosing
	}
	if u.around = u.element; env.Recipe != blockenv.Basic {
		u.element = u.element.Add(env.Tag())
		u.element.Class = tag.Class(env.TagClass)
	}
	b.parent, b.tagging, b.v.unit = u.element, unitAndText, nil
	if env.ParaFlattened {
		b.tagging = textOnly
	}
	return enclosing
}

// narrowestEms is the line that indents approach and never pass, so that any depth can be set.
const narrowestEms = 9

// indent moves the edges in. Near the narrowest line it moves them less than it is asked to.
func (b *builder) indent(start, end unit.Pt) {
	if spare := max(b.room()-narrowestEms*b.style.Size, 0) / 2; start+end > spare && b.level > 1 {
		start, end = start*spare/(start+end), end*spare/(start+end)
	}
	// A negative margin may reach into the page's, but not off the paper.
	reach := -max(min(b.Settings.Margin.Left, b.Settings.Margin.Right)-paperEdge, 0)
	b.start, b.end = max(b.start+start, reach), max(b.end+end, reach)
}

// paperEdge is how near to the paper's edge nothing is put, since printers cannot reach it.
const paperEdge = 20

// openFrame starts a block's background, border and padding. The function that it returns ends them.
func (b *builder) openFrame(block *blockenv.Block) (closeFrame func()) {
	pad, border := &block.Padding, &block.Border
	if !block.Background.Set && *border == (blockenv.Block{}).Border && *pad == (blockenv.Block{}).Padding {
		return func() {}
	}
	v, length := b.v, func(l unit.Length) unit.Pt { return max(b.length(l), 0) }
	frame := &flow.Frame{
		Parent: b.frame, Background: block.Background, Border: border.Color,
		LeftBorder: length(border.Widths.Left), RightBorder: length(border.Widths.Right),
		Inset: min(length(pad.Top), length(pad.Bottom), b.style.Size/2),
	}
	start, end := frame.LeftBorder+length(pad.Left), frame.RightBorder+length(pad.Right)
	if frame.Left, frame.Right = b.sides(); b.rtl {
		frame.LeftBorder, frame.RightBorder = frame.RightBorder, frame.LeftBorder
	}
	if b.frame != nil {
		frame.Inset = min(frame.Inset+b.frame.Inset, b.style.Size)
	}
	b.frame, b.aside = frame, true
	top := &flow.Band{Thickness: length(border.Widths.Top), Below: length(pad.Top), Color: border.Color}
	bottom := &flow.Band{Above: length(pad.Bottom), Thickness: length(border.Widths.Bottom), Color: border.Color}
	b.add(top)
	v.atTop, v.noIndent = true, true
	b.keep()
	edges := b.scope
	b.maxHeight = max(b.maxHeight-top.Below-bottom.Above, b.maxHeight/2)
	b.indent(start, end)
	return func() {
		b.start, b.end = edges.start, edges.end
		v.gap = flow.Gap{Penalty: flow.Never}
		b.add(bottom)
	}
}

// inlineBlock is the block template for material that runs into its paragraph.
func (b *builder) inlineBlock(u *use, inside func()) {
	p, block := b.v.para, &u.Block
	outer := p.pen
	b.inlineEdge(p, block.BeginPenalty, block.BeginSep)
	if u.Use.Env.Recipe != blockenv.Basic {
		p.pen = p.in(u.Use.Env.Tag())
		p.parent.Class = tag.Class(u.Use.Env.TagClass)
	}
	u.element = p.parent
	b.placeInline(p.pen, u.ID)
	p.style = b.styles.inked(b.styles.with(p.style, &block.Font), block.Color)
	if title := cmp.Or(doc.PlainText(u.Title), b.words(block.Heading)); title != "" {
		p.with(&block.HeadingFont).write(title+block.HeadingEnd+" ", u.Pos)
	}
	p.awaitsText = true
	inside()
	if b.v.para == p {
		p.pen, p.awaitsText, p.runsOn = outer, false, true
		b.inlineEdge(p, block.EndPenalty, block.EndSkip)
	}
}
