package shape

import (
	"golang.org/x/text/language"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// LangOf returns the language that some attributes give, as a valid tag, or "". On many elements
// the attribute may name the language of a program, so one that is no tag gets only a note.
func (m *Maker) LangOf(attrs attr.List) string { return m.langOf(attrs, diag.Note) }

// SureLangOf is LangOf for a span or a div, where the attribute has no other use.
func (m *Maker) SureLangOf(attrs attr.List) string { return m.langOf(attrs, diag.Warning) }

func (m *Maker) langOf(attrs attr.List, severity diag.Severity) string {
	written := attrs.First("lang", "xml:lang")
	if written.Value == "" || attr.IsExpression(written.Value) {
		return ""
	}
	tag, err := language.Parse(written.Value)
	if err != nil {
		const text = "%q is not a language tag such as de or pt-BR"
		message := diag.BadAttribute.Notef(m.in.Pos(written.Offset), text, written.Value)
		message.Severity = severity
		m.log.Add(message)
		return ""
	}
	return tag.String()
}

// SetLang gives the language among some attributes to a frame that has just been opened.
func (m *Maker) SetLang(f *tree.Frame, attrs attr.List) {
	if tag := m.LangOf(attrs); tag != "" {
		f.Node.Lang = tag
	}
}
