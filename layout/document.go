package layout

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// section is a galley with the format of its pages.
type section struct {
	pages.Format
	galley    *flow.Galley
	continues bool
}

// pictureShare of a page's height is the most that a picture takes, which leaves room for a
// heading or a line of introduction to stay with it.
const pictureShare = 0.86

func (b *builder) section() *section { return b.sections[len(b.sections)-1] }

// newSection sends what follows to pages of another format.
func (b *builder) newSection(format pages.Format, continues bool) {
	s := &section{format, &flow.Galley{}, continues}
	b.sections = append(b.sections, s)
	b.main.galley, b.main.width = s.galley, b.design.ColumnWidth(&format)
	b.maxHeight = pictureShare * format.TextHeight()
}

// turnPages starts or ends landscape pages. It reports false where that cannot be done.
func (b *builder) turnPages(landscape bool) bool {
	format := b.section().Format
	if b.v != b.main || format.Paper.Width > format.Paper.Height == landscape {
		return false
	}
	format.Paper = settings.Size{Width: format.Paper.Height, Height: format.Paper.Width}
	if format.Columns = 1; !landscape {
		format.Columns = b.Settings.Columns
	}
	if b.design.ColumnWidth(&format) < narrowestEms*b.style.Size || format.TextHeight() < narrowestEms*b.style.Size {
		return false
	}
	b.newSection(format, false)
	return true
}

// document walks the front matter and all the sources.
func (b *builder) document() {
	s := b.Settings
	b.main = &vlist{noIndent: true}
	b.v = b.main
	b.surveyHeadings()
	format := pages.Format{Paper: s.Paper, Margin: s.Margin, Columns: 1}
	ownContents := s.TOC && !b.placesContents()
	if s.TitlePage && s.Title != "" || b.Document.Cover != nil {
		b.frontMatter(format, ownContents)
		format.Columns = s.Columns
		b.newSection(format, false)
	} else {
		b.newSection(format, false)
		b.titleBlock(false)
		if format.Columns = s.Columns; s.Columns > 1 {
			b.newSection(format, true)
		}
		if ownContents {
			b.contentsHeading(doc.Node{}, s.TitlePage || b.opensPage(1) != themefile.SamePage)
			b.contents(allSources)
		}
	}
	body := b.style
	for i := range b.Document.Sources {
		source := &b.Document.Sources[i]
		b.source, b.outline.sourceHasOne, b.style = i, false, b.styles.inLanguage(body, source.Lang)
		start := b.anchor(i, "")
		start.placed = true
		b.v.marks = append(b.v.marks, &flow.Mark{Dest: &start.Dest})
		b.blocks(source.Blocks)
		b.endUnit()
	}
	b.style = body
	b.endGalley()
	// Setting the contents can add references of its own.
	for i := 0; i < len(b.later); i++ { //nolint:intrange // the list grows meanwhile
		b.later[i]()
	}
	b.scope = b.documentScope()
}

// placesContents reports whether a lone file says where its contents go.
func (b *builder) placesContents() bool {
	sources := b.Document.Sources
	return len(sources) == 1 && slices.ContainsFunc(sources[0].Blocks, func(block doc.Block) bool {
		_, ok := block.(*doc.Contents)
		return ok
	})
}

// frontMatter makes the pages before page 1.
func (b *builder) frontMatter(format pages.Format, contents bool) {
	format.Numbering = paged.Cover
	if b.Document.Cover != nil {
		b.cover(format)
	}
	if b.Settings.TitlePage && b.Settings.Title != "" {
		b.newSection(format, false)
		b.eject(flow.OddPage)
		b.titleBlock(true)
	}
	if format.Numbering = paged.Roman; contents && b.outline.hasAny {
		b.newSection(format, false)
		b.contentsHeading(doc.Node{}, true)
		b.contents(allSources)
	}
	b.main.gap = flow.Gap{}
}

