package tex

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// styles are the commands that take their text, and the declarations that hold to the end of their group.
var styles = [...]struct {
	commands, declarations dialect.Words
	kind                   doc.SpanKind
}{
	{"emph textit textsl", "em it itshape sl slshape", doc.Emphasis},
	{"textbf", "bf bfseries", doc.Strong},
	{"texttt path nolinkurl", "tt ttfamily", doc.InlineCode},
	{"textsc", "sc scshape", doc.SmallCaps},
	{"underline uline ul", "", doc.Inserted},
	{"sout st", "", doc.Deleted},
	{"hl", "", doc.Marked},
	{"textsuperscript", "", doc.Superscript},
	{"textsubscript", "", doc.Subscript},
}

// wrappers print their last argument, by how many come before it.
var wrappers = [...]dialect.Words{
	"text textrm textsf textup textmd textnormal mbox hbox fbox makebox framebox centerline pandocbounded " +
		"MakeUppercase MakeLowercase uppercase shortstack makecell thead",
	"textcolor colorbox parbox scalebox raisebox rotatebox foreignlanguage adjustbox hypertarget hyperlink",
	"resizebox fcolorbox multirow multicolumn",
}

func (r *Reader) style(u use) bool {
	for _, s := range styles {
		if s.commands.Has(u.command) {
			r.within(line.Span{Kind: s.kind}, u.argument())
			return true
		}
		if s.declarations.Has(u.command) {
			u.skipSpace()
			r.Line.Open(line.Span{Pos: r.In.Pos(u.start), Kind: s.kind})
			r.declarations++
			return true
		}
	}
	if (u.command == "textcolor" || u.command == "colorbox") && strings.HasPrefix(u.text, "{") {
		property := "color:"
		if u.command == "colorbox" {
			property = "background:"
		}
		span := line.Span{Plain: true}
		shape.Dress(&span, shape.LookOf(attr.List{{Name: "style", Value: property + u.key()}}))
		r.within(span, u.argument())
		return true
	}
	for before, names := range wrappers {
		if names.Has(u.command) {
			u.skipArguments(before)
			u.option()
			r.run(u.argument())
			return true
		}
	}
	switch u.command {
	case "texorpdfstring":
		r.run(u.argument())
		u.argument()
	case "enquote":
		r.Line.WriteProse([]byte(`"`), u.start)
		r.run(u.argument())
		r.Line.WriteProse([]byte(`"`), u.offset)
	case "ensuremath":
		tex := u.argument()
		r.Line.Add(&doc.Math{Node: r.In.At(tex.offset), TeX: tex.text})
	case "verb":
		_, size := utf8.DecodeRuneInString(u.text)
		delimiter := u.take(size).text
		code, _, _ := strings.Cut(u.text, delimiter)
		r.Line.Styled(doc.InlineCode, u.take(len(code)).text, u.start)
		u.skip(delimiter)
	case "footnote", "thanks", "marginpar", "sidenote", "marginnote":
		u.option()
		note := u.argument()
		r.notes.InPlace(u.start, func() { r.run(note) })
	default:
		return false
	}
	return true
}

// symbols pairs the name of a command with what it prints.
const symbols dialect.Words = "LaTeX=LaTeX LaTeXe=LaTeX2ε TeX=TeX BibTeX=BibTeX XeTeX=XeTeX XeLaTeX=XeLaTeX " +
	"LuaTeX=LuaTeX LuaLaTeX=LuaLaTeX ldots=… dots=… textellipsis=… textendash=– textemdash=— S=§ P=¶ dag=† ddag=‡ " +
	"textdagger=† copyright=© textcopyright=© textregistered=® texttrademark=™ pounds=£ euro=€ texteuro=€ " +
	`textdegree=° degree=° textbullet=• textbackslash=\ textasciitilde=~ textasciicircum=^ textunderscore=_ ` +
	"textbar=| textless=< textgreater=> textquotesingle=' textperiodcentered=· textmu=µ textpm=± texttimes=× " +
	"checkmark=✓ slash=/ ss=ß ae=æ AE=Æ oe=œ OE=Œ aa=å AA=Å o=ø O=Ø l=ł L=Ł i=ı"

// accents pairs a command with its combining mark.
const accents dialect.Words = "'\u0301 `\u0300 ^\u0302 \"\u0308 ~\u0303 =\u0304 .\u0307 " +
	"c\u0327 v\u030c u\u0306 H\u030b r\u030a k\u0328"

func (r *Reader) symbol(u use) bool {
	for pair := range symbols.All() {
		if name, printed, _ := strings.Cut(pair, "="); name == u.command {
			if len(name) <= len("ss") && name != "S" && name != "P" { // a letter, within a word
				u.skip(" ")
			}
			r.Line.Write(printed, u.start)
			return true
		}
	}
	switch u.command {
	case "quad", "qquad":
		r.space("\u2003", u.start)
	case "enspace", "space", "thinspace":
		r.space(" ", u.start)
	case "newline", "linebreak":
		u.option()
		r.Line.Break(u.start)
	case "par":
		r.paragraph()
	default:
		return strings.HasPrefix(u.text, "{") && r.accent(u)
	}
	return true
}

// space starts no paragraph.
func (r *Reader) space(s string, offset int) {
	if !r.Line.IsEmpty() {
		r.Line.Write(s, offset)
	}
}

func (r *Reader) accent(u use) bool {
	for pair := range accents.All() {
		if pair[:1] == u.command {
			letter := strings.ReplaceAll(u.key(), `\`, "")
			r.Line.Write(norm.NFC.String(letter+pair[1:]), u.start)
			return true
		}
	}
	return false
}

// sign reads a command whose name is no word.
func (r *Reader) sign(u use) {
	switch u.command {
	case `\`:
		u.skip("*")
		if strings.HasPrefix(u.text, "[") {
			u.option()
		}
		r.Line.Break(u.start)
	case "(":
		r.formula(u.input, `\)`, false)
	case "[":
		r.formula(u.input, `\]`, true)
	case ",":
		r.space("\u202f", u.start)
	case " ", "\n", ";", ":":
		r.space(" ", u.start)
	case "-", "/", "@", "!":
	default:
		if !r.accent(u) {
			r.Line.Write(u.command, u.start)
		}
	}
}
