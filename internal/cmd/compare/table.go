package main

import (
	"fmt"
	"slices"
	"strings"
)

// figure is one thing that a round has measured of both programs.
type figure struct {
	what, unit   string
	ours, theirs float64
}

// table gives the medians of the rounds. A ratio is taken within each round, since the speed of a
// shared machine drifts.
func table(rounds [][]figure) string {
	var out strings.Builder
	out.WriteString("| | mdtype | Typst 0.14 | Ratio | Range of the ratio |\n|---|--:|--:|--:|--:|\n")
	for i, f := range rounds[0] {
		var ours, theirs, ratios []float64
		for _, figures := range rounds {
			own := figures[i]
			ours, theirs, ratios = append(ours, own.ours), append(theirs, own.theirs), append(ratios, own.theirs/own.ours)
		}
		fmt.Fprintf(&out, "| %s | %.0f %s | %.0f %s | %.1f | %.1f to %.1f |\n",
			f.what, median(ours), f.unit, median(theirs), f.unit, median(ratios), slices.Min(ratios), slices.Max(ratios))
	}
	return out.String()
}
