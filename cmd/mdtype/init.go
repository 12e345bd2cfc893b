package main

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
)

//go:embed starter
var starter embed.FS

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init [DIR]",
		Short: "Start a small project",
		Long: `Write a small project into DIR, or into the current folder: settings, and two pages
that show what can be written. A file that exists is never overwritten.`,
		Example: `  mdtype init my-book
  mdtype serve my-book`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			return classify(initProject(filepath.Clean(strings.Join(args, ""))))
		},
	}
}

func initProject(dir string) error {
	entries, err := starter.ReadDir("starter")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(dir, fs.ModePerm); err != nil {
		return err
	}
	var log strings.Builder
	for _, entry := range entries {
		content, err := starter.ReadFile("starter/" + entry.Name())
		if err != nil {
			return err
		}
		path, verb := filepath.Join(dir, entry.Name()), "created"
		if err := create(path, content); errors.Is(err, fs.ErrExist) {
			verb = "kept"
		} else if err != nil {
			return err
		}
		fmt.Fprintln(&log, verb, escape(path))
	}
	if strings.ContainsAny(dir, " \t") {
		dir = `"` + dir + `"`
	}
	fmt.Fprintf(&log, "Build it with 'mdtype build %[1]s', or preview it with 'mdtype serve %[1]s'.\n", escape(dir))
	return output([]byte(log.String()))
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
