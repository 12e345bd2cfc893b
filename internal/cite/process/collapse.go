package process

import (
	"slices"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// shortestRange is the fewest cites that are set as a range.
const shortestRange = 3

// isBare reports whether a cite has nothing that a range would swallow.
func (c *setCite) isBare() bool {
	return c.work != nil && (c.Locator == "" || c.lostLocator) && len(c.Prefix) == 0 && len(c.Suffix) == 0
}

// asRanges keeps only the ends of each run of cites in which each follows the one before.
func asRanges(list []setCite, follows func(a, b *setCite) bool, afterRange string) []setCite {
	var out []setCite
	for start := 0; start < len(list); {
		end := start + 1
		for end < len(list) && follows(&list[end-1], &list[end]) {
			end++
		}
		if end-start < shortestRange {
			out = append(out, list[start:end]...)
		} else {
			list[end-1].before = "–"
			out = append(out, list[start], list[end-1])
			if end < len(list) && afterRange != "" {
				list[end].before = afterRange
			}
		}
		start = end
	}
	return out
}

func (p *processor) collapseNumbers(list []setCite) []setCite {
	follows := func(a, b *setCite) bool { return a.isBare() && b.isBare() && b.work.number == a.work.number+1 }
	return asRanges(list, follows, p.style.Citation.AfterCollapseDelimiter)
}

// groups brings together the cites of each author. If the style does not sort, only neighbours count.
func (p *processor) groups(list []setCite) [][]setCite {
	var groups [][]setCite
	open := map[string]int{}
	for _, c := range list {
		author := c.author.String()
		if len(c.Prefix) > 0 {
			clear(open)
		}
		i, found := open[author]
		if !found || c.work == nil || len(p.style.Citation.Sort) == 0 && i != len(groups)-1 {
			i = len(groups)
			groups = append(groups, nil)
		}
		groups[i] = append(groups[i], c)
		if c.work != nil {
			open[author] = i
		}
	}
	return groups
}

func (p *processor) collapseGroups(list []setCite) []setCite {
	style := &p.style.Citation
	var out []setCite
	afterCollapse := false
	for _, group := range p.groups(list) {
		if afterCollapse {
			group[0].before = style.AfterCollapseDelimiter
		}
		afterCollapse = style.Collapse != ""
		for i := 1; i < len(group); i++ {
			if style.Collapse != "" {
				group[i] = p.setCite(group[i].cite, true)
			}
			group[i].before = style.GroupDelimiter
			if group[i-1].Locator != "" || len(group[i-1].Suffix) > 0 {
				group[i].before = style.AfterCollapseDelimiter
			}
		}
		if style.Collapse == csl.CollapseSuffixes || style.Collapse == csl.CollapseSuffixRanges {
			group = p.collapseSuffixes(group)
		}
		out = append(out, group...)
	}
	return out
}

// collapseSuffixes leaves only the letter of a cite whose year is that of the one before.
func (p *processor) collapseSuffixes(group []setCite) []setCite {
	style := &p.style.Citation
	years := make([]string, len(group))
	var shortened []*work
	for i := range group {
		c := &group[i]
		if !c.isBare() || c.work.yearSuffix == 0 {
			continue
		}
		r := p.render(c.cite)
		r.hideAuthor, r.hideSuffix = true, true
		years[i] = r.sequence(style.Children, "").String()
		if i > 0 && years[i] == years[i-1] {
			c.text, c.before = rich.Plain(letters(c.work.yearSuffix)), style.YearSuffixDelimiter
			shortened = append(shortened, c.work)
		}
	}
	if style.Collapse != csl.CollapseSuffixRanges {
		return group
	}
	follows := func(a, b *setCite) bool {
		return slices.Contains(shortened, b.work) && b.work.yearSuffix == a.work.yearSuffix+1
	}
	return asRanges(group, follows, "")
}
