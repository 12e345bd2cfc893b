package csldata

import (
	"errors"
	"regexp"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// YAML lists the entries of a file of CSL YAML.
func YAML(f *diag.File) ([]item.Entry, []diag.Message) {
	n, err := data.YAML(f, 0, len(f.Text))
	if err != nil {
		return nil, asWarning(err, diag.Pos{File: f})
	}
	return References(n)
}

// References lists the entries of a setting or of a YAML file. Their text may have Markdown's emphasis.
func References(n *data.Node) ([]item.Entry, []diag.Message) { return list(n, parseMarkdown) }

func list(n *data.Node, parse func(string) rich.Text) ([]item.Entry, []diag.Message) {
	for _, key := range [...]string{"references", "items"} {
		if inner := n.Get(key); inner != nil {
			n = inner
		}
	}
	var entries []item.Entry
	var problems []diag.Message
	for _, entry := range n.Each() {
		key := entry.Get("id").String()
		if key == "" {
			problems = append(problems, noID(entry.Pos))
			continue
		}
		entries = append(entries, item.Entry{Key: key, Pos: entry.Pos, Decode: func() (*item.Item, []diag.Message) {
			return decode(key, entry, parse)
		}})
	}
	return entries, problems
}

func noID(pos diag.Pos) diag.Message {
	return diag.BadEntry.Warningf(pos, "this entry is left out: it has no id").
		WithHint("give it the key by which it is cited, as its id")
}

func asWarning(err error, pos diag.Pos) []diag.Message {
	reason := err.Error()
	if m, ok := errors.AsType[diag.Message](err); ok {
		pos, reason = m.Pos, m.Text
	}
	return []diag.Message{diag.BadEntry.Warningf(pos, "the bibliography cannot be read: %s", reason)}
}

// rewrite turns a piece of Markdown into CSL's markup.
type rewrite struct {
	pattern     *regexp.Regexp
	replacement string
}

var rewrites = sync.OnceValue(func() []rewrite {
	return []rewrite{
		{regexp.MustCompile(`\*\*([^*\s](?:[^*]*[^*\s\\])?)\*\*`), "<b>$1</b>"},
		{regexp.MustCompile(`\*([^*\s](?:[^*]*[^*\s\\])?)\*`), "<i>$1</i>"},
		{regexp.MustCompile(`\b_([^_\s](?:[^_]*[^_\s\\])?)_\b`), "<i>$1</i>"},
		{regexp.MustCompile(`\^([^^\s]+)\^`), "<sup>$1</sup>"},
		{regexp.MustCompile(`~([^~\s]+)~`), "<sub>$1</sub>"},
		{regexp.MustCompile(`\[([^][]*)\]\{\.nocase\}`), `<span class="nocase">$1</span>`},
		{regexp.MustCompile(`\[([^][]*)\]\{\.smallcaps\}`), "<sc>$1</sc>"},
		{regexp.MustCompile(`---`), "—"},
		{regexp.MustCompile(`--`), "–"},
		{regexp.MustCompile(`\\([[:punct:]])`), "$1"},
	}
})

var formula = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\$[^$\s](?:[^$]*[^$\s\\])?\$`) })

func parseMarkdown(s string) rich.Text {
	if !strings.ContainsAny(s, `*_^~[\$`) && !strings.Contains(s, "--") {
		return rich.Parse(s)
	}
	words := func(s string) rich.Text {
		for _, r := range rewrites() {
			s = r.pattern.ReplaceAllString(s, r.replacement)
		}
		return rich.Parse(s)
	}
	var out rich.Text
	done := 0
	for _, span := range formula().FindAllStringIndex(s, -1) {
		out = append(out, words(s[done:span[0]])...)
		out = append(out, rich.Piece{Kind: rich.Math, Text: s[span[0]+1 : span[1]-1]})
		done = span[1]
	}
	return append(out, words(s[done:])...)
}
