package component

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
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
	if !paired && tag.Kind != dialect.Element && r.showsPicture(tag) {
		const text = "%q belongs to the site or its theme, so only its picture and any caption are printed"
		r.Log.Unrun(diag.UnknownTag.Warningf(r.In.Pos(tag.Start), text, tag.Name))
		return
	}
	r.reportUnknown(tag)
	defer r.putTexts(tag)
	c := r.newCall(tag, dialect.Unknown)
	hasWords := c.arg(c.Title).Value+c.arg(c.Caption).Value+c.fill(c.Text).Value != ""
	if !tag.InBraces() || paired || hasWords {
		r.listing(c)
	} else {
		r.printArguments(tag)
	}
}

// showsPicture sets a tag as a figure if its source is a picture, and reports whether it is.
func (r *Reader) showsPicture(tag syntax.Tag) bool {
	const suffixes dialect.Words = ".png .jpg .jpeg .gif .svg .webp"
	c := r.newCall(tag, dialect.UnknownFigure)
	isPicture := suffixes.Has(strings.ToLower(path.Ext(c.source())))
	if !isPicture || r.Tree.In(tree.OneLine) || r.Tree.TooDeep(tag.Start) {
		return false
	}
	if r.Line.Before() == 0 {
		r.figure(c)
	} else {
		r.Shape.TagImage(c.source(), tag.Attrs, tag.Start)
	}
	return true
}

// putTexts prints as code the arguments of a component that are texts of several lines.
func (r *Reader) putTexts(tag syntax.Tag) {
	if tag.Kind != dialect.JSX || r.Tree.In(tree.OneLine) {
		return
	}
	for _, a := range tag.Attrs.Literal() {
		isTemplate := bytes.HasPrefix(r.In.Bytes[min(a.Offset+len(a.Name), len(r.In.Bytes)):], []byte("={`"))
		isPrinted := isNamed(dialect.Unknown, a.Name) || a.Name == "class" || a.Name == "style"
		if isTemplate && !isPrinted && strings.Contains(a.Value, "\n") {
			code := &doc.Code{BlockNode: r.Tree.BlockAt(a.Offset), Lang: tag.Attrs.Literal().Get("lang", "language")}
			code.Text = fence.Dedent(a.Value)
			r.Tree.Put(code)
		}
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
		if syntax.ComponentOf(r.Profile, tag, false) != nil && len(tag.Attrs.Literal()) < len(tag.Attrs) {
			const text = "an argument of <%s> needs JavaScript: only its text is printed"
			m = diag.UnknownTag.Warningf(at, text, r.HTML.Spelling(tag)).
				WithHint("give the argument as a string")
		}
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
