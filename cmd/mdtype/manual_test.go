package main

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/mdtype/mdtype/internal/testkit/mdtest"
)

// TestCommandsInTheManualSucceed gives each line to a shell, so that its quoting is tried too.
func TestCommandsInTheManualSucceed(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no sh")
	}
	command := regexp.MustCompile(`(?m)^(mkdir -p|mdtype|cat .* mdtype) [^#\n]*`)
	// These never end, or need a site's own tool, so only their flags are checked.
	unrunnable := regexp.MustCompile(`^mdtype (serve|watch) | --built `)
	for _, s := range mdtest.Samples(t, "../..") {
		lines := command.FindAllString(s.Text, -1)
		if s.Lang != "sh" || lines == nil {
			continue
		}
		t.Run(s.Name(), func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			for _, line := range lines {
				if !strings.Contains(s.Text, "mdtype init") {
					writeStandIns(t, dir, line)
				}
				if unrunnable.MatchString(line) {
					line += " --help"
				}
				shell := exec.CommandContext(t.Context(), "sh", "-c", line)
				shell.Dir = dir
				if output, err := shell.CombinedOutput(); err != nil {
					t.Errorf("%s: %v\n%s", line, err, output)
				}
			}
		})
	}
}

// writeStandIns makes the files that a command names, and a page in the folder that it builds.
func writeStandIns(t *testing.T, dir, line string) {
	t.Helper()
	const page = "# Page\n\nText.\n"
	contents := map[string]string{
		".md":  page,
		".txt": page,
		".yml": "title: Tides\n",
		".bib": "@book{ebb, title = {The Ebb}}\n",
		".ttf": string(goregular.TTF),
	}
	files := map[string]string{"index.md": page}
	for _, name := range regexp.MustCompile(`[\w/*-]+\.(md|txt|yml|bib|ttf)\b`).FindAllString(line, -1) {
		files[strings.ReplaceAll(name, "*", "any")] = contents[path.Ext(name)]
	}
	if folder := regexp.MustCompile(`build (\w[\w/-]*)(\s|$)`).FindStringSubmatch(line); folder != nil {
		files[folder[1]+"/index.md"] = page
	}
	for name, content := range files {
		file := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(file), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(file, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}
