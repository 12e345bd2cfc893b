package csldata

import (
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/testkit/golden"
)

var update = flag.Bool("update", false, "rewrite the results in testdata")

func describe(entries []item.Entry, messages []diag.Message) string {
	var b strings.Builder
	for _, entry := range entries {
		it, problems := entry.Decode()
		if messages = append(messages, problems...); it != nil {
			b.WriteString(it.String())
		}
	}
	for _, m := range messages {
		fmt.Fprintln(&b, m)
	}
	return b.String()
}

func TestEntries(t *testing.T) {
	golden.Archives(t, "testdata/*.txtar", *update, func(_ *testing.T, files []txtar.File) string {
		file := &diag.File{Name: files[0].Name, Text: files[0].Data}
		if filepath.Ext(file.Name) == ".json" {
			return describe(JSON(file))
		}
		return describe(YAML(file))
	})
}

func FuzzEntries(f *testing.F) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		if archive, err := txtar.ParseFile(path); err == nil {
			f.Add(archive.Files[0].Data)
		}
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		for _, read := range []func(*diag.File) ([]item.Entry, []diag.Message){JSON, YAML} {
			entries, messages := read(&diag.File{Text: text})
			describe(entries, messages)
			for _, entry := range entries {
				if entry.Key == "" || entry.Pos.Offset > len(text) {
					t.Errorf("an entry has the key %q at %d", entry.Key, entry.Pos.Offset)
				}
			}
		}
	})
}
