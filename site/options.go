package site

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/pdf"
	"github.com/mdtype/mdtype/internal/picture"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/site/internal/build"
	"github.com/mdtype/mdtype/site/internal/diagram"
	"github.com/mdtype/mdtype/site/internal/remote"
	"github.com/mdtype/mdtype/themes"
)

// Options say what to build and how. The zero value builds the whole folder, as its own files say.
type Options struct {
	// Paths are the Markdown files and folders to build, in order.
	Paths []string

	// Theme is "manual", "article", "book", "report", or the path of a YAML file.
	Theme string
	// Standard is "ua-1", "ua-2", "ua-1,a-2a" or "ua-2,a-4f".
	Standard string
	// Dialect names a flavour of Markdown, such as "commonmark", "gfm" or "mkdocs".
	Dialect string
	// Built is the folder of the HTML that the site's own tool has written. The pages whose Markdown
	// needs that tool's code, and those that have no Markdown, are taken from it.
	Built string
	// Settings override front matter, mdtype.yaml and the theme, as in {"papersize": "a5"}.
	// A dotted key reaches into a map, and a value such as "[a, b]" is a list.
	Settings map[string]string
	// Environments are added to the theme's.
	Environments []Environment
	// Hooks are added to the theme's. They must not be changed during a build.
	Hooks *hook.Set

	// Strict makes a warning fail the build.
	Strict bool
	// Allow lists the codes of the warnings and notes to leave out, beside those of the setting allow.
	Allow []string
	// Date is the PDF's date of creation. If it is zero, SOURCE_DATE_EPOCH in the environment
	// gives it, and without that the PDF has none.
	Date time.Time

	// FetchRemote lets documents load images from the network.
	FetchRemote bool
	// Diagrams maps the language of a fence to a command that turns its text on standard input
	// into SVG on standard output, as in {"dot": "dot -Tsvg"}. No shell is involved.
	Diagrams map[string]string
	// CacheDir is where remote images and diagrams are kept between runs; nowhere if it is empty.
	CacheDir string

	// Editor is the URL that a double click in the preview of [Serve] opens, with {file} for the absolute
	// path, {line} and {column}, as in "vscode://file/{file}:{line}". The browser opens it.
	Editor string

	// Trace lists what to write to TraceLog: "para", "blocks", "hooks", "time" or "pages".
	Trace []string
	// TraceLog is standard error if it is nil.
	TraceLog io.Writer
	// Progress, if it is not nil, is told in a few words of each stage as it starts.
	// Calls never overlap.
	Progress func(stage string)
}

// Environment declares a block that Markdown can use as "::: name".
type Environment struct {
	Name string
	// Like is the environment that it starts from, such as "quote" or "note".
	Like string
	// Keys are written as in the blockenv section of a theme, as in {"leftmargin": "4em"}.
	Keys map[string]string
}

// ErrOptions matches the error for options that are wrong whatever the documents say.
var ErrOptions = errors.New("invalid options")

type optionError string

func (e optionError) Error() string      { return string(e) }
func (optionError) Is(target error) bool { return target == ErrOptions }

func badOption(format string, args ...any) error { return optionError(fmt.Sprintf(format, args...)) }

func badMessage(m diag.Message) error {
	if m.Hint != "" {
		return badOption("%s; %s", m.Text, m.Hint)
	}
	return optionError(m.Text)
}

// check finds what is wrong with the options before any file is read, and gives them their types.
func (o Options) check() (build.Options, error) {
	b := build.Options{Hooks: o.Hooks, Strict: o.Strict, Progress: o.Progress}
	var errs [5]error
	b.Overrides, errs[0] = o.layers()
	b.Date, errs[1] = o.date()
	b.Diagrams, errs[2] = o.renderer()
	b.Trace, errs[3] = o.trace()
	errs[4] = checkSettings(&b)
	if o.FetchRemote {
		b.Fetcher = &remote.Fetcher{CacheDir: o.cache("images"), Check: picture.Recognise}
	}
	for _, err := range errs {
		if err != nil {
			return b, err
		}
	}
	return b, nil
}

// checkSettings checks the overrides, and takes the dialect from them.
func checkSettings(b *build.Options) error {
	s := settings.Default()
	for _, layer := range b.Overrides {
		if messages := s.Apply(build.SettingsOf(layer), false); len(messages) > 0 {
			return badMessage(messages[0])
		}
	}
	if _, set := s.Origin["dialect"]; set {
		b.Dialect = s.Dialect
	}
	b.Allow = s.Allow
	for _, key := range slices.Sorted(maps.Keys(s.Origin)) {
		if settings.OfProjectFile(key) {
			return badOption("%s can be set only in mdtype.yaml", key)
		}
	}
	if s.Standard != "" {
		if _, err := pdf.ParseStandard(s.Standard); err != nil {
			return badOption("%v", err)
		}
	}
	isFile := path.Ext(s.Theme) != "" || strings.ContainsAny(s.Theme, `/\`)
	if _, builtIn := themes.Source(s.Theme); s.Theme != "" && !builtIn && !isFile {
		_, messages := themes.Load(s.Theme, diag.Pos{}, nil)
		return badMessage(messages[0])
	}
	return nil
}

// lastSecond is the end of the year 9999, after which PDF has no way to write a date.
const lastSecond = 253402300799

func (o Options) date() (time.Time, error) {
	epoch := os.Getenv("SOURCE_DATE_EPOCH")
	if !o.Date.IsZero() || epoch == "" {
		return o.Date, nil
	}
	seconds, err := strconv.ParseInt(epoch, 10, 64)
	if err != nil || seconds < 0 || seconds > lastSecond {
		return time.Time{}, badOption("SOURCE_DATE_EPOCH is %q, which is not a number of seconds since 1970", epoch)
	}
	return time.Unix(seconds, 0).UTC(), nil
}

func (o Options) renderer() (*diagram.Renderer, error) {
	r := &diagram.Renderer{CacheDir: o.cache("diagrams")}
	for _, lang := range slices.Sorted(maps.Keys(o.Diagrams)) {
		command, err := diagram.ParseCommand(lang + "=" + o.Diagrams[lang])
		if err != nil {
			return nil, badOption("%v", err)
		}
		r.Commands = append(r.Commands, command)
	}
	return r, nil
}

func (o Options) cache(kind string) string {
	if o.CacheDir == "" {
		return ""
	}
	return filepath.Join(o.CacheDir, kind)
}

func (o Options) trace() (build.Trace, error) {
	t := build.Trace{Log: o.TraceLog}
	if t.Log == nil {
		t.Log = os.Stderr
	}
	for _, topic := range o.Trace {
		switch strings.TrimSpace(topic) {
		case "para":
			t.Para = true
		case "blocks":
			t.Blocks = true
		case "hooks":
			t.Hooks = true
		case "time":
			t.Time = true
		case "pages":
			t.Pages = true
		default:
			return t, badOption("cannot trace %q; the choices are para, blocks, hooks, time and pages", topic)
		}
	}
	return t, nil
}
