package pdf

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
)

func TestParseStandard(t *testing.T) {
	for list, want := range map[string]string{
		"": "ua-1", "ua-2": "ua-2", "ua-1,a-2a": "ua-1,a-2a", "A-4f, PDF/UA-2": "ua-2,a-4f", "a-2a": "ua-1,a-2a",
		"ua-3": `unknown standard "ua-3"`, "ua-1,a-4f": "ua-1 and a-4f need different versions of PDF",
	} {
		s, err := ParseStandard(list)
		got := s.String()
		if err != nil {
			got, _, _ = strings.Cut(err.Error(), ":")
		}
		equal(t, list, got, want)
	}
}

const hostile = "a) >> /JS (\\ </dc:title> ]]> & \"é\" 😀 pdfaid:part>1"

func TestUsersTextStaysText(t *testing.T) {
	for _, standard := range standards {
		s := newSheet()
		s.Title, s.Subject, s.Authors, s.Keywords = hostile+"\x1b\x00", hostile, []string{hostile, "B"}, []string{hostile}
		s.Lang = "en)/X("
		e := s.Root.Add(tag.Type{Name: hostile, Role: "Link"})
		e.Class = hostile
		e.Extra = &tag.Extra{Alt: hostile, Link: &tag.Link{URI: "https://example.com/a) é"}}
		s.draw(e, plain("x"), &draw.Hotspot{Width: 5, Height: 5})
		s.Outline = []paged.Bookmark{{Title: hostile, Dest: s.here(e)}}
		s.Names = []paged.NamedDest{{Name: hostile, Dest: s.here(e)}}
		f := read(t, s, standard)
		equal(t, "title", f.Title, hostile)
		equal(t, "language", f.Lang, "und")
		equal(t, "alt", f.Find(hostile)[0].Attributes["Alt"], hostile)
		equal(t, "URI", f.Links()[0].To.URI, "https://example.com/a)%20%C3%A9")
		equal(t, "bookmark", f.Outline()[0].Title, hostile)
		equal(t, "name", f.Names()[hostile].Page, 0)
	}
}

func TestNavigation(t *testing.T) {
	s := newSheet()
	link := func(to tag.Link) *tag.Element {
		e := s.paragraph().Add(tag.Standard("Link"))
		e.Extra = &tag.Extra{Link: &to}
		return s.draw(e.Add(tag.Standard("Em")), plain("go"), &draw.Hotspot{Width: 10, Height: 5})
	}
	dest := new(tag.Dest)
	s.draw(link(tag.Link{Dest: dest}), &draw.Group{Transform: draw.Scale(2, 2), Items: []draw.Item{{X: 1, Shape: &draw.Hotspot{Width: 10, Height: 5}}}})
	link(tag.Link{URI: "mailto:a@example.com", Description: "Write"})
	link(tag.Link{URI: "../c#/intro.pdf#größe"})
	for range 4 {
		s.newPage()
	}
	*dest = *s.here(s.draw(s.Root.Add(tag.Standard("H1")), plain("Target")))
	for i, label := range []paged.Label{{Style: paged.Cover}, {Style: paged.Roman, Number: 3}, {Style: paged.Roman, Number: 4}, {Number: 1}, {Number: 7}} {
		s.Pages[i].Label = label
	}
	s.Outline = []paged.Bookmark{{Title: "A", Dest: dest, Kids: []paged.Bookmark{{Title: "B", Dest: dest}, {Title: "C", Dest: dest}}}, {Title: "D", Dest: dest}}
	s.Names = []paged.NamedDest{{Name: "z", Dest: dest}, {Name: "a", Dest: dest}}

	for _, standard := range standards {
		f := read(t, s, standard)
		target := pdftest.Target{Page: 4, X: margin, Y: margin + leading}
		if standard.pdf20 {
			target.Element = f.Find("H1")[0]
		}
		want := []pdftest.Link{
			{Left: 50, Top: 64, Right: 60, Bottom: 69, Text: "go", Description: "page 7", To: target},
			{Left: 52, Top: 78, Right: 72, Bottom: 88, Text: "go", Description: "page 7", To: target},
			{Left: 50, Top: 92, Right: 60, Bottom: 97, Text: "go", Description: "Write", To: pdftest.Target{URI: "mailto:a@example.com", Page: -1}},
			{Left: 50, Top: 106, Right: 60, Bottom: 111, Text: "go", Description: "../c#/intro.pdf#größe", To: pdftest.Target{URI: "../c#/intro.pdf#größe", Page: -1}},
		}
		links := f.Links()
		slices.SortFunc(links, func(a, b pdftest.Link) int { return cmp.Compare(a.Top, b.Top) })
		equal(t, "links", fmt.Sprint(links), fmt.Sprint(want))
		equal(t, "outline", fmt.Sprint(f.Outline()), fmt.Sprint([]pdftest.Bookmark{
			{Title: "A", To: target}, {Title: "B", Depth: 1, To: target}, {Title: "C", Depth: 1, To: target}, {Title: "D", To: target},
		}))
		equal(t, "name", f.Names()["z"], target)
		equal(t, "labels", strings.Join(f.PageLabels(), " "), "Cover iii iv 1 7")
	}
}

