package shape

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// DescribeDiagram gives a block in Mermaid's language its caption and alt text. It returns the attributes
// with the options that stood at the top of the text: MyST's ":caption: text" or Quarto's "%%| fig-cap: text".
func (m *Maker) DescribeDiagram(code *doc.Code, attrs attr.List, offset int) attr.List {
	if !strings.EqualFold(strings.Trim(code.Lang, "{}"), "mermaid") {
		return attrs
	}
	code.Lang = "mermaid"
	for {
		line, rest, _ := strings.Cut(code.Text, "\n")
		option, isOption := strings.CutPrefix(strings.TrimSpace(line), "%%|")
		if !isOption {
			option, isOption = strings.CutPrefix(option, ":")
		}
		name, value, _ := strings.Cut(option, ":")
		if !isOption {
			break
		}
		name, value = strings.TrimSpace(name), strings.TrimSpace(value)
		if len(value) > 1 && strings.ContainsRune(`"'`, rune(value[0])) && value[len(value)-1] == value[0] {
			value = value[1 : len(value)-1]
		}
		if name == "label" || name == "name" {
			name = "id"
		}
		attrs, code.Text = append(attrs, attr.Attr{Name: name, Value: value, Offset: offset}), rest
		offset += len(line) + 1
	}
	for _, name := range [...]string{"fig-cap", "caption"} {
		if caption, ok := attrs.Lookup(name); ok {
			code.Caption = m.Phrase(caption)
			code.Title = doc.PlainText(code.Caption)
		}
	}
	code.Alt = attrs.Get("alt", "fig-alt", "aria-label")
	return attrs
}
