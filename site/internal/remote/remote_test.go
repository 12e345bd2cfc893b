package remote

import (
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

func serve(t *testing.T, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

func TestFetch(t *testing.T) {
	const limit = 100
	base := serve(t, func(w http.ResponseWriter, r *http.Request) {
		n, _ := strconv.Atoi(r.URL.RawQuery)
		body := strings.Repeat("x", n)
		switch r.URL.Path {
		case "/sized":
			fmt.Fprint(w, body)
		case "/chunked":
			w.(http.Flusher).Flush()
			fmt.Fprint(w, body)
		case "/gzip":
			w.Header().Set("Content-Encoding", "gzip")
			z := gzip.NewWriter(w)
			fmt.Fprint(z, body)
			z.Close()
		case "/cut":
			w.Header().Set("Content-Length", "50")
			fmt.Fprint(w, body)
		case "/hops":
			next := "/sized?3"
			if n > 1 {
				next = "/hops?" + strconv.Itoa(n-1)
			}
			http.Redirect(w, r, next, http.StatusFound)
		case "/to-file":
			http.Redirect(w, r, "file:///a.png", http.StatusFound)
		default:
			http.NotFound(w, r)
		}
	})
	f := &Fetcher{MaxBytes: limit}
	for path, want := range map[string]string{
		"/sized?100":   strings.Repeat("x", limit),
		"/sized?101":   "the file is larger than 100 bytes",
		"/chunked?101": "the file is larger than 100 bytes",
		"/gzip?3":      "xxx",
		"/gzip?5000":   "the file is larger than 100 bytes",
		"/cut?3":       io.ErrUnexpectedEOF.Error(),
		"/hops?5":      "xxx",
		"/hops?6":      "more than 5 redirects",
		"/to-file":     "only http and https URLs are fetched",
		"/missing":     "the server answered 404 Not Found",
	} {
		body, err := f.Fetch(t.Context(), base+path)
		got := string(body)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", path, got, want)
		}
	}
}

func TestStalledServer(t *testing.T) {
	address := serve(t, func(w http.ResponseWriter, r *http.Request) {
		w.(http.Flusher).Flush()
		<-r.Context().Done()
	})
	f := &Fetcher{Timeout: 50 * time.Millisecond}
	if _, err := f.Fetch(t.Context(), address); err == nil || err.Error() != "the download took more than 50ms" {
		t.Errorf("got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := f.Fetch(ctx, address); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}

func TestCache(t *testing.T) {
	var requests atomic.Int32
	address := serve(t, func(w http.ResponseWriter, _ *http.Request) {
		if n := requests.Add(1); n <= 2 {
			fmt.Fprint(w, "version ", n)
		} else {
			w.WriteHeader(http.StatusBadGateway)
		}
	})
	dir := t.TempDir()
	check := func(step, want string, wantRequests int32) {
		t.Helper()
		body, err := (&Fetcher{CacheDir: dir}).Fetch(t.Context(), address+"#"+step)
		if string(body) != want || err != nil || requests.Load() != wantRequests {
			t.Errorf("%s: got %q, %v after %d requests", step, body, err, requests.Load())
		}
	}
	age := func() {
		entries, _ := filepath.Glob(filepath.Join(dir, "*"))
		for _, entry := range entries {
			if err := os.Chtimes(entry, time.Time{}, time.Now().Add(-2*freshFor)); err != nil {
				t.Fatal(err)
			}
		}
	}
	check("first", "version 1", 1)
	check("fresh", "version 1", 1)
	age()
	check("stale", "version 2", 2)
	age()
	check("server-down", "version 2", 3)
}

// The guards are tested as functions: nothing here connects.
func TestCheckDial(t *testing.T) {
	for address, allowed := range map[string]bool{
		"192.0.2.1:443":           true,
		"[2001:db8::1]:443":       true,
		"127.0.0.1:80":            true,
		"10.0.0.1:80":             true,
		"169.254.0.1:80":          false,
		"169.254.255.254:80":      false,
		"[::ffff:169.254.0.1]:80": false,
		"[fe80::1%eth0]:80":       false,
		"224.0.0.1:80":            false,
		"0.0.0.0:80":              false,
		"[::]:80":                 false,
		"unresolved:80":           false,
	} {
		if err := checkDial("tcp", address, nil); (err == nil) != allowed {
			t.Errorf("%s: got %v", address, err)
		}
	}
}

func TestCheckURL(t *testing.T) {
	for address, allowed := range map[string]bool{
		"HTTPS://example.com/a.png": true,
		"http://example.com":        true,
		"ftp://example.com/a.png":   false,
		"file:///a.png":             false,
		"http://:80/a.png":          false,
		"a.png":                     false,
	} {
		u, err := url.Parse(address)
		if err != nil {
			t.Fatal(err)
		}
		if err := checkURL(u); (err == nil) != allowed {
			t.Errorf("%s: got %v", address, err)
		}
	}
}
