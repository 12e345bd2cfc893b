package svg

import (
	"slices"
	"strconv"
	"strings"
)

// maxCompounds bounds the recursion in matching. No real selector comes near it.
const maxCompounds = 32

// The weights that make specificity one number.
const (
	nameWeight  = 1
	classWeight = 1 << 10
	idWeight    = 1 << 20
)

type selector struct {
	compounds   []compound
	specificity int
}

// compound is the tests on one element, and how it relates to the compound before it:
// ' ', '>', '+' or '~'.
type compound struct {
	tests      []test
	combinator byte
}

// testKind is ordered by how few elements pass, so the greatest makes the best index.
type testKind uint8

const (
	always testKind = iota
	never           // a state such as :hover, which paper does not have
	isRoot
	isLast
	isNth
	hasAttribute
	hasName
	hasClass
	hasID
)

type test struct {
	kind     testKind
	name     string
	operator string // of an attribute test
	value    string
	position int // of isNth, from 1
	negated  bool
}

// ruleKey files a rule under something that an element must have. The zero key is for all.
type ruleKey struct {
	kind testKind
	name string
}

func (s selector) key() (key ruleKey) {
	for _, t := range s.compounds[len(s.compounds)-1].tests {
		if t.kind >= hasName && t.kind > key.kind && !t.negated {
			key = ruleKey{t.kind, t.name}
		}
	}
	return key
}

func parseSelector(text string) (s selector, ok bool) {
	text = strings.Trim(text, spaces)
	current := compound{}
	for text != "" {
		if rest := strings.TrimLeft(text, spaces+">+~"); rest != text {
			s.compounds = append(s.compounds, current)
			current = compound{combinator: (strings.Trim(text[:len(text)-len(rest)], spaces) + " ")[0]}
			text = rest
		}
		var t test
		if t, text, ok = parseTest(text); !ok {
			return s, false
		}
		current.tests = append(current.tests, t)
		switch t.kind {
		case always:
		case hasName:
			s.specificity += nameWeight
		case hasID:
			s.specificity += idWeight
		default:
			s.specificity += classWeight
		}
	}
	s.compounds = append(s.compounds, current)
	return s, ok && len(s.compounds) <= maxCompounds
}

func identifierLength(text string) int {
	for i := range len(text) {
		if c := text[i]; !isLetter(c) && (c < '0' || c > '9') && c != '-' && c != '_' && c < 0x80 {
			return i
		}
	}
	return len(text)
}

func parseTest(text string) (t test, rest string, ok bool) {
	if text == "" {
		return t, "", false
	}
	t.kind, rest = hasName, text
	switch text[0] {
	case '*':
		return test{kind: always}, text[1:], true
	case '[':
		inside, rest, closed := cutTopLevel(text[1:], ']')
		return parseAttributeTest(inside), rest, closed
	case ':':
		return parsePseudoClass(text[1:])
	case '.':
		t.kind, rest = hasClass, text[1:]
	case '#':
		t.kind, rest = hasID, text[1:]
	}
	end := identifierLength(rest)
	t.name = rest[:end]
	return t, rest[end:], end > 0
}

func parseAttributeTest(text string) test {
	t := test{kind: hasAttribute}
	name, value, compares := strings.Cut(text, "=")
	t.name = strings.TrimRight(name, "~^$*|")
	if compares {
		t.operator, t.value = name[len(t.name):]+"=", strings.Trim(value, spaces+`"'`)
	}
	t.name = strings.Trim(t.name, spaces)
	return t
}

func parsePseudoClass(text string) (t test, rest string, ok bool) {
	end := identifierLength(text)
	name, argument, rest := text[:end], "", text[end:]
	if strings.HasPrefix(rest, "(") {
		argument, rest, _ = cutTopLevel(rest[1:], ')')
		argument = strings.Trim(argument, spaces)
	}
	switch name {
	case "root":
		t.kind = isRoot
	case "last-child":
		t.kind = isLast
	case "first-child":
		t = test{kind: isNth, position: 1}
	case "nth-child":
		position, err := strconv.Atoi(argument)
		return test{kind: isNth, position: position}, rest, err == nil
	case "not":
		if strings.Contains(argument, ":not") {
			return t, rest, false
		}
		t, extra, ok := parseTest(argument)
		t.negated = true
		return t, rest, ok && extra == ""
	default:
		t.kind = never
	}
	return t, rest, end > 0
}

func (sheet *styleSheet) matches(compounds []compound, n *node) bool {
	last, outer := compounds[len(compounds)-1], compounds[:len(compounds)-1]
	for _, t := range last.tests {
		sheet.steps -= 1 + (len(n.attrs)+len(n.classes))/bytesPerWork
		if sheet.steps < 0 || sheet.passes(t, n) == t.negated {
			return false
		}
	}
	if len(outer) == 0 {
		return true
	}
	sideways := last.combinator == '+' || last.combinator == '~'
	repeats := last.combinator == ' ' || last.combinator == '~'
	for sheet.steps >= 0 {
		if sideways {
			n = n.previous
		} else {
			n = n.parent
		}
		if n == nil {
			break
		}
		if matched := sheet.matches(outer, n); matched || !repeats {
			return matched
		}
	}
	return false
}

func (sheet *styleSheet) passes(t test, n *node) bool {
	switch t.kind {
	case isRoot:
		return n.parent == nil
	case isLast:
		return n.parent == nil || n.parent.last == n
	case isNth:
		position := 0
		for ; n != nil && position <= t.position; n = n.previous {
			position++
		}
		sheet.steps -= position
		return position == t.position
	case hasAttribute:
		value, ok := n.attrs.lookup(t.name)
		sheet.steps -= len(value) / bytesPerWork
		return ok && t.compare(value)
	case hasName:
		return n.name == t.name
	case hasClass:
		return slices.Contains(n.classes, t.name)
	case hasID:
		return n.attr("id") == t.name
	}
	return t.kind == always
}

func (t test) compare(value string) bool {
	switch t.operator {
	case "=":
		return value == t.value
	case "~=":
		return slices.Contains(strings.Fields(value), t.value)
	case "|=":
		return strings.HasPrefix(value+"-", t.value+"-")
	case "^=":
		return strings.HasPrefix(value, t.value)
	case "$=":
		return strings.HasSuffix(value, t.value)
	}
	return strings.Contains(value, t.value)
}
