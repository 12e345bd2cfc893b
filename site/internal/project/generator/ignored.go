package generator

import (
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// MadeByScripts returns a plugin for each place among a site's pages that git ignores and that has
// none. Such pages are generated before the site is built.
func (f *Finder) MadeByScripts(s *Site) []Plugin {
	const (
		farthest               = 3 // folders above the site's
		noPages  dialect.Words = "node_modules dist cache temp tmp build out public coverage"
	)
	var makers []Plugin
	for dir, up := s.Dir, 0; up <= farthest; dir, up = path.Dir(dir), up+1 {
		file, err := f.Files.Text(path.Join(dir, ".gitignore"))
		for offset := 0; err == nil && offset < len(file.Text); {
			line, _, _ := strings.Cut(string(file.Text[offset:min(len(file.Text), offset+longestPattern)]), "\n")
			at := diag.Pos{File: file, Offset: offset}
			offset += len(line) + 1

			name := path.Join(dir, strings.TrimRight(strings.TrimSuffix(strings.TrimSpace(line), "*.md"), "/*"))
			rel, isContent := paths.Within(s.Content, name)
			first, _, _ := strings.Cut(rel, "/")
			mayBePages := !noPages.Has(first) && !strings.HasPrefix(first, ".") && (path.Ext(rel) == "" || paths.IsPage(rel))
			// Where the pages lie beside the file, it also names what has nothing to do with them.
			isMeant := dir != s.Content && !strings.ContainsAny(line, "#!") && !paths.HasWildcard(rel)
			if isContent && isMeant && mayBePages && !f.IsFile(name) && len(f.Contents(name)) == 0 {
				script := Plugin{Kind: "script that writes", Name: rel, Pos: at, Effect: AddsPages, Under: paths.FileKey(rel)}
				makers = append(makers, script)
			}
		}
		if f.IsWorkTree(dir) || dir == path.Dir(dir) {
			break
		}
	}
	return makers
}

const longestPattern = 256
