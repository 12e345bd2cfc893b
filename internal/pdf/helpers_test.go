package pdf

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
)

var (
	ua1, ua2  = Standard{}, Standard{pdf20: true}
	a2a, a4f  = Standard{archival: true}, Standard{pdf20: true, archival: true}
	standards = []Standard{ua1, ua2, a2a, a4f}
	library   = sync.OnceValue(font.NewLibrary)
)

func stack(family string) *font.Stack { return library().Stack(family, font.Serif, font.Style{}, "en") }

func serif() *font.Stack { return stack("Source Serif 4") }

// shape returns the words and spaces of a text.
func shape(s *font.Stack, text string, o font.Options) []*font.Word {
	var words []*font.Word
	for i, word := range strings.Split(text, " ") {
		if i > 0 {
			words = s.Shape(words, " ", o)
		}
		if word != "" {
			words = s.Shape(words, word, o)
		}
	}
	return words
}

func plain(text string) *draw.Text {
	return &draw.Text{Words: shape(serif(), text, font.Options{}), Size: 10}
}

// sheet builds a document with one placement under the other.
type sheet struct {
	paged.Document
	y unit.Pt
}

const margin, leading = 50, 14

func newSheet() *sheet {
	s := &sheet{Document: paged.Document{Title: "Test", Lang: "en", Root: &tag.Element{Type: tag.Standard("Document")}}}
	s.newPage()
	return s
}

func (s *sheet) newPage() {
	s.Pages = append(s.Pages, paged.Page{Width: 595, Height: 842, Label: paged.Label{Number: len(s.Pages) + 1}})
	s.y = margin
}

func (s *sheet) place(use paged.Use, items ...draw.Item) {
	if s.y += leading; s.y > 842-margin {
		s.newPage()
	}
	page := &s.Pages[len(s.Pages)-1]
	page.Placements = append(page.Placements, paged.Placement{X: margin, Y: s.y, Items: items, Base: tag.Content(s.Leaves), Use: use})
}

// draw puts shapes on a new line, as a new leaf of e.
func (s *sheet) draw(e *tag.Element, shapes ...draw.Shape) *tag.Element {
	var items []draw.Item
	for _, shape := range shapes {
		items = append(items, draw.Item{Shape: shape})
	}
	s.place(paged.Body, items...)
	e.AddContent(tag.Content(s.Leaves))
	s.Leaves++
	return e
}

func (s *sheet) paragraph() *tag.Element { return s.Root.Add(tag.TextUnit).Add(tag.Text) }

func (s *sheet) figure(shapes ...draw.Shape) {
	s.draw(s.Root.Add(tag.Standard("Figure")), shapes...).Extra = &tag.Extra{Alt: "A figure"}
}

func (s *sheet) here(e *tag.Element) *tag.Dest {
	return &tag.Dest{Page: len(s.Pages) - 1, X: margin, Y: s.y, Element: e}
}

// write also saves the file in the folder $MDTYPE_TEST_PDFS, if that is set, for other validators.
func write(t testing.TB, d *paged.Document, o Options) ([]byte, []string) {
	t.Helper()
	var out bytes.Buffer
	warnings, err := Write(t.Context(), &out, d, o)
	if err != nil {
		t.Fatal(err)
	}
	if dir := os.Getenv("MDTYPE_TEST_PDFS"); dir != "" {
		name := strings.ReplaceAll(t.Name(), "/", "_") + "." + o.Standard.String() + ".pdf"
		if err := os.WriteFile(filepath.Join(dir, name), out.Bytes(), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return out.Bytes(), warnings
}

// read writes a document that must meet the standard in full, and reads it back.
func read(t *testing.T, s *sheet, standard Standard) *pdftest.File {
	t.Helper()
	data, warnings := write(t, &s.Document, Options{Standard: standard})
	f := pdftest.Read(t, data)
	if faults := f.Faults(); len(faults)+len(warnings) > 0 || f.Claims() != standard.String() {
		t.Fatalf("%v: claims %q, faults %q, warnings %q in\n%s", standard, f.Claims(), faults, warnings, f.Tree())
	}
	return f
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %#v\nwant %#v", what, got, want)
	}
}
