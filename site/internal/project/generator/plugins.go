package generator

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Effect is what a plugin, which is never run, would have done to the book.
type Effect uint8

// The effects. A plugin may have several.
const (
	// Rewrites says that it may change the text and the anchors of any page.
	Rewrites Effect = 1 << iota
	// Expands says that it changes only pages that hold its markup, which convert notices.
	Expands
	// AddsPages says that it may publish pages that have no Markdown.
	AddsPages

	// Harmless is a plugin that leaves the content alone, or whose work mdtype does itself.
	Harmless Effect = 0
)

// Plugin is code that a site's configuration names.
type Plugin struct {
	Kind   string // what the tool calls it: plugin, preprocessor, hook
	Name   string
	Pos    diag.Pos
	Effect Effect
	// Under is the route below which it adds pages. Empty means anywhere.
	Under string
}

func (p Plugin) String() string { return fmt.Sprintf("the %s %q", p.Kind, p.Name) }

// MayMake reports whether the plugin may publish a page at a route.
func (p Plugin) MayMake(route string) bool {
	return p.Effect&AddsPages != 0 && paths.IsWithin(path.Clean(p.Under), route)
}

// IsMade reports whether any of the plugins may publish a page at a route.
func IsMade(plugins []Plugin, route string) bool {
	return slices.ContainsFunc(plugins, func(p Plugin) bool { return p.MayMake(route) })
}

// Plugins is what is known of one kind of a tool's plugins.
type Plugins struct {
	Kind    string
	Known   []Known
	Unknown Effect // of any other
}

// Known gives the effect of the plugins whose names match one of some patterns. Names are compared
// in lower case, by their letters and digits alone: "*sitemap*" matches "@site/plugin-Sitemap".
type Known struct {
	Patterns dialect.Words
	Effect   Effect
}

func (k *Plugins) effect(name string) Effect {
	name = lettersOf(name)
	for _, known := range k.Known {
		for pattern := range known.Patterns.All() {
			if paths.MatchName(lettersOf(pattern), name) {
				return known.Effect
			}
		}
	}
	return k.Unknown
}

func lettersOf(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '*' || unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Uses records a plugin that the configuration names, once, unless it is harmless.
func (s *Site) Uses(kind *Plugins, name string, at diag.Pos) {
	p := Plugin{Kind: kind.Kind, Name: name, Pos: at, Effect: kind.effect(name)}
	isSame := func(q Plugin) bool { return q.Kind == p.Kind && q.Name == p.Name }
	if name != "" && p.Effect != Harmless && !slices.ContainsFunc(s.Plugins, isSame) {
		s.Plugins = append(s.Plugins, p)
	}
}

// UsesFunction records code in a configuration that may change any page, if the key of that name has any.
func (s *Site) UsesFunction(name string, code *data.Node) {
	if code != nil {
		s.Plugins = append(s.Plugins, Plugin{Kind: "function", Name: name, Pos: code.Pos, Effect: Rewrites})
	}
}

// UsesScripts is Uses for a list in a script, whose items are names, pairs of a name and options,
// or code.
func (s *Site) UsesScripts(kind *Plugins, list *data.Node) {
	for _, item := range list.Each() {
		if item.Kind == data.List && len(item.Items) > 0 {
			item = item.Items[0]
		}
		s.Uses(kind, ScriptName(item), item.Pos)
	}
}

// SetsMaths reports whether a plugin's name says that it typesets formulas.
func SetsMaths(name string) bool {
	name = strings.ToLower(name)
	return strings.Contains(name, "math") || strings.Contains(name, "katex") || strings.Contains(name, "latex")
}

// ScriptName returns a string's text. For code it returns what a reader would call it by: the
// module that it requires, or else its first name.
func ScriptName(n *data.Node) string {
	const longest = 200
	if name := n.Get("name"); name != nil { // a plugin that is written out
		return name.Text
	}
	if n == nil || n.Kind != data.Null || n.Pos.File == nil {
		return n.String()
	}
	text := n.Pos.File.Text[min(n.Pos.Offset, len(n.Pos.File.Text)):]
	code := string(text[:min(len(text), longest)])
	isMark := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }
	for word := range strings.FieldsFuncSeq(code, isMark) {
		switch word {
		case "async", "await", "function", "new":
		case "null", "undefined":
			return ""
		case "require", "import", "path":
			return FirstString(code)
		default:
			return word
		}
	}
	return ""
}

// FirstString returns the first quoted text in some code, or "".
func FirstString(code string) string {
	start := strings.IndexAny(code, "'\"`")
	if start < 0 {
		return ""
	}
	text, _, _ := strings.Cut(code[start+1:], code[start:start+1])
	return text
}

// ScriptPath returns the file that a value in a script names, as a string or as code such as
// path.resolve(__dirname, 'file').
func ScriptPath(n *data.Node) string {
	if name := ScriptName(n); n != nil && (n.Kind == data.Scalar || path.Ext(name) != "") {
		return name
	}
	return ""
}
