package generator

import (
	"bytes"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/text/frontmatter"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Forwards reports whether a page does nothing but send the browser to another, and if so makes
// links to its route lead there too.
func (f *Finder) Forwards(s *Site, name, route string) bool {
	const longest = 400 // room for the tag, an import and a sentence for browsers that stay
	file, err := f.Files.Text(name)
	if err != nil || !bytes.Contains(file.Text, []byte("http-equiv")) && !bytes.Contains(file.Text, []byte("<Redirect ")) {
		return false
	}
	body := bytes.TrimSpace(file.Text[frontmatter.Read(file, s.Options.Dialect).BodyStart:])
	if len(body) > longest {
		return false
	}
	to := forwardedTo(string(body))
	if to == "" {
		return false
	}
	if paths.Scheme(to) == "" && !strings.HasPrefix(to, "/") {
		from := route
		if s.Suffix != "/" {
			from = path.Dir(route)
		}
		to = path.Join("/", from, to)
	}
	s.Redirect(route, to)
	return true
}

// forwardedTo returns the address in a text's refresh or <Redirect>, unless it has a heading or code.
func forwardedTo(text string) (to string) {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		switch {
		case strings.HasPrefix(line, "#") || strings.Contains(line, "```"):
			return ""
		case strings.HasPrefix(line, "<Redirect "):
			to = FirstString(line)
		case strings.HasPrefix(line, "<meta ") && strings.Contains(strings.ToLower(line), "refresh"):
			_, to, _ = strings.Cut(strings.Replace(line, "URL=", "url=", 1), "url=")
			to = strings.TrimLeft(to, `'"`)
			to = to[:max(0, strings.IndexAny(to, `'" >`))]
		}
	}
	return to
}
