package webpage

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Survey returns what a page says about its site.
func Survey(f *diag.File, tool *dialect.Output) *markup.Survey {
	p := open(f, tool)
	s := new(markup.Survey)
	if title := cmp.Or(p.article.find(named("h1")), p.root.find(named("title"))); title != nil {
		s.Title = title.words()
	}
	for n := range p.root.all() {
		switch n.name {
		case "html":
			s.Lang = n.attr("lang")
		case "meta":
			s.Redirects = s.Redirects || strings.EqualFold(n.attr("http-equiv"), "refresh")
		}
	}
	for n := range p.article.all() {
		if address := n.attr("href"); n.name == "a" && address != "" {
			s.Links = append(s.Links, address)
		}
	}
	s.Redirects = s.Redirects || redirectsByScript(p.article)
	if menu := choose(p.root, p.output.Menu+","+dialect.AnyOutput.Menu); menu != nil {
		s.Menu = menuLines(menu, nil)
	}
	return s
}

// redirectsByScript recognises an article that is only a script which moves on, and a word about that.
func redirectsByScript(article *node) bool {
	const mostWords = 20
	movesOn := func(n *node) bool {
		names := func(member string) bool { return strings.Contains(n.source(), "location."+member) }
		return n.name == "script" && (names("href") || names("replace"))
	}
	return article.find(movesOn) != nil && len(strings.Fields(article.source())) <= mostWords
}

func isMenuItem(n *node) bool { return n.name == "li" || n.means(dialect.MenuItem) }

// menuLines appends the items within a node. Those in a list that follows an item, and is not in it,
// are that item's.
func menuLines(parent *node, lines []markup.MenuLine) []markup.MenuLine {
	afterItem := false
	for _, n := range parent.children {
		switch {
		case n.name == "":
			continue
		case isMenuItem(n):
			line := menuLine(n)
			if line.Title == "" && line.Address == "" && len(lines) > 0 {
				lines[len(lines)-1].Children = append(lines[len(lines)-1].Children, line.Children...)
			} else {
				lines = append(lines, line)
			}
		case afterItem && (n.name == "ul" || n.name == "ol"):
			lines[len(lines)-1].Children = menuLines(n, lines[len(lines)-1].Children)
		default:
			lines = menuLines(n, lines)
		}
		afterItem = isMenuItem(n)
	}
	return lines
}

func menuLine(item *node) markup.MenuLine {
	line := markup.MenuLine{Children: menuLines(item, nil)}
	var own func(*node)
	own = func(parent *node) {
		for _, n := range parent.children {
			address, isLink := n.lookup("href")
			switch {
			case isMenuItem(n) || n.name == "svg" || line.Address != "":
			case n.name == "a" && isLink:
				line.Address, line.Title = cmp.Or(address, "#"), cmp.Or(n.words(), line.Title)
			case n.name == "":
				line.Title = cmp.Or(line.Title, n.words())
			default:
				own(n)
			}
		}
	}
	own(item)
	return line
}
