package paginate

import (
	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// Numbers is what is known of the pages. Before the first break, that is only about how many
// there will be.
type Numbers struct {
	labels []paged.Label
	count  func() int
}

// number labels sheets, and tells each place on them where it is.
func number(sheets []*pages.Sheet) *Numbers {
	labels := make([]paged.Label, len(sheets))
	for i, sheet := range sheets {
		labels[i] = paged.Label{Style: sheet.Numbering, Number: 1}
		if i > 0 && labels[i-1].Style == sheet.Numbering {
			labels[i].Number = labels[i-1].Number + 1
		}
		for _, pin := range sheet.Extra().Pins {
			if dest := pin.Dest; dest != nil {
				dest.Page = i
				dest.X, dest.Y = pin.Left, pin.Top
			}
		}
	}
	return &Numbers{labels: labels, count: func() int { return len(labels) }}
}

// Known reports whether places have their pages.
func (n *Numbers) Known() bool { return n.labels != nil }

// Count returns the number of pages or, until they are known, an estimate that errs low.
func (n *Numbers) Count() int { return n.count() }

// Label returns the label of a page, counted from 0. The pages must be known.
func (n *Numbers) Label(page int) paged.Label { return n.labels[page] }

// Text returns the number of a page as it is printed. The pages must be known.
func (n *Numbers) Text(page int) string { return Format(n.labels[page]) }

// Format returns a label as it is printed.
func Format(label paged.Label) string {
	if label.Style == paged.Roman {
		return blockenv.Numeral('i').Format(label.Number)
	}
	return blockenv.Numeral('1').Format(label.Number)
}
