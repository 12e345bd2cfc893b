package process

import (
	"maps"
	"slices"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
)

// distinction is what a work's cites add, to differ from those of other works.
type distinction struct {
	minNames    int
	givenLevels map[item.Name]givenLevel
	conditions  int // how many of the style's tests of "disambiguate" hold
	yearSuffix  int // from 1
}

// probe renders a work's barest cite: a later one, without a locator.
func (p *processor) probe(w *work) (string, *rendering) {
	r := p.render(cite{work: w, position: subsequent})
	r.comparing = true
	return r.sequence(p.style.Citation.Children, "").String(), r
}

// lookalikes returns the sets of works that are cited alike, and whether any two works differ.
func (p *processor) lookalikes(works []*work) (sets [][]*work, differ bool) {
	index := map[string]int{}
	for _, w := range works {
		text, _ := p.probe(w)
		i, seen := index[text]
		if !seen {
			i, index[text] = len(sets), len(sets)
			sets = append(sets, nil)
		}
		sets[i] = append(sets[i], w)
	}
	differ = len(sets) > 1
	return slices.DeleteFunc(sets, func(set []*work) bool { return len(set) < 2 }), differ
}

// disambiguate tries the style's methods in their order, each on the works that are still cited alike.
func (p *processor) disambiguate() {
	style := &p.style.Citation
	if style.AddGivenName && style.GivenNameRule.Everywhere {
		p.distinguishPeople()
	}
	sets, _ := p.lookalikes(p.listed)
	for _, set := range sets {
		for _, set := range p.byNames(set, 0, withInitials) {
			for _, set := range p.byCondition(set) {
				for i, w := range set {
					if style.AddYearSuffix {
						w.yearSuffix = i + 1
					}
				}
			}
		}
	}
}

// try changes each work of a set, and keeps the change if it tells any of them apart. It then returns
// the sets that remain.
func (p *processor) try(set []*work, change func(i int, d *distinction)) (rest [][]*work, kept bool) {
	before := make([]distinction, len(set))
	for i, w := range set {
		before[i] = w.distinction
		change(i, &w.distinction)
	}
	if rest, kept = p.lookalikes(set); !kept {
		for i, w := range set {
			w.distinction = before[i]
		}
	}
	return rest, kept
}

// byNames goes through the names from a place in their lists and a level. It shows each if it is hidden,
// then its initials, then its given name.
func (p *processor) byNames(set []*work, from int, level givenLevel) [][]*work {
	style := &p.style.Citation
	lists := make([][]nameList, len(set))
	shown, longest := 0, 0
	for i, w := range set {
		_, r := p.probe(w)
		lists[i] = r.lists
		for _, list := range r.lists {
			shown, longest = max(shown, list.shown), max(longest, len(list.names))
		}
	}
	if !style.AddNames {
		longest = shown
	}
	for place := from; place < longest && p.err == nil; place, level = place+1, asStyled {
		if sameAt(lists, place) {
			continue
		}
		for ; level <= p.fullestLevel(place); level++ {
			rest, kept := p.try(set, func(i int, d *distinction) { p.reveal(d, lists[i], place, level) })
			if !kept {
				continue
			}
			var left [][]*work
			for _, set := range rest {
				left = append(left, p.byNames(set, place, level+1)...)
			}
			return left
		}
	}
	return [][]*work{set}
}

// sameAt reports whether showing the names at a place cannot help, since all works have the same there.
func sameAt(lists [][]nameList, place int) bool {
	same := func(a, b nameList) bool {
		if min(len(a.names), place+2) != min(len(b.names), place+2) {
			return false
		}
		return place >= len(a.names) || a.names[place] == b.names[place]
	}
	return !slices.ContainsFunc(lists, func(l []nameList) bool { return !slices.EqualFunc(l, lists[0], same) })
}

func (p *processor) fullestLevel(place int) givenLevel {
	switch style := &p.style.Citation; {
	case !style.AddGivenName, style.GivenNameRule.PrimaryOnly && place > 0:
		return asStyled
	case style.GivenNameRule.InitialsOnly:
		return withInitials
	}
	return inFull
}

// reveal shows the names at a place, at a level.
func (p *processor) reveal(d *distinction, lists []nameList, place int, level givenLevel) {
	if p.style.Citation.AddNames {
		d.minNames = max(d.minNames, place+1)
	}
	levels := map[item.Name]givenLevel{}
	maps.Copy(levels, d.givenLevels)
	for _, list := range lists {
		if place < len(list.names) && p.mayExpand(list.format) {
			levels[list.names[place]] = max(level, levels[list.names[place]])
		}
	}
	d.givenLevels = levels
}

func (p *processor) mayExpand(format *csl.Name) bool {
	return !p.style.Citation.GivenNameRule.InitialsOnly || format.HasInitialSuffix && format.Initialize
}

// maxConditions bounds the tests of "disambiguate" that are tried. Real styles have two or three.
const maxConditions = 8

// byCondition lets the style's tests of "disambiguate" hold, one more at a time.
func (p *processor) byCondition(set []*work) [][]*work {
	tests := 0
	for _, w := range set {
		_, r := p.probe(w)
		tests = max(tests, r.conditions)
	}
	if set[0].conditions >= min(tests, maxConditions) {
		return [][]*work{set}
	}
	for _, w := range set {
		w.conditions++
	}
	var left [][]*work
	rest, _ := p.lookalikes(set)
	for _, set := range rest {
		left = append(left, p.byCondition(set)...)
	}
	return left
}

// distinguishPeople gives people who are named alike as much of their given names as tells them apart.
func (p *processor) distinguishPeople() {
	type person struct {
		name  item.Name
		forms [inFull + 1]string
	}
	var people []person
	// bearers holds, for each level and each form of a name, the full names of those who have it.
	var bearers [inFull + 1]map[string][]string
	for level := range bearers {
		bearers[level] = map[string][]string{}
	}
	for _, w := range p.listed {
		_, r := p.probe(w)
		for _, list := range r.candidates() {
			for _, name := range list.names[:list.shown] {
				who := person{name: name}
				name.Suffix = "" // sources often leave out a person's "Jr."
				for level := range who.forms {
					who.forms[level] = r.name(name, list.format, false, givenLevel(level)).String()
				}
				for level, form := range who.forms {
					if known := bearers[level][form]; len(known) < 2 && !slices.Contains(known, who.forms[inFull]) {
						bearers[level][form] = append(known, who.forms[inFull])
					}
				}
				people = append(people, who)
			}
		}
	}
	for _, who := range people {
		for level := asStyled; level <= p.fullestLevel(0); level++ {
			if len(bearers[level][who.forms[level]]) == 1 {
				p.givenLevels[who.name] = max(level, p.givenLevels[who.name])
				break
			}
		}
	}
}

// candidates returns the printed names that the style's rule may expand.
func (r *rendering) candidates() []nameList {
	lists := r.lists
	if r.style.Citation.GivenNameRule.PrimaryOnly && len(lists) > 0 {
		lists = lists[:1]
		lists[0].shown = min(lists[0].shown, 1)
	}
	return slices.DeleteFunc(lists, func(list nameList) bool { return !r.mayExpand(list.format) })
}
