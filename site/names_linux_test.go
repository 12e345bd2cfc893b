package site_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/site"
)

// An old archive unpacks to such names. Other systems refuse to make them.
func TestNamesNeedNotBeUTF8(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"\xe9t\xe9/mkdocs.yml":               "site_name: Summer",
		"\xe9t\xe9/docs/index.md":            "# First",
		"\xe9t\xe9/docs/caf\xe9/page.md":     "# Hidden\n\n![A picture](picture.png)",
		"\xe9t\xe9/docs/caf\xe9/picture.png": mdtest.Picture,
	} {
		must(t, os.MkdirAll(filepath.Dir(name), 0o700))
		must(t, os.WriteFile(name, []byte(content), 0o600))
	}
	options := site.Options{Paths: []string{"\xe9t\xe9/docs"}, Strict: true}
	if report, err := site.BuildFiles(t.Context(), site.Files{Output: "out.pdf"}, options); err != nil {
		t.Fatal(report.Diagnostics)
	}
	pdf, err := os.ReadFile("out.pdf")
	must(t, err)
	if text := pdftest.Read(t, pdf).Text(); !strings.Contains(text, "Hidden") || !strings.Contains(text, "Summer") {
		t.Errorf("the text is %q", text)
	}
}
