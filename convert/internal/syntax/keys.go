package syntax

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/util"
)

// Keys is ++ctrl+s++.
type Keys struct {
	inline
	Labels []string
}

func (p *Parser) parseKeys(c cursor) ast.Node {
	if !hasPrefix(c.rest, "++") || c.followsWord() {
		return nil
	}
	var labels []string
	for i := len("++"); ; i++ {
		if quote := byteAt(c.rest, i); quote == '"' || quote == '\'' {
			end := p.find(string(quote), c.at+i+1, c.at+len(c.rest)) - c.at
			if end < 0 {
				return nil
			}
			labels = append(labels, string(c.rest[i+1:end]))
			i = end + 1
		} else {
			n := span(c.rest[i:], func(c byte) bool { return util.IsAlphaNumeric(c) || c == '-' })
			if n == 0 {
				return nil
			}
			labels = append(labels, keyLabel(strings.ToLower(string(c.rest[i:i+n]))))
			i += n
		}
		if hasPrefix(c.rest[i:], "++") {
			c.reader.Advance(i + len("++"))
			return place(&Keys{Labels: labels}, c.at)
		}
		if byteAt(c.rest, i) != '+' {
			return nil
		}
	}
}

// keyLabel returns what is printed on the key of the given name.
func keyLabel(name string) string {
	switch strings.TrimPrefix(name, "arrow-") {
	case "control":
		return "Ctrl"
	case "command":
		return "Cmd"
	case "escape":
		return "Esc"
	case "delete":
		return "Del"
	case "up":
		return "↑"
	case "down":
		return "↓"
	case "left":
		return "←"
	case "right":
		return "→"
	case "plus":
		return "+"
	case "minus":
		return "-"
	case "equal":
		return "="
	case "comma":
		return ","
	case "period":
		return "."
	case "slash":
		return "/"
	case "backslash":
		return `\`
	}
	words := strings.Split(name, "-")
	for i, word := range words {
		if word != "" {
			words[i] = strings.ToUpper(word[:1]) + word[1:]
		}
	}
	return strings.Join(words, " ")
}
