package convert

import (
	"cmp"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func (b *builder) codeBlock(n *ast.CodeBlock) {
	lines := n.Value.Segments()
	code := &doc.Code{Text: strings.TrimSuffix(b.joinLines(lines), "\n")}
	info := n.Info.Str(b.Bytes)
	var attrs attr.List
	if strings.ContainsAny(info, " \t,{.:=\"") {
		attrs = fence.Parse(code, info, n.Info.Index().Start)
	} else {
		code.Lang = n.Info.Value(b.Bytes)
	}
	textOffset := n.Pos()
	if len(lines) > 0 {
		textOffset = lines[0].Start
	}
	switch profile := b.options.Dialect; {
	case code.Lang == "math" && profile != dialect.CommonMark:
		b.equation(syntax.Formula{TeX: code.Text, Offset: textOffset, Attrs: attrs})
	case info == "{=html}" && profile == dialect.MDType:
		b.html(lines)
	case (info == "{=latex}" || info == "{=tex}") && (code.Text == `\newpage` || code.Text == `\pagebreak` || code.Text == `\clearpage`):
		b.pageBreak(n.Pos())
	case code.Lang == "mdx-code-block" && profile == dialect.Docusaurus && !b.tooDeep(textOffset):
		b.document(include.Plain([]byte(code.Text), b.pos(textOffset)), b.props)
	case code.Lang == "admonish" && profile == dialect.MdBook && !b.tooDeep(textOffset):
		b.within(b.openEnv("", n.Pos(), b.admonish(attrs, n.Pos())), func() {
			b.document(include.Plain([]byte(code.Text), b.pos(textOffset)), nil)
		})
	default:
		code.BlockNode = b.blockAt(n.Pos())
		b.putCode(code, attrs)
	}
}

// joinLines shares the source's bytes if the lines follow each other there.
func (b *builder) joinLines(lines []text.Segment) string {
	if len(lines) == 0 {
		return ""
	}
	for i, line := range lines {
		if line.Padding > 0 || i > 0 && lines[i-1].Stop != line.Start {
			return text.NewLinesFromSegments(lines).Str(b.Bytes)
		}
	}
	return util.BytesToReadOnlyString(b.Bytes[lines[0].Start:lines[len(lines)-1].Stop])
}

func (b *builder) putCode(code *doc.Code, attrs attr.List) {
	switch b.options.Dialect {
	case dialect.MdBook:
		fence.HideLines(code, cmp.Or(attrs.Get("hidelines"), b.options.HideLines[code.Lang]))
	case dialect.Docusaurus:
		fence.ApplyMagicComments(code)
	case dialect.MkDocs:
		fence.PlainAnnotations(code)
	}
	code.ID = attrs.Get("id")
	for _, key := range b.keys(attrs) {
		if isBlockKey(key.Name) {
			code.Keys = append(code.Keys, key)
		}
	}
	if last := len(b.anchors) - 1; last >= 0 && code.ID == "" {
		code.ID, b.anchors = b.anchors[last].(*doc.Anchor).ID, b.anchors[:last]
	}
	b.put(code)
}

// isBlockKey picks mdtype's keys from a fence's options, where every tool puts words of its own.
func isBlockKey(name string) bool {
	switch name {
	case "beginsep", "topsep", "partopsep", "beginpenalty", "endpenalty", "leftmargin", "rightmargin",
		"font", "colour", "color", "background", "border", "padding":
		return true
	}
	return strings.HasSuffix(name, "-skip")
}

// admonish reads the options of mdbook-admonish: `admonish warning "Title"` or title="Title".
func (b *builder) admonish(attrs attr.List, offset int) *doc.Env {
	name := "note"
	if len(attrs) > 0 && attrs[0].Bare {
		name = attrs[0].Name
	}
	title, titled := attrs.Lookup("title")
	if !titled {
		title, titled = attrs.Lookup("")
	}
	env := callout(cmp.Or(attrs.Get("type"), name), b.attributePhrase(title), b.at(offset))
	if env.NoTitle = titled && title.Value == ""; env.NoTitle {
		env.Title = nil
	}
	return env
}

// openPreformatted starts an element whose text is code.
func (b *builder) openPreformatted(tag syntax.Tag, attrs attr.List) {
	f := b.open(tagKey(tag), tag.Start, func(f *frame, body []doc.Block) {
		attrs = append(attrs, f.attrs...)
		var parts []string
		var rest []doc.Block
		for _, block := range body {
			if p, ok := block.(*doc.Paragraph); ok && rest == nil {
				parts = append(parts, verbatim(p.Inlines))
			} else {
				rest = append(rest, block)
			}
		}
		text := strings.Trim(strings.Join(parts, "\n\n"), "\n")
		if tag.Kind == syntax.Component {
			text = fence.Dedent(text)
		}
		if text = strings.TrimRight(text, whiteSpace); text != "" {
			code := &doc.Code{BlockNode: f.node, Lang: languageOf(attrs), Text: text}
			fence.Configure(code, append(attrs, attr.Fields([]byte(attrs.Get("metastring")), tag.Start)...))
			b.putCode(code, attrs)
		}
		for _, block := range rest {
			b.put(block)
		}
	})
	f.mode |= preformatted | noFigures
}

func languageOf(attrs attr.List) string {
	for _, class := range attrs.Classes() {
		if prefix, lang, _ := strings.Cut(class, "-"); prefix == "language" || prefix == "lang" {
			return lang
		}
	}
	return attrs.Get("language", "lang", "data-lang")
}

// verbatim returns the text of inlines with all its white space.
func verbatim(inlines []doc.Inline) string {
	var text strings.Builder
	for _, in := range inlines {
		if t, ok := in.(*doc.Text); ok {
			text.WriteString(t.Text)
		} else if inner := content(in); inner != nil {
			text.WriteString(verbatim(inner))
		} else {
			text.WriteString(doc.PlainText([]doc.Inline{in}))
		}
	}
	return text.String()
}
