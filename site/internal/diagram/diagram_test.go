package diagram

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"
)

const mockFlag = "-mock-diagram"

// TestMain lets the test binary stand in for a diagram program, which does what its input says.
func TestMain(m *testing.M) {
	if !slices.Contains(os.Args, mockFlag) {
		m.Run()
		return
	}
	source, _ := io.ReadAll(os.Stdin)
	switch string(source) {
	case "fail":
		fmt.Fprint(os.Stderr, "syntax error\n\tin line 1\a\n")
		os.Exit(3)
	case "ramble":
		fmt.Fprint(os.Stderr, strings.Repeat("x", 5*maxStderr))
	case "hang":
		time.Sleep(time.Minute)
	case "flood":
		fmt.Print(strings.Repeat("<svg>", 1000))
		time.Sleep(time.Minute)
	case "unique":
		fmt.Printf("<svg>%d %d</svg>", os.Getpid(), time.Now().UnixNano())
	default:
		fmt.Printf("Drawing one chart\n<svg>%s</svg>\nDone\n", source)
	}
}

func mock(t *testing.T, args ...string) []Command {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("GORACE", "atexit_sleep_ms=0") // or each run of the mock lingers for a second under -race
	return []Command{{Lang: "mock", Args: append([]string{self, mockFlag}, args...)}}
}

func TestParseCommand(t *testing.T) {
	for spec, want := range map[string]string{
		`DOT=dot  -Tsvg -Gsize=3`:          `dot ["dot" "-Tsvg" "-Gsize=3"]`,
		`a=sh -c 'x | "y"' "it's" ''`:      `a ["sh" "-c" "x | \"y\"" "it's" ""]`,
		`a=b\ c "d\"e" f'g 'h $HOME * ">"`: `a ["b c" "d\"e" "fg h" "$HOME" "*" ">"]`,
		`a="C:\Program Files\d.exe" D:\`:   `a ["C:\\Program Files\\d.exe" "D:\\"]`,
		`dot`:                              `"dot" is not LANG=COMMAND, such as "dot=dot -Tsvg"`,
		`dot -Gsize=3`:                     `"dot -Gsize=3" is not LANG=COMMAND, such as "dot=dot -Tsvg"`,
		`a= `:                              `the command for a: it names no program`,
		`a=b 'c`:                           `the command for a: a ' is not closed`,
		`a=b | c`:                          `the command for a: "|" needs a shell: write sh -c '...'`,
	} {
		c, err := ParseCommand(spec)
		got := fmt.Sprintf("%s %q", c.Lang, c.Args)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%s:\n got %s\nwant %s", spec, got, want)
		}
	}
}

func TestRender(t *testing.T) {
	r := &Renderer{Commands: mock(t), MaxBytes: 100}
	if !r.Handles("Mock") || r.Handles("dot") {
		t.Error("Handles is wrong")
	}
	for source, want := range map[string]string{
		"a -> b": "<svg>a -> b</svg>",
		"fail":   "failed (exit status 3): syntax error in line 1",
		"ramble": "wrote no SVG to its standard output: " + strings.Repeat("x", maxStderr) + " …",
		"flood":  "wrote more than 100 bytes",
	} {
		svg, err := r.Render(t.Context(), "mock", source)
		got := string(svg)
		if err != nil {
			got = strings.TrimPrefix(err.Error(), r.Commands[0].Args[0]+" ")
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", source, got, want)
		}
	}
}

func TestMissingProgram(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	r := &Renderer{Commands: []Command{{Lang: "a", Args: []string{"absent"}}}}
	if _, err := r.Render(t.Context(), "a", ""); !errors.Is(err, exec.ErrNotFound) {
		t.Errorf("got %v", err)
	}
}

func TestHangingProgram(t *testing.T) {
	r := &Renderer{Commands: mock(t), Timeout: 50 * time.Millisecond}
	if _, err := r.Render(t.Context(), "mock", "hang"); err == nil || !strings.HasSuffix(err.Error(), "did not finish in 50ms") {
		t.Errorf("got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := r.Render(ctx, "mock", "hang"); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}

func TestCaches(t *testing.T) {
	render := func(r *Renderer) string {
		t.Helper()
		svg, err := r.Render(t.Context(), "mock", "unique")
		if err != nil {
			t.Fatal(err)
		}
		return string(svg)
	}
	inMemory := &Renderer{Commands: mock(t)}
	first := render(inMemory)
	inMemory.Sweep()
	if render(inMemory) != first {
		t.Error("a diagram of the last build was drawn again")
	}
	inMemory.Sweep()
	inMemory.Sweep()
	if render(inMemory) == first {
		t.Error("an unused diagram stayed in memory")
	}

	dir := t.TempDir()
	first = render(&Renderer{Commands: mock(t), CacheDir: dir})
	if render(&Renderer{Commands: mock(t), CacheDir: dir}) != first {
		t.Error("a diagram on disk was drawn again")
	}
	if render(&Renderer{Commands: mock(t, "-dark"), CacheDir: dir}) == first {
		t.Error("another command found the diagram")
	}
}

func TestGraphviz(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("graphviz is not installed")
	}
	r := &Renderer{Commands: []Command{{Lang: "dot", Args: []string{"dot", "-Tsvg"}}}}
	if svg, err := r.Render(t.Context(), "dot", "digraph { parse -> layout }"); !bytes.Contains(svg, []byte(">layout</text>")) {
		t.Errorf("got %s, %v", svg, err)
	}
	if _, err := r.Render(t.Context(), "dot", "digraph { -> }"); err == nil || !strings.Contains(err.Error(), "syntax error in line 1") {
		t.Errorf("got %v", err)
	}
}
