package project

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// hostRule is a redirect that the host of a site carries out. From may have ":name" for one name of
// a path, and end in "*" or ":name*" for the rest of it.
type hostRule struct{ from, to, status string }

// byHost follows a link that would be broken but for a rule of the host, and reports whether there is one.
func (l *linker) byHost(r reference, route string) (t doc.Target, found, isMoved bool) {
	if route == "" || r.moves == maxRedirects {
		return t, false, false
	}
	if l.hostRules == nil {
		l.hostRules = l.readHostRules()
	}
	for _, rule := range l.hostRules {
		next, ok := rule.apply(path.Join(l.site.Base, route))
		if !ok {
			continue
		}
		if _, fragment, has := strings.Cut(r.link.Dest, "#"); has && !strings.Contains(next, "#") {
			next += "#" + fragment
		}
		if scheme := paths.Scheme(next); scheme == "http" || scheme == "https" {
			return doc.Target{URI: next}, true, true
		}
		if strings.HasPrefix(next, "/") {
			moved := parseReference(next)
			moved.link, moved.from, moved.moves = r.link, r.from, r.moves+1
			t, found = l.follow(moved, 0)
			return t, found, true
		}
	}
	return t, false, false
}

// readHostRules reads the files of Netlify, Cloudflare and Vercel. Its result is never nil.
func (l *linker) readHostRules() []hostRule {
	s, rules := &l.site, []hostRule{}
	quiet := generator.Finder{Files: l.files} // their faults are the host's business
	for _, dir := range slices.Concat(s.Static, []string{s.Content, s.Dir}) {
		name := quiet.FirstFile(dir, "_redirects")
		if name == "" {
			continue
		}
		if file, err := l.files.Text(name); err == nil {
			rules = append(rules, parseHostRules(string(file.Text))...)
		}
	}
	for _, dir := range slices.Compact([]string{s.Dir, "."}) {
		name := quiet.FirstFile(dir, "netlify.toml", "vercel.json")
		if name == "" {
			continue
		}
		for _, rule := range quiet.ReadData(name).Get("redirects").Each() {
			from, to := cmp.Or(rule.Get("from"), rule.Get("source")), cmp.Or(rule.Get("to"), rule.Get("destination"))
			rules = append(rules, hostRule{from.String(), to.String(), rule.Get("status").String()})
		}
	}
	// An error page, or a rule for every address, does not make a link good.
	return slices.DeleteFunc(rules, func(rule hostRule) bool {
		isForAll := strings.HasPrefix(rule.from, "/*") || strings.HasPrefix(rule.from, "/:")
		return isForAll || !strings.HasPrefix(rule.from, "/") || strings.HasPrefix(rule.status, "4")
	})
}

func parseHostRules(text string) []hostRule {
	var rules []hostRule
	for line := range strings.Lines(text) {
		words := append(strings.Fields(line), "", "", "")
		rules = append(rules, hostRule{words[0], words[1], words[2]})
	}
	return rules
}

// apply returns where a rule sends an address, if it is for that.
func (rule hostRule) apply(address string) (string, bool) {
	names, to := strings.Split(strings.Trim(address, "/"), "/"), rule.to
	for part := range strings.SplitSeq(strings.Trim(rule.from, "/"), "/") {
		switch {
		case part == "*":
			return strings.Replace(to, ":splat", strings.Join(names, "/"), 1), true
		case strings.HasPrefix(part, ":") && strings.HasSuffix(part, "*"):
			return strings.Replace(to, part, strings.Join(names, "/"), 1), true
		case len(names) == 0:
			return "", false
		case strings.HasPrefix(part, ":"):
			to = strings.Replace(to, part, names[0], 1)
		case part != names[0]:
			return "", false
		}
		names = names[1:]
	}
	return to, len(names) == 0
}
