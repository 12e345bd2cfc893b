// Package release_test holds what has been released: the Go API, the command's interface, and the
// files that users keep. It sees the module only from outside, so it can be run on a release too:
//
//	go test ./internal/testkit/release -release DIR -update
//
// That adds what the source in DIR offers to the records in testdata. Nothing is ever taken out.
package release_test

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

var (
	release = flag.String("release", "", "test the source of a release in this folder, not the work tree")
	update  = flag.Bool("update", false, "with -release, add what it offers to the records")
)

// scratch holds the command, which is built once for all tests.
var scratch string

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "mdtype-release-"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(scratch)
	m.Run()
}

// module is the folder of the source under test.
var module = sync.OnceValue(func() string {
	dir := *release
	if dir == "" {
		dir = filepath.Join("..", "..", "..")
	}
	// The go command reuses a result until a file changes that the test itself has looked at.
	_ = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (entry.Name() == ".git" || entry.Name() == "node_modules" || entry.Name() == "testdata") {
			return fs.SkipDir
		}
		_, _ = os.Stat(path)
		return nil
	})
	return dir
})

func goCommand(args ...string) (string, error) {
	var complaint bytes.Buffer
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Stderr = module(), &complaint
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%v: %w\n%s", cmd, err, &complaint)
	}
	return string(out), nil
}

var binary = sync.OnceValues(func() (string, error) {
	name := filepath.Join(scratch, "mdtype.exe") // Windows needs the ending, and no other system minds it.
	_, err := goCommand("build", "-buildvcs=false", "-o", name, "./cmd/mdtype")
	return name, err
})

func command(t *testing.T, dir string, args ...string) *exec.Cmd {
	t.Helper()
	name, err := binary()
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), name, args...)
	cmd.Dir = dir
	return cmd
}

type outcome struct {
	stdout, stderr string
	status         int
}

func run(t *testing.T, dir string, args ...string) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	cmd := command(t, dir, args...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
		t.Fatal(err)
	}
	return outcome{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

// copyOf returns a copy of a folder in testdata.
func copyOf(t *testing.T, folder string) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(filepath.Join("testdata", folder))); err != nil {
		t.Fatal(err)
	}
	return dir
}

func write(t *testing.T, file, text string) {
	t.Helper()
	if err := os.WriteFile(file, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

// linesOf reads a file in testdata, without its comments and blank lines.
func linesOf(t *testing.T, name string) []string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil && !*update {
		t.Fatal(err)
	}
	var lines []string
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			lines = append(lines, line)
		}
	}
	return lines
}

// facts are statements about the source under test, one to a line.
type facts []string

func (f *facts) add(format string, args ...any) { *f = append(*f, fmt.Sprintf(format, args...)) }

// hold fails the test for each line of a record that is no longer a fact.
func (f *facts) hold(t *testing.T, record string) {
	t.Helper()
	released := linesOf(t, record)
	for _, line := range released {
		if !slices.Contains(*f, line) {
			t.Errorf("this was released, and is gone or changed: %s", line)
		}
	}
	if *update && *release != "" {
		all := slices.Compact(slices.Sorted(slices.Values(append(released, *f...))))
		const head = "# Made from releases, as release_test.go says. No line may be changed or removed.\n"
		write(t, filepath.Join("testdata", record), head+strings.Join(all, "\n")+"\n")
	}
}
