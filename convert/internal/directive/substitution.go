package directive

import (
	"slices"

	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/values"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// parsingCost is what a substitution counts as beyond its length, since each is parsed anew.
const parsingCost = 4 << 10

// Substitute adds the Markdown that an expression stands for: as blocks if it is alone in its
// paragraph. If it has no value, asItStands is called.
func (r *Reader) Substitute(expression string, offset int, isAlone bool, asItStands func()) {
	own := data.Merge(r.FrontMatter.Get("substitutions"), r.FrontMatter.Get("myst", "substitutions"))
	if r.scope == nil {
		r.scope = &values.Scope{}
		r.scope.SetAll(r.Options.Values)
		r.scope.SetAll(own)
	}
	at := r.In.Pos(offset)
	text, known := values.Text(r.scope.Evaluate(expression))
	switch {
	case !known && r.Options.Values == nil && len(own.Entries()) == 0:
		asItStands() // the site has no substitutions, and shows the braces too
	case !known:
		r.Log.Unrun(diag.UnknownValue.Warningf(at, "the substitution %q is not known, so its source is printed", expression))
		asItStands()
	case slices.Contains(r.substituting, expression):
		r.Log.Once(diag.UnknownValue.Warningf(at, "the substitution %q uses itself", expression))
		asItStands()
	case r.Includes.Afford(at, len(text)+parsingCost) && !r.Tree.TooDeep(offset):
		r.substituting = append(r.substituting, expression)
		if isAlone {
			r.document(include.Plain([]byte(text), at))
		} else {
			r.Shape.Markdown(text, offset)
		}
		r.substituting = r.substituting[:len(r.substituting)-1]
	}
}
