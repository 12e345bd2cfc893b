package shape

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// SpanOf returns the span that some attributes ask for.
func (m *Maker) SpanOf(attrs attr.List, offset int) line.Span {
	s := line.Span{Pos: m.in.Pos(offset), Lang: m.SureLangOf(attrs)}
	switch classes := attrs.Classes(); {
	case attrs.HasClass("smallcaps", "small-caps") || attrs.Style("fontvariant") == "small-caps":
		s.Kind = doc.SmallCaps
	case strings.Contains(cmp.Or(attrs.Style("textdecoration"), attrs.Style("textdecorationline")), "line-through"):
		s.Kind = doc.Deleted
	case attrs.HasClass("underline", "ul") || attrs.Style("textdecoration") == "underline":
		s.Kind = doc.Inserted
	case attrs.HasClass("mark"):
		s.Kind = doc.Marked
	case attrs.Style("fontweight") == "bold":
		s.Kind = doc.Strong
	case attrs.Style("fontstyle") == "italic":
		s.Kind = doc.Emphasis
	case len(classes) > 0:
		s.Kind, s.Value = doc.Styled, classes[0]
	default:
		s.Plain = true
	}
	return s
}

// Icon adds the character for an emoji or an icon, which is empty if there is none.
func (m *Maker) Icon(character, name string, offset int) {
	if character == "" && !m.in.Muted {
		m.log.Once(diag.UnknownIcon.Warningf(m.in.Pos(offset), "an icon that no character stands for is left out"))
	}
	if !m.profile.Slug.EmojiNames {
		name = character
	}
	m.line.WriteInstead(character, name, offset)
}
