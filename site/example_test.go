package site_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"log"
	"strconv"
	"testing/fstest"

	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/site"
)

func ExampleBuild() {
	files := fstest.MapFS{"notes.md": {Data: []byte("# Harbour notes\n\nThe ferry leaves at *nine*.\n")}}

	var pdf bytes.Buffer
	report, err := site.Build(context.Background(), &pdf, files, site.Options{
		Paths:    []string{"notes.md"},
		Standard: "ua-2",
		Settings: map[string]string{"papersize": "a5"},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s with %d page\n", pdf.Next(8), report.Pages)
	// Output: %PDF-2.0 with 1 page
}

func ExampleDiagnostic() {
	files := fstest.MapFS{"notes.md": {Data: []byte("# Notes\n\nSee ![the chart](chart.png).\n")}}

	report, err := site.Build(context.Background(), io.Discard, files, site.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range report.Diagnostics {
		fmt.Printf("%s on line %d of %s: %s\n", d.Severity, d.Line, d.File, d.Message)
	}
	// Output: warning on line 3 of notes.md: image "chart.png" not found
}

// An unknown environment is a warning, so this strict build succeeds only with the declaration.
func ExampleEnvironment() {
	files := fstest.MapFS{"notes.md": {Data: []byte("::: epigraph\nThe tide waits for no one.\n:::\n")}}

	_, err := site.Build(context.Background(), io.Discard, files, site.Options{
		Strict: true,
		Environments: []site.Environment{{
			Name: "epigraph",
			Like: "quote",
			Keys: map[string]string{"leftmargin": "12em"},
		}},
	})
	fmt.Println(err)
	// Output: <nil>
}

// This hook numbers the paragraphs in the margin, and says where it met each.
func ExampleOptions_hooks() {
	files := fstest.MapFS{"notes.md": {Data: []byte("First.\n\n> Second.\n")}}

	var hooks hook.Set
	hooks.Add(hook.ParaBegin, "numbers", func(c hook.Context) {
		c.MarginNote(strconv.Itoa(c.Paragraph()), "sans 0.7em")
		fmt.Println(c.Paragraph(), "in", c.Environment())
	})
	if _, err := site.Build(context.Background(), io.Discard, files, site.Options{Hooks: &hooks}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 1 in document
	// 2 in quote
}

func ExampleWatch() {
	files := site.Files{Output: "guide.pdf"}
	options := site.Options{Paths: []string{"docs"}}
	log.Fatal(site.Watch(context.Background(), files, options, func(report site.Report, err error) {
		for _, d := range report.Diagnostics {
			log.Println(d)
		}
		if err == nil {
			log.Println("wrote", report.Pages, "pages")
		}
	}))
}
