package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"
	"unicode"

	"golang.org/x/term"
	"golang.org/x/text/width"
)

// Escape sequences.
const (
	plain     = "\x1b[0m"
	bold      = "\x1b[1m"
	faint     = "\x1b[2m"
	red       = "\x1b[1;31m"
	yellow    = "\x1b[1;33m"
	cyan      = "\x1b[1;36m"
	eraseLine = "\r\x1b[K"
)

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// steers reports whether a terminal would obey a character rather than show it.
func steers(r rune) bool {
	return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || r == '\u2028' || r == '\u2029'
}

// escape makes a document's text safe to print on one line.
func escape(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '\t':
			b.WriteString("    ")
		case !steers(r):
			b.WriteRune(r)
		case r <= unicode.MaxASCII:
			fmt.Fprintf(&b, `\x%02x`, r)
		default:
			fmt.Fprintf(&b, `\u%04x`, r)
		}
	}
	return b.String()
}

// escapeLines is escape for a text that may have several lines. The further ones get a bar in
// front, so that none can pass for a message, or for a command to a CI runner.
func escapeLines(text string) string {
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	for i, line := range lines {
		lines[i] = escape(line)
	}
	return strings.Join(lines, "\n      | ")
}

// displayWidth returns how many cells a terminal gives to escaped text.
func displayWidth(text string) (cells int) {
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			cells += 2
		default:
			cells++
		}
	}
	return cells
}

const (
	// progressDelay spares the many builds that end before anyone would wonder.
	progressDelay = 500 * time.Millisecond
	progressTick  = 100 * time.Millisecond
)

// progress keeps one line on a terminal up to date with a long build's stage and time.
type progress struct {
	out io.Writer

	mu    sync.Mutex
	stage string
	start time.Time
	timer *time.Timer // nil between builds
	drawn bool
}

func (p *progress) show(stage string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.stage = stage
	if p.timer == nil {
		p.start, p.timer = time.Now(), time.AfterFunc(progressDelay, p.draw)
	}
}

func (p *progress) draw() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer != nil {
		fmt.Fprintf(p.out, "%s%s... %.1f s", eraseLine, p.stage, time.Since(p.start).Seconds())
		p.drawn = true
		p.timer.Reset(progressTick)
	}
}

// clear ends a build's line. A nil progress has none.
func (p *progress) clear() {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer != nil {
		p.timer.Stop()
	}
	if p.drawn {
		fmt.Fprint(p.out, eraseLine)
	}
	p.timer, p.drawn = nil, false
}
