package bibtex

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/text/source"
)

// maxDepth bounds the groups and the arguments that are read as such. Deeper braces are dropped.
const maxDepth = 32

// texReader turns the TeX of a field into text.
type texReader struct {
	rest    string
	out     rich.Text
	words   []byte // not yet in out
	depth   int
	unknown string // the first command that means nothing to us
}

// readTeX returns the text of a field, and the first command in it that had to be printed as it stands.
func readTeX(tex string) (text rich.Text, unknown string) {
	tex = oneLine(tex)
	if !strings.ContainsAny(tex, "\\{}$~`'-") {
		return rich.Plain(tex).PairQuotes(), ""
	}
	r := texReader{rest: tex}
	for r.rest != "" {
		r.group()
	}
	r.flush()
	return r.out.Map(source.Compose).PairQuotes().Trim(), r.unknown
}

func oneLine(s string) string {
	if !strings.ContainsAny(s, "\n\t") && !strings.Contains(s, "  ") {
		return strings.Trim(s, " ")
	}
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return r <= ' ' }), " ")
}

func (r *texReader) write(s string) { r.words = append(r.words, s...) }

func (r *texReader) flush() {
	r.out = append(r.out, rich.Plain(string(r.words))...)
	r.words = r.words[:0]
}

func (r *texReader) add(p rich.Piece) {
	r.flush()
	r.out = append(r.out, p)
}

// marked reads something inside a mark.
func (r *texReader) marked(mark rich.Mark, value string, read func()) {
	r.add(rich.Piece{Kind: rich.Open, Mark: mark, Text: value})
	read()
	r.add(rich.Piece{Kind: rich.Close, Mark: mark})
}

func (r *texReader) take(prefix string) (found bool) {
	r.rest, found = strings.CutPrefix(r.rest, prefix)
	return found
}

// group reads up to and including the next closing brace.
func (r *texReader) group() {
	for r.rest != "" && !r.take("}") {
		if declared := r.token(); declared != rich.NoMark {
			r.nested(func() { r.marked(declared, "", r.group) })
			return
		}
	}
}

func (r *texReader) nested(read func()) {
	if r.depth < maxDepth {
		r.depth++
		read()
		r.depth--
	}
}

