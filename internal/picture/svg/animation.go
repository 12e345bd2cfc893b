package svg

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// An animation is drawn as it comes to rest. One that goes round for ever in steps is a film, as
// recorders of terminals write them, and is drawn at its last step. Any other loop, such as a
// spinner, is drawn as if it were not there.

// keyframe is one stop of a CSS animation.
type keyframe struct {
	percent float64
	declarations
}

// addKeyframes keeps the body of an @keyframes rule.
func (sheet *styleSheet) addKeyframes(name, text string) {
	var frames []keyframe
	for {
		stops, rest, found := cutTopLevel(text, '{')
		if !found {
			break
		}
		var body string
		body, text, _ = cutTopLevel(rest, '}')
		declared := parseBlock(body).normal
		for stop := range strings.SplitSeq(stops, ",") {
			if percent, ok := parseStop(stop); ok {
				frames = append(frames, keyframe{percent, declared})
			}
		}
	}
	slices.SortStableFunc(frames, func(a, b keyframe) int { return cmp.Compare(a.percent, b.percent) })
	if sheet.keyframes == nil {
		sheet.keyframes = map[string][]keyframe{}
	}
	sheet.keyframes[strings.Trim(name, spaces+`"'`)] = frames
}

func parseStop(text string) (percent float64, ok bool) {
	switch text = strings.Trim(text, spaces); text {
	case "from":
		return 0, true
	case "to":
		return 100, true
	}
	percent, err := strconv.ParseFloat(strings.TrimSuffix(text, "%"), 64)
	return percent, err == nil
}

// animation is how an element plays some keyframes.
type animation struct {
	frames                           []keyframe
	endless, stepped, holds, reverse bool
}

// animations reads the shorthand and its parts alike, since no word has two meanings in them.
func (c *converter) animations(declared declarations) []animation {
	var list []animation
	for _, d := range declared {
		if d.name != "animation" && !strings.HasPrefix(d.name, "animation-") {
			continue
		}
		if d.name == "animation" {
			list = nil
		}
		for i, rest := 0, d.value; rest != "" && c.spend(1); i++ {
			var words string
			words, rest, _ = cutTopLevel(rest, ',')
			if i == len(list) {
				list = append(list, animation{})
			}
			if d.name == "animation-name" {
				list[i].frames = nil
			}
			for word := range strings.FieldsSeq(words) {
				list[i].read(word, c.sheet.keyframes)
			}
		}
	}
	return list
}

func (a *animation) read(word string, keyframes map[string][]keyframe) {
	switch {
	case word == "infinite":
		a.endless = true
	case word == "forwards" || word == "both":
		a.holds = true
	case word == "reverse":
		a.reverse = true
	case strings.HasPrefix(word, "steps(") || word == "step-start" || word == "step-end":
		a.stepped = true
	case keyframes[word] != nil:
		a.frames = keyframes[word]
	}
}

// animate returns the declarations that an element's animations leave it with.
func (c *converter) animate(n *node, declared declarations) (settled declarations) {
	if c.sheet.keyframes != nil {
		for _, a := range c.animations(declared) {
			settled = append(settled, c.settle(n, a)...)
		}
	}
	for _, child := range n.children {
		if child.name == "set" || strings.HasPrefix(child.name, "animate") {
			settled = append(settled, c.settleSMIL(n, child)...)
		}
	}
	return settled
}

func (c *converter) settle(n *node, a animation) (settled declarations) {
	n.loops = n.loops || a.endless && a.frames != nil
	if a.endless && !a.stepped || !a.endless && !a.holds {
		return nil
	}
	order := slices.All(a.frames)
	if a.reverse {
		order = slices.Backward(a.frames)
	}
	for _, frame := range order {
		if !c.spend(1 + len(frame.declarations)) {
			return nil
		}
		for _, d := range frame.declarations {
			// What blinks is better seen than not.
			if !a.endless || d.name == "transform" {
				settled = append(settled, d)
			}
		}
	}
	return settled
}

// settleSMIL returns what an element such as <animate> leaves its parent with.
func (c *converter) settleSMIL(parent, n *node) declarations {
	begin, name := n.attr("begin"), n.attr("attributeName")
	waitsForUser := strings.Contains(begin, "click") || strings.Contains(begin, "mouse") ||
		strings.Contains(begin, "focus") || begin == "indefinite"
	if waitsForUser || n.attr("href") != "" {
		return nil
	}
	endless := n.attr("repeatCount") == "indefinite" || n.attr("repeatDur") == "indefinite"
	holds := n.attr("fill") == "freeze" || n.name == "set" && n.attr("dur") == ""
	isFilm := n.attr("calcMode") == "discrete" && name == "transform"
	parent.loops = parent.loops || endless
	values := strings.TrimRight(n.attr("values"), spaces+";")
	last := strings.Trim(cmp.Or(values[strings.LastIndexByte(values, ';')+1:], n.attr("to")), spaces)
	if last == "" || name == "href" || endless && !isFilm || !endless && !holds {
		return nil
	}
	if n.name == "animateTransform" {
		last = cmp.Or(n.attr("type"), "translate") + "(" + last + ")"
		if n.attr("additive") == "sum" && c.spend(len(parent.attrs)) {
			last = parent.attr(name) + " " + last
			c.spend(len(last) / bytesPerWork)
		}
	}
	// Geometry is read from the attributes.
	parent.attrs = append(parent.attrs, declaration{name, last})
	return declarations{{name, last}}
}
