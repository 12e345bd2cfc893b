package values

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
)

// listFilter applies one of Liquid's filters that make a list of a list, or returns nil.
func listFilter(name string, list *data.Node, key, wanted string) *data.Node {
	items := slices.Clone(list.Items)
	field := func(item *data.Node) *data.Node {
		if key == "" {
			return item
		}
		return cmp.Or(item.Get(key), null())
	}
	switch name {
	case "reverse":
		slices.Reverse(items)
	case "sort", "sort_natural":
		slices.SortStableFunc(items, func(a, b *data.Node) int {
			return compareTexts(field(a).Text, field(b).Text, name != "sort")
		})
	case "where":
		isWanted := func(v *data.Node) bool { return v.Text == wanted || wanted == "" && v.Text != "false" }
		items = slices.DeleteFunc(items, func(item *data.Node) bool { return !slices.ContainsFunc(field(item).Each(), isWanted) })
	case "map":
		for i, item := range items {
			items[i] = field(item)
		}
	default:
		return nil
	}
	return &data.Node{Kind: data.List, Items: items}
}

// compareTexts compares two numbers by their values, and anything else by its characters.
func compareTexts(a, b string, foldCase bool) int {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	if errX == nil && errY == nil {
		return cmp.Compare(x, y)
	}
	if foldCase {
		a, b = strings.ToLower(a), strings.ToLower(b)
	}
	return cmp.Compare(a, b)
}
