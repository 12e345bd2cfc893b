package project

import (
	"slices"
	"testing"
	"testing/fstest"

	"github.com/mdtype/mdtype/internal/model/diag"
)

type countedFiles struct {
	plainFS
	reads map[string]int
}

func (c countedFiles) Text(name string) (*diag.File, error) {
	c.reads[name]++
	return c.plainFS.Text(name)
}

func TestASiteBelowHasItsNavigationReadOnce(t *testing.T) {
	fsys := fstest.MapFS{
		"README.md":             {Data: []byte("# Port\n")},
		"book/hugo.toml":        {Data: []byte("title = 'Port'\n")},
		"book/data/toc.yml":     {Data: []byte("[tides]\n")},
		"book/content/tides.md": {Data: []byte("# Tides\n")},
	}
	readsFrom := func(dir string) int {
		files := countedFiles{plainFS{fsys}, map[string]int{}}
		p, messages := Find(files, Request{Paths: []string{dir}})
		if p == nil || !slices.Equal(p.Pages, []string{"book/content/tides.md"}) {
			t.Fatalf("the book is not found from %q: %v", dir, messages)
		}
		return files.reads["book/data/toc.yml"]
	}
	if above, within := readsFrom("."), readsFrom("book"); above != within {
		t.Errorf("the menu is read %d times from the top, and %d from its folder", above, within)
	}
}
