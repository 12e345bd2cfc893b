package flow

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// mostListed is how many missing characters of one script get a message each. More than that means
// that the script has no font, which is one fault.
const mostListed = 5

// Missing collects the clusters that no font has. It is safe for concurrent use.
type Missing struct {
	mu       sync.Mutex
	byScript map[language.Script][]missingCluster
}

type missingCluster struct {
	pos  diag.Pos
	text string
}

func (m *Missing) add(pos diag.Pos, cluster string) {
	first, _ := utf8.DecodeRuneInString(cluster)
	script, found := language.LookupScript(first), missingCluster{pos.Find(cluster), cluster}
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.byScript == nil {
		m.byScript = map[language.Script][]missingCluster{}
	}
	m.byScript[script] = append(m.byScript[script], found)
}

// Warnings returns one for each place. Those of a script that has no font have equal texts.
func (m *Missing) Warnings() (warnings []diag.Message) {
	for script, clusters := range m.byScript {
		distinct := map[string]bool{}
		for _, c := range clusters {
			distinct[c.text] = true
		}
		shared := ""
		if len(distinct) > mostListed && script.Strong() && script != language.Unknown {
			first := slices.MinFunc(clusters, inSourceOrder)
			shared = fmt.Sprintf("%s, nor %d others of its script", codePoints(first.text), len(distinct)-1)
		}
		for _, c := range clusters {
			m := diag.MissingGlyph.Warningf(c.pos, "no font has the character %s", cmp.Or(shared, codePoints(c.text)))
			warnings = append(warnings, m.WithHint("install a font that has it, such as one of the Noto family, "+
				"or name its file in the setting fallbackfonts"))
		}
	}
	return warnings
}

func inSourceOrder(a, b missingCluster) int {
	return cmp.Or(a.pos.Compare(b.pos), strings.Compare(a.text, b.text))
}

func codePoints(cluster string) string {
	const mostNamed = 8
	var codes []string
	for _, r := range cluster {
		if len(codes) < mostNamed {
			codes = append(codes, fmt.Sprintf("U+%04X", r))
		}
	}
	return strings.Join(codes, " ")
}
