package hookset

import (
	"slices"
	"strings"
)

// sort puts a hook's chunks in running order.
func (t *Table[F]) sort(name string, h *hook[F]) ([]Chunk[F], []Problem) {
	var labels []string
	for _, c := range h.chunks {
		if c.Label != TopLevel {
			labels = append(labels, c.Label)
		}
	}
	reversed := Reversed(name)
	if reversed {
		slices.Reverse(labels)
	}
	rules := t.rulesFor(h, labels, reversed)

	var problems []Problem
	drop := func(label string) { labels = slices.DeleteFunc(labels, func(l string) bool { return l == label }) }
	for _, r := range rules {
		fatal := r.relation == IncompatibleError
		if fatal || r.relation == IncompatibleWarning {
			problems = append(problems, problemf(fatal, []string{r.first, r.second},
				"hook %s: the labels %q and %q are incompatible", name, r.first, r.second))
		}
		if fatal {
			drop(r.first)
		}
		if fatal || r.relation == Voids {
			drop(r.second)
		}
	}
	labels, cycle := topological(labels, rules)
	if cycle != nil {
		problems = append(problems, problemf(true, cycle,
			"hook %s: its rules form a cycle: %s before %s", name, strings.Join(cycle, " before "), cycle[0]))
	}
	if h.index(TopLevel) >= 0 {
		at := len(labels)
		if reversed {
			at = 0
		}
		labels = slices.Insert(labels, at, TopLevel)
	}
	order := make([]Chunk[F], len(labels))
	for i, label := range labels {
		order[i] = h.chunks[h.index(label)]
	}
	return order, problems
}

// rulesFor returns the rules about labels that are present. A rule for every hook yields to the
// hook's own, and flips in a reversed hook.
func (t *Table[F]) rulesFor(h *hook[F], labels []string, reversed bool) []rule {
	rules := slices.Clone(h.rules)
	if defaults := t.hooks[Every]; defaults != nil {
		for _, r := range defaults.rules {
			if reversed && r.relation == Before {
				r.first, r.second = r.second, r.first
			}
			if !slices.ContainsFunc(h.rules, r.samePair) {
				rules = append(rules, r)
			}
		}
	}
	return slices.DeleteFunc(rules, func(r rule) bool {
		return !slices.Contains(labels, r.first) || !slices.Contains(labels, r.second)
	})
}

// topological keeps the given order as far as the rules allow. If they form a cycle it returns
// the labels as they were, and the cycle.
func topological(labels []string, rules []rule) (order, cycle []string) {
	earlier, placed := map[string][]string{}, map[string]bool{}
	for _, r := range rules {
		if r.relation == Before && slices.Contains(labels, r.first) {
			earlier[r.second] = append(earlier[r.second], r.first)
		}
	}
	var place func(label string, path []string)
	place = func(label string, path []string) {
		if placed[label] || cycle != nil {
			return
		}
		if i := slices.Index(path, label); i >= 0 {
			cycle = slices.Clone(path[i:])
			slices.Reverse(cycle)
			return
		}
		for _, e := range earlier[label] {
			place(e, append(path, label))
		}
		placed[label] = true
		order = append(order, label)
	}
	for _, label := range labels {
		place(label, nil)
	}
	if cycle != nil {
		return labels, cycle
	}
	return order, nil
}
