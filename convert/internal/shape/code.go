package shape

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// PutCode adds a block of code, less the marks in it that are meant for the dialect's tool.
func (m *Maker) PutCode(code *doc.Code, attrs attr.List) {
	fence.StripSequences(code)
	if code.Lang == "output" {
		code.Env = "verbatim-output"
	}
	if m.tree.In(tree.Terminal) {
		fence.StripHTML(code)
	}
	hidden := cmp.Or(attrs.Get("hidelines"), m.hideLines[code.Lang])
	fence.ApplyMarks(code, m.profile.CodeMarks, fence.Settings{HidePrefix: hidden, Options: attrs})
	for _, key := range m.Keys(attrs) {
		if isBlockKey(key.Name) {
			code.Keys = append(code.Keys, key)
		}
	}
	if code.ID = attrs.Get("id"); code.ID == "" {
		code.ID = m.tree.TakeAnchor()
	}
	if caption := attrs.First("lst-cap", "caption"); m.Names("lst", code.ID) && caption.Value != "" {
		code.Caption = m.Phrase(caption)
		code.Title = attrs.Get("title", "filename", "file")
	}
	m.tree.Put(code)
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

// OpenPreformatted starts an element whose text is code. If dedent, its indent is only for tidiness.
func (m *Maker) OpenPreformatted(tag string, offset int, attrs attr.List, dedent bool) {
	f := m.tree.Open(tag, offset, func(f *tree.Frame, body []doc.Block) {
		attrs = append(attrs, f.Attrs...)
		text, rest := leadingText(body)
		if dedent {
			text = fence.Dedent(text)
		}
		if text = strings.TrimRight(text, line.WhiteSpace); text != "" {
			code := &doc.Code{BlockNode: f.Node, Lang: languageOf(attrs), Text: text}
			options := attr.Fields([]byte(attrs.Get("metastring")), offset)
			fence.Configure(code, append(attrs, options...))
			m.PutCode(code, attrs)
		}
		m.tree.Put(rest...)
	})
	f.Mode |= tree.Preformatted | tree.NoFigures
}

// leadingText returns the text of the paragraphs that blocks start with, and the other blocks.
func leadingText(blocks []doc.Block) (text string, rest []doc.Block) {
	var parts []string
	for _, block := range blocks {
		p, ok := block.(*doc.Paragraph)
		if !ok {
			break
		}
		parts = append(parts, line.Verbatim(p.Inlines))
	}
	return strings.Trim(strings.Join(parts, "\n\n"), "\n"), blocks[len(parts):]
}

func languageOf(attrs attr.List) string {
	for _, class := range attrs.Classes() {
		if prefix, lang, _ := strings.Cut(class, "-"); prefix == "language" || prefix == "lang" {
			return lang
		}
	}
	return attrs.Get("language", "lang", "data-lang")
}
