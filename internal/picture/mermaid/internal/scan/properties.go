package scan

import "strings"

// Properties consumes a block such as @{ shape: cyl, label: "Store" }, which must come next.
func (t *Text) Properties() (map[string]Text, error) {
	start := *t
	t.Eat("@{")
	properties := map[string]Text{}
	for {
		t.While(func(r rune) bool { return strings.ContainsRune(", \t\r\n", r) })
		if t.Eat("}") {
			return properties, nil
		}
		key := t.scalar(":,}\n")
		if t.Empty() || strings.Contains(key.S, "{") {
			return nil, start.Errorf("this @{ has no }")
		}
		if t.Blanks(); !t.Eat(":") {
			return nil, t.Expected("a colon")
		}
		t.Blanks()
		properties[key.S] = t.scalar(",}\n")
	}
}

// scalar consumes a quoted value, or a bare one up to one of the characters in ends.
func (t *Text) scalar(ends string) Text {
	for _, quote := range [...]string{`"`, "'"} {
		if rest := *t; rest.Eat(quote) {
			if inside, ok := rest.Until(quote); ok {
				*t = rest
				return inside
			}
		}
	}
	return t.While(func(r rune) bool { return !strings.ContainsRune(ends, r) }).Trim()
}