// cover puts the cover picture in the middle of a page without margins, as large as it fits.
func (b *builder) cover(format pages.Format) {
	format.Margin = settings.Margins{}
	b.newSection(format, false)
	picture, paper := b.Document.Cover, format.Paper
	width := min(paper.Width, picture.Width*paper.Height/picture.Height)
	b.maxHeight = paper.Height
	b.add(&flow.Band{Above: (paper.Height - picture.Height*width/picture.Width) / 2})
	b.keep()
	figure := b.root.Add(tag.Standard("Figure"))
	extra(figure).Alt = b.word("cover") + ": " + b.title()
	// The smallest strut adds nothing under the picture.
	tiny := b.style.Look
	tiny.Leading, tiny.Size = 0.54, 0.001
	b.rawParagraph(b.styles.get(tiny), figure, "center", func(p pen) {
		size := doc.Size{}
		size.Width.Pt = width
		p.content(&inline.Picture{Picture: picture, Size: size}, diag.Pos{})
	})
}

func (b *builder) title() string {
	if b.Settings.Title != "" {
		return b.Settings.Title
	}
	return b.Document.Title
}

// repeatsTitle reports whether a title block would only say what the first heading says.
func (b *builder) repeatsTitle() bool {
	s, sources := b.Settings, b.Document.Sources
	if s.Subtitle+s.Date+s.Abstract != "" || len(s.Authors) > 0 || s.TOC || len(sources) == 0 || len(sources[0].Blocks) == 0 {
		return false
	}
	h, ok := sources[0].Blocks[0].(*doc.Heading)
	return ok && b.curled(doc.PlainText(h.Inlines)) == b.curled(s.Title)
}

func (b *builder) titleBlock(ownPage bool) {
	s, design := b.Settings, &b.Theme.TitleBlock
	if s.Title != "" && (ownPage || !b.repeatsTitle()) {
		body := b.style
		if ownPage {
			b.drop(design.PageDrop)
			b.style = b.styles.with(body, &design.PageFont)
		} else {
			b.drop(design.Before)
		}
		b.titleLines(ownPage)
		b.style = body
		b.v.gap = flow.Gap{Glue: b.skip(design.After)}
		b.v.afterHeading, b.v.noIndent = true, true
	}
	if body := b.Document.Abstract; len(body) > 0 {
		b.environment(&doc.Env{BlockNode: doc.BlockNode{Node: doc.Node{Pos: s.Origin["abstract"]}}, Name: "abstract", Body: body}, nil)
		b.v.noIndent = true
	}
}

func (b *builder) titleLines(ownPage bool) {
	s, design := b.Settings, &b.Theme.TitleBlock
	line := func(key, text string, role tag.Role, font *style.Change) {
		if text == "" {
			return
		}
		b.rawParagraph(b.styles.with(b.style, font), b.root.Add(tag.Standard(role)), design.ParaInstance, func(p pen) {
			p.text.RTL = b.inlineDirection([]doc.Inline{&doc.Text{Text: text}})
			for i, part := range strings.Split(b.curled(text), "\n") {
				if i > 0 {
					p.content(inline.Break{}, s.Origin[key])
				}
				p.write(part, s.Origin[key])
			}
		})
		b.keep()
	}
	line("title", s.Title, "Title", &design.TitleFont)
	b.addSpace(b.skip(design.Sep.Scaled(0.5)))
	line("subtitle", s.Subtitle, "P", &design.SubtitleFont)
	b.addSpace(b.skip(design.Sep))
	if rule := b.rule(design.Rule); rule.Thickness > 0 {
		b.add(&flow.Band{Thickness: rule.Thickness, Color: rule.Color})
		b.keep()
		b.addSpace(b.skip(design.Sep))
	}
	between := ", "
	if ownPage {
		between = "\n"
	}
	line("author", strings.Join(s.Authors, between), "P", &design.AuthorFont)
	b.addSpace(b.skip(design.Sep.Scaled(0.5)))
	line("date", s.Date, "P", &design.DateFont)
}
