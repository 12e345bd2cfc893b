package tex

import (
	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// structure reads the commands that make blocks.
func (r *Reader) structure(u use) bool {
	switch u.command {
	case "begin":
		r.environment(u)
	case "end":
		r.Tree.CloseTag(frameTag(u.key()))
	case "newpage", "clearpage", "cleardoublepage", "pagebreak":
		u.option()
		r.Shape.PageBreak(u.start)
	case "chapter", "section":
		r.heading(u, 1)
	case "subsection":
		r.heading(u, 2)
	case "subsubsection":
		r.heading(u, 3)
	case "paragraph":
		r.heading(u, 4)
	case "includegraphics":
		r.picture(u)
	case "caption", "subcaption", "captionof":
		r.caption(u)
	case "subfloat", "subfigure":
		caption := u.option()
		r.floating(u.start, func(f *float) {
			f.caption = r.phrase(caption)
			r.run(u.argument())
		})
	case "input", "include", "includepdf", "lstinputlisting", "verbatiminput", "bibliography", "addbibresource":
		u.option()
		const text = `the file %q that \%s names is not read`
		r.Log.Unrun(diag.BadInclude.Warningf(r.In.Pos(u.start), text, u.key(), u.command).WithHint("%s", fileHint(u.command)))
	default:
		return false
	}
	return true
}

func fileHint(command string) string {
	switch command {
	case "bibliography", "addbibresource":
		return "name it in the setting bibliography"
	case "includepdf":
		return "a page of a PDF can be an image: ![](file.pdf){page=1}"
	}
	return "put its content in the page"
}

func (r *Reader) heading(u use, level int) {
	u.option()
	var attrs attr.List
	if u.starred {
		attrs = attr.List{{Name: "class", Value: "unnumbered unlisted"}}
	}
	title := u.argument()
	r.Tree.Within(r.Shape.OpenHeading("", u.start, level, attrs), func() { r.run(title) })
}
