package frontmatter

import (
	"bytes"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// fence is a language whose text stands between two marker lines.
type fence struct {
	closers []string
	isKey   func(line string) bool
	parse   func(f *diag.File, start, end int) (*data.Node, error)
}

func yamlFence() fence {
	return fence{closers: []string{"---", "..."}, isKey: startsWithKey, parse: data.YAML}
}

func tomlFence() fence {
	return fence{closers: []string{"+++"}, isKey: func(string) bool { return true }, parse: data.TOML}
}

// read reads what follows the opening line. "---" is also a rule, so the text counts as front
// matter only if it starts with a key.
func (n fence) read(f *diag.File, start int, forms dialect.FrontMatter) Matter {
	// Where a rule is as likely, what cannot be parsed is text and no fault.
	doubtful := forms.Has(dialect.OnlyIfSound) || bytes.HasPrefix(f.Text[start:], []byte("\n"))
	var keyed, commented bool
	at := start
	for line := range bytes.Lines(f.Text[start:]) {
		text := string(bytes.TrimRight(line, " \t\n"))
		switch {
		case slices.Contains(n.closers, text):
			if !keyed && (commented || doubtful) {
				return Matter{}
			}
			values, err := n.parse(f, start, at)
			bodyStart := at + len(line)
			switch {
			case err != nil && !doubtful:
				return Matter{BodyStart: bodyStart, Messages: messagesOf(f, err)}
			case err == nil && values.Kind == data.Map:
				return Matter{Values: values, BodyStart: bodyStart}
			case err == nil && !keyed:
				return Matter{BodyStart: bodyStart}
			}
			return Matter{}
		case keyed || text == "":
		case strings.HasPrefix(strings.TrimSpace(text), "#"):
			commented = true
		case n.isKey(text):
			keyed = true
		default:
			return Matter{}
		}
		at += len(line)
	}
	if !keyed || doubtful {
		return Matter{}
	}
	if forms.Has(dialect.MayStayOpen) {
		if values, err := n.parse(f, start, at); err == nil && values.Kind == data.Map {
			return Matter{Values: values, BodyStart: at}
		}
	}
	const unclosed = "the front matter is never closed, so it is printed as text"
	warning := diag.UnclosedMarkup.Warningf(diag.Pos{File: f}, unclosed).WithHint("end it with a line of %s", n.closers[0])
	return Matter{Messages: []diag.Message{warning}}
}

// startsWithKey tells "key: value" from a sentence or an address with a colon in it.
func startsWithKey(line string) bool {
	key, value, found := strings.Cut(strings.TrimSpace(line), ":")
	isName := key != "" && !strings.ContainsAny(key, "*`[<>!") && strings.Count(key, " ") < 2
	return found && isName && !strings.HasPrefix(value, "//")
}
