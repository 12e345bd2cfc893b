package vitepress

import (
	"regexp"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
)

// rewrites lead from the path of a page to the one under which it is published. The first that fits is taken.
type rewrites []rewrite

type rewrite struct {
	from *regexp.Regexp
	to   string // with ${name} for each parameter
}

func readRewrites(rules *data.Node) rewrites {
	const most = 1000
	var all rewrites
	for _, rule := range rules.Entries() {
		pattern := translate(rule.Key, regexp.QuoteMeta, func(name, accepts string) string {
			return "(?P<" + name + ">" + accepts + ")"
		})
		from, err := regexp.Compile("^" + pattern + "$")
		if err != nil || rule.Value.Text == "" || len(all) == most {
			continue
		}
		escape := func(text string) string { return strings.ReplaceAll(text, "$", "$$") }
		to := translate(rule.Value.Text, escape, func(name, _ string) string { return "${" + name + "}" })
		all = append(all, rewrite{from, to})
	}
	return all
}

func (all rewrites) apply(name string) string {
	for _, r := range all {
		if r.from.MatchString(name) {
			return strings.TrimPrefix(r.from.ReplaceAllString(name, r.to), "/")
		}
	}
	return name
}

// translate spells a pattern of path-to-regexp anew. Its parameters are :name, :name*, :name(.*) and (.*).
func translate(pattern string, text func(string) string, parameter func(name, accepts string) string) string {
	const nameBytes = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
	var out strings.Builder
	unnamed := ""
	for {
		start := strings.IndexAny(pattern, ":(")
		if start < 0 {
			return out.String() + text(pattern)
		}
		out.WriteString(text(pattern[:start]))
		name, accepts := "", "[^/]+?"
		if pattern = pattern[start:]; pattern[0] == ':' {
			rest := strings.TrimLeft(pattern[1:], nameBytes)
			name, pattern = pattern[1:len(pattern)-len(rest)], rest
		}
		if inside, isGroup := strings.CutPrefix(pattern, "("); isGroup {
			accepts, pattern, _ = strings.Cut(inside, ")")
		}
		if rest := strings.TrimLeft(pattern, "*+"); rest != pattern {
			accepts, pattern = ".*", rest
		}
		if name == "" {
			unnamed += "_"
			name = unnamed
		}
		out.WriteString(parameter(name, accepts))
	}
}
