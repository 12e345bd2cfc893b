package svg

import (
	"cmp"
	"errors"
	"slices"
	"strings"
)

const (
	// matchStepsPerByte bounds selector matching, which is otherwise rules times elements.
	matchStepsPerByte = 64
	maxBlockDepth     = 8
)

var errTooManyRules = errors.New("the SVG's style sheet takes too long to match")

// block is the declarations between a pair of braces, or in a style attribute.
type block struct{ normal, important declarations }

type rule struct {
	selector selector
	order    int
	block
}

type styleSheet struct {
	rules     map[ruleKey][]*rule
	keyframes map[string][]keyframe
	count     int
	steps     int // left for matching
}

func (sheet *styleSheet) parse(text string, depth int) {
	for text = stripComments(text); ; {
		prelude, rest, found := cutTopLevel(text, '{')
		if !found {
			return
		}
		var body string
		body, text, _ = cutTopLevel(rest, '}')
		for more := true; more; { // past statements such as @import
			var after string
			if _, after, more = cutTopLevel(prelude, ';'); more {
				prelude = after
			}
		}
		prelude = strings.Trim(prelude, spaces)
		if query, isMedia := strings.CutPrefix(prelude, "@media"); isMedia && depth < maxBlockDepth && mediaApplies(query) {
			sheet.parse(body, depth+1)
		} else if name, isKeyframes := strings.CutPrefix(prelude, "@keyframes"); isKeyframes {
			sheet.addKeyframes(name, body)
		} else if !strings.HasPrefix(prelude, "@") {
			sheet.add(prelude, parseBlock(body))
		}
	}
}

// mediaApplies holds for what a reader sees on a light screen or on paper.
func mediaApplies(queries string) bool {
	for query := range strings.SplitSeq(strings.ReplaceAll(queries, " ", ""), ",") {
		switch strings.Trim(query, spaces) {
		case "", "all", "print", "screen", "(prefers-color-scheme:light)":
			return true
		}
	}
	return false
}

func (sheet *styleSheet) add(selectors string, b block) {
	if sheet.rules == nil {
		sheet.rules = map[ruleKey][]*rule{}
	}
	for selectors != "" {
		var text string
		text, selectors, _ = cutTopLevel(selectors, ',')
		if s, ok := parseSelector(text); ok {
			sheet.count++
			sheet.rules[s.key()] = append(sheet.rules[s.key()], &rule{s, sheet.count, b})
		}
	}
}

func parseBlock(text string) (b block) {
	for text != "" {
		var item string
		item, text, _ = cutTopLevel(text, ';')
		name, value, ok := strings.Cut(item, ":")
		if !ok {
			continue
		}
		if name = strings.Trim(name, spaces); !strings.HasPrefix(name, "--") {
			name = strings.ToLower(name)
		}
		if i := strings.LastIndexByte(value, '!'); i >= 0 && strings.EqualFold(strings.Trim(value[i+1:], spaces), "important") {
			b.important = append(b.important, declaration{name, strings.Trim(value[:i], spaces)})
		} else {
			b.normal = append(b.normal, declaration{name, strings.Trim(value, spaces)})
		}
	}
	return b
}

func stripComments(text string) string {
	if !strings.Contains(text, "/*") {
		return text
	}
	var out strings.Builder
	for text != "" {
		before, rest, _ := strings.Cut(text, "/*")
		out.WriteString(before)
		_, text, _ = strings.Cut(rest, "*/")
	}
	return out.String()
}

// cutTopLevel cuts text at the first separator that is outside quotes and brackets.
func cutTopLevel(text string, separator byte) (before, after string, found bool) {
	depth := 0
	var quote byte
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case quote != 0:
			if c == quote || c == '\n' {
				quote = 0
			}
		case c == separator && depth == 0:
			return text[:i], text[i+1:], true
		case c == '"' || c == '\'':
			quote = c
		case c == '(' || c == '[' || c == '{':
			depth++
		case depth > 0 && (c == ')' || c == ']' || c == '}'):
			depth--
		}
	}
	return text, "", false
}

// matching returns the rules for an element, weakest first.
func (sheet *styleSheet) matching(n *node) (matched []*rule) {
	try := func(key ruleKey) {
		for _, r := range sheet.rules[key] {
			if sheet.steps < 0 {
				return
			}
			if sheet.matches(r.selector.compounds, n) {
				matched = append(matched, r)
			}
		}
	}
	try(ruleKey{})
	try(ruleKey{hasName, n.name})
	try(ruleKey{hasID, n.attr("id")})
	for _, class := range n.classes {
		try(ruleKey{hasClass, class})
	}
	slices.SortFunc(matched, func(a, b *rule) int {
		return cmp.Or(a.selector.specificity-b.selector.specificity, a.order-b.order)
	})
	return matched
}

// cascade returns an element's declarations, weakest first.
func (c *converter) cascade(n *node) declarations {
	if n.cascaded {
		return n.declared
	}
	n.cascaded = true
	rules := c.sheet.matching(n)
	if c.sheet.steps < 0 {
		c.fail(errTooManyRules)
	}
	inline := parseBlock(stripComments(n.attr("style")))
	n.declared = slices.Clip(n.attrs)
	if n.html {
		n.declared = htmlDefaults(n)
	}
	add := func(list declarations) {
		if !c.spend(len(list)) {
			return
		}
		n.declared = append(n.declared, list...)
		for _, d := range list {
			n.weight += 1 + len(d.value)/bytesPerWork
		}
	}
	for _, r := range rules {
		add(r.normal)
	}
	add(inline.normal)
	add(c.animate(n, n.declared))
	for _, r := range rules {
		add(r.important)
	}
	add(inline.important)
	return n.declared
}

// variables are the custom properties that one element declares.
type variables struct {
	values map[string]string
	outer  *variables
}

func (v *variables) lookup(name string) (string, bool) {
	for ; v != nil; v = v.outer {
		if value, ok := v.values[name]; ok {
			return value, true
		}
	}
	return "", false
}

// substitute replaces each var() in a value, and reports whether all could be resolved.
func (c *converter) substitute(value string, v *variables, depth int) (string, bool) {
	if !strings.Contains(value, "var(") {
		return value, true
	}
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(value, "var(")
		out.WriteString(before)
		if !found {
			return out.String(), true
		}
		var arguments string
		arguments, value, _ = cutTopLevel(rest, ')')
		name, fallback, hasFallback := strings.Cut(arguments, ",")
		replacement, ok := v.lookup(strings.Trim(name, spaces))
		if !ok {
			replacement, ok = strings.Trim(fallback, spaces), hasFallback
		}
		if !ok || depth == maxBlockDepth || !c.spend(1+len(replacement)/bytesPerWork) {
			return "", false
		}
		if replacement, ok = c.substitute(replacement, v, depth+1); !ok {
			return "", false
		}
		out.WriteString(replacement)
	}
}
