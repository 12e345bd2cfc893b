// Package pdftest reads back what package pdf writes, for the tests of any package. It shares no
// tables with the writer, so that each checks the other.
package pdftest

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

// File is a PDF as a reader finds it. Pages count from 0.
type File struct {
	Pages                int
	Version, Title, Lang string
	XMP                  string
	// Root is the Document element.
	Root *Element

	pdf     *parse.File
	catalog parse.Dict
	pages   []*page
	pageOf  map[parse.Ref]int
	fonts   map[parse.Ref]*font
	byRef   map[parse.Ref]*Element
	owners  map[parse.Ref]*Element // of annotations
	faults  []string
}

// Read parses a PDF, and ends the test if it cannot.
func Read(t testing.TB, pdf []byte) *File {
	t.Helper()
	p, err := parse.Open(pdf)
	if err != nil {
		t.Fatalf("reading the PDF back: %v", err)
	}
	f := &File{
		Version: string(pdf[5:8]), pdf: p, catalog: p.Dict(p.Trailer["Root"]), pageOf: map[parse.Ref]int{},
		fonts: map[parse.Ref]*font{}, byRef: map[parse.Ref]*Element{}, owners: map[parse.Ref]*Element{},
	}
	for i, source := range p.Pages() {
		content, err := p.Data(source.Dict["Contents"])
		if err != nil {
			t.Fatalf("reading page %d back: %v", i+1, err)
		}
		f.pageOf[source.Ref] = i
		f.pages = append(f.pages, f.readPage(source, content))
	}
	f.Pages = len(f.pages)
	xmp, _ := p.Data(f.catalog["Metadata"]) // Faults tells if it is missing
	f.XMP = string(xmp)
	f.Title = f.xmpText()["dc:title"]
	f.Lang = f.text(f.catalog["Lang"])
	root := f.catalog["StructTreeRoot"]
	f.Root = f.readElement(p.Dict(root)["K"], nil, root)
	if err := p.Err(); err != nil {
		t.Fatalf("reading the PDF back: %v", err)
	}
	return f
}

func (f *File) fault(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !slices.Contains(f.faults, text) {
		f.faults = append(f.faults, text)
	}
}

// text decodes a text string.
func (f *File) text(o parse.Object) string {
	s, _ := f.pdf.Resolve(o).(parse.String)
	if rest, ok := strings.CutPrefix(string(s), "\xFE\xFF"); ok {
		return fromUTF16(rest)
	}
	return string(s)
}

func fromUTF16(s string) string {
	var units []uint16
	for ; len(s) >= 2; s = s[2:] {
		units = append(units, uint16(s[0])<<8|uint16(s[1]))
	}
	return string(utf16.Decode(units))
}

// PageSize returns the width and height of a page in points.
func (f *File) PageSize(page int) (width, height float64) {
	return f.pages[page].width, f.pages[page].height
}

// Images returns how many distinct images the pages draw, masks aside.
func (f *File) Images() int {
	distinct := map[parse.Ref]bool{}
	for _, p := range f.pages {
		for _, image := range p.images {
			distinct[image] = true
		}
	}
	return len(distinct)
}