func TestFurnitureIsNotRead(t *testing.T) {
	s := newSheet()
	for _, use := range []paged.Use{paged.Header, paged.Footer, paged.Decoration} {
		s.place(use, draw.Item{Shape: plain("furniture")}, draw.Item{Shape: &draw.Hotspot{Width: 5, Height: 5}})
	}
	s.draw(s.paragraph(), plain("body"))
	f := read(t, s, a4f)
	equal(t, "read", f.Text(), "body\n")
	equal(t, "shown", f.PageText(0), strings.Repeat("furniture\n", 3)+"body\n")
	equal(t, "links", len(f.Links()), 0)
}

func TestClaimsAreDroppedWithAReason(t *testing.T) {
	long := func(s *sheet) { s.paragraph().Extra = &tag.Extra{Alt: strings.Repeat("é", 20000)} }
	for i, c := range []struct {
		standard       Standard
		spoil          func(*sheet)
		claims, reason string
	}{
		{a2a, func(s *sheet) { s.Title = " " }, "a-2a", "PDF/UA-1: the document has no title"},
		{a4f, func(s *sheet) { s.Root.Add(tag.Standard("Figure")) }, "a-4f", "PDF/UA-2: a figure has no alternative text"},
		{ua1, func(s *sheet) { s.Root.Add(tag.Standard("Formula")) }, "", "PDF/UA-1: a formula has no"},
		{a2a, func(s *sheet) { s.Pages[0].Height = 15000 }, "ua-1", "PDF/A-2a: the sides of a page"},
		{a2a, long, "ua-1", "PDF/A-2a: a title, link or alternative text is longer"},
		{a2a, func(s *sheet) { s.place(paged.Body, draw.Item{Shape: plain("x")}) }, "", "PDF/UA-1 or PDF/A-2a: page 1 has content"},
	} {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			s := newSheet()
			c.spoil(s)
			data, warnings := write(t, &s.Document, Options{Standard: c.standard})
			equal(t, "claims", pdftest.Read(t, data).Claims(), c.claims)
			if len(warnings) != 1 || !strings.Contains(warnings[0], c.reason) {
				t.Errorf("warnings %q, want one with %q", warnings, c.reason)
			}
		})
	}
}

func TestDateAppearsOnlyIfGiven(t *testing.T) {
	for _, standard := range standards {
		s := newSheet()
		undated, _ := write(t, &s.Document, Options{Standard: standard})
		equal(t, "a date without one given", strings.Contains(pdftest.Read(t, undated).XMP, "Date"), false)
		dated, _ := write(t, &s.Document, Options{Standard: standard, Producer: "test", Date: time.Unix(1e9, 0).In(time.FixedZone("", 3600))})
		equal(t, "the date", strings.Contains(pdftest.Read(t, dated).XMP, "<xmp:CreateDate>2001-09-09T01:46:40Z<"), true)
		id := func(data []byte) string { return string(data[bytes.LastIndex(data, []byte("/ID[")):][:40]) }
		equal(t, "same ID", id(dated) == id(undated), false)
	}
}

func TestBytesDoNotDependOnCores(t *testing.T) {
	d := &newBook(30, nil).Document
	want, _ := write(t, d, Options{Standard: a4f})
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 2, 8} {
		runtime.GOMAXPROCS(cores)
		got, _ := write(t, d, Options{Standard: a4f})
		equal(t, fmt.Sprint("same bytes on ", cores), bytes.Equal(got, want), true)
	}
}

func TestCacheDoesNotChangeBytes(t *testing.T) {
	const pages = 12
	cache := NewCache()
	for _, c := range []struct {
		name     string
		edit     func(*sheet)
		standard Standard
		reused   int // at least
	}{
		{"first", nil, ua1, 0},
		{"unchanged", nil, ua1, pages},
		{"one more leaf", func(s *sheet) { s.draw(s.paragraph(), plain("added")) }, ua1, pages - 4},
		{"a letter that takes a code", func(s *sheet) { s.draw(s.paragraph(), plain("ŧ")) }, ua1, 2},
		{"a new face", func(s *sheet) { s.draw(s.paragraph(), rightToLeft("שלום")) }, ua1, 2},
		{"a picture", func(s *sheet) { s.figure(sampleDrawing()...) }, ua1, 2},
		{"the picture again", func(s *sheet) { s.figure(sampleDrawing()...) }, ua1, pages - 1},
		{"another standard", nil, a4f, 0},
	} {
		d := &newBook(pages, c.edit).Document
		want, _ := write(t, d, Options{Standard: c.standard})
		var before []*page
		if cache.last != nil {
			before = cache.last.pages
		}
		got, _ := write(t, d, Options{Standard: c.standard, Cache: cache})
		equal(t, c.name+": same bytes", bytes.Equal(got, want), true)
		reused := len(slices.DeleteFunc(slices.Clone(before), func(p *page) bool { return !slices.Contains(cache.last.pages, p) }))
		if reused < c.reused {
			t.Errorf("%s: %d pages reused, want at least %d", c.name, reused, c.reused)
		}
	}
}

// fullDisk takes so many bytes and no more.
type fullDisk int

var errFull = errors.New("disk full")

func (d *fullDisk) Write(p []byte) (int, error) {
	if *d -= fullDisk(len(p)); *d < 0 {
		return 0, errFull
	}
	return len(p), nil
}

func TestErrorsAreReturned(t *testing.T) {
	d := &newBook(30, nil).Document
	whole, _ := write(t, d, Options{})
	for _, room := range []int{0, len(whole) / 2, len(whole) - 1} {
		if _, err := Write(t.Context(), new(fullDisk(room)), d, Options{}); !errors.Is(err, errFull) {
			t.Errorf("with room for %d bytes: %v", room, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Write(ctx, io.Discard, d, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: %v", err)
	}
}
