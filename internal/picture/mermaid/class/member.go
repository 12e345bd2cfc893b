package class

import (
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/graph"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

// The sections of a class.
const (
	attributes = iota
	methods
)

func annotate(n *graph.Node, annotation string) {
	n.Table.Above = append(n.Table.Above, label.Plain("«"+strings.TrimSpace(annotation)+"»")...)
}

func addMember(n *graph.Node, member scan.Text) {
	text := member.S
	if member.Eat("<<") && strings.HasSuffix(member.S, ">>") {
		annotate(n, strings.TrimSuffix(member.S, ">>"))
		return
	}
	var format label.Format
	classifier := func(part string) string {
		part, isStatic := strings.CutSuffix(part, "$")
		part, isAbstract := strings.CutSuffix(part, "*")
		format.Underline, format.Italic = format.Underline || isStatic, format.Italic || isAbstract
		return part
	}
	section := attributes
	text = classifier(text)
	if end := strings.LastIndexByte(text, ')') + 1; end > 0 {
		result := text[end:]
		if result != "" {
			result = classifier(result[:1]) + result[1:]
		}
		if section, text = methods, text[:end]; strings.Trim(result, " :") != "" {
			text += " : " + strings.TrimLeft(result, " :")
		}
	}
	cell := label.Plain(generics(text))
	for _, line := range cell {
		for i := range line {
			line[i].Format = format
		}
	}
	if len(cell) > 0 {
		n.Table.Sections[section] = append(n.Table.Sections[section], graph.Row{cell})
	}
}

// opensGenerics reports whether the tilde at an offset stands for < rather than >.
func opensGenerics(text string, at int) bool {
	return at+1 < len(text) && scan.IsWord(rune(text[at+1])) && (at == 0 || text[at-1] != '~')
}

// genericsLength measures the parameters at the start of text, such as ~List~int~~.
func genericsLength(text string) int {
	depth := 0
	for i := 0; i < len(text) && text[i] != '\n'; i++ {
		if text[i] != '~' {
			continue
		}
		if i == 0 || opensGenerics(text, i) {
			depth++
		} else if depth--; depth == 0 {
			return i + 1
		}
	}
	return 0
}

// generics writes List~int~ as List<int>. A tilde at the start is a mark of visibility.
func generics(text string) string {
	if strings.Count(strings.TrimPrefix(text, "~"), "~")%2 != 0 {
		return text
	}
	out := []byte(text)
	for i := 1; i < len(text); i++ {
		if text[i] == '~' && opensGenerics(text, i) {
			out[i] = '<'
		} else if text[i] == '~' {
			out[i] = '>'
		}
	}
	return string(out)
}
