package syntax

import (
	"bytes"
	"html"
	"strings"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Call returns, as one line of MDX, the markup that a function returns for some props. It fails if
// that takes any other code, has a component that the profile lacks, or shows nothing.
func (f Function) Call(props attr.List, profile *dialect.Profile) (string, bool) {
	c := functionCall{Function: f, props: props}
	for at, depth := 0, 0; at < len(f.body); {
		var tag Tag
		ok := true
		switch f.body[at] {
		case '{':
			tag, ok = scanExpression(f.body, at)
			ok = ok && c.expression(tag.Body)
		case '<':
			tag, ok = scanElement(f.body, at)
			isKnown := tag.Kind == dialect.Element || tag.Closing || ComponentOf(profile, tag, !tag.Empty) != nil
			ok = ok && isKnown && c.tag(tag)
			if tag.Closing {
				depth--
			} else if !tag.Empty {
				depth++
			}
		default:
			tag.End = at + span(f.body[at:], func(c byte) bool { return c != '<' && c != '{' })
			c.text(html.UnescapeString(joinedLines(f.body[at:tag.End])))
		}
		if !ok || depth == 0 {
			return c.out.String(), ok && c.shows
		}
		at = tag.End
	}
	return "", false
}

type functionCall struct {
	Function
	props attr.List
	out   strings.Builder
	shows bool // words or a picture
}

// value returns that of a literal or of a prop. It may be an expression still.
func (c *functionCall) value(code string) (string, bool) {
	code = strings.TrimSpace(code)
	if value, ok := Literal(code); ok {
		return value, !strings.Contains(code, "${")
	}
	name, isProp := strings.CutPrefix(code, "props.")
	fallback, isParam := c.params.Value(name)
	if value, ok := c.props.Value(name); ok && (isProp || isParam) {
		return value, true
	}
	return fallback, isParam
}

func (c *functionCall) expression(code string) bool {
	if strings.HasPrefix(code, "/*") && strings.HasSuffix(code, "*/") {
		return true
	}
	value, ok := c.value(code)
	if !attr.IsExpression(value) {
		c.text(value)
		return ok
	}
	markup := strings.TrimSpace(value[1 : len(value)-1])
	c.out.WriteString(markup)
	c.shows = true
	return ok && strings.HasPrefix(markup, "<")
}

func (c *functionCall) text(text string) {
	for i := range len(text) {
		if strings.IndexByte("\\`*_[]<>{}&$~!:@", text[i]) >= 0 {
			c.out.WriteByte('\\')
		}
		c.out.WriteByte(text[i])
	}
	c.shows = c.shows || strings.TrimSpace(text) != ""
}

func (c *functionCall) tag(tag Tag) bool {
	if bytes.Contains(c.body[tag.Start:tag.End], []byte("{...")) {
		return false
	}
	if tag.Closing {
		c.out.WriteString("</" + tag.Name + ">")
		return true
	}
	c.out.WriteString("<" + tag.Name)
	for _, a := range tag.Attrs {
		value, isKnown := a.Value, !strings.Contains(a.Value, "${")
		if attr.IsExpression(value) {
			value, isKnown = c.value(value[1 : len(value)-1])
		}
		switch {
		case isKnown && !attr.IsExpression(value):
			c.out.WriteString(" " + a.Name + `="` + html.EscapeString(value) + `"`)
		case a.Name != "class" && a.Name != "style": // any other may be content
			return false
		}
	}
	if tag.Empty {
		c.out.WriteByte('/')
	}
	c.out.WriteByte('>')
	c.shows = c.shows || tag.Name == "img"
	return true
}

// joinedLines treats white space as JSX does: the end of a line is a space only between words.
func joinedLines(text []byte) string {
	lines := bytes.Split(text, []byte("\n"))
	var kept []string
	for i, line := range lines {
		if i > 0 {
			line = util.TrimLeftSpace(line)
		}
		if i < len(lines)-1 {
			line = util.TrimRightSpace(line)
		}
		if len(line) > 0 {
			kept = append(kept, string(line))
		}
	}
	return strings.Join(kept, " ")
}
