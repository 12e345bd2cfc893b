package mermaid

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/text/data"
)

// maxSource bounds the source, in bytes. Mermaid itself stops at 50,000 characters.
const maxSource = 100_000

// source is a diagram without what all kinds write alike.
type source struct {
	kind.Source
	accTitle, accDescr string
}

// readSource takes out the front matter, directives, lines of comment and accessible texts. It leaves
// spaces in their place, so that offsets hold.
func readSource(text string) (*source, error) {
	if len(text) > maxSource {
		return nil, scan.Text{}.Errorf("it is longer than %d bytes", maxSource)
	}
	s := &source{}
	body := []byte(text)
	rest := scan.Text{S: text}
	rest.Eat("\ufeff")
	blank := func(from int) {
		for i := from; i < rest.At; i++ {
			if body[i] != '\n' {
				body[i] = ' '
			}
		}
	}
	if err := s.frontMatter(&rest); err != nil {
		return nil, err
	}
	blank(0)
	for rest.Space(); !rest.Empty(); rest.Space() {
		start := rest.At
		if s.sharedStatement(&rest) {
			blank(start)
		} else {
			rest.Line()
		}
	}
	s.Body = scan.Text{S: string(body)}
	return s, nil
}

func (s *source) frontMatter(rest *scan.Text) error {
	rest.Space()
	start := *rest
	if first := start; first.Line().Trim().S != "---" {
		return nil
	}
	rest.Line()
	var lines []string
	for line := range rest.Lines() {
		if line.S == "---" {
			matter := readYAML(strings.Join(lines, "\n"))
			s.Title = matter.Get("title").String()
			s.Settings = append(s.Settings, matter.Get("config"), matter)
			if matter == nil && len(lines) > 0 {
				return start.Errorf("its front matter is not valid YAML")
			}
			return nil
		}
		before := start.S[:line.At-start.At]
		lines = append(lines, before[strings.LastIndexByte(before, '\n')+1:]+line.S)
	}
	return start.Errorf("its front matter has no closing ---")
}

// readYAML returns nil if the text is faulty, or too long for settings.
func readYAML(text string) *data.Node {
	const longest = 8000
	if len(text) > longest {
		return nil
	}
	node, err := data.YAML(&diag.File{Text: []byte(text)}, 0, len(text))
	if err != nil {
		return nil
	}
	return node
}

// sharedStatement consumes a directive, a comment or an accessible text, if one comes next.
func (s *source) sharedStatement(t *scan.Text) bool {
	rest := *t
	switch {
	case rest.Eat("%%{"):
		if directive, ok := rest.Until("}%%"); ok {
			s.directive(directive)
		} else {
			rest.Line()
		}
	case rest.Eat("%%"):
		rest.Line()
	case rest.Keyword("accTitle") && rest.Eat(":"):
		s.accTitle = rest.Line().Trim().S
	case t.Starts("accDescr") && rest.Keyword("accDescr") && (rest.Starts(":") || rest.Starts("{")):
		var text scan.Text
		if rest.Take(1).S == ":" {
			text = rest.Line()
		} else {
			text, _ = rest.Until("}")
		}
		s.accDescr = strings.Join(strings.Fields(text.S), " ")
	default:
		return false
	}
	*t = rest
	return true
}

// directive reads the inside of %%{init: {…}}%%. Like Mermaid, it ignores one that it cannot read.
func (s *source) directive(inside scan.Text) {
	const most = 8
	name, value, _ := inside.Cut(":")
	if strings.HasPrefix(strings.Trim(name.S, `"'`), "init") && len(s.Settings) < most {
		// It is JSON with any quotes or none, which is YAML once each colon has a space after it.
		words := strings.Fields(strings.ReplaceAll(value.S, ":", ": "))
		s.Settings = append(s.Settings, readYAML(strings.Join(words, " ")))
	}
}

// restyled returns a style with the colours that the author has chosen in themeVariables. Mermaid's own
// themes are for screens, and are not followed.
func (s *source) restyled(style Style) Style {
	ink := func(names ...string) (ink css.Ink) {
		for _, name := range names {
			ink = ink.Or(css.ParseInk(s.Setting("themeVariables", name).String()))
		}
		return ink
	}
	box := func(colors *Colors, fill, border css.Ink) {
		if fill.Visible() {
			colors.Border = css.Mix(fill.Color, draw.Color{}, 0.4)
		}
		colors.Fill, colors.Border = fill.Over(colors.Fill), border.Over(colors.Border)
	}
	box(&style.Node, ink("mainBkg", "actorBkg", "primaryColor"), ink("nodeBorder", "actorBorder", "primaryBorderColor"))
	box(&style.Group, ink("clusterBkg", "tertiaryColor"), ink("clusterBorder", "tertiaryBorderColor"))
	box(&style.Note, ink("noteBkgColor"), ink("noteBorderColor"))
	style.Line = style.LineOn(css.White(), ink("signalColor", "lineColor"))
	style.Text = style.TextOn(css.White(), ink("textColor", "primaryTextColor"))
	for i := range style.Series {
		digit := func(n int) string { return string(rune('0' + n)) }
		style.Series[i] = ink("pie"+digit(i+1), "git"+digit(i), "cScale"+digit(i)).Over(style.Series[i])
	}
	return style
}
