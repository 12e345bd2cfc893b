// Package draft joins the parts that build one page. The readers of Markdown, HTML and components
// all write to a Draft, and each keeps its own state to itself.
package draft

import (
	"github.com/mdtype/mdtype/convert/internal/ids"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/input"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/report"
	"github.com/mdtype/mdtype/convert/internal/scripts"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/stray"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/lang"
)

// Draft is a page under way.
type Draft struct {
	Options     markup.Options
	Profile     *dialect.Profile // with the features that the options leave on
	FrontMatter *data.Node

	In       *input.Cursor     // where the reading is
	Log      *report.Log       // the messages
	Includes *include.Expander // other files, and the limits on what they may add
	Line     *line.Writer      // the paragraph under way
	Tree     *tree.Stack       // the blocks that are open
	Shape    *shape.Maker      // lists, headings, figures and the like
	Stray    *stray.Finder     // text that looks like markup

	index *ids.Index
}

// New returns an empty page in the dialect of the options, which must have one.
func New(o markup.Options, frontMatter *data.Node) *Draft {
	d := &Draft{Options: o, Profile: o.Dialect, FrontMatter: frontMatter, In: &input.Cursor{}, Log: &report.Log{}}
	d.Includes = include.NewExpander(o, frontMatter, d.Log)
	d.index = ids.New(d.Profile, d.Log)
	d.Tree = tree.New(d.In, d.Log)
	d.Tree.Citing = d.Profile.Features.Has(dialect.Citations)
	d.Line = d.Tree.Line
	d.Shape = shape.NewMaker(o, d.In, d.Tree, d.index, d.Log)
	d.Stray = stray.NewFinder(o, d.In, d.Log)
	if d.Profile.SmartPunctuation {
		d.Line.Quotes = &lang.For(d.language()).Quotes
	}
	return d
}

func (d *Draft) language() string {
	if own := d.FrontMatter.Get("lang").String(); own != "" && !d.Options.ForceLang {
		return own
	}
	return d.Options.Lang
}

// Page returns what fill writes, as a finished page. Lead writes its summary, and may be nil.
func (d *Draft) Page(lead, fill func()) *markup.Page {
	page := &markup.Page{FrontMatter: d.FrontMatter}
	if lead != nil {
		page.Lead, _ = d.Tree.Capture(tree.NoFigures, lead)
	}
	page.Blocks, _ = d.Tree.Capture(0, fill)
	d.index.Complete(page)
	page.Messages = d.Log.Messages
	page.HasPlaceholders = d.Includes.HasPlaceholders
	page.Unrun = d.Log.FirstUnrun
	page.OtherScript = scripts.Find(page.Blocks, d.language())
	return page
}

// LeaveOut says that what is meant for another format is not printed.
func (d *Draft) LeaveOut(format string, offset int) {
	d.Log.Once(diag.OtherFormat.Notef(d.In.Pos(offset), "what is only for the format %q is left out", format))
}
