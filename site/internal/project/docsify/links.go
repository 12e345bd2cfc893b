package docsify

import (
	"net/url"
	"path"
	"regexp"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// alias leads from the routes that match to another route, or to a page on the web.
type alias struct {
	from *regexp.Regexp
	to   string
}

func readAliases(rules *data.Node) []alias {
	const most = 1000
	var aliases []alias
	group := regexp.MustCompile(`\$(\d)`)
	for _, rule := range rules.Entries() {
		if from, err := regexp.Compile("^" + rule.Key + "$"); err == nil && rule.Value.Text != "" && len(aliases) < most {
			aliases = append(aliases, alias{from, group.ReplaceAllString(rule.Value.Text, "$${$1}")})
		}
	}
	return aliases
}

// unalias returns what a route from the top of the site stands for, and whether any alias has it.
func (p *project) unalias(route string) (string, bool) {
	route = path.Join("/", route)
	for _, a := range p.aliases {
		for _, spelling := range [...]string{route, strings.TrimSuffix(route, ".md")} {
			if a.from.MatchString(spelling) {
				return a.from.ReplaceAllString(spelling, a.to), true
			}
		}
	}
	return "", false
}

// plainAddress returns the function that spells a route such as "#/guide?id=start" as an ordinary link.
func (p *project) plainAddress(f *generator.Finder) func(dest string) string {
	host := ""
	if name := f.FirstFile(p.dir, "CNAME"); name != "" {
		if file, err := f.Files.Text(name); err == nil {
			host = strings.TrimSpace(string(file.Text))
		}
	}
	return func(dest string) string {
		before, route, isRoute := strings.Cut(dest, "#/")
		_, named, _ := strings.Cut(strings.TrimSuffix(before, "/"), "//")
		switch {
		case isRoute && (named == "" || named == host) && (route != "" || named == ""):
			dest = "/" + route
		case paths.Scheme(dest) != "" || strings.HasPrefix(dest, "//"):
			return dest
		}
		dest, fragment, _ := strings.Cut(dest, "#")
		dest, query, _ := strings.Cut(dest, "?")
		if values, _ := url.ParseQuery(query); values.Has("id") {
			fragment = url.PathEscape(values.Get("id"))
		}
		if to, ok := p.unalias(dest); ok && dest != "" {
			dest = to
		}
		isHome := dest != "" && paths.FileKey(path.Join(".", dest)) == "."
		if home := p.config.Get("homepage").String(); isHome && paths.Scheme(home) != "" {
			dest = home
		}
		// Version 5 keeps the runs of hyphens that earlier ones join.
		for strings.Contains(fragment, "--") {
			fragment = strings.ReplaceAll(fragment, "--", "-")
		}
		if fragment == "" && dest != "" {
			return dest
		}
		return dest + "#" + fragment
	}
}

// withoutFirst drops the first name of a path.
func withoutFirst(name string) string {
	_, rest, _ := strings.Cut(strings.TrimPrefix(name, "/"), "/")
	return rest
}
