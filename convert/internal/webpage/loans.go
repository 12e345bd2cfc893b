package webpage

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// loans are what a page's Markdown knows and its HTML may have lost.
type loans struct {
	languages map[string]string // by the text of a block of code
	formulas  map[*node]string  // the TeX of those that are drawn
}

func borrow(source *markup.Page, article *node) loans {
	if source == nil {
		return loans{}
	}
	lent := loans{map[string]string{}, map[*node]string{}}
	for _, code := range source.Codes {
		lent.languages[strings.TrimRight(code.Text, line.WhiteSpace)] = code.Lang
	}
	var written []string
	doc.Walk(source.Blocks, func(n doc.Visited) {
		switch n := n.(type) {
		case *doc.Math:
			written = append(written, n.TeX)
		case *doc.Equation:
			written = append(written, n.TeX)
		}
	})
	var drawn []*node
	for n := range article.all() {
		if n.means(dialect.DrawnFormula) {
			drawn = append(drawn, n)
		}
	}
	// Only their order pairs them, so the site's code must have added none and taken none away.
	if len(drawn) == len(written) {
		for i, n := range drawn {
			lent.formulas[n] = written[i]
		}
	}
	return lent
}
