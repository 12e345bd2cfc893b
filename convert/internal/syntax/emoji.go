package syntax

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/emoji"
)

// Emoji is a :code: for an emoji or an icon.
type Emoji struct {
	inline
	Name string
	Text string // empty for an icon that no character stands for
}

func (p *Parser) parseEmoji(c cursor) ast.Node {
	name, length := emoji.Code(c.rest)
	if length == 0 || c.followsWord() {
		return nil
	}
	text := emoji.Named(name)
	if text == "" {
		set, icon, _ := strings.Cut(name, "-")
		isIcon := set == "material" || set == "octicons" || set == "fontawesome" || set == "simple" || set == "lucide"
		if !isIcon || icon == "" || !p.features.Has(dialect.Icons) {
			return nil
		}
		text = Icon(icon)
	}
	c.reader.Advance(length)
	return place(&Emoji{Name: name, Text: text}, c.at)
}

// Icon returns the character that says what an icon of the given name says, or "".
func Icon(name string) string {
	var words []string
	for word := range strings.SplitSeq(name, "-") {
		switch word {
		case "solid", "regular", "brands", "outline", "fill", "filled", "bold", "thick", "thin", "variant", "o", "12", "16", "24":
		default:
			words = append(words, word)
		}
	}
	name = strings.Join(words, "_")
	for _, shape := range [...]string{"_circle", "_box", "_square"} {
		name = strings.TrimSuffix(name, shape)
	}
	switch name {
	case "check", "check_all", "checkbox_marked", "circle_check", "square_check", "done":
		return "✓"
	case "close", "x", "xmark", "times", "cancel", "circle_xmark":
		return "✗"
	case "arrow_right", "chevron_right":
		return "→"
	case "arrow_left", "chevron_left":
		return "←"
	case "arrow_up", "chevron_up":
		return "↑"
	case "arrow_down", "chevron_down":
		return "↓"
	case "plus":
		return "+"
	case "minus":
		return "−"
	case "dots_horizontal", "ellipsis":
		return "…"
	case "checkbox_blank":
		return "○"
	case "menu", "bars":
		return "☰"
	case "alert", "triangle_exclamation", "exclamation_triangle":
		name = "warning"
	case "information", "info":
		name = "information_source"
	case "cog", "settings":
		name = "gear"
	case "magnify", "search":
		name = "mag"
	case "lightbulb", "light_bulb":
		name = "bulb"
	case "help":
		name = "question"
	case "play":
		name = "arrow_forward"
	case "print":
		name = "printer"
	case "folder":
		name = "file_folder"
	case "tag":
		name = "label"
	}
	return emoji.Named(name)
}
