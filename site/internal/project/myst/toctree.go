package myst

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/directives"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// toctree is one directive that lists documents.
type toctree struct {
	at      diag.Pos
	options map[string]string
	lines   []line
}

type line struct {
	text string
	at   diag.Pos
}

func (t *toctree) has(option string) bool {
	value, ok := t.options[option]
	return ok && value != "false"
}

// fromRoot returns the root document, and beside it those of its toctrees.
func (r *reader) fromRoot(root string) []*generator.Entry {
	front := r.entry(root, "", r.f.Start(root))
	r.follow(front)
	entries := append([]*generator.Entry{front}, front.Children...)
	front.Children = nil
	return asBook(entries)
}

// follow gives an entry the documents that its toctrees list.
func (r *reader) follow(e *generator.Entry) {
	name := cmp.Or(e.Path, e.Unread)
	if len(r.trail) > generator.MaxNesting {
		return
	}
	r.trail = append(r.trail, name)
	for _, tree := range r.toctrees(name, 0) {
		r.Numbered = r.Numbered || tree.has("numbered")
		var entries []*generator.Entry
		for _, l := range tree.lines {
			entries = append(entries, r.listing(path.Dir(name), l, tree.has("glob"))...)
		}
		if tree.has("reversed") {
			slices.Reverse(entries)
		}
		for _, child := range entries {
			child.Found = false
			r.follow(child)
		}
		e.Children = append(e.Children, group(tree.options["caption"], tree.at, entries)...)
	}
	r.trail = r.trail[:len(r.trail)-1]
}

// listing returns the documents that a line of a toctree adds.
func (r *reader) listing(dir string, l line, mayGlob bool) []*generator.Entry {
	title, written := "", l.text
	if open := strings.LastIndexByte(written, '<'); open >= 0 && strings.HasSuffix(written, ">") {
		title, written = strings.TrimSpace(written[:open]), written[open+1:len(written)-1]
	}
	name := r.find(dir, written)
	switch {
	case mayGlob && strings.ContainsAny(written, "*?["):
		return r.glob(dir, written, suffixes.Has(path.Ext(written)))
	case name == "" && (written == "self" || paths.Scheme(written) != "" || r.Generated(strings.TrimPrefix(written, "/"))):
		return nil
	case slices.Contains(r.trail, name) && name != r.trail[len(r.trail)-1]:
		const text = "%q is listed under itself, so it is printed only in its first place"
		r.warn(diag.UnreadConfig.Warningf(l.at, text, written).WithHint("take it out of this toctree"))
		return nil
	case r.listed[name]:
		return nil
	}
	return r.page(dir, written, title, l.at)
}

// toctrees returns those of a document, and of the files that it includes.
func (r *reader) toctrees(name string, depth int) (trees []toctree) {
	file, err := r.f.Files.Text(name)
	if err != nil || depth > generator.MaxNesting {
		return nil
	}
	if !isRead(name) {
		return r.restructuredTrees(file, 0, len(file.Text), depth)
	}
	for piece := range directives.Scan(file.Text, dialect.MyST) {
		start, end := piece.TextOffset, piece.TextOffset+len(piece.Text)
		switch piece.Name {
		case "toctree":
			trees = append(trees, readToctree(file, start, end))
		case "eval-rst":
			trees = append(trees, r.restructuredTrees(file, start, end, depth)...)
		case "include":
			trees = append(trees, r.includedTrees(file, piece.Argument, depth)...)
		}
	}
	return trees
}

func (r *reader) includedTrees(from *diag.File, written string, depth int) []toctree {
	name := r.resolve(path.Dir(from.Path), written)
	if r.included[name] || name == from.Path {
		return nil
	}
	r.included[name] = true
	return r.toctrees(name, depth+1)
}

// readToctree reads the options and the lines that lie between two offsets.
func readToctree(file *diag.File, start, end int) toctree {
	tree := toctree{at: diag.Pos{File: file, Offset: start}, options: map[string]string{}}
	inYAML := false
	for raw := range bytes.Lines(file.Text[start:end]) {
		text := string(bytes.TrimSpace(raw))
		at := diag.Pos{File: file, Offset: start + len(raw) - len(bytes.TrimLeft(raw, " \t"))}
		start += len(raw)
		switch {
		case text == "", text[0] == '%', strings.HasPrefix(text, ".. "):
		case text == "---":
			inYAML = !inYAML
		case inYAML || text[0] == ':':
			key, value, _ := strings.Cut(strings.TrimPrefix(text, ":"), ":")
			tree.options[key] = strings.Trim(value, ` "'`)
		default:
			tree.lines = append(tree.lines, line{text, at})
		}
	}
	return tree
}

// restructuredTrees finds the toctrees in reStructuredText, where what a directive holds is indented.
func (r *reader) restructuredTrees(file *diag.File, start, end, depth int) (trees []toctree) {
	for at := start; at < end; {
		raw, _, _ := bytes.Cut(file.Text[at:end], []byte("\n"))
		at = min(at+len(raw)+1, end)
		text := string(bytes.TrimSpace(raw))
		markup, isMarkup := strings.CutPrefix(text, "..")
		name, argument, isDirective := strings.Cut(strings.TrimSpace(markup), "::")
		isCode := strings.HasPrefix(name, "code") || name == "sourcecode"
		switch {
		case isMarkup && name == "toctree":
			stop := blockEnd(file.Text[:end], at, indentOf(raw))
			trees, at = append(trees, readToctree(file, at, stop)), stop
		case isMarkup && (name == "include" || name == "mdinclude"):
			trees = append(trees, r.includedTrees(file, strings.TrimSpace(argument), depth)...)
		case isMarkup && (isCode || !isDirective), !isMarkup && strings.HasSuffix(text, "::"): // code or a comment
			at = blockEnd(file.Text[:end], at, indentOf(raw))
		}
	}
	return trees
}

func indentOf(line []byte) int { return len(line) - len(bytes.TrimLeft(line, " \t")) }

// blockEnd returns the offset of the first line with text that is indented no further than indent.
func blockEnd(text []byte, at, indent int) int {
	for line := range bytes.Lines(text[at:]) {
		if len(bytes.TrimSpace(line)) > 0 && indentOf(line) <= indent {
			break
		}
		at += len(line)
	}
	return at
}

// restructuredTitle returns the first line that is underlined, or else a title from the file's name.
func (r *reader) restructuredTitle(name string) string {
	if file, err := r.f.Files.Text(name); err == nil {
		var above []byte
		for line := range bytes.Lines(file.Text) {
			line = bytes.TrimSpace(line)
			startsWithMark := len(line) > len("..") && bytes.ContainsAny(line[:1], "=-*#~^\"+")
			isRule := startsWithMark && bytes.Count(line, line[:1]) == len(line)
			if isRule && len(above) > 0 {
				return strings.ReplaceAll(string(above), "``", "`")
			}
			if above = line; isRule {
				above = nil
			}
		}
	}
	return paths.Title(name)
}
