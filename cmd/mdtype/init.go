package main

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

//go:embed starters
var starterFiles embed.FS

// starter is a folder of files to start from.
type starter struct {
	name, holds string
	document    string // the file to build, if not the whole folder
}

// starters lists them, the default first.
func starters() []starter {
	return []starter{
		{name: "manual", holds: "settings, and two pages that show what can be written"},
		{name: "report", holds: "a cover with a logo, a summary, tables and a plan", document: "report.md"},
		{name: "paper", holds: "an abstract, equations, a theorem and citations", document: "paper.md"},
		{name: "letter", holds: "a letterhead, an address for a window envelope, room to sign", document: "letter.md"},
		{name: "book", holds: "a preface, two chapters and an index, on facing pages"},
	}
}

func starterNames() []string {
	var names []string
	for _, s := range starters() {
		names = append(names, s.name)
	}
	return names
}

func initHelp() string {
	var help strings.Builder
	help.WriteString("Write files to start from into DIR, or into the current folder. A file that exists\n" +
		"is never overwritten. The starters are:\n")
	for _, s := range starters() {
		fmt.Fprintf(&help, "\n  %-8s %s", s.name, s.holds)
	}
	return help.String()
}

func initCommand() *cobra.Command {
	var name string
	names := starterNames()
	cmd := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Start a report, a paper, a letter, a book or a manual",
		Long:  initHelp(),
		Example: `  mdtype init --starter report
  mdtype init --starter book my-book
  mdtype serve my-book`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			i := slices.Index(names, name)
			if i < 0 {
				return fmt.Errorf("there is no starter %q; they are %s", name, strings.Join(names, ", "))
			}
			dir := filepath.Clean(strings.Join(args, ""))
			log, err := starters()[i].write(dir)
			if err != nil {
				return classify(err)
			}
			if !cmd.Flags().Changed("starter") {
				log += "For a report, a paper, a letter or a book, add '--starter report' or the like.\n"
			}
			return classify(output([]byte(log + starters()[i].advice(dir))))
		},
	}
	cmd.Flags().StringVar(&name, "starter", names[0], "`NAME` is one of "+strings.Join(names, ", "))
	return cmd
}

// write copies the starter into a folder, and returns a line for each of its files.
func (s starter) write(dir string) (string, error) {
	folder := "starters/" + s.name
	entries, err := starterFiles.ReadDir(folder)
	if err != nil {
		return "", err
	}
	if err := os.MkdirAll(dir, fs.ModePerm); err != nil {
		return "", err
	}
	var log strings.Builder
	for _, entry := range entries {
		content, err := starterFiles.ReadFile(folder + "/" + entry.Name())
		if err != nil {
			return "", err
		}
		path, verb := filepath.Join(dir, entry.Name()), "created"
		if err := create(path, content); errors.Is(err, fs.ErrExist) {
			verb = "kept"
		} else if err != nil {
			return "", err
		}
		fmt.Fprintln(&log, verb, escape(path))
	}
	return log.String(), nil
}

func (s starter) advice(dir string) string {
	source := filepath.Join(dir, s.document)
	if strings.ContainsAny(source, " \t") {
		source = `"` + source + `"`
	}
	return fmt.Sprintf("Build it with 'mdtype build %[1]s', or preview it with 'mdtype serve %[1]s'.\n", escape(source))
}

func create(path string, content []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(content)
	if err = errors.Join(err, f.Close()); err != nil {
		os.Remove(path) // A second try would keep the broken file.
	}
	return err
}
