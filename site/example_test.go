package site_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"log"
	"os"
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

// The root keeps the documents, and their symbolic links, inside one folder of the disk.
func ExampleBuild_folder() {
	root, err := os.OpenRoot("../examples")
	if err != nil {
		log.Fatal(err)
	}
	defer root.Close()

	var pdf bytes.Buffer
	report, err := site.Build(context.Background(), &pdf, root.FS(), site.Options{
		Paths:    []string{"paper.md"},
		Theme:    "article",
		Settings: map[string]string{"papersize": "a5", "toc": "true"},
	})
	fmt.Println(len(report.Diagnostics), err)
	// Output: 0 <nil>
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

	options := site.Options{Environments: []site.Environment{{
		Name: "epigraph",
		Like: "quote",
		Keys: map[string]string{"leftmargin": "12em"},
	}}}
	options.Strict = true
	_, err := site.Build(context.Background(), io.Discard, files, options)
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
	options := site.Options{Hooks: &hooks}
	if _, err := site.Build(context.Background(), io.Discard, files, options); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 1 in document
	// 2 in quote
}

// This hook colours the first paragraph of each list, by adding code for the next paragraph only.
func ExampleOptions_nextParagraph() {
	files := fstest.MapFS{"notes.md": {Data: []byte("- rope\n- flares\n")}}

	var hooks hook.Set
	hooks.Add(hook.EnvBegin("itemize"), "blue", func(c hook.Context) {
		c.Hooks().AddNext(hook.ParaBegin, func(c hook.Context) { c.SetStyle("blue") })
	})
	_, err := site.Build(context.Background(), io.Discard, files, site.Options{Hooks: &hooks, Strict: true})
	fmt.Println(err)
	// Output: <nil>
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
