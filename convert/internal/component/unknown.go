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
		if tag.Kind == dialect.JSX || r.Profile.Features.Has(dialect.Vue) || len(r.Options.Plugins) > 0 {
			r.Log.Unrun(m)
		} else {
			r.Log.Once(m) // a browser would show no more of it
		}
	}
}

// printArguments stands in for a shortcode that has no content. Those that read as words are
// Markdown, as most themes take them.
func (r *Reader) printArguments(tag syntax.Tag) {
	switch alone := !r.In.InLeaf() && r.Line.Before() == 0; {
	case alone && len(tag.Attrs) > 0: // "1.2" would say nothing without "new-in"
		r.Line.Write(tag.Name+": ", tag.Start)
	case !alone && len(tag.Attrs) == 0: // the sentence would have a hole
		r.Line.Write("["+tag.Name+"]", tag.Start)
	}
	for i, a := range tag.Attrs {
		if i > 0 {
			r.Line.Write(" ", tag.Start)
		}
		switch {
		case a.Bare:
			r.Line.Write(a.Name, tag.Start)
		case isProse(a) || isMarkedUp(a.Value):
			r.Shape.Markdown(a.Value, a.Offset)
		default:
			r.Line.Write(a.Value, tag.Start)
		}
	}
}

// isMarkedUp reports whether one word is code, a link or emphasis.
func isMarkedUp(word string) bool {
	isEmphasised := len(word) > len("**") && word[0] == '*' && word[len(word)-1] == '*'
	return isEmphasised || strings.Count(word, "`") > 1 || strings.Contains(word, "](")
}
