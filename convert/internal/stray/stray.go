// Package stray finds running text that looks like the markup of another tool, and says which
// dialect would read it. It is never shown code.
package stray

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/input"
	"github.com/mdtype/mdtype/convert/internal/report"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Finder reports the stray markup of one page.
type Finder struct {
	options markup.Options
	in      *input.Cursor
	log     *report.Log
	found   [len(kinds)]bool // each kind is reported once
}

// NewFinder returns a finder for a page in the dialect of the options.
func NewFinder(o markup.Options, in *input.Cursor, log *report.Log) *Finder {
	return &Finder{options: o, in: in, log: log}
}

// place is where markup may start.
type place struct {
	src  []byte
	at   int
	stop int // where the plain text ends, and a link or other markup that was read starts
}

// longestMarkup bounds what is looked at in one place.
const longestMarkup = 256

// line returns the rest of the line, whatever was made of it.
func (p place) line() string {
	rest := p.src[p.at:min(len(p.src), p.at+longestMarkup)]
	rest, _, _ = bytes.Cut(rest, []byte("\n"))
	return util.BytesToReadOnlyString(rest)
}

// plain returns the part of the line that is printed as it stands.
func (p place) plain() string {
	rest := p.line()
	return rest[:min(len(rest), p.stop-p.at)]
}

// before returns the byte before the place, which at the very start is a newline.
func (p place) before() byte {
	if p.at == 0 {
		return '\n'
	}
	return p.src[p.at-1]
}

// starters are the bytes with which a kind may start in the middle of a line.
var starters = [256]bool{'{': true, '[': true, '\\': true}

// Scan looks at src[start:stop], which is printed as text. Src stands at the offset base.
func (f *Finder) Scan(src []byte, start, stop, base int, startsLine bool) {
	if f.in.Muted || start >= stop {
		return
	}
	if startsLine {
		f.inspect(place{src, start, stop}, base, true)
	}
	for i := start; i < stop; i++ {
		switch c := src[i]; {
		case !starters[c]:
		case c == '\\' && i+1 < stop && util.IsPunct(src[i+1]):
			i++ // the author has said that it is text
		case f.in.IsShown(base + i):
			i++
		default:
			f.inspect(place{src, i, stop}, base, false)
		}
	}
}

func (f *Finder) inspect(p place, base int, startsLine bool) {
	first := p.src[p.at]
	for i := range kinds {
		k := &kinds[i]
		if k.opener != "" && k.opener[0] != first { // this is asked at the start of every line
			continue
		}
		if k.startsLine != startsLine || !bytes.HasPrefix(p.src[p.at:], []byte(k.opener)) || f.found[i] {
			continue
		}
		if k.onlyPlugins && len(f.options.Plugins) == 0 || f.in.IsShown(base+p.at) || !k.matches(p) {
			continue
		}
		if k.isTemplate && f.options.Dialect.Interpolates && syntax.IsPreserved(f.in.Bytes[:min(base+p.at, len(f.in.Bytes))]) {
			continue
		}
		f.found[i] = true
		f.report(k, f.in.Pos(base+p.at))
	}
}

// report warns if the site's own tool would have consumed the markup. Otherwise the site shows it
// too, or the page was written for another tool, and that is only a guess.
func (f *Finder) report(k *kind, at diag.Pos) {
	const text = "%s is printed as it stands"
	switch own, plugins := f.options.Dialect, f.options.Plugins; {
	case k.isTemplate && k.isReadBy(own) && f.options.Delimiters == markup.Delimiters{}:
		f.log.Unrun(diag.RawMarkup.Warningf(at, text, k.name).WithHint("it needs code of the site's, which is not run"))
	case len(plugins) > 0 && !k.isNative:
		f.log.Unrun(diag.RawMarkup.Warningf(at, text, k.name).
			WithHint("it may be meant for a plugin that is not run: %s", strings.Join(plugins, ", ")))
	default:
		f.log.Once(diag.RawMarkup.Notef(at, text, k.name).WithHint("%s", f.advice(k)))
	}
}

func (f *Finder) advice(k *kind) string {
	const meant = "if it is meant to be read, put it in a code span"
	if k.isReadBy(f.options.Dialect) {
		return "it means nothing in this place; " + meant
	}
	if k.setting != "" {
		return fmt.Sprintf("it is read if the setting %s is given; %s", k.setting, meant)
	}
	var readers []string
	for p := range dialect.All() {
		if k.isReadBy(p) {
			readers = append(readers, p.Name)
		}
	}
	switch last := len(readers) - 1; {
	case last > 0:
		return fmt.Sprintf("--dialect %s or %s reads it; %s", strings.Join(readers[:last], ", "), readers[last], meant)
	case last == 0:
		return fmt.Sprintf("--dialect %s reads it; %s", readers[0], meant)
	case k.plugin != "":
		return fmt.Sprintf("it is read in a site that has %s; %s", k.plugin, meant)
	}
	return meant
}
