package convert

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// divide acts on the "(PART)" or "(APPENDIX)" that a heading may start with. The heading stays.
func (w *walker) divide(n *ast.Heading) {
	if w.Profile.Features.Has(dialect.ChunkLabels) && syntax.CutDivision(n, w.In.Bytes) == "APPENDIX" {
		w.Tree.Put(&doc.Division{BlockNode: w.Tree.BlockAt(n.Pos()), Matter: doc.Appendices})
	}
}

func (w *walker) textReference(n *syntax.TextReference) {
	const parsingCost = 4 << 10 // each use is parsed anew, and may hold further ones
	at := w.In.Pos(n.Pos())
	if n.Text == "" {
		w.Log.Once(diag.UnknownValue.Warningf(at, "%s is not defined on this page, so it is printed as it stands", n.Written).
			WithHint("define it with a line that starts %s", n.Written))
		w.Line.Write(n.Written, n.Pos())
	} else if w.Includes.Afford(at, len(n.Text)+parsingCost) {
		w.markdown(n.Text, n.Pos())
	}
}

// labelledTheorem adds a div such as {.lemma #name}, which references call "lem:name". It reports whether
// the div is one.
func (w *walker) labelledTheorem(n *syntax.Container, class string) bool {
	for pair := range theorems.All() {
		prefix, name, _ := strings.Cut(pair, "=")
		if strings.TrimPrefix(name, "numbered-") != class {
			continue
		}
		if id := n.Attrs.First("id"); id.Value != "" && !strings.Contains(id.Value, ":") {
			n.Attrs = append(n.Attrs, attr.Attr{Name: "id", Value: prefix + ":" + id.Value, Offset: id.Offset})
		}
		w.titledDiv(n, &doc.Env{Name: name})
		return true
	}
	return false
}
