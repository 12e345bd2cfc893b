package running

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// restorer puts back what the scanner hid.
type restorer struct {
	hidden []piece
	pos    diag.Pos
	images []*doc.Image
}

func (r *restorer) piece(char rune) (piece, bool) {
	if i := int(char - firstHidden); i >= 0 && i < len(r.hidden) {
		return r.hidden[i], true
	}
	return piece{}, false
}

// restore leaves links as their words, since an artifact cannot lead anywhere.
func (r *restorer) restore(inlines []doc.Inline) (out []doc.Inline) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Text:
			out = append(out, r.words(in.Text)...)
		case *doc.Citation:
			out = append(out, r.words(in.Written)...)
		case *doc.Link:
			out = append(out, r.restore(in.Inlines)...)
		case *doc.Term:
			out = append(out, r.words(doc.PlainText([]doc.Inline{in}))...)
		case *doc.Span:
			span := *in
			span.Inlines = r.restore(in.Inlines)
			out = append(out, &span)
		case *doc.Image:
			image := *in
			image.Source = r.plain(in.Source)
			image.Pos = r.pos.Find(image.Source)
			out, r.images = append(out, &image), append(r.images, &image)
		case *doc.Math:
			formula := *in
			formula.TeX = r.plain(in.TeX)
			out = append(out, &formula)
		case *doc.Anchor, *doc.IndexMark: // they would stand on every page
		default:
			out = append(out, in)
		}
	}
	return out
}

func (r *restorer) words(text string) (out []doc.Inline) {
	var words strings.Builder
	flush := func() {
		// A value may have lines, as an address does.
		for i, line := range strings.Split(words.String(), "\n") {
			if i > 0 {
				out = append(out, new(doc.Break))
			}
			if line != "" {
				out = append(out, &doc.Text{Text: line})
			}
		}
		words.Reset()
	}
	for _, char := range text {
		switch p, hidden := r.piece(char); {
		case !hidden:
			words.WriteRune(char)
		case p.inline == nil:
			words.WriteString(p.text)
		default:
			flush()
			out = append(out, p.inline)
			if image, ok := p.inline.(*doc.Image); ok {
				r.images = append(r.images, image)
			}
		}
	}
	flush()
	return out
}

// plain restores a path or a formula.
func (r *restorer) plain(text string) string {
	var out strings.Builder
	for _, char := range text {
		if p, hidden := r.piece(char); hidden {
			out.WriteString(p.text)
		} else {
			out.WriteRune(char)
		}
	}
	return out.String()
}
