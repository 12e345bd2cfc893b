package attr

import (
	"iter"
	"strings"
)

// Style returns a property of the style attribute in lower case. It reads CSS and a JSX object
// alike, so the property is named without hyphens: "textalign".
func (l List) Style(property string) string {
	var last string
	for name, value := range l.Declarations() {
		if name == property {
			last = value
		}
	}
	return last
}

// Declarations yields the names and the values of the style attribute, spelt as for Style.
func (l List) Declarations() iter.Seq2[string, string] {
	return func(yield func(name, value string) bool) {
		const padding = " \t\r\n{}\"'`"
		for rest := l.Get("style"); rest != ""; {
			var declaration string
			declaration, rest = cutDeclaration(rest)
			name, value, _ := strings.Cut(strings.ToLower(declaration), ":")
			name = strings.Trim(name, padding)
			value = strings.TrimSuffix(strings.Trim(value, padding), "!important")
			isVariable := strings.HasPrefix(name, "--")
			if !isVariable && !yield(strings.ReplaceAll(name, "-", ""), strings.Trim(value, padding)) {
				return
			}
		}
	}
}

// cutDeclaration cuts at the first semicolon or comma that is not within a function such as rgb().
func cutDeclaration(style string) (first, rest string) {
	depth := 0
	for i := range len(style) {
		switch c := style[i]; {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth <= 0 && (c == ';' || c == ','):
			return style[:i], style[i+1:]
		}
	}
	return style, ""
}
