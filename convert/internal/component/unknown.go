package component

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// unknown warns about a tag that the profile does not have, and keeps its words.
func (r *Reader) unknown(tag syntax.Tag) {
	paired := r.In.IsPaired(tag)
	hasValues := slices.ContainsFunc(tag.Attrs, func(a attr.Attr) bool { return a.Value != "" })
	if !tag.InBraces() && !tag.Empty && !paired && !hasValues {
		r.HTML.Print(tag)
		return
	}
	r.reportUnknown(tag)
	c := r.newCall(tag, dialect.Unknown)
	hasWords := c.arg(c.Title).Value+c.arg(c.Caption).Value+c.fill(c.Text).Value != ""
	if !tag.InBraces() || paired || hasWords {
		r.listing(c)
	} else {
		r.printArguments(tag)
	}
}

func (r *Reader) reportUnknown(tag syntax.Tag) {
	at := r.In.Pos(tag.Start)
	switch tag.Kind {
	case dialect.Shortcode:
		r.Log.Unrun(include.UnknownShortcode(at, tag.Name))
	case dialect.TemplateTag:
		r.Log.Unrun(diag.UnknownTag.Warningf(at, "unknown tag {%% %s %%}: only its text is printed", tag.Name))
	default:
		m := diag.UnknownTag.Warningf(at, "unknown tag <%s>: only its text is printed", r.HTML.Spelling(tag))
		if tag.Kind == dialect.JSX || len(r.Options.Plugins) > 0 {
			r.Log.Unrun(m)
		} else {
			r.Log.Once(m) // a browser would show no more of it
		}
	}
}

// printArguments stands in for a shortcode that has no content.
func (r *Reader) printArguments(tag syntax.Tag) {
	var words []string
	for _, a := range tag.Attrs {
		if a.Bare {
			a.Value = a.Name
		}
		words = append(words, a.Value)
	}
	switch alone := !r.In.InLeaf() && r.Line.Before() == 0; {
	case alone && len(words) > 0: // "1.2" would say nothing without "new-in"
		r.Line.Write(tag.Name+": ", tag.Start)
	case !alone && len(words) == 0: // the sentence would have a hole
		r.Line.Write("["+tag.Name+"]", tag.Start)
	}
	r.Line.Write(strings.Join(words, " "), tag.Start)
}
