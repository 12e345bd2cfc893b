// Package pdfjs reads a PDF with pdf.js, which is Firefox's viewer. A test skips without it.
package pdfjs

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/tools"
)

// Reading is what pdf.js makes of a file.
type Reading struct {
	Pages []string         // what copying each page gives
	Hits  map[string][]int // of each query, on each page
}

// Read copies the text of a file, and looks for each query with the viewer's own search.
func Read(t testing.TB, file string, queries ...string) Reading {
	t.Helper()
	node := tools.Node(t, "pdfjs-dist")
	script := filepath.Join(tools.Root(t), "internal", "testkit", "pdfjs", "read.js")
	command := exec.CommandContext(t.Context(), node, append([]string{script, file}, queries...)...)
	var stderr strings.Builder
	command.Stderr = &stderr
	out, err := command.Output()
	if err != nil {
		t.Fatalf("pdf.js: %v\n%s", err, stderr.String())
	}
	var r Reading
	if err := json.Unmarshal(out, &r); err != nil {
		t.Fatalf("pdf.js: %v in\n%s", err, out)
	}
	return r
}

// Text returns the text of all pages.
func (r Reading) Text() string { return strings.Join(r.Pages, "\n") }

// Found returns how often a query was found.
func (r Reading) Found(query string) (count int) {
	for _, n := range r.Hits[query] {
		count += n
	}
	return count
}
