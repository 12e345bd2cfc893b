// Package diagram turns fences such as dot, mermaid and d2 into SVG, by piping them through programs
// that the user names.
package diagram

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"sync"
	"time"

	"github.com/mdtype/mdtype/site/internal/diskcache"
)

const (
	// DefaultTimeout is long enough for a program that starts a browser for each diagram, as Mermaid's does.
	DefaultTimeout = 60 * time.Second
	// DefaultMaxBytes is far more SVG than a page can show.
	DefaultMaxBytes = 32 << 20
)

// A Renderer runs diagram programs and remembers their output. Set its fields before the first use;
// it is then safe for concurrent use.
type Renderer struct {
	Commands []Command     // the last one for a language counts
	CacheDir string        // where output is kept between runs; nowhere if empty
	Timeout  time.Duration // for one diagram; DefaultTimeout if zero
	MaxBytes int           // of one diagram's SVG; DefaultMaxBytes if zero

	mu sync.Mutex
	// The output that was used since the last Sweep, and between the two before.
	recent, older map[diskcache.Key][]byte
}

// Handles reports whether there is a command for fences in lang.
func (r *Renderer) Handles(lang string) bool { return r.args(lang) != nil }

func (r *Renderer) args(lang string) (args []string) {
	for _, c := range r.Commands {
		if strings.EqualFold(c.Lang, lang) {
			args = c.Args
		}
	}
	return args
}

// Render returns the SVG for a fence, which the caller must not change. If the program fails, the error
// includes what it wrote to its standard error. Failures are not remembered.
func (r *Renderer) Render(ctx context.Context, lang, source string) ([]byte, error) {
	args := r.args(lang)
	if len(args) == 0 {
		return nil, fmt.Errorf("no command draws %s diagrams", lang)
	}
	program, err := exec.LookPath(args[0])
	if err != nil {
		return nil, fmt.Errorf("cannot run %s: %w", args[0], cause(err))
	}
	key := diskcache.NewKey(append([]string{"diagram", source, version(program)}, args...)...)
	svg, ok := r.recall(key)
	if !ok {
		svg, _, ok = diskcache.Dir(r.CacheDir).Get(key)
		diskcache.Dir(r.CacheDir).Redate(key, time.Now()) // What is in use is not pruned.
	}
	if !ok {
		svg, err = run(ctx, args, source, cmp.Or(r.Timeout, DefaultTimeout), cmp.Or(r.MaxBytes, DefaultMaxBytes))
		if err != nil {
			return nil, err
		}
		diskcache.Dir(r.CacheDir).Put(key, svg)
	}
	r.remember(key, svg)
	return svg, nil
}

// version tells one installation of a program from another, so that an upgrade redraws its diagrams.
func version(program string) string {
	info, err := os.Stat(program)
	if err != nil {
		return program
	}
	return fmt.Sprint(program, " ", info.Size(), info.ModTime().UnixNano())
}

// Sweep drops from memory what was not used since the last Sweep. Watch mode calls it after each build.
func (r *Renderer) Sweep() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.recent, r.older = nil, r.recent
}

func (r *Renderer) recall(key diskcache.Key) ([]byte, bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	svg, ok := r.recent[key]
	if !ok {
		svg, ok = r.older[key]
	}
	return svg, ok
}

func (r *Renderer) remember(key diskcache.Key, svg []byte) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.recent == nil {
		r.recent = map[diskcache.Key][]byte{}
	}
	r.recent[key] = svg
}
