package docsify

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// shell is what index.html says, into which docsify loads every page.
type shell struct {
	config                               *data.Node // window.$docsify
	title, description, author, language *data.Node
	scripts                              []*data.Node // their addresses
	sheets                               []string
	hooks                                []diag.Pos // of code that changes the Markdown of each page
}

func readShell(f *generator.Finder, file *diag.File) shell {
	var s shell
	local := func(address string) string {
		address, _, _ = strings.Cut(address, "?")
		if paths.Scheme(address) != "" || strings.HasPrefix(address, "//") {
			return ""
		}
		return f.FirstFile(path.Dir(file.Path), address)
	}
	z := html.NewTokenizer(bytes.NewReader(file.Text))
	var open html.Token
	for at := 0; z.Next() != html.ErrorToken; {
		start := at
		at += len(z.Raw())
		token := z.Token()
		text := func(value string) *data.Node {
			return &data.Node{Kind: data.Scalar, Pos: diag.Pos{File: file, Offset: start}, Text: strings.TrimSpace(value)}
		}
		switch isText := token.Type == html.TextToken; {
		case isText && open.Data == "script":
			s.readScript(data.ReadScript(file, start, at, nil))
		case isText && open.Data == "title" && !placeholders.Has(token.Data):
			s.title = cmp.Or(s.title, text(token.Data))
		case isText, token.Type == html.EndTagToken:
			token = html.Token{}
		case token.Data == "html":
			s.language = text(attribute(token, "lang"))
		case token.Data == "meta" && attribute(token, "name") == "author":
			s.author = text(attribute(token, "content"))
		case token.Data == "meta" && attribute(token, "name") == "description" && !placeholders.Has(attribute(token, "content")):
			s.description = text(attribute(token, "content"))
		case token.Data == "link" && attribute(token, "rel") == "stylesheet":
			if name := local(attribute(token, "href")); name != "" && !isPackaged(name) {
				s.sheets = append(s.sheets, name)
			}
		case token.Data == "script" && attribute(token, "src") != "":
			s.scripts = append(s.scripts, text(attribute(token, "src")))
			if name := local(attribute(token, "src")); name != "" && s.config == nil && !isPackaged(name) {
				s.readScript(f.Script(name))
			}
		}
		open = token
	}
	loadsDocsify := slices.ContainsFunc(s.scripts, func(src *data.Node) bool { return pluginName(src.Text) == "docsify" })
	if s.config == nil && loadsDocsify {
		s.config = &data.Node{Kind: data.Map}
	}
	return s
}

// placeholders are what "docsify init" writes as the title and the description.
const placeholders dialect.Words = "Document Description"

// isPackaged recognises a copy of docsify, of a theme or of a plugin.
func isPackaged(name string) bool {
	return strings.Contains(name, ".min.") || strings.Contains(name, "node_modules/") || paths.Stem(name) == "docsify"
}

func (s *shell) readScript(script *data.Script) {
	s.config = cmp.Or(s.config, script.Assigned("$docsify"))
	if hooks := script.Arguments("beforeEach"); len(hooks) > 0 && s.hooks == nil {
		s.hooks = append(s.hooks, hooks[0].Pos)
	}
}

func attribute(t html.Token, name string) string {
	for _, a := range t.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

// pluginName returns the name of the part of docsify or the plugin at an address, or "" for any other script.
func pluginName(address string) string {
	name := ""
	for part := range strings.SplitSeq(address, "/") {
		part, _, _ = strings.Cut(part, "@")
		part, _, _ = strings.Cut(part, ".")
		if name == "" && strings.Contains(part, "docsify") {
			name = part
		}
	}
	if name == "docsify" && strings.Contains(address, "/plugins/") {
		name, _, _ = strings.Cut(path.Base(address), ".")
	}
	return name
}
