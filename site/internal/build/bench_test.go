package build

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/pdf"
	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/themes"
)

// book returns the file that MDTYPE_BENCH names, or else a generated book.
func book(b *testing.B) []byte {
	text := []byte(mdtest.Book(22))
	if name := os.Getenv("MDTYPE_BENCH"); name != "" {
		var err error
		if text, err = os.ReadFile(name); err != nil {
			b.Fatal(err)
		}
	}
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	return text
}

func inputOf(text []byte) Input { return Input{FS: fstest.MapFS{"book.md": {Data: text}}} }

func mustBuild(b *testing.B, s *Session, text []byte) *Result {
	r := s.Build(b.Context(), inputOf(text))
	if r.Outputs == nil {
		b.Fatal(r.Messages)
	}
	return r
}

func BenchmarkDecode(b *testing.B) {
	text := book(b)
	for b.Loop() {
		source.Decode("book.md", "book.md", text)
	}
}

func BenchmarkConvert(b *testing.B) {
	file, _ := source.Decode("book.md", "book.md", book(b))
	for b.Loop() {
		convert.File(file, markup.Options{})
	}
}

func BenchmarkTheme(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		themes.Load("manual", diag.Pos{}, nil)
	}
}

// BenchmarkLayout includes shaping and highlighting, from a new library of fonts.
func BenchmarkLayout(b *testing.B) {
	s := newSession(Options{})
	run := &build{Options: s.options, caches: s.caches, ctx: b.Context(), in: inputOf(book(b)), messages: new(diag.List)}
	run.openReaders()
	run.project = run.findProject()
	pages := run.convertPages(run.choices(nil))
	d := run.settle(pages)
	document, _ := run.project.Assemble(pages, d.settings)
	for b.Loop() {
		if d.fonts = font.NewLibrary(); run.layOut(document, d, engine{}) == nil {
			b.Fatal(run.messages.Messages())
		}
	}
}

func BenchmarkPDF(b *testing.B) {
	laid := mustBuild(b, newSession(Options{Incremental: true}), book(b)).Document
	for b.Loop() {
		if _, err := pdf.Write(b.Context(), io.Discard, laid, pdf.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkBuild(b *testing.B) {
	text := book(b)
	var r *Result
	for b.Loop() {
		r = mustBuild(b, newSession(Options{}), text)
	}
	b.ReportMetric(float64(r.Pages), "pages")
	b.ReportMetric(float64(len(r.Outputs[0].Data))/1000, "kB")
}

// BenchmarkRebuild adds a word in the middle, as a save in watch mode does.
func BenchmarkRebuild(b *testing.B) {
	text := book(b)
	at := len(text) / 2
	at += max(0, bytes.Index(text[at:], []byte("The ")))
	session := newSession(Options{Incremental: true})
	mustBuild(b, session, text)
	for i := 0; b.Loop(); i++ {
		mustBuild(b, session, slices.Concat(text[:at], fmt.Appendf(nil, "edit%d ", i), text[at:]))
	}
}
