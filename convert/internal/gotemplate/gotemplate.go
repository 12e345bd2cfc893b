// Package gotemplate reads the templates in which a Hugo site defines its own shortcodes. It runs
// nothing: it works out those that only put values into text, and tells what some others are for.
package gotemplate

import (
	"strings"
	"text/template/parse"
)

// longestSource is far above what a template of plain values needs, and bounds the parser's depth.
const longestSource = 16 << 10

// Template is a parsed template.
type Template struct {
	source string
	root   *parse.ListNode // nil if it cannot be parsed
}

// Parse never fails. A template that cannot be parsed gives no text.
func Parse(source string) *Template {
	t := &Template{source: source}
	if len(source) > longestSource {
		return t
	}
	tree := parse.New("shortcode")
	tree.Mode = parse.SkipFuncCheck
	if _, err := tree.Parse(source, "", "", map[string]*parse.Tree{}); err == nil {
		t.root = tree.Root
	}
	return t
}

// TakesContent reports whether the shortcode has content between two tags.
func (t *Template) TakesContent() bool { return strings.Contains(t.source, ".Inner") }

// ReadsFile reports whether it prints a file.
func (t *Template) ReadsFile() bool {
	return strings.Contains(t.source, "readFile") || strings.Contains(t.source, "os.ReadFile")
}

// MakesCode reports whether it sets what it is given as code.
func (t *Template) MakesCode() bool {
	signs := [...]string{"{{ highlight ", "{{- highlight ", "{{highlight ", "(highlight ", "transform.Highlight", "```", "<pre"}
	for _, sign := range signs {
		if strings.Contains(t.source, sign) {
			return true
		}
	}
	return false
}

// Values are what a template may name. Each function reports whether there is such a value.
type Values struct {
	// Argument takes a name, or a position from "0".
	Argument func(key string) (string, bool)
	// Page and Site take the dotted name of a parameter. The page's fall back on the site's.
	Page, Site func(name string) (string, bool)
	// Content is what stands between the two tags. If it is empty, a template that needs it gives no text.
	Content string
}

// Text returns what the template prints, unless it needs more than values, conditions and the
// plainest functions.
func (t *Template) Text(values Values) (text string, ok bool) {
	if t.root == nil {
		return "", false
	}
	e := evaluator{Values: values, variables: map[string]string{}}
	e.list(t.root)
	return e.out.String(), !e.failed
}
