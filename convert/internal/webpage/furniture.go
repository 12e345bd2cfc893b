package webpage

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// isPermalink recognises the sign in a heading or a caption that links to it, whatever its class.
func isPermalink(n *node) bool {
	isWordy := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	isLocal := n.name == "a" && strings.HasPrefix(n.attr("href"), "#")
	hasPlace := cmp.Or(n.attr("id"), n.attr("name")) != ""
	return isLocal && !hasPlace && !strings.ContainsFunc(n.source(), isWordy) && n.find(named("img")) == nil
}

// isControl reports whether an element only works on a screen. A task's box is none, and neither is
// a button that a sentence speaks of, or that holds one.
func isControl(n *node) bool {
	switch n.name {
	case "input":
		_, isTask := n.lookup("disabled")
		return n.attr("type") != "checkbox" || !isTask
	case "button":
		if count := len(strings.Fields(n.source())); count == 0 || count > fewWords {
			return count == 0
		}
		return !dialect.Words("p li td a summary h1 h2 h3 h4 h5 h6").Has(n.parent.name)
	}
	return false
}

// headsOnlyContents recognises the heading above a page's own table of contents, which is left out.
func headsOnlyContents(heading *node, after []*node) bool {
	if syntax.HeadingLevel(heading.name) < 2 {
		return false
	}
	i := slices.IndexFunc(after, func(n *node) bool { return n.name != "" || n.words() != "" })
	if i < 0 {
		return false
	}
	contents := after[i].find(named("nav"))
	if contents == nil || !contents.isLeftOut() || contents != after[i] && after[i].words() != "" {
		return false
	}
	leavesPage := func(n *node) bool { return n.name == "a" && !strings.HasPrefix(n.attr("href"), "#") }
	return contents.find(leavesPage) == nil
}
