package badges

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/site/internal/remote"
)

// Remove changes a page that nothing else has seen yet, and gives it a message for each image that
// it takes out. A badge goes from a heading and from a line that has no words. In a sentence or in
// a table it stands for a word, and stays. A book also loses any remote image that has no alt text,
// whose bare address would be printed.
func Remove(page *markup.Page, inBook bool) {
	if !slices.ContainsFunc(page.Images, func(image *doc.Image) bool { return remote.Address(image.Source) != "" }) {
		return
	}
	r := remover{page: page, inBook: inBook, gone: map[doc.Inline]bool{}}
	page.Blocks = r.blocks(page.Blocks)
	page.Images = slices.DeleteFunc(page.Images, func(image *doc.Image) bool { return r.gone[image] })
	page.Links = slices.DeleteFunc(page.Links, func(link *doc.Link) bool { return r.gone[link] })
}

type remover struct {
	page   *markup.Page
	inBook bool
	gone   map[doc.Inline]bool
}

func (r *remover) blocks(blocks []doc.Block) (kept []doc.Block) {
	for _, block := range blocks {
		if !r.empties(block) {
			kept = append(kept, block)
		}
	}
	return kept
}

// empties takes images out of a block, and reports whether the block should go with them.
func (r *remover) empties(block doc.Block) bool {
	before := len(r.gone)
	empty := false
	switch block := block.(type) {
	case *doc.Heading:
		// One with no other words needs them for the contents.
		if slices.ContainsFunc(block.Inlines, isWords) {
			block.Inlines = r.inlines(block.Inlines, true)
		}
	case *doc.Paragraph:
		block.Inlines = r.inlines(block.Inlines, false)
		empty = len(block.Inlines) == 0
	case *doc.Figure:
		if block.ID == "" && !hasOwnCaption(block) {
			block.Body = r.blocks(block.Body)
			empty = len(block.Body) == 0
		}
	case *doc.Env:
		block.Body = r.blocks(block.Body)
		empty = len(block.Body) == 0 && block.Title == nil
	case *doc.Item:
		block.Body = r.blocks(block.Body)
		empty = len(block.Body) == 0 && block.Label == nil
	}
	return empty && len(r.gone) > before && block.Common().ID == ""
}

// hasOwnCaption reports whether a figure's caption is more than the alt text of its one image.
func hasOwnCaption(figure *doc.Figure) bool {
	caption := doc.PlainText(figure.Caption)
	if len(figure.Body) == 1 {
		if p, ok := figure.Body[0].(*doc.Paragraph); ok && doc.PlainText(p.Inlines) == caption {
			return false
		}
	}
	return caption != ""
}

func isWords(in doc.Inline) bool {
	_, isAnchor := in.(*doc.Anchor)
	image, _ := soleImage(in)
	return image == nil && !isAnchor && !isGap(in)
}

// inlines returns those that stay.
func (r *remover) inlines(inlines []doc.Inline, inHeading bool) []doc.Inline {
	before := len(r.gone)
	for start := 0; start < len(inlines); start++ {
		end := start
		for end < len(inlines) && !isWords(inlines[end]) {
			end++
		}
		r.row(inlines[start:end], inHeading || standsAlone(inlines, start, end))
		start = end
	}
	if len(r.gone) == before {
		return inlines
	}
	return r.closeUp(inlines)
}

// standsAlone reports whether no word shares a line of the source with inlines[start:end].
func standsAlone(inlines []doc.Inline, start, end int) bool {
	if start == end {
		return false
	}
	opens := start == 0 || strings.HasSuffix(textOf(inlines[start-1])+textOf(inlines[start]), "\n")
	closes := end == len(inlines) || strings.HasPrefix(textOf(inlines[end-1])+textOf(inlines[end]), "\n")
	return opens && closes
}

// textOf shows where an inline breaks the line.
func textOf(in doc.Inline) string {
	switch in := in.(type) {
	case *doc.Text:
		return strings.Trim(in.Text, " ")
	case *doc.Break:
		return "\n"
	}
	return ""
}

// row marks what goes from a run of images.
func (r *remover) row(row []doc.Inline, alone bool) {
	buttons := 0
	for _, in := range row {
		if isButton(in) {
			buttons++
		}
	}
	for _, in := range row {
		image, _ := soleImage(in)
		if image == nil || address(image) == nil {
			continue
		}
		isBadge := isKnown(address(image)) || buttons > 1 && isButton(in)
		isMute := strings.TrimSpace(image.Alt+image.Title) == ""
		var m diag.Message
		switch {
		case isBadge && (alone || isMute):
			m = diag.RemoteImage.Notef(image.Pos, "a badge is left out, since it is not downloaded")
		case isMute && r.inBook:
			m = diag.RemoteImage.Warningf(image.Pos, "a remote image with no alt text is left out")
		default:
			continue
		}
		r.page.Messages = append(r.page.Messages, m.WithHint("--fetch-remote downloads it"))
		r.gone[in], r.gone[image] = true, true
	}
}

// closeUp drops what is gone, and the gaps that this leaves with nothing to part.
func (r *remover) closeUp(inlines []doc.Inline) (kept []doc.Inline) {
	for i, in := range inlines {
		followsGone := i > 0 && r.gone[inlines[i-1]]
		isIdle := isGap(in) && (len(kept) == 0 || followsGone && isGap(kept[len(kept)-1]))
		if !r.gone[in] && !isIdle {
			kept = append(kept, in)
		}
	}
	for len(kept) > 0 && isGap(kept[len(kept)-1]) {
		kept = kept[:len(kept)-1]
	}
	return kept
}
