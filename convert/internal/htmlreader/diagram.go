package htmlreader

import (
	"bytes"
	"strings"

	"golang.org/x/net/html"

	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// diagram reads an element of the class "mermaid", whose text Mermaid's script would take as it stands.
// It returns how much of the text after the tag it has used, or 0 if that is no diagram's source.
func (r *Reader) diagram(tag syntax.Tag, after []byte) int {
	opens := (tag.Name == "div" || tag.Name == "pre") && !tag.Closing && !tag.Empty
	if !opens || !tag.Attrs.HasClass("mermaid") || r.In.Muted {
		return 0
	}
	end := "</" + tag.Name + ">"
	content, _, closed := bytes.Cut(after, []byte(end))
	if !closed || !syntax.StartsDiagram(content) {
		return 0
	}
	text := strings.TrimRight(string(content), " \t\n")
	if inside, wrapped := strings.CutSuffix(text, "</code>"); wrapped {
		_, text, _ = strings.Cut(inside, ">")
	}
	r.Tree.Flush()
	code := &doc.Code{BlockNode: r.Tree.BlockAt(tag.Start), Lang: "mermaid"}
	code.Text = fence.Dedent(html.UnescapeString(text))
	r.Shape.PutCode(code, r.Shape.DescribeDiagram(code, tag.Attrs, tag.Start))
	return len(content) + len(end)
}
