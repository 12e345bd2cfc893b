package settings

import (
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
)

// maxLevel is the deepest level of heading.
const maxLevel = 6

// navigation is what helps a reader to find a place.
type navigation struct {
	TitlePage        bool
	Cover            string // an image, or a page of a PDF
	TOC              bool
	TOCDepth         int
	NumberSections   bool
	NumberDepth      int
	NumberOffset     []int // by level, from the top
	ParagraphNumbers bool
	LineNumbers      bool // for every code block
}

func navigationRows() []row {
	return []row{{
		name: "titlepage", scope: wholeBook, usual: "on for a site",
		value: aSwitch.in(func(s *Settings) *bool { return &s.TitlePage }),
		doc:   "A switch that gives the title a page of its own.",
	}, {
		name: "cover", ownAliases: "cover-image", scope: wholeBook, clearable: true, vet: vetPicture,
		value: aPathOrFalse.in(func(s *Settings) *string { return &s.Cover }),
		doc:   "The path of an image or a PDF, or `false`.",
	}, {
		name: "toc", aliases: "table-of-contents", scope: wholeBook, usual: "on for a site",
		value: aSwitch.in(func(s *Settings) *bool { return &s.TOC }),
		doc:   "A switch for the contents.",
	}, {
		name: "toc-depth", initial: "3", usual: "[what fits](themes.md#the-contents)",
		value: aWholeNumber(0, maxLevel).in(func(s *Settings) *int { return &s.TOCDepth }),
		doc:   "The deepest level of heading in the contents, up to 6.",
	}, {
		name: "numbersections", usual: "on for mdBook",
		value: aSwitch.in(func(s *Settings) *bool { return &s.NumberSections }),
		doc:   "A switch that numbers the headings.",
	}, {
		name: "number-depth", aliases: "secnumdepth", initial: "3",
		value: aWholeNumber(0, maxLevel).in(func(s *Settings) *int { return &s.NumberDepth }),
		doc:   "The deepest level that is numbered, up to 6.",
	}, {
		name: "number-offset", scope: wholeBook, initial: "0",
		value: kind[[]int]{numberOffset, listShape}.in(func(s *Settings) *[]int { return &s.NumberOffset }),
		doc:   "The number before that of the first heading: `2` starts at 3, and `2,4` at 2.5 if that is a subsection.",
	}, {
		name: "paragraph-numbers", initial: "off",
		value: aSwitch.in(func(s *Settings) *bool { return &s.ParagraphNumbers }),
		doc:   "A switch that numbers paragraphs in the margin.",
	}, {
		name: "line-numbers", initial: "off",
		value: aSwitch.in(func(s *Settings) *bool { return &s.LineNumbers }),
		doc:   "A switch that numbers the lines of every code block.",
	}}
}

// vetPicture passes over a web address, which is how blogs name their banners.
func vetPicture(v *data.Node) error {
	if strings.Contains(v.Text, "://") {
		return errTheirs
	}
	return nil
}

// mostOffset is far more chapters than any book has.
const mostOffset = 9999

// numberOffset reads a number for each level, from the top.
func numberOffset(v *data.Node) ([]int, error) {
	texts, err := commaList(v)
	if len(texts) > maxLevel {
		return nil, shapeError("at most six numbers")
	}
	offsets := make([]int, len(texts))
	for i := 0; i < len(texts) && err == nil; i++ {
		offsets[i], err = whole(&data.Node{Pos: v.Pos, Text: strings.TrimSpace(texts[i])}, 0, mostOffset)
	}
	return offsets, err
}
