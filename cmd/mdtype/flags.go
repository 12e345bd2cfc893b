package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site"
	"github.com/mdtype/mdtype/themes"
)

// buildFlags are the flags that build, watch and serve share.
type buildFlags struct {
	files              site.Files
	options            site.Options
	settings, diagrams []string
	quiet              bool
	diagnostics        string
	encoding           string
}

func (f *buildFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&f.files.Output, "output", "o", "", "write to `PATH`, or - for standard output (default NAME.pdf)")
	flags.StringVar(&f.options.Theme, "theme", "", "`NAME` is manual (default), article, book, report, or a YAML file")
	flags.StringArrayVar(&f.settings, "set", nil, "override a setting with `KEY=VALUE`; may be repeated")
	flags.StringVar(&f.options.Standard, "standard", "", "`LIST` is ua-1 (default), ua-2, ua-1,a-2a or ua-2,a-4f")
	flags.StringVar(&f.options.Dialect, "dialect", "", "`NAME` is "+strings.Join(dialect.Names(), ", "))
	flags.StringVar(&f.encoding, "encoding", "", "read files that are not UTF-8 as `NAME`, such as shift_jis or gbk")
	flags.StringVar(&f.options.Built, "built", "", "take what the site's own code writes from its HTML in `DIR`")
	flags.BoolVar(&f.files.Split, "split", false, "write one PDF for each page and an index.html, in the folder -o")
	flags.BoolVar(&f.options.Strict, "strict", false, "fail on any warning")
	flags.StringSliceVar(&f.options.Allow, "allow", nil, "silence the warnings and notes with `CODE`; may be repeated")
	flags.StringVar(&f.files.Root, "root", "", "let documents read only from `DIR`")
	flags.BoolVar(&f.options.FetchRemote, "fetch-remote", false, "download the images that documents name by URL")
	flags.StringArrayVar(&f.diagrams, "diagram", nil, "draw fences with a program that writes SVG: `LANG=COMMAND`")
	flags.StringSliceVar(&f.options.Trace, "trace", nil, "show what the engine does: `LIST` of para, blocks, hooks, time, pages")
	flags.BoolVarP(&f.quiet, "quiet", "q", false, "print nothing unless the build fails")
	flags.StringVar(&f.diagnostics, "diagnostics", "text", "print messages as text, json or json+notes (`FORMAT`)")

	offer := func(flag string, directive cobra.ShellCompDirective, words ...string) {
		cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, directive)))
	}
	const only = cobra.ShellCompDirectiveNoFileComp
	offer("theme", cobra.ShellCompDirectiveDefault, themes.Names()...)
	offer("set", only|cobra.ShellCompDirectiveNoSpace, strings.Fields(strings.Join(settings.Keys(), "= ")+"=")...)
	offer("standard", only, settings.Standards()...)
	offer("dialect", only, dialect.Names()...)
	offer("built", cobra.ShellCompDirectiveFilterDirs)
	offer("root", cobra.ShellCompDirectiveFilterDirs)
	offer("trace", only, "para", "blocks", "hooks", "time", "pages")
	offer("diagnostics", only, formats()...)
	offer("allow", only, diag.CodeNames()...)
}

// formats are the values of --diagnostics. Plain json has no notes, since a script may take any
// line of it for a fault.
func formats() []string { return []string{"text", "json", "json+notes"} }

// finish completes the options from the flags, and returns the printer that they ask for.
func (f *buildFlags) finish(paths []string) (p *printer, err error) {
	if !slices.Contains(formats(), f.diagnostics) {
		return nil, fmt.Errorf("--diagnostics is text or json, or json+notes, not %q", f.diagnostics)
	}
	if f.options.Settings, err = pairs("--set", "KEY=VALUE", f.settings); err != nil {
		return nil, err
	}
	if f.encoding != "" {
		f.options.Settings["encoding"] = f.encoding
	}
	if f.options.Diagrams, err = pairs("--diagram", "LANG=COMMAND", f.diagrams); err != nil {
		return nil, err
	}
	if dir, err := os.UserCacheDir(); err == nil {
		f.options.CacheDir = filepath.Join(dir, "mdtype")
	}
	f.options.Paths = paths

	p = &printer{out: os.Stderr, quiet: f.quiet, json: f.diagnostics != "text", notes: f.diagnostics != "json"}
	if isTerminal(os.Stderr) && os.Getenv("TERM") != "dumb" && !p.json {
		p.colour = os.Getenv("NO_COLOR") == ""
		if !p.quiet && len(f.options.Trace) == 0 {
			p.progress = &progress{out: os.Stderr}
			f.options.Progress = p.progress.show
		}
	}
	return p, nil
}

func pairs(flag, form string, list []string) (map[string]string, error) {
	m := make(map[string]string, len(list))
	for _, pair := range list {
		key, value, ok := strings.Cut(pair, "=")
		if key = strings.TrimSpace(key); !ok || key == "" {
			return nil, fmt.Errorf("%s takes %s, not %q", flag, form, pair)
		}
		m[key] = value
	}
	return m, nil
}
