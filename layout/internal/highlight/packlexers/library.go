package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/alecthomas/chroma/v3"
	"github.com/alecthomas/chroma/v3/lexers"

	"github.com/mdtype/mdtype/layout/internal/highlight/grammar"
)

// aliases are names that documents use and that chroma lacks or reads otherwise, with the language that
// serves each. The empty language is plain text.
var aliases = map[string]string{
	"shell-session": "console", "shellsession": "console", "sh-session": "console", "terminal": "console",
	"shell-script": "bash", "shellscript": "bash", "dotenv": "bash", "env": "bash",
	"jsonc": "json", "json5": "json", "jsonl": "json", "ndjson": "json", "geojson": "json", "topojson": "json",
	"cmd": "batch", "dos": "batch", "pwsh": "powershell", "ps": "powershell",
	"pycon": "python", "ipython": "python", "node": "javascript", "mdx": "markdown",
	"jinja2": "jinja", "j2": "jinja", "nunjucks": "jinja", "njk": "jinja", "html+django": "jinja", "html+jinja": "jinja",
	"containerfile": "docker", "graphviz": "dot", "conf": "ini", "less": "scss", "xhtml": "html",
	"output": "", "log": "", "none": "", "nohighlight": "", "math": "",
}

// standIns replace lexers whose rules are mostly Go functions, which cannot be compiled, and drop plain text.
var standIns = map[string]string{"Raku": "perl", "Plan 9 rc": "bash", "plaintext": ""}

// libraryCompiler compiles each lexer once, whether a name or another lexer leads to it.
type libraryCompiler struct {
	library grammar.Library
	lexers  index[chroma.Lexer]
	sets    *setConverter
}

func compileLibrary() (*grammar.Library, error) {
	c := &libraryCompiler{sets: newSetConverter()}
	for _, name := range allNames() {
		if lexer := resolve(name); lexer != nil {
			c.library.Names = append(c.library.Names, grammar.Name{Text: name, Grammar: c.lexers.add(lexer)})
		}
	}
	// The list grows as grammars refer to lexers that have no name.
	for len(c.library.Grammars) < len(c.lexers.items) {
		lexer := c.lexers.items[len(c.library.Grammars)]
		g, err := c.compileGrammar(lexer)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", lexer.Config().Name, err)
		}
		c.library.Grammars = append(c.library.Grammars, g.Encode())
	}
	c.library.Ranges = c.sets.ranges.items
	return &c.library, nil
}

// allNames lists the languages' names, aliases, file extensions and whole file names, in lower case.
func allNames() []string {
	names := slices.AppendSeq(lexers.Names(true), maps.Keys(aliases))
	for _, lexer := range lexers.GlobalLexerRegistry.Lexers {
		for _, glob := range lexer.Config().Filenames {
			if name := strings.TrimPrefix(glob, "*."); !strings.ContainsAny(name, "*?[") {
				names = append(names, name)
			}
		}
	}
	for i, name := range names {
		names[i] = strings.ToLower(name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// resolve returns the lexer for a name, or nil if its text stays plain.
func resolve(name string) chroma.Lexer {
	if alias, ok := aliases[name]; ok {
		name = alias
	}
	if name == "" {
		return nil
	}
	lexer := lexers.Get(name)
	if lexer == nil {
		return nil
	}
	if standIn, ok := standIns[lexer.Config().Name]; ok {
		return resolve(standIn)
	}
	return lexer
}

// An index numbers distinct items in the order of their arrival.
type index[T comparable] struct {
	items   []T
	numbers map[T]int32
}

func (x *index[T]) add(item T) int32 {
	n, ok := x.numbers[item]
	if !ok {
		if x.numbers == nil {
			x.numbers = map[T]int32{}
		}
		n = int32(len(x.items))
		x.numbers[item] = n
		x.items = append(x.items, item)
	}
	return n
}
