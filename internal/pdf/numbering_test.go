package pdf

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/tag"
)

const chaptersInBook = 4

// chapters returns a book whose first chapter has some paragraphs more. Each chapter ends in a link.
func chapters(more int) *sheet {
	s := newSheet()
	for range chaptersInBook {
		s.newPage()
		heading := s.draw(s.Root.Add(tag.Standard("H1")), plain("Chapter"))
		start := s.here(heading)
		for range beforeTopHeading/2 + 10 + more {
			s.draw(s.paragraph(), plain("text"))
		}
		link := s.draw(s.paragraph().Add(tag.Standard("Link")), plain("back"), &draw.Hotspot{Width: 20, Height: 10})
		link.Extra = &tag.Extra{Link: &tag.Link{Dest: start, Description: "back"}}
		more = 0
	}
	return s
}

func TestChaptersKeepTheirLinks(t *testing.T) {
	for _, standard := range standards {
		equal(t, "links", len(read(t, chapters(0), standard).Links()), chaptersInBook)
	}
}

func TestAnEditLeavesTheTagsOfOtherChaptersAsTheyWere(t *testing.T) {
	cache := NewCache()
	write(t, &chapters(0).Document, Options{Cache: cache})
	before := cache.last.chunks
	write(t, &chapters(3).Document, Options{Cache: cache})
	kept := 0
	for content, now := range cache.last.chunks {
		if before[content] == now && strings.Contains(content, "/S/H1") {
			kept++
		}
	}
	equal(t, "chapters kept", kept, chaptersInBook-1)
}
