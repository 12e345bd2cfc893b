package shape

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Names reports whether an ID is that of a numbered thing of a kind, such as "fig".
func (m *Maker) Names(kind, id string) bool {
	rest, ok := strings.CutPrefix(id, kind)
	return ok && (strings.HasPrefix(rest, ":") || strings.HasPrefix(rest, "-") && m.profile.Features.Has(dialect.Cells))
}

// AskForNumber gives a blank caption to a block that has an ID and none, so that it is numbered.
func AskForNumber(caption *[]doc.Inline, id string, at doc.Node) {
	if id != "" && len(*caption) == 0 {
		*caption = line.Words("\u00a0", at)
	}
}

// IsWide reports whether attributes ask for all the columns of the page.
func IsWide(attrs attr.List) bool {
	for _, class := range attrs.Classes() {
		if class == "wide" || strings.HasPrefix(class, "column-page") || strings.HasPrefix(class, "column-screen") {
			return true
		}
	}
	return attrs.Get("fig-env") == "figure*"
}

// Widen makes the figures and the tables among some blocks span the columns of the page.
func Widen(blocks []doc.Block) {
	for _, block := range blocks {
		switch block := block.(type) {
		case *doc.Figure:
			block.Wide = true
		case *doc.Table:
			block.Wide = true
		}
	}
}

// Length turns a share of the line as TeX writes it, such as "0.5\textwidth", into a percentage.
// It leaves any other text as it is.
func Length(text string) string {
	factor, unit, _ := strings.Cut(text, `\`)
	if !dialect.Words("textwidth linewidth columnwidth hsize textheight paperwidth").Has(unit) {
		return text
	}
	share, err := strconv.ParseFloat(cmp.Or(strings.TrimSpace(factor), "1"), 64)
	if err != nil {
		return text
	}
	const percent = 100
	return strconv.FormatFloat(share*percent, 'f', 1, 64) + "%"
}

// ColumnsOf returns how many of a figure's parts its attributes put side by side, or 0.
func ColumnsOf(attrs attr.List, parts int) int {
	if columns, err := strconv.Atoi(attrs.Get("layout-ncol")); err == nil && columns > 0 {
		return columns
	}
	if rows, err := strconv.Atoi(attrs.Get("layout-nrow")); err == nil && rows > 0 {
		return (parts-1)/rows + 1
	}
	// Of a layout such as "[[1,1],[1]]" the first row counts. A negative width is a gap.
	if row, _, found := strings.Cut(attrs.Get("layout"), "]"); found {
		return max(strings.Count(row, ",")+1-strings.Count(row, "-"), 1)
	}
	return 0
}

// asParts makes a figure of each image in the paragraphs that hold nothing else. Unless all is set, one
// of a paragraph's images must have a figure's ID.
func (m *Maker) asParts(body []doc.Block, all bool) []doc.Block {
	var blocks []doc.Block
	for _, block := range body {
		images := imagesOf(block)
		isNamed := false
		for _, image := range images {
			isNamed = isNamed || m.Names("fig", m.pictures[image].Attrs.Get("id"))
		}
		if images == nil || !all && !isNamed {
			blocks = append(blocks, block)
			continue
		}
		for _, image := range images {
			picture, p := m.pictures[image], tree.ParagraphOf([]doc.Inline{image})
			part := &doc.Figure{BlockNode: p.BlockNode, Body: []doc.Block{p}, Caption: picture.Caption}
			m.Decorate(part, picture.Attrs)
			blocks = append(blocks, part)
		}
	}
	return blocks
}

// imagesOf returns the images of a paragraph that holds nothing else, and otherwise nil.
func imagesOf(block doc.Block) []*doc.Image {
	p, ok := block.(*doc.Paragraph)
	if !ok {
		return nil
	}
	var images []*doc.Image
	for _, in := range p.Inlines {
		switch in := in.(type) {
		case *doc.Image:
			images = append(images, in)
		case *doc.Anchor, *doc.Break:
		case *doc.Text:
			if strings.TrimSpace(in.Text) != "" {
				return nil
			}
		default:
			return nil
		}
	}
	return images
}

// OpenCaptioned starts a div that is a numbered table or listing, whose last paragraph is its caption.
func (m *Maker) OpenCaptioned(offset int, attrs attr.List) *tree.Frame {
	f := m.tree.Open("", offset, func(f *tree.Frame, body []doc.Block) {
		caption := m.Phrase(attrs.First("tbl-cap", "lst-cap"))
		if last := len(body) - 1; caption == nil && last > 0 && imagesOf(body[last]) == nil {
			if p, ok := body[last].(*doc.Paragraph); ok {
				caption, body = p.Inlines, body[:last]
			}
		}
		if m.Names("tbl", f.Node.ID) {
			body = m.withoutCellCode(body, attrs)
		}
		m.tree.Put(captioned(f.Node, body, caption, m.Names("lst", f.Node.ID))...)
	})
	f.Mode |= tree.NoFigures
	return f
}

// captioned gives an ID and a caption to the first block of code, or of a table. What is to be a table and
// holds none becomes the one cell of a new one.
func captioned(node doc.BlockNode, body []doc.Block, caption []doc.Inline, isListing bool) []doc.Block {
	for _, block := range body {
		switch block := block.(type) {
		case *doc.Code:
			if isListing {
				block.ID, block.Caption = node.ID, caption
				AskForNumber(&block.Caption, node.ID, node.Node)
				return body
			}
		case *doc.Table:
			if !isListing && block.ID == "" && (block.Caption == nil || caption == nil) {
				block.ID, block.Caption = node.ID, append(block.Caption, caption...)
				AskForNumber(&block.Caption, node.ID, node.Node)
				return body
			}
		}
	}
	AskForNumber(&caption, node.ID, node.Node)
	row := doc.Row{Cells: []doc.Cell{{Node: node.Node, Body: body}}}
	return []doc.Block{&doc.Table{BlockNode: node, Caption: caption, Rows: []doc.Row{row}}}
}

// withoutCellCode puts the code of a cell that has been run, and what it printed, before the figure that it drew.
func (m *Maker) withoutCellCode(body []doc.Block, attrs attr.List) []doc.Block {
	if !attrs.HasClass("cell") {
		return body
	}
	var rest []doc.Block
	for _, block := range body {
		if _, isCode := block.(*doc.Code); isCode {
			m.tree.Put(block)
		} else {
			block.Common().Joined = false
			rest = append(rest, block)
		}
	}
	return rest
}

// OpenPanel starts a div whose figures and tables stand side by side, each with its own number.
func (m *Maker) OpenPanel(offset int, attrs attr.List) *tree.Frame {
	f := m.tree.Open("", offset, func(f *tree.Frame, body []doc.Block) {
		body = m.asParts(m.withoutCellCode(body, attrs), true)
		for _, block := range body {
			if !isFloat(block) || len(body) == 1 {
				m.tree.Unwrap(f, body)
				return
			}
		}
		if len(body) > 0 {
			m.tree.Put(&doc.Figure{BlockNode: f.Node, Body: body, Columns: ColumnsOf(attrs, len(body)), Wide: IsWide(attrs)})
		}
	})
	f.Role = tree.Titled
	return f
}
