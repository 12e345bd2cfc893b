package mkdocs

import (
	"cmp"
	"path"
	"slices"

	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// addPosts puts the posts of Material's blog under its page, the newest first.
func (r *reader) addPosts(nav *generator.Navigation) {
	if r.posts == "" {
		return
	}
	var posts []*generator.Entry
	dates := map[string]string{}
	generator.Walk([]*generator.Entry{r.Search(r.posts, r.excluded.Match)}, func(e *generator.Entry) {
		if e.Path == "" {
			return
		}
		front := r.FrontMatter(e.Path, dialect.MkDocs)
		dates[e.Path] = cmp.Or(front.Get("date", "created"), front.Get("date")).String()
		if !generator.IsTrue(front.Get("draft")) {
			posts = append(posts, &generator.Entry{Path: e.Path})
		}
	})
	slices.SortStableFunc(posts, func(a, b *generator.Entry) int { return cmp.Compare(dates[b.Path], dates[a.Path]) })
	generator.Walk(nav.Entries, func(e *generator.Entry) {
		if e.Path == path.Join(path.Dir(r.posts), "index.md") {
			e.Children, posts = append(e.Children, posts...), nil
		}
	})
	nav.Unlisted = append(nav.Unlisted, posts...)
}
