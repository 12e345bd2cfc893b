package webpage

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// step is what one element must be, as in "div.note[title]".
type step struct {
	name    string
	classes []string
	attrs   []attrTest
	isChild bool // of the element of the step before
}

type attrTest struct {
	name, value string
	isPart      bool // the value may stand anywhere in the attribute's
}

// chain is one alternative of a selector, the outermost element first.
type chain []step

func compile(s dialect.Selector) []chain {
	var chains []chain
	for alternative := range strings.SplitSeq(string(s), ",") {
		var c chain
		isChild := false
		for word := range strings.FieldsSeq(alternative) {
			if word != ">" {
				c = append(c, compileStep(word, isChild))
			}
			isChild = word == ">"
		}
		if c != nil {
			chains = append(chains, c)
		}
	}
	return chains
}

func compileStep(word string, isChild bool) step {
	s := step{isChild: isChild}
	tests := strings.Split(word, "[")
	for _, test := range tests[1:] {
		name, value, _ := strings.Cut(strings.TrimSuffix(test, "]"), "=")
		name, isPart := strings.CutSuffix(name, "*")
		s.attrs = append(s.attrs, attrTest{name, value, isPart || value == ""})
	}
	parts := strings.Split(tests[0], ".")
	name, id, hasID := strings.Cut(parts[0], "#")
	if s.name, s.classes = name, parts[1:]; hasID {
		s.attrs = append(s.attrs, attrTest{name: "id", value: id})
	}
	return s
}

func (s *step) matches(n *node) bool {
	if s.name != "" && s.name != n.name {
		return false
	}
	for _, class := range s.classes {
		prefix, isPrefix := strings.CutSuffix(class, "*")
		fits := func(own string) bool { return own == class || isPrefix && strings.HasPrefix(own, prefix) }
		if !slices.ContainsFunc(n.classes, fits) {
			return false
		}
	}
	for _, test := range s.attrs {
		value, ok := n.lookup(test.name)
		if !ok || value != test.value && (!test.isPart || !strings.Contains(value, test.value)) {
			return false
		}
	}
	return true
}

func (c chain) matches(n *node) bool {
	last := &c[len(c)-1]
	if !last.matches(n) {
		return false
	}
	if len(c) == 1 {
		return true
	}
	for above := n.parent; above != nil; above = above.parent {
		if found := c[:len(c)-1].matches(above); found || last.isChild {
			return found
		}
	}
	return false
}

// choose returns the element of the first alternative that has just one, or nil.
func choose(root *node, s dialect.Selector) *node {
	for _, c := range compile(s) {
		if found := outermost(root, c, nil); len(found) == 1 {
			return found[0]
		}
	}
	return nil
}

func outermost(n *node, c chain, found []*node) []*node {
	if c.matches(n) {
		return append(found, n)
	}
	for _, child := range n.children {
		if child.name != "" {
			found = outermost(child, c, found)
		}
	}
	return found
}

// ruleSet finds the rule for an element without trying them all.
type ruleSet struct {
	byClass, byName map[string][]rankedRule
	others          []rankedRule
}

type rankedRule struct {
	dialect.Rule
	chain chain
	rank  int
}

func newRuleSet(rules []dialect.Rule) *ruleSet {
	set := &ruleSet{byClass: map[string][]rankedRule{}, byName: map[string][]rankedRule{}}
	for rank, rule := range rules {
		for _, c := range compile(rule.Select) {
			ranked := rankedRule{rule, c, rank}
			switch last := c[len(c)-1]; {
			case len(last.classes) > 0 && !strings.HasSuffix(last.classes[0], "*"):
				set.byClass[last.classes[0]] = append(set.byClass[last.classes[0]], ranked)
			case last.name != "":
				set.byName[last.name] = append(set.byName[last.name], ranked)
			default:
				set.others = append(set.others, ranked)
			}
		}
	}
	return set
}

// mostClasses is how many of an element's classes can choose its rule.
const mostClasses = 64

// apply gives each element within a node its rule.
func (set *ruleSet) apply(root *node) {
	for n := range root.all() {
		if n.name == "" {
			continue
		}
		n.classes = n.classes[:min(len(n.classes), mostClasses)]
		best := -1
		try := func(rules []rankedRule) {
			for i := range rules {
				if r := &rules[i]; (best < 0 || r.rank < best) && r.chain.matches(n) {
					n.rule, best = r.Rule, r.rank
				}
			}
		}
		try(set.byName[n.name])
		try(set.others)
		for _, class := range n.classes {
			try(set.byClass[class])
		}
	}
}
