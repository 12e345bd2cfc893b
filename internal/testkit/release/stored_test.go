package release_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/pdftest"
)

// build returns the PDF of a folder, which must give no warning.
func build(t *testing.T, dir string, flags ...string) string {
	t.Helper()
	got := run(t, dir, append([]string{"build", "--strict", "--output", "-"}, flags...)...)
	if got.status != 0 {
		t.Errorf("exit status %d:\n%s", got.status, got.stderr)
	}
	return got.stdout
}

func TestSettings(t *testing.T) {
	withSetting := func(t *testing.T, dir, setting string) string {
		write(t, filepath.Join(dir, "mdtype.yaml"), "{"+setting+"}")
		return build(t, dir, ".")
	}
	plain := withSetting(t, copyOf(t, "settings"), "")
	for _, line := range linesOf(t, "settings.txt") {
		line, unseen := strings.CutPrefix(line, "~ ")
		spellings := strings.Split(line, " = ")
		t.Run(spellings[0], func(t *testing.T) {
			t.Parallel()
			dir := copyOf(t, "settings")
			first := withSetting(t, dir, spellings[0])
			if first == plain && !unseen {
				t.Error("it has no effect")
			}
			for _, other := range spellings[1:] {
				if withSetting(t, dir, other) != first {
					t.Errorf("%s means something else", other)
				}
			}
		})
	}
}

// Each folder in stored must build, and show each line of its shows.txt, spaces aside.
func TestStoredProjects(t *testing.T) {
	folders, err := os.ReadDir(filepath.Join("testdata", "stored"))
	if err != nil {
		t.Fatal(err)
	}
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), "") }
	for _, folder := range folders {
		t.Run(folder.Name(), func(t *testing.T) {
			name := filepath.Join("stored", folder.Name())
			pdf := pdftest.Read(t, []byte(build(t, copyOf(t, name))))
			text := pdf.Text()
			for _, want := range linesOf(t, filepath.Join(name, "shows.txt")) {
				if !strings.Contains(squeeze(text), squeeze(want)) {
					t.Errorf("%q is missing", want)
				}
			}
			if t.Failed() {
				t.Log(text)
			}
			if faults := pdf.Faults(); len(faults) > 0 {
				t.Errorf("the PDF has faults: %v", faults)
			}
		})
	}
}
