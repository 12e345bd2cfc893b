package site_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/site"
)

// patience only ends a test that has failed.
const patience = 30 * time.Second

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// save replaces a file by renaming, as careful editors do.
func save(t *testing.T, name, content string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(name), 0o700))
	must(t, os.WriteFile(name+".tmp", []byte(content), 0o600))
	must(t, os.Rename(name+".tmp", name))
}

// watching runs a watch until the test ends. The function that it returns waits for a build whose
// report satisfies ok.
func watching(t *testing.T, watch func(done func(site.Report, error)) error) func(what string, ok func(site.Report) bool) {
	reports, ended := make(chan site.Report, 1000), make(chan error)
	go func() { ended <- watch(func(r site.Report, _ error) { reports <- r }) }()
	t.Cleanup(func() {
		if err := <-ended; !errors.Is(err, context.Canceled) {
			t.Errorf("the watch ended with %v", err)
		}
	})
	return func(what string, ok func(site.Report) bool) {
		t.Helper()
		for {
			select {
			case r := <-reports:
				if ok(r) {
					return
				}
			case <-time.After(patience):
				t.Fatal("no build followed " + what)
			}
		}
	}
}

func TestServeShowsThePDFThatItWrites(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "a.md", "# First")
	l, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	await := watching(t, func(done func(site.Report, error)) error {
		return site.Serve(t.Context(), l, site.Files{}, site.Options{Paths: []string{"a.md"}}, done)
	})
	await("the start", func(r site.Report) bool { return r.Pages == 1 })
	save(t, "a.md", "---\ntitle: [\n---\n")
	await("a bad edit", func(r site.Report) bool { return r.Pages == 0 })

	response, err := http.Get("http://" + l.Addr().String() + "/document.pdf")
	must(t, err)
	defer response.Body.Close()
	served, err := io.ReadAll(response.Body)
	must(t, err)
	if written, _ := os.ReadFile("a.pdf"); !bytes.Equal(served, written) || pdftest.Read(t, served).Title != "First" {
		t.Errorf("%s with %d bytes, but the file has %d", response.Status, len(served), len(written))
	}
}

func TestWatchFollowsAllThatTheBuildReadOrLookedFor(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "house/theme.yaml", "subtitle: Plain")
	save(t, "book/a.md", "# First\n\n![A box](art/box.svg)\n\n{{#include part.txt}}")
	save(t, "book/b.md", "# Second")
	save(t, "book/part.txt", "Included")
	files := site.Files{Output: "book/out.pdf"}
	o := site.Options{Paths: []string{"book"}, Theme: "house/theme.yaml", Dialect: "mdbook"}
	await := watching(t, func(done func(site.Report, error)) error { return site.Watch(t.Context(), files, o, done) })
	output := func() []byte {
		pdf, err := os.ReadFile(files.Output)
		must(t, err)
		return pdf
	}
	has := func(text string, want bool) func(site.Report) bool {
		return func(r site.Report) bool {
			return r.Pages > 0 && strings.Contains(pdftest.Read(t, output()).Text(), text) == want
		}
	}

	await("the start", has("Included", true))
	save(t, "book/art/box.svg", mdtest.Picture)
	await("an image in a new folder", func(r site.Report) bool { return len(r.Diagnostics) == 0 })
	must(t, os.WriteFile("book/part.txt", []byte("Rewritten"), 0o600))
	await("an include", has("Rewritten", true))
	save(t, "house/theme.yaml", "subtitle: Fancy")
	await("a theme outside the root", has("Fancy", true))
	save(t, "book/more/c.md", "# Third")
	await("a new page", has("Third", true))
	must(t, os.RemoveAll("book/more"))
	await("a deleted folder", has("Third", false))

	good := output()
	save(t, "book/mdtype.yaml", "title: [")
	await("bad settings", func(r site.Report) bool { return r.Pages == 0 })
	if !bytes.Equal(good, output()) {
		t.Error("a failed build changed the PDF")
	}
	save(t, "book/mdtype.yaml", "title: Mended")
	await("mended settings", has("Mended", true))

	_, err := site.BuildFiles(t.Context(), site.Files{Output: "cold.pdf"}, o)
	must(t, err)
	if cold, _ := os.ReadFile("cold.pdf"); !bytes.Equal(cold, output()) {
		t.Error("a cold build gives other bytes")
	}
}
