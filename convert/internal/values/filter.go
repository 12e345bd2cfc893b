package values

import (
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/text/data"
)

// longestValue bounds what a filter may make, since filters can be chained to double a text at will.
const longestValue = 64 << 10

// filter applies one of Jinja's or Liquid's filters. It returns nil for any that it does not know.
func (s *Scope) filter(name string, v *data.Node, arguments []*data.Node) *data.Node {
	if slices.Contains(arguments, nil) {
		return nil
	}
	if (name == "default" || name == "d") && len(arguments) > 0 {
		if v == nil || v.Kind == data.Null || s.ZeroIsTrue && (size(v) == 0 || !s.IsTrue(v)) {
			return arguments[0]
		}
		return v
	}
	if v == nil {
		return nil
	}
	var words [2]string
	for i, a := range arguments[:min(len(arguments), len(words))] {
		words[i] = a.Text
	}
	switch name {
	case "size", "length", "count":
		return Scalar(strconv.Itoa(size(v)))
	case "first", "last":
		return member(v, name)
	case "join":
		return join(v.Each(), words[0])
	case "split":
		return split(v.Text, words[0])
	}
	if v.Kind == data.List && s.ZeroIsTrue {
		return listFilter(name, v, words[0], words[1])
	}
	text, printable := Text(v)
	if !printable || len(text) > longestValue {
		return nil
	}
	return textFilter(name, text, words[0], words[1])
}

func textFilter(name, text, first, second string) *data.Node {
	switch name {
	case "safe", "string", "markdownify", "smartify":
	case "upper", "upcase":
		text = strings.ToUpper(text)
	case "lower", "downcase":
		text = strings.ToLower(text)
	case "capitalize":
		_, length := utf8.DecodeRuneInString(text)
		text = strings.ToUpper(text[:length]) + strings.ToLower(text[length:])
	case "trim", "strip":
		text = strings.TrimSpace(text)
	case "e", "escape", "xml_escape":
		text = html.EscapeString(text)
	case "slugify":
		isMark := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
		text = strings.Join(strings.FieldsFunc(strings.ToLower(text), isMark), "-")
	case "strip_newlines":
		text = strings.ReplaceAll(text, "\n", "")
	case "truncate", "plus", "minus":
		return numberFilter(name, text, first)
	case "strip_html":
		text = withoutTags(text)
	case "append":
		text += first
	case "prepend":
		text = first + text
	case "replace", "remove":
		if strings.Count(text, first)*len(second) > longestValue {
			return nil
		}
		text = strings.ReplaceAll(text, first, second)
	case "relative_url", "absolute_url": // a link from the site's root is what the linker can follow
		if !strings.Contains(text, "://") {
			text = "/" + strings.TrimPrefix(text, "/")
		}
	default:
		return nil
	}
	return Scalar(text)
}

func join(items []*data.Node, separator string) *data.Node {
	var texts []string
	length := 0
	for _, item := range items {
		text, printable := Text(item)
		if length += len(text) + len(separator); !printable || length > longestValue {
			return nil
		}
		texts = append(texts, text)
	}
	return Scalar(strings.Join(texts, separator))
}

func split(text, separator string) *data.Node {
	const mostItems = 1024
	if strings.Count(text, separator) > mostItems {
		return nil
	}
	list := &data.Node{Kind: data.List}
	for item := range strings.SplitSeq(text, separator) {
		list.Items = append(list.Items, Scalar(item))
	}
	return list
}

// numberFilter applies a filter whose argument is a whole number, or returns nil.
func numberFilter(name, text, argument string) *data.Node {
	const ellipsis = "..."
	n, err := strconv.Atoi(argument)
	own, errOwn := strconv.Atoi(text)
	switch letters := []rune(text); {
	case err != nil:
		return nil
	case name == "truncate" && len(letters) > n:
		return Scalar(string(letters[:max(0, max(0, n)-len(ellipsis))]) + ellipsis)
	case name == "truncate":
		return Scalar(text)
	case errOwn != nil:
		return nil
	case name == "minus":
		n = -n
	}
	return Scalar(strconv.Itoa(own + n))
}

func withoutTags(text string) string {
	var plain strings.Builder
	for {
		before, rest, _ := strings.Cut(text, "<")
		_, after, closed := strings.Cut(rest, ">")
		if !closed {
			return plain.String() + text
		}
		plain.WriteString(before)
		text = after
	}
}
