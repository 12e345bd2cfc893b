package tex

import (
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
)

// input is TeX that is still to be read, and where it stands in the source.
type input struct {
	text   string
	offset int
}

// take removes the first n bytes, and returns them.
func (in *input) take(n int) input {
	taken := input{in.text[:n], in.offset}
	in.text, in.offset = in.text[n:], in.offset+n
	return taken
}

func (in *input) skipSpace() { in.take(len(in.text) - len(strings.TrimLeft(in.text, line.WhiteSpace))) }

// skip removes a prefix, and reports whether it was there.
func (in *input) skip(prefix string) bool {
	found := strings.HasPrefix(in.text, prefix)
	if found {
		in.take(len(prefix))
	}
	return found
}

// word returns the text without the white space around it.
func (in *input) word() string { return strings.TrimSpace(in.text) }

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// name takes the command that the input starts with, and returns it without its backslash.
func (in *input) name() string {
	in.take(len(`\`))
	n := 0
	for n < len(in.text) && isLetter(in.text[n]) {
		n++
	}
	if n == 0 {
		_, n = utf8.DecodeRuneInString(in.text)
	}
	return in.take(n).text
}

// group takes what stands between an opening brace or bracket and its match, if one comes next. One that
// is never closed takes all the rest.
func (in *input) group(opener string) (content input, ok bool) {
	ahead := *in
	ahead.skipSpace()
	if !strings.HasPrefix(ahead.text, opener) {
		return input{offset: in.offset}, false
	}
	length := syntax.GroupLength(ahead.text)
	*in = ahead
	in.take(len(opener))
	if length == 0 {
		return in.take(len(in.text)), true
	}
	content = in.take(length - len("{}"))
	in.take(len("}"))
	return content, true
}

// option takes an optional argument. It is empty if there is none.
func (in *input) option() input {
	content, _ := in.group("[")
	return content
}

// argument takes a group, or else one command or character.
func (in *input) argument() input {
	if content, ok := in.group("{"); ok {
		return content
	}
	in.skipSpace()
	ahead := *in
	if strings.HasPrefix(in.text, `\`) {
		ahead.name()
	} else {
		_, size := utf8.DecodeRuneInString(in.text)
		ahead.take(size)
	}
	return in.take(ahead.offset - in.offset)
}

// key takes an argument that is a name.
func (in *input) key() string {
	argument := in.argument()
	return argument.word()
}

// skipArguments takes some arguments, and the options around them.
func (in *input) skipArguments(count int) {
	for in.option(); count > 0; count-- {
		in.argument()
		if strings.HasPrefix(in.text, "[") {
			in.option()
		}
	}
}

// split cuts at each of some separators that stands outside groups, formulas and environments.
func (in *input) split(separators ...string) []input {
	var parts []input
	rest, depth, inMaths := *in, 0, false
	for i := 0; i < len(rest.text); i++ {
		ahead := rest.text[i:]
		if n := separatorLength(ahead, separators); n > 0 && depth <= 0 && !inMaths {
			parts = append(parts, rest.take(i))
			rest.take(n)
			i = -1
			continue
		}
		switch {
		case ahead[0] == '{', strings.HasPrefix(ahead, `\begin{`):
			depth++
		case ahead[0] == '}', strings.HasPrefix(ahead, `\end{`):
			depth--
		case ahead[0] == '$':
			inMaths = !inMaths
		case ahead[0] == '\\':
			i++
		}
	}
	return append(parts, rest)
}

// withoutComments returns the input with spaces in place of its comments, so that offsets stay true. Those
// in a group or an environment stay, since that may be code or an address. So does the sign of "50%".
func (in *input) withoutComments() input {
	text, depth := []byte(in.text), 0
	for i := 0; i < len(text); i++ {
		switch ahead := in.text[i:]; {
		case ahead[0] == '{', strings.HasPrefix(ahead, `\begin{`):
			depth++
		case ahead[0] == '}', strings.HasPrefix(ahead, `\end{`):
			depth--
		case ahead[0] == '\\':
			i++
		case ahead[0] == '%' && depth <= 0 && (i == 0 || strings.IndexByte(" \t\n}\\", text[i-1]) >= 0):
			length := strings.IndexByte(ahead, '\n')
			if length < 0 {
				return input{string(text), in.offset}
			}
			if !startsParagraph(ahead[length:]) { // the end of its line goes with it
				length++
			}
			copy(text[i:], strings.Repeat(" ", length))
			i += length - 1
		}
	}
	return input{string(text), in.offset}
}

func separatorLength(text string, separators []string) int {
	for _, s := range separators {
		if rest, ok := strings.CutPrefix(text, s); ok && (rest == "" || !isLetter(s[len(s)-1]) || !isLetter(rest[0])) {
			return len(s)
		}
	}
	return 0
}

// value returns that of a key in a list such as "width=3cm, name={a, b}".
func (in *input) value(key string) input {
	for _, pair := range in.split(",") {
		if name, _, found := strings.Cut(pair.text, "="); found && strings.TrimSpace(name) == key {
			pair.take(len(name) + len("="))
			pair.skipSpace()
			if strings.HasPrefix(pair.text, "{") && syntax.GroupLength(pair.text) == len(pair.word()) {
				return pair.argument()
			}
			return pair
		}
	}
	return input{offset: in.offset}
}

// body takes the rest of an environment and its \end, and reports whether it has one.
func (in *input) body(name string) (input, bool) {
	opener, closer := `\begin{`+name+"}", `\end{`+name+"}"
	for depth, end := 1, 0; ; end += len(closer) {
		next := strings.Index(in.text[end:], closer)
		if next < 0 {
			return in.take(len(in.text)), false
		}
		depth += strings.Count(in.text[end:end+next], opener) - 1
		if end += next; depth == 0 {
			body := in.take(end)
			in.take(len(closer))
			return body, true
		}
	}
}
