package generator

import (
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
)

// Label returns the title for a value that a site shows as HTML: code stays code, and other tags go.
func Label(v *data.Node) string {
	var title strings.Builder
	for rest := v.String(); rest != ""; {
		before, after, _ := strings.Cut(rest, "<")
		tag, after, isClosed := strings.Cut(after, ">")
		name, _, _ := strings.Cut(strings.Trim(tag, "/"), " ")
		if !isClosed {
			title.WriteString(rest)
			break
		}
		title.WriteString(before)
		switch name {
		case "code":
			title.WriteString("`")
		case "br":
			title.WriteString(" ")
		case "a", "b", "div", "em", "i", "img", "small", "span", "strong", "sub", "sup":
		default:
			title.WriteString("<" + tag + ">")
		}
		rest = after
	}
	return strings.TrimSpace(title.String())
}
