package gotemplate

import (
	"slices"
	"strconv"
	"strings"
)

// call works out one of the functions that depend on their arguments alone.
func (e *evaluator) call(name string, arguments []string) string {
	name = strings.TrimPrefix(name, "strings.")
	switch {
	case len(arguments) == 0:
		return e.fail()
	case name == "print":
		return strings.Join(arguments, "")
	case name == "printf":
		return e.format(arguments[0], arguments[1:])
	case name == "and" || name == "or":
		i := slices.IndexFunc(arguments, func(a string) bool { return isTrue(a) == (name == "or") })
		if i < 0 {
			i = len(arguments) - 1
		}
		return arguments[i]
	case len(arguments) == 1:
		return e.unary(name, arguments[0])
	case len(arguments) == 2:
		return e.binary(name, arguments[0], arguments[1])
	}
	return e.fail()
}

func (e *evaluator) unary(name, a string) string {
	switch name {
	case "safeHTML", "safeURL", "safeHTMLAttr", "markdownify", "string":
		return a
	case "relURL", "absURL", "relLangURL", "absLangURL":
		if strings.Contains(a, "://") {
			return a
		}
		return "/" + strings.TrimPrefix(a, "/")
	case "lower", "ToLower":
		return strings.ToLower(a)
	case "upper", "ToUpper":
		return strings.ToUpper(a)
	case "chomp", "TrimSpace":
		return strings.TrimSpace(a)
	case "not":
		return strconv.FormatBool(!isTrue(a))
	}
	return e.fail()
}

func (e *evaluator) binary(name, a, b string) string {
	switch name {
	case "eq", "ne":
		return strconv.FormatBool((a == b) == (name == "eq"))
	case "default":
		if b == "" {
			return a
		}
		return b
	case "trim", "Trim":
		return strings.Trim(a, b)
	case "TrimPrefix":
		return strings.TrimPrefix(b, a)
	case "TrimSuffix":
		return strings.TrimSuffix(b, a)
	case "substr":
		letters := []rune(a)
		if start, err := strconv.Atoi(b); err == nil && start >= 0 {
			return string(letters[min(start, len(letters)):])
		}
	}
	return e.fail()
}

// format knows the verbs that print a value as it is.
func (e *evaluator) format(layout string, arguments []string) string {
	var b strings.Builder
	for {
		before, rest, found := strings.Cut(layout, "%")
		b.WriteString(before)
		if !found {
			return b.String()
		}
		if rest == "" || !strings.ContainsAny(rest[:1], "svd") || len(arguments) == 0 {
			return e.fail()
		}
		b.WriteString(arguments[0])
		layout, arguments = rest[1:], arguments[1:]
	}
}
