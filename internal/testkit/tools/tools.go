// Package tools finds the programs that some tests need beside Go. A test skips without its program,
// unless MDTYPE_REQUIRE names it, as in MDTYPE_REQUIRE="node chromium". Then the test fails.
package tools

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Missing ends a test that cannot run without a tool. needs says what to install.
func Missing(t testing.TB, tool, needs string) {
	t.Helper()
	if slices.Contains(strings.Fields(os.Getenv("MDTYPE_REQUIRE")), tool) {
		t.Fatalf("needs %s, which MDTYPE_REQUIRE says is there", needs)
	}
	t.Skipf("needs %s", needs)
}

// Program returns the path of a tool, which may also go by other names.
func Program(t testing.TB, tool string, otherNames ...string) string {
	t.Helper()
	for _, name := range append([]string{tool}, otherNames...) {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, tool, tool+" on the PATH")
	return ""
}

// Chromium returns the path of the browser.
func Chromium(t testing.TB) string {
	t.Helper()
	if testing.Short() {
		t.Skip("-short leaves out the browser")
	}
	return Program(t, "chromium", "chromium-browser", "google-chrome")
}

// Node returns the path of node, for a script in this module that imports these packages of package.json.
func Node(t testing.TB, packages ...string) string {
	t.Helper()
	node := Program(t, "node")
	for _, name := range packages {
		if _, err := os.Stat(filepath.Join(Root(t), "node_modules", name, "package.json")); err != nil {
			Missing(t, "node", name+", which `npm ci` installs")
		}
	}
	return node
}

// Root returns the module's folder.
func Root(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
		parent := filepath.Dir(dir)
		if parent == dir {
			t.Fatal("the test does not run inside the module")
		}
		dir = parent
	}
}
