package mermaid

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/picture/mermaid/class"
	"github.com/mdtype/mdtype/internal/picture/mermaid/er"
	"github.com/mdtype/mdtype/internal/picture/mermaid/flowchart"
	"github.com/mdtype/mdtype/internal/picture/mermaid/gantt"
	"github.com/mdtype/mdtype/internal/picture/mermaid/gitgraph"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/picture/mermaid/mindmap"
	"github.com/mdtype/mdtype/internal/picture/mermaid/pie"
	"github.com/mdtype/mdtype/internal/picture/mermaid/sequence"
	"github.com/mdtype/mdtype/internal/picture/mermaid/state"
	"github.com/mdtype/mdtype/internal/picture/mermaid/timeline"
)

type parser func(*kind.Source) (kind.Diagram, error)

// kinds lists the words that start a diagram.
var kinds = [...]struct {
	word  string
	parse parser
}{
	{"flowchart", flowchart.Parse},
	{"flowchart-elk", flowchart.Parse},
	{"graph", flowchart.Parse},
	{"sequenceDiagram", sequence.Parse},
	{"stateDiagram", state.Parse},
	{"stateDiagram-v2", state.Parse},
	{"classDiagram", class.Parse},
	{"classDiagram-v2", class.Parse},
	{"erDiagram", er.Parse},
	{"pie", pie.Parse},
	{"gantt", gantt.Parse},
	{"gitGraph", gitgraph.Parse},
	{"timeline", timeline.Parse},
	{"mindmap", mindmap.Parse},
}

// takeKind consumes the word that names the kind of a diagram, and returns its parser.
func takeKind(body *scan.Text) (parser, error) {
	body.Space()
	word := body.While(func(r rune) bool { return scan.IsWord(r) || r == '-' })
	var known []string
	for _, k := range kinds {
		if strings.EqualFold(k.word, word.S) {
			return k.parse, nil
		}
		known = append(known, k.word)
	}
	if word.Empty() {
		return nil, body.Expected("the kind of diagram, such as flowchart")
	}
	if likely := diag.Likely(word.S, known); likely != "" {
		return nil, word.Errorf("there is no kind of diagram %.40q; did you mean %q?", word.S, likely)
	}
	return nil, word.Errorf("%.40q is not among the kinds that mdtype draws", word.S)
}
