package cell

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// proseEngines are the languages of the chunks that hold Markdown.
const proseEngines dialect.Words = "asis block block2"

// learnDefaults follows a call of opts_chunk$set, as far as it says what is shown. The call must start a
// line, since one within a condition may not be made.
func (r *Reader) learnDefaults(code string) {
	const followed dialect.Words = "echo include eval"
	_, arguments, found := strings.Cut(strings.ReplaceAll("\n"+code, "\nknitr::", "\n"), "\nopts_chunk$set(")
	if !found {
		return
	}
	arguments, _, _ = strings.Cut(arguments, ")\n")
	var set options
	set.readHeader(strings.TrimSuffix(arguments, ")"))
	defaults := &data.Node{Kind: data.Map}
	for _, f := range set.own {
		if followed.Has(f.Key) {
			defaults.Fields = append(defaults.Fields, f)
		}
	}
	r.defaults = data.Merge(r.defaults, defaults)
}

// child adds the page that the option of that name gives.
func (c *cell) child(name string) {
	at := c.In.Pos(c.offset)
	if strings.ContainsAny(name, "()") || !strings.Contains(name, ".") { // an expression
		c.Log.Unrun(c.NotRun(at))
		return
	}
	c.Includes.Include(at, name, []string{include.Beside(at.File, name)}, "", func(f *diag.File) {
		c.document(c.Includes.Expand(f, c.Includes.BodyStart(f)))
	})
}

// tableCaption returns the caption that code gives to kable or its like, and whether it gives one. One that
// is computed is empty.
func tableCaption(code string) (caption string, found bool) {
	for _, rest := range strings.Split(code, "caption")[1:] {
		value, isArgument := strings.CutPrefix(strings.TrimLeft(rest, " "), "=")
		if !isArgument {
			continue
		}
		if value = strings.TrimLeft(value, " \n"); strings.IndexAny(value, `"'`) == 0 {
			caption = syntax.FirstString(value)
		}
		return caption, true
	}
	return "", false
}
