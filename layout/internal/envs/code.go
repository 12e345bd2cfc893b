package envs

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

const widestTab = 16

// Code sets a code block, which is a use of a verbatim environment.
func (e *Environments) Code(source *doc.Code) {
	c := e.c
	env := &doc.Env{BlockNode: source.BlockNode, Name: cmp.Or(source.Env, "verbatim")}
	env.Look = nil // code keeps the theme's colours
	e.use(env, func(u *use) {
		c.EndUnit()
		if source.Title != "" {
			e.codeTitle(source, u)
		}
		code := &flow.Code{Base: c.Tags.Next(), Pos: source.Pos, KeepLines: c.Theme.Code.KeepLines}
		code.Marked = source.Marked
		code.CodeParams = e.codeParams(source, u)
		code.HighlightAhead(c.Ahead)
		c.Tags.CodeLines(u.element, strings.Count(source.Text, "\n")+1)
		c.Tags.Origins.Add(paged.Origin{
			Leaf: code.Base, Kind: paged.FromCode, Text: source.Text, Pos: source.Pos, From: source.From,
		})
		c.AddTagged(code, u.element)
	})
}

func (e *Environments) codeParams(source *doc.Code, u *use) inline.CodeParams {
	c, design := e.c, &e.c.Theme.Code
	plain := c.Styles.InManner(c.Style, inline.Literal)
	params := inline.CodeParams{
		Text:          source.Text,
		Lang:          source.Lang,
		Styles:        c.Styles.Syntax(plain),
		NumberStyle:   c.Styles.With(plain, &design.NumberFont),
		Numbered:      source.Numbered || c.Settings.LineNumbers,
		FirstLine:     1,
		MarkColor:     design.Marked.Color,
		TabWidth:      min(max(design.TabWidth, 1), widestTab),
		Smallest:      float64(design.Smallest.Resolve(1, 1)),
		VisibleSpaces: u.Block.VisibleSpaces,
	}
	if source.Numbered {
		params.FirstLine = source.FirstLine
	}
	return params
}

// codeTitle is drawn within the block, but tagged before it, since it is not code.
func (e *Environments) codeTitle(source *doc.Code, u *use) {
	c := e.c
	title := &tag.Element{Type: tag.Text}
	if around := u.around; around == nil || u.Env.Recipe == blockenv.Basic {
		title = u.element.Add(tag.Text)
	} else {
		around.Kids = slices.Insert(around.Kids, len(around.Kids)-1, tag.Kid{Element: title})
	}
	st := c.Styles.InManner(c.Font(&c.Theme.Code.TitleFont), inline.Address)
	c.RawParagraph(st, title, "heading", func(p compose.Pen) { p.Write(source.Title, source.Pos) })
	c.Keep()
	c.AddSkip(u.Block.HeadingSep)
}
