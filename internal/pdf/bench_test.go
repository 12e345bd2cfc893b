package pdf

import (
	"io"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// newBook returns justified prose and code in chapters of about three pages. edit, if set, adds
// something at the end of the chapter in the middle.
func newBook(pages int, edit func(*sheet)) *sheet {
	r := rand.New(rand.NewPCG(1, 2))
	zipf := rand.NewZipf(r, 1.2, 2, 9000)
	syllables := strings.Fields("the of a to val ue re fer ence in type we or fi ow ner ship str ing é")
	text := func(words int) string {
		var line []string
		for range words {
			word := ""
			for n := zipf.Uint64() + 1; n > 0; n /= uint64(len(syllables)) {
				word += syllables[n%uint64(len(syllables))]
			}
			line = append(line, word)
		}
		return strings.Join(line, " ") + " "
	}
	s := newSheet()
	for chapter := range pages / 3 {
		if chapter > 0 {
			s.newPage()
		}
		title := "Chapter " + strconv.Itoa(chapter+1)
		heading := s.draw(s.Root.Add(tag.Type{Name: "section", Role: "H1"}), plain(title))
		s.Outline = append(s.Outline, paged.Bookmark{Title: title, Dest: s.here(heading)})
		for range 14 {
			p := s.paragraph()
			for line := range 5 {
				t := plain(text(17))
				t.WordSpace, t.Expansion = unit.Pt(r.Float64()), r.Float64()/50
				if s.draw(p, t); line == 2 {
					link := s.draw(p.Add(tag.Standard("Link")), plain(text(2)), &draw.Hotspot{Width: 30, Height: 9})
					link.Extra = &tag.Extra{Link: &tag.Link{Dest: s.Outline[r.IntN(len(s.Outline))].Dest}}
				}
			}
			code := s.Root.Add(tag.TextUnit).Add(tag.Type{Name: "verbatim", Role: "Code"})
			for range 5 {
				words := shape(stack("Source Code Pro"), text(6), font.Options{NoLigatures: true})
				s.draw(code.Add(tag.CodeLine), &draw.Text{Words: words, Size: 9, Color: draw.Color{B: uint8(r.IntN(2) * 150)}})
			}
		}
		if edit != nil && chapter == pages/6 {
			edit(s)
		}
	}
	return s
}

func BenchmarkWrite(b *testing.B) {
	for _, pages := range []int{6, 450} {
		d := &newBook(pages, nil).Document
		b.Run(strconv.Itoa(pages)+"pages", func(b *testing.B) {
			data, _ := write(b, d, Options{})
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Write(b.Context(), io.Discard, d, Options{}); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(len(data)), "file-B")
		})
	}
}

func BenchmarkRewrite(b *testing.B) {
	version := func(word string) *paged.Document {
		return &newBook(450, func(s *sheet) { s.draw(s.paragraph(), plain(word)) }).Document
	}
	versions := []*paged.Document{version("before"), version("after")}
	o := Options{Cache: NewCache()}
	write(b, versions[1], o)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		if _, err := Write(b.Context(), io.Discard, versions[i%2], o); err != nil {
			b.Fatal(err)
		}
	}
}
