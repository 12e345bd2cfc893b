package furniture

import "github.com/mdtype/mdtype/layout/internal/pages"

// topic is the headings that a page's head names.
type topic struct {
	chapter, section string
	opening          bool // a heading opens the page
	headed           bool // a chapter starts at its very top, if only by chance
}

// topics follows the headings from page to page.
type topics struct {
	top int // the level of a chapter
	// The headings in force at the end of the last page.
	chapter, section string
}

// read returns the topic of the next page: its first headings, else those that continue on it.
func (t *topics) read(sheet *pages.Sheet) topic {
	page := topic{chapter: t.chapter, section: t.section}
	var newChapter, newSection bool
	for _, pin := range sheet.Extra().Pins {
		switch h := pin.Heading; {
		case h == nil:
		case h.Level <= t.top:
			t.chapter, t.section = h.Title, ""
			page.opening = page.opening || h.OpensPage
			page.headed = page.headed || pin.Top <= sheet.Margin.Top
			// A chapter that starts far down the page is not what the page is about.
			if !newChapter && (page.chapter == "" || pin.Top < sheet.Paper.Height/2) {
				page.chapter, page.section = h.Title, ""
				newChapter, newSection = true, false
			}
		case h.Level == t.top+1 || h.OfSitePage:
			t.section = h.Title
			if !newSection && t.chapter == page.chapter {
				page.section = h.Title
				newSection = true
			}
		}
	}
	return page
}
