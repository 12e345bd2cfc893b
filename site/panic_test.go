package site_test

import (
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/site"
)

// brokenListener panics where only a goroutine of Serve's calls it.
type brokenListener struct{ net.Listener }

func (brokenListener) Accept() (net.Conn, error) { panic("boom") }

func TestAPanicOnAGoroutineOfServeIsItsError(t *testing.T) {
	for _, culprit := range []string{"listener", "callback"} {
		page := filepath.Join(t.TempDir(), "a.md")
		if err := os.WriteFile(page, []byte("Text."), 0o644); err != nil {
			t.Fatal(err)
		}
		l, err := net.Listen("tcp", "127.0.0.1:0")
		if err != nil {
			t.Fatal(err)
		}
		done := func(site.Report, error) { panic("boom") }
		if culprit == "listener" {
			l, done = brokenListener{l}, func(site.Report, error) {}
		}
		err = site.Serve(t.Context(), l, site.Files{}, site.Options{Paths: []string{page}}, done)
		if err == nil || !strings.Contains(err.Error(), "boom") {
			t.Errorf("a panic in the %s gives %v", culprit, err)
		}
	}
}
