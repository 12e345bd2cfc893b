package release_test

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"
)

// patience only ends a test that has failed.
const patience = time.Minute

func TestPreview(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows cannot interrupt a process")
	}
	dir := copyOf(t, "project")
	cmd := command(t, dir, "serve", "warned.md", "--addr", "127.0.0.1:0", "--diagnostics", "json")
	stderr, err := cmd.StderrPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	context.AfterFunc(ctx, func() { _ = cmd.Process.Kill() })

	var f facts
	log := bufio.NewScanner(stderr)
	events := map[string]string{}
	await := func(event string) string {
		for events[event] == "" {
			line := lineWith(t, log, `"event":`)
			name := find(t, `"event":"(\w+)"`, line)
			events[name] = line
			f.addJSON(t, "serve "+name, line)
		}
		return events[event]
	}
	address := find(t, `(http://127\.0\.0\.1:\d+)`, await("note"))
	await("built")

	get := func(route, path, until string) string {
		request, err := http.NewRequestWithContext(ctx, http.MethodGet, address+path, nil)
		if err != nil {
			t.Fatal(err)
		}
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		kind, _, _ := strings.Cut(response.Header.Get("Content-Type"), ";")
		f.add("GET %s: %d %s", route, response.StatusCode, kind)
		if until != "" {
			return lineWith(t, bufio.NewScanner(response.Body), until)
		}
		body, _ := io.ReadAll(response.Body) // What is missing from it will show.
		return string(body)
	}
	for _, path := range strings.Fields("/ /viewer.js /pages.js /viewer.css /icon.svg /document.pdf /warned.md") {
		get(path, path, "")
	}
	state := strings.TrimPrefix(get("/events", "/events", `"built"`), "data: ")
	f.addJSON(t, "/events data", state)
	page := get("/page/{hash}", "/page/"+find(t, `"hash":"(.*?)"`, state), "")
	get("/image/{name}", find(t, `href="(/image/.*?)"`, page), "")

	write(t, filepath.Join(dir, "warned.md"), "---\ntitle: [\n---\n")
	await("failed")
	if err := cmd.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	_ = cmd.Wait()
	f.add("serve, interrupted: %d", cmd.ProcessState.ExitCode())
	f.hold(t, "preview.txt")
}

func lineWith(t *testing.T, lines *bufio.Scanner, part string) string {
	t.Helper()
	for lines.Scan() {
		if strings.Contains(lines.Text(), part) {
			return lines.Text()
		}
	}
	t.Fatalf("no line has %s: %v", part, lines.Err())
	return ""
}

func find(t *testing.T, pattern, text string) string {
	t.Helper()
	m := regexp.MustCompile(pattern).FindStringSubmatch(text)
	if m == nil {
		t.Fatalf("no %s in %.200q", pattern, text)
	}
	return m[1]
}