// token reads one thing. A declaration such as \em returns the mark for the rest of its group.
func (r *texReader) token() (declared rich.Mark) {
	switch {
	case r.take(`\`):
		return r.command()
	case r.take("{"):
		if spellsLetter(r.rest) {
			r.nested(r.group)
		} else {
			r.nested(func() { r.marked(rich.KeepCase, "", r.group) })
		}
		return rich.NoMark
	case r.take("$"):
		r.math("$", "$")
		return rich.NoMark
	}
	for _, l := range &ligatures {
		if r.rest[0] == l.tex[0] && r.take(l.tex) {
			r.write(l.text)
			return rich.NoMark
		}
	}
	_, size := utf8.DecodeRuneInString(r.rest)
	r.write(r.rest[:size])
	r.rest = r.rest[size:]
	return rich.NoMark
}

var ligatures = [...]struct{ tex, text string }{
	{"---", "—"}, {"--", "–"}, {"``", "“"}, {"''", "”"}, {"`", "‘"}, {"~", "\u00a0"},
}

// spellsLetter reports whether a group is one such as {\"o}, whose braces do not protect its case.
func spellsLetter(group string) bool {
	rest, found := strings.CutPrefix(group, `\`)
	if !found {
		return false
	}
	name := commandName(rest)
	_, isSymbol := tables().symbols[name]
	return isSymbol || accent(name) != 0
}

// math reads a formula. A sign that nothing closes, or that ends in a price, is text.
func (r *texReader) math(opener, closer string) {
	formula, rest, found := strings.Cut(r.rest, closer)
	if !found || strings.TrimSpace(formula) == "" || strings.Count(formula, "{") != strings.Count(formula, "}") ||
		strings.HasSuffix(formula, `\`) {
		r.write(opener)
		return
	}
	r.rest = rest
	r.add(rich.Piece{Kind: rich.Math, Text: formula})
}

func commandName(s string) string {
	end := 0
	for end < len(s) && isLetter(s[end]) {
		end++
	}
	if end == 0 {
		_, end = utf8.DecodeRuneInString(s)
	}
	return s[:end]
}

func (r *texReader) command() (declared rich.Mark) {
	name := commandName(r.rest)
	if r.rest = r.rest[len(name):]; name == "" {
		return rich.NoMark
	}
	spaced := isLetter(name[0]) && r.take(" ")
	if symbol, ok := tables().symbols[name]; ok {
		r.write(symbol)
		r.take("{}")
		return rich.NoMark
	}
	switch {
	case accent(name) != 0:
		r.accented(accent(name))
	case declaration(name) != rich.NoMark:
		return declaration(name)
	case markOf(name) != rich.NoMark:
		r.marked(markOf(name), "", r.argument)
	case name == "(":
		r.math("(", `\)`)
	case name == "ensuremath":
		r.add(rich.Piece{Kind: rich.Math, Text: r.rawArgument()})
	case name == "url":
		address := unescape(r.rawArgument())
		r.marked(rich.Link, address, func() { r.add(rich.Piece{Kind: rich.Literal, Text: address}) })
	case name == "href":
		r.marked(rich.Link, unescape(r.rawArgument()), r.argument)
	case name == "foreignlanguage", name == "textcolor":
		r.rawArgument()
		r.argument()
	case name == "noopsort", name == "noop", name == "hspace", name == "vspace", name == "hphantom", name == "vphantom":
		r.rawArgument()
	case !isLetter(name[0]):
		r.write(name)
	case strings.HasPrefix(r.rest, "{") && !strings.HasPrefix(r.rest, "{}"):
		r.argument() // \mbox, \textrm, or the author's own \pkg
	default:
		r.printUnknown(name, spaced)
	}
	return rich.NoMark
}

func (r *texReader) printUnknown(name string, spaced bool) {
	if r.unknown == "" {
		r.unknown = `\` + name
	}
	r.add(rich.Piece{Kind: rich.Literal, Text: `\` + name})
	if spaced {
		r.write(" ")
	}
}

// argument reads a group, whose braces then protect nothing, or one token.
func (r *texReader) argument() {
	r.take(" ")
	switch {
	case r.take("{"):
		r.nested(r.group)
	case r.rest != "" && r.rest[0] != '}':
		r.nested(func() { r.token() })
	}
}

func (r *texReader) rawArgument() string {
	if !r.take("{") {
		return ""
	}
	end := closingBrace(r.rest)
	argument := r.rest[:end]
	r.rest = r.rest[min(end+1, len(r.rest)):]
	return argument
}

// closingBrace returns the index of the brace that closes the group that s starts in, or len(s).
func closingBrace(s string) int {
	depth := 0
	for i := range len(s) {
		switch s[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth < 0 {
				return i
			}
		}
	}
	return len(s)
}

// accented puts a combining sign on the first letter of an argument.
func (r *texReader) accented(sign rune) {
	inner := texReader{rest: r.rest, depth: r.depth}
	inner.argument()
	inner.flush()
	r.rest = inner.rest
	letters := inner.out.String()
	first, size := utf8.DecodeRuneInString(letters)
	switch first {
	case utf8.RuneError:
		r.write(map[rune]string{accent("~"): "~", accent("^"): "^"}[sign])
		return
	case 'ı':
		first = 'i'
	case 'ȷ':
		first = 'j'
	}
	base := norm.NFC.String(string(first) + letters[size:])
	_, size = utf8.DecodeRuneInString(base)
	r.write(base[:size] + string(sign) + base[size:])
}

// unescape takes from an address what TeX made its author add.
func unescape(s string) string {
	if !strings.ContainsAny(s, `\{`) {
		return s
	}
	return strings.NewReplacer(`\url`, "", `\textunderscore `, "_", `\textunderscore`, "_", `\textasciitilde`, "~",
		`\textless`, "<", `\textgreater`, ">", `\`, "", "{", "", "}", "").Replace(s)
}
