package rich

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// tag is a piece of the HTML that CSL's data may hold.
type tag struct {
	open, close string
	marks       []Mark
}

var tags = [...]tag{
	{"<i>", "</i>", []Mark{Italic}},
	{"<em>", "</em>", []Mark{Italic}},
	{"<b>", "</b>", []Mark{Bold}},
	{"<strong>", "</strong>", []Mark{Bold}},
	{"<sup>", "</sup>", []Mark{Superscript, KeepCase}},
	{"<sub>", "</sub>", []Mark{Subscript, KeepCase}},
	{"<sc>", "</sc>", []Mark{SmallCaps, KeepCase}},
	{`<span style="font-variant:small-caps;">`, "</span>", []Mark{SmallCaps, KeepCase}},
	{`<span style="font-variant: small-caps;">`, "</span>", []Mark{SmallCaps, KeepCase}},
	{`<span class="nocase">`, "</span>", []Mark{KeepCase}},
	{`<span class="nodecor">`, "</span>", []Mark{KeepCase, Upright, NotBold, NotSmallCaps}},
}

// Parse reads text with CSL's markup: a few HTML tags, and quotation marks. A tag without its
// partner is text.
func Parse(s string) Text {
	if !strings.Contains(s, "<") {
		return Plain(s).PairQuotes()
	}
	type opened struct {
		tag *tag
		at  int
	}
	var out Text
	var stack []opened
	start := 0
	for i := range len(s) {
		if s[i] != '<' {
			continue
		}
		if n := len(stack) - 1; n >= 0 && strings.HasPrefix(s[i:], stack[n].tag.close) {
			top := stack[n]
			stack = stack[:n]
			out = out.add(s[start:i])
			for k, mark := range top.tag.marks {
				out[top.at+k] = Piece{Kind: Open, Mark: mark}
				out = append(out, Piece{Kind: Close, Mark: top.tag.marks[len(top.tag.marks)-1-k]})
			}
			start = i + len(top.tag.close)
		} else if t := tagAt(s[i:]); t != nil {
			out = out.add(s[start:i])
			stack = append(stack, opened{t, len(out)})
			out = append(out, Piece{Kind: Literal, Text: t.open})
			out = append(out, make(Text, len(t.marks)-1)...)
			start = i + len(t.open)
		}
	}
	return out.add(s[start:]).compact().PairQuotes()
}

func tagAt(s string) *tag {
	for i := range tags {
		if strings.HasPrefix(s, tags[i].open) {
			return &tags[i]
		}
	}
	return nil
}

// PairQuotes turns the quotation marks that come in pairs into Quoted, so that they follow the
// language and their depth. A straight single mark that is left over is an apostrophe.
func (t Text) PairQuotes() Text {
	if !t.hasQuotes() {
		return t
	}
	q := quotePairer{before: ' '}
	for i, p := range t {
		switch p.Kind {
		case Words:
			q.words(p.Text, t[i+1:min(len(t), i+maxMarksAhead)].First())
			continue
		case Open:
			q.depth++
		case Close:
			q.depth--
			for len(q.open) > 0 && q.open[len(q.open)-1].depth > q.depth {
				q.open = q.open[:len(q.open)-1]
			}
		default:
			q.before = 'x'
		}
		q.out = append(q.out, p)
	}
	return q.out.compact().mergeWords()
}

// maxMarksAhead bounds the search for the character that follows a quotation mark.
const maxMarksAhead = 16

func (t Text) hasQuotes() bool {
	for _, p := range t {
		if p.Kind == Words && strings.ContainsAny(p.Text, `"'“‘`) {
			return true
		}
	}
	return false
}

type quotePairer struct {
	out    Text
	open   []openQuote
	depth  int // of marks
	before rune
}

type openQuote struct {
	char      rune
	at, depth int
}

func (q *quotePairer) words(s string, following rune) {
	start := 0
	for i, r := range s {
		if strings.ContainsRune(`"'“”‘’`, r) {
			q.out = q.out.add(s[start:i])
			start = i + utf8.RuneLen(r)
			after := following
			if start < len(s) {
				after, _ = utf8.DecodeRuneInString(s[start:])
			}
			q.quote(r, after)
		}
		q.before = r
	}
	q.out = q.out.add(s[start:])
}

func (q *quotePairer) quote(r, after rune) {
	mayClose := !unicode.IsSpace(q.before) && !isAlphanumeric(after)
	if n := len(q.open) - 1; n >= 0 && (mayClose || r == '”') {
		top := q.open[n]
		if top.depth == q.depth && closes(top.char, r) && top.at < len(q.out)-1 {
			q.open = q.open[:n]
			q.out[top.at] = Piece{Kind: Open, Mark: Quoted}
			q.out = append(q.out, Piece{Kind: Close, Mark: Quoted})
			return
		}
	}
	startsWord := unicode.IsSpace(q.before) || strings.ContainsRune(`([{"'“‘/-–—`, q.before)
	mayOpen := r == '“' || startsWord && after != 0 && !unicode.IsSpace(after)
	if mayOpen && r != '”' && r != '’' {
		q.open = append(q.open, openQuote{r, len(q.out), q.depth})
	}
	if r == '\'' {
		r = '’'
	}
	q.out = q.out.add(string(r))
}

func closes(opener, r rune) bool {
	switch opener {
	case '“':
		return r == '”' || r == '"'
	case '‘':
		return r == '’' || r == '\''
	}
	return r == opener
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// mergeWords joins, in place, neighbouring words, whose meeting is then no seam for Finish to mend.
func (t Text) mergeWords() Text {
	out := t[:0]
	for i := 0; i < len(t); {
		end := i + 1
		for end < len(t) && t[i].Kind == Words && t[end].Kind == Words {
			end++
		}
		p := t[i]
		if end > i+1 {
			p.Text = t[i:end].String()
		}
		out = append(out, p)
		i = end
	}
	return out
}

// Markup returns the words with their marks in angle brackets, for tests and for debugging.
func (t Text) Markup() string {
	names := strings.Fields("none i b sc u sup sub /i /b /sc /u base code q keep link work block margin inline indent")
	var b strings.Builder
	for _, p := range t {
		switch p.Kind {
		case Open:
			b.WriteString("<" + names[p.Mark] + " ")
		case Close:
			b.WriteString(">")
		case Math:
			b.WriteString("$" + p.Text + "$")
		default:
			b.WriteString(p.Text)
		}
	}
	return b.String()
}
