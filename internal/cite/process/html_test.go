package process_test

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/cite/process"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

func bibliographyHTML(entries []process.Entry) string {
	s := `<div class="csl-bib-body">`
	for _, e := range entries {
		text := e.Text
		if e.Label != nil {
			text = rich.Join("", e.Label.In(rich.LeftMargin), text.In(rich.RightInline))
		}
		if len(text) > 0 {
			s += `<div class="csl-entry">` + html(text) + "</div>"
		}
	}
	return s + "</div>"
}

// html writes text as the CSL project's fixtures do.
func html(t rich.Text) string {
	var b strings.Builder
	looks := []rich.Look{{}}
	var closers []string
	for _, p := range t {
		switch p.Kind {
		case rich.Open:
			outer := looks[len(looks)-1]
			inner := outer.With(p.Mark)
			tag := htmlTag(p.Mark, outer, inner)
			closer := ""
			if name, _, _ := strings.Cut(tag, " "); name != "" {
				b.WriteString("<" + tag + ">")
				closer = "</" + name + ">"
			}
			looks, closers = append(looks, inner), append(closers, closer)
		case rich.Close:
			b.WriteString(closers[len(closers)-1])
			looks, closers = looks[:len(looks)-1], closers[:len(closers)-1]
		default:
			writeWords(&b, p.Text)
		}
	}
	return b.String()
}

func writeWords(b *strings.Builder, words string) {
	for _, r := range strings.NewReplacer("&", "&#38;", "<", "&#60;", ">", "&#62;").Replace(words) {
		plain := norm.NFKC.String(string(r))
		if plain != string(r) && (unicode.Is(unicode.Lm, r) || r == 'ª' || r == 'º') {
			b.WriteString("<sup>" + plain + "</sup>")
		} else {
			b.WriteRune(r)
		}
	}
}

func htmlTag(mark rich.Mark, outer, inner rich.Look) string {
	either := func(on bool, tag, undo string) string {
		if on {
			return tag
		}
		return `span style="` + undo + `;"`
	}
	switch {
	case inner.Italic != outer.Italic:
		return either(inner.Italic, "i", "font-style:normal")
	case inner.Bold != outer.Bold:
		return either(inner.Bold, "b", "font-weight:normal")
	case inner.SmallCaps != outer.SmallCaps:
		return either(inner.SmallCaps, `span style="font-variant:small-caps;"`, "font-variant:normal")
	case inner.Underline != outer.Underline:
		return either(inner.Underline, `span style="text-decoration:underline;"`, "text-decoration:none")
	case mark == rich.Baseline && outer.Position != rich.NoMark:
		return `span style="baseline"`
	}
	return map[rich.Mark]string{
		rich.Superscript: "sup",
		rich.Subscript:   "sub",
		rich.Block:       `div class="csl-block"`,
		rich.LeftMargin:  `div class="csl-left-margin"`,
		rich.RightInline: `div class="csl-right-inline"`,
		rich.Indent:      `div class="csl-indent"`,
	}[mark]
}
