package htmlreader

import (
	"bytes"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// leaveOutForm hides a form, which paper cannot send, and reports whether it could.
func (r *Reader) leaveOutForm(tag syntax.Tag) bool {
	if !r.In.Hide(tag) {
		return false
	}
	r.Log.Once(diag.FormLeftOut.Warningf(r.In.Pos(tag.Start), "a form is left out, with its text").
		WithHint("move what the reader needs out of the <form>"))
	return true
}

// control prints of a form's control only what says something on paper.
func (r *Reader) control(tag syntax.Tag) {
	r.Tree.Anchor(tag.Attrs)
	kind := strings.ToLower(tag.Attrs.Get("type"))
	isButton := tag.Name == "button" || dialect.Words("button submit reset image").Has(kind)
	switch {
	case kind == "hidden" || shape.IsHidden(tag.Attrs):
		r.In.Hide(tag)
	case kind == "checkbox" || kind == "radio":
		box := "☐"
		if tag.Attrs.Has("checked") {
			box = "☑"
		}
		r.Line.Write(box, tag.Start)
	case tag.Name == "select" || tag.Name == "datalist" || isButton && !r.isSpokenOf(tag):
		r.In.Hide(tag)
		r.Log.Once(diag.FormLeftOut.Notef(r.In.Pos(tag.Start), "a button or a menu is left out"))
	case tag.Name == "input":
		r.Line.Write(tag.Attrs.Get("value"), tag.Start)
	}
}

// isSpokenOf reports whether a button's words are needed: in a sentence, a title, a cell or a link.
func (r *Reader) isSpokenOf(tag syntax.Tag) bool {
	inCell := r.Tree.Top().Tag == "td" || r.Tree.Top().Tag == "th"
	if r.Line.Before() != 0 || r.Line.InLink() || r.Tree.In(tree.OneLine|tree.TableCell) || inCell {
		return true
	}
	const longestButton = 1024
	src, end := r.In.Bytes, tag.End
	if r.In.IsPaired(tag) {
		end = r.In.Closer(tag)
		if end-tag.End > longestButton || bytes.Contains(src[tag.End:end], []byte("<a ")) {
			return true
		}
		end = min(len(src), end+len("</button>"))
	}
	after := bytes.TrimLeft(src[end:], " \t")
	return len(after) > 0 && after[0] != '\n' && after[0] != '<'
}
