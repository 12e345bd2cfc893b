package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/themes"
)

// version is set for a release with -ldflags "-X main.version=v1.2.3". Otherwise the go command
// records the tag or the commit that was built.
var version string

func versionText() string {
	v := version
	if info, ok := debug.ReadBuildInfo(); ok && v == "" {
		v = info.Main.Version
	}
	return fmt.Sprintf("%s (%s, %s/%s)", cmp.Or(strings.Trim(v, "()"), "devel"), runtime.Version(), runtime.GOOS, runtime.GOARCH)
}

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the version",
		Args:  cobra.ExactArgs(0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			return output([]byte("mdtype version " + cmd.Root().Version + "\n"))
		},
	}
}

func themeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "theme",
		Short: "List the built-in themes, or show one",
		Example: `  mdtype theme list
  mdtype theme show article > house.yaml     a start for your own
  mdtype theme show base                     the environments that all themes have`,
		Args:                       unknownCommand,
		RunE:                       needsCommand,
		SuggestionsMinimumDistance: 2,
	}
	cmd.AddCommand(&cobra.Command{
		Use:   "list",
		Short: "List the built-in themes",
		Args:  cobra.ExactArgs(0),
		RunE:  func(*cobra.Command, []string) error { return listThemes() },
	}, &cobra.Command{
		Use:       "show NAME",
		Short:     "Print a built-in theme's YAML",
		Args:      cobra.ExactArgs(1),
		ValidArgs: append(themes.Names(), "base"),
		RunE: func(_ *cobra.Command, args []string) error {
			text, ok := themes.Source(args[0])
			if !ok {
				return fmt.Errorf("there is no built-in theme %q; they are %s", args[0], strings.Join(themes.Names(), ", "))
			}
			return output(text)
		},
	})
	return cmd
}

func listThemes() error {
	var rows [][]string
	for _, name := range themes.Names() {
		t, messages := themes.Load(name, diag.Pos{}, nil)
		if t == nil {
			return failure{messages[0]}
		}
		rows = append(rows, []string{name, t.Description})
	}
	return outputTable(rows)
}

func fontsCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "fonts [WORD]",
		Short: "List the font families, built in and on this system",
		Example: `  mdtype fonts
  mdtype fonts cjk                           those with "cjk" in their name
  mdtype build notes.md --set mainfont="Source Sans 3"`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			word := strings.ToLower(strings.Join(args, ""))
			var rows [][]string
			for _, family := range font.NewLibrary().Families() {
				if strings.Contains(strings.ToLower(family.Name), word) {
					styles := strings.Join(family.Styles, ", ")
					if family.Credit != "" {
						styles += " (" + family.Credit + ")"
					}
					rows = append(rows, []string{family.Name, cmp.Or(family.Path, "built in"), styles})
				}
			}
			if rows == nil {
				return failure{fmt.Errorf("no font family has %q in its name", word)}
			}
			return outputTable(rows)
		},
	}
}

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "schema",
		Short: "Print a JSON Schema for mdtype.yaml",
		Long: `Print a JSON Schema with which an editor checks and completes mdtype.yaml.
Save it, and start mdtype.yaml with this line:

  # yaml-language-server: $schema=mdtype.schema.json`,
		Example: "  mdtype schema > mdtype.schema.json",
		Args:    cobra.ExactArgs(0),
		RunE: func(*cobra.Command, []string) error {
			text, err := json.MarshalIndent(themefile.JSONSchema(), "", "  ")
			if err != nil {
				return failure{err}
			}
			return output(append(text, '\n'))
		},
	}
}

func completionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "completion SHELL",
		Short: "Print the completion script for bash, zsh, fish or powershell",
		Example: `  source <(mdtype completion bash)
  mdtype completion zsh > "${fpath[1]}/_mdtype"
  mdtype completion fish > ~/.config/fish/completions/mdtype.fish`,
		Args:      cobra.ExactArgs(1),
		ValidArgs: []string{"bash", "zsh", "fish", "powershell"},
		RunE: func(cmd *cobra.Command, args []string) error {
			switch root := cmd.Root(); args[0] {
			case "bash":
				return classify(root.GenBashCompletionV2(os.Stdout, true))
			case "zsh":
				return classify(root.GenZshCompletion(os.Stdout))
			case "fish":
				return classify(root.GenFishCompletion(os.Stdout, true))
			case "powershell":
				return classify(root.GenPowerShellCompletionWithDesc(os.Stdout))
			}
			return fmt.Errorf("there is no completion for %q; the shells are %s", args[0], strings.Join(cmd.ValidArgs, ", "))
		},
	}
}

func outputTable(rows [][]string) error {
	var b bytes.Buffer
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		for i, cell := range row {
			row[i] = escape(cell)
		}
		fmt.Fprintln(table, strings.Join(row, "\t"))
	}
	if err := table.Flush(); err != nil {
		return failure{err}
	}
	return output(b.Bytes())
}

func output(text []byte) error {
	_, err := os.Stdout.Write(text)
	return classify(err)
}
