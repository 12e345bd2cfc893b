package bibtex

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/testkit/golden"
)

var update = flag.Bool("update", false, "rewrite the results in testdata")

func TestEntries(t *testing.T) {
	golden.Archives(t, "testdata/*.txtar", *update, func(_ *testing.T, files []txtar.File) string {
		var b strings.Builder
		file, messages := Scan(&diag.File{Name: files[0].Name, Text: files[0].Data})
		for _, entry := range file.Entries() {
			it, problems := entry.Decode()
			b.WriteString(it.String())
			messages = append(messages, problems...)
		}
		for _, m := range messages {
			fmt.Fprintln(&b, m)
		}
		return b.String()
	})
}

func TestStringsCannotBlowUp(t *testing.T) {
	text := `@string{s0 = "tide "}`
	for i := range 60 {
		text += fmt.Sprintf("\n@string{s%d = s%d # s%d}", i+1, i, i)
	}
	file, _ := Scan(&diag.File{Text: []byte(text + "\n@book{a, title = s60, year = 2001}")})
	it, _ := file.Entries()[0].Decode()
	if size := it.Texts["title"].Size(); size > maxExpansion || len(it.Dates) != 1 {
		t.Errorf("the title has %d bytes, and the dates are %v", size, it.Dates)
	}
}

func TestDeepBracesKeepTheirWords(t *testing.T) {
	const depth = 100_000
	for _, opener := range []string{"{", `\emph{`, `{\em `, `\"{`} {
		text, _ := readTeX(strings.Repeat(opener, depth) + "x tide" + strings.Repeat("}", depth))
		if !strings.HasSuffix(text.String(), " tide") {
			t.Errorf("%s gives %.40q", opener, text)
		}
	}
}

func FuzzEntries(f *testing.F) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		for entry := range strings.SplitSeq(string(text), "\n\n") {
			f.Add(entry)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, _ := Scan(&diag.File{Text: []byte(text)})
		for _, entry := range file.Entries() {
			it, _ := entry.Decode()
			for v, value := range it.Texts {
				if !nests(value) {
					t.Errorf("the marks of %s do not nest: %s", v, value.Markup())
				}
			}
		}
	})
}

func nests(t rich.Text) bool {
	var open []rich.Mark
	for _, p := range t {
		switch {
		case p.Kind == rich.Open:
			open = append(open, p.Mark)
		case p.Kind != rich.Close:
		case len(open) == 0 || open[len(open)-1] != p.Mark:
			return false
		default:
			open = open[:len(open)-1]
		}
	}
	return len(open) == 0
}
