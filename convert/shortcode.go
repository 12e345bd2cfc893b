package convert

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// shortcode acts on one of Hugo's shortcodes, or on one that the common themes agree about.
func (b *builder) shortcode(tag syntax.Tag) {
	if b.tooDeep(tag.Start) {
		return
	}
	attrs, offset := tag.Attrs, tag.Start
	args := append(attrs.Positional(), attr.Attr{}, attr.Attr{})
	title := attrs.First("title", "header", "heading", "summary", "name", "label", "tabName")
	switch name := tag.Name; {
	case name == "comment":
	case tag.Body != "":
		b.codeShortcode(tag, args)
	case name == "figure":
		b.figureShortcode(tag)
	case name == "youtube" || name == "vimeo" || name == "instagram" || name == "x" || name == "tweet" || name == "gist" || name == "qr":
		b.embedShortcode(tag, args)
	case name == "tab" && !b.isPaired(tag): // only a label for the tabs after it
		b.markdown(cmp.Or(title, args[0]).Value, offset)
	case (name == "img" || name == "image") && attrs.Has("src"):
		b.figureShortcode(tag)
	case !b.isPaired(tag):
		b.unknownShortcode(tag)
	case name == "details" || name == "expand" || name == "collapse":
		b.openDetails(tag, b.attributePhrase(cmp.Or(title, args[0])))
	case name == "tabs" || name == "tabpane":
		b.open(tagKey(tag), offset, b.unwrap)
	case name == "tab":
		b.openTab(tag, cmp.Or(title, args[0]))
	case name == "notice" || name == "callout" || name == "alert" || name == "hint" || name == "admonition" || name == "pageinfo":
		kind := attrs.Get("type", "style", "color", "context", "severity")
		if kind == "" {
			kind, args = args[0].Value, args[1:]
		}
		if kind == "primary" || kind == "secondary" || kind == "default" { // colours, not types
			kind = ""
		}
		b.openEnv(tagKey(tag), offset, callout(kind, b.attributePhrase(cmp.Or(title, args[0])), b.at(offset)))
	case nearestCallout(name) != "":
		b.openEnv(tagKey(tag), offset, callout(name, b.attributePhrase(cmp.Or(title, args[0])), b.at(offset)))
	default:
		b.unknownShortcode(tag)
	}
}

// codeShortcode adds a shortcode whose content is code or TeX.
func (b *builder) codeShortcode(tag syntax.Tag, args attr.List) {
	text := fence.Dedent(tag.Body)
	code := &doc.Code{Lang: tag.Attrs.Get("lang", "language", "codelang", "type"), Text: text}
	options := tag.Attrs
	switch tag.Name {
	case "katex", "math":
		tex := strings.Trim(strings.TrimSuffix(strings.TrimPrefix(text, `\[`), `\]`), "$ \n")
		if b.leafEnd > 0 && !strings.Contains(tag.Body, "\n") {
			b.add(&doc.Math{Node: b.at(tag.Start), TeX: tex})
		} else {
			b.equation(syntax.Formula{TeX: tex, Offset: tag.Start})
		}
		return
	case "mermaid":
		code.Lang = tag.Name
	case "highlight":
		code.Lang, options = args[0].Value, attr.Fields([]byte(args[1].Value), tag.Start)
		if options.Get("hl_inline") == "true" {
			b.styled(doc.InlineCode, text, tag.Start)
			return
		}
	case "tab":
		b.openTab(tag, cmp.Or(tag.Attrs.First("header", "title", "name"), args[0]))
		options = nil
	default:
		b.reportOnce(include.UnknownShortcode(b.pos(tag.Start), tag.Name))
	}
	code.BlockNode = b.blockAt(tag.Start)
	fence.Configure(code, options)
	b.put(code)
}

func (b *builder) figureShortcode(tag syntax.Tag) {
	attrs := tag.Attrs
	caption, _ := b.phrase(func() {
		for _, name := range [...]string{"title", "caption", "attr"} {
			a := attrs.First(name)
			if a.Value == "" {
				continue
			}
			if b.before != 0 && !strings.ContainsRune(".:!?", b.before) {
				b.write(".", a.Offset)
			}
			b.write(" ", a.Offset)
			b.markdown(a.Value, a.Offset)
		}
	})
	f := b.openFigure("", tag.Start, attrs, false)
	f.title = caption
	b.within(f, func() {
		s := span{plain: true}
		if dest := attrs.Get("link"); dest != "" {
			s = span{link: &doc.Link{Node: b.at(tag.Start), Dest: dest}}
		}
		source := attrs.Get("src")
		if args := attrs.Positional(); source == "" && len(args) > 0 {
			source = args[0].Value
		}
		b.openSpan(s)
		b.tagImage(source, append(attr.List{{Name: "aria-label", Value: doc.PlainText(caption)}}, attrs...), tag.Start)
		b.closeSpan("")
	})
}

// embedShortcode links to what a site would embed.
func (b *builder) embedShortcode(tag syntax.Tag, args attr.List) {
	id := cmp.Or(tag.Attrs.Get("id"), args[0].Value)
	var dest string
	switch tag.Name {
	case "youtube":
		dest = "https://www.youtube.com/watch?v=" + id
	case "vimeo":
		dest = "https://vimeo.com/" + id
	case "instagram":
		dest = "https://www.instagram.com/p/" + id
	case "gist":
		dest = "https://gist.github.com/" + id + "/" + args[1].Value
	case "qr":
		b.markdown(tag.Attrs.Get("text"), tag.Start)
		return
	default:
		dest = "https://x.com/" + cmp.Or(tag.Attrs.Get("user"), "i") + "/status/" + id
	}
	b.link(dest, cmp.Or(tag.Attrs.Get("title"), dest), tag.Start)
}

// unknownShortcode keeps a shortcode's content or, if it has none, the words of its arguments.
func (b *builder) unknownShortcode(tag syntax.Tag) {
	b.reportOnce(include.UnknownShortcode(b.pos(tag.Start), tag.Name))
	if b.isPaired(tag) || tag.Attrs.Get("title", "label", "header", "heading", "summary", "caption", "text", "description") != "" {
		b.keepText(tag, tag.Name)
		return
	}
	var words []string
	for _, a := range tag.Attrs {
		if a.Bare {
			a.Value = a.Name
		}
		words = append(words, a.Value)
	}
	switch alone := b.leafEnd == 0 && b.before == 0; {
	case alone && len(words) > 0: // "1.2" would say nothing without "new-in"
		b.write(tag.Name+": ", tag.Start)
	case !alone && len(words) == 0: // the sentence would have a hole
		b.write("["+tag.Name+"]", tag.Start)
	}
	b.write(strings.Join(words, " "), tag.Start)
}
