package hugo

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// cascades finds the front matter that a page is handed by the sections above it.
type cascades struct {
	*tree
	bySection map[string][]*data.Node
}

// over returns the cascades that hold in a section, the weakest first.
func (c *cascades) over(f *generator.Finder, at string) []*data.Node {
	if known, ok := c.bySection[at]; ok {
		return known
	}
	all := generator.Field(c.config, "cascade").Each()
	if at != "." {
		all = c.over(f, path.Dir(at))
	}
	for _, item := range c.list(f, at) {
		if base, ours := c.pageStem(item.name); ours && !item.isDir && base == "_index" {
			// Of two in one list, the first that fits counts.
			own := slices.Clone(generator.Field(f.FrontMatter(item.file, dialect.Hugo), "cascade").Each())
			slices.Reverse(own)
			all = slices.Concat(all, own)
		}
	}
	c.bySection[at] = all
	return all
}

// handedTo returns what the page at a path in the content is handed.
func (c *cascades) handedTo(f *generator.Finder, at string) *data.Node {
	kind, route := "page", paths.FileKey(at)
	if strings.HasPrefix(path.Base(at), "_index") {
		kind, route = "section", path.Dir(at)
	}
	var values *data.Node
	for _, cascade := range c.over(f, path.Dir(at)) {
		target := cmp.Or(generator.Field(cascade, "target"), generator.Field(cascade, "_target"))
		if fits(target, "kind", kind) && fits(target, "path", "/"+strings.ToLower(route)) &&
			fits(target, "lang", c.lang) && fits(target, "environment", "production") {
			values = data.Overlay(values, cascade)
		}
	}
	return values
}

// fits reports whether a value matches the pattern that a target has under a key, if it has one.
func fits(target *data.Node, key, value string) bool {
	pattern := generator.Field(target, key)
	if pattern == nil {
		return true
	}
	names := strings.Split(strings.Trim(value, "/"), "/")
	for _, line := range paths.Globs(".", pattern).Lines {
		if paths.MatchParts(strings.Split(strings.Trim(strings.ToLower(line), "/"), "/"), names) {
			return true
		}
	}
	return false
}

func (c *cascades) adjust(f *generator.Finder, page string, o *markup.Options) {
	if at, ok := paths.Within(c.content, page); ok {
		handed := c.handedTo(f, at)
		o.Cascade = data.Overlay(handed, generator.Field(handed, "params"))
	}
}
