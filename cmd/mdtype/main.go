// Command mdtype builds tagged PDFs from Markdown. See docs/command-line.md.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/mdtype/mdtype/cmd/mdtype/internal/signals"
	"github.com/mdtype/mdtype/site"
)

// The exit statuses.
const (
	exitBuilt  = 0
	exitFailed = 1
	exitUsage  = 2
)

// failure is an error of a command that was typed correctly. All others are wrong usage.
type failure struct{ error }

// errReported is a failure whose messages have been printed.
var errReported = failure{errors.New("the build failed")}

func main() { os.Exit(run()) }

func run() int {
	tuneCollector()
	stopProfiles, err := startProfiles()
	if err != nil {
		fmt.Fprintln(os.Stderr, "mdtype: error:", err)
		return exitFailed
	}
	defer stopProfiles()

	cmd, err := rootCommand().ExecuteContextC(signals.Context())
	if err == nil {
		return exitBuilt
	}
	if !errors.Is(err, errReported) {
		fmt.Fprintln(os.Stderr, "mdtype: error:", escapeLines(err.Error()))
	}
	if errors.As(err, new(failure)) {
		return exitFailed
	}
	fmt.Fprintf(os.Stderr, "Run '%s --help' for usage.\n", cmd.CommandPath())
	return exitUsage
}

// classify marks as a failure any error that is not about the options.
func classify(err error) error {
	if err == nil || errors.Is(err, site.ErrOptions) {
		return err
	}
	return failure{err}
}

func rootCommand() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "mdtype",
		Short: "Build well-set, tagged PDFs from Markdown",
		Long: `mdtype builds a well-set, accessible PDF from a Markdown file, or from a whole
documentation site. It needs no other program and no network.`,
		Example: `  mdtype build notes.md              write notes.pdf
  mdtype build docs --theme book     one book from a folder or a site
  mdtype serve notes.md              preview in the browser while you write
  mdtype init my-book                start a project`,
		Version:       versionText(),
		SilenceErrors: true,
		SilenceUsage:  true,
		Args:          unknownCommand,
		RunE:          needsCommand,
	}
	root.SuggestionsMinimumDistance = 2
	root.AddCommand(buildCommand(), watchCommand(), serveCommand(), initCommand(), themeCommand(),
		fontsCommand(), schemaCommand(), versionCommand(), completionCommand())
	return root
}

func unknownCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
		return fmt.Errorf("unknown command %q; did you mean %q?", args[0], near[0])
	}
	if _, err := os.Stat(args[0]); err == nil && !cmd.HasParent() {
		return fmt.Errorf("unknown command %q; did you mean 'mdtype build %s'?", args[0], args[0])
	}
	return fmt.Errorf("unknown command %q", args[0])
}

func needsCommand(cmd *cobra.Command, _ []string) error {
	cmd.SetOut(os.Stderr)
	if err := cmd.Help(); err != nil {
		return failure{err}
	}
	return errors.New("a command is needed")
}
