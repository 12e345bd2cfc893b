package item

import (
	"fmt"
	"slices"
	"strings"
)

// String lists the item's values, one to a line, for tests and for debugging.
func (it *Item) String() string {
	var lines []string
	for v, t := range it.Texts {
		lines = append(lines, fmt.Sprintf("  %s: %s\n", v, t.Markup()))
	}
	for v, names := range it.Names {
		var list []string
		for _, n := range names {
			parts := strings.Join([]string{n.Given, n.Dropping, n.NonDropping, n.Family, n.Suffix}, "|")
			if n.Literal != "" {
				parts = "{" + n.Literal + "}"
			}
			list = append(list, parts)
		}
		lines = append(lines, fmt.Sprintf("  %s: %s\n", v, strings.Join(list, "; ")))
	}
	for v, d := range it.Dates {
		lines = append(lines, fmt.Sprintf("  %s: %v\n", v, d))
	}
	slices.Sort(lines)
	return fmt.Sprintf("%s (%s)\n%s", it.Key, it.Type, strings.Join(lines, ""))
}
