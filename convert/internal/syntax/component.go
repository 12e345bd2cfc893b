package syntax

import (
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// ComponentOf returns a profile's entry for an opening tag, or nil.
func ComponentOf(profile *dialect.Profile, tag Tag, paired bool) *dialect.Component {
	for c := range profile.ComponentsNamed(tag.Kind, tag.Name) {
		formFits := c.Form == dialect.AnyForm || (c.Form == dialect.Paired) == paired
		if formFits && c.If.Holds(tag.Attrs.Value) {
			return c
		}
	}
	return nil
}

// ScanBraces reads a shortcode or a template tag, as far as the features have them.
func ScanBraces(src []byte, at int, features dialect.Features) (Tag, bool) {
	switch next := byteAt(src, at+1); {
	case next == '{' && features.Has(dialect.Shortcodes):
		return ScanShortcode(src, at)
	case next == '%' && features.Has(dialect.TemplateTags):
		return ScanTemplateTag(src, at)
	}
	return Tag{End: at}, false
}

// scanBraces also takes in the content and the closer of a tag that holds no Markdown.
func (p *Parser) scanBraces(src []byte, at int) (Tag, bool) {
	if p.IsShown(at) {
		return Tag{}, false
	}
	tag, ok := ScanBraces(src, at, p.features)
	if !ok {
		return tag, false
	}
	c := ComponentOf(p.profile, tag, true)
	if c == nil {
		return tag, true
	}
	if c.Does == dialect.Group && c.CodeIf != "" {
		p.codeTabs = !tag.Closing && c.CodeIf.Holds(tag.Attrs.Value)
	}
	if tag.Closing || tag.Empty || !p.holdsCode(c, tag) {
		return tag, true
	}
	stop := p.Closer(tag)
	if stop < 0 || stop >= len(src) {
		return tag, true
	}
	body := src[tag.End:stop]
	isFenced := tag.Kind == dialect.Shortcode && hasPrefix(util.TrimLeftSpace(body), "```")
	if closer, ok := ScanBraces(src, stop, p.features); ok && !isFenced {
		tag.Body = string(body)
		tag.Empty, tag.End = true, closer.End
	}
	return tag, true
}

func (p *Parser) holdsCode(c *dialect.Component, tag Tag) bool {
	switch c.Does {
	case dialect.Code, dialect.Maths, dialect.Drop:
		return true
	case dialect.Tab:
		asksForCode := c.CodeIf != "" && c.CodeIf.Holds(tag.Attrs.Value)
		saysMarkdown := hasPrefix(p.src[tag.Start:], "{{%")
		return (p.codeTabs || asksForCode) && !saysMarkdown
	}
	return false
}
