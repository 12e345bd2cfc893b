package parse

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// textStyle returns the style within a command such as \textbf.
func textStyle(name string, style mlist.Text) (mlist.Text, bool) {
	switch name {
	case "text", "mbox", "hbox":
	case "textsc":
		style.SmallCaps = true
	case "textnormal":
		style = mlist.Text{}
	case "textrm":
		style.Sans, style.Mono = false, false
	case "textbf", "textmd":
		style.Bold = name == "textbf"
	case "textit", "textsl", "textup":
		style.Italic = name != "textup"
	case "emph":
		style.Italic = !style.Italic
	case "textsf", "texttt":
		style.Sans, style.Mono = name == "textsf", name == "texttt"
	default:
		return style, false
	}
	return style, true
}

// textCommand reads a command that makes text, or returns nil.
func (p *parser) textCommand(t token) mlist.Node {
	if style, ok := textStyle(t.name, mlist.Text{}); ok {
		return p.textArgument(t, style)
	}
	switch t.name {
	case "ref", "eqref":
		ref := mlist.Ref{Label: p.word(t), Offset: t.offset, Parens: t.name == "eqref"}
		p.formula.Refs = append(p.formula.Refs, ref)
		return &ref
	case "char", "unicode":
		return mlist.Char{Rune: p.codePoint(t), Alphabet: symbol.Upright}
	case "textcircled":
		const plain = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
		inside := plainText(p.textArgument(t, mlist.Text{}))
		i := strings.Index(plain, inside)
		if len(inside) != 1 || i < 0 {
			p.fail(t, "%s takes one letter or digit", t)
		}
		return &mlist.Text{Text: string([]rune("⓪①②③④⑤⑥⑦⑧⑨ⓐⓑⓒⓓⓔⓕⓖⓗⓘⓙⓚⓛⓜⓝⓞⓟⓠⓡⓢⓣⓤⓥⓦⓧⓨⓩⒶⒷⒸⒹⒺⒻⒼⒽⒾⒿⓀⓁⓂⓃⓄⓅⓆⓇⓈⓉⓊⓋⓌⓍⓎⓏ")[i])}
	case "verb":
		source := p.lexer.source[p.lexer.at:]
		if len(p.pending) == 0 && source != "" {
			mark := string(p.lexer.take())
			if text, _, closed := strings.Cut(p.lexer.source[p.lexer.at:], mark); closed {
				p.lexer.at += len(text) + len(mark)
				return &mlist.Text{Text: strings.Join(strings.FieldsFunc(text, isSpace), " "), Mono: true}
			}
		}
		p.fail(t, "%s is never closed", t)
	}
	return nil
}

// textRun gathers the characters of a text into atoms.
type textRun struct {
	p     *parser
	list  mlist.List
	style mlist.Text
	text  strings.Builder
}

func (r *textRun) flush() {
	if r.text.Len() == 0 {
		return
	}
	text := r.style
	if text.Text = norm.NFC.String(r.text.String()); !text.Mono {
		for _, ligature := range [...][2]string{{"---", "—"}, {"--", "–"}, {"``", "“"}, {"''", "”"}, {"`", "‘"}, {"'", "’"}} {
			text.Text = strings.ReplaceAll(text.Text, ligature[0], ligature[1])
		}
	}
	r.list = r.p.add(r.list, symbol.Ord, &text)
	r.text.Reset()
}

// textArgument reads an argument as text, in which formulas stand between dollars.
func (p *parser) textArgument(of token, style mlist.Text) mlist.List {
	defer p.leave(p.enter(of))
	opener := p.rawNonSpace()
	if !opener.is('{') {
		p.unread(opener)
		p.unreadGroup(of, p.rawArgument(of))
		p.raw()
	}
	p.scope = scope{tint: p.tint}
	r := &textRun{p: p, style: style, list: mlist.List{}}
	for {
		switch t := p.raw(); {
		case t.kind == endOfInput:
			p.fail(opener, "%s is never closed", opener)
		case t.is('}'):
			r.flush()
			return r.list
		case t.is('{'):
			r.flush()
			p.unread(t)
			r.list = append(r.list, p.textArgument(t, r.style)...)
		case t.is('$'), t.isCommand("("):
			r.flush()
			formula, end := p.lines(t)
			if !end.is('$') && !end.isCommand(")") {
				p.fail(t, "%s is never closed", t)
			}
			r.list = p.add(r.list, symbol.Ord, formula)
		case t.is('~'):
			r.text.WriteRune('\u00a0')
		case t.kind != command:
			r.text.WriteRune(t.char)
		case !p.expand(t):
			r.command(t)
		}
	}
}

func (r *textRun) command(t token) {
	if mark := textAccent(t.name); mark != 0 {
		letter := strings.NewReplacer(`\i`, "i", `\j`, "j").Replace(r.p.word(t))
		r.text.WriteString(letter + string(mark))
		return
	}
	if s, ok := symbol.Named(t.name); ok && (s.Rune < 'Α' || strings.HasPrefix(t.name, "text")) {
		r.text.WriteRune(s.Rune)
		return
	}
	if t.name == " " || endsRow(t) {
		r.text.WriteByte(' ')
		return
	}
	r.flush()
	if style, ok := textStyle(t.name, r.style); ok {
		r.list = append(r.list, r.p.textArgument(t, style)...)
	} else if style, ok := textStyle("text"+t.name, mlist.Text{}); ok {
		r.style = style // \bf and the like
	} else if t.name == "textcolor" || t.name == "underline" {
		r.decorate(t)
	} else {
		r.list = r.p.command(r.list, t)
	}
}

// decorate reads a command that takes text here, though it takes a formula elsewhere.
func (r *textRun) decorate(t token) {
	p := r.p
	if t.name == "underline" {
		body := p.textArgument(t, r.style)
		r.list = p.add(r.list, symbol.Ord, &mlist.Accent{Mark: mlist.Underline, Wide: true, Under: true, Body: body})
		return
	}
	defer p.leave(p.enter(t))
	p.tint = p.color(t)
	r.list = append(r.list, p.textArgument(t, r.style)...)
}

// textAccent returns the combining mark of a command such as \', or 0.
func textAccent(name string) rune {
	i := strings.Index("`'^~=u.\"rHvc", name)
	if i < 0 || len(name) != 1 {
		return 0
	}
	return [...]rune{0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307, 0x308, 0x30A, 0x30B, 0x30C, 0x327}[i]
}

// plainText returns the characters of a tag, which the caller sets as text.
func plainText(list mlist.List) string {
	var b strings.Builder
	for _, n := range list {
		switch n := n.(type) {
		case *mlist.Atom:
			b.WriteString(plainText(mlist.List{n.Nucleus, n.Sub, n.Sup}))
		case mlist.List:
			b.WriteString(plainText(n))
		case *mlist.Name:
			b.WriteString(plainText(n.Body))
		case *mlist.Accent:
			b.WriteString(plainText(n.Body) + string(n.Mark))
		case *mlist.Fraction:
			b.WriteString(plainText(n.Above) + "/" + plainText(n.Below))
		case *mlist.Text:
			b.WriteString(n.Text)
		case *mlist.Ref:
			b.WriteString(n.Label)
		case mlist.Char:
			b.WriteRune(n.Rune)
		case mlist.Space:
			b.WriteByte(' ')
		}
	}
	return b.String()
}
